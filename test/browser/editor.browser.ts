import { expect } from 'vitest';
import { test } from './workbench.js';

/** The list of options ignores keys for a moment after it opens. */
const SETTLED_MS = 400;

test('Enter after a word in a sequence starts a new line, and after a goal takes the option', async ({
  bench,
}) => {
  const { page } = bench;
  for (const word of ['for', 'in']) {
    await bench.write('Rules', 'r(W) :- sequence(lemma(pay), ');
    await page.keyboard.type(word);
    await page.waitForTimeout(SETTLED_MS);
    await page.keyboard.press('Enter');
    expect(await bench.content('Rules')).toBe(`r(W) :- sequence(lemma(pay), ${word}\n        `);
  }
  await bench.write('Rules', 'r(W) :- ');
  await page.keyboard.type('lem');
  await bench.shown('.cm-completionInfo').toContain('root form');
  await page.waitForTimeout(SETTLED_MS);
  await page.keyboard.press('Enter');
  expect(await bench.content('Rules')).toBe('r(W) :- lemma(Word, Lemma)');
});

test('a hint can be taken with a click, in rules that import a set', async ({ bench }) => {
  const { page } = bench;
  await bench.write(
    'Rules',
    ':- use_rule_set(presidents).\nr(Verb) :- lemma(Verb, bought), not president(_).',
  );
  await page.locator('.cm-lintRange').first().hover();
  await page.getByRole('button', { name: 'Write lemma(Verb, buy)' }).click();
  expect(await bench.content('Rules')).toContain('r(Verb) :- lemma(Verb, buy), not');
  await bench.all('.cm-lintRange').toEqual([]);
});

test('Format lays the rules out', async ({ bench }) => {
  await bench.write('Rules', 'r(W):-lemma(W,cat).');
  await bench.button('Format').click();
  expect(await bench.content('Rules')).toMatch(/^r\(W\) :-\s+lemma\(W, cat\)\.\n$/);
});
