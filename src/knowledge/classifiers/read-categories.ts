import type { CategoryDefinition } from '../../store/store.js';
import { fieldsOf } from '../records/fields.js';
import {
  collectItems,
  jsonLineRecords,
  listRecords,
  looksLikeJson,
  parseWhole,
  tableRecords,
} from '../records/records.js';
import { iabRecords, iptcRecords } from './publishers.js';
import { parseQuery } from './query.js';

/** Checks `{categoryId, label?, query}`. The label defaults to the id. */
export function parseCategory(record: unknown): CategoryDefinition {
  const allowed = ['categoryId', 'id', 'label', 'query'];
  const { fail, text } = fieldsOf(record, allowed, 'invalid_category');
  const categoryId = text('categoryId', 256) || text('id', 256);
  if (!categoryId) fail('The category has no id. Give it a "categoryId".');
  const query = text('query', 20_000);
  if (!query) fail(`The category has no "query". Give one such as concept('golf').`);
  parseQuery(query);
  return { categoryId, label: text('label', 1000) || categoryId, query };
}

/** The checked categories of JSON, JSONL, a table, or a taxonomy as IPTC or IAB publishes it. */
export async function readCategories(text: string, name: string): Promise<CategoryDefinition[]> {
  return collectItems(records(text, name), name, parseCategory, (item) => item.categoryId);
}

function records(text: string, name: string) {
  if (looksLikeJson(text) || /\.(jsonl?|ndjson)$/i.test(name)) {
    const whole = parseWhole(text, name);
    if (whole === undefined) return jsonLineRecords(text);
    return listRecords(iptcRecords(whole) ?? (Array.isArray(whole) ? whole : [whole]));
  }
  return iabRecords(text, name) ?? rowRecords(text, name);
}

function rowRecords(text: string, name: string) {
  const head = text.slice(0, 4096);
  const hasHeader = /[,;\t|"] {0,9}query[ "]{0,9}([,;\t|]|$)|^"?query\b/im.test(head);
  const delimiter = /([,;\t|])[ "]{0,9}(concept|or|and|not) ?\(/i.exec(head)?.[1] ?? ',';
  return tableRecords(text, name, {
    required: ['query'],
    header: hasHeader ? undefined : ['id', 'label', 'query'].join(delimiter),
    toValue: (cells) => ({
      categoryId: cells.categoryid ?? cells['category id'] ?? cells.category_id ?? cells.id,
      label: cells.label,
      query: cells.query,
    }),
  });
}
