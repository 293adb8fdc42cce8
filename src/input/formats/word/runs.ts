import type { Styles } from './styles.js';
import { child, type Element } from './xml.js';

/** A paragraph as it reads once its tracked changes are accepted. */
export interface Inline {
  text: string;
  /** All of its text is. */
  isBold: boolean;
  /** The references to footnotes and endnotes, and the text boxes, that it holds. */
  asides: Element[];
}

/** `Fallback` repeats the drawing before it, and `rt` is a guide to pronunciation. */
export const UNREAD = new Set(['del', 'moveFrom', 'Fallback', 'pPr', 'rPr', 'sdtPr', 'rt']);
const SIGNS = new Map(
  Object.entries({ tab: '\t', ptab: '\t', br: '\n', cr: '\n', noBreakHyphen: '-' }),
);
const ASIDES = new Set(['footnoteReference', 'endnoteReference', 'txbxContent']);

export function readRuns(paragraph: Element, styles: Styles): Inline {
  const inline: Inline = { text: '', isBold: true, asides: [] };
  /** For each open field, whether its instruction is still being read, and not its result. */
  const fields: boolean[] = [];
  const visit = (element: Element, run: Element): void => {
    const { name, attributes, text } = element;
    if (UNREAD.has(name)) return;
    if (name === 'r' && styles.isSwitchedOn('vanish', element, paragraph)) return;
    if (name === 'fldChar') {
      if (attributes.fldCharType !== 'begin') fields.pop();
      if (attributes.fldCharType !== 'end') fields.push(attributes.fldCharType === 'begin');
    } else if (ASIDES.has(name)) inline.asides.push(element);
    else if (fields.includes(true)) for (const each of element.children) visit(each, run);
    else if (name === 't') {
      inline.text += text.replace(/[\r\n]/g, ' ');
      inline.isBold &&= text.trim() === '' || styles.isSwitchedOn('b', run, paragraph);
    } else if (name === 'br' && /^(page|column)$/.test(attributes.type ?? '')) inline.text += ' ';
    else if (SIGNS.has(name)) inline.text += SIGNS.get(name);
    else for (const each of element.children) visit(each, name === 'r' ? element : run);
  };
  visit(paragraph, paragraph);
  return inline;
}

/** Whether a tracked change has removed the mark that ends a paragraph. */
export function runsIntoNext(paragraph: Element): boolean {
  return ['del', 'moveFrom'].some((name) => child(paragraph, 'pPr', 'rPr', name));
}
