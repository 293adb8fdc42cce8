import { expect } from 'vitest';
import { PET, PHONE, test } from './workbench.js';

const MARKED = '.verdict[aria-pressed=true]';

test('Undo reverses one act, and leaves what was done since', async ({ bench }) => {
  await bench.start(PET, 'One cat.');
  await bench.tab('Car makers').click();
  await bench.button('Remove this document').click();
  await bench.button('Mark as right').click();
  await bench.button('New document').click();
  await bench.button(/^Take back: Removed Car makers/).click();
  await bench.all('.text [role=tab] .clipped').toEqual(['Tech deals', 'Car makers', 'Document 1']);
  await bench.tab('Tech deals').click();
  await bench.all(MARKED).toHaveLength(1);

  await bench.button('Examples').click();
  await bench.button(/^A blank page/).click();
  await bench.write('Rules', 'one(W) :- lemma(W, one).');
  await bench.button(/^Take back: Cleared/).click();
  await bench.all('.rule h3').toEqual(['pet', 'one']);
});

test('a mark outlasts a slip, a split, a new name for its rule and a rule that uses it', async ({
  bench,
}) => {
  const { page } = bench;
  await bench.start(PET, 'A dog.\nOne cat');
  await bench.button('Mark as right').click();
  await bench.editor('Text').press('ControlOrMeta+End');
  await page.keyboard.press('Backspace');
  await bench
    .shown('.stray')
    .toContain('1 mark for pet (cat) set aside: the marked words were changed.');
  await page.keyboard.press('ControlOrMeta+z');
  await bench.all(MARKED).toHaveLength(1);

  await bench.button(/^Split/).click();
  await bench.tab('Tech deals (2)').click();
  await bench.all(MARKED).toHaveLength(1);

  await bench.write('Rules', PET.replace('pet', 'animal'));
  await bench.tab('Cases').click();
  await bench.shown('.cases').toContain('no rule has that name now');
  await bench.button('Move to animal').click();
  await bench.shown('.cases').toContain('passes animal expects 1 match');
  await bench.write('Rules', 'animal(W) :- lemma(W, dog).\nfound(W) :- animal(W).');
  await bench.shown('.cases').toContain('fails animal expects 1 match; 1 missed');
});

test('a rule that another uses is named, and can be shown', async ({ bench }) => {
  await bench.start(`${PET}\nfound(W) :- pet(W).`, 'One cat.');
  await bench.button('Show pet').click();
  await bench.all('.rule h3').toEqual(['found', 'pet']);
  await bench.button('Hide pet').click();
  await bench.all('.rule h3').toEqual(['found']);
});

test('gains and losses count from the last run that reached every document', async ({ bench }) => {
  const { page } = bench;
  await bench.drop({ 'pets.pl': PET, 'a.txt': 'A cat.', 'b.txt': 'A cat too.' });
  await bench.tab('All documents').click();
  await bench.all('.counts tfoot :is(th, td)').toEqual(['All', '2']);
  await page.evaluate(() => {
    const send = fetch;
    window.fetch = (path, init) =>
      /dog.*too/s.test(init?.body) ? new Promise(() => {}) : send(path, init);
  });
  await bench.write('Rules', PET.replace('cat', 'dog'));
  await bench.all('.counts tfoot :is(th, td)').toEqual(['Only 3 of 4', '0−1']);
  await bench.editor('Text').focus();
  await bench.write('Rules', PET);
  await bench.all('.counts tfoot :is(th, td)').toEqual(['All', '2']);
});

test('on a phone, a notice covers nothing', async ({ bench }) => {
  const { page } = bench;
  await page.setViewportSize(PHONE);
  await bench.drop({ 'scan.png': '\0\x01\x02' });
  const [main, toast] = await Promise.all(
    ['main', '.toast'].map((part) => page.locator(part).boundingBox()),
  );
  expect(toast.y).toBeGreaterThanOrEqual(main.y + main.height);
  expect(toast.y + toast.height).toBeLessThanOrEqual(PHONE.height);
});
