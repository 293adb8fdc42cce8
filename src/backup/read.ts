import type { z } from 'zod';
import { checkDocumentId } from '../corpus/request.js';
import { InputError } from '../errors/input-error.js';
import { readLines } from '../input/lines.js';
import { parseCategory } from '../knowledge/classifiers/read-categories.js';
import { parseEntry, parseSettings } from '../knowledge/dictionaries/entries.js';
import { isObject } from '../knowledge/records/fields.js';
import { checkId, quoted } from '../store/ids.js';
import { restored } from './corpora.js';
import { HEADER, MEMBER_OF, SCHEMAS, type Unit } from './format.js';

const BEGINNING = `{"format":"${HEADER.format}"`;

/** The checked units of a backup. Only a reading that reaches its end shows that the file is sound. */
export async function* readBackup(text: AsyncIterable<string>, name: string): AsyncGenerator<Unit> {
  let unit: Unit | undefined;
  let count = 0;
  let hasEnded = false;
  for await (const { line, text: json } of readLines(begunAsBackup(text, name))) {
    let next: Unit | undefined;
    try {
      if (hasEnded) fail('It comes after the end.');
      const record = parseRecord(json);
      if (++count === 1) {
        checkVersion(record);
        continue;
      }
      const [field, ...others] = Object.entries(record);
      if (!field || others.length > 0) fail('It must have exactly one field.');
      const [kind, value] = field;
      if (kind === 'end') {
        const { lines } = checked(SCHEMAS.end, value);
        if (lines !== count) fail(`The file should have ${lines} lines, and has ${count}.`);
        hasEnded = true;
      } else if (unit && kind === MEMBER_OF[unit.kind]) addMember(unit, value);
      else if (kind === 'document' && /^(?:corpus|document)$/.test(unit?.kind ?? ''))
        next = documentUnit(value);
      else next = startUnit(kind, value);
    } catch (thrown) {
      if (!(thrown instanceof InputError)) throw thrown;
      fail(`${name}, line ${line}: ${thrown.message}`);
    }
    if (next && unit) yield unit;
    unit = next ?? unit;
  }
  if (!hasEnded) fail(`${name} is ${count === 0 ? 'empty' : 'cut short'}. Export it again.`);
  if (unit) yield unit;
}

/** Refuses another kind of file at once, however long its first line. */
async function* begunAsBackup(text: AsyncIterable<string>, name: string): AsyncGenerator<string> {
  let start = '';
  for await (const chunk of text) {
    start += chunk.slice(0, BEGINNING.length - start.length);
    if (!BEGINNING.startsWith(start)) fail(`${name} was not made by "hornbook store export".`);
    yield chunk;
  }
}

function fail(message: string): never {
  throw new InputError('bad_backup', message);
}

function parseRecord(json: string): Record<string, unknown> {
  try {
    const record = JSON.parse(json);
    if (isObject(record)) return record;
  } catch {
    // Told below.
  }
  return fail('It is not a JSON object, so the file is damaged or cut short.');
}

function checkVersion({ version }: Record<string, unknown>): void {
  if (version === 1 || version === HEADER.version) return;
  if (!(Number(version) > HEADER.version)) fail('The header has no version.');
  fail(
    `It has format ${version}, from a newer Hornbook; this one reads up to format ${HEADER.version}. Upgrade Hornbook.`,
  );
}

function checked<Schema extends z.ZodType>(schema: Schema, value: unknown): z.output<Schema> {
  const parsed = schema.safeParse(value);
  if (parsed.success) return parsed.data;
  const [{ path, message }] = parsed.error.issues as [z.core.$ZodIssue];
  return fail(`${path.length > 0 ? `${quoted(path.join('.'))}: ` : ''}${message}.`);
}

function startUnit(kind: string, value: unknown): Unit {
  if (kind === 'key') return { kind, head: checked(SCHEMAS.key, value), members: [] };
  if (kind === 'use') return { kind, head: checked(SCHEMAS.use, value), members: [] };
  if (kind === 'dictionary') {
    const head = checked(SCHEMAS.dictionary, value);
    checkId(kind, head.name);
    return { kind, head: { ...head, settings: parseSettings(head.settings) }, members: [] };
  }
  if (kind === 'classifier' || kind === 'corpus') {
    const head = checked(SCHEMAS[kind], value);
    checkId(kind, head.name);
    return { kind, head, members: [] };
  }
  if (kind !== 'ruleSet') return fail(`${quoted(kind)} does not belong here.`);
  const head = checked(SCHEMAS.ruleSet, value);
  checkId('rule set', head.name);
  return { kind, head, members: [] };
}

function documentUnit(value: unknown): Unit {
  const head = checked(SCHEMAS.document, value);
  checkDocumentId(head.id);
  try {
    restored(head);
  } catch (thrown) {
    fail(
      thrown instanceof InputError ? thrown.message : `The document ${quoted(head.id)} is damaged.`,
    );
  }
  return { kind: 'document', head, members: [] };
}

function addMember(unit: Unit, value: unknown): void {
  if (unit.kind === 'dictionary') unit.members.push(parseEntry(value));
  if (unit.kind === 'classifier') unit.members.push(parseCategory(value));
  if (unit.kind !== 'ruleSet') return;
  const member = checked(SCHEMAS.version, value);
  const previous = unit.members.at(-1)?.version ?? 0;
  if (member.version <= previous || member.version > unit.head.lastVersion)
    fail(`Version ${member.version} is out of order.`);
  unit.members.push(member);
}
