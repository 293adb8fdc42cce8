import { classDescribed, classNamed, kindOf, withAncestors } from '../classes.js';
import { storable } from '../format.js';
import { MAX_PROMINENCE, type NamedRecord } from '../record.js';
import { prominenceOfSitelinks } from './prominence.js';
import type { Fields } from './source.js';

const DEFAULT_PROMINENCE = 5;
const LONGEST_TITLE = 500;

/** Each field's spellings, without case, spaces and underscores. */
const SPELLINGS = {
  title: ['title'],
  aliases: ['aliases', 'alias'],
  types: ['types', 'type', 'classes', 'class'],
  prominence: ['prominence'],
  sitelinks: ['sitelinks'],
  context: ['context'],
  description: ['description', 'desc'],
  wikidataId: ['wikidataid', 'wikidata', 'qid'],
  freebaseId: ['freebaseid', 'freebase', 'mid'],
};
type Field = keyof typeof SPELLINGS;

const FIELDS = new Map(
  Object.entries(SPELLINGS).flatMap(([field, spellings]) =>
    spellings.map((spelling) => [spelling, field as Field]),
  ),
);

/** A fault that costs only its own line. */
export class BadRow extends Error {}

/** Reads a user's own JSON object or table row. `ignore` hears of each field that has no use. */
export function readOwnRow(fields: Fields, ignore: (field: string) => void): NamedRecord {
  const values = new Map<Field, unknown>();
  for (const [name, value] of Object.entries(fields)) {
    const field = FIELDS.get(name.toLowerCase().replace(/[\s_-]/g, ''));
    if (!field) ignore(name);
    else if (value !== null) values.set(field, value);
  }
  const text = (field: Field) => asText(values.get(field) ?? '', field);
  const list = (field: Field) => asList(values.get(field) ?? [], field);
  const id = (field: Field, pattern: RegExp, example: string) => {
    if (text(field) === '' || pattern.test(text(field))) return text(field) || undefined;
    throw new BadRow(`${quoted(text(field))} is no ${field}. One looks like ${example}.`);
  };

  const title = text('title');
  if (!/[\p{L}\p{N}]/u.test(title))
    throw new BadRow('There is no "title" with a letter or a digit.');
  if (title.length > LONGEST_TITLE)
    throw new BadRow(`The title is longer than ${LONGEST_TITLE} characters.`);
  const types = list('types');
  const description = text('description');
  return {
    title,
    aliases: list('aliases'),
    classes: classesOf(types, description),
    freebaseTypes: types.filter((type) => type.startsWith('/')),
    prominence: prominenceOf(text('prominence'), text('sitelinks')),
    context: list('context'),
    description,
    wikidataId: id('wikidataId', /^Q[1-9]\d*$/, 'Q90'),
    freebaseId: id('freebaseId', /^\/[mg]\/[\w]+$/, '/m/05qtj'),
  };
}

const quoted = (value: string) => JSON.stringify(value.slice(0, 80));

function asText(value: unknown, field: Field): string {
  if (typeof value === 'string' || typeof value === 'number') return storable(String(value));
  throw new BadRow(`"${field}" must be text.`);
}

function asList(value: unknown, field: Field): string[] {
  const items = typeof value === 'string' ? value.split(/[|\r\n]/) : [value].flat();
  return items.map((item) => asText(item, field)).filter((item) => item !== '');
}

function prominenceOf(prominence: string, sitelinks: string): number {
  if (prominence !== '') {
    // Below 10, a comma can only be a decimal one.
    const value = Number(prominence.normalize('NFKC').replace(',', '.'));
    if (value >= 1 && value <= MAX_PROMINENCE) return value;
    throw new BadRow(
      `The prominence ${quoted(prominence)} is not a number from 1 to ${MAX_PROMINENCE}.`,
    );
  }
  if (sitelinks === '') return DEFAULT_PROMINENCE;
  if (/^\d+(?:[.,]0{1,2})?$/.test(sitelinks))
    return prominenceOfSitelinks(Number.parseInt(sitelinks, 10));
  throw new BadRow(`The count of sitelinks ${quoted(sitelinks)} is not a whole number.`);
}

/** Class names, the user's own included, stand as given. Other types are read for a class. */
function classesOf(types: string[], description: string): string[] {
  const given: string[] = [];
  const implied: string[] = [];
  for (const type of types) {
    // Without a namespace such as "dbo:" or "http://dbpedia.org/ontology/".
    const term = type.startsWith('/') ? type : type.replace(/^[^ ]*[:/]/, '');
    const known = classNamed(term);
    if (!/^[A-Z][a-z][A-Za-z-]*$/.test(term)) implied.push(known ?? classDescribed(term) ?? '');
    else if (known?.toLowerCase() === term.toLowerCase()) given.push(known);
    else given.push(known ?? term, term);
  }
  if (given.length + implied.length === 0) implied.push(classDescribed(description) ?? '');
  return [...new Set([...given, ...ofCommonestKind(implied.filter((name) => name !== ''))])];
}

/** Loose types disagree: Freebase makes a city an organisation too, and a band an artist. */
function ofCommonestKind(classes: string[]): string[] {
  const kinds = classes.map((name) =>
    kindOf(withAncestors([name])).replace('Company', 'Organisation'),
  );
  const votes = new Map<string, number>();
  for (const kind of kinds) votes.set(kind, (votes.get(kind) ?? 0) + 1);
  const [commonest] = [...votes].sort((a, b) => b[1] - a[1])[0] ?? [];
  return classes.filter((_, index) => kinds[index] === commonest);
}
