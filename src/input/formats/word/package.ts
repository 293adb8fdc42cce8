import { posix } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { crc32 } from 'node:zlib';
import yauzl, { type Entry } from 'yauzl';
import { InputError } from '../../../errors/input-error.js';
import { decodeText } from '../../decode.js';
import { damaged, locked, unpacksTooFar } from '../reader.js';
import { type Element, parseXml } from './xml.js';

/** An element counts as no less than this, since a tiny one costs as much memory as any. */
const ELEMENT_BYTES = 40;
const RELATED = ['styles', 'numbering', 'footnotes', 'endnotes'] as const;

/** The parts of a Word file that hold or shape its text. Pictures are never unpacked. */
export type Parts = { document: Element; properties?: Element } & {
  [Name in (typeof RELATED)[number]]?: Element;
};

function notWord(what: string): InputError {
  return new InputError(
    'not_text',
    `The file is ${what}. Save or export it as a Word file (.docx), a PDF or text, and use that.`,
  );
}

export async function openPackage(bytes: Buffer, maxUnpackedBytes: number): Promise<Parts> {
  if (bytes[0] === 0xd0) {
    if (bytes.includes('EncryptedPackage', 0, 'utf16le')) throw locked('Word file');
    throw notWord('a Word, Excel or Outlook file in the old format');
  }
  return readParts(bytes, maxUnpackedBytes).catch((thrown) => {
    throw thrown instanceof InputError ? thrown : damaged('Word file');
  });
}

async function readParts(bytes: Buffer, limit: number): Promise<Parts> {
  const zip = await yauzl.fromBufferPromise(bytes);
  const entries = new Map<string, Entry>();
  for await (const entry of zip.eachEntry()) entries.set(`/${entry.fileName}`.toLowerCase(), entry);
  let [unpacked, elements] = [0, 0];

  async function read(path: string | undefined): Promise<Element | undefined> {
    const entry = entries.get(path?.toLowerCase() ?? '');
    if (!entry) return undefined;
    if (entry.isEncrypted()) throw locked('Word file');
    // The stream fails as soon as it passes the size that the entry claims.
    unpacked += entry.uncompressedSize;
    if (unpacked > limit) throw unpacksTooFar('Word file', limit);
    const xml = await buffer(await zip.openReadStreamPromise(entry));
    if (crc32(xml) !== entry.crc32) throw damaged('Word file');
    return parseXml(decodeText(xml, 'The Word file'), () => {
      if (++elements * ELEMENT_BYTES > limit) throw unpacksTooFar('Word file', limit);
    });
  }

  /** The paths of the parts that a part refers to, by the last word of their type. */
  async function relationsOf(path: string): Promise<Map<string, string>> {
    const { dir, base } = posix.parse(path);
    const list = await read(posix.join(dir, '_rels', `${base}.rels`));
    return new Map(
      list?.children.map(({ attributes: { Type = '', Target = '' } }) => [
        posix.basename(Type),
        posix.resolve(dir, Target),
      ]),
    );
  }

  const main = (await relationsOf('/')).get('officeDocument') ?? '/word/document.xml';
  const document = await read(main);
  if (document?.name !== 'document')
    throw notWord('an Excel or other ZIP file with no Word document in it');
  const parts: Parts = { document, properties: await read('/docProps/core.xml') };
  const related = await relationsOf(main);
  for (const name of RELATED) parts[name] = await read(related.get(name) ?? `/word/${name}.xml`);
  return parts;
}
