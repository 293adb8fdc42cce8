/**
 * The script at index n takes format n to format n + 1, and format 0 is an empty file. Never edit
 * one that was released: append another, and add a dump of the new format to the tests. An empty
 * script says that the older format can be read as it is.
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
   CREATE INDEX items_by_phrase ON items (collection, phrase) WHERE phrase IS NOT NULL;
   CREATE TABLE rule_sets (
     owner TEXT NOT NULL,
     name TEXT NOT NULL,
     version INTEGER NOT NULL,
     created TEXT NOT NULL,
     rules TEXT,
     PRIMARY KEY (owner, name, version)
   ) STRICT;`,
  // A version's `rules` may hold options too, which format 1 would misread.
  '',
];

/** The same for the file of keys. It is apart, so that counting a request waits for no import. */
export const KEY_MIGRATIONS = [
  `CREATE TABLE keys (id TEXT PRIMARY KEY, body TEXT NOT NULL) STRICT;
   CREATE TABLE usage (
     key TEXT NOT NULL,
     day TEXT NOT NULL,
     requests INTEGER NOT NULL,
     PRIMARY KEY (key, day)
   ) STRICT;`,
];
