import { knowledgeBase } from './knowledge-base.js';

/** For each linked entity, the titles of what it has to do with: its field, its country, its team. */
export function entityContexts(titles: string[], options: { dataFolder: string }): string[][] {
  if (titles.length === 0) return [];
  return knowledgeBase(options.dataFolder)
    .records(titles)
    .map((record) => record?.context ?? []);
}
