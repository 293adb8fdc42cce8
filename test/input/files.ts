// Makes small PDF and Word files.
import { deflateSync } from 'node:zlib';
import { strToU8, zipSync } from 'fflate';

export type Drawn = [x: number, fromTop: number, text: string, size?: number, isBold?: boolean];

/** A page is a list of texts, or the bytes that draw it. */
export function pdf(
  pages: (Drawn[] | Buffer)[],
  { trailer = '', catalog = '', page: more = '', extra = [] as string[] } = {},
) {
  const fonts = ['Helvetica', 'Helvetica-Bold'].map(
    (name, at) => `/F${at} <</Type/Font/Subtype/Type1/BaseFont/${name}/Encoding/WinAnsiEncoding>>`,
  );
  const draw = ([x, y, text, size = 10, isBold = false]: Drawn) =>
    `BT /F${Number(isBold)} ${size} Tf ${x} ${792 - y} Td (${text.replace(/[()]/g, '\\$&')}) Tj ET`;
  const first = 3 + extra.length;
  const objects = [
    `<</Type/Catalog/Pages 2 0 R${catalog}>>`,
    `<</Type/Pages/Count ${pages.length}/Kids[${pages.map((_, at) => `${first + 2 * at} 0 R`).join(' ')}]>>`,
    ...extra,
    ...pages.flatMap((page, at) => {
      const drawn = Buffer.isBuffer(page) ? page : Buffer.from(page.map(draw).join('\n'), 'latin1');
      const stream = deflateSync(drawn).toString('latin1');
      return [
        `<</Type/Page/Parent 2 0 R/MediaBox[0 0 612 792]/Resources<</Font<<${fonts.join('')}>>>>/Contents ${first + 2 * at + 1} 0 R${more}>>`,
        `<</Filter/FlateDecode/Length ${stream.length}>>\nstream\n${stream}\nendstream`,
      ];
    }),
  ];
  let file = '%PDF-1.4\n';
  let table = `xref\n0 ${objects.length + 1}\n0000000000 65535 f \n`;
  objects.forEach((object, at) => {
    table += `${String(file.length).padStart(10, '0')} 00000 n \n`;
    file += `${at + 1} 0 obj\n${object}\nendobj\n`;
  });
  const end = `trailer\n<</Size ${objects.length + 1}/Root 1 0 R${trailer}>>\nstartxref\n${file.length}\n%%EOF\n`;
  return Buffer.from(file + table + end, 'latin1');
}

/** Lines set one below the other. */
export function lines(x: number, y: number, texts: string[]): Drawn[] {
  return texts.map((text, at) => [x, y + 12 * at, text]);
}

export function docx(body: string, parts = {}) {
  const all = Object.entries({ document: `<w:body>${body}</w:body>`, ...parts }).map(
    ([name, xml]) => [
      `word/${name}.xml`,
      strToU8(`<?xml version="1.0"?><w:${name} xmlns:w="w">${xml}</w:${name}>`),
    ],
  );
  return Buffer.from(zipSync(Object.fromEntries(all)));
}

export const run = (text: string) => `<w:r><w:t>${text}</w:t></w:r>`;
export const paragraph = (text: string, properties = '') =>
  `<w:p><w:pPr>${properties}</w:pPr>${text.startsWith('<') ? text : run(text)}</w:p>`;
export const table = (rows: string[][]) =>
  `<w:tbl>${rows.map((cells) => `<w:tr>${cells.map((cell) => `<w:tc>${cell.startsWith('<') ? cell : paragraph(cell)}</w:tc>`).join('')}</w:tr>`).join('')}</w:tbl>`;
