// Trains models/references: npx tsx training/references/main.ts DATA_FOLDER
import { writeFileSync } from 'node:fs';
import { readGumSalience } from '../../eval/references/gum-salience.js';
import { inEmptyFolder } from '../../scripts/empty-folder.js';
import { annotate, startDocument } from '../../src/annotate/layers.js';
import type { Resolvable } from '../../src/annotate/references/find-references.js';
import { SALIENCE_FILE } from '../../src/annotate/references/salience.js';
import { type Annotate, train } from './curriculum.js';
import { writeWeights } from './export.js';
import { fitSalience, salienceExamples } from './salience.js';

const [data] = process.argv.slice(2);
if (!data) throw new Error('Name the folder of the data sets, as docs/accuracy.md lays it out.');

await inEmptyFolder(async (dataFolder) => {
  const options = { dataFolder, dictionaries: [], classifiers: [] };
  const read: Annotate = (text) =>
    annotate(startDocument({ text }), ['links'], options) as Promise<Resolvable>;
  const weights = await train(data, read);
  writeWeights(weights);
  const examples = [];
  for (const passage of readGumSalience(data, 'train'))
    examples.push(...salienceExamples(passage, await read(passage.text), weights));
  writeFileSync(SALIENCE_FILE, `${JSON.stringify(fitSalience(examples), null, 2)}\n`);
});
