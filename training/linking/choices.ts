import type { Article, createJudge } from '../../eval/linking-score.js';
import { readMentions } from '../../src/annotate/entities/find-links.js';
import { weighTogether } from '../../src/annotate/entities/link.js';
import type { Mention, Reading } from '../../src/annotate/entities/mention.js';
import { readWording } from '../../src/annotate/entities/wording.js';
import type { With } from '../../src/document/types.js';
import type { KnowledgeBase } from '../../src/knowledge/base/knowledge-base.js';
import { nameKey } from '../../src/knowledge/base/names.js';
import type { Choice } from '../fit-choices.js';
import type { Wikified } from './gum.js';

type Parsed = With<'syntax' | 'names' | 'values'>;

export interface Labelled {
  doc: Parsed;
  /** The index of a mention's right reading, -1 for none, or nothing if the labels do not say. */
  judge(mention: Mention, readings: Reading[]): number | undefined;
}

export function labelledByFair(
  doc: Parsed,
  { labels, evaluation_span: [first, last] }: Article,
  isSame: ReturnType<typeof createJudge>,
): Labelled {
  const codePoints = (offset: number) => [...doc.text.slice(0, offset)].length;
  const judge: Labelled['judge'] = ({ from, to }, readings) => {
    const [start, end] = [codePoints(doc.words.start(from)), codePoints(doc.words.end(to - 1))];
    if (start < first || end > last) return undefined;
    const here = labels.filter(({ span }) => span[0] === start && span[1] === end);
    return readings.findIndex(({ record }) =>
      here.some((label) => isSame({ start, end, ...record }, label)),
    );
  };
  return { doc, judge };
}

/** GUM links names only, and its titles may be those of redirects. */
export function labelledByGum(doc: Parsed, { titles }: Wikified): Labelled {
  const judge: Labelled['judge'] = ({ from, to }, readings) => {
    const title = titles[`${doc.words.start(from)}-${doc.words.end(to - 1)}`];
    if (title === undefined || /^(?:common|demonym)$/.test(readings[0]!.form)) return undefined;
    const key = nameKey(title);
    const keys = readings.map(({ record }) => nameKey(record.title));
    const exact = keys.indexOf(key);
    const mayRedirect = key && keys.some((each) => each.includes(key) || key.includes(each));
    return exact < 0 && mayRedirect ? undefined : exact;
  };
  return { doc, judge };
}

/** `cells` are those of a line of ntrex-links.tsv. */
export function labelledByName(doc: Parsed, cells: string[]): Labelled {
  const titles = new Map(cells.map((cell) => [cell.split('>')[0], cell.split('>').at(-1)]));
  const { textOf } = readWording(doc);
  const judge: Labelled['judge'] = (mention, readings) => {
    const title = titles.get(textOf(mention));
    const right = readings.findIndex(({ record }) => record.title === title);
    // Teams take the place of their towns and countries in a later step.
    return right < 0 && title !== '' ? undefined : right;
  };
  return { doc, judge };
}

/** The choices that the linker makes in a document, with the features that it sees. */
export function choicesIn({ doc, judge }: Labelled, base: KnowledgeBase): Choice[] {
  const wording = readWording(doc);
  const groups = weighTogether(wording, readMentions(wording, doc.values, base));
  return groups.flatMap(({ mentions, readings, contexts }) => {
    const options = readings.map(({ signs, record }, index) => ({
      ...Object.fromEntries(signs.filter(Boolean).map((sign) => [sign, 1])),
      ...contexts![index],
      prominence: record.prominence,
    }));
    const verdicts = mentions.flatMap((mention) => judge(mention, readings) ?? []);
    // A name counts once in a document, however often it is said.
    return verdicts.map((right) => ({ options, right, count: 1 / verdicts.length }));
  });
}
