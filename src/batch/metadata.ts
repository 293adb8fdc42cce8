import type { Analysis } from '../pipeline/request.js';

export type Metadata = Analysis['metadata'];

const DECIMAL = /^-?(0|[1-9]\d*)(\.\d+)?$/;
const EXACT_DIGITS = 15;

/** Reads untyped text as a number where nothing is lost: not `007`, nor a long account number. */
export function numberOrText(written: string): number | string {
  const isNumber = DECIMAL.test(written) && written.replace(/\D/g, '').length <= EXACT_DIGITS;
  return isNumber ? Number(written) : written;
}
