import type { Statement, TextEvent } from '../../document/events.js';
import { referentAt } from '../../document/references.js';
import type { WordRange } from '../../document/types.js';
import { isVariable, type Term } from '../terms.js';
import { covering, extentOf, indexOf, spanOf, wordId } from './annotations.js';
import type { Facts } from './facts.js';
import { type Lookup, type Lookups, type Row, table, valueKey } from './lookup.js';

const eventsByWord = (facts: Facts): Map<number, TextEvent> =>
  facts.cached(
    eventsByWord,
    () => new Map(facts.layer('events').map((event) => [event.position, event])),
  );

/** A rule asks about few of a text's events, so only those get rows. */
function eventTable(cells: (event: TextEvent, facts: Facts) => Term[][]): Lookup {
  const rowsOf = (event: TextEvent, facts: Facts): Row[] =>
    cells(event, facts).map((rest) => [wordId(event.position), ...rest]);
  const whole = table((facts) => facts.layer('events').flatMap((event) => rowsOf(event, facts)));
  return (args, facts) => {
    if (isVariable(args[0])) return whole(args, facts);
    const event = eventsByWord(facts).get(indexOf(facts, 'word', args[0]!) ?? -1);
    return event ? rowsOf(event, facts) : [];
  };
}

const conceptTable = eventTable(({ concepts }) => concepts.map((concept) => [concept]));

/** One pass for each concept that is asked for costs less than an index of them all. */
const eventsOfConcept: Lookup = (args, facts) => {
  const [word, concept] = args;
  if (!isVariable(word) || typeof concept !== 'string') return conceptTable(args, facts);
  return facts.cached(`event ${concept}`, () => {
    const key = valueKey(concept);
    return facts
      .layer('events')
      .filter(({ concepts }) => concepts.includes(key))
      .map(({ position }) => [wordId(position), concept]);
  });
};

/** The entities with exactly these words: a name can also be in a dictionary. Or else their span. */
function entitiesAt(range: WordRange, facts: Facts): Term[] {
  const ids = covering(facts, 'entity', range.from).filter((id) => {
    const { from, to } = extentOf(facts, id)!;
    return from === range.from && to === range.to;
  });
  return ids.length > 0 ? ids : [spanOf(range)];
}

function speakerOf({ speaker }: Statement, facts: Facts): Term {
  const name = referentAt(facts.layer('references'), speaker.head)?.name;
  if (name) return entitiesAt(name, facts)[0]!;
  return covering(facts, 'entity', speaker.head)[0] ?? spanOf(speaker);
}

const statementTable = (keeps: (statement: Statement) => boolean): Lookup =>
  table((facts) =>
    facts
      .layer('statements')
      .filter(keeps)
      .map((statement) => [spanOf(statement), speakerOf(statement, facts)]),
  );

export const EVENT_FACTS: Lookups = {
  'event/2': eventsOfConcept,
  'event_role/3': eventTable(({ roles }) => roles.map((filler) => [filler.role, spanOf(filler)])),
  'event_party/3': eventTable(({ parties }, facts) =>
    parties.flatMap((party) => entitiesAt(party, facts).map((id) => [party.role, id])),
  ),
  'event_status/2': eventTable(({ status }) => [[status]]),
  'quotation/2': statementTable(({ isQuoted }) => isQuoted),
  'statement/2': statementTable(() => true),
};
