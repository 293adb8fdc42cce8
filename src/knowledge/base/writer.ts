import { randomUUID } from 'node:crypto';
import { englishWords } from '../lexicon/english-words.js';
import { type About, pack, SCHEMA } from './format.js';
import { namesOf } from './names.js';
import {
  FAMILIARITIES,
  type Familiarity,
  FORMS,
  MAX_PROMINENCE,
  type NamedRecord,
} from './record.js';
import { ScratchDatabase } from './scratch-database.js';

/** Keeps surnames from crowding out the things that have a name in full. */
const PARTIAL_HANDICAP = 3;

// Rows are heaped up and sorted once. Put straight into place, each would cost a read and a write.
const UNSORTED = `
  CREATE TEMP TABLE new_entities (title TEXT, record TEXT);
  CREATE TEMP TABLE new_names (key TEXT, rank INTEGER, title TEXT, name TEXT);`;
const SORT = `
  INSERT OR IGNORE INTO entities SELECT * FROM new_entities ORDER BY title, rowid;
  DROP TABLE new_entities;
  INSERT OR IGNORE INTO names SELECT * FROM new_names ORDER BY key, rank, title, rowid;
  DROP TABLE new_names;`;

export function familiarityOf(name: string): Familiarity {
  const listing = englishWords().get(name.replaceAll('.', '').toLowerCase());
  if (!listing) return 'unlisted';
  return listing === 'name' ? 'name' : 'ordinary';
}

/** Writes a knowledge base in constant memory. A repeated title adds its names to the first. */
export class BaseWriter {
  private readonly scratch: ScratchDatabase;
  private readonly addEntity;
  private readonly addName;

  constructor(path: string) {
    this.scratch = new ScratchDatabase(path, SCHEMA);
    this.scratch.run(UNSORTED);
    this.addEntity = this.scratch.inserter('new_entities', 2);
    this.addName = this.scratch.inserter('new_names', 4);
  }

  add(record: NamedRecord): void {
    this.addEntity([record.title, JSON.stringify(pack(record))]);
    for (const [key, { name, form }] of namesOf(record)) {
      const rank = MAX_PROMINENCE - record.prominence + (form === 'partial' ? PARTIAL_HANDICAP : 0);
      const packed = JSON.stringify([
        name,
        FORMS.indexOf(form),
        FAMILIARITIES.indexOf(familiarityOf(name)),
      ]);
      this.addName([key, Math.round(rank * 10), record.title, packed]);
    }
  }

  /** Puts the base in place, and returns how many entities it has. */
  publish(about: Omit<About, 'entities' | 'revision'>): number {
    this.scratch.run(SORT);
    const entities = this.scratch.query<number>('SELECT count(*) FROM entities')()!;
    this.scratch.inserter(
      'about',
      1,
    )([JSON.stringify({ ...about, entities, revision: randomUUID() })]);
    this.scratch.publish();
    return entities;
  }

  discard(): void {
    this.scratch.discard();
  }
}
