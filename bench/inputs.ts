import { readFileSync } from 'node:fs';
import { readTreebank } from '../eval/conllu.js';
import { tokenise } from '../src/annotate/words/tokenise.js';

export interface Article {
  text: string;
  words: number;
}

let articles: Article[] | undefined;

/** The documents of the treebank or text file that HORNBOOK_BENCH_TEXT names, in turn. */
export function articleFor(round: number): Article {
  if (!articles) {
    const path = process.env.HORNBOOK_BENCH_TEXT;
    const texts = path?.endsWith('.conllu')
      ? readTreebank(path).map(({ text }) => text)
      : [readFileSync(path ?? new URL('../fixtures/article.txt', import.meta.url), 'utf8')];
    articles = texts.map((text) => ({ text, words: tokenise(text).words.length }));
  }
  return articles[round % articles.length]!;
}

export function benchRules(file: string): string {
  return readFileSync(new URL(`rules/${file}`, import.meta.url), 'utf8');
}

/** Rules of the usual kinds about an article's own lemmas, every other one about an absent word. */
export function wordRules(count: number, text: string): string {
  const all = tokenise(text)
    .words.rows()
    .map(({ lemma }) => lemma);
  const lemmas = [...new Set(all.filter((lemma) => /^[a-z]{4,}$/.test(lemma)))];
  const rule = (_: unknown, n: number): string => {
    const word = n % 2 === 0 ? lemmas[(n / 2) % lemmas.length] : `absent${n}`;
    const bodies = [
      `lemma(W, '${word}')`,
      `sequence(lemma(W, '${word}'), or(of, in, to))`,
      `lemma(W, '${word}'), not token(rugby)`,
    ];
    return `rule${n}(W) :- ${bodies[n % 3]}.`;
  };
  return Array.from({ length: count }, rule).join('\n');
}
