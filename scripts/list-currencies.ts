/**
 * Writes data/values/currencies.tsv from the Unicode CLDR, as Node has it.
 * Usage: npx tsx scripts/list-currencies.ts
 */
import { writeFileSync } from 'node:fs';
import { lookUp } from '../src/annotate/words/lexicon.js';

/** Codes that more often stand for something else before a number: "PHP 8", "SDG 7". */
const INITIALS = 'AWG BSD CDF CRC CVE MDL PHP RSD SBD SCR SDG SSP STN SVC'.split(' ');

function nameOf(currency: string, amount: number): string {
  const style = { style: 'currency', currency, currencyDisplay: 'name' } as const;
  const format = new Intl.NumberFormat('en', { ...style, maximumFractionDigits: 0 });
  const { value } = format.formatToParts(amount).find(({ type }) => type === 'currency')!;
  return value.toLowerCase();
}

const withoutAccents = (name: string): string => name.normalize('NFD').replace(/\p{M}/gu, '');

const rows = Intl.supportedValuesOf('currency').flatMap((code) => {
  const names = [1, 2]
    .map((amount) => nameOf(code, amount))
    .filter((name) => /^[^(),]+ [^(),]+$/.test(name));
  // "ALL 5" and "TOP 10" are no sums, and an X is that of a metal or a fund.
  const isPlain = !lookUp(code.toLowerCase()) && !code.startsWith('X') && !INITIALS.includes(code);
  const all = new Set([...names, ...names.map(withoutAccents)]);
  return all.size > 0 ? `Money\t${code}\t${isPlain ? code : ''}\t${[...all].join()}` : [];
});
const header =
  '# Currencies as the Unicode CLDR names them, in the columns of units.tsv. Made by scripts/list-currencies.ts.';
writeFileSync(
  new URL('../data/values/currencies.tsv', import.meta.url),
  `${[header, ...rows].join('\n')}\n`,
);
