import type { Tokenised, Value, WordRange } from '../../document/types.js';
import { normalise } from '../words/normalise.js';
import { type Cue, cues, spellings } from './vocabulary.js';

/** A value that was read at some place, and the index after its last word. */
export type Found = Omit<Value, 'from'>;

/** One sentence's words, safe to read past either end. */
export class Sentence {
  readonly length: number;
  readonly #tokens: string[];
  readonly #forms: string[];

  constructor(
    private readonly doc: Tokenised,
    private readonly range: WordRange,
  ) {
    this.#tokens = doc.words.tokens(range.from, range.to);
    const usual = spellings();
    this.#forms = this.#tokens.map((token) => {
      const form = normalise(token);
      return usual.get(form) ?? form;
    });
    this.length = this.#tokens.length;
  }

  /** In normalised spelling; empty past the ends. */
  form(at: number): string {
    return (at >= 0 && this.#forms[at]) || '';
  }

  token(at: number): string {
    return (at >= 0 && this.#tokens[at]) || '';
  }

  /** Whether no space stands before the word. */
  joined(at: number): boolean {
    return at > 0 && at < this.length && this.doc.words.isJoined(this.range.from + at);
  }

  isCapitalised(at: number): boolean {
    return this.token(at)[0] !== this.form(at)[0];
  }

  is(at: number, cue: Cue): boolean {
    return cues()[cue].has(this.form(at));
  }

  /** Whether such a word stands from `from` up to `to`. */
  has(cue: Cue, from = 0, to = this.length): boolean {
    const words = cues()[cue];
    return this.#forms.slice(Math.max(0, from), to).some((form) => words.has(form));
  }

  /** The index after those of the words that stand in turn from `at`. */
  past(at: number, ...words: string[]): number {
    let to = at;
    for (const word of words) if (this.form(to) === word) to++;
    return to;
  }

  /** The index after a hyphen that joins two words, as in "15-year"; otherwise `at`. */
  pastHyphen(at: number): number {
    return this.form(at) === '-' && this.joined(at) && this.joined(at + 1) ? at + 1 : at;
  }

  /** Tries a sticky pattern on the text from this word on. It must end where a word does. */
  match(pattern: RegExp, at: number): { to: number; parts: RegExpExecArray } | undefined {
    if (at >= this.length) return undefined;
    const { text, words } = this.doc;
    const { from } = this.range;
    pattern.lastIndex = words.start(from + at);
    const parts = pattern.exec(text);
    if (!parts) return undefined;
    let last = at;
    while (last + 1 < this.length && words.end(from + last) < pattern.lastIndex) last++;
    return words.end(from + last) === pattern.lastIndex ? { to: last + 1, parts } : undefined;
  }

  /** The same sentence with one word read as another. */
  withForm(at: number, form: string): Sentence {
    const changed = new Sentence(this.doc, this.range);
    changed.#forms[at] = form;
    return changed;
  }
}
