/** `hornbook analyze` on a corpus, by the clock from its start to its exit. */
import { execFile, spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { type Figure, summarise } from './figure.js';
import { articleFor } from './inputs.js';
import { clockMs } from './timing.js';

/** Enough that starting, which a second core does not shorten, is a twentieth of a run. */
const ARTICLES = 1000;
const ROUNDS = 3;
const ROWS = 20_000;

const pathOf = (name: string): string => fileURLToPath(new URL(name, import.meta.url));
/** Workers inherit this, and are told apart by their channel to the command. */
const PRINT_PEAK_MEMORY =
  'data:text/javascript,process.send||process.on("exit",()=>console.log(process.resourceUsage().maxRSS))';

/** Without `taskset`, a run with one worker has a second core for its reading and writing. */
const canPin = spawnSync('taskset', ['-c', '0,1', 'true']).status === 0;

/** Gives the peak memory of the process that reads and writes. */
async function analyze(
  cores: number,
  corpus: string,
  rules: string,
  output: string,
): Promise<number> {
  const [command, ...args] = [
    ...(canPin ? ['taskset', '-c', `0-${cores - 1}`] : []),
    ...[process.execPath, '--import', PRINT_PEAK_MEMORY, pathOf('../dist/cli/main.js')],
    ...['analyze', corpus, '--rules', pathOf(rules), '--output', output, '--quiet'],
    ...['--workers', `${cores}`, '--time-limit-ms', '60000'],
  ];
  return Number((await promisify(execFile)(command!, args)).stdout);
}

export async function run(folder: string): Promise<Figure[]> {
  if (availableParallelism() < 2) throw new Error('This suite needs two cores.');
  const corpusOf = (count: number, textOf: (index: number) => string): string => {
    const file = join(folder, `${count}.jsonl`);
    const lines = Array.from({ length: count }, (_, id) =>
      JSON.stringify({ id, text: textOf(id) }),
    );
    writeFileSync(file, lines.join('\n'));
    return file;
  };
  const outputOf = (cores: number): string => join(folder, `${cores}.csv`);
  let words = 0;
  const articles = corpusOf(ARTICLES, (index) => {
    words += articleFor(index).words;
    return articleFor(index).text;
  });
  const timeOn = (cores: number): Promise<number> =>
    clockMs(() => analyze(cores, articles, '../rules/acquisitions.pl', outputOf(cores)));
  const rounds: { one: number; two: number }[] = [];
  while (rounds.length < ROUNDS) rounds.push({ one: await timeOn(1), two: await timeOn(2) });
  if (!readFileSync(outputOf(1)).equals(readFileSync(outputOf(2))))
    throw new Error('Two cores gave other results than one.');

  const sentences = articleFor(0)
    .text.split(/(?<=\.)\s+/)
    .filter(({ length }) => length > 60);
  const memoryFor = (count: number): Promise<number> => {
    const rows = corpusOf(count, (index) => sentences[index % sentences.length]!);
    return analyze(2, rows, 'rules/words.pl', outputOf(2));
  };
  const memory = (await memoryFor(10 * ROWS)) / (await memoryFor(ROWS));
  return [
    {
      measure: `the acquisition pack on ${ARTICLES} articles, two cores`,
      ...summarise(rounds.map(({ two }) => (1000 * words) / two)),
      unit: 'words/s',
    },
    {
      measure: canPin ? 'two cores against one' : 'two workers against one',
      ...summarise(rounds.map(({ one, two }) => one / two)),
      unit: 'times as fast',
      atLeast: 1.7,
    },
    {
      measure: `ten times the documents, from ${ROWS.toLocaleString('en')}`,
      value: memory,
      unit: "times the command's peak memory",
      atMost: 1.5,
    },
  ];
}
