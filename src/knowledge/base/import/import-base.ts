import { setImmediate } from 'node:timers/promises';
import { InputError } from '../../../errors/input-error.js';
import { importedBasePath, storable } from '../format.js';
import type { NamedRecord } from '../record.js';
import { BaseWriter } from '../writer.js';
import { BadRow, readOwnRow } from './own-rows.js';
import { type Fields, readItems, type Source } from './source.js';
import { isWikidata, readWikidataItem } from './wikidata-item.js';
import { WikidataStaging } from './wikidata-staging.js';

const PROGRESS_EVERY = 1000;
const MOST_IGNORED_FIELDS = 20;

export interface ImportOptions {
  dataFolder: string;
  /** Entities below it are left out. */
  minProminence?: number;
  /** Use the imported base without the default one. */
  alone?: boolean;
  signal?: AbortSignal;
  onProgress?(tally: Readonly<Tally>): void;
  onBadLine?(source: string, line: number, error: string): void;
}

export interface Tally {
  /** Rows, objects and bad lines. */
  read: number;
  entities: number;
  badLines: number;
  belowProminence: number;
  /** Wikidata's items that have no article in the English Wikipedia. */
  withoutArticle: number;
  /** Rows whose title had come before, and whose aliases went to that entity. */
  repeated: number;
  ignoredFields: Set<string>;
}

/** Replaces the imported knowledge base in one step, or, on any failure, leaves it as it was. */
export async function importKnowledgeBase(
  sources: Source[],
  options: ImportOptions,
): Promise<Tally> {
  const run = new Import(options);
  try {
    for (const source of sources) await run.read(source);
    return await run.finish(sources.map(({ name }) => storable(name)).join(', '));
  } finally {
    run.discard();
  }
}

class Import {
  private readonly tally: Tally = {
    read: 0,
    entities: 0,
    badLines: 0,
    belowProminence: 0,
    withoutArticle: 0,
    repeated: 0,
    ignoredFields: new Set(),
  };
  private readonly path: string;
  private readonly writer: BaseWriter;
  private staging?: WikidataStaging;

  constructor(private readonly options: ImportOptions) {
    this.path = importedBasePath(options.dataFolder);
    this.writer = new BaseWriter(this.path);
  }

  async read(source: Source): Promise<void> {
    for await (const item of readItems(source)) {
      const error = 'error' in item ? item.error : this.take(item.fields);
      if (error) {
        this.tally.badLines++;
        this.options.onBadLine?.(source.name, item.line, error);
      }
      if (++this.tally.read % PROGRESS_EVERY === 0) await this.pause();
    }
  }

  async finish(source: string): Promise<Tally> {
    for (const page of this.staging?.pages() ?? []) {
      for (const record of page) this.write(record);
      await this.pause();
    }
    const { tally } = this;
    if (tally.entities === 0) {
      throw new InputError(
        'no_entities',
        `No entity was found in ${source}, so nothing was changed. Of ${tally.read} read, ` +
          `${tally.badLines} were bad, ${tally.withoutArticle} had no English Wikipedia article ` +
          `and ${tally.belowProminence} were below the minimum prominence. Give a Wikidata JSON ` +
          'dump, JSON with one object on each line, or a table with a "title" column.',
      );
    }
    this.options.signal?.throwIfAborted();
    const entities = this.writer.publish({ source, alone: this.options.alone ?? false });
    return { ...tally, entities, repeated: tally.entities - entities };
  }

  discard(): void {
    this.staging?.discard();
    this.writer.discard();
  }

  /** Returns what is wrong with the fields, if anything is. */
  private take(fields: Fields): string | undefined {
    if (isWikidata(fields)) {
      const { article, asClass } = readWikidataItem(fields);
      if (!article) this.tally.withoutArticle++;
      this.staging ??= new WikidataStaging(this.path);
      this.staging.add({
        article: article && this.isProminent(article) ? article : undefined,
        asClass,
      });
      return undefined;
    }
    const { ignoredFields } = this.tally;
    try {
      const record = readOwnRow(fields, (name) => {
        if (ignoredFields.size < MOST_IGNORED_FIELDS) ignoredFields.add(name);
      });
      if (this.isProminent(record)) this.write(record);
      return undefined;
    } catch (error) {
      if (error instanceof BadRow) return error.message;
      throw error;
    }
  }

  private isProminent({ prominence }: NamedRecord): boolean {
    const isBelow = prominence < (this.options.minProminence ?? 0);
    if (isBelow) this.tally.belowProminence++;
    return !isBelow;
  }

  private write(record: NamedRecord): void {
    this.writer.add(record);
    this.tally.entities++;
  }

  /** Lets a signal's handler run. */
  private async pause(): Promise<void> {
    await setImmediate();
    this.options.signal?.throwIfAborted();
    this.options.onProgress?.(this.tally);
  }
}
