import { child, childrenNamed, type Element, isOn, valueAt } from './xml.js';

const LONGEST_CHAIN = 20;

/** What paragraphs and runs inherit from their styles. */
export class Styles {
  readonly #byId: Map<string | undefined, Element>;

  constructor(part: Element | undefined) {
    this.#byId = new Map(
      childrenNamed(part, 'style').map((style) => [style.attributes.styleId, style]),
    );
  }

  /** A style, and those that it is based on. */
  chain(id: string | undefined): Element[] {
    const styles: Element[] = [];
    for (let style = this.#byId.get(id); style && styles.length < LONGEST_CHAIN; ) {
      styles.push(style);
      style = this.#byId.get(valueAt(style, 'basedOn') ?? '');
    }
    return styles;
  }

  #around(paragraph: Element): Element[] {
    return [paragraph, ...this.chain(valueAt(paragraph, 'pPr', 'pStyle'))];
  }

  /** A paragraph's own property, or else its style's. */
  property(paragraph: Element, ...path: string[]): string | undefined {
    return this.#around(paragraph)
      .map((holder) => valueAt(holder, 'pPr', ...path))
      .find((value) => value !== undefined);
  }

  headingLevel(paragraph: Element): number | undefined {
    for (const holder of this.#around(paragraph)) {
      const outline = valueAt(holder, 'pPr', 'outlineLvl');
      if (outline !== undefined) return /^[0-8]$/.test(outline) ? Number(outline) + 1 : undefined;
      const name = valueAt(holder, 'name') ?? valueAt(holder, 'pPr', 'pStyle') ?? '';
      const match = /^(?:heading ?([1-9])|title)$/i.exec(name);
      if (match) return Number(match[1] ?? 1);
    }
    return undefined;
  }

  /** Whether a run is `b`old or hidden (`vanish`), by itself or by a style. */
  isSwitchedOn(name: string, run: Element, paragraph: Element): boolean {
    const holders = [run, ...this.chain(valueAt(run, 'rPr', 'rStyle')), ...this.#around(paragraph)];
    return isOn(holders.map((holder) => child(holder, 'rPr', name)).find(Boolean)) ?? false;
  }
}
