import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished } from 'vitest';
import { folderWith } from '../cli/run-command.js';
import { keyedServer } from '../support/keyed-server.js';
import { run, test } from './workbench.js';

const REFUND = 'refund(Word) :- lemma(Word, refund).';

test('the first visit matches already, and does what its comments say', async ({ bench }) => {
  await bench.all('mark[title="deal: Company"]').toEqual(['Microsoft', 'Facebook', 'Adobe']);
  await bench
    .all('mark[data-label=Amount]')
    .toEqual(['$7.5 billion', '$1 billion', '$3.4 billion']);
  await bench.page.getByRole('region', { name: 'job_cuts' }).getByText('Why not?').click();
  await bench.shown('.dead-end').toContain('after "cut" comes "costs"');
  await bench.write('Rules', (await bench.content('Rules')).replace('Verb, buy', 'Verb, sell'));
  await bench.all('mark[title^=deal]').toEqual(['Yahoo', 'Flickr']);
  await bench.tab('Car makers').click();
  await bench.all('mark[title^=deal]').toEqual(['Ford', 'Volvo']);
  await bench.all('mark[title^=job_cuts]').toEqual(['1,400']);
});

test('a rule is typed, broken, mended, questioned and exported as a passing case', async ({
  bench,
}) => {
  const { page } = bench;
  await bench.button('Examples').click();
  await bench.button(/^A blank page/).click();
  await bench.write('Text', 'We want refunds. "No: 100%" was refunded.\nThey repaid us.');
  await bench.editor('Rules').pressSequentially(REFUND);
  await bench.all('mark').toEqual(['refunds', 'refunded']);
  await bench.all('.matches .value').toEqual(['refunds', 'refunded']);

  await bench.write('Rules', `${REFUND}\n/* 😀 */ thanks(Word) :- lema(Word, thank).`);
  await bench.all('.cm-lintRange-error').toEqual(['lema']);
  await bench.shown('.problems').toMatch(/Error, line 2.*lemma/);
  await bench.all('.status').toEqual(['1 error']);
  await page.locator('.problems button').click();
  for (let step = 0; step < 2; step++) await page.keyboard.press('ArrowRight');
  await page.keyboard.type('m');
  await bench.all('.problems li').toEqual([]);
  await bench.all('.cm-lintRange').toEqual([]);

  const thanks = page.getByRole('region', { name: 'thanks' });
  await thanks.getByText('Why not?').click();
  await bench.shown('.dead-end').toMatch(/line 2.*lemma\(Word, thank\).*has no lemma thank/);
  await bench.button('Why?').first().click();
  await bench.all('.held').toEqual(['lemma(Word, refund)Word is "refunds"']);

  await thanks.getByRole('button', { name: 'Mark “no match” as right' }).click();
  await bench.button('Mark as right').first().click();
  await bench.tab('Cases').click();
  const cases = await bench.download('Download 1 case');
  const rules = await bench.download('Download the rules');
  expect([rules.name, cases.name]).toEqual(['my-rules.pl', 'my-rules.test.yaml']);
  const folder = folderWith({})();
  const runCases = () =>
    run(process.execPath, ['dist/cli/main.js', 'test', folder, '--data', join(folder, 'data')]);
  for (const { name, text } of [rules, cases]) writeFileSync(join(folder, name), text);
  expect((await runCases()).stdout).toMatch(/1 (case )?passed/);

  await bench.tab('Matches').click();
  await bench.button('Mark as wrong').last().click();
  await bench.tab('Cases').click();
  await bench.shown('.cases').toContain('fails refund expects 1 match; 1 wrongly found');
  writeFileSync(join(folder, cases.name), (await bench.download('Download 1 case')).text);
  await expect(runCases()).rejects.toMatchObject({
    code: 1,
    stdout: expect.stringContaining('refunded'),
  });
});

test('a dropped file is read as the command line reads it, and its case passes there', async ({
  bench,
}) => {
  const files = {
    'pets.pl': 'pet(W) :- lemma(W, cat), in_section(W, pets).',
    'page.html':
      '<html><body><h1>Pets</h1><p class="cat">A cat and a cat.</p><h1>Work</h1><p>No cat.</p></body></html>',
    'notes.md': '# Pets\r\n\r\nOne cat.\r\n\r\n# Work\r\n\r\nNo cat.',
  };
  await bench.drop(files);
  await bench.all('mark').toEqual(['cat', 'cat']);
  const read = await bench.content('Text');
  await bench.editor('Text').press('x');
  expect([read.includes('<'), await bench.content('Text')]).toEqual([false, read]);
  await bench.button('Mark as right').last().click();
  await bench.tab('notes.md').click();
  await bench.all('mark').toEqual(['cat']);
  await bench.button('Mark as right').click();
  await bench.tab('Cases').click();
  const { name, text } = await bench.download('Download 2 cases');
  const at = folderWith({ ...files, [name]: text });
  const { stdout } = await run(process.execPath, [
    'dist/cli/main.js',
    'test',
    at(''),
    '--data',
    at('data'),
  ]);
  expect(stdout).toContain('2 cases passed, 0 failed');
});

test('a rule that runs out of time says where the time went', async ({ blank: bench }) => {
  const hasty = await keyedServer({ timeLimitMs: 1000 });
  onTestFinished(hasty.close);
  await bench.page.goto(hasty.url);
  await bench.start('r(X) :- spin(X).\nspin(_) :- repeat, fail.', 'Some text.');
  await bench.shown('[aria-label=r]').toContain('ran out of time');
  await bench.button('Why so slow?').click();
  await bench.shown('.reasons').toContain('spin on line 2 was tried 1 time');
});

test('"Why not?" explains the sentence that a matching rule misses', async ({ bench }) => {
  await bench.start(
    'late(Thing) :- sequence(lemma(late), token(Thing, _)), lemma(Thing, fee).',
    'There are late fees. We sent a late reply.',
  );
  await bench.button('Mark as right').click();
  await bench.button('Why not?').click();
  await bench.clickWord('reply');
  await bench.all('blockquote').toEqual(['We sent a late reply.']);
  await bench.shown('.dead-end').toContain('"reply" has lemma reply');

  await bench.write(
    'Rules',
    'late(Thing) :- sequence(lemma(late), token(Thing, _)), lemma(Thing, reply).',
  );
  await bench.shown('.lost').toContain('feesmarked right, now missed');
  await bench.page.locator('.lost').getByText('Why not?').click();
  await bench.all('blockquote').toEqual(['There are late fees.']);
  await bench.shown('.dead-end').toContain('"fees" has lemma fee');
  await bench.tab('Cases').click();
  await bench.button(/^Clear the marks/).click();
  await bench.shown('#result').toContain('No cases yet');
});

test('"Why not?" explains the word that is clicked, in the light of the whole text', async ({
  bench,
}) => {
  await bench.start(
    "r(W) :- token(_, 'Yes'), part_of_speech(W, 'JJ'), lemma(W, big).",
    'Yes. The old cat saw the young cat.',
  );
  await bench.button('Why not?').click();
  await bench.button('Ask about one sentence').click();
  await bench.clickWord('young');
  await bench.all('.instead').toEqual(['"young" has lemma young']);
});

test('the editor completes, and explains what the pointer is on', async ({ bench }) => {
  const { page } = bench;
  await bench.write('Rules', 'r(W) :- ');
  await page.keyboard.type('part_of');
  await bench.shown('.cm-completionInfo').toContain('Penn');
  await expect
    .poll(async () => {
      // The list ignores keys for a moment after it opens.
      if (await page.locator('.cm-tooltip-autocomplete').isVisible())
        await page.locator('.cm-tooltip-autocomplete [aria-selected=true]').click();
      return bench.content('Rules');
    })
    .toBe('r(W) :- part_of_speech(Word, Tag)');
  await page.keyboard.type('W');
  await page.keyboard.press('Escape');
  await page.keyboard.press('Tab');
  await page.keyboard.type("'NNP");
  await page.getByRole('option', { name: /'NNP'/ }).click();
  await page.keyboard.press('End');
  await page.keyboard.type('.');
  expect(await bench.content('Rules')).toBe("r(W) :- part_of_speech(W, 'NNP').");
  await bench.shown('mark').toContain('Microsoft');
  await bench.all('.cm-line .code-literal').toEqual(["'NNP'"]);
  await page.locator('.cm-line .code-predicate').hover();
  await bench.shown('.cm-tooltip-hover').toContain('part_of_speech(Word, Tag)');
});

test('a highlight and its row choose each other, and a rule can be switched off', async ({
  bench,
}) => {
  await bench.shown('mark').toContain('Facebook');
  await bench.clickWord('Facebook');
  await bench.all('tr[aria-current=true] .value').toEqual(['Facebook', 'Instagram']);
  await bench.page.getByRole('cell', { name: 'Adobe' }).click();
  await bench.all('.chosen').toEqual(['Adobe', 'Macromedia']);
  await bench.page.getByLabel('Highlight deal').uncheck();
  await bench.all('mark').toEqual(['$7.5 billion', '$1 billion', '$3.4 billion']);
});

test('highlights are exact after emoji, accents and Windows line ends', async ({ bench }) => {
  const [composed, decomposed] = ['José', 'Jose\u0301'];
  await bench.write(
    'Rules',
    "name(W) :- token(W, 'José').\nfamily(S) :- text_matches(S, 'met .* there').",
  );
  await bench.drop({
    'emoji.txt': `\ufeff😀 🇬🇧 Zoë saw ${composed}.\r\n\r\n𝒜 ${decomposed} met 👨‍👩‍👧‍👦 there.`,
  });
  await bench.all('mark').toEqual([composed, decomposed, 'met 👨‍👩‍👧‍👦 there']);
  await bench.clickWord('saw');
  await bench.all('.subject').toEqual(['saw']);
});

test('printed output, metadata and a rule that fails while it runs', async ({ bench }) => {
  await bench.start(
    'plan :- meta(plan, P), meta(seats, N), N > 9, write(P), nl.\nsum(X) :- X is a + 1.',
    'Some text.',
  );
  await bench.button('Options').click();
  await bench.page.getByLabel('Metadata').fill('plan=gold, seats=12');
  await bench.button('Apply').click();
  await bench.shown('[aria-label=plan]').toContain('True of this document');
  await bench.shown('[aria-label=sum]').toBe('sumhas an error');
  await bench.tab('Printed').click();
  await bench.all('.printed').toEqual(['gold\n']);
});

test('an answer that comes late never replaces a newer one', async ({ bench }) => {
  const { page } = bench;
  // Cancelling a request must not be the only guard: its answer may be on its way already.
  await page.evaluate(() => {
    const send = fetch;
    window.fetch = async (path, init) => {
      const response = await send(path, { ...init, signal: undefined });
      if (!init?.body?.includes('slow(')) return response;
      const body = await response.json();
      await new Promise((resolve) => window.held.push(resolve));
      return Object.assign(response, { json: async () => body });
    };
    window.held = [];
  });
  await bench.write('Text', 'A cat met a dog.');
  await bench.write('Rules', 'slow(W) :- lemma(W, cat).');
  await expect.poll(() => page.evaluate(() => held.length)).toBeGreaterThan(0);
  await bench.write('Rules', 'quick(W) :- lemma(W, dog).');
  await bench.all('mark').toEqual(['dog']);
  const marks = await page.evaluate(async () => {
    for (const release of held) release();
    await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
    return [...document.querySelectorAll('mark, .rule h3')].map((mark) => mark.textContent);
  });
  expect(marks).toEqual(['dog', 'quick']);
});

test('a server that is away or busy, and a text in another language', async ({ bench }) => {
  const { page } = bench;
  await page.route('**/analyze', (route) => route.abort());
  await bench.start(
    'r(W) :- lower(W, hund).',
    'Der Hund läuft schnell durch den großen Garten und bellt die ganze Nacht.',
  );
  await bench.shown('.results [role=alert]').toContain('cannot be reached');
  await page.unrouteAll();
  await bench.button('Try again').first().click();
  await bench.shown('.results [role=alert]').toContain('does not look like English');
  await page.route(
    '**/analyze',
    (route) => route.fulfill({ status: 503, headers: { 'Retry-After': '0' } }),
    { times: 2 },
  );
  await bench.button('Options').click();
  await page.getByLabel('Read every text as English').check();
  await bench.button('Apply').click();
  await bench.all('mark').toEqual(['Hund']);
});
