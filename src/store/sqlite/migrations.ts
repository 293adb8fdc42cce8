/**
 * The script at index n takes format n to format n + 1, and format 0 is an empty file. Never edit
 * one that was released: append another, and add a dump of the new format to the tests.
 */
export const MIGRATIONS = [
  `CREATE TABLE collections (
     number INTEGER PRIMARY KEY,
     kind TEXT NOT NULL,
     owner TEXT NOT NULL,
     id TEXT NOT NULL,
     settings TEXT NOT NULL,
     size INTEGER NOT NULL,
     revision TEXT NOT NULL,
     UNIQUE (kind, owner, id)
   ) STRICT;
   CREATE TABLE items (
     position INTEGER PRIMARY KEY,
     collection INTEGER NOT NULL,
     id TEXT NOT NULL,
     phrase TEXT,
     body TEXT NOT NULL,
     UNIQUE (collection, id)
   ) STRICT;
   CREATE INDEX items_in_order ON items (collection);
   CREATE INDEX items_by_phrase ON items (collection, phrase) WHERE phrase IS NOT NULL;`,
];
