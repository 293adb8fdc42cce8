import { expect } from 'vitest';
import { test } from './workbench.js';

test('a word shows its goals, and each goal finds the word', async ({ bench }) => {
  await bench.start('% none', 'Maria did not buy the cars in Paris.');
  await bench.clickWord('Paris');
  await bench.shown('.facts').toContain("entity_type(Entity, 'Place')");
  await bench.clickWord('cars');
  await bench.shown('.facts').toContain('is_a(Word');
  const goals = await bench.page.locator('td.goal').allTextContents();
  expect(goals).toEqual(
    expect.arrayContaining([
      'lemma(Word, car)',
      "part_of_speech(Word, 'NNS')",
      'parent(Word, Head, dobj)',
    ]),
  );
  for (const add of await bench.button(/^Add a rule with/).all()) await add.dispatchEvent('click');
  await expect
    .poll(() =>
      bench.page
        .locator('.rule', { has: bench.page.locator('.value', { hasText: 'cars' }) })
        .count(),
    )
    .toBe(goals.length);
  await bench.all('.problems li').toEqual([]);
});

test.for([60, 400])(
  'after %i other sentences, a word’s goals still hold of the whole text',
  async (count, { bench }) => {
    const court = 'The judge heard the lawyer in his court. '.repeat(count);
    await bench.start('% none', `${court}\nThe case is closed`);
    for (const _ of 'e is closed') await bench.page.keyboard.press('ArrowLeft');
    await bench.all('.subject').toEqual(['case']);
    await bench
      .button(/^Add a rule with is_a/)
      .first()
      .click();
    await bench.shown('.text .cm-line:last-child mark').toBe('case');
  },
);

test('the tree is drawn as arcs, and entities and topics have scores', async ({ bench }) => {
  const { page } = bench;
  await bench.start(
    '% none',
    'Microsoft sells software. Arsenal won the football match with a late goal.',
  );
  await bench.clickWord('sells');
  await bench.tab('Sentence').click();
  await bench.all('.arc text').toEqual(['nsubj', 'dobj']);
  await bench.button('Universal tree').click();
  await bench.all('.arc text').toEqual(['nsubj', 'obj']);
  await bench.button('Next sentence').click();
  await bench.shown('.tree-words').toContain('Arsenal');
  await bench.button(/^won/).click();
  await bench.shown('.facts').toContain('lemma(Word, win)');
  await bench.tab('Entities').click();
  await bench
    .shown('.facts')
    .toMatch(
      /Microsoft0\.\d\d\d+\.\dentity\(Entity, 'Microsoft'\)entity_type\(Entity, 'Organisation'\)/,
    );
  await bench.tab('Topics').click();
  await bench.shown('.facts').toMatch(/Sports broad[01]\.\d\d/);
  await page.getByRole('button', { name: "Add a rule with coarse_topic('Sports')" }).click();
  await bench.shown('[aria-label=find_sports]').toContain('True of this document');
});

test('a selected phrase gives starter rules, which find it and its like', async ({ bench }) => {
  const { page } = bench;
  await bench.start('% none', 'Microsoft paid $5 million\nLast year Boeing pays $20, they said.');
  await page.keyboard.press('ControlOrMeta+Home');
  await page.keyboard.press('Shift+End');
  await bench
    .all('.starters .count')
    .toEqual([
      '2 matches here',
      '2 matches here',
      '2 matches here',
      '1 match here',
      '1 match here',
    ]);
  await bench.button(/^Add rule: This wording/).click();
  await bench.all('mark').toEqual(['Microsoft', '$5 million', 'Boeing', '$20']);
});

test('the guide and the API reference can be searched and tried', async ({ bench }) => {
  const { page } = bench;
  await page.getByRole('link', { name: 'API' }).click();
  await page.getByRole('searchbox').fill('/analyze');
  await page.locator('.route > summary').click();
  await bench.shown('.route .field-name').toMatch(/^text$.*^extractors$/ms);
  await bench.shown('.route').toMatch(/X-TextRazor-Key.*"text": "Initech bought Globex."/s);
  await page.locator('summary', { hasText: '200' }).click();
  await page.locator('summary', { hasText: /^response/ }).click();
  await bench.shown('.route').toContain('customAnnotationOutput');

  await page.getByRole('link', { name: 'Guide' }).click();
  await page.getByRole('searchbox').fill('quotes');
  await bench.shown('.lessons').toContain('Your own words go in quotes');
  await page.getByRole('searchbox').fill('fuzzy(');
  await bench.button(/^Try it/).click();
  await bench.all('.rule h3').toEqual(['example']);
  await bench.shown('.status').toMatch(/^[1-9] match/);
});
