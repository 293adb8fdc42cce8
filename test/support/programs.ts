import { readdirSync, readFileSync } from 'node:fs';
import { parse } from 'yaml';
import { PREDICATES } from '../../src/prolog/predicates/table.js';

const read = (path: string) => readFileSync(path, 'utf8').replaceAll('\r\n', '\n');

/** Each bundled pack, with the texts of its cases. */
export const PACKS = readdirSync('rules')
  .filter((file) => file.endsWith('.pl'))
  .map((file) => {
    const given = parse(read(`rules/${file.replace(/pl$/, 'test.yaml')}`));
    const texts = (given.cases ?? given).flatMap(({ text }) => text ?? []);
    return { name: `rules/${file}`, rules: read(`rules/${file}`), text: texts.join('\n\n') };
  });

/** The programs that the docs show with a text. */
export const DOCUMENTED = ['README.md', ...readdirSync('docs').map((file) => `docs/${file}`)]
  .filter((page) => page.endsWith('.md'))
  .flatMap((page) =>
    Array.from(
      read(page).matchAll(/^```prolog\n([^`]*)```\n[^`]*^```text\n([^`]*)```/gm),
      ([, rules, text], index) => ({ name: `${page} #${index + 1}`, rules, text }),
    ),
  );

/** The example of each predicate, as a rule of its own. */
export const EXAMPLE_RULES = PREDICATES.map(({ example }, index) => ({
  name: `example_${index}`,
  rule: `example_${index}(X) :- ${example.goal}.`,
  text: example.text,
}));
