const ISO_DAY = /\d{4}-\d\d-\d\d/;
const SPELLED_DAY = /\d{1,2}[ -]{1,3}[a-z]{3,9}[ -]{1,3}\d{2,4}|[a-z]{3,9} \d{1,2}, \d{4}/i;

/** The day of a time stamp, where it was written: that is the one that the text's "today" means. */
export function dayOf(stamp = ''): string | undefined {
  const spelled = SPELLED_DAY.exec(stamp)?.[0];
  const time = Date.parse(ISO_DAY.exec(stamp)?.[0] ?? (spelled ? `${spelled} UTC` : ''));
  return Number.isNaN(time) ? undefined : new Date(time).toISOString().slice(0, 10);
}
