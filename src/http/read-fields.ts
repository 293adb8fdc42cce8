import type { Request } from 'express';
import { InputError } from '../document/input-error.js';
import { decodeText } from '../input/decode.js';
import { parseJson } from '../input/json.js';
import { type FormField, readMultipart, readUrlEncoded } from './forms.js';

const LISTS = new Set(['extractors', 'dictionaries', 'classifiers']);

/** A request's fields, as JSON would give them, from JSON or from either kind of form. */
export async function readFields(request: Request, body: Buffer): Promise<unknown> {
  if (body.length === 0) return {};
  if (request.is('multipart')) return fromForm(await readMultipart(body, request.headers));
  // `curl -d '{…}'` labels JSON as a form.
  const looksLikeJson = /^(\xef\xbb\xbf)?\s*[{[]/.test(body.toString('latin1', 0, 64));
  if (looksLikeJson || request.is(['json', '+json']))
    return parseJson(decodeText(body, 'The body'), 'The body');
  if (request.is('urlencoded')) return fromForm(readUrlEncoded(body));
  throw new InputError(
    'unsupported_media_type',
    'Send JSON or a form, with the document in the field "text".',
  );
}

function fromForm(fields: FormField[]): Record<string, unknown> {
  const names = new Set(fields.map(({ name }) => name));
  return Object.fromEntries(
    [...names].map((name) => [
      name,
      valueOf(
        name,
        fields.filter((field) => field.name === name),
      ),
    ]),
  );
}

function valueOf(name: string, fields: FormField[]): unknown {
  if (name === 'rules')
    return fields.map(({ value, filename }) => ({ name: filename || 'rules', text: value }));
  if (LISTS.has(name) || fields.length > 1) return fields.map(({ value }) => value);
  const { value } = fields[0]!;
  if (name === 'metadata') return parseJson(value, 'The field "metadata"');
  return name === 'explain' && /^(true|false)$/i.test(value)
    ? value.toLowerCase() === 'true'
    : value;
}
