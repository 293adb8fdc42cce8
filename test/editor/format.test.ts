import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { fmtCommand } from '../../src/cli/fmt.js';
import { ruleFilesAt } from '../../src/cli/rule-options.js';
import { formatRules } from '../../src/prolog/syntax/format/format-rules.js';
import { toTerm } from '../../src/prolog/syntax/nodes.js';
import { parse } from '../../src/prolog/syntax/tree.js';
import { folderWith, runCommand } from '../cli/run-command.js';

const format = (text) => formatRules({ name: 'r.pl', text }).text;

/** The terms, the comments, and every other token as it was written. */
function reading(text) {
  const { clauses, tokens } = parse(text);
  const written = (keep) => tokens.filter(keep).map(({ at, end }) => text.slice(at, end).trimEnd());
  return [
    clauses.map(({ node }) => node && toTerm(node)),
    written(({ type }) => type === 'comment'),
    written(({ type, text }) => type !== 'comment' && text !== ','),
  ];
}

function expectFaithful(text) {
  const once = format(text);
  expect(reading(once)).toEqual(reading(text));
  expect(format(once)).toBe(once);
}

test.each([
  ['r(X):-lemma(X,buy),\\+negated( X ).', 'r(X) :-\n    lemma(X, buy),\n    \\+ negated(X).\n'],
  [
    ':-dynamic seen / 1,told/2.\n\n\n\nf(a - 1,[H|T],"x",).',
    ':- dynamic seen/1, told/2.\n\nf(a-1, [H | T], "x").\n',
  ],
  ['r:-X is-Y-1/2,(a;b).', 'r :-\n    X is -Y - 1 / 2,\n    (a ; b).\n'],
  ['r:-(a,b->c;d).', 'r :-\n    (   a,\n        b\n    ->  c\n    ;   d\n    ).\n'],
  [
    'r:-a % one\n,\n% two\nf(/* three */b).% four',
    'r :-\n    a,  % one\n    % two\n    f(/* three */ b).  % four\n',
  ],
  ['a.\r\nb:-c.', 'a.\r\nb :-\r\n    c.\r\n'],
  [
    `p(x,mention([${Array(20).fill('word')}])).`,
    `p(x, mention([\n    ${'word, '.repeat(15)}word,\n    word, word, word, word\n])).\n`,
  ],
  [' \n', ''],
])('%j is laid out', (given, wanted) => {
  expect(format(given)).toBe(wanted);
});

const ATOMS = [
  ...[
    'a',
    'X',
    '_',
    "'it''s'",
    '"b\\n"',
    "'\\d+'",
    '1',
    '-1',
    '007',
    '1.50',
    "0'a",
    "0' ",
    '[]',
    '{}',
    '!',
  ],
  ...[
    '+',
    '-',
    'not',
    'dynamic',
    '\\+',
    "','",
    "'a\\\nb'",
    'a_name_that_is_long_enough_to_fill_a_line',
  ],
];
const INFIX = [',', ',', ';', '->', '|', '-', '/', '^', ':', '=', 'is', '*', ':-', "'='"];
const GAPS = [
  '',
  '',
  '',
  ' ',
  ' ',
  ' ',
  '\n',
  '\n\n',
  '\r\n',
  ' % c\n',
  '\n% d\n\n',
  ' /* e */ ',
  ' /* f\n g */ ',
];

const { term } = fc.letrec<{ term: string[]; args: string[] }>((tie) => ({
  term: fc.oneof(
    { depthSize: 'small', maxDepth: 5 },
    fc.constantFrom(...ATOMS).map((atom) => [atom]),
    fc
      .tuple(fc.constantFrom('f(', "'g h'(", '-(', '[', '(', '{'), tie('args'))
      .map(([open, args]) => [open, ...args, { '[': ']', '{': '}' }[open] ?? ')']),
    fc.tuple(tie('term'), fc.constantFrom(...INFIX), tie('term')).map((parts) => parts.flat()),
    fc.tuple(fc.constantFrom('-', 'not', '\\+', '\\'), tie('term')).map((parts) => parts.flat()),
  ),
  args: fc
    .array(tie('term'), { minLength: 1, maxLength: 4 })
    .map((terms) => terms.flatMap((each, index) => (index ? [',', ...each] : each))),
}));

test('formatting keeps the program, its words and its comments, and is idempotent', () => {
  const gaps = fc.array(fc.constantFrom(...GAPS), { minLength: 1, maxLength: 30 });
  let sound = 0;
  const property = fc.property(
    fc.constantFrom('', 'h :-', ':-'),
    term,
    gaps,
    (head, tokens, between) => {
      const text = [head, ...tokens, '. ', 'z. ', '']
        .map((token, index) => token + between[index % between.length])
        .join('');
      if (formatRules({ name: '', text }).errors.length > 0) expect(format(text)).toBe(text);
      else {
        sound++;
        expectFaithful(text);
      }
    },
  );
  fc.assert(property, { seed: 19, numRuns: 1500 });
  expect(sound).toBeGreaterThan(500);
});

test('tokens lose nothing but white space, whatever the text', () => {
  const pieces = fc.array(
    fc.constantFrom(...ATOMS, ...INFIX, ...GAPS, "'", '(', ']', '.', '/*', '€', '😀', '“', '1e999'),
  );
  const property = fc.property(pieces, (parts) => {
    const text = parts.join('');
    const { tokens } = parse(text);
    const between = [...tokens, { at: text.length }].map(({ at }, index) =>
      text.slice(tokens[index - 1]?.end ?? 0, at),
    );
    expect(between.join('').trim()).toBe('');
  });
  fc.assert(property, { seed: 12, numRuns: 500 });
});

test.each(ruleFilesAt(['src/prolog', 'test/prolog']))(
  '%s reads the same when formatted',
  (file) => {
    expectFaithful(readFileSync(file, 'utf8'));
  },
);

test.each([
  ['utf-8', false],
  ['utf-8', true],
  ['utf-16le', true],
  ['utf-16be', true],
  ['windows-1252', false],
])('a file stays in %s (mark: %s)', async (encoding, addBOM) => {
  const encode = (text) => iconv.encode(text, encoding, { addBOM });
  const path = folderWith({ 'a.pl': encode("r:-token('café').\r\n") });
  expect((await runCommand(fmtCommand, [path()])).code).toBe(0);
  expect(readFileSync(path('a.pl'))).toEqual(encode("r :-\r\n    token('café').\r\n"));
});

test('--check changes nothing, and a file with an error is left as it is', async () => {
  const files = { 'bad.pl': 'a:-b(.\n', 'fine.pl': 'a.\n', 'loose.pl': 'a( 1 ).' };
  const path = folderWith(files);
  const texts = () => Object.keys(files).map((name) => readFileSync(path(name), 'utf8'));
  expect((await runCommand(fmtCommand, ['--check', path('fine.pl')])).code).toBe(0);
  expect(await runCommand(fmtCommand, ['--check', path('loose.pl')])).toMatchObject({
    code: 1,
    stdout: 'loose.pl\n1 file read: 1 would change.\n',
  });
  expect(texts()).toEqual(Object.values(files));
  const { code, stderr } = await runCommand(fmtCommand, [path()]);
  expect([code, ...texts()]).toEqual([1, 'a:-b(.\n', 'a.\n', 'a(1).\n']);
  expect(stderr).toContain('bad.pl:1:5 error');
});
