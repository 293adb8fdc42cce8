import { InputError } from '../../errors/input-error.js';
import { quoted } from '../../store/ids.js';

/** Reads the fields of a record that came from JSON or a table. Faults get the given code. */
export function fieldsOf(record: unknown, allowed: string[], code: string) {
  const fail = (message: string): never => {
    throw new InputError(code, message);
  };
  if (!isObject(record)) return fail(`Expected an object with the fields ${allowed.join(', ')}.`);
  const fields = new Map<string, unknown>();
  for (const [name, value] of Object.entries(record)) {
    if (value === null || value === undefined) continue;
    const known = allowed.find((field) => field.toLowerCase() === name.trim().toLowerCase());
    if (!known) return fail(`Unknown field ${quoted(name)}. Use ${allowed.join(', ')}.`);
    fields.set(known, value);
  }

  /** Trimmed, and empty if the field is absent. */
  function text(name: string, longest: number): string {
    const value = fields.get(name) ?? '';
    if (typeof value !== 'string' && !Number.isSafeInteger(value)) {
      fail(`"${name}" must be text: put it in quotes.`);
    }
    const trimmed = String(value).replace(/\r\n?/g, '\n').replaceAll('\u00a0', ' ').trim();
    if (trimmed.length > longest) {
      fail(`"${name}" has ${trimmed.length} characters, and the limit is ${longest}.`);
    }
    if (/(?![\t\n])[\p{Cc}\p{Cs}]/u.test(trimmed)) {
      fail(`"${name}" holds a control character or half an emoji: ${quoted(trimmed)}. Remove it.`);
    }
    return trimmed.normalize('NFC');
  }

  return { fail, text, value: (name: string) => fields.get(name) };
}

export function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}
