import { lazily } from './remember.js';
import { readRows, splitList } from './rows.js';

/** The file explains each. */
type Trait = 'company' | 'club' | 'stop' | 'certain';

const traits = lazily(
  () => new Map(readRows('linking/legal-forms.tsv').map(([form, all]) => [form!, splitList(all)])),
);

/** Whether a word, in lower case and without full stops, is a legal form such as "inc" or "fc". */
export function isLegalForm(key: string, trait: Trait = 'company'): boolean {
  return traits().get(key)?.includes(trait) ?? false;
}
