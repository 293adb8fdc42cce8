import { type Block, blocksOf, countWhile, type TextRange } from './blocks.js';
import type { WordRange } from './types.js';
import type { Words } from './words.js';

/** The words that a range of the text touches, if it touches any. */
export function wordsIn(words: Words, { start, end }: TextRange): WordRange | undefined {
  const from = countWhile(words.length, (at) => words.end(at) <= start);
  const to = countWhile(words.length, (at) => words.start(at) < end);
  return from < to && start < end ? { from, to } : undefined;
}

/** A heading and the words under it, which may be none. */
export interface Section extends WordRange {
  heading: WordRange;
  level: number;
  parent: Section | undefined;
}

/** What parts a heading from its text, and what marks the next one. */
const [AFTER_HEADING, BEFORE_HEADING] = [/^(?:[.:,*_#–—=-]+)$/, /^[#*_]+$/];

/** In order. Each runs up to the next heading of its level or above. */
export function sectionsOf(words: Words, blocks: Block[]): Section[] {
  const sections: Section[] = [];
  let open: Section | undefined;
  for (const { level, ...range } of blocksOf(blocks, 'heading')) {
    const heading = wordsIn(words, range);
    if (!heading) continue;
    let [first, from] = [heading.from, heading.to];
    while (first > 0 && BEFORE_HEADING.test(words.token(first - 1)) && isClose(words, first))
      first--;
    while (from < words.length && isTrailing(words, from)) from++;
    for (; open && open.level >= level; open = open.parent) open.to = Math.max(open.from, first);
    open = { heading, level, parent: open, from, to: words.length };
    sections.push(open);
  }
  return sections;
}

function isClose(words: Words, at: number): boolean {
  return words.start(at) - words.end(at - 1) <= 1;
}

/** A stop or colon that clings to the heading, or the line that is ruled under it. */
function isTrailing(words: Words, at: number): boolean {
  const token = words.token(at);
  return (
    AFTER_HEADING.test(token) &&
    (words.start(at) === words.end(at - 1) || /^(?:[=-]{3,}|:)$/.test(token))
  );
}

/** The sections that hold a word, the innermost first. A heading is not in its own. */
export function sectionsAround(sections: Section[], position: number): Section[] {
  const around: Section[] = [];
  const last = countWhile(sections.length, (at) => sections[at]!.heading.from <= position) - 1;
  for (let section = sections[last]; section; section = section.parent)
    if (section.from <= position && position < section.to) around.push(section);
  return around;
}
