import type { Analysis } from '../pipeline/request.js';

export type Metadata = Analysis['metadata'];
export type DecimalMark = '.' | ',';

const PLAIN = /^-?(0|[1-9]\d*)(\.\d+)?$/;
const SCIENTIFIC = /^-?\d(\.\d+)?[eE][+-]\d{1,2}$/;
/** By decimal mark: whole digits in threes, or in twos before the last three as in India. */
const GROUPED = {
  '.': /^-?[1-9]\d{0,2}(?:([,' \u00a0\u202f’])\d{3}(?:\1\d{3})*|(?:,\d\d)+,\d{3})(?:\.\d+)?$/,
  ',': /^-?[1-9]\d{0,2}([.' \u00a0\u202f’])\d{3}(?:\1\d{3})*(?:,\d+)?$/,
};
const EXACT_DIGITS = 15;

function readWith(written: string, mark: DecimalMark): number | undefined {
  const ungrouped = GROUPED[mark].test(written)
    ? written.replace(new RegExp(`[^\\d${mark}-]`, 'g'), '')
    : written;
  if (mark === ',' && ungrouped.includes('.')) return undefined;
  const plain = ungrouped.replace(mark, '.');
  const isNumber = PLAIN.test(plain) || SCIENTIFIC.test(plain);
  return isNumber && plain.replace(/\D/g, '').length <= EXACT_DIGITS ? Number(plain) : undefined;
}

/** Reads untyped text as a number where nothing is lost: not `007`, nor a long account number. */
export function numberOrText(written: string): number | string {
  return (PLAIN.test(written) ? readWith(written, '.') : undefined) ?? written;
}

/** The decimal mark that a number shows. `1,249` and `1.249` show none, since either may be it. */
export function markShownBy(written: string): DecimalMark | undefined {
  const [byPoint, byComma] = [readWith(written, '.'), readWith(written, ',')];
  if ((byPoint === undefined) === (byComma === undefined)) return undefined;
  return byPoint === undefined ? ',' : '.';
}

/**
 * A spreadsheet's cell, as a number if it is one in any usual spelling. `usual` decides `1,249`.
 * Digits in groups with spaces alone, or with several dots, may be a telephone's or a network's.
 */
export function cellValue(cell: string, usual: DecimalMark): number | string {
  const written = cell
    .replace(/^−/, '-')
    .replace(/[\uff0c-\uff19]/g, (wide) => wide.normalize('NFKC'));
  if (/^\d{3}( \d{3}){2,}$|^\d+(\.\d{3}){3}$/.test(written)) return cell;
  return readWith(written, markShownBy(written) ?? usual) ?? cell;
}
