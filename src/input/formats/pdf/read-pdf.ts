import { InputError } from '../../../errors/input-error.js';
import { filled, type Reader, type ReadOptions, tooMuchText } from '../reader.js';
import { columnsOf } from './columns.js';
import { withForm } from './form-fields.js';
import { hyphenJudge } from './hyphens.js';
import { withoutMargins, withoutSideHeads } from './margins.js';
import { type Part, partsOf } from './paragraphs.js';
import { describedAs, type Pdfium, withPdf } from './pdfium.js';
import { commonest, rowsOf, sizeClass } from './rows.js';
import { readSheet, type Sheet } from './runs.js';
import { writeParts } from './write-parts.js';

const MOST_PAGES_NAMED = 20;
const OCR = 'Run OCR on the file first, for example with ocrmypdf.';

export const readPdf: Reader = async (bytes, options) => {
  const { sheets, title, author } = await withPdf(
    Buffer.from(bytes),
    options.maxUnpackedBytes,
    (pdfium, document) => ({
      sheets: withForm(pdfium, document, (form) => readSheets(pdfium, document, form, options)),
      title: describedAs(pdfium, document, 'Title'),
      author: describedAs(pdfium, document, 'Author'),
    }),
  );
  const runs = sheets.flatMap((sheet) => sheet.runs);
  if (runs.length === 0)
    throw new InputError(
      'no_text_layer',
      `The PDF has no text, so it is most likely a scan. ${OCR}`,
    );
  const bodySize = commonest(runs.map(({ size, text }) => [sizeClass(size), text.length]))!;
  const pages = withoutMargins(
    withoutSideHeads(sheets.map((sheet) => sheet.runs)).map(rowsOf),
    bodySize,
  );
  const columns = pages.flatMap((rows, index) =>
    columnsOf(rows).map((own) => ({ rows: own, page: index + 1 })),
  );
  const parts = [...partsOf(columns, bodySize), ...turnedText(sheets)];
  const isBreak = hyphenJudge(
    runs.map(({ text }) => text),
    options.isWord,
  );
  return {
    ...writeParts(parts, bodySize, isBreak),
    metadata: filled({ title, author }),
    warnings: scanned(sheets),
  };
};

function readSheets(
  pdfium: Pdfium,
  document: number,
  form: number,
  { maxPages, maxTextBytes }: ReadOptions,
): Sheet[] {
  const count = pdfium.api.FPDF_GetPageCount!(document);
  if (count > maxPages)
    throw new InputError(
      'too_large',
      `The PDF has ${count} pages, and the limit is ${maxPages}. Split it, or raise --max-pages.`,
    );
  let length = 0;
  return Array.from({ length: count }, (_, index) => {
    const sheet = readSheet(pdfium, document, form, index);
    for (const { text } of [...sheet.runs, ...sheet.turned]) length += text.length;
    if (length > maxTextBytes) throw tooMuchText(maxTextBytes);
    return sheet;
  });
}

/** Stamps, watermarks and upended labels come last, and once each, so that they cut no sentence. */
function turnedText(sheets: Sheet[]): Part[] {
  const seen = new Set<string>();
  return sheets.flatMap(({ turned }, index) =>
    turned
      .filter(({ text }) => !seen.has(text) && seen.add(text))
      .map(({ text }) => ({
        lines: [{ text, page: index + 1, isEnded: true }],
        size: 0,
        isBold: false,
      })),
  );
}

function scanned(sheets: Sheet[]): string[] {
  const numbers = sheets.flatMap(({ runs, hasMarks }, index) =>
    hasMarks && runs.length === 0 ? index + 1 : [],
  );
  if (numbers.length === 0) return [];
  const listed =
    numbers.slice(0, MOST_PAGES_NAMED).join(', ') +
    (numbers.length > MOST_PAGES_NAMED ? ' and more' : '');
  return [
    `There is no text to read on ${numbers.length > 1 ? 'pages' : 'page'} ${listed}, which may be scanned. ${OCR}`,
  ];
}
