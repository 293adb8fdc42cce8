// The cookbook's rule for cyber attacks on CASIE. Articles with odd numbers are the test part.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { readArchive } from './archive.js';
import { isSameName } from './company-names.js';
import type { Measure, Split } from './measure.js';
import { Hits, runOnTexts } from './run-rules.js';

interface Article {
  content: string;
  cyberevent?: {
    hopper: {
      events: {
        type: string;
        realis: string;
        argument?: { type: string; role: { type: string }; text: string }[];
      }[];
    }[];
  };
}

/** The organisations that an article names as victims of an attack that took place, each once. */
function victimsIn({ cyberevent }: Article): string[] {
  const names = (cyberevent?.hopper ?? [])
    .flatMap(({ events }) => events)
    .filter(({ type, realis }) => type === 'Attack' && realis === 'Actual')
    .flatMap(({ argument = [] }) => argument)
    .filter(
      ({ type, role, text }) =>
        role.type === 'Victim' &&
        type === 'Organization' &&
        /^(?:[Tt]he )?(?!The )\p{Lu}/u.test(text),
    )
    .map(({ text }) => text);
  return withoutRepeats(names);
}

const withoutRepeats = (names: string[]): string[] =>
  names.filter((name, at) => names.findIndex((other) => isSameName(name, other)) === at);

export function readAttacks(
  dataFolder: string,
  split: Split,
): { text: string; victims: string[] }[] {
  return [...readArchive(join(dataFolder, 'relations/casie/annotation.tar.gz'))]
    .filter(([path]) => (split === 'test' ? /[13579]\.json$/ : /[02468]\.json$/).test(path))
    .map(([, json]) => JSON.parse(json) as Article)
    .map((article) => ({ text: article.content, victims: victimsIn(article) }));
}

export const cookbookRule = (): string =>
  /^victim\(Name\) :-[^`]*/m.exec(
    readFileSync(new URL('../docs/cookbook.md', import.meta.url), 'utf8'),
  )![0];

export async function evaluate(dataFolder: string, split: Split): Promise<Measure[]> {
  const articles = readAttacks(dataFolder, split);
  const found = await runOnTexts(
    { rules: cookbookRule() },
    articles.map(({ text }) => text),
  );
  const hits = new Hits();
  for (const [at, { victims }] of articles.entries())
    hits.add(victims, withoutRepeats(found[at]!.victim!.map(({ Name }) => Name!)), isSameName);
  return hits.measures('named victims');
}
