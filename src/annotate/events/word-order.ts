// The parser loses its way in long runs of nouns, as in "its takeover of chat app maker Globex". Word order does not.
import { lemmaClasses, type Node } from '../tree/tree.js';

const IN_PHRASE = /^(?:DT|PRP\$|JJ.?|NN.*|CD|HYPH|POS|VBN|VBG|\$)$/;
const BEFORE_NOUN = /^(?:JJ.?|NN.*|CD|HYPH|VB[DN]|RB|\$|SYM)$/;
const LONGEST = 10;

/** The word so many places on, within a sentence. */
const beside = (node: Node, sentence: Node[], step: number): Node | undefined =>
  sentence[node.position - sentence[0]!.position + step];

/** The last word of the noun phrase that directly follows a word. */
export function phraseEndAfter(start: Node, sentence: Node[]): Node | undefined {
  let last: Node | undefined;
  for (let step = 1; step <= LONGEST; step++) {
    const node = beside(start, sentence, step);
    if (!node || !IN_PHRASE.test(node.tag) || lemmaClasses().time.has(node.lemma)) break;
    if (last && /^(?:DT|PRP\$)$/.test(node.tag)) break;
    if (node.tag.startsWith('NN')) last = node;
    else if (
      last?.tag.startsWith('NNP') &&
      last.position === node.position - 1 &&
      /^(?:VB|JJ|CD)/.test(node.tag)
    )
      break;
  }
  return last;
}

/** "Initech" in "Initech's planned $2 billion takeover". */
export function ownerBefore(noun: Node, sentence: Node[]): Node | undefined {
  for (let step = -1; step >= -LONGEST; step--) {
    const tag = beside(noun, sentence, step)?.tag ?? '';
    if (tag === 'POS') return beside(noun, sentence, step - 1);
    if (!BEFORE_NOUN.test(tag)) break;
  }
  return undefined;
}

export const wordAfter = (node: Node, sentence: Node[]): Node | undefined =>
  beside(node, sentence, 1);
