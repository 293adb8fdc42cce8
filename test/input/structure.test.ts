import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { findStructure } from '../../src/input/structure/find-structure.js';
import { runningText } from '../../src/input/structure/page-breaks.js';
import { runRules, textOf, valuesOf } from '../support/run-rules.js';

async function rows(goal, text, more = '', engine = 'swi') {
  const names = [...new Set(goal.replace(/'[^']*'/g, '').match(/\b[A-Z]\w*/g))];
  const output = await runRules(`r(${names}) :- ${goal}.\n${more}`, text, { engine });
  expect(output.diagnostics).toEqual([]);
  return output.rules.r.matches.map((match) => Object.values(match).flat().map(textOf).join(' | '));
}

const NOTE = `CHIEF COMPLAINT: Cough.
FAMILY HISTORY:
Mother: diabetes
1. Breast Cancer. An aunt had it.
Social History: Smokes daily. PHYSICAL EXAM: LUNGS: There is a wheeze.
PLAN
Rest for the cough.`;

const CONTRACT = `MUTUAL AGREEMENT

RECITALS:
The parties wish to talk.

7. General

7.1 Notices. Notices go by post, as set out in Section
7.2 of the schedule.

7.2 Governing Law. The laws of Ohio govern.

(a) Venue. Courts sit in Dayton.

8. The parties shall pay their own costs.

ARTICLE IX
TERM

It lasts two years.`;

describe('headings', () => {
  test.each([
    [
      NOTE,
      'CHIEF COMPLAINT | 1, FAMILY HISTORY | 1, 1. Breast Cancer | 2, Social History | 1, PHYSICAL EXAM | 1, LUNGS | 2, PLAN | 1',
    ],
    [
      CONTRACT,
      'MUTUAL AGREEMENT | 1, RECITALS | 1, 7. General | 1, 7.1 Notices | 2, 7.2 Governing Law | 2, (a) Venue | 3, ARTICLE IX\nTERM | 1',
    ],
    [
      'They agree as follows: 1. DEFINITION. It means all. 2. Term. One year.',
      '1. DEFINITION | 1, 2. Term | 1',
    ],
    ['Title\n=====\n\nText.\n\n## Part two ##\nMore.', 'Title | 1, Part two | 2'],
    ['Shopping\n\n1. Apples\n2. Green Pears\n\nThat is all.', 'Shopping | 1'],
    ['Dear Sir:\nWe write about the rent.\nTENANT: Jane Doe\nShe said: it is paid.', ''],
    [
      'THE GOODS ARE SOLD AS THEY STAND, AND THE SELLER GIVES NO WARRANTY OF\nFITNESS FOR ANY PURPOSE\nOR OF TITLE.',
      '',
    ],
    ['J. Smith lives at\n12 Main Street\nin Dayton.', ''],
  ])('in %j', async (text, expected) => {
    expect((await rows('heading(H, L)', text)).join(', ')).toBe(expected);
  });

  test.each(['swi', 'tau'])('bound what is in a section, on %s', async (engine) => {
    const goal =
      "mention(M, [cough, diabetes, aunt, smokes]), in_section(M, ['family history', plan])";
    expect(await rows(goal, NOTE, '', engine)).toEqual(['diabetes', 'aunt', 'cough']);
    expect(
      await rows("sequence(W, and(in_section(general), 'Dayton'))", CONTRACT, '', engine),
    ).toEqual(['in']);
    expect(await rows("sequence(heading(H, 3), '.', W)", CONTRACT, '', engine)).toEqual([
      '(a) Venue | Courts',
    ]);
  });

  test('a section leaves out the marks of its heading and of the next', async () => {
    expect(await rows('section(S, H)', '# A b\n- one\n## C d\ntwo\n\n# E f\n')).toEqual([
      '- one\n## C d\ntwo | A b',
      'two | C d',
    ]);
  });

  test('authors add their own, and rule others out', async () => {
    const text = 'Wound care: change daily.\nPLAN: rest.';
    const own = "known_heading('wound care', 2). known_heading(plan, none).";
    expect(await rows('heading(H, L)', text, own)).toEqual(['Wound care | 2']);
    const { diagnostics } = await runRules('r(H) :- heading(H, _). known_heading(a, top).', text);
    expect(JSON.stringify(diagnostics)).toContain('with a level from 1 to 9');
  });
});

test.each([
  ['paragraph(P)', 'One line.\nAnd more.\n\n# Head\n\nLast.', ['One line.\nAnd more.', 'Last.']],
  [
    'list_item(I, M)',
    'Bring:\n- a pen\n  and ink\n2) paper\n(iv) glue',
    ['a pen\n  and ink | -', 'paper | 2)', 'glue | (iv)'],
  ],
  [
    'field(L, V)',
    'Tenant: Jane Doe\nDOB: 1/2/1980   Flat no.: 4\n**Rent:** $900\nLandlord:\nAcme Ltd\n\nWe met at 10:30 on https://example.org.',
    ['Tenant | Jane Doe', 'DOB | 1/2/1980', 'Flat no. | 4', 'Rent | $900', 'Landlord | Acme Ltd'],
  ],
  [
    'table_cell(C, T, 1, N)',
    'Drug\tDose\nAspirin\t75 mg\n\nA    B\nx    1\ny    2',
    ['Aspirin | 0 | 0', '75 mg | 0 | 1', 'x | 1 | 0', '1 | 1 | 1'],
  ],
  ['cell_header(C, dose)', 'Drug | Dose\n--- | ---\nAspirin | 75 mg', ['75 mg']],
  [
    'quoted_reply(Q)',
    'Yes.\n\nOn 3 May 2020, Ann\nLee wrote:\n> Tea?\n\nAt four.',
    ['On 3 May 2020, Ann\nLee wrote:\n> Tea?'],
  ],
  [
    'quoted_reply(Q)',
    'Yes.\n\nFrom: Ann\nSent: Monday\nTo: Bo\n\nTea?',
    ['From: Ann\nSent: Monday\nTo: Bo\n\nTea?'],
  ],
  ['signature(S)', 'Thanks\nI got it and will pay you soon.\n-- \nBo Li\n\n> Pay.', ['-- \nBo Li']],
  ['mention(M, two), page(M, N)', 'One.\f\fTwo.', ['Two | 3']],
  ['page(W, N)', 'No form feed.', []],
])('%s on %j', async (goal, text, expected) => {
  expect(await rows(goal, text)).toEqual(expected);
});

describe('a page break inside a sentence', () => {
  const rules = "r(M) :- mention(M, 'laws of the State'), count(sentence(_, _), 1).";
  test.each([
    '\n\n7\n\f',
    '\f',
    '\n\n- 7 -\n\n',
    '\r\r-\u00a07\u00a0-\r\r',
    '\nPage 7 of 9\n',
    '\n\n7\n\n',
  ])('%j does not cut it', async (gap) => {
    const text = `It is governed by the laws of the${gap}State of Ohio.`;
    expect(valuesOf(await runRules(rules, text))).toEqual([`laws of the${gap}State`]);
  });

  test('running heads go with it, and other numbers stay', () => {
    const text = 'Acme NDA\nIt is kept by\n1\n\fAcme NDA\nthe buyer.\n2\n';
    expect(runningText({ text }).replace(/ +/g, ' ')).toBe(
      'Acme NDA\nIt is kept by the buyer.\n2\n',
    );
    const figures = 'The number of days is\n30\nunless agreed.';
    expect(runningText({ text: figures })).toBe(figures);
  });
});

test('blocks of any text lie within it, in order', () => {
  const part = fc.constantFrom(
    ...'\n~\n\n~\r\n~\f~ ~  ~\t~|~:~.~# ~- ~1. ~7.2 ~(a) ~PLAN~Term~the~ARTICLE I~---~> ~**~3'.split(
      '~',
    ),
  );
  fc.assert(
    fc.property(fc.array(part, { maxLength: 40, size: 'max' }), (parts) => {
      const text = parts.join('');
      expect(runningText({ text })).toHaveLength(text.length);
      let last = 0;
      for (const { start, end } of findStructure({ text })) {
        expect(last <= start && start <= end && end <= text.length).toBe(true);
        last = start;
      }
    }),
    { seed: 1, numRuns: 1000 },
  );
});
