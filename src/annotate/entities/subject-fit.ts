import { remember } from '../../data/remember.js';
import {
  addText,
  embed,
  normalise,
  similarity,
  zeroVector,
} from '../../knowledge/embeddings/embed.js';
import type { Mention, Reading } from './mention.js';
import type { Wording } from './wording.js';

/** Words on each side of a mention. */
const WINDOW = 40;
/** What a reading scores beside a text that has nothing to do with it. */
const UNRELATED = 0.12;

const meaningOf = remember(2000, embed);

/** For each reading, how well what it is suits the ordinary words around the mention. */
export function subjectFits({ doc }: Wording, mention: Mention, readings: Reading[]): number[] {
  const around = zeroVector();
  const end = Math.min(doc.words.length, mention.to + WINDOW);
  for (let position = Math.max(0, mention.from - WINDOW); position < end; position++) {
    const { upos } = doc.syntax[position]!;
    const isOutside = position < mention.from || position >= mention.to;
    if (isOutside && (upos === 'NOUN' || upos === 'VERB'))
      addText(around, doc.words.lemma(position), 1);
  }
  normalise(around);
  return readings.map(({ record }) => {
    const classes = record.classes.map((name) => name.replace(/(?<=[a-z])(?=[A-Z])/g, ' '));
    const about = [...classes, ...record.context, record.description ?? ''].join(' ');
    return similarity(around, meaningOf(about)) - UNRELATED;
  });
}
