import { storable } from '../format.js';
import type { NamedRecord } from '../record.js';
import { prominenceOfSitelinks } from './prominence.js';
import type { Fields } from './source.js';

const INSTANCE_OF = 'P31';
const SUBCLASS_OF = 'P279';
const OCCUPATION = 'P106';
const FREEBASE_ID = 'P646';
const DEMONYM = 'P1549';
/** Sport, industry, located in, country, citizenship, party, team. */
const CONTEXT = ['P641', 'P452', 'P131', 'P17', 'P27', 'P102', 'P54'];
const CONTEXT_PER_PROPERTY = 3;
const NOT_AN_ARTICLE =
  /^(?:(?:Category|Template|Wikipedia|Portal|Module|Help|Draft):|Lists? of )|\(disambiguation\)$/;

/** An item whose classes and context are still Wikidata ids. */
export interface Article extends NamedRecord {
  wikidataId: string;
  occupations: string[];
}

export interface WikidataItem {
  /** If it has an article in the English Wikipedia. */
  article?: Article;
  /** If it is a class of other items. */
  asClass?: { id: string; label: string; parents: string[] };
}

export function isWikidata(fields: Fields): boolean {
  return (
    /^(?:item|property|lexeme)$/.test(textAt(fields, 'type')) &&
    /^[QPL]\d+$/.test(textAt(fields, 'id'))
  );
}

/** Dumps write an empty object as `[]`, and leave out what they please, so nothing is assumed. */
function at(value: unknown, ...path: string[]): unknown {
  return path.reduce((inner, key) => (inner as Fields | undefined)?.[key], value);
}

function textAt(value: unknown, ...path: string[]): string {
  const found = at(value, ...path);
  return typeof found === 'string' ? storable(found) : '';
}

function listAt(value: unknown, ...path: string[]): unknown[] {
  const found = at(value, ...path);
  return Array.isArray(found) ? found : [];
}

/** The values of a property's claims, the preferred first and the deprecated left out. */
function claims(item: Fields, property: string): unknown[] {
  const all = listAt(item, 'claims', property);
  return ['preferred', 'normal']
    .flatMap((rank) => all.filter((claim) => (at(claim, 'rank') ?? 'normal') === rank))
    .map((claim) => at(claim, 'mainsnak', 'datavalue', 'value'));
}

function itemsIn(item: Fields, property: string): string[] {
  return claims(item, property)
    .map((value) => textAt(value, 'id') || `Q${at(value, 'numeric-id')}`)
    .filter((id) => /^Q\d+$/.test(id));
}

export function readWikidataItem(item: Fields): WikidataItem {
  if (item.type !== 'item') return {};
  const id = textAt(item, 'id');
  // "mul" holds a name that is the same in all languages.
  const label = textAt(item, 'labels', 'en', 'value') || textAt(item, 'labels', 'mul', 'value');
  const parents = itemsIn(item, SUBCLASS_OF);
  return {
    article: readArticle(item, id, label),
    asClass: parents.length > 0 ? { id, label, parents } : undefined,
  };
}

function readArticle(item: Fields, wikidataId: string, label: string): Article | undefined {
  const title = textAt(item, 'sitelinks', 'enwiki', 'title');
  const description = textAt(item, 'descriptions', 'en', 'value');
  if (
    title === '' ||
    NOT_AN_ARTICLE.test(title) ||
    /^Wiki[mp]edia (?:\w+ ){0,3}(?:page|article)/.test(description)
  )
    return undefined;
  const aliases = ['en', 'mul'].flatMap((language) => listAt(item, 'aliases', language));
  const demonyms = claims(item, DEMONYM).filter((value) => at(value, 'language') === 'en');
  return {
    title,
    wikidataId,
    description,
    aliases: [
      label,
      ...demonyms.map((value) => `~${textAt(value, 'text')}`),
      ...aliases.map((alias) => textAt(alias, 'value')),
    ],
    prominence: prominenceOfSitelinks(Object.keys(item.sitelinks as Fields).length),
    freebaseId: claims(item, FREEBASE_ID)
      .map((value) => textAt(value))
      .find((id) => id.startsWith('/')),
    classes: itemsIn(item, INSTANCE_OF),
    occupations: itemsIn(item, OCCUPATION),
    context: CONTEXT.flatMap((property) => itemsIn(item, property).slice(0, CONTEXT_PER_PROPERTY)),
  };
}
