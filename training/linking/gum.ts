import { readFileSync } from 'node:fs';
import { unescape as decode } from 'node:querystring';
import { readTreebank } from '../../eval/conllu.js';

const GENRES = /^GUM_(?:news|bio|voyage|interview)/;

/** A text, and by each mention's offsets (`4-9`, without an article), its Wikipedia title or ''. */
export interface Wikified {
  text: string;
  titles: Record<string, string>;
}

/** The documents of a GUM file that are of the genres with many names. */
export function readWikified(path: string): Wikified[] {
  const sources = readFileSync(path, 'utf8').split('# newdoc id = ').slice(1);
  return readTreebank(path).flatMap(({ text, words }, index) => {
    if (!GENRES.test(sources[index]!)) return [];
    const titles: Wikified['titles'] = {};
    const open: { id: string; from: number; title: string }[] = [];
    sources[index]!.match(/^\d+\t.*/gm)!.forEach((row, position) => {
      const marks = (/Entity=([^|]*)/.exec(row)?.[1] ?? '').matchAll(/(\(?)([^()]+)(\)?)/g);
      for (const [, opens, fields, closes] of marks) {
        const [id, , , , , , , title = ''] = fields!.split('-');
        const from = position + Number(words.lemma(position) === 'the');
        if (opens) open.push({ id: id!, from, title });
        if (!closes) continue;
        const [mention] = open.splice(
          open.findLastIndex((each) => each.id === id),
          1,
        );
        const span = `${words.start(mention!.from)}-${words.end(position)}`;
        titles[span] = decode(mention!.title).replaceAll('_', ' ');
      }
    });
    return { text, titles };
  });
}
