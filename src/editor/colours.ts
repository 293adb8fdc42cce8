import type { Token } from '../prolog/syntax/lexer.js';
import { isMark, opensCall } from './caret.js';

export type Colour =
  'comment' | 'head' | 'keyword' | 'predicate' | 'variable' | 'literal' | 'punctuation';

/** What each token is to a reader. */
export function coloursOf(tokens: Token[]): Colour[] {
  let [isHead, depth] = [true, 0];
  return tokens.map((token, index): Colour => {
    const { type, text } = token;
    if (type === 'comment' || (type === 'invalid' && text.startsWith('/*'))) return 'comment';
    const startsClause = isHead;
    isHead = type === 'fullStop';
    if (isMark(token, '([{')) depth++;
    else if (isMark(token, ')]}') || isHead) depth = isHead ? 0 : Math.max(0, depth - 1);
    if (type === 'punctuation' || type === 'variable') return type;
    if (type === 'fullStop') return 'keyword';
    if (type !== 'name') return 'literal';
    if (text === 'not' || !/^\p{L}/u.test(text)) return 'keyword';
    if (startsClause) return 'head';
    return depth === 0 || opensCall(tokens, index) ? 'predicate' : 'literal';
  });
}

/** How many brackets are open at an offset, and one more inside a clause. */
export function depthAt(tokens: Token[], offset: number): number {
  let depth = 0;
  for (const token of tokens) {
    if (token.at >= offset) break;
    if (token.type === 'fullStop') depth = 0;
    else if (token.type !== 'comment')
      depth = Math.max(
        1,
        Math.max(1, depth) + Number(isMark(token, '([{')) - Number(isMark(token, ')]}')),
      );
  }
  return depth;
}
