// Matches as they are compared between documents: an annotation is its text, and a name its title.
import { isLegalForm } from '../data/legal-forms.js';
import type { Document } from '../document/types.js';
import type { Binding, RuleOutput } from '../prolog/solve/output.js';

/** Text, a number, or a name that is not linked, in the fullest form that its document has. */
export type FoundValue = string | number | { float: number } | { name: string };

export interface Found {
  rule: string;
  /** By argument. */
  values: Record<string, FoundValue[]>;
}

export function foundIn(output: RuleOutput, { entities }: Document): Found[] {
  function toValue(binding: Binding): FoundValue {
    if (binding.type === 'float') return { float: binding.value };
    if (!('text' in binding)) return binding.value;
    const entity = binding.type === 'entity' ? entities?.[binding.id] : undefined;
    if (!entity || entity.value !== undefined) return binding.text.replace(/\s+/g, ' ');
    return entity.title ?? (entity.entry ? entity.label : { name: entity.label });
  }
  return Object.entries(output.rules).flatMap(([rule, { matches }]) =>
    matches.map((match) => ({
      rule,
      values: Object.fromEntries(
        Object.entries(match).map(([name, values]) => [name, values.map(toValue)]),
      ),
    })),
  );
}

/** "Initech, Inc." gives "initech" and "inc". */
function partsOf(name: string): { bare: string; form: string } {
  const words = name.toLowerCase().replace(/[.,]/g, '').split(' ');
  const end = Math.max(1, words.findLastIndex((word) => !isLegalForm(word)) + 1);
  return { bare: words.slice(0, end).join(' '), form: words.slice(end).join(' ') };
}

/**
 * Gives each of these names its fullest spelling among them. "Initech" becomes "Initech Inc.",
 * unless there is an "Initech Ltd" too.
 */
export function fullestNames(names: Iterable<string>): (name: string) => string {
  const spellings = new Map<string, Map<string, string>>();
  for (const name of new Set(names)) {
    const { bare, form } = partsOf(name);
    const forms = spellings.get(bare) ?? new Map<string, string>();
    if (name.length > (forms.get(form)?.length ?? 0)) forms.set(form, name);
    spellings.set(bare, forms);
  }
  return (name) => {
    const { bare, form } = partsOf(name);
    const forms = spellings.get(bare)!;
    const fuller = [...forms.keys()].filter(Boolean);
    return forms.get(form === '' && fuller.length === 1 ? fuller[0]! : form)!;
  };
}

export function namesIn(values: FoundValue[]): string[] {
  return values.flatMap((value) =>
    typeof value === 'object' && 'name' in value ? value.name : [],
  );
}
