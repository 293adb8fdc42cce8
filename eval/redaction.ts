import { inEmptyFolder } from '../scripts/empty-folder.js';
import { annotate, startDocument } from '../src/annotate/layers.js';
import type { With } from '../src/document/types.js';
import { compileCached } from '../src/pipeline/compile.js';
import { hiddenRanges } from '../src/pipeline/redact.js';
import { analyzerSettings } from '../src/pipeline/settings.js';
import { RuleRun } from '../src/pipeline/solve.js';
import type { Measure, Split } from './measure.js';
import { type Labelled, readUner, readWikiGold } from './names.js';

const RULES = [{ name: 'rules', text: "person(E) :- entity_type(E, 'Person')." }];

/** A name is missed if any of its letters is left. */
async function score(name: string, docs: Labelled[], data: string): Promise<Measure[]> {
  const settings = analyzerSettings.parse({ data });
  const compiled = compileCached(RULES, { engine: 'swi' }, data);
  const options = { dataFolder: data, dictionaries: [], classifiers: [] };
  let [people, missed, ranges, needless] = [0, 0, 0, 0];
  for (const { text, names } of docs) {
    const run = new RuleRun(
      compiled,
      { metadata: {}, engine: 'swi', explain: false, offsets: 'utf16' },
      settings,
    );
    const document = await annotate(startDocument({ text }), [...run.layers, 'entities'], options);
    const hidden = hiddenRanges(document as With<'entities'>, (await run.solve(document))!, [
      'person',
    ]);
    const left = text.split('');
    for (const { start, end } of hidden) left.fill(' ', start, end);
    const wanted = names.filter(({ label }) => label === 'PER');
    people += wanted.length;
    missed += wanted.filter(({ start, end }) =>
      /\p{L}/u.test(left.slice(start, end).join('')),
    ).length;
    ranges += hidden.length;
    needless += hidden.filter(
      (range) => !wanted.some(({ start, end }) => start < range.end && range.start < end),
    ).length;
  }
  return [
    { measure: `${name}, % of ${people} people's names missed`, value: (100 * missed) / people },
    { measure: `${name}, % of redactions that are no person`, value: (100 * needless) / ranges },
  ];
}

/** Redacts by the plainest rule for people, and counts the labelled names that are left. */
export function evaluate(dataFolder: string, split: Split): Promise<Measure[]> {
  return inEmptyFolder(async (data) => [
    ...(await score('Universal NER', readUner(dataFolder, split), data)),
    ...(split === 'test' ? await score('WikiGold', readWikiGold(dataFolder), data) : []),
  ]);
}
