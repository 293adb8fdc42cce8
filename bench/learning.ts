/** Learning a rule with cross-validation, against annotating the same cases with the same layers. */
import type * as Hornbook from '../src/index.js';
import { importBuilt } from './built.js';
import { type Figure, summarise } from './figure.js';
import { clockMs, warmRounds } from './timing.js';

const FIRMS =
  'Microsoft Oracle Disney Siemens Toyota Nestlé Boeing Pfizer Sony Unilever Intel'.split(' ');
const DEALS = [
  'A agreed on Monday to buy B',
  'B was acquired by A',
  "Regulators cleared A's takeover of B",
  'A, which makes most of its money abroad, has snapped up B',
];
const OTHERS = ['A did not buy B', 'A sued B', 'A and B reported higher sales'];
const ENDINGS = [
  'after months of talks, according to two people who know of the matter',
  'in a move that surprised investors in London and New York',
  'as the market for its older products went on shrinking',
];
/** Reaches every layer that learning reads. */
const ANNOTATING = 'r :- event(E, buy), is_a(E, act), noun_phrase(_, _), entity(_, _).';

/** One label in ten is wrong, so that the search does not end with the first clause. */
function casesOf(count: number): Hornbook.LearnRequest['cases'] {
  const forms = [...DEALS, ...OTHERS];
  return Array.from({ length: count }, (_, at) => {
    const [Buyer, Target] = [at, at + 1 + (at % 10)].map((n) => FIRMS[n % FIRMS.length]) as [
      string,
      string,
    ];
    const form = forms[at % forms.length]!;
    const text = `${form.replace(/\bA\b/, Buyer).replace(/\bB\b/, Target)} in ${1000 + at} ${ENDINGS[at % 3]}.`;
    const isDeal = DEALS.includes(form) !== (at % 10 === 9);
    return { text, expect: { deal: isDeal ? [{ Buyer, Target }] : [] } };
  });
}

export async function run(data: string): Promise<Figure[]> {
  const { createAnalyzer } = await importBuilt<typeof Hornbook>('index.js');
  const analyzer = await createAnalyzer({ workers: 1, data });
  const figures: Figure[] = [];
  for (const [count, rounds, atMost] of [
    [50, 5, 5],
    [1000, 1, 30],
  ] as const) {
    const cases = casesOf(count);
    const ratios = await warmRounds(rounds, async () => {
      const annotating = await clockMs(async () => {
        for (const { text } of cases)
          await analyzer.analyze({ text, rules: ANNOTATING, language: 'eng' });
      });
      const learning = await clockMs(async () => {
        const { response } = await analyzer.learn({ rule: 'deal', cases, timeLimit: 3600 });
        if (!response.validation?.right) throw new Error('Nothing was learned.');
      });
      return learning / annotating;
    });
    const measure = `learning from ${count} cases, against annotating them`;
    figures.push({ measure, ...summarise(ratios), unit: 'times', atMost });
  }
  await analyzer.close();
  return figures;
}
