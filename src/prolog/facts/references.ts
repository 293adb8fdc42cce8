import { type Mention, mentionAt } from '../../document/references.js';
import type { Entity, WordRange } from '../../document/types.js';
import { isVariable, type Term } from '../terms.js';
import { extentOf, idOf, wordId } from './annotations.js';
import type { Facts } from './facts.js';
import { addTo, attribute, type Lookup, type Lookups, table } from './lookup.js';

const lengthOf = ({ from, to }: WordRange): number => to - from;

/** What some words stand for, if their head heads a mention. */
function referentOf({ from, to }: WordRange, facts: Facts): number | undefined {
  const [references, syntax] = [facts.layer('references'), facts.layer('syntax')];
  const inside: Mention[] = [];
  for (let at = from; at < to; at++) {
    const mention = mentionAt(references, at);
    if (mention) inside.push(mention);
  }
  const isHead = ({ head }: Mention) => syntax[head]!.head < from || syntax[head]!.head >= to;
  const isWholePair = (one: Mention) =>
    syntax[one.head]!.dep === 'cc' && one.from === from && one.to === to;
  return (inside.find(isWholePair) ?? inside.find(isHead))?.referent;
}

/** By entity. A dictionary's match on a part of a name stands for what the name does. */
function referentsOfEntities(facts: Facts): (number | undefined)[] {
  return facts.cached(referentsOfEntities, () => {
    const entities = facts.layer('entities');
    const names = new Array<Entity | undefined>(facts.document.words.length);
    for (const entity of entities) if (!entity.entry) names.fill(entity, entity.from, entity.to);
    return entities.map((entity) => {
      const name = names[entity.from];
      return referentOf(name && name.to >= entity.to ? name : entity, facts);
    });
  });
}

/** By referent: its fullest name, and then the fullest match of each dictionary entry for it. */
function entitiesOfReferents(facts: Facts): Map<number, Term[]> {
  return facts.cached(entitiesOfReferents, () => {
    const [entities, { referents }] = [facts.layer('entities'), facts.layer('references')];
    const found = new Map<number, Term[]>();
    const matches = new Map<string, { at: number; referent: number }>();
    for (const [at, referent] of referentsOfEntities(facts).entries()) {
      if (referent === undefined) continue;
      const entity = entities[at]!;
      const { name } = referents[referent]!;
      if (entity.entry) {
        const key = JSON.stringify([referent, entity.entry.dictionary, entity.entry.id]);
        const rival = matches.get(key);
        if (!rival || lengthOf(entities[rival.at]!) < lengthOf(entity))
          matches.set(key, { at, referent });
      } else if (entity.from === name?.from && entity.to === name.to && !found.has(referent))
        found.set(referent, [idOf('entity', at)]);
    }
    for (const { at, referent } of matches.values()) addTo(found, referent, idOf('entity', at));
    return found;
  });
}

/** Rows of a mention and each value of its referent. An unbound mention is its head word. */
function byMention(valuesOf: (referent: number, facts: Facts) => Term[]): Lookup {
  const all = table((facts) =>
    facts
      .layer('references')
      .mentions.flatMap(({ head, referent }) =>
        valuesOf(referent, facts).map((value) => [wordId(head), value]),
      ),
  );
  const lookup: Lookup = (args, facts) => {
    if (isVariable(args[0])) return all(args, facts);
    const extent = extentOf(facts, args[0]!);
    const referent = extent && referentOf(extent, facts);
    return referent === undefined ? [] : valuesOf(referent, facts).map((value) => [args[0], value]);
  };
  return Object.assign(lookup, { prepare: all.prepare });
}

/** Entities with one label count as one, as "Australian" does with "Australia". */
function saliences(facts: Facts): Map<string, number> {
  return facts.cached(saliences, () => {
    const [entities, { referents }] = [facts.layer('entities'), facts.layer('references')];
    const byLabel = new Map<string, number>();
    for (const [at, referent] of referentsOfEntities(facts).entries()) {
      const { label } = entities[at]!;
      byLabel.set(
        label,
        Math.max(byLabel.get(label) ?? 0, referents[referent ?? -1]?.salience ?? 0),
      );
    }
    return byLabel;
  });
}

export const REFERENCE_FACTS: Lookups = {
  'refers_to/2': byMention((referent, facts) => entitiesOfReferents(facts).get(referent) ?? []),
  'referent_number/2': byMention((referent) => [referent]),
  'salience/2': attribute('entity', (at, facts) => ({
    float: saliences(facts).get(facts.layer('entities')[at]!.label)!,
  })),
};
