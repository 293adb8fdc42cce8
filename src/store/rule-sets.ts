/** What is saved with a version's rules. Each is a list of names, and an empty one is left out. */
export type RuleSetOptions = Partial<Record<(typeof OPTION_NAMES)[number], string[]>>;

export const OPTION_NAMES = ['checkWith', 'extractors', 'dictionaries', 'classifiers'] as const;

export interface SavedRules {
  rules: string;
  options?: RuleSetOptions;
}

export interface RuleSetVersion {
  /** Counted from 1. A number is never used again under the same name, even after a deletion. */
  version: number;
  /** ISO 8601. */
  created: string;
}

/** One owner's rule sets. */
export interface RuleSets {
  /** In order of name, each with its newest version. */
  list(): Promise<{ name: string; version: number }[]>;
  /** Without a version, the newest. */
  get(name: string, version?: number): Promise<(SavedRules & { version: number }) | undefined>;
  /** Oldest first. */
  versions(name: string): Promise<RuleSetVersion[]>;
  /** Adds a version, unless the newest has these very rules and options. Gives its number. */
  put(name: string, rules: string, options?: RuleSetOptions): Promise<number>;
  /** Deletes every version. False if there was none. */
  delete(name: string): Promise<boolean>;
  /** In order of name, with those deleted, each with the highest number that it has had. */
  everUsed(): Promise<{ name: string; lastVersion: number }[]>;
  /** Replaces every version with these, oldest first. No number up to `lastVersion` is given again. */
  restore(
    name: string,
    lastVersion: number,
    versions: (RuleSetVersion & SavedRules)[],
  ): Promise<void>;
}

/**
 * As both stores keep it, in JSON, which can hold any string: the rules alone, or since format 2 an
 * object, if there are options. Equal contents give equal text.
 */
export function packRules({ rules, options = {} }: SavedRules): string {
  const given = OPTION_NAMES.filter((name) => options[name]?.length);
  if (given.length === 0) return JSON.stringify(rules);
  const kept = Object.fromEntries(given.map((name) => [name, options[name]]));
  return JSON.stringify({ rules, options: kept });
}

export function unpackRules(stored: string | SavedRules): SavedRules {
  return typeof stored === 'string' ? { rules: stored } : stored;
}
