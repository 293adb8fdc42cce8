import { MAX_PROMINENCE } from '../record.js';

/** About as many Wikipedias as have an article on the best-known things. */
const MOST_SITELINKS = 300;

/** 1 sitelink gives 1, 10 give 2.3, 40 give 4.3, 100 give 6.2 and 300 give 9. */
export function prominenceOfSitelinks(sitelinks: number): number {
  const share = Math.log(Math.max(1, sitelinks)) / Math.log(MOST_SITELINKS);
  return Math.min(MAX_PROMINENCE, 1 + (MAX_PROMINENCE - 1) * share ** 2);
}
