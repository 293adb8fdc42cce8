import { isLegalForm } from '../../data/legal-forms.js';
import { isCommon, kindOf, withAncestors } from './classes.js';
import type { Form, NamedRecord } from './record.js';

const PLAIN = /^[A-Za-z0-9]*$/;
const PLAIN_PHRASE = /^[A-Za-z0-9 ,.()-]*$/;
/** Letters that Unicode does not take apart. */
const PLAIN_LETTERS = new Map(
  Object.entries({ ø: 'o', ł: 'l', đ: 'd', ð: 'd', ı: 'i', ß: 'ss', æ: 'ae', œ: 'oe', þ: 'th' }),
);
const PARTICLE = /^(?:van|von|der|den|de|del|della|di|da|dos|du|la|le|bin|al|el|ten)$/i;
const FEATURE_WORD = /^(?:River|Mount|Lake) | (?:River|Desert|Ocean|Mountains)$/;
const GENERATION = /^(?:Jr|Sr)\.?$/;

/**
 * What names are looked up by: no case, accents, spaces or punctuation, so that "Wal-Mart" finds
 * "Walmart". The key of a phrase is the keys of its words joined, however it was cut into words.
 */
export function nameKey(name: string): string {
  if (PLAIN.test(name)) return name.toLowerCase();
  if (PLAIN_PHRASE.test(name)) return name.replace(/[ ,.()-]+/g, '').toLowerCase();
  return name
    .replace(/[™®©]/g, '')
    .replace(/[’‘`´]/g, "'")
    .normalize('NFKD')
    .toLowerCase()
    .replaceAll('&', 'and')
    .replace(/[øłđðıßæœþ]/g, (letter) => PLAIN_LETTERS.get(letter)!)
    .replace(/[^\p{L}\p{N}'+#\p{Sc}]/gu, '');
}

/** Common nouns have keys of their own, so that "apple" never finds the company. */
export function commonKey(key: string): string {
  return ` ${key}`;
}

/** So do teams under their city's name, which would crowd out the cities. */
export function teamKey(key: string): string {
  return `@${key}`;
}

/** "Georgia (country)" gives "Georgia". */
export function withoutBrackets(title: string): string {
  const open = title.lastIndexOf(' (');
  return open > 0 && title.endsWith(')') ? title.slice(0, open) : title;
}

/** "Tesla, Inc." gives "Tesla", and "FC Barcelona" gives "Barcelona". */
export function withoutLegalForm(name: string): string {
  const words = name.split(' ');
  const isForm = (key: string) => isLegalForm(key) || isLegalForm(key, 'club');
  const endsBadly = () => isForm(nameKey(words.at(-1)!)) || words.at(-1) === '&';
  while (words.length > 1 && endsBadly()) words.pop();
  if (words.length > 1 && isLegalForm(nameKey(words[0]!), 'club')) words.shift();
  return words.at(-1) === 'and' ? name : words.join(' ').replace(/,$/, '');
}

function personalNames(name: string): [string, Form][] {
  const words = name.split(' ').filter((word) => !GENERATION.test(word));
  // "Charles III" and "Joan of Arc" have no surname.
  if (words.length < 2 || words.some((word) => /^(?:of|the|[IVX]+)$/.test(word))) return [];
  let start = words.length - 1;
  while (start > 1 && PARTICLE.test(words[start - 1]!)) start--;
  const withoutInitials = words.filter((word, index) => index === 0 || !/^[A-Z]\.$/.test(word));
  const names: [string, Form][] = [[words.slice(start).join(' '), 'partial']];
  if (withoutInitials.length > 1 && !words[0]!.endsWith('.')) {
    names.push([withoutInitials.join(' '), 'short']);
  }
  return names;
}

function shortNames(title: string, types: string[]): [string, Form][] {
  const kind = kindOf(types);
  const bare = withoutBrackets(title);
  const [beforeComma] = bare.split(', ', 1) as [string];
  const names = [bare];
  // Elsewhere the part before the comma is another thing: "University of California, Berkeley".
  if (kind === 'Place' || (kind === 'Person' && beforeComma.includes(' '))) names.push(beforeComma);
  if (kind === 'Company' || kind === 'Organisation') names.push(withoutLegalForm(bare));
  if (types.includes('Language')) names.push(bare.replace(/ language$/, ''));
  if (!types.includes('Work') || types.includes('PeriodicalLiterature')) {
    names.push(names.at(-1)!.replace(/^The /, ''));
  }
  if (kind === 'Company') names.push(names.at(-1)!.replaceAll("'", ''));
  const short = names.map((name): [string, Form] => [name, 'short']);
  if (types.includes('NaturalPlace')) short.push([bare.replace(FEATURE_WORD, ''), 'partial']);
  return kind === 'Person' ? [...short, ...personalNames(beforeComma)] : short;
}

function aliasNames(alias: string): [string, Form][] {
  if (!alias.startsWith('~')) return [[alias, 'alias']];
  const demonym = alias.slice(1);
  const forms = /(?:an|i)$/.test(demonym) ? [demonym, `${demonym}s`] : [demonym];
  return forms.map((name) => [name, 'demonym']);
}

/** "Boston Celtics", also called "Celtics", gives "Boston". */
function homeOf({ title, aliases }: NamedRecord): string {
  const nickname = aliases.find((alias) => title.endsWith(` ${alias}`));
  return title.slice(0, nickname ? -nickname.length - 1 : Math.max(0, title.lastIndexOf(' ')));
}

/** Every name of an entity by its key: those given, and those that follow from its title. */
export function namesOf(record: NamedRecord): Map<string, { name: string; form: Form }> {
  const types = withAncestors(record.classes);
  const short = shortNames(record.title, types);
  const all: [string, Form][] = [
    [record.title, 'title'],
    ...short.filter(([, form]) => form !== 'partial'),
    ...record.aliases.flatMap(aliasNames),
    ...short.filter(([, form]) => form === 'partial'),
  ];
  const names = new Map<string, { name: string; form: Form }>();
  const common = isCommon(types);
  let previous = '';
  for (const [name, form] of all) {
    if (name === previous) continue;
    previous = name;
    const key = nameKey(name);
    if (key === '') continue;
    if (!names.has(key)) names.set(key, { name, form });
    // A concept's aliases are loose: "head" for a head teacher.
    const isExact =
      form !== 'alias' ||
      name.includes(' ') ||
      types.includes('Disease') ||
      types.includes('Sport');
    if (common && isExact && name.slice(1) === name.slice(1).toLowerCase()) {
      names.set(commonKey(key), { name, form: 'common' });
    }
  }
  const home = types.includes('SportsTeam') && homeOf(record);
  if (home) names.set(teamKey(nameKey(home)), { name: home, form: 'partial' });
  return names;
}
