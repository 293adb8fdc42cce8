import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { readTreebank } from '../conllu.js';
import { readBrackets, type Span } from './corpora.js';

const SUMMARIES = 5;

export interface SalientPassage {
  text: string;
  /** Each thing's mentions, and the share of the document's summaries that mention it. */
  things: { mentions: Span[]; salience: number }[];
}

export function readGumSalience(data: string, split: string): SalientPassage[] {
  const path = join(data, 'treebanks/gum', `${split}.conllu`);
  const sources = readFileSync(path, 'utf8')
    .split(/^# newdoc/m)
    .slice(1);
  return readTreebank(path).map(({ text, words }, index) => {
    const source = sources[index]!;
    const listed = /salientEntities = (.*)/.exec(source)?.[1] ?? '';
    const counts = new Map(
      [...listed.matchAll(/(\d+) \((\d)/g)].map(([, id, count]) => [id, Number(count)]),
    );
    const cells = (source.match(/^\d+\t.*/gm) ?? []).map((row) =>
      (/Entity=([^|]*)/.exec(row)?.[1] ?? '').replace(/(\(\d+)-[^()]*/g, '$1'),
    );
    const chains = readBrackets(cells, (at) => [words.start(at), words.end(at)]);
    const things = [...chains].map(([id, mentions]) => ({
      mentions,
      salience: (counts.get(id) ?? 0) / SUMMARIES,
    }));
    return { text, things };
  });
}
