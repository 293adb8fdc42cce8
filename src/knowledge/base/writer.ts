import { englishWords } from '../lexicon/english-words.js';
import { type About, pack, SCHEMA } from './format.js';
import { namesOf } from './names.js';
import { FORMS, MAX_PROMINENCE, type NamedRecord } from './record.js';
import { ScratchDatabase } from './scratch-database.js';

/** Keeps surnames from crowding out the things that have a name in full. */
const SURNAME_HANDICAP = 3;

/** Whether a name is also a word that is written in lower case. */
export function isOrdinaryWord(name: string): boolean {
  return englishWords().get(name.toLowerCase()) === 'word';
}

/** Writes a knowledge base in constant memory. A repeated title adds its names to the first. */
export class BaseWriter {
  private readonly scratch: ScratchDatabase;
  private readonly addEntity;
  private readonly addName;

  constructor(path: string) {
    this.scratch = new ScratchDatabase(path, SCHEMA);
    this.addEntity = this.scratch.inserter('entities', 2);
    this.addName = this.scratch.inserter('names', 4);
  }

  add(record: NamedRecord): void {
    this.addEntity([record.title, JSON.stringify(pack(record))]);
    for (const [key, { name, form }] of namesOf(record)) {
      const rank = MAX_PROMINENCE - record.prominence + (form === 'surname' ? SURNAME_HANDICAP : 0);
      const packed = JSON.stringify([name, FORMS.indexOf(form), Number(isOrdinaryWord(name))]);
      this.addName([key, Math.round(rank * 10), record.title, packed]);
    }
  }

  count(): number {
    return this.scratch.query<number>('SELECT count(*) FROM entities')()!;
  }

  publish(about: Omit<About, 'entities'>): void {
    this.scratch.inserter('about', 1)([JSON.stringify({ ...about, entities: this.count() })]);
    this.scratch.publish();
  }

  discard(): void {
    this.scratch.discard();
  }
}
