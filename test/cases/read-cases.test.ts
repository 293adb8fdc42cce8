import { expect, it } from 'vitest';
import { outlineOf } from '../../src/cases/outline.js';
import { readCases } from '../../src/cases/read-cases.js';
import { YamlReader } from '../../src/cases/yaml-reader.js';

const outline = outlineOf([{ name: 'r.pl', text: 'deal(Buyer, Price) :- token(Buyer, Price).' }]);

function read(text: string) {
  const yaml = new YamlReader('r.test.yaml', text);
  const cases = readCases(yaml, yaml.root, outline);
  return { cases, mistakes: yaml.mistakes.map((it) => `${it.line}: ${it.message} ${it.hint}`) };
}

it('keeps values as they were written', () => {
  const { cases, mistakes } = read(`
- text: 1984
  metadata: { zip: 01234, country: NO, size: 2.5, code: '12', tags: [a, b] }
  expect:
    deal:
      - { Buyer: no, Price: 007 }
      - { Buyer: null, Price: [1.50, 1e3] }`);
  expect(mistakes).toEqual([]);
  expect(cases[0]).toMatchObject({
    name: 'the case on line 2',
    text: '1984',
    metadata: { zip: ['01234'], country: ['NO'], size: [2.5], code: ['12'], tags: ['a', 'b'] },
  });
  expect((cases[0]!.expect.get('deal') as Map<string, unknown>[]).map(Object.fromEntries)).toEqual([
    { Buyer: 'no', Price: '007' },
    { Buyer: 'null', Price: ['1.50', '1e3'] },
  ]);
});

it.each([
  ['true', 'any'],
  ['Yes', 'any'],
  ['false', []],
  ['[]', []],
  ['{ Buyer: A }', [new Map([['Buyer', 'A']])]],
])('reads the expectation %s', (written, expectation) => {
  const [only] = read(`- { text: A, expect: { deal: ${written} } }`).cases;
  expect(only!.expect.get('deal')).toEqual(expectation);
});

it('reads anchors, old line ends and no-break spaces', () => {
  const { cases, mistakes } = read(
    '- text: A\r\u00a0\u00a0expect:\u00a0&same { deal: true }\r- text: B # a note\r  expect: *same',
  );
  expect(mistakes).toEqual([]);
  expect(cases.map(({ text, expect }) => [text, expect.get('deal')])).toEqual([
    ['A', 'any'],
    ['B', 'any'],
  ]);
});

it.each([
  ['- text: A\n  expect:\n    deel: []', /^3: There is no rule "deel". Did you mean "deal"/],
  ['- text: A\n  expect:\n    deal: [{ buyer: A }]', /^3: .*no argument "buyer".*"Buyer"/],
  ['- text: A\n  expects: { deal: [] }', /^2: A case has no field "expects".*"expect"/],
  ['- text: A\n  expect:\n    deal: [{ Price: $1,200 }]', /^3: "200" stands alone.*quotes/],
  ['- text: A\n  expect:\n    deal:', /^3: Nothing is expected of deal/],
  ['- text: A\n  expect:\n    deal:\n      - Buyer:', /^4: Buyer has no value/],
  ['- text: A\n  expect:\n    deal: [A]', /^3: A match must have named parts/],
  ['- name: a\n  text: See ticket #12\n  expect: { deal: [] }', /^2: .* for a comment/],
  ['- name: a\n  text: Re: it\n  expect: { deal: [] }', /^2: This is not valid YAML.*colon/],
  ['- name: a\n  text: [urgent]\n  expect: { deal: [] }', /^2: The text must be plain text/],
  ['- text: A\n  expect: { deal: [] }\n  text: B', /^3: .*A new case starts with/],
  ['- text: A\n\texpect: { deal: [] }', /^2: .*Indent with spaces/],
  ['- name: a\n  expect: { deal: [] }', /^1: This case has no text/],
  [
    '- text: A cat\n  expect:\n    deal: [{ Buyer: { text: cat, occurrence: 2 } }]',
    /^3: The text has no occurrence 2 of "cat". It has 1/,
  ],
  [
    '- text: A cat\n  expect:\n    deal: [{ Buyer: { text: cat, start: 1 } }]',
    /^3: "cat" does not start at 1/,
  ],
  [
    '- text: A cat\n  expect:\n    deal: [{ Buyer: { text: cat } }]',
    /^3: .*needs its text and one place/,
  ],
  [
    '- text: A cat\n  expect:\n    deal: [{ Buyer: { text: cat, occurence: 1 } }]',
    /^3: .*Did you mean "occurrence"/,
  ],
  ['- text: A', /^1: This case expects nothing/],
])('names the mistake in %j', (text, mistake) => {
  expect(read(text).mistakes).toEqual([expect.stringMatching(mistake)]);
});
