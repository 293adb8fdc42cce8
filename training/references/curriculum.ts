// Which sets the scorer learns from, and in what order.
import {
  type ChainedPassage,
  GAP_HELD_OUT,
  readGap,
  readLitBank,
  readOntoGum,
  readTne,
} from '../../eval/references/corpora.js';
import { readNews } from '../../eval/references/news.js';
import type { Resolvable } from '../../src/annotate/references/find-references.js';
import type { Form } from '../../src/annotate/references/traits.js';
import type { Weights } from '../../src/annotate/references/weights.js';
import { Learner } from './learner.js';
import { chainLesson, gapLesson, type Lesson, newsLesson } from './lessons.js';

export type Annotate = (text: string) => Promise<Resolvable>;

const EPOCHS = 4;
/** Each epoch reads other texts of the two large sets, so that they do not outweigh the rest. */
const TNE_AN_EPOCH = 500;
const BOOKS_AN_EPOCH = 12;
const TABLE_ROUNDS = 3;
/** The share of the other sets that goes with each round, so that the table does not forget them. */
const REMINDER = 0.07;

function seeded(): () => number {
  let state = 1;
  return () => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return state / 2 ** 32;
  };
}

export async function train(data: string, annotate: Annotate): Promise<Weights> {
  const lessonsOf = async <Passage extends { text: string }>(
    passages: Passage[],
    lessonOf: (passage: Passage, doc: Resolvable) => Lesson,
  ) => {
    const lessons: Lesson[] = [];
    for (const passage of passages) lessons.push(lessonOf(passage, await annotate(passage.text)));
    return lessons;
  };
  const random = seeded();
  const shuffled = (lessons: Lesson[]) =>
    lessons
      .map((lesson) => ({ lesson, key: random() }))
      .sort((a, b) => a.key - b.key)
      .map(({ lesson }) => lesson);

  const news = await readNews(data, 'train');
  const openNews = await lessonsOf(
    news.filter(({ source }) => source !== 'acquisitions'),
    newsLesson,
  );
  const open = [
    ...(await lessonsOf(await readOntoGum(data, 'train'), (one, doc) =>
      chainLesson(one, doc, true),
    )),
    ...(await lessonsOf(readGap(data, 'development').slice(0, -GAP_HELD_OUT), gapLesson)),
    ...openNews,
    ...openNews,
  ];
  const [articles, books] = [readTne(data), await readLitBank(data)];
  const learner = new Learner(random);
  for (let epoch = 0; epoch < EPOCHS; epoch++) {
    // These sets have their own ideas of which nouns are one thing, so only some forms teach.
    const some = (passages: ChainedPassage[], count: number, forms: Form[]) =>
      lessonsOf(passages.slice(epoch * count, (epoch + 1) * count), (one, doc) => ({
        ...chainLesson(one, doc, false),
        teaches: ({ form }) => forms.includes(form),
      }));
    const lessons = [
      ...open,
      ...(await some(articles, TNE_AN_EPOCH, ['pronoun', 'definite'])),
      ...(await some(books, BOOKS_AN_EPOCH, ['pronoun'])),
    ];
    learner.studyAll(shuffled(lessons), 'all', epoch === EPOCHS - 1);
  }

  // Reuters' text is not openly licensed, so only the table learns from it.
  const wire = await lessonsOf(
    news.filter(({ source }) => source === 'acquisitions'),
    newsLesson,
  );
  const rounds = Array.from({ length: TABLE_ROUNDS }, () =>
    shuffled([...wire, ...open.filter(() => random() < REMINDER)]),
  );
  learner.studyAll(rounds.flat(), 'table', true);
  return learner.finished();
}
