import { type Diagnostic, formatDiagnostic } from '../../prolog/diagnostics.js';

/** Control characters, and those that reorder the text around them. */
const UNSAFE = /[^\P{Cc}\t\n]|[\u202a-\u202e\u2066-\u2069]/gu;
const STYLES = { bold: 1, dim: 2, red: 31, green: 32, highlight: '1;33' };

/** Styles text that is already printable. Absent where the output takes no colour. */
export type Paint = ((style: keyof typeof STYLES, text: string) => string) | undefined;

/** Users' text as it can be shown: nothing in it can move the cursor or drive the terminal. */
export function printable(text: string): string {
  return text.replaceAll('\r\n', '\n').replace(UNSAFE, '\ufffd');
}

export function oneLine(text: string): string {
  return printable(text.replace(/\s+/g, ' '));
}

export function indented(text: string, depth = 2): string {
  return text.replace(/^(?=.)/gm, ' '.repeat(depth));
}

export function counted(count: number, noun: string, plural = `${noun}s`): string {
  return `${count.toLocaleString('en')} ${count === 1 ? noun : plural}`;
}

/** Node's own test of a terminal heeds NO_COLOR and TERM. */
export function paintFor(stream: NodeJS.WriteStream): Paint {
  const { FORCE_COLOR: forced } = process.env;
  const hasColour = forced ? forced !== '0' : stream.isTTY && stream.hasColors();
  return hasColour ? (style, text) => `\x1b[${STYLES[style]}m${text}\x1b[0m` : undefined;
}

export function showFault(fault: Diagnostic | string): string {
  return printable(typeof fault === 'string' ? fault : formatDiagnostic(fault));
}

export function printResult(text: string): void {
  process.stdout.write(`${text}\n`);
}

export function printNotice(text: string): void {
  process.stderr.write(`${text}\n`);
}

/** JSON escapes the first 32 control characters and leaves the rest, which terminals also obey. */
export function toJson(value: unknown): string {
  return JSON.stringify(value).replace(
    /[\x7f-\x9f]/g,
    (character) => `\\u00${character.charCodeAt(0).toString(16)}`,
  );
}
