import { type Pdfium, SCRATCH_BYTES } from './pdfium.js';
import type { Run } from './runs.js';

/** PDFium's kinds of field: check boxes and radio buttons, then lists and text. */
const [BOXES, TYPED] = [
  [2, 3],
  [4, 5, 6],
];
const HIDDEN = 2;
const LARGEST_SIZE = 10;

/** Lets `use` ask for the values of a form, or gives it 0 if the document has none. */
export function withForm<Result>(
  { api, memory }: Pdfium,
  document: number,
  use: (form: number) => Result,
): Result {
  if (api.FPDF_GetFormType!(document) === 0) return use(0);
  // A list of callbacks, all empty, after its version.
  const callbacks = api.malloc(SCRATCH_BYTES);
  new Uint8Array(memory().buffer).fill(0, callbacks, callbacks + SCRATCH_BYTES)[callbacks] = 1;
  const form = api.FPDFDOC_InitFormFillEnvironment!(document, callbacks);
  const result = use(form);
  api.FPDFDOC_ExitFormFillEnvironment!(form);
  api.free(callbacks);
  return result;
}

function valueIn({ api, memory }: Pdfium, form: number, field: number): string {
  const type = api.FPDFAnnot_GetFormFieldType!(form, field);
  if (BOXES.includes(type)) return api.FPDFAnnot_IsChecked!(form, field) ? '☒' : '☐';
  const length = TYPED.includes(type) ? api.FPDFAnnot_GetFormFieldValue!(form, field, 0, 0) : 0;
  if (length <= 2) return '';
  const room = api.malloc(length);
  api.FPDFAnnot_GetFormFieldValue!(form, field, room, length);
  const value = Buffer.from(memory().buffer).toString('utf16le', room, room + length - 2);
  api.free(room);
  return value.replace(/\s+/g, ' ').trim();
}

/** What has been filled in on a page, placed where its fields are. It is no part of the page's text. */
export function filledIn(pdfium: Pdfium, form: number, page: number, printed: Run[]): Run[] {
  const { api, memory, scratch } = pdfium;
  return Array.from({ length: api.FPDFPage_GetAnnotCount!(page) }).flatMap((_, index): Run[] => {
    const field = api.FPDFPage_GetAnnot!(page, index);
    const text = api.FPDFAnnot_GetFlags!(field) & HIDDEN ? '' : valueIn(pdfium, form, field);
    api.FPDFAnnot_GetRect!(field, scratch);
    api.FPDFPage_CloseAnnot!(field);
    if (text === '') return [];
    const edge = (at: number): number => memory().getFloat32(scratch + 4 * at, true);
    const [top, bottom] = [-Math.max(edge(1), edge(3)), -Math.min(edge(1), edge(3))];
    // On the line of its label, if one stands beside it.
    const label = printed.find(({ y }) => y > top && y <= bottom + 2);
    const { y = top + LARGEST_SIZE, size = LARGEST_SIZE, order = printed.length } = label ?? {};
    const right = Math.min(edge(2), edge(0) + (text.length * size) / 2);
    return [{ text, left: edge(0), right, y, size, isBold: false, order }];
  });
}
