import type { Page } from 'playwright-core';
import { launchChromium } from '../scripts/chromium.js';
import { serverSettings, startServer } from '../src/http/server.js';
import { median } from './timing.js';

const REPEATS = 9;

/** An answer within this time feels immediate. */
const IMMEDIATE_MS = 100;

const FILES = {
  'refunds.pl': 'refund(W) :- lemma(W, refund).',
  'long.txt': Array.from(
    { length: 2000 },
    (_, at) => `Customer ${at} asked the shop for a refund last week.`,
  ).join('\n'),
};

/** What the page's main thread spends on an action, with 20,000 words and 2,000 matches open. */
export async function run(data: string) {
  const browser = await launchChromium();
  const server = await startServer(
    serverSettings.parse({ data, port: 0, workers: 1, logLevel: 'silent' }),
  );
  try {
    await server.ready;
    const page = await browser.newPage({
      viewport: { width: 1366, height: 768 },
      // A blinking cursor would add the time spent waiting for the server.
      reducedMotion: 'reduce',
    });
    await page.goto(server.url);
    return await measure(page);
  } finally {
    await browser.close();
    await server.close();
  }
}

function figure(action: string, times: number[]) {
  return { measure: `page CPU: ${action}`, value: median(times), unit: 'ms', atMost: IMMEDIATE_MS };
}

async function measure(page: Page) {
  const session = await page.context().newCDPSession(page);
  await session.send('Performance.enable', { timeDomain: 'threadTicks' });
  const spentMs = async (): Promise<number> => {
    await page.evaluate('new Promise((done) => requestAnimationFrame(() => setTimeout(done)))');
    const { metrics } = await session.send('Performance.getMetrics');
    return metrics.find(({ name }) => name === 'TaskDuration')!.value * 1000;
  };
  const answered = () => page.locator('.status.done', { hasText: '2,000 matches' }).waitFor();
  await page.locator('.text input[type=file]').setInputFiles(
    Object.entries(FILES).map(([name, text]) => ({
      name,
      mimeType: 'text/plain',
      buffer: Buffer.from(text),
    })),
  );

  const actions = [
    ['a key in the rules', '.rules .cm-content', 'Space'],
    ['a key in the text', '.text .cm-content', 'Space'],
    ['scrolling the text by a page', '.text .cm-content', 'PageDown'],
    ['turning a page of matches', '[aria-label="Next page"]', 'Enter'],
    ['marking a match', '[aria-label="Mark as right"]', 'Enter'],
  ] as const;
  const figures = [];
  for (const [action, target, key] of actions) {
    await answered();
    await page.locator(target).first().focus();
    const times = [];
    const answerTimes = [];
    for (let round = 0; round < REPEATS; round++) {
      const before = await spentMs();
      await page.keyboard.press(key);
      const shown = await spentMs();
      await answered();
      times.push(shown - before);
      answerTimes.push((await spentMs()) - shown);
    }
    figures.push(figure(action, times));
    if (key === 'Space') figures.push(figure(`the answer to ${action}`, answerTimes));
  }
  return figures;
}
