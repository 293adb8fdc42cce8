/** Browsers find a declaration this late too, by reading the page again. */
const DECLARED_WITHIN = 16_384;

const IN_HEADER = /charset=["' ]?([\w:.-]+)/i;
const IN_MARKUP = /<(?:meta|\?xml)\s[^<>]{0,200}?(?:charset|encoding) ?= ?["']?([\w:.-]+)/i;

/** The code page that a `Content-Type` names, or else the one that HTML or XML names itself. */
export function declaredCodePage(head: Buffer, contentType = ''): string | undefined {
  const start = head.toString('latin1', 0, DECLARED_WITHIN);
  if (start.startsWith('\xef\xbb\xbf')) return undefined;
  const isMarkup = /^\s*</.test(start) || contentType.includes('html');
  const labels = [IN_HEADER.exec(contentType)?.[1], isMarkup && IN_MARKUP.exec(start)?.[1]];
  // Servers say UTF-8 of anything, and the bytes show whether it is.
  return labels.map(standardName).find((name) => name && !name.startsWith('utf-'));
}

function standardName(label: string | false | undefined): string | undefined {
  try {
    return label ? new TextDecoder(label).encoding : undefined;
  } catch {
    return undefined;
  }
}
