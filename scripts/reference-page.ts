import { ARGUMENTS } from '../src/prolog/predicates/arguments.js';
import { ELEMENTS } from '../src/prolog/predicates/elements.js';
import type { Predicate } from '../src/prolog/predicates/predicate.js';
import { STANDARD_PREDICATES } from '../src/prolog/predicates/standard.js';
import { PREDICATES } from '../src/prolog/predicates/table.js';

const code = (text: string): string => `\`${text}\``;

function table(header: string[], rows: string[][]): string {
  const line = (cells: string[]): string =>
    `| ${cells.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |`;
  return [line(header), `|${'---|'.repeat(header.length)}`, ...rows.map(line)].join('\n');
}

function section(title: string, predicates: Predicate[]): string {
  const usual = predicates[0]!.example.text;
  const rows = predicates.map(({ name, args, variadic, summary, shortForm, takes, example }) => [
    `${code(`${name}(${[...args, ...(variadic ? ['…'] : [])].join(', ')})`)}${shortForm ? ' •' : ''}${takes ? ' ▸' : ''}`,
    summary,
    code(example.goal) + (example.text === usual ? '' : ` on "${example.text}"`),
    example.gives.join('; '),
  ]);
  return `## ${title}\n\nExamples read "${usual}"\n\n${table(['Predicate', 'Meaning', 'Example', '`X`'], rows)}`;
}

function standardList(swiOnly: boolean): string {
  const arities = new Map<string, number[]>();
  for (const { name, args } of [...STANDARD_PREDICATES.values()].filter(
    (each) => each.swiOnly === swiOnly,
  )) {
    arities.set(name, [...(arities.get(name) ?? []), args.length]);
  }
  return [...arities.keys()]
    .sort()
    .map((name) => code(`${name}/${arities.get(name)!.sort()}`))
    .join(' ');
}

/** docs/predicates.md, from the table of predicates. */
export function referencePage(): string {
  const titles = [...new Set(PREDICATES.map(({ group }) => group))];
  return `${[
    '# Predicates',
    '<!-- Made by `npm run generate` from src/prolog/predicates. -->',
    'A predicate marked • can also be written without its first argument: `lemma(W, kick)` and `lemma(kick)`. One marked ▸ can stand in a `sequence`, as can any whose first argument is `A`. [The rule language](rules.md) has the rest.',
    ...titles.map((title) =>
      section(
        title,
        PREDICATES.filter(({ group }) => group === title),
      ),
    ),
    '## Elements of `sequence`',
    table(
      ['Element', 'Matches'],
      ELEMENTS.map(({ signature, summary }) => [code(signature), summary]),
    ),
    '## Arguments',
    table(
      ['Name', 'Is'],
      Object.entries(ARGUMENTS).map(([name, { description }]) => [code(name), description]),
    ),
    '## Standard predicates',
    'With `,` `;` `->` `*->` and `!`, these are all that a rule can call beside the predicates above and its own.',
    `On both engines: ${standardList(false)}`,
    `On the default engine only: ${standardList(true)}`,
  ].join('\n\n')}\n`;
}
