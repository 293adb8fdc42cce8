import type { Structured } from '../../../document/blocks.js';
import { isLabel } from '../../structure/pieces.js';
import { titleOf } from '../../structure/titles.js';
import { Writer } from '../writer.js';
import type { HyphenJudge } from './hyphens.js';
import type { Line, Paragraph, Part } from './paragraphs.js';
import { sizeClass } from './rows.js';

const DEEPEST_LEVEL = 6;
const LONGEST_HEADING = 150;

/** A short paragraph in larger or bold type is a heading. The larger it is, the higher its level. */
function headingLevels(parts: Part[], bodySize: number): Map<Part, number> {
  const headings = parts.filter((part): part is Paragraph => {
    if (!('lines' in part) || part.lines.length > 3) return false;
    const text = part.lines.map((line) => line.text).join(' ');
    const standsOut = part.size > bodySize * 1.12 || (part.isBold && part.size > bodySize * 0.88);
    const isField = isLabel(text) && !text.endsWith(':') && part.size <= bodySize * 1.12;
    const isSentence = /[.,;]$/.test(text) && titleOf(text, new Map())?.isAlone !== true;
    return (
      standsOut &&
      text.length < LONGEST_HEADING &&
      /^[^\p{Ll}].*\p{L}{2}/u.test(text) &&
      !isField &&
      !isSentence
    );
  });
  const sizes = [...new Set(headings.map(({ size }) => sizeClass(size)))].sort((a, b) => b - a);
  const depthOf = ({ lines }: Paragraph): number => {
    const title = titleOf(lines[0]!.text, new Map());
    return title?.style === 'letter' ? 3 : (title?.depth ?? 1);
  };
  // In one size, "7.2" stands below "7".
  const shallowest = new Map<number, number>();
  for (const each of headings)
    shallowest.set(
      sizeClass(each.size),
      Math.min(depthOf(each), shallowest.get(sizeClass(each.size)) ?? DEEPEST_LEVEL),
    );
  return new Map(
    headings.map((each) => {
      const size = sizeClass(each.size);
      return [
        each,
        Math.min(DEEPEST_LEVEL, sizes.indexOf(size) + 1 + depthOf(each) - shallowest.get(size)!),
      ];
    }),
  );
}

export function writeParts(
  parts: Part[],
  bodySize: number,
  isBreak: HyphenJudge,
): Required<Structured> {
  const writer = new Writer();
  const levels = headingLevels(parts, bodySize);
  let [page, tables] = [0, 0];
  let endPage = (): void => {};

  function turnTo(number: number): void {
    if (number === page) return;
    endPage();
    page = number;
    endPage = writer.open({ kind: 'page', number });
  }

  function writeLines(lines: Line[], isHeading = false): void {
    lines.forEach(({ text, page: number, isEnded }, at) => {
      const next = lines[at + 1]?.text;
      const isCut =
        next !== undefined && /\S[-–—/]$/.test(text) && !isEnded && !/^(?:and|or) /.test(next);
      turnTo(number);
      writer.writeTabbed(isCut && isBreak(text, next) ? text.slice(0, -1) : text);
      if (next !== undefined && !isCut) writer.gap(isEnded && !isHeading ? '\n' : ' ');
    });
  }

  for (const part of parts) {
    writer.gap('\n\n');
    if ('lines' in part) {
      const level = levels.get(part);
      const end = level ? writer.open({ kind: 'heading', level }) : undefined;
      writeLines(part.lines, level !== undefined);
      end?.();
      continue;
    }
    const table = tables++;
    part.grid.forEach((cells, row) => {
      cells.forEach((texts, column) => {
        writer.gap('\t');
        const end = writer.open({ kind: 'cell', table, row, column });
        writeLines(texts.map((text) => ({ text, page: part.page, isEnded: false })));
        end();
      });
      writer.gap('\n');
    });
  }
  endPage();
  return writer.finish();
}
