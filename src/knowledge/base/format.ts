import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { EntityRecord } from './record.js';

/** Raise it when the tables, the packed record or `nameKey` change. */
export const FORMAT_VERSION = 1;

export const SCHEMA = `
  PRAGMA user_version = ${FORMAT_VERSION};
  CREATE TABLE about (json TEXT NOT NULL);
  CREATE TABLE entities (title TEXT PRIMARY KEY, record TEXT NOT NULL) WITHOUT ROWID;
  CREATE TABLE names (
    key TEXT, rank INTEGER, title TEXT, name TEXT NOT NULL, PRIMARY KEY (key, rank, title)
  ) WITHOUT ROWID;`;

/** What a base says about itself. */
export interface About {
  entities: number;
  /** The imported files. */
  source: string;
  /** Whether it is used without the default base. */
  alone: boolean;
  /** Tells one import from the next, on any machine that has a copy. Early imports have none. */
  revision?: string;
}

/** It is built with the package, so that a first start need not wait for it. */
export const DEFAULT_BASE_PATH = fileURLToPath(
  new URL('../../../dist/default-base/entities.sqlite', import.meta.url),
);

export function importedBasePath(dataFolder: string): string {
  return join(dataFolder, 'knowledge', 'imported.sqlite');
}

/** A record without its field names, which would take half the space and of the time to read. */
export type PackedRecord = [
  title: string,
  classes: string[],
  prominence: number,
  context: string[],
  description: string,
  wikidataId: string,
  freebaseId: string,
  freebaseTypes: string[],
];

export function pack(record: EntityRecord): PackedRecord {
  return [
    record.title,
    record.classes,
    Math.round(record.prominence * 10) / 10,
    record.context,
    record.description ?? '',
    record.wikidataId ?? '',
    record.freebaseId ?? '',
    record.freebaseTypes ?? [],
  ];
}

export function unpack(packed: PackedRecord): EntityRecord {
  return {
    title: packed[0],
    classes: packed[1],
    prominence: packed[2],
    context: packed[3],
    description: packed[4] || undefined,
    wikidataId: packed[5] || undefined,
    freebaseId: packed[6] || undefined,
    freebaseTypes: packed[7],
  };
}

/** Text that SQLite can hand back: libsql aborts the process on reading a lone surrogate. */
export function storable(text: string): string {
  return text
    .toWellFormed()
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .trim();
}
