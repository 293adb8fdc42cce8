/** A quick gate on text of our own. `npm run eval` measures on public data. */
import { readFileSync } from 'node:fs';
import { beforeAll, expect, test } from 'vitest';
import { Tally } from '../../../eval/measure.js';
import { annotate } from '../../../src/annotate/layers.js';
import { loadModel, type Model } from '../../../src/annotate/model/model.js';
import { predictWith } from '../../../src/annotate/model/predict.js';
import { fastestRuntime } from '../../../src/annotate/model/runtime.js';
import { tokenise } from '../../../src/annotate/words/tokenise.js';
import { EMPTY_DATA_FOLDER } from '../../knowledge/base/folders.js';
import { builtTree } from '../tree/built-tree.js';

/** F1, three or four points under what the shipped model scores. */
const FLOORS = { tags: 96, tree: 94, names: 93, links: 92 };
const MEASURES = Object.keys(FLOORS);

const KINDS = { Person: 'PER', Organisation: 'ORG', Company: 'ORG', Place: 'LOC' };
const OPTIONS = { dataFolder: EMPTY_DATA_FOLDER, dictionaries: [], classifiers: [] };

const read = (file: string) =>
  readFileSync(new URL(file, import.meta.url), 'utf8')
    .replace(/^#.*\n/gm, '')
    .trim();

function unmarked(marked: string) {
  const [names, links] = [[], []];
  let removed = 0;
  const text = marked.replace(/\[(\w+) ([^\]>]+)>?([^\]]*)\]/g, (whole, kind, name, title, at) => {
    const place = `${at - removed} ${name}`;
    names.push(`${place} ${kind}`);
    if (title) links.push(`${place} ${title}`);
    removed += whole.length - name.length;
    return name;
  });
  return { text, names, links };
}

async function scoresOf(model: Model) {
  const tallies = Object.fromEntries(MEASURES.map((measure) => [measure, new Tally()]));
  const tags = (syntax) => syntax.map(({ tag }, at) => `${at} ${tag}`);
  const arcs = (syntax) => syntax.map(({ head, dep }, at) => `${at} ${head} ${dep}`);
  for (const wanted of read('trees.txt').split('\n').map(builtTree)) {
    const { syntax } = await predictWith(model, wanted);
    tallies.tags.add(tags(wanted.syntax), tags(syntax));
    tallies.tree.add(arcs(wanted.syntax), arcs(syntax));
  }
  for (const { text, names, links } of read('names.txt').split('\n\n').map(unmarked)) {
    const cut = tokenise(text);
    const doc = await annotate({ ...cut, ...(await predictWith(model, cut)) }, ['links'], OPTIONS);
    const key = ({ from, to }, label) => {
      const start = doc.words.start(from);
      return label ? `${start} ${text.slice(start, doc.words.end(to - 1))} ${label}` : [];
    };
    tallies.names.add(
      names,
      doc.names.flatMap((name) => key(name, KINDS[name.kind])),
    );
    tallies.links.add(
      links,
      doc.links.flatMap((link) => key(link, link.title)),
    );
  }
  return Object.fromEntries(MEASURES.map((measure) => [measure, tallies[measure].f1]));
}

let shipped: Record<string, number>;
let damaged: Record<string, number>;
beforeAll(async () => {
  const model = await loadModel(await fastestRuntime());
  shipped = await scoresOf(model);
  // As if the lists of words and pieces did not belong to the weights.
  const featuresOf = (token: string) => model.featuresOf(token).map((row, i) => row + +(i < 3));
  damaged = await scoresOf({ ...model, featuresOf });
});

test.each(MEASURES)('the score of %s has not clearly fallen', (measure) => {
  expect(shipped[measure]).toBeGreaterThanOrEqual(FLOORS[measure]);
});

// Well-known names are linked even where the model misses them.
test.each(['tags', 'tree', 'names'])('a damaged model fails on %s', (measure) => {
  expect(damaged[measure]).toBeLessThan(FLOORS[measure]);
});
