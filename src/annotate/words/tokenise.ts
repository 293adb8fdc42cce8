import type { Tokenised } from '../../document/types.js';
import { StringTable, Words } from '../../document/words.js';
import { lemmaAt } from './lemmas.js';
import { type Lexeme, lexemeOf } from './lexeme.js';
import { scan } from './scan.js';
import { findSentences } from './sentences.js';

/**
 * Cuts a text into words and sentences, with lemmas, stems and exact offsets.
 * @example tokenise("She didn't go.").words.tokens() // She, did, n't, go, .
 */
export function tokenise(text: string): Tokenised {
  const bounds = scan(text);
  const count = bounds.length / 2;
  // One buffer, since making five costs more than cutting a short phrase does.
  const all = new Uint32Array(count * 5);
  const column = (index: number): Uint32Array => all.subarray(index * count, (index + 1) * count);
  const [starts, ends, tokens, lemmas, stems] = [
    column(0),
    column(1),
    column(2),
    column(3),
    column(4),
  ];
  const table = new StringTable();
  const seen: { lexeme: Lexeme; stem: number }[] = [];
  const lexemes: Lexeme[] = [];
  for (let at = 0; at < count; at++) {
    starts[at] = bounds[2 * at]!;
    ends[at] = bounds[2 * at + 1]!;
    const token = text.slice(starts[at], ends[at]);
    const number = table.numberOf(token);
    if (!seen[number]) {
      const lexeme = lexemeOf(token);
      seen[number] = { lexeme, stem: table.numberOf(lexeme.stem) };
    }
    tokens[at] = number;
    stems[at] = seen[number].stem;
    lexemes.push(seen[number].lexeme);
  }
  const sentences = findSentences({ text, bounds, lexemes });
  for (const sentence of sentences) {
    for (let at = sentence.from; at < sentence.to; at++)
      lemmas[at] = table.numberOf(lemmaAt(lexemes, at, sentence));
  }
  const words = new Words({ strings: table.strings, starts, ends, tokens, lemmas, stems });
  return { text, words, sentences };
}
