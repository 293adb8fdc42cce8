import type { Words } from '../../document/words.js';
import { InputError } from '../../errors/input-error.js';
import type { AnnotationType } from '../../prolog/facts/annotations.js';
import type { Binding, RuleOutput } from '../../prolog/solve/output.js';

export interface Link {
  annotationName: AnnotationType;
  /** An index into that annotation's list. */
  linkedId: number;
}

interface Content {
  key: string;
  links?: Link[];
  intValue?: number[];
  floatValue?: number[];
  stringValue?: string[];
}

interface CustomAnnotation {
  name: string;
  contents: Content[];
}

/** A span goes as a link to each of its words, so a few matches can make very many. */
const MAX_LINKS = 1_000_000;

/** The kinds of annotation that the matches link to. */
export function linkedTypes({ rules }: RuleOutput): Set<AnnotationType> {
  const types = new Set<AnnotationType>();
  for (const { matches } of Object.values(rules)) {
    for (const binding of matches.flatMap((match) => Object.values(match).flat()))
      if ('text' in binding) types.add(binding.type === 'span' ? 'word' : binding.type);
  }
  return types;
}

/** One annotation for each match, and all the links in them. */
export function customAnnotations(
  { rules }: RuleOutput,
  words: Words,
): { annotations: CustomAnnotation[]; links: Link[] } {
  const links: Link[] = [];

  function link(content: Content, annotationName: AnnotationType, linkedId: number): void {
    if (links.push({ annotationName, linkedId }) > MAX_LINKS) {
      const advice = 'Return shorter spans or their text/2, or use /analyze.';
      throw new InputError('too_large', `The matches have over ${MAX_LINKS} links. ${advice}`);
    }
    content.links ??= [];
    content.links.push(links.at(-1)!);
  }

  function toContent([key, bindings]: [string, Binding[]]): Content {
    const content: Content = { key };
    for (const binding of bindings) {
      if (binding.type === 'span') {
        for (
          let at = wordAt(words, binding.start);
          at < words.length && words.end(at) <= binding.end;
          at++
        )
          link(content, 'word', at);
      } else if ('id' in binding) link(content, binding.type, binding.id);
      else addValue(content, binding);
    }
    return content;
  }

  const annotations = Object.entries(rules).flatMap(([name, { matches }]) =>
    matches.map((match) => ({ name, contents: Object.entries(match).map(toContent) })),
  );
  return { annotations, links };
}

/** The Java client reads an integer as 32 bits. One that no float can hold goes as its digits. */
function addValue(content: Content, { type, value }: Extract<Binding, { value: unknown }>): void {
  const number = type === 'int' || type === 'float' ? Number(value) : Number.NaN;
  if (!Number.isFinite(number)) {
    content.stringValue ??= [];
    content.stringValue.push(String(value));
    return;
  }
  const field = type === 'int' && number === (number | 0) ? 'intValue' : 'floatValue';
  content[field] ??= [];
  content[field].push(number);
}

function wordAt(words: Words, offset: number): number {
  let [low, high] = [0, words.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (words.start(middle) < offset) low = middle + 1;
    else high = middle;
  }
  return low;
}
