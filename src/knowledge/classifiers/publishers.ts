import { z } from 'zod';
import { InputError } from '../../document/input-error.js';
import type { CategoryDefinition } from '../../store/store.js';
import { isObject } from '../records/fields.js';
import { type SourceRecord, tableRecords } from '../records/records.js';
import { topLevelQuery } from './built-in.js';
import { conceptQuery } from './query.js';

const newsCodes = z.array(
  z.object({
    uri: z.string(),
    prefLabel: z.record(z.string(), z.string()).default({}),
    broader: z.array(z.string()).default([]),
    retired: z.unknown().optional(),
  }),
);

function toCategory(categoryId: string, path: string[]): CategoryDefinition {
  const label = path.join('>');
  return { categoryId, label, query: topLevelQuery(label) ?? conceptQuery(path) };
}

/** The categories in use, if this is a NewsCodes scheme in IPTC's JSON. */
export function iptcRecords(json: unknown): CategoryDefinition[] | undefined {
  if (!isObject(json) || !('conceptSet' in json)) return undefined;
  const fail = (problem: string): never => {
    const advice = 'Use the JSON file in English (en-GB or en-US) as IPTC publishes it.';
    throw new InputError('invalid_taxonomy', `${problem} ${advice}`);
  };
  const concepts = newsCodes.safeParse(json.conceptSet).data ?? fail('"conceptSet" is malformed.');
  const idOf = (uri: string) => uri.split(/[/:]/).at(-1)!;
  const byId = new Map(concepts.map((concept) => [idOf(concept.uri), concept]));

  function pathTo(id: string, depth: number): string[] {
    const concept = byId.get(id);
    if (!concept || depth > 20) return fail(`The parents of ${id} are missing or go in a circle.`);
    const label = Object.entries(concept.prefLabel).find(([tag]) => /^en\b/.test(tag))?.[1];
    const [parent] = concept.broader;
    return [
      ...(parent ? pathTo(idOf(parent), depth + 1) : []),
      label?.trim() ?? fail(`The concept ${id} has no English label.`),
    ];
  }

  return [...byId]
    .filter(([, { retired }]) => !retired)
    .map(([id]) => toCategory(id, pathTo(id, 0)));
}

/** The subject categories, if this is one of IAB's Content Taxonomy tables. */
export function iabRecords(text: string, name: string): AsyncIterable<SourceRecord> | undefined {
  const head = text.slice(0, 4096);
  if (/\bIAB Code\b/i.test(head)) {
    const labels = new Map<string, string>();
    return tableRecords(text, name, {
      required: ['iab code', 'iab category'],
      toValue(cells) {
        const id = cells['iab code']!.trim();
        const label = cells['iab category']!.trim();
        const parent = labels.get(id.split('-')[0]!);
        labels.set(id, label);
        return toCategory(id, parent ? [parent, label] : [label]);
      },
    });
  }
  if (!/\bUnique ID\b/i.test(head)) return undefined;
  return tableRecords(text, name, {
    required: ['unique id', 'name', 'tier 1'],
    toValue(cells) {
      const tiers = [1, 2, 3, 4].map((tier) => cells[`tier ${tier}`]?.trim() ?? '');
      // These rows describe a page's format, language, source or risk, and not its subject.
      if (/^(Content|Brand Suitability) /.test(tiers[0]!)) return undefined;
      return toCategory(cells['unique id']!, tiers.filter(Boolean));
    },
  });
}
