import { convert, unitNamed, unitsLike } from '../../data/units.js';
import { positionsIn } from '../../document/ranges.js';
import type { Entity } from '../../document/types.js';
import { wikiLink } from '../../document/wiki-link.js';
import { wrongArgument } from '../prolog-error.js';
import { isVariable, numberTerm, type Term, textOf } from '../terms.js';
import { idOf, textIn, wordId } from './annotations.js';
import { entityAt, numbersOfKind } from './entity-numbers.js';
import type { Facts } from './facts.js';
import { attribute, type Lookup, type Lookups, type Row, tableOf } from './lookup.js';

const field = (value: (entity: Entity, facts: Facts) => Term | undefined): Lookup =>
  attribute('entity', (at, facts) => value(entityAt(facts, at)!, facts));

const rows = (values: (entity: Entity) => Term[][]): Lookup =>
  tableOf('entity', (at, facts) => values(entityAt(facts, at)!));

const label = field((entity) => entity.label);
const freebaseTypes = rows((entity) => entity.freebaseTypes.map((type) => [type]));

const listedTypes = rows(({ types }) => types.map((type) => [type]));
const termOf = (value?: number | string): Term | undefined =>
  typeof value === 'number' ? numberTerm(value) : value;

function types(args: Term[], facts: Facts): readonly Row[] {
  const [entity, type] = args;
  const numbers = isVariable(entity) ? numbersOfKind(facts, type!) : undefined;
  if (!numbers) return listedTypes(args, facts);
  return facts.cached(`entities of ${type}`, () => numbers.map((at) => [idOf('entity', at), type]));
}

/** The amounts in one unit, or in every unit that each can be given in. */
function amountsIn(wanted?: string): Lookup {
  return rows(({ value, unit }) => {
    if (typeof value !== 'number' || !unit) return [];
    return (wanted ? [wanted] : unitsLike(unit)).flatMap((other) => {
      const converted = convert(value, unit, other);
      return converted === undefined ? [] : [[other, numberTerm(converted)]];
    });
  });
}

function valueIn([entity, name, value]: Term[], facts: Facts): readonly Row[] {
  const unit = isVariable(name) ? '' : unitNamed(textOf(name!) ?? '');
  if (unit === undefined)
    throw wrongArgument(
      'unit',
      name!,
      "value_in needs a unit that entity_unit can give, such as mg, km, day or 'USD'.",
    );
  const lookup = facts.cached(`value_in ${unit}`, () => amountsIn(unit));
  const found = lookup([entity!, unit || name!, value!], facts);
  // The rule may have called the unit by another of its names.
  return unit && unit !== name ? found.map(([id, , amount]) => [id, undefined, amount]) : found;
}

export const ENTITY_FACTS: Lookups = {
  'entity/2': label,
  'entity_id/2': label,
  'entity_type/2': Object.assign(types, { prepare: listedTypes.prepare }),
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
  'entity_value/2': field(({ value }) => termOf(value)),
  'entity_range/3': rows(({ range }) => (range ? [range.map((end) => termOf(end)!)] : [])),
  'value_in/3': valueIn,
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
