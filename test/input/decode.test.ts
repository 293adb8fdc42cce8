import fc from 'fast-check';
import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { decodeStream, decodeText } from '../../src/input/decode.js';

const TEXT = 'Zoë’s “café” – 5 €\r\n';

async function streamed(bytes: Buffer, size: number): Promise<string> {
  async function* chunks() {
    for (let at = 0; at < bytes.length; at += size) yield bytes.subarray(at, at + size);
  }
  let text = '';
  for await (const piece of decodeStream(chunks(), 'a.txt')) text += piece;
  return text;
}

test.each([
  ['utf-8', false],
  ['utf-8', true],
  ['utf-16le', true],
  ['utf-16be', true],
  ['utf-16le', false],
  ['utf-16be', false],
  ['utf-32le', true],
  ['windows-1252', false],
])('reads %s, with a mark: %s', async (encoding, addBOM) => {
  const text = TEXT.repeat(80);
  const bytes = iconv.encode(text, encoding, { addBOM });
  expect(decodeText(bytes, 'a.txt')).toBe(text);
  expect(await streamed(bytes, 7)).toBe(text);
});

test('UTF-8 is kept whole wherever the chunks end', async () => {
  await fc.assert(
    fc.asyncProperty(
      fc.string({ unit: 'grapheme' }),
      fc.integer({ min: 1, max: 9 }),
      async (end, size) => {
        const text = 'a'.repeat(1024) + end;
        expect(await streamed(Buffer.from(text), size)).toBe(text);
      },
    ),
    { seed: 1, numRuns: 40 },
  );
});

test('a file with both UTF-8 and Windows-1252 keeps both', () => {
  const bytes = Buffer.concat([Buffer.from('Москва '), iconv.encode(TEXT, 'windows-1252')]);
  expect(decodeText(bytes, 'a.txt')).toBe(`Москва ${TEXT}`);
});

test('one broken byte does not condemn a file in UTF-8', () => {
  const bytes = Buffer.concat([Buffer.from(TEXT), Buffer.from([0x9d])]);
  expect(decodeText(bytes, 'a.txt')).toBe(`${TEXT}\ufffd`);
});

test.each([
  'Elle a été « créée » à Noël…”',
  '¡Él dijo “¿sí?”! As ações de São João',
  'Þú átt að þýða; päättää; größer; na hÉireann',
  'ÉTÉ À PARIS — 25°C ±½, 3 m², 5 µm, £5, ©®™, §§§§ 4',
])('Western text passes as Windows-1252: %s', (text) => {
  expect(decodeText(iconv.encode(text, 'windows-1252'), 'a.txt')).toBe(text);
});

test.each([
  ['windows-1251', '“We” went to Москва.'],
  ['windows-1251', 'The word мир means peace.'],
  ['windows-1253', 'We went to Αθήνα.'],
  ['windows-1250', 'Lech Wałęsa spoke.'],
  ['gbk', 'We went to 北京.'],
  ['gbk', 'He said “yes”.'],
  ['gbk', 'A café.'],
  ['big5', 'We went to 台北市.'],
  ['shift_jis', 'We went to 東京タワー.'],
  ['euc-kr', 'We went to 서울.'],
  ['macintosh', 'We don’t know.'],
  ['cp850', 'A café.'],
])('%s is refused with its line, and not read as Windows-1252: %s', async (encoding, line) => {
  const bytes = iconv.encode(`${'Plain.\r\n'.repeat(300)}${line}\r\n`, encoding);
  const refusal = { code: 'unknown_encoding', message: expect.stringMatching(/line 301 .*UTF-8/) };
  expect(() => decodeText(bytes, 'a.txt')).toThrow(expect.objectContaining(refusal));
  await expect(streamed(bytes, 1200)).rejects.toMatchObject(refusal);
});

test('a declared code page is used, unless the bytes are UTF-8', async () => {
  const type = 'text/plain; charset="GB2312"';
  expect(decodeText(iconv.encode('To 北京', 'gbk'), 'a', type)).toBe('To 北京');
  expect(decodeText(Buffer.from('To 北京'), 'a', type)).toBe('To 北京');
  const page = `<meta charset=windows-1251>${' '.repeat(2000)}<p>Москва`;
  expect(await streamed(iconv.encode(page, 'windows-1251'), 5)).toBe(page);
});

test.each([
  ['%PDF-1.7\n1 0 obj', 'a PDF file'],
  ['PK\x03\x04\x14\0\x06\0[Content_Types].xml', 'a Word, Excel'],
  ['\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1', 'old format'],
  ['{\\rtf1\\ansi Hello}', 'an RTF file'],
  [String.fromCharCode(...Array(256).keys()), 'binary data'],
])('names a file that is not text: %j', (start, words) => {
  expect(() => decodeText(Buffer.from(start, 'latin1'), 'a.txt')).toThrow(words);
});
