import type { Tokenised, Word } from '../../document/types.js';
import { lemmaAt } from './lemmas.js';
import { type Lexeme, lexemeOf } from './lexeme.js';
import { scan } from './scan.js';
import { findSentences } from './sentences.js';

/**
 * Cuts a text into words and sentences, with lemmas, stems and exact offsets.
 * @example tokenise("She didn't go.").words.map((word) => word.lemma) // she, do, not, go, .
 */
export function tokenise(text: string): Tokenised {
  const bounds = scan(text);
  const words: Word[] = [];
  const lexemes: Lexeme[] = [];
  for (let i = 0; i < bounds.length; i += 2) {
    const start = bounds[i]!;
    const end = bounds[i + 1]!;
    const token = text.slice(start, end);
    const lexeme = lexemeOf(token);
    lexemes.push(lexeme);
    words.push({ start, end, token, lemma: '', stem: lexeme.stem });
  }
  const sentences = findSentences({ text, bounds, lexemes });
  for (const sentence of sentences) {
    for (let at = sentence.from; at < sentence.to; at++) {
      words[at]!.lemma = lemmaAt(lexemes, at, sentence);
    }
  }
  return { text, words, sentences };
}
