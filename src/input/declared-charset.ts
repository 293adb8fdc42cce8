import { isUtf8 } from 'node:buffer';

/** Browsers find a declaration this late too, by reading the page again. */
const DECLARED_WITHIN = 16_384;
const WEIGHED_BYTES = 2 ** 19;

const IN_HEADER = /charset=["' ]?([\w:.-]+)/i;
const IN_MARKUP = /<(?:meta|\?xml)\s[^<>]{0,200}?(?:charset|encoding) ?= ?["']?([\w:.-]+)/i;
const NOT_MARKUP = /<!--.*?(?:-->|$)|<script\b.*?(?:<\/script|$)/gis;

/** The code page that a `Content-Type` names, or else the one that HTML or XML names itself. */
export function declaredCodePage(head: Buffer, contentType = ''): string | undefined {
  const start = head.toString('latin1', 0, DECLARED_WITHIN);
  if (start.startsWith('\xef\xbb\xbf')) return undefined;
  const isMarkup = /^\s*</.test(start) || contentType.includes('html');
  const inMarkup = isMarkup && IN_MARKUP.exec(start.replace(NOT_MARKUP, ''))?.[1];
  // Servers say UTF-8 of anything, and the bytes show whether it is.
  const declared = [IN_HEADER.exec(contentType)?.[1], inMarkup]
    .map(standardName)
    .find((name) => name && !name.startsWith('utf-'));
  // The decoder keeps all UTF-8 that it finds among Windows-1252.
  return declared && isDamagedUtf8(head) ? 'windows-1252' : declared;
}

/** A page that was converted to UTF-8 may keep its old declaration, and a few old bytes. */
function isDamagedUtf8(bytes: Buffer): boolean {
  if (isUtf8(bytes)) return false;
  const wide = bytes.toString('utf8', 0, WEIGHED_BYTES).match(/\P{ASCII}+/gu) ?? [];
  const damaged = wide.filter((run) => run.includes('\ufffd')).length;
  return wide.length > damaged && wide.length >= 2 * damaged;
}

function standardName(label: string | false | undefined): string | undefined {
  try {
    return label ? new TextDecoder(label).encoding : undefined;
  } catch {
    return undefined;
  }
}
