import { InputError } from '../errors/input-error.js';

const MAX_DEPTH = 64;
const MAX_VALUES = 1_000_000;

/** Refuses JSON that would cost far more memory than its size suggests. */
export function refuseCostlyJson(text: string, name: string, maxValues = MAX_VALUES): void {
  let [depth, values, inString] = [0, 0, false];
  for (let at = 0; at < text.length; at++) {
    const character = text[at];
    if (character === '\\') at++;
    else if (character === '"') inString = !inString;
    else if (inString) continue;
    else if (character === '[' || character === '{') depth++;
    else if (character === ']' || character === '}') depth--;
    else if (character === ',') values++;
    if (depth > MAX_DEPTH)
      throw new InputError(
        'bad_json',
        `${name} nests over ${MAX_DEPTH} levels of JSON. Flatten it.`,
      );
    if (values > maxValues)
      throw new InputError(
        'too_large',
        `${name} has over ${maxValues} JSON values. Send fewer at once.`,
      );
  }
}

export function parseJson(text: string, name: string, maxValues?: number): unknown {
  refuseCostlyJson(text, name, maxValues);
  try {
    return JSON.parse(text);
  } catch (thrown) {
    const reason = (thrown as Error).message.slice(0, 200).toWellFormed();
    throw new InputError(
      'bad_json',
      `${name} is not valid JSON (${reason}). Write a line break in a string as \\n, and a backslash as \\\\.`,
    );
  }
}
