import { findScopes } from '../annotate/scopes.js';
import { positionsIn } from '../document/ranges.js';
import { type Section, sectionsOf } from '../document/sections.js';
import type { Entity, Scopes, With, WordRange } from '../document/types.js';
import { findStructure } from '../input/structure/find-structure.js';
import { addTo } from '../prolog/facts/lookup.js';
import type { Offsets } from './table.js';

/** All that a learned clause can ask about. */
export const LEARNED_LAYERS = ['entities', 'events', 'kinds', 'nounPhrases'] as const;

export type ExampleDocument = With<(typeof LEARNED_LAYERS)[number] | 'syntax' | 'references'>;

/** A case's document, with the indexes that describing it needs. */
export class Example {
  readonly children: number[][];
  readonly sentenceAt: number[];
  readonly entitiesAt = new Map<number, Entity[]>();
  #scopes: Scopes | undefined;

  constructor(readonly document: ExampleDocument) {
    const { syntax, sentences, entities } = document;
    this.children = syntax.map(() => []);
    for (const [at, { head }] of syntax.entries()) this.children[head]?.push(at);
    this.sentenceAt = sentences.flatMap((range, number) => positionsIn(range).fill(number));
    for (const entity of entities)
      for (const at of positionsIn(entity)) addTo(this.entitiesAt, at, entity);
  }

  get scopes(): Scopes {
    let sections: Section[] | undefined;
    this.#scopes ??= findScopes(this.document, [], () => {
      sections ??= sectionsOf(this.document.words, findStructure(this.document));
      return sections;
    });
    return this.#scopes;
  }

  /** As `head/2` has it. */
  headOf(range: WordRange): number {
    const { syntax } = this.document;
    const depthOf = (at: number): number => (at < 0 ? 0 : 1 + depthOf(syntax[at]!.head));
    const rank = (at: number): number => depthOf(at) + (syntax[at]!.dep === 'punct' ? 1000 : 0);
    return positionsIn(range).reduce((best, at) => (rank(at) < rank(best) ? at : best));
  }

  offsetsOf({ from, to }: WordRange): Offsets {
    const { words } = this.document;
    return [words.start(from), words.end(to - 1)];
  }

  textOf(range: WordRange): string {
    return this.document.text.slice(...this.offsetsOf(range));
  }

  /** The words between two offsets of the text. */
  rangeOf([start, end]: Offsets): WordRange {
    const { starts, ends } = this.document.words.columns;
    return { from: starts.indexOf(start), to: ends.indexOf(end) + 1 };
  }
}
