import { Argument, Command } from 'commander';
import { inEmptyFolder } from '../scripts/empty-folder.js';
import { type Figure, report } from './figure.js';

const SUITES = [
  'spacy',
  'pipeline',
  'rules',
  'joins',
  'http',
  'load',
  'scale',
  'footprint',
  'memory',
  'words',
  'model',
  'documents',
  'references',
  'events',
  'knowledge',
  'dictionary',
  'redis',
  'corpus',
  'stored-corpus',
  'router',
  'workbench',
  'editor',
  'learning',
];

// Suites store made-up data, which must never reach a database that is in use.
delete process.env.HORNBOOK_REDIS_URL;
delete process.env.HORNBOOK_POSTGRES_URL;

const program = new Command('npm run bench --')
  .description('Measures speed as ratios within one run. Exits with 1 if a target is missed.')
  .addArgument(
    new Argument('[suite...]', 'the suites to run; all if none is named').choices(SUITES),
  )
  .parse();

for (const name of program.args.length > 0 ? program.args : SUITES) {
  console.log(name);
  const suite: { run(emptyFolder: string): Promise<Figure[]> } = await import(`./${name}.js`);
  if (!report(await inEmptyFolder(suite.run))) process.exitCode = 1;
}
