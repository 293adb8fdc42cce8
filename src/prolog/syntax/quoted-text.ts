import type { Quoted } from './nodes.js';

/** One escape sequence, as a pattern's source. */
export const ESCAPE = String.raw`\\(?:x[0-9a-fA-F]+\\|[0-7]+\\|u[0-9a-fA-F]{4}|U[0-9a-fA-F]{8}|\r\n|[\s\S])`;

const ESCAPED = new Map(
  Object.entries({
    ...{ a: '\x07', b: '\b', f: '\f', n: '\n', r: '\r', t: '\t', v: '\v', e: '\x1b', s: ' ' },
    ...{ '0': '\0', '\\': '\\', "'": "'", '"': '"', '`': '`', '\n': '', '\r': '', '\r\n': '' },
  }),
);

const SPECIAL = new RegExp(`${ESCAPE}|''|""|\`\``, 'g');

/** Reads what stood between quotes by Prolog's escapes. */
export function readQuoted(quote: string, raw: string): { text: string; quoted: Quoted } {
  const quoted: Quoted = { quote, raw };
  const text = raw.replace(SPECIAL, (special) => {
    if (special[0] !== '\\') return special[0] === quote ? quote : special;
    const character = ESCAPED.get(special.slice(1)) ?? numberedCharacter(special.slice(1));
    if (character === undefined) quoted.badEscape ??= special;
    return character ?? special;
  });
  return { text: text.toWellFormed(), quoted };
}

function numberedCharacter(body: string): string | undefined {
  if (body.length < 2) return undefined;
  const code = /^[xuU]/.test(body) ? Number.parseInt(body.slice(1), 16) : Number.parseInt(body, 8);
  return code <= 0x10ffff ? String.fromCodePoint(code) : undefined;
}

/** Reads what stood between quotes as a regular expression: `\d` and `\\d` both give `\d`. */
export function readPattern({ quote, raw }: Quoted): string {
  return raw.replace(/\\[\s\S]|''|""/g, (pair) => {
    if (pair === '\\\\') return '\\';
    return pair[1] === quote ? quote : pair;
  });
}
