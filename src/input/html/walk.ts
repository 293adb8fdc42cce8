import { Parser } from 'htmlparser2';
import { InputError } from '../../errors/input-error.js';

/** Browsers stop nesting at this depth too. */
const MAX_DEPTH = 512;

export type Attributes = Record<string, string>;

interface Visitor {
  /** False leaves out the element with all that it holds. */
  open(name: string, attributes: Attributes): boolean;
  text(text: string): void;
  close(name: string): void;
}

/** Visits HTML in one pass, without a tree. Entities are decoded, and every element is closed. */
export function walkHtml(html: string, visitor: Visitor): void {
  let depth = 0;
  let skippedFrom = Number.POSITIVE_INFINITY;
  new Parser({
    onopentagname() {
      if (++depth <= MAX_DEPTH) return;
      throw new InputError(
        'bad_html',
        `The HTML nests over ${MAX_DEPTH} elements deep. Close its tags, or send its text alone.`,
      );
    },
    onopentag(name, attributes) {
      if (depth < skippedFrom && !visitor.open(name, attributes)) skippedFrom = depth;
    },
    ontext(text) {
      if (depth < skippedFrom) visitor.text(text);
    },
    onclosetag(name) {
      if (depth < skippedFrom) visitor.close(name);
      if (depth-- === skippedFrom) skippedFrom = Number.POSITIVE_INFINITY;
    },
  }).end(html);
}
