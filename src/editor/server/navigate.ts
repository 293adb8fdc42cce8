import {
  ErrorCodes,
  type Location,
  ResponseError,
  type SymbolInformation,
  SymbolKind,
  type WorkspaceEdit,
} from 'vscode-languageserver';
import type { TextDocument } from 'vscode-languageserver-textdocument';
import { isMap, isScalar, parseDocument, visit } from 'yaml';
import { caseFilesBeside } from '../../cases/suites.js';
import { InputError } from '../../errors/input-error.js';
import { libraryAge } from '../../prolog/compile/first-release.js';
import { importsIn } from '../../prolog/compile/imports.js';
import type { Program } from '../../prolog/compile/program.js';
import { readProgram } from '../../prolog/compile/read-program.js';
import { isPatternKey } from '../../prolog/compile/references.js';
import { tokenise } from '../../prolog/syntax/lexer.js';
import { argsOf, type Extent, keyOf } from '../../prolog/syntax/nodes.js';
import { indicator, splitIndicator } from '../../prolog/terms.js';
import { caretAt } from '../caret.js';
import { type Occurrence, occurrencesOf, variableAt } from '../names.js';
import { nameOf, type Project, rangeIn, scan } from './project.js';

/** One predicate or pattern, as one program has it. */
interface Named {
  name: string;
  program: Program;
  occurrences: Occurrence[];
}

function namedIn(program: Program, name: string, source: string, at: number): Named | undefined {
  const all = occurrencesOf(name, program);
  const here = all.find((each) => each.source === source && each.at === at);
  return here && { name, program, occurrences: all.filter(({ key }) => key === here.key) };
}

async function namedAt(
  document: TextDocument,
  offset: number,
  project: Project,
): Promise<Named | undefined> {
  const { token } = caretAt(scan(document), offset);
  const source = nameOf(document.uri);
  return (
    token && namedIn(readProgram(await project.sourcesOf(source)), token.text, source, token.at)
  );
}

/** The same thing as each of the project's files sees it, since any may import it. */
async function inEveryProgram(named: Named, project: Project): Promise<Named[]> {
  const home = named.occurrences.find(({ defines }) => defines);
  const found = [named];
  for (const file of home ? project.ruleFiles() : []) {
    const sources = await project.sourcesOf(file).catch((thrown) => {
      if (thrown instanceof InputError) return [];
      throw thrown;
    });
    const imports = sources.some(({ name }) => name === home!.source);
    const same = imports && namedIn(readProgram(sources), named.name, home!.source, home!.at);
    if (same) found.push(same);
  }
  return found;
}

async function locationsOf(
  found: Named[],
  project: Project,
  isWanted = (_: Occurrence): boolean => true,
): Promise<Location[]> {
  const locations = new Map<string, Location>();
  for (const { program, occurrences } of found) {
    for (const source of program.sources.sources) {
      const here = occurrences.filter((each) => each.source === source.name && isWanted(each));
      for (const location of here.length > 0 ? await project.locate(source, here) : [])
        locations.set(JSON.stringify(location), location);
    }
  }
  return [...locations.values()];
}

function locationsIn(document: TextDocument, extents: Extent[]): Location[] {
  return extents.map((extent) => ({ uri: document.uri, range: rangeIn(document, extent) }));
}

export async function definitionAt(
  document: TextDocument,
  offset: number,
  project: Project,
): Promise<Location[]> {
  const variable = variableAt(scan(document), offset);
  if (variable) return locationsIn(document, variable.same.slice(0, 1));
  const named = await namedAt(document, offset, project);
  if (named) return locationsOf([named], project, ({ defines }) => defines);
  const sources = await project.sourcesOf(nameOf(document.uri));
  const wanted = importsIn(sources[0]!).find(({ at, end }) => at <= offset && offset <= end);
  const imported =
    wanted && sources.find(({ name, ruleSet }) => (ruleSet ?? name) === wanted.reference);
  return imported && !imported.fault ? project.locate(imported, [{ at: 0, end: 0 }]) : [];
}

export async function referencesAt(
  document: TextDocument,
  offset: number,
  project: Project,
  withDefinitions: boolean,
): Promise<Location[]> {
  const variable = variableAt(scan(document), offset);
  if (variable) return locationsIn(document, variable.same);
  const named = await namedAt(document, offset, project);
  const found = named ? await inEveryProgram(named, project) : [];
  return locationsOf(found, project, ({ defines }) => withDefinitions || !defines);
}

function refuse(message: string): never {
  throw new ResponseError(ErrorCodes.InvalidParams, message);
}

export async function renameAt(
  document: TextDocument,
  offset: number,
  project: Project,
  newText: string,
): Promise<WorkspaceEdit> {
  const [token, ...more] = tokenise(newText);
  const type = more.length === 0 && token?.type;
  const variable = variableAt(scan(document), offset);
  let locations: Location[];
  if (variable) {
    if (type !== 'variable' || newText === '_')
      refuse("A variable's name is one word that starts with a capital.");
    if (variable.all.some((other) => other.text === newText && !variable.same.includes(other)))
      refuse(`This clause has a variable ${newText} already.`);
    locations = locationsIn(document, variable.same);
  } else {
    const named = await namedAt(document, offset, project);
    if (!named?.occurrences.some(({ defines }) => defines))
      refuse('Only your own rules, patterns and variables can be renamed.');
    if (type !== 'name' || !/^\p{L}/u.test(newText))
      refuse("A rule's name is one word that starts with a lower-case letter.");
    const found = await inEveryProgram(named, project);
    for (const each of found) refuseUnsafe(each, newText);
    locations = [...(await locationsOf(found, project)), ...inCaseFiles(found, project)];
  }
  const changes: NonNullable<WorkspaceEdit['changes']> = {};
  for (const { uri, range } of locations)
    changes[uri] = [...(changes[uri] ?? []), { range, newText }];
  return { changes };
}

function refuseUnsafe({ name, program, occurrences }: Named, newName: string): void {
  const set = program.sources.sources.find(
    (source) => source.ruleSet && occurrences.some((each) => each.source === source.name),
  );
  if (set) refuse(`${name} belongs to the rule set ${set.name}. Rename it there.`);
  const { key } = occurrences[0]!;
  const [, arity] = splitIndicator(key);
  const isAlike = (other: string): boolean =>
    isPatternKey(other) === isPatternKey(key) && splitIndicator(other)[1] === arity;
  const files = new Set(occurrences.map(({ source }) => source));
  const isTaken = occurrencesOf(newName, program).some(
    (other) => other.key !== key && isAlike(other.key) && files.has(other.source),
  );
  if (isTaken || (!isPatternKey(key) && libraryAge(newName, arity)))
    refuse(`There is a ${indicator(newName, arity)} already.`);
}

/** The cases beside each file that can run the rule name it under `expect`. */
function inCaseFiles(found: Named[], project: Project): Location[] {
  const running = found.filter(({ program, occurrences }) => {
    const definition = program.definitions.get(occurrences[0]!.key);
    return definition && definition.origin !== 'private';
  });
  const files = running.flatMap(({ program }) => caseFilesBeside(program.sources.sources[0]!.name));
  return [...new Set(files)].flatMap((name) => {
    const text = project.read(name);
    const extents: Extent[] = [];
    visit(parseDocument(text, { schema: 'failsafe' }), {
      Pair(_, { key, value }) {
        if (!isScalar(key) || key.value !== 'expect' || !isMap(value)) return undefined;
        for (const { key: rule } of value.items)
          if (isScalar(rule) && rule.value === found[0]!.name)
            extents.push({ at: rule.range![0], end: rule.range![1] });
        return visit.SKIP;
      },
    });
    return locationsIn(project.documentOf({ name, text }), extents);
  });
}

/** The rules and the named patterns of one document. */
export function symbolsOf(document: TextDocument): SymbolInformation[] {
  const { definitions } = readProgram([{ name: '', text: scan(document).text }]);
  const symbols = new Map<string, Extent & { kind: SymbolKind }>();
  for (const { name, arity, clauses } of definitions.values()) {
    for (const { head, body } of clauses) {
      const pattern = name === 'pattern' && arity === 2 && keyOf(argsOf(head)[0]!);
      const label = pattern ? `pattern ${splitIndicator(pattern)[0]}` : indicator(name, arity);
      const { at } = symbols.get(label) ?? head;
      symbols.set(label, {
        at,
        end: (body ?? head).end,
        kind: pattern ? SymbolKind.Constant : SymbolKind.Function,
      });
    }
  }
  return [...symbols].map(([name, { kind, ...extent }]) => ({
    name,
    kind,
    location: locationsIn(document, [extent])[0]!,
  }));
}
