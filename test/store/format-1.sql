-- A store as format 1 wrote it. Every later release must open it: never edit this file.
PRAGMA application_id = 1215263342;
PRAGMA user_version = 1;
CREATE TABLE collections (
  number INTEGER PRIMARY KEY, kind TEXT NOT NULL, owner TEXT NOT NULL, id TEXT NOT NULL,
  settings TEXT NOT NULL, size INTEGER NOT NULL, revision TEXT NOT NULL, UNIQUE (kind, owner, id)
) STRICT;
CREATE TABLE items (
  position INTEGER PRIMARY KEY, collection INTEGER NOT NULL, id TEXT NOT NULL, phrase TEXT,
  body TEXT NOT NULL, UNIQUE (collection, id)
) STRICT;
CREATE INDEX items_in_order ON items (collection);
CREATE INDEX items_by_phrase ON items (collection, phrase) WHERE phrase IS NOT NULL;
CREATE TABLE rule_sets (
  owner TEXT NOT NULL, name TEXT NOT NULL, version INTEGER NOT NULL, created TEXT NOT NULL,
  rules TEXT, PRIMARY KEY (owner, name, version)
) STRICT;
INSERT INTO rule_sets VALUES ('default', 'deals', 1, '2025-01-31T09:00:00.000Z', '"deal :- lemma(buy)."');
INSERT INTO collections VALUES
  (1, 'dictionary', 'default', 'terms', '{"matchType":"stem","caseInsensitive":true,"language":"any"}', 3, 'r1'),
  (2, 'classifier', 'default', 'desks', '{}', 1, 'r2');
INSERT INTO items VALUES
  (1, 1, 'a', 'insur compani', '{"id":"a","text":"Insurance companies","data":{"sector":["finance"]}}'),
  (2, 1, 'b', 'zoë '' s b - 52', '{"id":"b","text":"Zoë’s B‑52","data":{}}'),
  (3, 1, 'c', 'generous strass', '{"id":"c","text":"generously Straße","data":{}}'),
  (4, 2, '1', NULL, '{"categoryId":"1","label":"Golf","query":"concept(''sport>golf'')"}');
