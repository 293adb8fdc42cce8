/** The whole way through, by the clock: the library call, one worker process, and back. */
import { readFileSync } from 'node:fs';
import model from 'wink-eng-lite-web-model';
import winkNLP from 'wink-nlp';
import { tokenise } from '../src/annotate/words/tokenise.js';
import type * as Hornbook from '../src/index.js';
import { median } from './timing.js';

const WARM_UP = 30;
const ROUNDS = 40;

const WORD_RULES = `
  said(Who) :- sequence(token(Who, _), lemma(say)).
  amount(Amount) :- sequence(capture(Amount, [regex('[0-9.,]+'), or(million, billion, percent)])).
  company_sentence(S) :- lemma(W, company), sentence_overlap(S, W).
  prepositions(N) :- count(or(lemma(of), lemma(in)), N).
  business :- or(stem(invest), lemma(market)), not lemma(rugby).`;

/** Rules of the usual kinds about the article's own lemmas, every other one about an absent word. */
function manyRules(count: number, lemmas: string[]): string {
  const rule = (_: unknown, n: number): string => {
    const word = n % 2 === 0 ? lemmas[(n / 2) % lemmas.length] : `absent${n}`;
    const bodies = [
      `lemma(W, '${word}')`,
      `sequence(lemma(W, '${word}'), or(of, in, to))`,
      `lemma(W, '${word}'), not token(rugby)`,
    ];
    return `rule${n}(W) :- ${bodies[n % 3]}.`;
  };
  return Array.from({ length: count }, rule).join('\n');
}

function phraseRule(count: number): string {
  const phrases = Array.from({ length: count - 1 }, (_, n) => `'item ${n}'`);
  return `found(S) :- mention(S, ['the company', ${phrases}]).`;
}

/** The median milliseconds of each piece of work, taken in turns. */
async function time<Name extends string>(
  works: Record<Name, () => unknown>,
  rounds = ROUNDS,
): Promise<Record<Name, number>> {
  const entries = Object.entries<() => unknown>(works).map(([name, work]) => ({
    name,
    work,
    times: [] as number[],
  }));
  for (let round = -Math.min(WARM_UP, rounds); round < rounds; round++) {
    for (const { work, times } of entries) {
      const started = performance.now();
      await work();
      if (round >= 0) times.push(performance.now() - started);
    }
  }
  return Object.fromEntries(entries.map(({ name, times }) => [name, median(times)])) as Record<
    Name,
    number
  >;
}

export async function run() {
  const { createAnalyzer }: typeof Hornbook = await import(
    new URL('../dist/index.js', import.meta.url).href
  );
  const article = readFileSync(new URL('../fixtures/article.txt', import.meta.url), 'utf8');
  const { words } = tokenise(article);
  const lemmas = [
    ...new Set(words.map(({ lemma }) => lemma).filter((lemma) => /^[a-z]{4,}$/.test(lemma))),
  ];
  const wink = winkNLP(model, ['sbd', 'pos']);

  const starting = performance.now();
  const analyzer = await createAnalyzer({ workers: 1 });
  const asking =
    (rules: string, text = article, engine: 'swi' | 'tau' = 'swi') =>
    async (): Promise<void> => {
      const { ok, error, response } = await analyzer.analyze({ text, rules, engine });
      if (!ok || response.customAnnotationOutput!.matched.length === 0)
        throw new Error(error ?? 'No rule matched.');
    };
  await asking(WORD_RULES)();
  const firstAnswer = performance.now() - starting;

  const short = await time({
    wink: () => wink.readDoc(article),
    article: asking(WORD_RULES),
    tenTimes: asking(WORD_RULES, Array(10).fill(article).join('\n\n')),
  });
  const rules = await time({
    one: asking(manyRules(1, lemmas)),
    thousand: asking(manyRules(1000, lemmas)),
  });
  const phrases = await time({ ten: asking(phraseRule(10)), many: asking(phraseRule(100_000)) }, 5);
  const engines = await time(
    { swi: asking(WORD_RULES), tau: asking(WORD_RULES, article, 'tau') },
    5,
  );
  await analyzer.close();

  const perSecond = (ms: number): number => (1000 * words.length) / ms;
  return [
    {
      measure: `five word-level rules on ${words.length} words`,
      value: perSecond(short.article),
      unit: 'words/s',
    },
    { measure: 'bare wink-nlp on the same text', value: perSecond(short.wink), unit: 'words/s' },
    {
      measure: 'the pipeline against bare wink-nlp',
      value: short.wink / short.article,
      unit: 'times as fast',
      atLeast: 0.25,
    },
    {
      measure: 'ten times the text',
      value: short.tenTimes / short.article,
      unit: 'times the time',
      atMost: 12,
    },
    { measure: 'one rule', value: rules.one, unit: 'ms' },
    {
      measure: '1,000 rules against one',
      value: rules.thousand / rules.one,
      unit: 'times the time',
      atMost: 20,
    },
    {
      measure: '100,000 phrases against 10, sending their 1.3 MB included',
      value: phrases.many / phrases.ten,
      unit: 'times the time',
    },
    {
      measure: 'the tau engine against the default',
      value: engines.tau / engines.swi,
      unit: 'times the time',
    },
    { measure: 'from start to the first answer', value: firstAnswer, unit: 'ms' },
  ];
}
