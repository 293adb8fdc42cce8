import { lazily } from '../../data/remember.js';
import { readRows } from '../../data/rows.js';

/** Words that stand before a person's name, in lower case and without full stops. */
export const titles = lazily(() => new Set(readRows('linking/titles.txt', ' ').flat()));
