import { expect } from 'vitest';
import { test } from './workbench.js';

const SENTENCES = Array.from(
  { length: 2000 },
  (_, at) => `Customer ${at + 1} asked the shop for a refund last week.`,
);

// What keeps it responsive is tested here. `npm run bench -- workbench` times it.
test.for([
  ['many lines', '\n'],
  ['one line', ' '],
])(
  '20,000 words in %s with 2,000 matches are drawn and read only in part',
  async ([, separator], { bench }) => {
    const { page } = bench;
    const text = SENTENCES.join(separator);
    await page.evaluate(() => {
      const send = fetch;
      window.parsedLengths = [];
      window.fetch = (path, init) => {
        const body = JSON.parse(init?.body ?? '{}');
        if (body.extractors?.includes('dependency-trees')) parsedLengths.push(body.text.length);
        return send(path, init);
      };
    });
    await bench.drop({ 'refunds.pl': 'refund(W) :- lemma(W, refund).', 'long.txt': text });
    await bench.all('.status').toEqual(['2,000 matches']);
    expect(await page.locator('mark').count()).toBeLessThan(500);
    expect(await page.locator('*').count()).toBeLessThan(3000);

    await bench.button('Previous page').click();
    await page.locator('.matches .value').last().click();
    await bench.all('.chosen').toEqual(['refund']);
    await bench.shown('.text .cm-content').toContain('Customer 2000 asked');
    await bench.button('Why?').last().click();
    await bench.shown('.held').toContain('W is "refund"');

    await bench.editor('Text').press('ControlOrMeta+End');
    await page.keyboard.press('ArrowLeft');
    await bench.all('.subject').toEqual(['week']);
    await bench.tab('Sentence').click();
    await bench.shown('.tree-words').toContain('2000');
    await bench.button('Next sentence').click();
    await bench.shown('.tree-words').toMatch(/^Customer \w+1 /);

    await bench.editor('Text').press('ControlOrMeta+End');
    await page.keyboard.type(' No refunds');
    await bench.all('.status').toEqual(['2,001 matches']);
    await bench.shown('mark').toMatch(/refunds$/);
    const parsedLengths = await page.evaluate(() => window.parsedLengths);
    expect(parsedLengths).not.toEqual([]);
    expect(Math.max(...parsedLengths)).toBeLessThan(text.length / 5);
  },
);
