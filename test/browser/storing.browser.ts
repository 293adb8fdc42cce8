import { expect } from 'vitest';
import { BROWSER, PET, server, test } from './workbench.js';

async function save(bench, name: string) {
  await bench.button('Save').click();
  await bench.page.getByLabel('Name', { exact: true }).fill(name);
  await bench.page.keyboard.press('Enter');
}

const stored = async (path: string) => (await fetch(`${server.url}/${path}`)).json();

test('a rule set keeps its options, and its versions are compared, opened and deleted', async ({
  bench,
}) => {
  const { page } = bench;
  const [base, name] = [`base-${BROWSER}`, `caller-${BROWSER}`];
  await bench.start(PET, 'A cat and a dog.');
  await save(bench, 'presidents');
  await bench.shown('dialog [role=alert]').toContain('taken by a bundled pack');
  await page.keyboard.press('Escape');
  await save(bench, base);
  await bench.shown('.toast').toContain('version 1');

  await bench.write('Rules', 'found(W) :- pet(W).');
  await bench.button('Options').click();
  await page.getByLabel('Rule sets').fill(base);
  await bench.button('Apply').click();
  await save(bench, name);
  await bench.shown('.toast').toContain(`${name}, version 1`);
  await bench.write('Rules', 'found(W) :- pet(W).\nfound(W) :- lemma(W, dog).');
  await save(bench, base);
  await bench.shown('dialog [role=alert]').toContain('taken by a stored rule set');
  await page.getByLabel('Name', { exact: true }).fill(name);
  await page.keyboard.press('Enter');
  await bench.shown('.toast').toContain(`${name}, version 2`);
  expect((await stored(`rule-sets/${base}`)).response).toMatchObject({ version: 1, rules: PET });

  await bench.button('Examples').click();
  await bench.button(/^A blank page/).click();
  await bench.button('Examples').click();
  await bench.button(`Versions of ${name}`).click();
  await bench.all('.difference :is(ins, del)').toEqual(['+found(W) :- lemma(W, dog).']);
  await bench.button('Open version 1').click();
  await bench.all('mark').toEqual(['cat']);
  await bench.all('.problems li').toEqual([]);

  await bench.button('Examples').click();
  await bench.button(`Versions of ${name}`).click();
  await bench.button('Delete this rule set').click();
  await bench.button('Yes, delete it').click();
  await bench.shown('.toast').toContain('Deleted');
  expect(await stored(`rule-sets/${name}`)).toMatchObject({ code: 'unknown_rule_set' });
});

test('a dictionary is uploaded from a spreadsheet, edited and deleted', async ({ bench }) => {
  const { page } = bench;
  await bench.start('drug(E) :- entity_dictionary(E, _, _).', 'Give caféine, aspirin or zinc.');
  await bench.shown('.note.warning').toContain('entity_dictionary never holds');
  await bench.button('Dictionaries').click();
  await page
    .getByRole('dialog')
    .getByLabel('File')
    .setInputFiles({
      name: 'My Drugs.csv',
      mimeType: 'text/csv',
      buffer: Buffer.from('Caf\xe9ine\r\n"Asprin"\r\n', 'latin1'),
    });
  await bench.button('Create').click();
  await bench.all('.entry').toEqual(expect.arrayContaining(['Caféine', 'Asprin']));
  await bench.all('mark').toEqual(['caféine']);

  await bench.button('Edit Asprin').click();
  await page.getByLabel('Entry', { exact: true }).fill('Aspirin');
  await page.getByLabel('Data').fill('kind=painkiller');
  await bench.button('Save the entry').click();
  await bench.shown('.entries').toContain('Aspirinkind=painkiller');
  await page.getByLabel('Entry', { exact: true }).fill('zinc');
  await bench.button('Add the entry').click();
  await bench.all('mark').toEqual(['caféine', 'aspirin', 'zinc']);
  await bench.button('Remove Caféine').click();
  await bench.all('mark').toEqual(['aspirin', 'zinc']);
  await bench.button('Put it back').click();
  await bench.shown('dialog .tools').toContain('3 entries');

  await bench.button('Delete this dictionary').click();
  await bench.button('Yes, delete it').click();
  await bench.all('mark').toEqual([]);
  expect((await stored('entities/')).dictionaries).toEqual([]);
});
