import type { NameKind, WordRange } from '../../document/types.js';
import type { Candidate, EntityRecord, Form } from '../../knowledge/base/record.js';
import type { Sign } from './weights.js';

/** A run of words, with what the knowledge base has under their key. */
export interface Phrase extends WordRange {
  key: string;
  candidates: Candidate[];
}

/** A candidate, weighed. */
export interface Reading {
  record: EntityRecord;
  /** With their ancestors. */
  types: string[];
  kind: NameKind;
  form: Form;
  /** The features that hold for it. */
  signs: Sign[];
  /** The natural logarithm of its odds against the name being something unknown. */
  score: number;
  /** Whether bodies in many countries have the name that it was found by. */
  isGeneric: boolean;
}

export interface Mention extends WordRange {
  key: string;
  /** Absent where the name finder saw no name. Such a mention is kept only if it is resolved. */
  kind?: NameKind;
  /** Best first. */
  readings: Reading[];
  /** The fuller mention that this one is short for. */
  antecedent?: Mention;
}

export const isOrganisation = (kind?: NameKind) => kind === 'Organisation' || kind === 'Company';

export const isTeam = (types: string[]) =>
  types.includes('SportsTeam') || types.includes('SportsClub');

export const bestFirst = (a: Reading, b: Reading) => b.score - a.score;

export const bestScore = ({ readings }: Mention) => readings[0]?.score ?? Number.NEGATIVE_INFINITY;

export const isKnownProduct = (mention: Mention) =>
  bestScore(mention) > 0 && mention.readings[0]!.kind === 'Product';

export const lengthOf = ({ from, to }: WordRange) => to - from;
