import { setImmediate } from 'node:timers/promises';
import { InputError } from '../../errors/input-error.js';
import { BUNDLED_PREFIX, importsIn } from '../../prolog/compile/imports.js';
import type { Source } from '../../prolog/diagnostics.js';
import { bundledPack, type RuleSetLibrary } from './library.js';

const MAX_IMPORTS = 100;

export interface UsedRuleSet {
  name: string;
  /** Only stored sets have versions. */
  version?: number;
}

export interface Fetching {
  library: RuleSetLibrary;
  owner: string;
  /** Throws if the program has grown too long. */
  onGrowth(sources: Source[]): void;
}

/** The named rule sets, then the given sources, then the rule sets that any of those import. */
export async function withRuleSets(
  references: string[],
  given: Source[],
  fetching: Fetching,
): Promise<Source[]> {
  const sets: Source[] = [];
  for (const reference of references) {
    const source = await fetchRuleSet(reference, fetching);
    if (!sets.some(({ name }) => name === source.name)) sets.push(source);
    fetching.onGrowth([...sets, ...given]);
  }
  const sources = [...sets, ...given];
  const most = sources.length + MAX_IMPORTS;
  for (const source of sources) {
    // Others get a turn between long sources.
    if (source.text.includes('use_rule')) await setImmediate();
    for (const { kind, reference } of importsIn(source)) {
      if (kind !== 'ruleSet' || sources.some(({ ruleSet }) => ruleSet === reference)) continue;
      if (sources.length === most)
        throw new InputError(
          'too_large',
          `The rules import over ${MAX_IMPORTS} rule sets. Join some of them.`,
        );
      sources.push({ ...(await fetchImported(reference, fetching)), imported: true });
      fetching.onGrowth(sources);
    }
  }
  return sources;
}

async function fetchRuleSet(reference: string, { library, owner }: Fetching): Promise<Source> {
  const pack =
    reference.startsWith(BUNDLED_PREFIX) &&
    (await bundledPack(reference.slice(BUNDLED_PREFIX.length)));
  const { name, version, rules } =
    pack || (await library.get(owner, reference.replace(BUNDLED_PREFIX, '')));
  return { name: version ? `${name}@${version}` : name, text: rules, ruleSet: reference };
}

/** A set that is not there is a mistake in the rules, and is reported at its place in them. */
async function fetchImported(reference: string, fetching: Fetching): Promise<Source> {
  try {
    return await fetchRuleSet(reference, fetching);
  } catch (thrown) {
    const { code, message } = thrown as InputError;
    if (code !== 'unknown_rule_set') throw thrown;
    return { name: reference, text: '', ruleSet: reference, fault: message };
  }
}

/** For an answer: each rule set among a program's sources, once. Nothing if there is none. */
export function usedRuleSets(sources: Source[] = []): UsedRuleSet[] | undefined {
  const names = new Set(
    sources.flatMap(({ name, ruleSet, fault }) => (ruleSet && !fault ? name : [])),
  );
  const used = [...names].map((whole) => {
    const [, name = whole, version] = /^(.+)@(\d+)$/.exec(whole) ?? [];
    return version ? { name, version: Number(version) } : { name };
  });
  return used.length > 0 ? used : undefined;
}
