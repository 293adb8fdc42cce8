// The model-labelled news: which name each pronoun and description stands for, if any.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { readArchive, readTne, type Span } from './corpora.js';

export interface NewsPassage {
  source: string;
  text: string;
  /** A right name holds one of `names`. There are none for mentions that stand for no name. */
  referents: { names: string[]; mentions: Span[] }[];
}

const spansIn = (list = ''): Span[] =>
  [...list.matchAll(/(\d+)-(\d+)/g)].map(([, start, end]) => [Number(start), Number(end)]);

export async function readNews(data: string, split: string): Promise<NewsPassage[]> {
  const rows = readFileSync(new URL('news.tsv', import.meta.url), 'utf8')
    .split('\n')
    .map((line) => line.split('\t'))
    .filter(([first]) => first === split);
  const stories = await readArchive(join(data, 'events/acquisitions/development.tar.gz'));
  const needsTne = rows.some(([, source]) => source === 'tne');
  const articles = new Map(needsTne ? readTne(data).map(({ id, text }) => [id, text]) : []);
  const textOf = (source: string, id: string): string => {
    if (source === 'acquisitions') return stories.get(id)!;
    if (source === 'tne') return articles.get(id)!;
    const [first, last] = spansIn(id)[0]!;
    const lines = readFileSync(join(data, source), 'utf8').replaceAll('\r', '').split('\n');
    return lines.slice(first - 1, last).join('\n');
  };
  return rows.map(([, source, id, ...cells]) => {
    const text = textOf(source!, id!);
    const referents = cells.map((cell) => {
      const [names, mentions] = cell.split('=').map(spansIn);
      return { names: names!.map((span) => text.slice(...span)), mentions: mentions! };
    });
    return { source: source!, text, referents };
  });
}

export function holdsName(written: string, names: string[]): boolean {
  const plain = (text: string) => text.replace(/\s+/g, ' ');
  return names.some((name) => plain(written).includes(plain(name)));
}
