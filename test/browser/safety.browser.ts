import { expect } from 'vitest';
import { server, test } from './workbench.js';

const HTML = '<img src=x onerror=alert(1)><i>a</i>';

test('HTML in text, rules and file names stays text', async ({ bench }) => {
  const { page } = bench;
  const showsAsText = async (selector: string) => {
    await bench.shown(selector).toContain(HTML);
    expect(await page.locator('main :is(img, i)').count()).toBe(0);
  };
  await bench.drop({
    [`${HTML}.pl`]: `% ${HTML}\n'${HTML}'(S) :- text_matches(S, '<.*>'), write('${HTML}').\nno :- mention('${HTML} b').`,
    [`${HTML}.txt`]: `Look at ${HTML} now.`,
    [`${HTML}.pdf`]: '%PDF-1.7',
  });
  for (const place of ['.toast', '.file-name', '.text [role=tab]', 'mark', '.rule h3', '.value'])
    await showsAsText(place);
  await bench.button('Why?').click();
  await showsAsText('.held');
  await bench.button('Why not?').last().click();
  await showsAsText('.dead-end');
  await bench.editor('Text').press('ControlOrMeta+a');
  await showsAsText('.starters');
  await bench.button('Mark as right').click();
  for (const [tab, place] of [
    ['All documents', '.counts'],
    ['Printed', '.printed'],
    ['Cases', '.cases'],
  ]) {
    await bench.tab(tab).click();
    await showsAsText(place);
  }
  await bench.write('Rules', `r :- '${HTML}'(1).`);
  await showsAsText('.problems');
  await page.locator('.cm-lintRange').first().hover();
  await showsAsText('.cm-diagnostic');
});

test('the policy allows only the page’s own files, and the browser enforces it', async ({
  bench,
}) => {
  const policyOf = async () => (await fetch(server.url)).headers.get('Content-Security-Policy');
  const policy = await policyOf();
  expect(policy).toMatch(/^default-src 'none'; script-src 'self';/);
  expect(policy).not.toMatch(/unsafe|\*|https?:|data:/);
  expect(await policyOf(), 'the nonce is new each time').not.toBe(policy);

  await bench.settled();
  const outcome = await bench.page.evaluate(() => {
    document.head.append(
      Object.assign(document.createElement('style'), { textContent: 'body { opacity: 0 }' }),
    );
    try {
      document.body.insertAdjacentHTML('beforeend', '<i></i>');
    } catch ({ name }) {
      return [name, getComputedStyle(document.body).opacity];
    }
  });
  expect(outcome).toEqual(['TypeError', '1']);
  await expect
    .poll(() => bench.faults.toSorted())
    .toEqual(['require-trusted-types-for', 'style-src-elem']);
  bench.faults.length = 0;
});
