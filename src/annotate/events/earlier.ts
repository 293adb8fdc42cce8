// What an event takes from the other mentions of it: "the deal", a party left out, a status left unsaid.
import type { EventStatus, TextEvent } from '../../document/events.js';
import type { Concept } from './lexicon.js';
import type { Names } from './names.js';
import { statusFrom, type Verdict } from './status.js';

/** An event as its own sentence has it. */
export interface Mentioned {
  event: TextEvent;
  verdict: Verdict;
  kinds: Concept[];
  /** A noun that may stand for an earlier event, with its lemma. */
  pointer?: string;
  /** It is "the" or "this" one, so that it needs no party in common to be the earlier one. */
  isDefinite: boolean;
}

/** How far back a mention reaches, in words. */
const REACH = 400;

const partiesIn = ({ parties }: TextEvent, role: string) =>
  parties.filter((party) => party.role === role);
const hasRole = ({ roles }: TextEvent, role: string): boolean =>
  roles.some((each) => each.role === role);

/** Whether the two have the same name in a role; undefined if either has none. */
function agree(a: TextEvent, b: TextEvent, role: string, names: Names): boolean | undefined {
  const [own, other] = [a, b].map((event) =>
    partiesIn(event, role).map((party) => names.identityOf(party)),
  );
  return own!.length > 0 && other!.length > 0
    ? own!.some((each) => other!.includes(each))
    : undefined;
}

function pointsTo(later: Mentioned, earlier: Mentioned, names: Names): boolean {
  const isSameKind = earlier.kinds.some(
    (kind) =>
      later.kinds.includes(kind) ||
      (later.kinds.length === 0 && kind.pointers.includes(later.pointer!)),
  );
  if (!isSameKind || partiesIn(earlier.event, 'theme').length === 0) return false;
  const agreements = ['agent', 'theme']
    .filter((role) => hasRole(later.event, role))
    .map((role) => agree(later.event, earlier.event, role, names));
  if (agreements.length > 0) return agreements.every(Boolean);
  return later.isDefinite && hasRole(earlier.event, 'agent');
}

function inherit(later: Mentioned, earlier: Mentioned): void {
  const { event } = later;
  const isMissing = ({ role }: { role: string }): boolean =>
    role !== 'time' && !hasRole(event, role);
  event.parties.push(...earlier.event.parties.filter(isMissing));
  event.roles.push(...earlier.event.roles.filter(isMissing));
  const named = earlier.kinds.flatMap(({ names }) => names);
  event.concepts = [...new Set([...event.concepts, ...named])];
  later.kinds = earlier.kinds;
  // "The deal would make a giant" casts no doubt on a deal that is agreed.
  if (
    later.verdict === 'assumed' ||
    (later.verdict === 'possible' &&
      earlier.verdict === 'planned' &&
      !event.concepts.includes('bid'))
  )
    later.verdict = earlier.verdict;
}

/** The nearest mention, before or after, that says what became of the same event. */
function statedStatus(all: Mentioned[], at: number, names: Names): EventStatus | undefined {
  const { event, kinds } = all[at]!;
  for (const step of [-1, 1]) {
    for (
      let next = at + step;
      all[next] && Math.abs(all[next]!.event.position - event.position) < REACH;
      next += step
    ) {
      const other = all[next]!;
      if (other.verdict === 'assumed' || !other.kinds.some((kind) => kinds.includes(kind)))
        continue;
      if (
        agree(event, other.event, 'theme', names) &&
        agree(event, other.event, 'agent', names) !== false
      )
        return statusFrom(other.verdict);
    }
  }
  return undefined;
}

/** Completes the events in place. They are in the order of the text. */
export function joinMentions(mentions: Mentioned[], names: Names): void {
  const listed: Mentioned[] = [];
  for (const mention of mentions) {
    for (let at = listed.length - 1; mention.pointer && at >= 0; at--) {
      const earlier = listed[at]!;
      if (mention.event.position - earlier.event.position > REACH) break;
      if (!pointsTo(mention, earlier, names)) continue;
      inherit(mention, earlier);
      break;
    }
    mention.event.status = statusFrom(mention.verdict);
    if (mention.kinds.length > 0) listed.push(mention);
  }
  for (const [at, { event, verdict }] of listed.entries())
    if (verdict === 'assumed') event.status = statedStatus(listed, at, names) ?? event.status;
}
