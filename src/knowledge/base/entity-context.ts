import { knowledgeBase } from './knowledge-base.js';

/** The Wikipedia titles of what a linked entity has to do with: its field, its country, its team. */
export function entityContext(title: string, options: { dataFolder: string }): string[] {
  return knowledgeBase(options.dataFolder).record(title)?.context ?? [];
}
