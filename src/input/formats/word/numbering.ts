import { formatNumber } from '../number-formats.js';
import type { Styles } from './styles.js';
import { child, childrenNamed, type Element, isOn, valueAt } from './xml.js';

const LEVELS = 9;
const LONGEST_PATTERN = 100;

interface List {
  levels: (Element | undefined)[];
  /** By level. Lists that are made from one definition count on from each other. */
  counts: (number | undefined)[];
  /** By level, where this list starts anew when it first gets there. */
  restarts: (number | undefined)[];
}

function byLevel(holder: Element | undefined, name: string): (Element | undefined)[] {
  const all = childrenNamed(holder, name);
  return Array.from({ length: LEVELS }, (_, level) =>
    all.find(({ attributes }) => attributes.ilvl === String(level)),
  );
}

/** Counts paragraphs as Word does, since a file holds no numbers, only how to make them. */
export class Numbering {
  readonly #lists = new Map<string | undefined, List>();

  constructor(
    part: Element | undefined,
    private readonly styles: Styles,
  ) {
    const definitions = new Map(
      childrenNamed(part, 'abstractNum').map((each) => [each.attributes.abstractNumId, each]),
    );
    const linked = new Map(
      [...definitions.values()].map((each) => [valueAt(each, 'styleLink'), each]),
    );
    const counts = new Map<Element | undefined, List['counts']>();
    for (const list of childrenNamed(part, 'num')) {
      const named = definitions.get(valueAt(list, 'abstractNumId'));
      const definition = linked.get(valueAt(named, 'numStyleLink') ?? '') ?? named;
      if (!counts.has(definition)) counts.set(definition, []);
      const overrides = byLevel(list, 'lvlOverride');
      this.#lists.set(list.attributes.numId, {
        levels: byLevel(definition, 'lvl').map((level, at) => child(overrides[at], 'lvl') ?? level),
        counts: counts.get(definition)!,
        restarts: overrides.map((override) => {
          const start = valueAt(override, 'startOverride');
          return start === undefined ? undefined : Number(start) || 0;
        }),
      });
    }
  }

  /** The number or bullet that is shown before the next paragraph, or nothing. */
  next(paragraph: Element): string {
    const list = this.#lists.get(this.styles.property(paragraph, 'numPr', 'numId') ?? '');
    if (!list) return '';
    const { levels, counts, restarts } = list;
    const style = valueAt(paragraph, 'pPr', 'pStyle') ?? '';
    const ofStyle = levels.findIndex((each) => valueAt(each, 'pStyle') === style);
    const at = Number(this.styles.property(paragraph, 'numPr', 'ilvl') ?? Math.max(0, ofStyle));
    const level = levels[at];
    if (!level) return '';
    const startOf = (index: number): number => Number(valueAt(levels[index], 'start') ?? 1) || 0;
    for (let above = 0; above < at; above++) counts[above] ??= startOf(above);
    counts[at] = restarts[at] ?? (counts[at] === undefined ? startOf(at) : counts[at] + 1);
    restarts[at] = undefined;
    for (let below = at + 1; below < LEVELS; below++)
      if (at < Number(valueAt(levels[below], 'lvlRestart') ?? below)) counts[below] = undefined;
    // A bullet is a letter of a font of symbols.
    if (valueAt(level, 'numFmt') === 'bullet') return '•';
    const pattern = (valueAt(level, 'lvlText') ?? '').slice(0, LONGEST_PATTERN);
    return pattern.trim().replace(/%([1-9])/g, (_, digit) => {
      const format = isOn(child(level, 'isLgl')) ? undefined : valueAt(levels[digit - 1], 'numFmt');
      return formatNumber(counts[digit - 1] ?? startOf(digit - 1), format ?? 'decimal');
    });
  }
}
