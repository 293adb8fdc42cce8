import { inEmptyFolder } from '../scripts/empty-folder.js';
import { annotate, startDocument } from '../src/annotate/layers.js';
import type { Measure, Split } from './measure.js';
import { GAP_HELD_OUT, readGap, readOntoGum } from './references/corpora.js';
import { readNews } from './references/news.js';
import { type Resolved, scoreGap, scoreNews, scoreOntoGum } from './references/scores.js';

export function evaluate(data: string, split: Split): Promise<Measure[]> {
  return inEmptyFolder(async (dataFolder) => {
    const options = { dataFolder, dictionaries: [], classifiers: [] };
    const resolve = (text: string) =>
      annotate(startDocument({ text }), ['references'], options) as Promise<Resolved>;
    const gap =
      split === 'test'
        ? readGap(data, 'validation')
        : readGap(data, 'development').slice(-GAP_HELD_OUT);
    return [
      ...(await scoreNews(await readNews(data, split), resolve)),
      await scoreGap(gap, resolve),
      await scoreOntoGum(await readOntoGum(data, split), resolve),
    ];
  });
}
