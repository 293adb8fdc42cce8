import type { Entity, Name, Value, With, WordRange } from '../../document/types.js';
import { freebaseTypesOf, withAncestors } from '../../knowledge/base/classes.js';
import { readRows } from '../../knowledge/base/data-files.js';

const TITLES = new Set(readRows('linking/titles.txt').map(([word]) => word));
const UNLINKED = { confidence: 0.5, relevance: 0 };

/** The names and values of a document as typed entities, in order of position. */
export function findEntities(
  doc: With<'syntax' | 'names'>,
  values: Value[],
  _options: { dataFolder: string },
): Entity[] {
  const textOf = ({ from, to }: WordRange) =>
    doc.text.slice(doc.words[from]!.start, doc.words[to - 1]!.end).replace(/\s+/g, ' ');
  const fromName = ({ from, to, kind }: Name): Entity => {
    const isTitle = () => TITLES.has(doc.words[from]!.token.toLowerCase().replace('.', ''));
    while (kind === 'Person' && from < to - 1 && isTitle()) from++;
    const types = kind === 'Other' ? [] : withAncestors([kind]);
    const label = textOf({ from, to });
    return { from, to, label, types, freebaseTypes: freebaseTypesOf(types), ...UNLINKED };
  };
  const fromValue = ({ kind, ...value }: Value): Entity => {
    const label = String(value.value ?? textOf(value));
    return { ...value, label, types: [kind], freebaseTypes: [], ...UNLINKED };
  };
  return [...doc.names.map(fromName), ...values.map(fromValue)].sort((a, b) => a.from - b.from);
}
