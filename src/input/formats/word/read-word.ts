import type { Cell } from '../../../document/blocks.js';
import { InputError } from '../../../errors/input-error.js';
import { endsSentence } from '../../structure/lines.js';
import { formatNumber } from '../number-formats.js';
import { filled, type Reader } from '../reader.js';
import { Writer } from '../writer.js';
import { Numbering } from './numbering.js';
import { openPackage, type Parts } from './package.js';
import { type Inline, readRuns, runsIntoNext, UNREAD } from './runs.js';
import { Styles } from './styles.js';
import { child, type Element, isOn, valueAt } from './xml.js';

const LONGEST_HEADING = 200;
const LONGEST_BOLD_HEADING = 80;
const WIDEST_SPAN = 63;

export const readWord: Reader = async (bytes, { maxUnpackedBytes, maxTextBytes }) => {
  const parts = await openPackage(Buffer.from(bytes), maxUnpackedBytes);
  const body = new Body(parts, new Writer(maxTextBytes));
  body.write(parts.document);
  const { text, blocks } = body.writer.finish();
  if (text === '')
    throw new InputError(
      'empty_text',
      'The Word file has no text. If it holds scanned pictures, run OCR on them first.',
    );
  const [title, author] = ['title', 'creator'].map((name) =>
    child(parts.properties, name)?.text.trim(),
  );
  return { text, blocks, metadata: filled({ title, author }), warnings: [...body.warnings] };
};

/** The elements of some names in a container, through content controls and tracked insertions. */
function within(container: Element, ...names: string[]): Element[] {
  return container.children.flatMap((each) => {
    if (names.includes(each.name)) return [each];
    return UNREAD.has(each.name) ? [] : within(each, ...names);
  });
}

/** Writes paragraphs and tables in order. A note or a text box follows the one that holds it. */
class Body {
  readonly warnings = new Set<string>();
  readonly #styles: Styles;
  readonly #numbering: Numbering;
  readonly #notes = new Map<string, Element>();
  readonly #noteCounts = { footnoteReference: 0, endnoteReference: 0 };
  readonly #asides: Element[] = [];
  #tables = 0;
  #level = 0;

  constructor(
    parts: Parts,
    readonly writer: Writer,
  ) {
    this.#styles = new Styles(parts.styles);
    this.#numbering = new Numbering(parts.numbering, this.#styles);
    for (const note of [parts.footnotes, parts.endnotes].flatMap((part) => part?.children ?? []))
      this.#notes.set(`${note.name}Reference ${note.attributes.id}`, note);
  }

  /** `marker` goes before the first paragraph. In a cell, nothing parts it from its neighbours. */
  write(container: Element, { isCell = false, marker = '' } = {}): void {
    let carried = '';
    let isFirst = true;
    const elements = within(container, 'p', 'tbl', 'altChunk');
    for (const element of elements) {
      if (element.name === 'altChunk')
        this.warnings.add(
          'A document that is embedded in the Word file was not read. Open the file in Word and save it again.',
        );
      const inline = element.name === 'p' ? readRuns(element, this.#styles) : undefined;
      for (const aside of inline?.asides ?? []) this.#asides.push(aside);
      if (inline && runsIntoNext(element) && element !== elements.at(-1)) {
        carried += inline.text;
        continue;
      }
      const text = carried + (inline?.text ?? '');
      const number = inline ? this.#numbering.next(element) : '';
      carried = '';
      if (text.trim() !== '' || element.name === 'tbl') {
        if (!isCell || !isFirst) this.writer.gap('\n\n');
        if (inline)
          this.#paragraph(
            element,
            { ...inline, text, isBold: inline.isBold && !isCell },
            (isFirst && marker) || number,
          );
        else this.#table(element);
        isFirst = false;
      }
      if (!isCell) this.#writeAsides();
    }
  }

  #paragraph(paragraph: Element, { text, isBold }: Inline, marker: string): void {
    const { writer } = this;
    const styled = this.#styles.headingLevel(paragraph);
    // Contracts give whole clauses a heading's style, for its numbers.
    const isClause =
      text.length > LONGEST_HEADING ||
      /\p{L}{3}[.:] +\p{Lu}.*[.;:]\s*$|^(\S+ ){7}.*[.;:]\s*$/u.test(text);
    const isTitle =
      isBold &&
      !marker &&
      text.length < LONGEST_BOLD_HEADING &&
      /^\p{Lu}[^:\t\n]*$/u.test(text) &&
      !endsSentence(text.trim());
    if (styled && !isClause) this.#level = styled;
    const level = styled && !isClause ? styled : isTitle ? this.#level + 1 : undefined;
    const ends = level ? [writer.open({ kind: 'heading', level })] : [];
    writer.write(marker && `${marker} `);
    if (marker && !level) ends.push(writer.open({ kind: 'listItem', marker }));
    writer.writeTabbed(text);
    for (const end of ends) end();
  }

  #table(element: Element): void {
    const table = this.#tables++;
    const rows = within(element, 'tr').filter((row) => !child(row, 'trPr', 'del'));
    const above = new Map<number, { rowSpan: number }>();
    const placed = rows.map((tr, row) => {
      const isHeader = isOn(child(tr, 'trPr', 'tblHeader'));
      let next = Number(valueAt(tr, 'trPr', 'gridBefore')) || 0;
      return within(tr, 'tc').map((tc) => {
        const columnSpan = Math.min(Number(valueAt(tc, 'tcPr', 'gridSpan')) || 1, WIDEST_SPAN);
        const cell = {
          kind: 'cell' as Cell['kind'],
          table,
          row,
          column: next,
          rowSpan: 1,
          columnSpan,
          isHeader,
        };
        const merge = child(tc, 'tcPr', 'vMerge');
        const first = merge && merge.attributes.val !== 'restart' && above.get(next);
        if (first) first.rowSpan++;
        else above.set(next, cell);
        next += columnSpan;
        return { tc, cell };
      });
    });
    for (const cells of placed) {
      for (const { tc, cell } of cells) {
        this.writer.gap('\t');
        const end = this.writer.open(cell);
        this.write(tc, { isCell: true });
        end();
      }
      this.writer.gap('\n');
    }
  }

  #writeAsides(): void {
    for (const aside of this.#asides.splice(0)) {
      if (aside.name === 'txbxContent') {
        this.write(aside);
        continue;
      }
      const key = `${aside.name} ${aside.attributes.id}`;
      const note = this.#notes.get(key);
      // Each is written once, though a note may refer to itself.
      if (!note || !this.#notes.delete(key)) continue;
      const kind = aside.name as 'footnoteReference' | 'endnoteReference';
      const number = formatNumber(
        ++this.#noteCounts[kind],
        kind === 'endnoteReference' ? 'lowerRoman' : 'decimal',
      );
      this.write(note, { marker: `[${number}]` });
    }
  }
}
