import { test } from './workbench.js';

test('marks become a tested rule, and no goal is typed', async ({ bench }) => {
  const { page } = bench;
  await bench.start('% none', 'Ann sold cars\nBo sold boats\nCy likes tea');
  await bench.button(/^Split into/).click();
  await bench.tab('Learn').click();
  await bench.button('New rule').click();
  await page.getByRole('textbox', { name: /^What it finds/ }).fill('Sale');
  await page.getByRole('textbox', { name: /^Its parts/ }).fill('goods');
  await page.keyboard.press('Enter');
  for (const part of [/\(1\)/, /\(2\)/]) {
    await bench.tab(part).click();
    await bench.editor('Text').press('End');
    await page.keyboard.press('Shift+ArrowLeft');
    await bench.button('Goods').click();
  }
  await bench.all('.lessons-marked li > .clipped').toEqual(['cars', 'boats']);
  await bench.button('Suggest rules').click();
  await bench.shown('.learn .starters').toContain('Gains 2 right cars; boats');
  await bench.button('Accept').click();
  await bench.tab(/^Cases/).click();
  await bench.all('.cases .tag').toEqual(['passes', 'passes']);
  await bench.button(/^Take back: Added a clause/).click();
  await bench.shown('.cases').toContain('set aside');
});
