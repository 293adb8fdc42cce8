/** Hornbook and spaCy take turns on the same documents, by the clock. */
import { spawn } from 'node:child_process';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';
import { Tally } from '../eval/measure.js';
import type * as Predict from '../src/annotate/model/predict.js';
import type * as Tokenise from '../src/annotate/words/tokenise.js';
import type { RuleOutput } from '../src/prolog/solve/output.js';
import { importBuilt, startAnalyzer } from './built.js';
import { type Figure, summarise } from './figure.js';
import { articleFor, benchRules } from './inputs.js';
import { clockMs, warmRounds } from './timing.js';

const ROUNDS = 30;

/** Two parsers disagree on some trees, so fewer of those matches can be the same. */
const JOBS = [
  { job: 'words', title: 'word-level rules', atLeast: 3, agreement: 90 },
  { job: 'tree', title: 'rules over tags, tree and names', atLeast: 3, agreement: 70 },
  { job: 'annotate', title: 'tags, tree and names alone', atLeast: 2, agreement: undefined },
];

export async function run(): Promise<Figure[]> {
  const python = process.env.HORNBOOK_BENCH_PYTHON;
  if (!python) {
    console.warn('  Left out: HORNBOOK_BENCH_PYTHON names no Python. See docs/speed.md.');
    return [];
  }
  const { predict } = await importBuilt<typeof Predict>('annotate/model/predict.js');
  const { tokenise } = await importBuilt<typeof Tokenise>('annotate/words/tokenise.js');
  const hornbook = await startAnalyzer();
  const spacy = startSpacy(python);
  const figures: Figure[] = [];
  try {
    for (const { job, title, atLeast, agreement } of JOBS) {
      const rules = agreement && benchRules(`${job}.pl`);
      const tally = new Tally();
      const rounds = await warmRounds(ROUNDS, async (round) => {
        const { text, words } = articleFor(round);
        let output: RuleOutput | undefined;
        const ours = await clockMs(async () => {
          if (rules) output = await hornbook.ask({ text, rules });
          else await predict(tokenise(text));
        });
        const { ms: theirs, matches } = await spacy.ask(job, text);
        if (output) tally.add(matches, matchesOf(output));
        return { words, ours, theirs };
      });
      const speed = (side: 'ours' | 'theirs') =>
        summarise(rounds.map((round) => (1000 * round.words) / round[side]));
      const ratio = summarise(rounds.map(({ ours, theirs }) => theirs / ours));
      figures.push(
        { measure: title, ...speed('ours'), unit: 'words/s' },
        { measure: '  spaCy', ...speed('theirs'), unit: 'words/s' },
        { measure: '  against spaCy', ...ratio, unit: 'times as fast', atLeast },
      );
      if (agreement)
        figures.push({
          measure: '  same matches',
          value: tally.f1,
          unit: 'F1',
          atLeast: agreement,
        });
    }
  } finally {
    spacy.stop();
    await hornbook.close();
  }
  return figures;
}

/** Each match as its rule's name, its first offset and its last. */
function matchesOf({ rules }: RuleOutput): string[] {
  return Object.entries(rules).flatMap(([name, { matches }]) =>
    matches.map((match) => {
      const offsets = Object.values(match)
        .flat()
        .flatMap((value) => ('start' in value ? [value.start!, value.end!] : []));
      return `${name} ${Math.min(...offsets)} ${Math.max(...offsets)}`;
    }),
  );
}

function startSpacy(python: string) {
  const child = spawn(python, [fileURLToPath(new URL('spacy_peer.py', import.meta.url))], {
    env: { ...process.env, OMP_NUM_THREADS: '1', OPENBLAS_NUM_THREADS: '1' },
    stdio: ['pipe', 'pipe', 'inherit'],
  });
  // Either failure also ends the answers, and is reported there.
  child.on('error', () => {});
  child.stdin.on('error', () => {});
  const answers = createInterface({ input: child.stdout })[Symbol.asyncIterator]();
  return {
    async ask(job: string, text: string): Promise<{ ms: number; matches: string[] }> {
      child.stdin.write(`${JSON.stringify([job, text])}\n`);
      const answer = await answers.next();
      if (answer.done)
        throw new Error(`${python} could not run spaCy. Check HORNBOOK_BENCH_PYTHON.`);
      return JSON.parse(answer.value);
    },
    stop: () => child.stdin.end(),
  };
}
