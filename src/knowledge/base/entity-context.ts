import { readdirSync } from 'node:fs';
import { DATA, readRows, splitList } from './data-files.js';

let contexts: Map<string, string[]> | undefined;

/** The Wikipedia titles of what a linked entity has to do with: its field, its country, its team. */
export function entityContext(title: string, _options: { dataFolder: string }): string[] {
  if (!contexts) {
    contexts = new Map();
    let group: string[] = [];
    for (const file of readdirSync(new URL('entities/', DATA))) {
      for (const [first, second, , extra] of readRows(`entities/${file}`)) {
        if (first!.startsWith('@')) group = splitList(second);
        else contexts.set(first!, [...group, ...splitList(extra)]);
      }
    }
  }
  return contexts.get(title) ?? [];
}
