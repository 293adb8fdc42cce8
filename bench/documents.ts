/** Reading each format against annotating its text, in CPU time; and memory against pages. */
import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { loadModel } from '../src/annotate/model/model.js';
import { predictWith } from '../src/annotate/model/predict.js';
import { nativeRuntime } from '../src/annotate/model/runtime.js';
import { tokenise } from '../src/annotate/words/tokenise.js';
import { read } from '../src/pipeline/read.js';
import { readAnalysis } from '../src/pipeline/request.js';
import { analyzerSettings } from '../src/pipeline/settings.js';
import { type Drawn, docx, lines, paragraph, pdf } from '../test/input/files.js';
import { type Figure, summarise } from './figure.js';
import { articleFor } from './inputs.js';
import { cpuMs, warmRounds } from './timing.js';

const ROUNDS = 7;
const ARTICLES = 8;
const LINES_A_COLUMN = 52;
const [FEW_PAGES, MANY_PAGES] = [100, 400];

function paragraphsFor(first: number, count: number): string[] {
  const articles = Array.from({ length: count }, (_, at) => articleFor(first + at).text);
  return articles.flatMap((text) => text.replace(/[^ -~\n]|[<&\\]/g, ' ').split(/\n+/));
}

/** In two columns, with a running head and page numbers. */
function pagesOf(paragraphs: string[]): Drawn[][] {
  const wrapped = paragraphs.flatMap((text) => [...(text.match(/\S.{0,42}(?= |$)/g) ?? []), '']);
  const pages: Drawn[][] = [];
  while (wrapped.length > 0)
    pages.push([
      [60, 40, 'A running head'],
      ...[60, 320].flatMap((x) => lines(x, 80, wrapped.splice(0, LINES_A_COLUMN))),
      [300, 760, String(pages.length + 1)],
    ]);
  return pages;
}

function asHtml(paragraphs: string[]): string {
  return `<html><body><article>${paragraphs.map((text) => `<p>${text}</p>`).join('')}</article>`;
}

const FILES: Record<string, (paragraphs: string[]) => Buffer> = {
  pdf: (paragraphs) => pdf(pagesOf(paragraphs)),
  docx: (paragraphs) => docx(paragraphs.map((text) => paragraph(text)).join('')),
  eml(paragraphs) {
    const headers =
      'From: a@example.org\nContent-Type: text/html\nContent-Transfer-Encoding: base64';
    return Buffer.from(`${headers}\n\n${btoa(asHtml(paragraphs)).replace(/.{76}/g, '$&\n')}`);
  },
  md: (paragraphs) => Buffer.from(paragraphs.join('\n\n')),
  html: (paragraphs) => Buffer.from(asHtml(paragraphs)),
};

/** The resident memory of a new process that has just read a PDF of so many pages. */
function memoryFor(count: number, folder: string): number {
  const some = pagesOf(paragraphsFor(0, ARTICLES)).slice(0, -1);
  const path = join(folder, 'pages.pdf');
  writeFileSync(path, pdf(Array.from({ length: count }, (_, at) => some[at % some.length]!)));
  const reader = new URL('../dist/input/formats/pdf/read-pdf.js', import.meta.url);
  const program = `
    const { readPdf } = await import(${JSON.stringify(reader)});
    const limits = { maxPages: Infinity, maxTextBytes: Infinity, maxUnpackedBytes: Infinity };
    await readPdf(fs.readFileSync(process.argv[1]), { ...limits, isWord: () => true });
    console.log(process.memoryUsage.rss());`;
  const args = ['--input-type=module', '-e', `import fs from 'node:fs';${program}`, path];
  return Number(execFileSync(process.execPath, args));
}

export async function run(folder: string): Promise<Figure[]> {
  const settings = analyzerSettings.parse({});
  const model = await loadModel(await nativeRuntime());
  const rounds = await warmRounds(ROUNDS, async (round) => {
    const paragraphs = paragraphsFor(round * ARTICLES, ARTICLES);
    const annotating = await cpuMs(() => predictWith(model, tokenise(paragraphs.join('\n\n'))));
    const shares: Record<string, number> = {};
    for (const [ending, make] of Object.entries(FILES)) {
      const request = { text: make(paragraphs), filename: `a.${ending}` };
      shares[ending] =
        (await cpuMs(() => read(readAnalysis(request, settings), settings))) / annotating;
    }
    return shares;
  });
  const [least, few, many] = [1, FEW_PAGES, MANY_PAGES].map((count) => memoryFor(count, folder));
  return [
    ...Object.keys(FILES).map((ending) => ({
      measure: `reading .${ending}, against tags, tree and names`,
      ...summarise(rounds.map((shares) => shares[ending]!)),
      unit: 'ratio',
      atMost: 0.5,
    })),
    {
      measure: `memory a page of a PDF, ${MANY_PAGES} pages against ${FEW_PAGES}`,
      value: (many! - least!) / MANY_PAGES / ((few! - least!) / FEW_PAGES),
      unit: 'ratio',
      atMost: 1.1,
    },
  ];
}
