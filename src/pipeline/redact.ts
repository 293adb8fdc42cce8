import { isFunctionWord, lookUp } from '../annotate/words/lexicon.js';
import { lazily } from '../data/remember.js';
import { readWordList } from '../data/rows.js';
import type { TextRange } from '../document/blocks.js';
import type { Entity, With } from '../document/types.js';
import { InputError } from '../errors/input-error.js';
import { addTo } from '../prolog/facts/lookup.js';
import type { Match, RuleOutput } from '../prolog/solve/output.js';

interface Hidden extends TextRange {
  rule: string;
}

/** Text that is to be hidden wherever it stands. `runs` are its letters and digits, folded. */
interface Sought {
  runs: string[];
  rule: string;
  /** It is a common word too, and then stays where it has no capital. */
  needsCapital: boolean;
}

const RUN = /[\p{L}\p{M}\p{Cf}]+|\p{N}+/gu;
/** What may stand between the parts of one name or number. */
const LONGEST_GAP = 40;
const LONGEST_NAME = 8;
const titles = lazily(() => readWordList('linking/titles.txt'));

function folded(run: string): string {
  return run
    .normalize('NFKD')
    .replace(/[\p{M}\p{Cf}]/gu, '')
    .toLowerCase();
}

/**
 * The text with each match of some rules replaced by the rule's name in brackets, and the other
 * mentions of a matched name too. Gives nothing unless all of those rules finished.
 */
export function redact(
  document: With<'entities'>,
  output: RuleOutput,
  rules: string[],
): string | undefined {
  if (rules.some((rule) => output.rules[rule]?.status !== 'ok')) return undefined;
  let done = 0;
  const pieces = hiddenRanges(document, output, rules).map(({ start, end, rule }) => {
    const kept = document.text.slice(done, start);
    done = end;
    return `${kept}[${rule}]`;
  });
  return pieces.join('') + document.text.slice(done);
}

/** In order, and apart from each other. */
export function hiddenRanges(
  document: With<'entities'>,
  output: RuleOutput,
  rules: string[],
): Hidden[] {
  const { text, words, entities } = document;
  const rangeOf = ({ from, to }: Entity): TextRange => ({
    start: words.start(from),
    end: words.end(to - 1),
  });
  const [byEnd, byLabel] = [new Map<number, Entity[]>(), new Map<string, Entity[]>()];
  for (const entity of entities) {
    if (entity.value !== undefined) continue;
    addTo(byEnd, rangeOf(entity).end, entity);
    addTo(byLabel, entity.label, entity);
  }
  const hidden: Hidden[] = [];
  const sought = new Map<string, Sought>();
  const seek = (written: string, rule: string, needsCapital = false): void => {
    const runs = (written.match(RUN) ?? []).map(folded);
    if (runs.length > 0 && sought.get(runs.join(' '))?.needsCapital !== false)
      sought.set(runs.join(' '), {
        runs,
        rule: sought.get(runs.join(' '))?.rule ?? rule,
        needsCapital,
      });
  };
  for (const rule of rules) {
    for (const value of output.rules[rule]!.matches.flatMap((match) => placesIn(match, rule))) {
      if (typeof value === 'string') {
        seek(value, rule);
        continue;
      }
      hidden.push({ ...value, rule });
      const written = text.slice(value.start, value.end);
      const entity = byEnd.get(value.end)?.find((each) => rangeOf(each).start >= value.start);
      for (const other of byLabel.get(entity?.label ?? '') ?? [])
        hidden.push({ ...rangeOf(other), rule });
      byLabel.delete(entity?.label ?? '');
      for (const part of partsToSeek(written, entity)) seek(part, rule, isCommon(part));
    }
  }
  return merged(text, [...hidden, ...occurrences(text, [...sought.values()])]);
}

/** Where a match's values stand, or their text if the rule gave only that. */
function placesIn(match: Match, rule: string): (TextRange | string)[] {
  const values = Object.values(match).flat();
  const ranges = values.flatMap((value) =>
    'start' in value ? { start: value.start!, end: value.end! } : [],
  );
  const texts = values.flatMap((value) =>
    'value' in value && value.type !== 'term' ? String(value.value) : [],
  );
  if (ranges.length + texts.length > 0) return ranges.length > 0 ? ranges : texts;
  throw new InputError(
    'bad_field',
    `The rule ${rule} matched, and does not say which words to redact. Give it an argument for them: ${rule}(Words) :- ….`,
  );
}

function isCommon(part: string): boolean {
  return /[nvar]/.test(lookUp(folded(part))?.roots ?? '') || isFunctionWord(folded(part));
}

/** A name or a long number as a whole, and each of a person's names alone. */
function partsToSeek(written: string, entity: Entity | undefined): string[] {
  const runs = written.match(RUN) ?? [];
  const names = runs.filter((run) => /^\p{Lu}./u.test(run) && !titles().has(folded(run)));
  const isName = names.length > 0 && runs.length <= LONGEST_NAME && names.length >= runs.length / 3;
  const isNumber = written.replace(/\D/g, '').length > 4 || written.includes('@');
  if (!isName) return isNumber && runs.length <= LONGEST_NAME ? [written] : [];
  const isPerson = !entity || entity.types.length === 0 || entity.types.includes('Person');
  const alone = isPerson ? names : names.slice(0, 1).filter((name) => !isCommon(name));
  return [
    written,
    ...alone.filter((name) => !isFunctionWord(folded(name)) || entity?.types.includes('Person')),
  ];
}

/** By the text's own letters and not its words, so that addresses and running heads are searched too. */
function occurrences(text: string, sought: Sought[]): Hidden[] {
  const byFirst = new Map<string, Sought[]>();
  for (const each of sought) addTo(byFirst, each.runs[0]!, each);
  const runs = Array.from(text.matchAll(RUN), ({ index, 0: run }) => ({
    start: index,
    end: index + run.length,
    key: folded(run),
  }));
  return runs.flatMap(({ start, end, key }, at) =>
    (byFirst.get(key) ?? []).flatMap(({ runs: keys, rule, needsCapital }) => {
      const fits = keys.every((each, step) => {
        const run = runs[at + step];
        if (run?.key !== each) return false;
        return step === 0 || run.start - runs[at + step - 1]!.end <= LONGEST_GAP;
      });
      const isInAddress = /[@/_]|\w\.\w/.test(text.slice(Math.max(0, start - 2), end + 2));
      if (!fits || (needsCapital && !isInAddress && /^\p{Ll}/u.test(text[start]!))) return [];
      return [{ start, end: runs[at + keys.length - 1]!.end, rule }];
    }),
  );
}

/** Ranges that overlap become one, under the name of the first. So do the parts of one name. */
function merged(text: string, hidden: Hidden[]): Hidden[] {
  const ranges: Hidden[] = [];
  for (const range of hidden.sort((a, b) => a.start - b.start || b.end - a.end)) {
    const last = ranges.at(-1);
    const isSameName =
      last?.rule === range.rule && /^[ -]?$/.test(text.slice(last.end, range.start));
    if (last && (range.start < last.end || isSameName)) last.end = Math.max(last.end, range.end);
    else ranges.push({ ...range });
  }
  return ranges;
}
