// What a source imports, and which of a program's sources answers to that. Nothing is fetched here.
import { error, type Finding, type Source, shorten } from '../diagnostics.js';
import { argsOf, type Extent, keyOf, type Node } from '../syntax/nodes.js';
import { directiveGoals, parse, type SyntaxTree } from '../syntax/tree.js';

export interface Import extends Extent {
  kind: 'ruleSet' | 'file';
  /** `name`, `name@version`, or a path as it was written. */
  reference: string;
}

/** Before a pack's name, it keeps a stored set of that name from being taken for the pack. */
export const BUNDLED_PREFIX = 'bundled:';

/** A server looks for imports on its own thread, so it reads only this many characters of a source. */
export const IMPORTS_WITHIN = 50_000;
const REST_OF_DIRECTIVE = 5000;

/** What a goal imports, if it is a well-formed `use_rule_set` or `use_rules`. */
export function importOf(goal: Node): Import | undefined {
  const [named, version] = argsOf(goal);
  const name = named?.kind === 'atom' ? named.name : named?.kind === 'number' && named.written;
  if (!named || !name) return undefined;
  const { at, end } = named;
  const key = keyOf(goal);
  if (key === 'use_rules/1') return { kind: 'file', reference: name, at, end };
  if (key === 'use_rule_set/1') return { kind: 'ruleSet', reference: name, at, end };
  const isVersion = version?.kind === 'number' && /^[1-9]\d{0,8}$/.test(version.written);
  if (key !== 'use_rule_set/2' || !isVersion) return undefined;
  return { kind: 'ruleSet', reference: `${name}@${version.written}`, at, end };
}

export function isPack(tree: SyntaxTree): boolean {
  return directiveGoals(tree).some((goal) => keyOf(goal) === 'pack/1');
}

/** What to fetch for a source: rule sets by reference, and files by path. */
export function importsIn(source: Source): Import[] {
  const last = source.text.lastIndexOf('use_rule', IMPORTS_WITHIN);
  if (last < 0) return [];
  const tree = parse(source.text.slice(0, last + REST_OF_DIRECTIVE));
  const inPack = isPack(tree);
  return directiveGoals(tree).flatMap((goal) => {
    const wanted = importOf(goal);
    const reference = wanted && fullReference(wanted, source, inPack);
    return reference ? { ...wanted, reference } : [];
  });
}

export function findImported<Placed extends Source>(
  wanted: Import,
  importer: Source,
  sources: Placed[],
  inPack: boolean,
): Placed | undefined {
  const reference = fullReference(wanted, importer, inPack);
  const found = sources.find(({ name, ruleSet }) =>
    wanted.kind === 'file'
      ? !ruleSet && plainPath(name) === reference
      : ruleSet && ruleSet === reference,
  );
  // A set that the request joins may be asked for again in other words: `pets` and `pets@3`.
  const isJoined = ({ name, imported }: Source): boolean => !imported && name === found?.name;
  return found?.ruleSet
    ? (sources.find((other) => other.ruleSet && isJoined(other)) ?? found)
    : found;
}

/** A rule set is in no folder, so it can name no file. */
function fullReference(
  { kind, reference }: Import,
  importer: Source,
  inPack: boolean,
): string | undefined {
  if (kind === 'ruleSet') return inPack ? BUNDLED_PREFIX + reference : reference;
  if (importer.ruleSet) return undefined;
  return plainPath(
    /^([/\\]|[a-z]:)/i.test(reference) ? reference : `${importer.name}/../${reference}`,
  );
}

/** Without `.` and `..` where they can go, and with `/` between its parts. */
export function plainPath(path: string): string {
  const parts: string[] = [];
  for (const [index, part] of path.split(/[/\\]/).entries()) {
    if (part === '..' && parts.at(-1) && parts.at(-1) !== '..') parts.pop();
    else if (part !== '.' && (part !== '' || index === 0)) parts.push(part);
  }
  return parts.join('/');
}

export function missingImport({ kind, reference, at }: Import, found: Source | undefined): Finding {
  const name = JSON.stringify(shorten(reference, 80));
  if (kind === 'file') {
    const hint =
      "The path starts from this file's folder. Only the command line and the language server read files: elsewhere, store those rules as a rule set and write use_rule_set(name).";
    return error('unknown_file', at, `There is no file ${name} to import.`, hint);
  }
  const [message, ...advice] = (found?.fault ?? `There is no rule set ${name}.`).split(/(?<=\.) /);
  return error(
    'unknown_rule_set',
    at,
    message!,
    advice.join(' ') || 'Store it, or import another.',
  );
}

export function importCycle({ at }: Import, path: string[], { name }: Source): Finding {
  const cycle = [...path.slice(path.indexOf(name)), name].join(' → ');
  const hint = 'Move the rules that they share into one that imports none of them.';
  return error('import_cycle', at, `These imports form a cycle: ${shorten(cycle, 400)}.`, hint);
}
