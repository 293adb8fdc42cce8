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
  get(name: string, version?: number): Promise<{ version: number; rules: string } | undefined>;
  /** Oldest first. */
  versions(name: string): Promise<RuleSetVersion[]>;
  /** Adds a version, unless the newest has these very rules. Gives its number. */
  put(name: string, rules: string): Promise<number>;
  /** Deletes every version. False if there was none. */
  delete(name: string): Promise<boolean>;
  /** In order of name, with those deleted, each with the highest number that it has had. */
  everUsed(): Promise<{ name: string; lastVersion: number }[]>;
  /** Replaces every version with these, oldest first. No number up to `lastVersion` is given again. */
  restore(
    name: string,
    lastVersion: number,
    versions: (RuleSetVersion & { rules: string })[],
  ): Promise<void>;
}
