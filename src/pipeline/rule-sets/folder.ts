import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { InputError } from '../../document/input-error.js';
import { decodeText } from '../../input/decode.js';
import type { Source } from '../../prolog/diagnostics.js';

/** Whether rules are free of errors. */
export type Vet = (source: Source) => Promise<boolean>;

interface Loaded {
  rules: string;
  isSound: boolean;
}

/** The `.pl` files of a folder as rule sets. A change shows in the next read. */
export class RuleFolder {
  readonly #loaded = new Map<string, { stamp: string; loading: Promise<Loaded> }>();

  /** With `vet`, an edit that breaks a sound file leaves its old rules in force. */
  constructor(
    readonly path: string,
    private readonly vet?: Vet,
  ) {}

  /** Each rule set's file, by its name. */
  files(): Map<string, string> {
    const files = this.#entries().filter((file) => /^[^.~#].*\.pl$/i.test(file));
    return new Map(files.map((file) => [file.slice(0, -'.pl'.length), join(this.path, file)]));
  }

  async rules(name: string): Promise<string | undefined> {
    const file = this.files().get(name);
    const stats = file ? statSync(file, { throwIfNoEntry: false }) : undefined;
    if (!file || !stats?.isFile()) {
      this.#loaded.delete(name);
      return undefined;
    }
    const stamp = `${stats.ino} ${stats.ctimeMs} ${stats.size}`;
    let entry = this.#loaded.get(name);
    if (entry?.stamp !== stamp) {
      const fresh = { stamp, loading: this.#load(name, file, entry?.loading) };
      // A failure, such as a full queue, is not kept as the file's state.
      fresh.loading.catch(() => Object.assign(fresh, { stamp: '' }));
      this.#loaded.set(name, fresh);
      entry = fresh;
    }
    return (await entry.loading).rules;
  }

  async #load(name: string, file: string, before?: Promise<Loaded>): Promise<Loaded> {
    const old = await before?.catch(() => undefined);
    const rules = decodeText(readFileSync(file), `The rule set "${name}"`);
    // An editor empties a file before it writes it.
    const isSound = rules.trim() !== '' && ((await this.vet?.({ name, text: rules })) ?? true);
    return !isSound && old?.isSound ? old : { rules, isSound };
  }

  #entries(): string[] {
    try {
      return readdirSync(this.path).sort();
    } catch (thrown) {
      const cause = (thrown as NodeJS.ErrnoException).code;
      throw new InputError(
        'unreadable_rules',
        `The folder of rules cannot be read (${cause}). Check the server's --rules.`,
      );
    }
  }
}
