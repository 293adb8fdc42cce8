import type { IncomingHttpHeaders } from 'node:http';

/** A longer wait is for reading the page, which is then no stub. */
const LONGEST_WAIT_SECONDS = 10;
/** A page with more to read than this is the document, whatever it would do next. */
const STUB_CHARACTERS = 500;
const STUB_BYTES = 2 ** 17;
const UNSEEN = new Set(['script', 'style', 'template']);

/** Where a stub sends a browser, by `<meta http-equiv="refresh">` or the header of that name. */
export async function refreshTarget(
  bytes: Buffer,
  headers: IncomingHttpHeaders,
  from: URL,
): Promise<string | undefined> {
  if (bytes.length > STUB_BYTES || !/html|^$/i.test(headers['content-type'] ?? ''))
    return undefined;
  const html = bytes.toString();
  let refresh = headers.refresh as string | undefined;
  if (!refresh && !/http-equiv/i.test(html)) return undefined;
  let [unseen, characters] = [0, 0];
  new (await import('htmlparser2')).Parser({
    onopentag(name, { 'http-equiv': header, content }) {
      if (UNSEEN.has(name)) unseen++;
      if (name === 'meta' && !unseen && header?.toLowerCase() === 'refresh') refresh ??= content;
    },
    onclosetag(name) {
      if (UNSEEN.has(name)) unseen--;
    },
    ontext(text) {
      if (!unseen) characters += text.trim().length;
    },
  }).end(html);
  const [, seconds, , address] =
    /^\s*([\d.]+)[\s;,]+(?:url\s*=\s*)?(["']?)(.+?)(?:\2\s*)?$/i.exec(
      refresh?.trim().slice(0, 8192) ?? '',
    ) ?? [];
  const isStub = characters <= STUB_CHARACTERS && Number(seconds) <= LONGEST_WAIT_SECONDS;
  if (!isStub || !address || !URL.canParse(address, from.href)) return undefined;
  const target = new URL(address, from);
  // A page that reloads itself is going somewhere only if it has just set a cookie.
  const isReload = target.href.split('#')[0] === from.href.split('#')[0] && !headers['set-cookie'];
  return /^https?:$/.test(target.protocol) && !isReload ? target.href : undefined;
}
