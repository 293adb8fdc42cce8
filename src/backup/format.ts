import { z } from 'zod';
import type { Key } from '../store/keys.js';
import { OPTION_NAMES, type RuleSetVersion, type SavedRules } from '../store/rule-sets.js';
import type { CategoryDefinition, DictionarySettings, Entry } from '../store/store.js';

/*
 * A backup is JSON Lines. After the header, each line is an object with one field, which says what
 * it is. A dictionary, classifier or rule set is followed by its members, and `end` closes the file.
 * A corpus is followed by its documents. Format 1 has no corpora, and no `options` in a version.
 */
export const HEADER = { format: 'hornbook-store', version: 2 };

interface Named {
  owner: string;
  name: string;
}

/** One thing in a store, which is written all or nothing. */
export type Unit =
  | { kind: 'key'; head: Key; members: [] }
  | { kind: 'use'; head: { key: string; day: string; requests: number }; members: [] }
  | { kind: 'dictionary'; head: Named & { settings: DictionarySettings }; members: Entry[] }
  | { kind: 'classifier'; head: Named; members: CategoryDefinition[] }
  | { kind: 'corpus'; head: Named; members: [] }
  | { kind: 'document'; head: { id: string; about: string; body: string }; members: [] }
  | {
      kind: 'ruleSet';
      head: Named & { lastVersion: number };
      members: (RuleSetVersion & SavedRules)[];
    };

export const MEMBER_OF: Partial<Record<Unit['kind'], string>> = {
  dictionary: 'entry',
  classifier: 'category',
  ruleSet: 'version',
};

export type Counts = Record<Unit['kind'], number>;

export function noCounts(): Counts {
  return { key: 0, use: 0, dictionary: 0, classifier: 0, ruleSet: 0, corpus: 0, document: 0 };
}

const positive = z.int().min(1);
const version = positive.max(999_999_999);
const named = z.strictObject({ owner: z.string().min(1), name: z.string() });

export const SCHEMAS = {
  key: z
    .strictObject({
      id: z.string(),
      hash: z.string().regex(/^[0-9a-f]{64}$/),
      name: z.string(),
      owner: z.string().min(1),
      plan: z.strictObject({
        name: z.string(),
        daily: positive.optional(),
        concurrent: positive.optional(),
      }),
      created: z.iso.datetime(),
      revoked: z.boolean(),
    })
    .refine(({ id, hash }) => id === hash.slice(0, 12), 'the id is not the start of the hash'),
  use: z.strictObject({ key: z.string(), day: z.iso.date(), requests: z.int().min(0) }),
  dictionary: named.extend({ settings: z.looseObject({}) }),
  classifier: named,
  corpus: named,
  document: z.strictObject({ id: z.string(), about: z.string(), body: z.string() }),
  ruleSet: named.extend({ lastVersion: version }),
  version: z.strictObject({
    version,
    created: z.iso.datetime(),
    rules: z.string(),
    options: z.partialRecord(z.enum(OPTION_NAMES), z.array(z.string())).optional(),
  }),
  end: z.strictObject({ lines: positive }),
};
