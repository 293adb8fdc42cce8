import { expect } from 'vitest';
import { BROWSER, test } from './workbench.js';

test('a corpus is filled, searched, compared, marked and exported', async ({ bench }) => {
  const { page } = bench;
  await bench.start('pet(W) :- sequence(my, lemma(W, cat)).', 'I fed my cat, my cats and my dog.');
  await bench.tab('Corpus').click();
  await bench.button('Choose a corpus').click();
  await page.getByRole('textbox', { name: /^Name/ }).fill(`pets-${BROWSER}`);
  await page.getByRole('checkbox', { name: /^Add my/ }).check();
  await bench.button('Add documents').click();
  await bench.shown('.progress').toBe('2 matches in 1 of 2 documents');
  await bench.button('Remove this document').click();

  await page.getByRole('combobox', { name: 'Group by' }).selectOption('W');
  await bench.button(/^cats/).click();
  await bench.all('.hits .value').toEqual(['cats']);
  expect((await bench.download('Download this list as CSV')).text).toContain(',pet,cats,17,21,');

  await bench.button('Near misses').click();
  await bench.all('.hits .value').toEqual(['dog']);
  await bench.button('Mark as right').click();
  await bench.write('Rules', 'pet(W) :- sequence(my, lemma(W, dog)).');
  await bench.button('Last edit').click();
  await bench.shown('.progress').toBe('1 gained, 2 lost');
  await bench.tab(/^Cases/).click();
  await bench.shown('.cases li').toContain('passes');
});
