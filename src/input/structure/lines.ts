import { type TextRange, trimmed } from '../../document/blocks.js';

/** A line without the white space at its ends. */
export interface Line extends TextRange {
  text: string;
  indent: number;
}

const LINE_END = /\r\n|[\n\r\v\f\u0085\u2028\u2029]/g;

export function linesIn(text: string, range: TextRange = { start: 0, end: text.length }): Line[] {
  const lines: Line[] = [];
  let from = range.start;
  const add = (to: number): void => {
    const { start, end } = trimmed(text, { start: from, end: to });
    lines.push({ start, end, text: text.slice(start, end), indent: start - from });
  };
  for (const { index, 0: end } of text.slice(range.start, range.end).matchAll(LINE_END)) {
    add(range.start + index);
    from = range.start + index + end.length;
  }
  add(range.end);
  return lines;
}

export function endsSentence(text: string): boolean {
  return /[.!?:;]["'”’)\]*_]{0,3}$/.test(text.slice(-4));
}

const BULLET = '[-–*+•◦▪▫●○■□‣·►✓➢]';
const ORDINAL = '(?:\\d{1,3}|[a-zA-Z]|([a-z])\\2|[ivx]{2,5}|[IVX]{2,5})';
const MARKER = new RegExp(
  `^(${BULLET}(?=\\s)|[•●▪]|\\(?${ORDINAL}\\)(?=\\s)|(?:\\d{1,3}(?:\\.\\d{1,3}){1,5}\\.?(?=\\s+[\\p{Lu}"“(*])|${ORDINAL}\\.(?=\\s))|\\[\\d{1,3}\\](?=\\s))\\s*(?=\\S)`,
  'u',
);

/** The bullet or number that starts a text, and where the rest starts. */
export function markerOf(text: string): { marker: string; length: number } | undefined {
  const match = MARKER.exec(text);
  return match ? { marker: match[1]!, length: match[0].length } : undefined;
}

/** Equal for the markers of one list. */
export function markerShape(text = ''): string | undefined {
  return markerOf(text)
    ?.marker.replace(/\d+/g, '0')
    .replace(/[a-z]+/gi, 'a');
}
