import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { InputError } from '../../errors/input-error.js';
import { decodeText } from '../../input/decode.js';
import type { Source } from '../../prolog/diagnostics.js';

export interface Review {
  /** Whether rules are free of errors. */
  isSound(source: Source): Promise<boolean>;
  onUnreadable(name: string, reason: unknown): void;
}

/** The `.pl` files of a folder as rule sets. A change shows in the next read. */
export class RuleFolder {
  readonly #loaded = new Map<string, { stamp: string; loading: Promise<string> }>();
  /** The last rules of each file that passed the review. */
  readonly #sound = new Map<string, string>();

  /** With a review, an edit that breaks a sound file leaves its old rules in force. */
  constructor(
    readonly path: string,
    private readonly review?: Review,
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
      this.#sound.delete(name);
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
    return entry.loading;
  }

  async #load(name: string, file: string, before?: Promise<string>): Promise<string> {
    await before?.catch(() => {});
    let rules: string;
    try {
      rules = decodeText(readFileSync(file), `The rule set "${name}"`);
    } catch (thrown) {
      if (!this.#sound.has(name)) throw thrown;
      this.review?.onUnreadable(name, thrown);
      return this.#sound.get(name)!;
    }
    // An editor empties a file before it writes it.
    if (rules.trim() !== '' && (await this.review?.isSound({ name, text: rules })))
      this.#sound.set(name, rules);
    return this.#sound.get(name) ?? rules;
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
