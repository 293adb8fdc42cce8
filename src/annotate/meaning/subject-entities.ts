import type { Entity, With, WordRange } from '../../document/types.js';

/** How far into a report its dateline may stand, after a headline. */
const DATELINE_WORDS = 40;
const PLACE_WORDS = 5;

/** The words of "LONDON (Reuters) -", which say where a report was filed and not what it is about. */
export function findDateline({ words, sentences }: With<'entities'>): WordRange | undefined {
  for (let at = 0; at < Math.min(DATELINE_WORDS, words.length - 3); at++) {
    const isBracketed = words.token(at) === '(' && words.token(at + 2) === ')';
    if (!isBracketed || !/^[-–—]/.test(words.token(at + 3))) continue;
    const earliest = Math.max(at - PLACE_WORDS, sentences.find(({ to }) => to > at)!.from);
    const before = words.tokens(earliest, at);
    const place = before.findIndex((token) => /^[A-Z]{3,}$/.test(token));
    return { from: place < 0 ? at : earliest + place, to: at + 3 };
  }
  return undefined;
}

/** A linked entity, with all of its mentions. */
export interface Subject {
  title: string;
  relevance: number;
  mentions: Entity[];
}

export function listSubjects({ entities }: With<'entities'>, dateline?: WordRange): Subject[] {
  const subjects = new Map<string, Subject>();
  for (const entity of entities) {
    const { title, relevance, from } = entity;
    if (!title || (dateline && from >= dateline.from && from < dateline.to)) continue;
    const subject = subjects.get(title) ?? { title, relevance, mentions: [] };
    subject.mentions.push(entity);
    subjects.set(title, subject);
  }
  return [...subjects.values()];
}
