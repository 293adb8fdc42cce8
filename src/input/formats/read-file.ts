import type { Contents, Format, Reader, ReadOptions } from './reader.js';

/** The formats that are read from bytes. Each reader is imported on first use. */
const READERS = {
  pdf: async () => (await import('./pdf/read-pdf.js')).readPdf,
  docx: async () => (await import('./word/read-word.js')).readWord,
  eml: async () => (await import('./mail.js')).readMail,
} satisfies Partial<Record<Format, () => Promise<Reader>>>;

/** A file that is handed to a worker as it came. */
export interface UnreadFile {
  format: keyof typeof READERS;
  bytes: Uint8Array;
}

export function isReadFromBytes(format: Format): format is UnreadFile['format'] {
  return format in READERS;
}

export async function readFile(
  { format, bytes }: UnreadFile,
  options: ReadOptions,
): Promise<Contents> {
  const reader = await READERS[format]();
  return reader(bytes, options);
}
