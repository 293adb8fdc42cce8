import { statSync } from 'node:fs';
import { kindOf, withAncestors } from './classes.js';
import { DEFAULT_BASE_PATH, importedBasePath } from './format.js';
import { BaseReader } from './reader.js';
import type { Candidate, EntityRecord } from './record.js';

/** The imported base and the default one, read as one. */
export interface KnowledgeBase {
  /** For each key (see `nameKey`), what it may stand for. */
  candidates(keys: readonly string[]): Candidate[][];
  record(title: string): EntityRecord | undefined;
  /** For each title, its record. One call costs much less than one for each. */
  records(titles: readonly string[]): (EntityRecord | undefined)[];
}

interface Opened {
  dataFolder: string;
  importedPath: string;
  /** Tells one imported file from the next. */
  stamp?: string;
  imported?: BaseReader;
}

let opened: Opened | undefined;
let shipped: BaseReader | undefined;

export function defaultBase(): BaseReader {
  shipped ??= new BaseReader(
    DEFAULT_BASE_PATH,
    'Install Hornbook again, or in a checkout run "npm run build".',
  );
  return shipped;
}

/** The knowledge of a data folder as it is now: an import is seen by the next call. */
export function knowledgeBase(dataFolder: string): KnowledgeBase {
  if (opened?.dataFolder !== dataFolder) {
    opened?.imported?.close();
    opened = { dataFolder, importedPath: importedBasePath(dataFolder) };
  }
  const file = statSync(opened.importedPath, { throwIfNoEntry: false });
  const stamp = file && `${file.ino} ${file.mtimeMs} ${file.size}`;
  if (stamp !== opened.stamp) {
    const imported = file && new BaseReader(opened.importedPath);
    opened.imported?.close();
    Object.assign(opened, { stamp, imported });
  }
  if (opened.imported?.about.alone) return single(opened.imported);
  return opened.imported ? combined(opened.imported, defaultBase()) : single(defaultBase());
}

/** Changes with each import. */
export function knowledgeRevision(dataFolder: string): string {
  knowledgeBase(dataFolder);
  return opened!.imported?.about.revision ?? opened!.stamp ?? '';
}

function single(base: BaseReader): KnowledgeBase {
  return {
    candidates: (keys) => base.candidates(keys),
    record: (title) => base.records([title])[0],
    records: (titles) => inOrder(base, titles),
  };
}

function inOrder(base: BaseReader, titles: readonly string[]): (EntityRecord | undefined)[] {
  const found = new Map(base.records(titles).map((record) => [record.title, record]));
  return titles.map((title) => found.get(title));
}

function combined(imported: BaseReader, builtIn: BaseReader): KnowledgeBase {
  return {
    candidates(keys) {
      const theirs = imported.candidates(keys);
      const ours = builtIn.candidates(keys);
      // An alias in one base must still bring the ids or the context that only the other has.
      const theirRecords = recordsOf(imported, theirs, ours);
      const ourRecords = recordsOf(builtIn, ours, theirs);
      return theirs.map((found, index) => {
        const titles = new Set(found.map(({ record }) => record.title));
        const ids = new Set(found.map(({ record }) => record.wikidataId).filter(Boolean));
        const isNew = ({ record }: Candidate) =>
          !titles.has(record.title) && !ids.has(record.wikidataId);
        // Ours tell a demonym or a short name from a plain alias.
        const named = (candidate: Candidate) =>
          ours[index]!.find(({ record }) => record.title === candidate.record.title) ?? candidate;
        return [...found.map(named), ...ours[index]!.filter(isNew)].map((candidate) => {
          const { title } = candidate.record;
          return { ...candidate, record: merge(theirRecords.get(title), ourRecords.get(title))! };
        });
      });
    },
    record: (title) => merge(imported.records([title])[0], builtIn.records([title])[0]),
    records(titles) {
      const ours = inOrder(builtIn, titles);
      return inOrder(imported, titles).map((theirs, index) => merge(theirs, ours[index]));
    },
  };
}

/** A base's records by title: those found in it, and those it has of what the other found. */
function recordsOf(base: BaseReader, found: Candidate[][], other: Candidate[][]) {
  const records = new Map(found.flat().map(({ record }) => [record.title, record]));
  const missing = other.flat().filter(({ record }) => !records.has(record.title));
  for (const record of base.records(missing.map((candidate) => candidate.record.title))) {
    records.set(record.title, record);
  }
  return records;
}

function merge(imported?: EntityRecord, builtIn?: EntityRecord): EntityRecord | undefined {
  if (!imported || !builtIn) return imported ?? builtIn;
  const isPerson = ({ classes }: EntityRecord) => kindOf(withAncestors(classes)) === 'Person';
  // A user's firm called "Madonna" is not the singer.
  if (
    imported.classes.length > 0 &&
    isPerson(imported) !== isPerson(builtIn) &&
    !imported.wikidataId
  ) {
    return imported;
  }
  return {
    ...imported,
    classes: [...new Set([...builtIn.classes, ...imported.classes])],
    prominence: Math.max(imported.prominence, builtIn.prominence),
    context: [...new Set([...builtIn.context, ...imported.context])],
    description: imported.description ?? builtIn.description,
    wikidataId: imported.wikidataId ?? builtIn.wikidataId,
  };
}
