import { Argument, Command } from 'commander';

const SUITES = ['pipeline', 'words', 'model', 'knowledge', 'dictionary', 'corpus'];

interface Figure {
  measure: string;
  value: number;
  unit: string;
  atLeast?: number;
  atMost?: number;
}

function meetsTarget({ value, atLeast = -Infinity, atMost = Infinity }: Figure): boolean {
  return value >= atLeast && value <= atMost;
}

function describe(figure: Figure): string {
  const { measure, value, unit, atLeast, atMost } = figure;
  const shown = value.toLocaleString('en-US', { maximumSignificantDigits: 3 });
  const target =
    atLeast !== undefined ? `at least ${atLeast}` : atMost !== undefined && `at most ${atMost}`;
  const verdict = target ? `  (${target}: ${meetsTarget(figure) ? 'ok' : 'MISSED'})` : '';
  return `  ${measure.padEnd(66)}${shown.padStart(10)} ${unit}${verdict}`;
}

// Suites store made-up data, which must never reach a Redis that is in use.
delete process.env.HORNBOOK_REDIS_URL;

const program = new Command('npm run bench --')
  .description('Measures speed as ratios within one run. Exits with 1 if a target is missed.')
  .addArgument(
    new Argument('[suite...]', 'the suites to run; all if none is named').choices(SUITES),
  )
  .parse();

for (const name of program.args.length > 0 ? program.args : SUITES) {
  console.log(name);
  const suite: { run(): Promise<Figure[]> } = await import(`./${name}.js`);
  const figures = await suite.run();
  console.log(figures.map(describe).join('\n'));
  if (!figures.every(meetsTarget)) process.exitCode = 1;
}
