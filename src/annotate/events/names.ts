// The names and values that a phrase stands for.
import { isLegalForm } from '../../data/legal-forms.js';
import { type Referent, referentAt } from '../../document/references.js';
import type { Entity, With, WordRange } from '../../document/types.js';
import { agentOf } from '../tree/participants.js';
import { allInRole } from '../tree/referents.js';
import { childOf, childrenOf, is, isClause, type Node, prepositionOf } from '../tree/tree.js';
import { lookUp } from '../words/lexicon.js';
import { eventWords } from './lexicon.js';

export type Read = With<'syntax' | 'links' | 'values' | 'references'>;

/** No real list of parties comes near this. */
const MOST_NAMES = 40;

/** In words: about a sentence and the one before it. */
const IN_VIEW = 40;

const rangeOf = ({ from, to }: WordRange): WordRange => ({ from, to });

/** "told the SEC it bought", where the parser saw two subjects. */
const isHearer = (node: Node, subject: Node): boolean =>
  subject.upos === 'PRON' && node !== subject && node.head === subject.head && is(node, 'nsubj');

export class Names {
  readonly #links: (Entity | undefined)[];
  readonly #values: (Read['values'][number] | undefined)[];
  /** The names of several words that `inFull` has seen, by their first. */
  readonly #parties = new Map<string, WordRange>();

  constructor(readonly doc: Read) {
    const byPosition = <T extends WordRange>(items: T[]): (T | undefined)[] => {
      const all = new Array<T | undefined>(doc.words.length);
      for (const item of items) all.fill(item, item.from, item.to);
      return all;
    };
    [this.#links, this.#values] = [byPosition(doc.links), byPosition(doc.values)];
  }

  linkAt = ({ position }: Node): Entity | undefined => this.#links[position];

  valueAt = ({ position }: Node) =>
    this.#links[position]?.types.includes('Agent') ? undefined : this.#values[position];

  /** The kind of a name that the knowledge base lacks is only a guess. */
  isPlace(node: Node): boolean {
    const link = this.linkAt(node);
    return link?.title !== undefined && link.types.includes('Place');
  }

  /** One word that the knowledge base lacks may as well be a firm. */
  isPerson(node: Node): boolean {
    const link = this.linkAt(node);
    if (!link?.types.includes('Person')) return false;
    return link.title !== undefined || link.to - link.from > 1 || !!childOf(node, 'nmod:desc');
  }

  isName = (node: Node): boolean => this.#written(node) !== undefined;

  /** The last organisation shortly before a position, other than these. */
  organisationBefore(position: number, others: WordRange[]): WordRange | undefined {
    const taken = others.map((other) => this.identityOf(other));
    for (let at = position - 1; at >= Math.max(position - IN_VIEW, 0); at--) {
      const link = this.#links[at];
      if (link?.types.includes('Company') && !taken.includes(this.identityOf(link)))
        return rangeOf(link);
    }
    return undefined;
  }

  /** "Marlow" is the party "Marlow Dairies" of before, even where it was taken for the town. */
  inFull(name: WordRange): WordRange {
    const first = this.doc.words.token(name.from);
    const link = this.#links[name.from];
    if (link?.types.includes('Person')) return name;
    if (name.to - name.from > 1) {
      if (!this.#parties.has(first)) this.#parties.set(first, rangeOf(name));
      return name;
    }
    return link?.title && link.types.includes('Agent') ? name : (this.#parties.get(first) ?? name);
  }

  /** Equal for two mentions of one name. */
  identityOf({ from, to }: WordRange): Referent | number {
    for (let at = from; at < to && this.#links[at]; at++) {
      const referent = referentAt(this.doc.references, at);
      if (referent?.name) return referent;
    }
    return from;
  }

  /** Every name in a role: "Globex, a toy maker, and its rival Hooli". */
  inRole(participant: Node, event: Node, isMeasured = false): WordRange[] {
    const groups = new Map<Node, Node[]>();
    // A second name can hang on any word of the first: "T-Mobile and Sprint", "the Bayer-Monsanto merger".
    const further = participant.children.flatMap((part) => {
      if (!is(part, 'flat', 'compound') || !this.linkAt(part) || !this.linkAt(participant))
        return [];
      if (this.linkAt(part) === this.linkAt(participant)) return childrenOf(part, 'conj');
      return is(participant, 'compound') && this.doc.words.token(part.position + 1) === '-'
        ? [part]
        : [];
    });
    // Not the owner in "Orange and Initech's Hooli".
    const members = allInRole(participant, event)
      .filter((node) => !is(node, 'conj') || !this.#isOwner(node))
      .filter((node) => !isHearer(node, participant))
      .slice(0, MOST_NAMES);
    for (const node of members) {
      let first = node;
      while (first !== participant && !is(first, 'conj') && members.includes(first.head!))
        first = first.head!;
      const key = first !== participant && is(first, 'conj') ? first : participant;
      groups.set(key, [...(groups.get(key) ?? []), node]);
    }
    return [...groups.values(), ...further.map((node) => [node])].flatMap((same) => {
      const written = same.flatMap((node, at) =>
        at > 0 && this.isPlace(node) ? [] : (this.#written(node) ?? []),
      );
      if (written[0]) return written[0];
      return (
        same
          .map((node) => this.#implied(node, event, isMeasured))
          .find((names) => names.length > 0) ?? []
      );
    });
  }

  /** The name that a link is only a piece of: "Globex UK", "Globex Co. GBX", "Globex Mining and Steel Corp". */
  #wholeName(link: Entity): WordRange | undefined {
    const { words } = this.doc;
    const lead = this.#links[link.from - 1];
    const isTail = link.types.includes('Place') || /^[A-Z]{1,5}$/.test(words.token(link.from));
    if (isTail && link.to - link.from === 1 && lead?.types.includes('Company'))
      return rangeOf(lead);
    const isPlain = (at: number): boolean => {
      const word = words.token(at).toLowerCase();
      return !this.#links[at]?.title && !!lookUp(word) && !isLegalForm(word.replaceAll('.', ''));
    };
    for (const at of [link.from - 1, link.to]) {
      const [left, right] = [this.#links[at - 1], this.#links[at + 1]];
      if (!left || !right || words.token(at) !== 'and' || !isPlain(at - 1) || !isPlain(at + 1))
        continue;
      if ([left, right].every(({ types }) => types.includes('Organisation')))
        return { from: left.from, to: right.to };
    }
    return undefined;
  }

  #isOwner(node: Node): boolean {
    const after = this.linkAt(node)?.to ?? node.position + 1;
    return this.doc.syntax[after]?.tag === 'POS';
  }

  /** The tagger takes some names that it has never seen for plain nouns. */
  #looksNamed({ position, upos, lemma }: Node): boolean {
    const { words } = this.doc;
    if (!/\p{Lu}/u.test(words.token(position))) return false;
    return (
      upos === 'PROPN' ||
      (upos === 'NOUN' && (!lookUp(lemma) || /^\p{Ll}/u.test(words.token(position - 1))))
    );
  }

  /** The name that a word is part of, even one that was not found as an entity. */
  #written(node: Node): WordRange | undefined {
    const link = this.linkAt(node);
    if (!link && isLegalForm(node.lemma.replaceAll('.', '')) && !childOf(node, 'compound'))
      return undefined;
    const whole = link && this.#wholeName(link);
    if (whole) return whole;
    if (link)
      return /[\p{Lu}\p{N}]/u.test(this.doc.words.tokens(link.from, link.to).join(''))
        ? rangeOf(link)
        : undefined;
    if (!this.#looksNamed(node) || this.valueAt(node)) return undefined;
    const isPart = (at: number): boolean =>
      node.children.some(
        (child) =>
          child.position === at && this.#looksNamed(child) && is(child, 'compound', 'flat'),
      );
    let [from, to] = [node.position, node.position + 1];
    while (isPart(from - 1)) from = this.#links[from - 1]?.from ?? from - 1;
    while (isPart(to)) to++;
    return { from, to };
  }

  #implied(node: Node, event: Node, isMeasured: boolean): WordRange[] {
    const { part, traded, holding, held, whole, firm, naming } = eventWords();
    const isPart = part.has(node.lemma) || (node.upos === 'NUM' && !this.valueAt(node)?.unit);
    const isWhole =
      isMeasured ||
      childrenOf(node, 'det', 'amod', 'compound').some(({ lemma }) => whole.has(lemma));
    const before = (...labels: string[]) =>
      childrenOf(node, ...labels).filter(
        (each) => each.position < node.position && !this.isPlace(each) && each.upos !== 'ADJ',
      );
    const own = before('compound', 'amod', 'nmod:desc')
      .map((each) => this.#written(each))
      .findLast(Boolean);
    if (own && (firm.has(node.lemma) || (isPart && (isWhole || !holding.has(node.lemma)))))
      return [own];
    const referent = referentAt(this.doc.references, node.position)?.name;
    if (referent) return [referent];
    // "its head of sales, Tom Hale", where the name hangs on "sales".
    const person = childrenOf(node, 'nmod')
      .flatMap((each) => childrenOf(each, 'appos'))
      .find((each) => this.linkAt(each)?.types.includes('Person'));
    if (person && !isPart) return this.inRole(person, event);
    const called = childrenOf(node, 'acl').find(
      ({ lemma, tag }) => naming.has(lemma) && tag === 'VBN',
    );
    const named =
      called &&
      (agentOf(called) ??
        childOf(called, 'xcomp', 'obj') ??
        childrenOf(called, 'obl').find((each) => prepositionOf(each) === 'as'));
    if (named && !isClause(named)) return this.inRole(named, event);
    if (!isPart || (traded.has(node.lemma) && !isWhole)) return [];
    const isHeld = held.has(node.lemma) || (traded.has(node.lemma) && !!childOf(node, 'nmod'));
    const owners = [
      ...[
        ...childrenOf(node, 'nmod'),
        ...(node.head === event
          ? childrenOf(event, 'obl').filter(({ position }) => position > node.position)
          : []),
      ].filter((each) => /^(?:of|in)$/.test(prepositionOf(each) ?? '') && !this.isPlace(each)),
      ...(isHeld ? [] : before('nmod:poss')),
    ];
    return (
      owners
        .map((owner) => this.inRole(owner, event, !holding.has(node.lemma) || isWhole))
        .find((names) => names.length > 0) ?? []
    );
  }
}
