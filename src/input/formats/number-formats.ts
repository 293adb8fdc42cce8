const ROMAN = Object.entries({
  ...{ M: 1000, CM: 900, D: 500, CD: 400, C: 100, XC: 90 },
  ...{ L: 50, XL: 40, X: 10, IX: 9, V: 5, IV: 4, I: 1 },
});
const ORDINAL_ENDINGS: Record<string, string> = { one: 'st', two: 'nd', few: 'rd', other: 'th' };
/** Past this, letters and Roman numerals would run to any length. */
const LARGEST_SPELLED = 4000;

function roman(number: number): string {
  const [sign, value] = ROMAN.find(([, each]) => each <= number) ?? [];
  return value ? sign + roman(number - value) : '';
}

/** A list's number in one of the formats that Word names. Any other format gives digits. */
export function formatNumber(number: number, format: string): string {
  if (format === 'none') return '';
  if (format === 'decimalZero') return String(number).padStart(2, '0');
  if (format === 'ordinal')
    return `${number}${ORDINAL_ENDINGS[new Intl.PluralRules('en', { type: 'ordinal' }).select(number)]}`;
  const [, letterCase, kind] = /^(lower|upper)(Letter|Roman)$/.exec(format) ?? [];
  if (!kind || number < 1 || number > LARGEST_SPELLED) return String(number);
  const letters = String.fromCharCode(65 + ((number - 1) % 26)).repeat(Math.ceil(number / 26));
  const written = kind === 'Roman' ? roman(number) : letters;
  return letterCase === 'lower' ? written.toLowerCase() : written;
}
