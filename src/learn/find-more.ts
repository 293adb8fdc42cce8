// The unmarked sentences that would teach most: where the rule is on thin ground, or nearly matches.
import { expectsMatch } from './lesson.js';
import { type Found, Program } from './program.js';
import type { Find, Suggestion } from './results.js';
import type { Sentence } from './sentences.js';
import { batchesOf, type Session } from './session.js';
import type { Study } from './study.js';

/** So many times the number asked for are annotated. */
const SHORTLIST = 20;
const TEXTS_AT_ONCE = 100;
const SEARCHING_SHARE = 0.9;
const MOST_EXAMPLES = 200;
const BONUS = { nearly: 0.3, doubtful: 0.25, alike: 0 };
/** A clause with fewer right matches is on thin ground. */
const WELL_FOUNDED = 5;

const squeezed = (text: string): string => text.replace(/\s+/g, ' ');

export async function findMore(
  session: Session,
  study: Study,
  found: Found,
  suggestions: Suggestion[],
): Promise<Find[]> {
  const sentences = await shortlist(session, study);
  const texts = [];
  for (const batch of batchesOf(sentences, ({ text }) => text)) {
    if (texts.length > 0 && !session.hasTime()) break;
    session.tell('finding', texts.length, sentences.length);
    const read = await session.read(
      batch.map(({ text, document }) => ({ name: document, text, metadata: {} })),
    );
    texts.push(...read.map(({ places, ...kept }) => kept));
  }
  const loosened = found.clauses.flatMap(({ frame, conditions }) =>
    conditions.map((dropped) => ({
      frame,
      conditions: conditions.filter((other) => other !== dropped),
    })),
  );
  const strict = await new Program(session, study, found).matchesIn(texts);
  const loose = await new Program(session, study, { clauses: loosened, guards: [] }).matchesIn(
    texts,
    [],
  );
  const finds = texts.flatMap(({ text }, at) => {
    const [matches, near] = [strict[at]!.at(-1)!, loose[at]![0]!];
    const isSure = suggestions.some(
      ({ right, wrong }, change) =>
        right >= WELL_FOUNDED && wrong === 0 && strict[at]![change]!.length > 0,
    );
    const why: Find['why'] = matches.length > 0 ? 'doubtful' : near.length > 0 ? 'nearly' : 'alike';
    const { score, ...sentence } = sentences[at]!;
    const shown = (matches.length > 0 ? matches : near)
      .slice(0, 5)
      .map((match) => session.shown(match, text));
    return { find: { ...sentence, why, matches: shown }, score: score + (isSure ? 0 : BONUS[why]) };
  });
  const scored = finds.map(({ find, score }) => ({ ...find, score }));
  const chosen = await session.task('chooseSentences', scored, session.request.more);
  return chosen.map((at) => finds[at]!.find);
}

/** The sentences that read most like the cases, and that no case holds. */
async function shortlist(session: Session, { cases }: Study): Promise<Sentence[]> {
  const { documents = [], corpus, more, offsets } = session.request;
  const marked = cases.map(({ kept }) => squeezed(kept.text)).join('\n');
  const examples = cases
    .filter(expectsMatch)
    .slice(0, MOST_EXAMPLES)
    .map(({ kept, targets }) =>
      around(
        kept.text,
        targets[0]!.flatMap((places) => places?.slice(0, 1) ?? []),
      ),
    );
  let best: Sentence[] = [];
  const search = async (texts: typeof documents): Promise<void> => {
    const count = SHORTLIST * more;
    const found = await session.task(
      'likeSentences',
      texts,
      examples,
      count + cases.length,
      offsets,
    );
    const fresh = found.filter(({ text }) => !marked.includes(squeezed(text)));
    const distinct = new Map([...fresh, ...best].map((one) => [squeezed(one.text), one]));
    best = [...distinct.values()].sort((a, b) => b.score - a.score).slice(0, count);
  };
  for (const [at, batch] of batchesOf(documents, ({ text }) => text).entries())
    if (at === 0 || session.hasTime(SEARCHING_SHARE)) await search(batch);
  if (corpus === undefined) return best;

  const [enough, waiting] = [new AbortController(), [] as typeof documents];
  const take = async (id: string, text: string): Promise<void> => {
    if (waiting.push({ id, text }) < TEXTS_AT_ONCE) return;
    await search(waiting.splice(0));
    if (!session.hasTime(SEARCHING_SHARE)) enough.abort();
  };
  await session.context.readCorpus(corpus, take, enough.signal).catch((thrown) => {
    if (!enough.signal.aborted) throw thrown;
  });
  await search(waiting);
  return best;
}

const CONTEXT = 100;

/** The text near a match, without the match's own words, which other matches will not share. */
function around(text: string, places: [number, number][]): string {
  const sorted = places.toSorted(([a], [b]) => a - b);
  if (sorted.length === 0) return text.slice(0, 10 * CONTEXT);
  const parts = sorted.map(([start], at) =>
    text.slice(Math.max(sorted[at - 1]?.[1] ?? 0, start - CONTEXT), start),
  );
  const end = sorted.at(-1)![1];
  return (
    [...parts, text.slice(end, end + CONTEXT)].join(' ').trim() || text.slice(sorted[0]![0], end)
  );
}
