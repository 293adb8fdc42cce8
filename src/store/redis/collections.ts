import { phraseKey } from '../phrase-key.js';
import type {
  CategoryDefinition,
  Classifiers,
  Collection,
  Dictionaries,
  Dictionary,
  DictionarySettings,
  Entry,
} from '../store.js';
import type { Script } from './script.js';
import { Shelf } from './shelf.js';

export class RedisDictionaries extends Shelf<Dictionary, Entry> implements Dictionaries {
  constructor(script: Script, owner: string) {
    super(
      script,
      { name: 'dictionary', idOf: ({ id }) => id, phraseOf: ({ text }) => phraseKey(text) },
      owner,
    );
  }

  put(id: string, settings: DictionarySettings, entries?: Entry[]): Promise<void> {
    const { matchType, caseInsensitive, language } = settings;
    return this.replace(id, { matchType, caseInsensitive, language }, entries);
  }
}

export class RedisClassifiers extends Shelf<Collection, CategoryDefinition> implements Classifiers {
  constructor(script: Script, owner: string) {
    super(
      script,
      { name: 'classifier', idOf: ({ categoryId }) => categoryId, phraseOf: () => '' },
      owner,
    );
  }

  put(id: string, categories: CategoryDefinition[]): Promise<void> {
    return this.replace(id, {}, categories);
  }
}
