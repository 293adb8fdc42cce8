import { isUtf8 } from 'node:buffer';
import { readFile } from 'node:fs/promises';
import { buffer } from 'node:stream/consumers';
import { Option } from 'commander';
import { stringify } from 'csv-stringify/sync';
import { InputError } from '../errors/input-error.js';
import { decodeText } from '../input/decode.js';
import { sniffEncoding } from '../input/encoding.js';
import { FORMULA } from '../knowledge/records/records.js';
import { quoted } from '../store/ids.js';
import { DEFAULT_OWNER, openStore } from '../store/open-store.js';

export type OutputFormat = 'csv' | 'json' | 'jsonl';

/** Where a command finds its dictionaries or classifiers. */
export interface Place {
  data: string;
  owner: string;
}

export function ownerOption(): Option {
  return new Option('--owner <owner>', 'whose they are, as "hornbook keys list" names owners')
    .default(DEFAULT_OWNER)
    .argParser((owner) => owner || DEFAULT_OWNER);
}

/** Says so if a server with keys would show what was just imported to nobody. */
export async function warnIfUnseen({ data, owner }: Place): Promise<void> {
  const keys = (await (await openStore(data)).keys.list()).filter(({ revoked }) => !revoked);
  const isSeen =
    keys.length > 0 ? keys.some((key) => key.owner === owner) : owner === DEFAULT_OWNER;
  if (isSeen) return;
  const advice = 'Give --owner an owner from "hornbook keys list", or make a key with this one.';
  process.stderr.write(`No key has the owner ${quoted(owner)}, so no caller sees it. ${advice}\n`);
}

export function outputOption(): Option {
  return new Option('--format <format>', 'how to print')
    .choices(['csv', 'json', 'jsonl'])
    .default('csv');
}

/** Reads the items to import from a file, or from standard input for `-`. */
export async function readImport<Item>(
  file: string,
  read: (text: string, name: string) => Promise<Item[]>,
): Promise<Item[]> {
  const name = file === '-' ? 'standard input' : file;
  const bytes = await (file === '-' ? buffer(process.stdin) : readFile(file)).catch((error) => {
    throw new InputError('unreadable_file', `Cannot read ${name}: ${error.message}`);
  });
  const text = decodeText(bytes, name);
  if (sniffEncoding(bytes, name) === 'utf-8' && !isUtf8(bytes)) {
    const advice = 'If it uses another code page, save it as UTF-8 and import it again.';
    process.stderr.write(`${name} is not UTF-8, so it was read as Windows-1252. ${advice}\n`);
  }
  const items = text.trim() === '' ? [] : await read(text, name);
  // A failed export upstream must not wipe what is in force.
  if (items.length === 0) throw new InputError('empty_import', `${name} has nothing to import.`);
  return items;
}

/** Prints in a form that `import` reads back. */
export function printItems<Item extends object>(
  items: Item[],
  columns: (keyof Item & string)[],
  format: OutputFormat,
): void {
  if (format === 'csv') {
    const cast = { boolean: String, string: (cell: string) => cell.replace(FORMULA, "'$&") };
    process.stdout.write(stringify(items, { header: true, columns, cast }));
    return;
  }
  const picked = items.map((item) => Object.fromEntries(columns.map((key) => [key, item[key]])));
  process.stdout.write(
    format === 'json'
      ? `${JSON.stringify(picked, null, 2)}\n`
      : picked.map((item) => `${JSON.stringify(item)}\n`).join(''),
  );
}
