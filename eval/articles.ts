import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { type CleanOptions, cleanHtml } from '../src/input/html/clean.js';
import { readPage } from '../src/input/web/page-text.js';
import type { Measure } from './measure.js';
import { mean, shingles } from './shingles.js';

/** Scores `cleanHTML` as Zyte's article benchmark does: by runs of four words, page by page. */
export async function evaluate(dataFolder: string): Promise<Measure[]> {
  const folder = join(dataFolder, 'other', 'article-extraction');
  const truth: Record<string, { articleBody: string }> = JSON.parse(
    readFileSync(join(folder, 'ground-truth.json'), 'utf8'),
  );

  async function f1(options: CleanOptions): Promise<number> {
    const [precisions, recalls]: [number[], number[]] = [[], []];
    for (const [id, { articleBody }] of Object.entries(truth)) {
      const html = readPage(readFileSync(join(folder, 'html', `${id}.html`))).text;
      const found = shingles((await cleanHtml(html, 'cleanHTML', options)).text);
      const wanted = shingles(articleBody);
      const right = found.filter(Set.prototype.has, new Set(wanted)).length;
      if (found.length > 0) precisions.push(right / found.length);
      if (wanted.length > 0) recalls.push(right / wanted.length);
    }
    const [precision, recall] = [mean(precisions), mean(recalls)];
    return (200 * precision * recall) / (precision + recall);
  }

  const bare = { useTitle: false, useDescription: false };
  return [
    { measure: 'article text F1', value: await f1(bare), target: 93 },
    { measure: 'article text F1, with the title before it', value: await f1({}), target: 93 },
  ];
}
