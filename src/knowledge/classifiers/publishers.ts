import { z } from 'zod';
import { InputError } from '../../errors/input-error.js';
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

  // IPTC's own files lack a few labels. Such a concept is left out, and its children are kept.
  const labelOf = ({ prefLabel }: (typeof concepts)[number]) =>
    Object.entries(prefLabel).flatMap(([tag, label]) => (/^en\b/.test(tag) ? label.trim() : []))[0];

  function pathTo(id: string, depth: number): string[] {
    const concept = byId.get(id);
    if (!concept || depth > 20) return fail(`The parents of ${id} are missing or go in a circle.`);
    const [parent] = concept.broader;
    const above = parent ? pathTo(idOf(parent), depth + 1) : [];
    const label = labelOf(concept);
    return label ? [...above, label] : above;
  }

  const inUse = [...byId].filter(([, concept]) => !concept.retired && labelOf(concept));
  if (inUse.length === 0) fail('No concept has an English label.');
  return inUse.map(([id]) => toCategory(id, pathTo(id, 0)));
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
      const path = [1, 2, 3, 4].flatMap((tier) => cells[`tier ${tier}`]?.trim() || []);
      // Version 2.2 leaves the last tier of its newer rows empty.
      if (path.length < (cells.parent?.trim() ? 2 : 1)) path.push(cells.name!.trim());
      // These rows describe a page's format, language, source or risk, and not its subject.
      if (/^(Content|Brand Suitability) /.test(path[0]!)) return undefined;
      return toCategory(cells['unique id']!, path);
    },
  });
}
