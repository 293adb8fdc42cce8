import { wordLists } from '../../data/rows.js';

export const {
  /** What a reader never sees as text. */
  unseen: UNSEEN,
  /** What starts a paragraph. */
  block: BLOCKS,
  /** What stands apart from its neighbours on a line. */
  spaced: SPACED,
  /** What stands in or beside an article without being part of its text. */
  aside: ASIDES,
} = wordLists<'unseen' | 'block' | 'spaced' | 'aside'>('html-elements.txt')();
