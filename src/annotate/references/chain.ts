import { childOf } from '../tree/tree.js';
import { FAMILY_BITS, FIELD } from './lexicon.js';
import type { Traits } from './traits.js';

/** How much of a chain's weight is left after each sentence. */
const FADING = 0.6;

const MOST_KEPT = 64;

function keep(words: string[], word: string): void {
  if (words.length < MOST_KEPT && !words.includes(word)) words.push(word);
}

/** The phrases found so far that stand for one thing, and what they say of it. */
export class Chain {
  readonly members: Traits[] = [];
  /** The latest member that does not just rename another. */
  latest: Traits;
  /** The latest member that is no pronoun, if there is one. */
  described: Traits;
  /** The first member that is a name. */
  named: Traits | undefined;
  field: number = FIELD.unknown;
  gender = 0;
  /** One bit for each family of pronouns that has stood for it. */
  families = 0;
  /** What all its members allow, or where they disagree what any does. */
  takes: number;
  subjects = 0;
  latestSubject: Traits | undefined;
  latestSpeaker: Traits | undefined;
  /** The nouns that it has been called by, and the classes of its name. */
  readonly nouns: string[] = [];
  readonly modifiers: string[] = [];
  readonly wordings: string[] = [];
  #weight = 0;

  constructor(readonly first: Traits) {
    this.latest = first;
    this.described = first;
    this.takes = first.takes;
  }

  add(member: Traits): void {
    this.members.push(member);
    this.takes = this.takes & member.takes || this.takes | member.takes;
    if (member.family) this.families |= FAMILY_BITS[member.family];
    else this.#learnFrom(member);
    if (member.renames) return;
    this.#weight = this.weightAt(member) + (member.isSubject ? 2 : 1);
    this.latest = member;
    if (member.isSpeaker) this.latestSpeaker = member;
    if (!member.isSubject) return;
    this.subjects++;
    this.latestSubject = member;
  }

  /** Grows with each mention, most with subjects, and fades with distance. */
  weightAt({ sentence }: Traits): number {
    return this.#weight * FADING ** (sentence - this.latest.sentence);
  }

  #learnFrom(member: Traits): void {
    const { name, field, gender, word, wording, modifiers, node } = member;
    if (!member.renames || name) this.described = member;
    if (name && !this.named) {
      this.named = member;
      for (const type of name.types) keep(this.nouns, type.toLowerCase());
      if (field !== FIELD.unknown) this.field = field;
    }
    if (this.field === FIELD.unknown) this.field = field;
    if (Math.abs(gender) > Math.abs(this.gender)) this.gender = gender;
    keep(this.nouns, word);
    keep(this.wordings, wording);
    for (const modifier of modifiers) keep(this.modifiers, modifier);
    // "Globex is a toy maker" lets "the maker" stand for Globex.
    if (member.isSubject && node.head?.upos === 'NOUN' && childOf(node.head, 'cop'))
      keep(this.nouns, node.head.lemma);
  }
}
