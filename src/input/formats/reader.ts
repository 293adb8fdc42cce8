import type { Structured } from '../../document/blocks.js';
import { InputError } from '../../errors/input-error.js';

export const FORMATS = ['text', 'markdown', 'html', 'pdf', 'docx', 'eml'] as const;
export type Format = (typeof FORMATS)[number];

/** What every reader gives. */
export interface Contents extends Structured {
  /** What the file says of itself, for `meta/2`. */
  metadata?: Record<string, string | string[]>;
  /** Its own day, as `2021-03-05`. */
  date?: string;
  /** What was left unread. */
  warnings?: string[];
}

export interface ReadOptions {
  maxTextBytes: number;
  maxPages: number;
  maxUnpackedBytes: number;
  /** Whether a word in lower case is English, to tell a broken word from a compound. */
  isWord(word: string): boolean;
}

/** Fetches and runs nothing. A file that it cannot read is an `InputError`. */
export type Reader = (bytes: Uint8Array, options: ReadOptions) => Promise<Contents>;

export function damaged(what: string): InputError {
  return new InputError(
    'damaged_file',
    `The ${what} is damaged or cut short. Get it again, or open it and save a new copy.`,
  );
}

export function locked(what: string): InputError {
  return new InputError(
    'encrypted_file',
    `The ${what} is encrypted, and needs a password or a key. Open it, save a copy without one, and use that.`,
  );
}

export function unpacksTooFar(what: string, limit: number): InputError {
  return new InputError(
    'too_large',
    `The ${what} unpacks to over ${limit} bytes. Split it, or raise --max-unpacked-bytes.`,
  );
}

export function tooMuchText(limit: number): InputError {
  return new InputError(
    'too_large',
    `The file has over ${limit} bytes of text. Split it, or raise --max-text-bytes.`,
  );
}

/** Without the values that are missing or blank. */
export function filled(
  values: Record<string, string | string[] | undefined>,
): NonNullable<Contents['metadata']> {
  return Object.fromEntries(
    Object.entries(values).flatMap(([key, value]) => (value?.length ? [[key, value]] : [])),
  );
}
