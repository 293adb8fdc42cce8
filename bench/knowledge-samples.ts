import { readCoreList } from '../scripts/default-base/core-list.js';
import { kindOf, withAncestors } from '../src/knowledge/base/classes.js';
import { withoutBrackets } from '../src/knowledge/base/names.js';

const SYLLABLES = 'ba ce di fo gu ha je ki lo mu na pe qui ro su ta ve wi xo zu'.split(' ');
const CLASSES = ['SoccerPlayer', 'Company', 'Town', 'Film'];
const ROWS_PER_CHUNK = 500;

const STORY = `{Company} said on Monday that it would buy {Company} for $2.4 billion, its largest deal
since it left {Place} nine years ago. Shares in the smaller company rose by a fifth in early trading,
while those of its rival {Company} fell. "We have been talking for months, and the price is fair,"
{Person} told reporters in {Place}. The offer still needs the approval of regulators, who blocked a
similar merger last spring. {Person}, who has long opposed the plan, wrote to {Organisation} to warn
that thousands of jobs could be lost at factories in {Place} and {Place}. Analysts expect a decision
before the end of the year. A spokeswoman for {Organisation} declined to comment, and {Person} could
not be reached. The two firms together employ about 40,000 people, most of them in {Place}.`;

/** A made-up word for each number, scattered through the alphabet. */
function madeUpWord(number: number): string {
  let word = '';
  for (
    let rest = Math.imul(number + 1, 0x9e3779b1) >>> 0;
    rest > 0;
    rest = Math.floor(rest / SYLLABLES.length)
  ) {
    word += SYLLABLES[rest % SYLLABLES.length];
  }
  return word[0]!.toUpperCase() + word.slice(1);
}

/** Its last word is shared with many others, as surnames are. */
export const madeUpTitle = (number: number) => `${madeUpWord(number)} ${madeUpWord(number % 5003)}`;

/** JSON lines for so many made-up entities. */
export async function* madeUpEntities(count: number): AsyncIterable<Uint8Array> {
  for (let from = 0; from < count; from += ROWS_PER_CHUNK) {
    const rows = Array.from({ length: ROWS_PER_CHUNK }, (_, index) => {
      const number = from + index;
      return JSON.stringify({
        title: madeUpTitle(number),
        aliases: [madeUpWord(number)],
        types: [CLASSES[number % CLASSES.length]],
        prominence: 1 + (number % 7),
        context: [madeUpTitle(number % 200)],
      });
    });
    yield Buffer.from(`${rows.join('\n')}\n`);
  }
}

/** News stories of three paragraphs, each with other names from the core list. */
export function newsStories(count: number): string[] {
  const names = new Map<string, string[]>();
  for (const { title, classes } of readCoreList()) {
    const kind = kindOf(withAncestors(classes));
    if (!names.has(kind)) names.set(kind, []);
    names.get(kind)!.push(withoutBrackets(title));
  }
  let drawn = 0;
  const paragraph = () =>
    STORY.replaceAll('\n', ' ').replace(/\{(\w+)\}/g, (_, kind: string) => {
      const choices = names.get(kind)!;
      return choices[(++drawn * 7919) % choices.length]!;
    });
  return Array.from({ length: count }, () => [paragraph(), paragraph(), paragraph()].join('\n\n'));
}
