import { readdirSync } from 'node:fs';
import { expect, onTestFinished } from 'vitest';
import { keyedServer } from '../support/keyed-server.js';
import formatOne from '../workbench/saved-work-1.json' with { type: 'json' };
import { BROWSER, driverOf, run, server, test } from './workbench.js';

const CATS = 'cat(W) :- lemma(W, cat).';

/** Reads the saved work, after replacing it if something is given. */
function savedWork(page, replacement?) {
  return page.evaluate(async (given) => {
    const settled = (request) =>
      new Promise((resolve) => (request.onsuccess = () => resolve(request.result)));
    const database = await settled(indexedDB.open('hornbook'));
    const store = database.transaction('workbench', 'readwrite').objectStore('workbench');
    if (given) store.put(given, 'workspace');
    const saved = await settled(store.get('workspace'));
    await new Promise((resolve) => (store.transaction.oncomplete = resolve));
    return saved;
  }, replacement);
}

test('dropped and split documents are counted, with what the last edit changed', async ({
  bench,
}) => {
  await bench.write('Text', 'One cat.\nOne dog.');
  await bench.button(/^Split/).click();
  await bench.drop({
    'pets.pl': 'pet(W) :- lemma(W, cat).',
    'wide.txt': Buffer.from('\ufeffTwo cats and a cat.', 'utf16le'),
    'scan.pdf': '%PDF-1.7',
    'old.txt': Buffer.from('Caf\xe9 dogs.', 'latin1'),
  });
  await bench.shown('.toast').toContain('scan.pdf');
  await bench.tab('All documents').click();
  await bench
    .all('.counts tbody th')
    .toEqual(['Tech deals (1)', 'Tech deals (2)', 'Car makers', 'wide.txt', 'old.txt']);
  await bench.all('.counts td').toEqual(['1', '0', '0', '2', '0', '3']);
  await bench.write('Rules', 'pet(W) :- lemma(W, dog).');
  await bench.all('.counts td').toEqual(['0−1', '1+1', '0', '0−2', '1+1', '2+2−3']);
  await bench.button('old.txt').click();
  expect(await bench.content('Text')).toBe('Café dogs.');
  await bench.button('Remove this document').click();
  await bench.shown('.counts').not.toContain('old.txt');
  await bench.button('Undo').click();
  await bench.all('mark').toEqual(['dogs']);
});

test('work survives a reload, an example and a second tab', async ({ bench }) => {
  const { page } = bench;
  await bench.start(CATS, 'My cat sleeps.');
  await bench.button('Mark as right').click();
  await expect
    .poll(() => savedWork(page))
    .toMatchObject({ version: 2, documents: [{ verdicts: [{ right: true }] }, {}] });
  await page.reload();
  await bench.all('mark').toEqual(['cat']);
  expect(await bench.button('Mark as right').getAttribute('aria-pressed')).toBe('true');

  const other = driverOf(await page.context().newPage());
  await other.page.goto(server.url);
  await other.button('Examples').click();
  await other.button(/^The tour/).click();
  await bench.shown('.rule h3').toContain('deal');
  await page.reload();
  await bench.button('Examples').click();
  await bench.button(/^Earlier: tour/).click();
  expect(await bench.content('Rules')).toBe(CATS);
});

test('work that 0.1.0 saved opens with its marks and earlier rules', async ({ bench }) => {
  await bench.settled();
  await savedWork(bench.page, formatOne);
  await bench.page.reload();
  await bench.tab('Cases').click();
  await bench
    .shown('.cases')
    .toContain('fails pet expects 1 match; 1 wrongly foundpasses dog expects no match');
  await bench.button('Examples').click();
  await bench.button(/^Earlier: tour/).click();
  expect(await bench.content('Rules')).toBe('old(W) :- lemma(W, dog).');
});

test('work in a newer format is left alone, and damaged work does not stop the page', async ({
  bench,
}) => {
  const { page } = bench;
  await bench.settled();
  const newer = { version: 3, anything: 'else' };
  await savedWork(page, newer);
  await page.reload();
  await bench.shown('.toast').toContain('A newer Hornbook');
  await bench.start(CATS, 'A cat.');
  expect(await savedWork(page)).toEqual(newer);

  await savedWork(page, { version: 1, documents: [] });
  await page.reload();
  await bench.shown('.toast').toContain('cannot be read');
  await bench.shown('mark').toContain('Microsoft');
});

test('rules are saved on the server, and the curl command runs them', async ({ bench }) => {
  const { page } = bench;
  await bench.start('cat(W) :- lema(W, cat).', 'It\'s `my` cat, $HOME \\ "too".\nJSON');
  await bench.button('Save').click();
  await page.getByLabel('Name', { exact: true }).fill(`pets-${BROWSER}`);
  await page.keyboard.press('Enter');
  await bench.shown('dialog [role=alert]').toContain('lema');
  await page.keyboard.press('Escape');
  await bench.write('Rules', CATS);
  await bench.button('Save').click();
  await page.getByLabel('Name', { exact: true }).fill(`pets-${BROWSER}`);
  await page.keyboard.press('Enter');
  await bench.shown('.toast').toContain(`Saved as pets-${BROWSER}, version 1.`);
  const stored = await (await fetch(`${server.url}/rule-sets/pets-${BROWSER}`)).json();
  expect(stored.response.rules).toBe(CATS);

  await bench.button('Copy the request as curl').click();
  await bench.button('Copy').click();
  await bench.shown('.toast').toContain('Copied');
  const command = await page.evaluate(() => navigator.clipboard.readText());
  const { stdout } = await run('sh', ['-c', command], { env: { PATH: process.env.PATH } });
  expect(JSON.parse(stdout).response.customAnnotationOutput.rules.cat.matches).toMatchObject([
    { W: [{ text: 'cat', start: 10 }] },
  ]);

  await bench.button('Examples').click();
  await bench.shown('.examples').toContain(`pets-${BROWSER} Saved on this server, version 1.`);
});

test('every rule pack opens on a text that it matches', async ({ bench }) => {
  const packs = readdirSync('rules').flatMap((file) => file.match(/^(.*)\.pl$/)?.[1] ?? []);
  expect(packs.length).toBeGreaterThan(0);
  for (const pack of packs) {
    await bench.button('Examples').click();
    await bench.button(new RegExp(`^${pack} `)).click();
    await bench.all('.file-name').toEqual([`${pack}.pl`]);
    await bench.settled();
    expect(await bench.page.locator('.status').textContent(), pack).toMatch(/^[1-9]\d* match/);
    await bench.all('.problems li').toEqual([]);
  }
});

test('it asks for a key when the server needs one', async ({ blank: bench }) => {
  const locked = await keyedServer();
  onTestFinished(locked.close);
  const { secret } = await locked.newCaller({ concurrent: 1 });
  const { page } = bench;
  const enter = async (key) => {
    await page.getByLabel('Key', { exact: true }).fill(key);
    await page.keyboard.press('Enter');
  };
  await page.goto(locked.url);
  await enter('hb_wrong');
  await bench.shown('dialog [role=alert]').toContain('not known');
  await bench.button('Cancel').click();
  await bench.button('Try again').first().click();
  await enter(secret);
  await bench.shown('mark').toContain('Microsoft');
  await bench.shown('.tree-words').toContain('Microsoft');

  await page.reload();
  await bench.shown('mark').toContain('Microsoft');
  const kept = await page.evaluate(() =>
    Object.values(sessionStorage).map((item) => JSON.parse(item)),
  );
  expect(kept).toEqual([{ version: 1, key: secret }]);
  await bench.button('Copy the request as curl').click();
  const command = await page.getByLabel('Command').inputValue();
  expect(command).toContain('$HORNBOOK_KEY');
  expect(command).not.toContain(secret);
});
