import type { Name } from '../../document/types.js';
import { isLegalForm } from '../../knowledge/base/names.js';
import { isOrganisation } from './mention.js';
import type { Wording } from './wording.js';

/** The name finder's names without titles, articles and stray marks, and with their "Inc.". */
export function trimNames(wording: Wording): Name[] {
  const { names, words } = wording.doc;
  return names.flatMap(({ from, to, kind }, index): Name[] => {
    const isStray = (position: number) => /^['"‘’“”,;:(\-–—]+$/.test(words[position]!.token);
    while (from < to && (isStray(from) || wording.keyAt(from) === 'the')) from++;
    while (from < to && isStray(to - 1)) to--;
    if (from === to) return [];
    if (kind === 'Person') {
      if (to - from > 1 && wording.keyAt(to - 1) === "'s") to--;
      return [{ from: afterTitles(wording, from, to), to, kind }];
    }
    const next = words[to]?.token === ',' ? to + 1 : to;
    const isFree = next < (names[index + 1]?.from ?? words.length);
    if (
      isFree &&
      wording.isCapitalised(next) &&
      /^(?:inc|corp|ltd|llc|plc)$/.test(wording.keyAt(next))
    )
      to = next + 1;
    const isCompany = isOrganisation(kind) && to - from > 1 && endsInLegalForm(wording, to);
    return [{ from, to, kind: isCompany ? 'Company' : kind }];
  });
}

function endsInLegalForm(wording: Wording, to: number): boolean {
  const key = wording.keyAt(to - 1) || wording.keyAt(to - 2);
  return key !== 'group' && isLegalForm(key);
}

/** Skips "Mr." and "Acme CEO", but not the "King" of "Martin Luther King Jr.". */
function afterTitles(wording: Wording, from: number, to: number): number {
  let start = from;
  for (let position = from; position < to - 1; position++) {
    const opens = position === start;
    const isMark = opens && start > from && wording.keyAt(position) === '';
    if (isMark || (wording.isTitle(position) && (opens || position < to - 2))) start = position + 1;
  }
  return start;
}
