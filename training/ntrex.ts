import { readFileSync } from 'node:fs';
import { join } from 'node:path';

/** The English articles of NTREX-128, by id. */
export function readNtrex(dataFolder: string): Map<string, string> {
  const lines = (name: string) =>
    readFileSync(join(dataFolder, 'text/ntrex', name), 'utf8')
      .trim()
      .split(/\s*\n/);
  const sentences = lines('newstest2019-src.eng.txt');
  const articles = new Map<string, string>();
  lines('DOCUMENT_IDS.tsv').forEach((id, index) => {
    articles.set(id, `${articles.get(id) ?? ''}\n\n${sentences[index]}`.trim());
  });
  return articles;
}
