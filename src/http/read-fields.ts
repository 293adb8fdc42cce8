import type { Request } from 'express';
import { InputError } from '../errors/input-error.js';
import { decodeText } from '../input/decode.js';
import { binaryFormat } from '../input/formats/detect.js';
import { parseJson } from '../input/json.js';
import type { Source } from '../prolog/diagnostics.js';
import { quoted } from '../store/ids.js';
import { type FormField, readMultipart, readUrlEncoded } from './forms.js';

const MAX_JSON_VALUES = 100_000;
const LISTS = new Set(['extractors', 'redact', 'ruleSets', 'dictionaries', 'classifiers']);

/** A request's fields, as JSON would give them, from JSON or from either kind of form. */
export async function readFields(request: Request, body: Buffer): Promise<unknown> {
  const sent = await readJsonOrForm(request, body);
  return 'form' in sent ? fromForm(sent.form) : sent.json;
}

export async function readJsonOrForm(
  request: Request,
  body: Buffer,
): Promise<{ json: unknown } | { form: FormField[] }> {
  if (body.length === 0) return { form: [] };
  if (request.is('multipart')) return { form: await readMultipart(body, request.headers) };
  // `curl -d '{…}'` labels JSON as a form.
  const looksLikeJson = /^(\xef\xbb\xbf|\xff\xfe|\xfe\xff)?[\s\0]*[{[]/.test(
    body.toString('latin1', 0, 64),
  );
  if (looksLikeJson || request.is(['json', '+json']))
    return { json: parseSent(bodyText(request, body), 'The body') };
  if (request.is('urlencoded') || !request.get('content-type'))
    return { form: readUrlEncoded(body, request.get('Content-Type')) };
  throw new InputError(
    'unsupported_media_type',
    'Send JSON or a form, with the document in the field "text".',
  );
}

/** One file: the body itself, or the only part of a multipart form. */
export async function readUpload(
  request: Request,
  body: Buffer,
): Promise<{ text: string; filename?: string }> {
  if (!request.is('multipart')) return { text: bodyText(request, body) };
  const [part, ...others] = await readMultipart(body, request.headers);
  if (part && others.length === 0) return { text: part.value, filename: part.filename };
  throw new InputError('bad_body', 'Send one file, as the body or as the only field of a form.');
}

/** The server's own thread checks these values, so it takes fewer than a file may have. */
export function parseSent(json: string, name: string): unknown {
  return parseJson(json, name, MAX_JSON_VALUES);
}

export function bodyText(request: Request, body: Buffer): string {
  return decodeText(body, 'The body', request.get('Content-Type'));
}

function fromForm(fields: FormField[]): Record<string, unknown> {
  const names = new Set(fields.map(({ name }) => name));
  const filename = fields.find(({ name }) => name === 'text')?.filename;
  const values = Object.fromEntries(
    [...names].map((name) => [
      name,
      fieldValue(
        name,
        fields.filter((field) => field.name === name),
      ),
    ]),
  );
  return filename ? { filename, ...values } : values;
}

/** An empty file is a failed export, and its answer would look like rules that did not match. */
function ruleSource({ value, filename }: FormField): Source {
  if (filename && value.trim() === '')
    throw new InputError('bad_field', `The rule file ${quoted(filename)} is empty. Save it again.`);
  return { name: filename || 'rules', text: value };
}

function fieldValue(name: string, fields: FormField[]): unknown {
  if (name === 'rules') return fields.map(ruleSource);
  if (LISTS.has(name) || fields.length > 1) return fields.map(({ value }) => value);
  const { bytes, filename } = fields[0]!;
  if (name === 'text' && bytes.length > 0 && (filename || binaryFormat(bytes))) return bytes;
  const { value } = fields[0]!;
  if (name === 'metadata') return parseSent(value, 'The field "metadata"');
  return name === 'explain' && /^(true|false)$/i.test(value)
    ? value.toLowerCase() === 'true'
    : value;
}
