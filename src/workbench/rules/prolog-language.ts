import {
  defineLanguageFacet,
  indentService,
  Language,
  languageDataProp,
} from '@codemirror/language';
import type { EditorState, Text } from '@codemirror/state';
import {
  type Input,
  NodeProp,
  NodeSet,
  NodeType,
  Parser,
  type PartialParse,
  Tree,
} from '@lezer/common';
import { styleTags, tagHighlighter, tags } from '@lezer/highlight';
import type { Scanned } from '../../editor/caret.js';
import { coloursOf, depthAt } from '../../editor/colours.js';
import { tokenise } from '../../prolog/syntax/lexer.js';

const TAGS = {
  comment: tags.comment,
  head: tags.heading,
  keyword: tags.keyword,
  predicate: tags.propertyName,
  variable: tags.variableName,
  literal: tags.string,
};
const BRACKETS = [...'()[]{}'];
const NAMES = ['rules', 'punctuation', ...Object.keys(TAGS), ...BRACKETS];

const data = defineLanguageFacet({ commentTokens: { line: '%' } });

const nodeSet = new NodeSet(
  NAMES.map((name, id) => NodeType.define({ id, name, top: id === 0 })),
).extend(
  styleTags(TAGS),
  languageDataProp.add({ rules: data }),
  NodeProp.closedBy.add({ '(': [')'], '[': [']'], '{': ['}'] }),
  NodeProp.openedBy.add({ ')': ['('], ']': ['['], '}': ['{'] }),
);

/** Hands CodeMirror the compiler's own tokens. */
class TokenParser extends Parser {
  createParse(input: Input): PartialParse {
    const advance = (): Tree => {
      const tokens = tokenise(input.read(0, input.length));
      const buffer = coloursOf(tokens).flatMap((colour, index) => {
        const { text, at, end } = tokens[index]!;
        const name = colour === 'punctuation' && BRACKETS.includes(text) ? text : colour;
        return [NAMES.indexOf(name), at, end, 4];
      });
      return Tree.build({ buffer, nodeSet, topID: 0, length: input.length });
    };
    return { advance, parsedPos: input.length, stoppedAt: null, stopAt: () => {} };
  }
}

const scans = new WeakMap<Text, Scanned>();

export function scannedOf({ doc }: EditorState): Scanned {
  if (!scans.has(doc)) scans.set(doc, { text: doc.toString(), tokens: tokenise(doc.toString()) });
  return scans.get(doc)!;
}

const indentation = indentService.of(
  ({ state, unit }, at) => unit * depthAt(scannedOf(state).tokens, at),
);

export const prolog = new Language(data, new TokenParser(), [indentation], 'prolog');

export const prologClasses = tagHighlighter(
  Object.entries(TAGS).map(([name, tag]) => ({ tag, class: `code-${name}` })),
);
