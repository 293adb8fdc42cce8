import axe from 'axe-core';
import { expect } from 'vitest';
import { LAPTOP, PHONE, test } from './workbench.js';

/** A finding of any weight fails, and so does anything wider than its box. */
async function audit(page, state: string) {
  const violations = await page.evaluate(
    async () => (await window.axe.run({ resultTypes: ['violations'], preload: false })).violations,
  );
  const findings = violations.flatMap(({ id, impact, nodes }) =>
    nodes.map(({ html, failureSummary }) => `${impact} ${id}: ${html} ${failureSummary}`),
  );
  expect.soft(findings, state).toEqual([]);
  const overflowing = await page.evaluate(() =>
    [document.documentElement, ...document.querySelectorAll('.panel, .panel-body, dialog')]
      .filter((box) => box.scrollWidth > box.clientWidth + 1)
      .map((box) => box.id || box.className || box.tagName),
  );
  expect.soft(overflowing, `${state} is too wide`).toEqual([]);
}

test.for([
  ['a laptop', 'light', LAPTOP],
  ['a phone', 'dark', PHONE],
])('axe finds nothing on %s in %s', async ([, colorScheme, size], { bench }) => {
  const { page } = bench;
  await page.setViewportSize(size);
  await page.emulateMedia({ colorScheme });
  await page.evaluate(axe.source);
  await bench.shown('.tree').toContain('Microsoft');
  await audit(page, 'the first visit');

  await bench.button('Mark as right').first().click();
  await bench.button('Mark as wrong').nth(1).click();
  await bench.button('Why?').first().click();
  await bench.button('Why not?').nth(1).click();
  await bench.clickWord('GitHub');
  await bench.shown('.held, .dead-end, .facts').toMatch(/svo.*got as far.*upos/s);
  await audit(page, 'explanations and a word');

  await bench.tab('All documents').click();
  await bench.tab('Entities').click();
  await bench.write(
    'Rules',
    `${[...'abcdef'].map((name, at) => `${name}(W) :- position(W, ${at}).`).join('\n')}\ng :- lemma('Buy').`,
  );
  await bench.shown('.problems').toContain('Warning');
  await bench.tab('Cases').click();
  await audit(page, 'every colour, a warning, cases and entities');

  await bench.button('Examples').click();
  await bench.shown('.examples').toContain('contract');
  await audit(page, 'the examples');
  await page.keyboard.press('Escape');

  await bench.button('Dictionaries').click();
  await audit(page, 'the dictionaries');
  await page.keyboard.press('Escape');

  await page.getByRole('link', { name: 'Guide' }).click();
  await page.getByRole('searchbox').fill('sentence');
  await audit(page, 'the guide');
  await page.getByRole('link', { name: 'API' }).click();
  await page.locator('.route > summary').first().click();
  await bench.shown('.field-name').toContain('text');
  await audit(page, 'the API');
});

test('the whole round works by keyboard', async ({ bench }) => {
  const { page } = bench;
  const { keyboard } = page;
  const hasFocus = (target) => target.evaluate((element) => element === document.activeElement);
  async function tabTo(target, key = 'Tab') {
    await target.waitFor();
    for (let presses = 0; !(await hasFocus(target)); presses++) {
      expect(presses, `${target} is out of reach`).toBeLessThan(40);
      await keyboard.press(key);
    }
  }
  async function press(target, key = 'Tab') {
    await tabTo(target, key);
    // Firefox draws no focus and presses no button while its headless window is not the active one.
    await expect
      .poll(async () => {
        await page.bringToFront();
        return target.evaluate(
          (element) => document.hasFocus() && getComputedStyle(element).outlineStyle,
        );
      })
      .toBe('solid');
    await keyboard.press('Enter');
  }

  await press(bench.button('Examples'));
  await press(bench.button(/^A blank page/));
  expect(await hasFocus(bench.button('Examples')), 'a dialog gives the focus back').toBe(true);
  await tabTo(bench.editor('Rules'));
  await keyboard.type('pet(W) :- lemma(W, cat).');
  await press(bench.button('New document'));
  await expect.poll(() => hasFocus(bench.editor('Text'))).toBe(true);
  await keyboard.type('My cats chase dogs');
  await bench.all('mark').toEqual(['cats']);

  await keyboard.press('ArrowLeft');
  await bench.all('.subject').toEqual(['dogs']);
  await press(bench.button('Skip to what rules see'));
  await press(bench.button('Add a rule with lemma(Word, dog)'));
  await bench.all('mark').toEqual(['cats', 'dogs']);

  await press(bench.button('Why?').first(), 'Shift+Tab');
  await bench.shown('.held').toContain('"cats"');
  await bench.all('.chosen').toEqual(['cats']);
  await press(bench.button('Mark as right').first(), 'Shift+Tab');
  await tabTo(bench.tab('Matches'), 'Shift+Tab');
  await keyboard.press('End');
  await bench.download(() => press(bench.button('Download 1 case')));

  const splitter = page.getByRole('separator', { name: 'Width of the rules' });
  const width = async () => (await page.locator('.rules').boundingBox()).width;
  const before = await width();
  await tabTo(splitter);
  await keyboard.press('ArrowRight');
  await expect.poll(width).toBeGreaterThan(before);
});
