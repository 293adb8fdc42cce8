import { existsSync } from 'node:fs';
import { Argument, Command } from 'commander';
import type { Measure, Split } from './measure.js';

const SUITES = [
  'words',
  'treebanks',
  'casing',
  'names',
  'dates',
  'values',
  'relations',
  'references',
  'linking',
  'core-list',
  'topics',
  'senses',
  'articles',
  'documents',
  'context',
  'contracts',
  'redaction',
  'textrazor',
  'events',
  'quotations',
  'attacks',
  'acquisitions',
  'learning',
  'company-news',
  'iso',
];

interface Suite {
  evaluate(dataFolder: string, split: Split): Promise<Measure[]>;
}

function printRow(measure: string, value: string, target: string, verdict = ''): void {
  console.log(
    `${measure.padEnd(56)}${value.padStart(9)}${target.padStart(9)}  ${verdict}`.trimEnd(),
  );
}

/** Prints a suite's figures, and says whether all of them reach their targets. */
async function run(name: string, dataFolder: string, split: Split): Promise<boolean> {
  printRow(`\n${name}`.padEnd(57), 'value', 'target');
  const suite: Suite = await import(`./${name}.js`);
  let passed = true;
  for (const { measure, value, target } of await suite.evaluate(dataFolder, split)) {
    const reached = target === undefined || value >= target;
    const verdict = reached ? 'ok' : 'MISSED';
    printRow(
      `  ${measure}`,
      value.toFixed(2),
      String(target ?? ''),
      target === undefined ? '' : verdict,
    );
    passed &&= reached;
  }
  return passed;
}

const program = new Command('npm run eval --')
  .description('Scores the annotators on labelled data. Exits with 1 if a target is missed.')
  .argument('<data-folder>', 'the data sets, laid out as docs/accuracy.md describes')
  .addArgument(
    new Argument('[suite...]', 'the suites to run; all if none is named').choices(SUITES),
  )
  .option('--dev', 'score the development splits where there are any, for tuning')
  .exitOverride(({ exitCode }) => process.exit(exitCode && 2))
  .parse();

const [dataFolder, named] = program.processedArgs as [string, string[]];
if (!existsSync(dataFolder)) program.error(`There is no folder ${dataFolder}.`);
for (const name of named.length > 0 ? named : SUITES) {
  try {
    if (!(await run(name, dataFolder, program.opts().dev ? 'dev' : 'test'))) process.exitCode = 1;
  } catch (error) {
    console.error(`  could not be scored: ${error instanceof Error ? error.message : error}`);
    process.exitCode = 1;
  }
}
