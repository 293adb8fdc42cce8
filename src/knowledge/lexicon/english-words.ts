import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';

/** How the spelling dictionaries list a word. */
export type Listing = 'word' | 'name' | 'never-suggested';

interface Affix {
  prefix: boolean;
  combines: boolean;
  rules: { strip: number; add: string; condition: RegExp }[];
}

const packages = ['dictionary-en', 'dictionary-en-gb'];
let words: Map<string, Listing> | undefined;

/**
 * Every American and British word form, in lower case. The Hunspell files are expanded here,
 * once for the stems that they share, which is several times quicker than a general checker.
 */
export function englishWords(): ReadonlyMap<string, Listing> {
  if (words) return words;
  words = new Map();
  const seen = new Set<string>();
  for (const name of packages) {
    const folder = dirname(createRequire(import.meta.url).resolve(name));
    const affixes = parseAffixes(readFileSync(join(folder, 'index.aff'), 'utf8'));
    for (const line of readFileSync(join(folder, 'index.dic'), 'utf8').split(/\r?\n/)) {
      if (!line || seen.has(line)) continue;
      seen.add(line);
      const [stem = '', flags = ''] = line.split('/');
      const lower = stem.toLowerCase();
      const listing = flags.includes('!') ? 'never-suggested' : stem === lower ? 'word' : 'name';
      for (const form of inflect(lower, flags, affixes)) {
        if (listing !== 'name' || !words.has(form)) words.set(form, listing);
      }
    }
  }
  return words;
}

function parseAffixes(source: string): Map<string, Affix> {
  const affixes = new Map<string, Affix>();
  for (const line of source.split('\n')) {
    const [kind, flag = '', strip = '', add = '', condition = ''] = line.trim().split(/\s+/);
    if (kind !== 'PFX' && kind !== 'SFX') continue;
    const prefix = kind === 'PFX';
    const affix = affixes.get(flag);
    if (!affix) affixes.set(flag, { prefix, combines: strip === 'Y', rules: [] });
    // Possessives would double the table, and the tokeniser cuts them off.
    else if (add !== "'s") {
      affix.rules.push({
        strip: strip === '0' ? 0 : strip.length,
        add,
        condition: new RegExp(prefix ? `^${condition}` : `${condition}$`),
      });
    }
  }
  return affixes;
}

function inflect(stem: string, flags: string, affixes: Map<string, Affix>): string[] {
  const forms = [stem];
  const prefixable = [stem];
  const prefixes: Affix[] = [];
  for (const flag of flags) {
    const affix = affixes.get(flag);
    if (affix?.prefix) prefixes.push(affix);
    else if (affix) {
      for (const { strip, add, condition } of affix.rules) {
        if (!condition.test(stem)) continue;
        const form = stem.slice(0, stem.length - strip) + add;
        forms.push(form);
        if (affix.combines) prefixable.push(form);
      }
    }
  }
  for (const { strip, add, condition } of prefixes.flatMap((affix) => affix.rules)) {
    if (condition.test(stem)) for (const form of prefixable) forms.push(add + form.slice(strip));
  }
  return forms;
}
