import { randomUUID } from 'node:crypto';
import { newRevision } from '../revision.js';
import type { Collection, Collections, Page, PhraseHit } from '../store.js';
import { StoreError } from '../store-error.js';
import { inOrder } from './order.js';
import type { Script } from './script.js';

/** Redis serves no one else during a call, so long lists go in parts. */
const ITEMS_A_CALL = 1000;
const CHARACTERS_A_CALL = 2 ** 21;
const PIECES_A_CALL = 10_000;
const PHRASES_A_CALL = 5000;
const MOST_ADDED_IN_PLACE = 20_000;
const ATTEMPTS = 5;

export interface ItemKind<Item> {
  name: 'dictionary' | 'classifier';
  idOf(item: Item): string;
  phraseOf(item: Item): string;
}

/** A row is an item's phrase key, a tab, and its JSON. */
export function itemIn<Item>(row: string): Item {
  return JSON.parse(row.slice(row.indexOf('\t') + 1));
}

type IdAndRow = [id: string, row: string];

function phraseIn(row: string): string {
  return row.split('\t', 1)[0]!;
}

/** Cuts a list where a call would keep Redis too long. Each piece of a phrase is a write. */
function* inParts<T>(all: Iterable<T>, rowOf: (one: T) => string): Iterable<T[]> {
  let [part, characters, pieces] = [[] as T[], 0, 0];
  for (const one of all) {
    if (part.length === ITEMS_A_CALL || characters > CHARACTERS_A_CALL || pieces > PIECES_A_CALL) {
      yield part;
      [part, characters, pieces] = [[], 0, 0];
    }
    part.push(one);
    characters += rowOf(one).length;
    pieces += phraseIn(rowOf(one)).split(' ').length;
  }
  if (part.length > 0) yield part;
}

/** The collections of one kind that one owner has. `lua/collections.lua` has the layout. */
export class Shelf<Summary extends Collection, Item> implements Collections<Summary, Item> {
  readonly #name: string;

  constructor(
    private readonly script: Script,
    readonly kind: ItemKind<Item>,
    readonly owner: string,
  ) {
    this.#name = `hornbook:${kind.name}:${owner}`;
  }

  async list(): Promise<Summary[]> {
    const heads = await this.script.hash(this.#name);
    const summaries = Array.from(heads, ([id, head]) => this.#summary(id, head));
    return summaries.sort((a, b) => inOrder(a.id, b.id));
  }

  async get(id: string): Promise<Summary | undefined> {
    const head = await this.script.read<string | null>('HGET', this.#name, id);
    return head === null ? undefined : this.#summary(id, head);
  }

  delete(id: string): Promise<boolean> {
    return this.#change('deleteCollection', id, [newRevision()]);
  }

  async items(id: string, page?: Page): Promise<Item[]> {
    return (await this.rows(id, page)).rows.map(itemIn<Item>);
  }

  async getItem(id: string, itemId: string): Promise<Item | undefined> {
    const row = await this.#run<string | null>('getRow', id, [JSON.stringify(itemId)]);
    return row === null ? undefined : itemIn(row);
  }

  deleteItem(id: string, itemId: string): Promise<boolean> {
    return this.#change('deleteItem', id, [JSON.stringify(itemId), newRevision()]);
  }

  /** All of one revision. */
  async rows(id: string, page: Page = {}): Promise<{ revision: string; rows: string[] }> {
    return this.#untilUndisturbed(id, () => this.#readRows(id, page));
  }

  /** Creates a collection or changes its settings. `items`, if given, replace all that it has. */
  async replace(id: string, settings: object, items?: Item[]): Promise<void> {
    await this.#commit(id, settings, items, '');
  }

  async add(id: string, items: Item[]): Promise<boolean> {
    if (items.length <= MOST_ADDED_IN_PLACE) {
      const rows = items.map(this.#idAndRow);
      if ([...inParts(rows, ([, row]) => row)].length > 1)
        return this.#untilUndisturbed(id, () => this.#addInSteps(id, rows));
      return this.#change('addItems', id, [newRevision(), ...rows.flat()]);
    }
    return this.#untilUndisturbed(id, async () => {
      const old = await this.get(id);
      if (!old) return false;
      const { id: _id, size: _size, revision, ...settings } = old;
      const all = [...(await this.items(id)), ...items];
      return (await this.#commit(id, settings, all, revision)) || undefined;
    });
  }

  async findPhrases(id: string, keys: string[]): Promise<PhraseHit[]> {
    const hits: PhraseHit[] = [];
    for (let from = 0; from < keys.length; from += PHRASES_A_CALL) {
      const lines = `${keys.slice(from, from + PHRASES_A_CALL).join('\n')}\n`;
      const found: PhraseHit[] = JSON.parse(await this.#run('findPhrases', id, [lines]));
      for (const { index, entries } of found) hits.push({ index: from + index, entries });
    }
    return hits;
  }

  async #readRows(id: string, { offset = 0, limit = Infinity }: Page) {
    const rows: string[] = [];
    let first: string | undefined;
    while (rows.length < limit) {
      const from = offset + rows.length;
      const count = Math.min(ITEMS_A_CALL, limit - rows.length);
      const range = [from, from + count - 1];
      const [revision, lines] = await this.#run<[string, string]>('getRows', id, range);
      first ??= revision;
      if (revision !== first) return undefined;
      const found = lines ? lines.split('\n') : [];
      rows.push(...found);
      if (found.length < count) break;
    }
    return { revision: first ?? '', rows };
  }

  /** Only the middle step shows, and it is as quick for long phrases as for short ones. */
  async #addInSteps(id: string, rows: IdAndRow[]): Promise<boolean | undefined> {
    const head = await this.script.read<string | null>('HGET', this.#name, id);
    if (head === null) return false;
    const { body } = JSON.parse(head);
    const countStarts = async (phrases: string[], change: number): Promise<void> => {
      for (const part of inParts(phrases, String))
        await this.#run('countStarts', id, [body, change, ...part]);
    };
    await countStarts(
      rows.map(([, row]) => phraseIn(row)),
      1,
    );
    const given = [body, newRevision(), ...rows.flat()];
    const replaced = await this.#run<string[] | null>('addCounted', id, given);
    if (!replaced) return undefined;
    // The write is made, so a failure to tidy up is not the caller's.
    await countStarts(replaced, -1).catch(() => {});
    return true;
  }

  async #commit(id: string, settings: object, items: Item[] | undefined, expected: string) {
    const body = randomUUID();
    for (const part of inParts(this.#idsAndRows(items ?? []), ([, row]) => row))
      await this.script.run('stage', [body, ...part.flat()]);
    const size = items ? new Set(items.map(this.kind.idOf)).size : '';
    const given = [this.owner, JSON.stringify(settings), body, size, expected, newRevision()];
    return this.#change('commit', id, given);
  }

  /** `attempt` gives undefined if another's write came between its calls. */
  async #untilUndisturbed<T>(id: string, attempt: () => Promise<T | undefined>): Promise<T> {
    for (let count = 0; count < ATTEMPTS; count++) {
      const result = await attempt();
      if (result !== undefined) return result;
    }
    throw new StoreError(
      'store_unavailable',
      `The ${this.kind.name} ${JSON.stringify(id)} keeps changing. Try again when it is at rest.`,
    );
  }

  readonly #idAndRow = (item: Item): IdAndRow => [
    JSON.stringify(this.kind.idOf(item)),
    `${this.kind.phraseOf(item)}\t${JSON.stringify(item)}`,
  ];

  *#idsAndRows(items: Item[]): Iterable<IdAndRow> {
    for (const item of items) yield this.#idAndRow(item);
  }

  #summary(id: string, head: string): Summary {
    const { settings, size, revision } = JSON.parse(head);
    return { ...settings, id, size, revision };
  }

  #run<T>(operation: string, id: string, given: (string | number)[]): Promise<T> {
    return this.script.run(operation, [this.#name, id, ...given]);
  }

  async #change(operation: string, id: string, given: (string | number)[]): Promise<boolean> {
    return (await this.#run(operation, id, given)) === 1;
  }
}
