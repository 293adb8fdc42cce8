import { group } from './predicate.js';

const price = { text: 'It cost $1.2 billion.' };
const staff = { text: 'Ann Lee signed it.', request: { dictionaries: ['staff'] } };
const WIKI = 'http://en.wikipedia.org/wiki';

export const ENTITY_PREDICATES = group(
  'Entities',
  { text: 'President Barack Obama spoke.', layers: ['entities'], shortForm: true, takes: 'words' },
  [
    [
      'entity(Entity, Title)',
      'Its Wikipedia title if it is linked, or else its value or its text.',
      'entity(_, X)',
      ['Barack Obama'],
    ],
    [
      'entity_id(Entity, Title)',
      'The same as `entity/2`.',
      "entity_id(X, 'Barack Obama')",
      ['Barack Obama'],
    ],
    [
      'entity_type(Entity, Type)',
      "Its class or any class above that. `'Phone'` and `'Ordinal'` are found only where this goal names them.",
      "entity_type(X, 'Person')",
      ['Barack Obama'],
    ],
    [
      'entity_freebase_type(Entity, FreebaseType)',
      'It has the Freebase type. A slash at the end is ignored, and a run of types means all of them.',
      "entity_freebase_type(X, '/people/person/')",
      ['Barack Obama'],
    ],
    ['entity_tokens(Entity, Words)', 'Its words.', 'entity_tokens(_, X)', ['Barack', 'Obama']],
    [
      'entity_tokens_overlap(Entity, A)',
      'It shares a word with `A`.',
      "token(W, 'Obama'), entity_tokens_overlap(X, W)",
      ['Barack Obama'],
      { takes: undefined },
    ],
    [
      'entity_matched_text(Entity, Text)',
      'Its text in the document.',
      'entity_matched_text(_, X)',
      ['Barack Obama'],
    ],
    [
      'entity_confidence(Entity, Score)',
      'How sure the link is, from 0.5 (not linked) to about 10.',
      'entity_confidence(X, C), C > 1',
      ['Barack Obama'],
    ],
    [
      'entity_relevance(Entity, Score)',
      'How much the document is about it, from 0 (not linked) to 1.',
      'entity_relevance(X, R), R > 0',
      ['Barack Obama'],
    ],
    [
      'entity_english_id(Entity, Title)',
      'The English Wikipedia title of a linked entity.',
      'entity_english_id(_, X)',
      ['Barack Obama'],
    ],
    [
      'entity_wikilink(Entity, Url)',
      'The Wikipedia address of a linked entity.',
      'entity_wikilink(_, X)',
      [`${WIKI}/Barack_Obama`],
    ],
    [
      'entity_wikidata_id(Entity, Id)',
      'Its Wikidata id, where the knowledge base has one.',
      'entity_wikidata_id(_, X)',
      ['Q37158'],
      { text: 'We had coffee at Starbucks.' },
    ],
    [
      'entity_freebase_id(Entity, Id)',
      'Its Freebase id. Only an imported knowledge base has these.',
      'entity_freebase_id(_, X)',
      ['/m/02mjmr'],
    ],
    [
      'entity_value(Entity, Value)',
      'A number to compare, or a date or time as ISO 8601 text.',
      'entity_value(X, V), V > 1000000',
      ['$1.2 billion'],
      price,
    ],
    [
      'entity_unit(Entity, Text)',
      'The unit or currency of a value.',
      'entity_unit(_, X)',
      ['USD'],
      price,
    ],
    [
      'entity_range(Entity, From, To)',
      'The first and last day of a date, or the ends of the range that a date or an amount is in.',
      'entity_range(_, _, X)',
      ['2021-09-30'],
      { text: 'Sales rose in Q3 2021.' },
    ],
    [
      'value_in(Entity, Unit, Value)',
      'Its value in another unit of the same kind. Currencies are never converted.',
      'value_in(_, year, X)',
      ['2'],
      { text: 'The term is 24 months.' },
    ],
    [
      'entity_dictionary(Entity, Dictionary, Id)',
      "It is this entry of one of the request's `dictionaries`.",
      'entity_dictionary(X, staff, e17)',
      ['Ann Lee'],
      staff,
    ],
    [
      'entity_data(Entity, Key, Value)',
      'A value in the data of its dictionary entry.',
      'entity_data(_, team, X)',
      ['legal'],
      staff,
    ],
  ],
);
