import PostalMime, { type Address, type Email } from 'postal-mime';
import { blocksOf, inOrder, type Structured } from '../../document/blocks.js';
import { InputError } from '../../errors/input-error.js';
import { decodeText } from '../decode.js';
import { sniffEncoding } from '../encoding.js';
import { writeHtml } from '../html/write-html.js';
import { layoutOf } from '../structure/find-structure.js';
import { findReplies } from '../structure/replies.js';
import { dayOf } from './day.js';
import { type Contents, damaged, filled, locked, type Reader, tooMuchText } from './reader.js';
import { Writer } from './writer.js';

const MAX_NAMED = 50;
/** A plain part with less than this share of the HTML's words only says where the message is. */
const STUB_SHARE = 1 / 3;

export const readMail: Reader = async (bytes, { maxTextBytes }) => {
  const mail = await PostalMime.parse(asSent(Buffer.from(bytes))).catch(() => {
    throw damaged('mail');
  });
  const header = (name: string): string =>
    mail.headers.find(({ key }) => key === name)?.value ?? '';
  if (/multipart\/encrypted|enveloped-data/i.test(header('content-type'))) throw locked('mail');
  if (!mail.headers.some(({ key }) => /^(from|to|subject|date|content-type)$/.test(key))) {
    const text = decodeText(bytes, 'The mail');
    return { text, warnings: ['The file has no mail headers, so it is read as plain text.'] };
  }
  const body = bodyOf(mail, maxTextBytes);
  const warnings = unread(mail);
  if (body.text === '')
    throw new InputError('empty_text', ['The mail has no text of its own.', ...warnings].join(' '));
  const date = dayOf(header('date'));
  const [from, to, cc] = [mail.from, mail.to, mail.cc].map(addresses);
  const metadata = filled({ subject: mail.subject, from, to, cc, date });
  return { ...body, metadata, date, warnings } satisfies Contents;
};

/** Undoes what editors do to a saved mail, and reads undeclared bytes as other text is read. */
function asSent(bytes: Buffer): Buffer {
  const isWide = sniffEncoding(bytes, 'The mail') !== 'utf-8';
  let raw = bytes.toString('latin1');
  const isUndeclared = /[\x80-\xff]/.test(raw) && !/charset="?(?!us-ascii)\w|: *binary/i.test(raw);
  if (isWide || isUndeclared)
    raw = Buffer.from(
      decodeText(bytes, 'The mail').replace(/charset="?us-ascii"?/gi, 'charset=utf-8'),
    ).toString('latin1');
  const lines = raw.includes('\n') ? raw : raw.replaceAll('\r', '\n');
  return Buffer.from(lines.replace(/^(\xef\xbb\xbf)?\s*(From [^\n]*\n)?/, ''), 'latin1');
}

/** The plain part, which marks replies best, unless the HTML has a table or far more to say. */
function bodyOf({ text = '', html }: Email, maxLength: number): Structured {
  if (text.length > 2 * maxLength) throw tooMuchText(maxLength);
  const plain = text
    .replace(/\r\n?/g, '\n')
    .trimEnd()
    .replace(/^\s*\n/, '');
  const rich = html
    ? writeHtml(html.replace(/<title\b[^<]*<\/title>/i, ''), new Writer(maxLength))
    : undefined;
  const hasTable = rich?.blocks.some((block) => block.kind === 'cell' && block.isHeader);
  if (!rich || (!hasTable && plain.length >= rich.text.length * STUB_SHARE))
    return { text: plain, blocks: layoutOf(plain) };
  const others = rich.blocks.filter(({ kind }) => kind !== 'quotedReply');
  const replies = findReplies(rich.text, blocksOf(rich.blocks, 'quotedReply'));
  return { text: rich.text, blocks: inOrder([...others, ...replies]) };
}

function unread({ attachments }: Email): string[] {
  const warnings = attachments.slice(0, MAX_NAMED).map(({ filename, mimeType }) => {
    const name = filename
      ? JSON.stringify(filename.slice(0, 200))
      : `of type ${JSON.stringify(mimeType.slice(0, 80))}`;
    return `The attachment ${name} was not read. Save it, and analyse it as a file of its own.`;
  });
  const more = attachments.length - MAX_NAMED;
  return more > 0 ? [...warnings, `${more} more attachments were not read.`] : warnings;
}

function addresses(given: Address | Address[] | undefined): string[] {
  return [given ?? []]
    .flat()
    .flatMap((each) => each.group ?? [each])
    .map(({ name, address }) => (name && address ? `${name} <${address}>` : name || address!))
    .filter(Boolean);
}
