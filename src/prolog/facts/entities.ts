import { positionsIn } from '../../document/ranges.js';
import type { Entity } from '../../document/types.js';
import { wikiLink } from '../../document/wiki-link.js';
import { numberTerm, type Term } from '../terms.js';
import { idOf, textIn, wordId } from './annotations.js';
import type { Facts } from './facts.js';
import { attribute, type Lookup, type Lookups, tableOf } from './lookup.js';

const field = (value: (entity: Entity, facts: Facts) => Term | undefined): Lookup =>
  attribute('entity', (at, facts) => value(facts.layer('entities')[at]!, facts));

const rows = (values: (entity: Entity) => Term[][]): Lookup =>
  tableOf('entity', (at, facts) => values(facts.layer('entities')[at]!));

const label = field((entity) => entity.label);
const freebaseTypes = rows((entity) => entity.freebaseTypes.map((type) => [type]));

export const ENTITY_FACTS: Lookups = {
  'entity/2': label,
  'entity_id/2': label,
  'entity_type/2': rows(({ types }) => types.map((type) => [type])),
  'entity_freebase_type/2': ([entity, wanted], facts) => {
    if (typeof wanted !== 'string') return freebaseTypes([entity!, wanted!], facts);
    return facts.cached(`freebase ${wanted}`, () =>
      facts
        .layer('entities')
        .flatMap((each, at) => (hasAll(each.freebaseTypes, wanted) ? [[idOf('entity', at)]] : [])),
    );
  },
  'entity_tokens/2': field((entity) => positionsIn(entity).map(wordId)),
  'entity_matched_text/2': field((entity, facts) => textIn(facts, entity)),
  'entity_confidence/2': field(({ confidence }) => ({ float: confidence })),
  'entity_relevance/2': field(({ relevance }) => ({ float: relevance })),
  'entity_english_id/2': field(({ title }) => title),
  'entity_wikilink/2': field(({ title }) => title && wikiLink(title)),
  'entity_wikidata_id/2': field(({ wikidataId }) => wikidataId),
  'entity_freebase_id/2': field(({ freebaseId }) => freebaseId),
  'entity_value/2': field(({ value }) => (typeof value === 'number' ? numberTerm(value) : value)),
  'entity_unit/2': field(({ unit }) => unit),
  'entity_dictionary/3': rows(({ entry }) => (entry ? [[entry.dictionary, entry.id]] : [])),
  'entity_data/3': rows(({ entry }) =>
    Object.entries(entry?.data ?? {}).flatMap(([key, values]) =>
      values.map((value) => [key, value]),
    ),
  ),
};

/** Whether a run of types, such as `/people/person/soccer/football_player/`, names only these. */
function hasAll(types: string[], run: string): boolean {
  return types.some((type) => {
    if (!run.startsWith(type)) return false;
    const rest = run.slice(type.length).replace(/^\/\//, '/');
    return rest === '' || rest === '/' || (rest[0] === '/' && hasAll(types, rest));
  });
}
