import { isLegalForm } from '../../data/legal-forms.js';
import type { Entity, NameKind, Value, With } from '../../document/types.js';
import { freebaseTypesOf, withAncestors } from '../../knowledge/base/classes.js';
import { type KnowledgeBase, knowledgeBase } from '../../knowledge/base/knowledge-base.js';
import { dropAbbreviatedTerms } from './abbreviations.js';
import { type Link, linkMentions } from './link.js';
import { completeNames } from './longer-names.js';
import { bestScore, lengthOf, type Mention } from './mention.js';
import { findMentions } from './mentions.js';
import { findAntecedents } from './short-forms.js';
import { linkTeams } from './teams.js';
import { placeTowns } from './towns.js';
import { UNLINKED } from './view.js';
import { readWording, type Wording } from './wording.js';

const MAX_CONFIDENCE = 10;
/** The words in which a news story says what it is about. */
const LEAD_WORDS = 60;

/** The names of a document as typed entities, linked where known, in order of position. */
export function findLinks(
  doc: With<'syntax' | 'names' | 'values'>,
  options: { dataFolder: string },
): Entity[] {
  const base = knowledgeBase(options.dataFolder);
  const wording = readWording(doc);
  const mentions = readMentions(wording, doc.values, base);
  const links = linkMentions(wording, mentions);
  linkTeams(wording, links, base);
  return nameEntities(wording, mentions, links).sort((a, b) => a.from - b.from);
}

/** The names of a document, each with what it may stand for. */
export function readMentions(wording: Wording, values: Value[], base: KnowledgeBase): Mention[] {
  const inValue = new Array<Value | undefined>(wording.doc.words.length);
  for (const value of values) inValue.fill(value, value.from, value.to);
  // "May" in "3 May 2020" and "US" in "US$ 9" are no names, but "Theresa May" is no date.
  const mentions = completeNames(wording, findMentions(wording, base)).filter((mention) => {
    const value = inValue[mention.from];
    if (!value || value.to < mention.to) return true;
    return lengthOf(value) === lengthOf(mention) && lengthOf(mention) > 1 && bestScore(mention) > 2;
  });
  dropAbbreviatedTerms(wording, mentions);
  placeTowns(wording, mentions, base);
  findAntecedents(wording, mentions);
  return mentions;
}

function fullest(mention: Mention): Mention {
  return mention.antecedent ? fullest(mention.antecedent) : mention;
}

function nameEntities(wording: Wording, mentions: Mention[], links: Map<Mention, Link>): Entity[] {
  const relevance = relevanceByTitle(mentions, links);
  return mentions.flatMap((mention): Entity[] => {
    const { from, to } = mention;
    const full = fullest(mention);
    const link = links.get(full);
    if (!link) {
      if (!full.kind) return [];
      const types = typesOfKind(full.kind);
      return [
        {
          from,
          to,
          label: wording.textOf(full),
          types,
          freebaseTypes: freebaseTypesOf(types),
          ...UNLINKED,
        },
      ];
    }
    const { title, wikidataId, freebaseId, freebaseTypes = [] } = link.reading.record;
    const types = typesOfLink(wording, full, link);
    const odds = link.probability / (1 - link.probability);
    return [
      {
        from,
        to,
        label: title,
        types,
        freebaseTypes: [...new Set([...freebaseTypesOf(types), ...freebaseTypes])],
        confidence: rounded(Math.min(MAX_CONFIDENCE, 1 + Math.log(odds))),
        relevance: rounded(relevance.get(title)!),
        title,
        ...(wikidataId && { wikidataId }),
        ...(freebaseId && { freebaseId }),
      },
    ];
  });
}

function typesOfLink(wording: Wording, { kind, to }: Mention, { reading }: Link): string[] {
  if (reading.types.length === 0) return typesOfKind(kind);
  // The base may know no more than "Organisation" of a name that the text ends with "Corp.".
  const isCompany = reading.types.at(-1) === 'Organisation' && isLegalForm(wording.keyAt(to - 1));
  return isCompany && kind === 'Company' ? typesOfKind(kind) : [...reading.types];
}

function typesOfKind(kind?: NameKind): string[] {
  return kind && kind !== 'Other' ? withAncestors([kind]) : [];
}

const rounded = (score: number) => Math.round(score * 1000) / 1000;

/** Half from how often an entity is named, a quarter from how early, a quarter from its ties. */
function relevanceByTitle(mentions: Mention[], links: Map<Mention, Link>): Map<string, number> {
  const tallies = new Map<string, { count: number; first: number; ties: number }>();
  let most = 0;
  for (const mention of mentions) {
    const link = links.get(fullest(mention));
    if (!link) continue;
    const { title } = link.reading.record;
    const tally = tallies.get(title) ?? { count: 0, first: mention.from, ties: link.ties };
    tallies.set(title, tally);
    most = Math.max(most, ++tally.count);
  }
  return new Map(
    [...tallies].map(([title, { count, first, ties }]) => [
      title,
      (0.5 * count) / (most + 1) +
        (0.25 * LEAD_WORDS) / (LEAD_WORDS + first) +
        0.25 * Math.max(0, ties),
    ]),
  );
}
