import { execFile } from 'node:child_process';
import { mkdirSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import type { BrowserContext, Page } from 'playwright-core';
import { test as base, expect, inject } from 'vitest';
import { launchChromium } from '../../scripts/chromium.js';
import { launchFirefox } from '../../scripts/firefox.js';

export const server = inject('server');
export const BROWSER = inject('browserName');
export const PET = 'pet(W) :- lemma(W, cat).';
export const LAPTOP = { width: 1366, height: 768 };
export const PHONE = { width: 360, height: 740 };

export const run = promisify(execFile);

const DOWNLOADS = join(tmpdir(), `hornbook-downloads-${process.pid}`);

/** Playwright is not told of Firefox's downloads, so their folder is watched. */
async function downloadedBy(press: () => Promise<void>) {
  rmSync(DOWNLOADS, { recursive: true, force: true });
  mkdirSync(DOWNLOADS);
  await press();
  const read = () =>
    readdirSync(DOWNLOADS).map((name) => ({
      name,
      text: readFileSync(join(DOWNLOADS, name), 'utf8'),
    }));
  await expect
    .poll(read)
    .toEqual([{ name: expect.not.stringMatching(/\.part$/), text: expect.stringMatching(/./) }]);
  return read()[0];
}

/** The page, in the words of someone who uses it. */
export function driverOf(page: Page) {
  const editor = (name: string) => page.getByRole('textbox', { name, exact: true });
  const button = (name: string | RegExp) => page.getByRole('button', { name, exact: true });
  const texts = (selector: string) => page.locator(selector).allTextContents();
  const write = async (name: string, text: string) => {
    await editor(name).focus();
    await page.keyboard.press('ControlOrMeta+a');
    await editor(name).evaluate((root, pasted) => {
      const paste = new Event('paste', { bubbles: true, cancelable: true });
      root.dispatchEvent(Object.assign(paste, { clipboardData: { getData: () => pasted } }));
    }, text);
  };
  const settled = () => page.locator('.status:not(.running)').waitFor();
  return {
    page,
    editor,
    button,
    write,
    settled,
    tab: (name: string | RegExp) => page.getByRole('tab', { name }),
    content: async (name: string) =>
      (await editor(name).locator('.cm-line').allTextContents()).join('\n'),
    /** Assertions on the texts of all the elements that fit a selector, which wait until they hold. */
    all: (selector: string) => expect.poll(() => texts(selector)),
    /** The same, on those texts as one. */
    shown: (selector: string) => expect.poll(async () => (await texts(selector)).join('\n')),
    async start(rules: string, text: string) {
      await write('Rules', rules);
      await write('Text', text);
      await settled();
    },
    /** Clicks in the first place where the text has this word. */
    async clickWord(word: string) {
      const { x, y } = await editor('Text').evaluate((root, wanted) => {
        const nodes = document.createTreeWalker(root, NodeFilter.SHOW_TEXT);
        while (nodes.nextNode() && !nodes.currentNode.textContent.includes(wanted));
        const range = new Range();
        const at = nodes.currentNode.textContent.indexOf(wanted);
        range.setStart(nodes.currentNode, at);
        range.setEnd(nodes.currentNode, at + wanted.length);
        nodes.currentNode.parentElement.scrollIntoView({ block: 'nearest' });
        const box = range.getBoundingClientRect();
        return { x: box.x + box.width / 2, y: box.y + box.height / 2 };
      }, word);
      await page.mouse.click(x, y);
    },
    async drop(files: Record<string, string | Buffer>) {
      const listed = Object.entries(files).map(([name, content]) => [
        name,
        Buffer.from(content).toString('base64'),
      ]);
      const dataTransfer = await page.evaluateHandle((given) => {
        const transfer = new DataTransfer();
        for (const [name, bytes] of given)
          transfer.items.add(
            new File([Uint8Array.from(atob(bytes), (byte) => byte.charCodeAt(0))], name),
          );
        return transfer;
      }, listed);
      await editor('Text').dispatchEvent('drop', { dataTransfer });
    },
    /** `start` is the button to press, or what else starts it. */
    async download(start: string | (() => Promise<void>)) {
      const press = typeof start === 'string' ? () => button(start).click() : start;
      if (BROWSER === 'firefox') return downloadedBy(press);
      const [file] = await Promise.all([page.waitForEvent('download'), press()]);
      return { name: file.suggestedFilename(), text: readFileSync(await file.path(), 'utf8') };
    },
  };
}

/** Collects uncaught errors, breaches of the policy and requests to another origin. */
async function watch(context: BrowserContext): Promise<string[]> {
  const faults: string[] = [];
  context.on('weberror', (fault) => {
    const { name, message, stack } = fault.error();
    // Firefox also logs each breach, which is collected below.
    if (!`${name}: ${message}`.includes('Content-Security-Policy')) faults.push(stack);
  });
  context.on('request', (request) => {
    const isOwn = new URL(request.url()).origin === new URL(request.frame().url()).origin;
    if (!isOwn && !request.isNavigationRequest()) faults.push(request.url());
  });
  await context.exposeFunction('reportBreach', (breach) => faults.push(breach));
  await context.addInitScript(() =>
    addEventListener('securitypolicyviolation', ({ effectiveDirective, sourceFile }) => {
      // Chromium itself tries to style text that is typed over a selection.
      if (sourceFile || effectiveDirective !== 'style-src-attr') reportBreach(effectiveDirective);
    }),
  );
  return faults;
}

export const test = base.extend({
  /** One window serves all tests, since opening one costs more than most of them do. */
  window: [
    // biome-ignore lint/correctness/noEmptyPattern: Vitest reads a fixture's needs from this pattern
    async ({}, use) => {
      const isFirefox = BROWSER === 'firefox';
      const browser = await (isFirefox ? launchFirefox(DOWNLOADS) : launchChromium());
      const context = await browser.newContext({
        permissions: isFirefox ? [] : ['clipboard-read', 'clipboard-write'],
      });
      context.setDefaultTimeout(60_000);
      await use({ faults: await watch(context), page: await context.newPage() });
      await browser.close();
      rmSync(DOWNLOADS, { recursive: true, force: true });
    },
    { scope: 'worker' },
  ],

  /** A browser that has never seen the workbench. The test fails on any fault that is collected. */
  async blank({ window: { page, faults } }, use) {
    await page.bringToFront();
    await page.setViewportSize(LAPTOP);
    await page.emulateMedia({ colorScheme: 'light', reducedMotion: 'reduce' });
    await use({ ...driverOf(page), faults });
    await page.unrouteAll();
    for (const other of page.context().pages()) if (other !== page) await other.close();
    // A page of the same origin that does not hold the database open.
    await page.goto(`${server.url}/workbench/icon.svg`);
    await page.evaluate(
      () =>
        new Promise(
          (resolve) => (indexedDB.deleteDatabase('hornbook').onsuccess = () => resolve(0)),
        ),
    );
    expect(faults.splice(0)).toEqual([]);
  },

  async bench({ blank }, use) {
    await blank.page.goto(server.url);
    await use(blank);
  },
});
