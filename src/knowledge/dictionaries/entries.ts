import { createHash } from 'node:crypto';
import { quoted } from '../../store/ids.js';
import { cutPieces } from '../../store/phrase-key.js';
import type { DictionarySettings, Entry } from '../../store/store.js';
import { fieldsOf, isObject } from '../records/fields.js';

/** Each piece of the longest phrase costs a round of look-ups. */
const MOST_PIECES = 64;
const LONGEST_DATA = 65_536;

/** Checks `{matchType?, caseInsensitive?, language?}` and fills in the defaults. */
export function parseSettings(record: unknown): DictionarySettings {
  const allowed = ['matchType', 'caseInsensitive', 'language'];
  const { fail, text, value } = fieldsOf(record, allowed, 'invalid_dictionary');
  const matchType = text('matchType', 100).toLowerCase() || 'token';
  if (matchType !== 'token' && matchType !== 'stem') {
    return fail(`The match type is token or stem, not ${quoted(matchType)}.`);
  }
  const caseInsensitive = value('caseInsensitive') ?? false;
  if (typeof caseInsensitive !== 'boolean') return fail('"caseInsensitive" is true or false.');
  const language = text('language', 100).toLowerCase() || 'any';
  if (!/^[a-z]{3}$/.test(language)) {
    fail(
      `The language is "any" or a code of three letters such as "eng", not ${quoted(language)}.`,
    );
  }
  return { matchType, caseInsensitive: caseInsensitive || matchType === 'stem', language };
}

/** Checks `{id?, text, data?}` or a bare phrase. A missing id is derived from the rest. */
export function parseEntry(record: unknown): Entry {
  const fields = fieldsOf(
    typeof record === 'string' ? { text: record } : record,
    ['id', 'text', 'data'],
    'invalid_entry',
  );
  const text = fields.text('text', 1000);
  const { length } = cutPieces(text);
  if (length === 0) fields.fail('The entry has no "text". Give the phrase to look for.');
  if (length > MOST_PIECES) {
    fields.fail(`${quoted(text)} has ${length} words and marks, and the limit is ${MOST_PIECES}.`);
  }
  const data = parseData(fields.value('data') ?? {}, fields.fail);
  const json = JSON.stringify(data);
  if (json.length > LONGEST_DATA) {
    fields.fail(`"data" has ${json.length} characters, and the limit is ${LONGEST_DATA}.`);
  }
  const id =
    fields.text('id', 256) ||
    createHash('sha256')
      .update(text + json)
      .digest('hex')
      .slice(0, 16);
  return { id, text, data };
}

function parseData(data: unknown, fail: (message: string) => never): Entry['data'] {
  const example = 'such as {"type": ["drug"]}';
  // PHP writes an empty map as a list.
  if (Array.isArray(data) && data.length === 0) return {};
  if (!isObject(data)) return fail(`"data" must be a JSON object of lists, ${example}.`);
  return Object.fromEntries(
    // Sorted, so that a derived id does not depend on the order of columns.
    Object.keys(data)
      .sort()
      .map((key) => {
        const value = data[key];
        const values = (Array.isArray(value) ? value : [value]).filter((item) => item !== null);
        if (values.some((item) => typeof item === 'object')) {
          fail(`${quoted(key)} in "data" is nested. Use text or a list of texts, ${example}.`);
        }
        if (values.some((item) => Number.isInteger(item) && !Number.isSafeInteger(item))) {
          fail(`${quoted(key)} in "data" is too large to keep as a number: put it in quotes.`);
        }
        return [key.toWellFormed(), values.map((item) => String(item).toWellFormed())];
      }),
  );
}
