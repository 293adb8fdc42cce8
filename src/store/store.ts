import type { Keys } from './keys.js';
import type { RuleSets } from './rule-sets.js';

/**
 * What users save. Every implementation passes `test/store/contract.ts`: a write is all or
 * nothing, is durable once its promise resolves, and shows in the next read of any process.
 * Callers validate what they write (`parseEntry`, `parseCategory`, `checkId`).
 */
export interface Store {
  dictionaries(owner: string): Dictionaries;
  classifiers(owner: string): Classifiers;
  ruleSets(owner: string): RuleSets;
  keys: Keys;
  /** Sorted. It has all who own something, and may have some who once did. */
  owners(): Promise<string[]>;
  /** Releases the connection. A later call opens another. */
  close(): Promise<void>;
}

/** Hears after each check of a store what is wrong with it, if anything. */
export type StoreWatcher = (fault: Error | undefined) => void;

/** The owner of everything on a server without keys. */
export const DEFAULT_OWNER = 'default';

export interface Page {
  limit?: number;
  offset?: number;
}

export interface Collection {
  id: string;
  /** How many entries or categories it holds. */
  size: number;
  /** A `newRevision` for every write, so it can key a cache. */
  revision: string;
}

/** One owner's named lists of items. */
export interface Collections<Summary extends Collection, Item> {
  /** In order of id. */
  list(): Promise<Summary[]>;
  get(id: string): Promise<Summary | undefined>;
  /** Whether there was anything to delete. */
  delete(id: string): Promise<boolean>;
  /** In the order in which they were first added; none if the collection does not exist. */
  items(id: string, page?: Page): Promise<Item[]>;
  getItem(id: string, itemId: string): Promise<Item | undefined>;
  deleteItem(id: string, itemId: string): Promise<boolean>;
}

export interface DictionarySettings {
  matchType: 'token' | 'stem';
  caseInsensitive: boolean;
  /** An ISO 639 code of three letters, or `any`. */
  language: string;
}

export type Dictionary = Collection & DictionarySettings;

export interface Entry {
  id: string;
  text: string;
  data: Record<string, string[]>;
}

export interface PhraseHit {
  /** The key's index in the list that was looked up. */
  index: number;
  /** The entries with exactly this key, in any order. */
  entries: Entry[];
}

export interface Dictionaries extends Collections<Dictionary, Entry> {
  /** Creates a dictionary or changes its settings. `entries`, if given, replace all that it has. */
  put(id: string, settings: DictionarySettings, entries?: Entry[]): Promise<void>;
  /** Adds entries, replacing those with the same id. False if the dictionary does not exist. */
  add(id: string, entries: Entry[]): Promise<boolean>;
  /** Those of the keys that are an entry's `phraseKey`, or its first pieces. */
  findPhrases(id: string, keys: string[]): Promise<PhraseHit[]>;
}

export interface CategoryDefinition {
  categoryId: string;
  label: string;
  query: string;
}

export interface Classifiers extends Collections<Collection, CategoryDefinition> {
  /** Creates a classifier, or replaces all of it. */
  put(id: string, categories: CategoryDefinition[]): Promise<void>;
}
