import type { ComponentChildren } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { shorten } from '../../prolog/diagnostics.js';
import type { ClausePlace, DeadEnd, RuleResult } from '../../prolog/solve/output.js';
import { analyze } from '../api/client.js';
import { type Asked, useRequest } from '../api/use-request.js';
import { Button } from '../controls/button.js';
import { Icon } from '../controls/icon.js';
import { Awaited } from '../controls/messages.js';
import { revealInPanel } from '../controls/scroll.js';
import type { MatchPlace } from '../model/highlights.js';
import { type Range, rangeOf } from '../model/matches.js';
import { extentOf, sentencesIn, textOfWords, wordsIn } from '../model/reading.js';
import { OWN_SOURCE, requestOf } from '../model/requests.js';
import { counted } from '../model/wording.js';
import { Code } from '../rules/code.js';
import { goToLine } from '../rules/rules-editor.js';
import { selection } from '../state/attention.js';
import { reading } from '../state/reading.js';
import { type Answer, answerFitsText } from '../state/runs.js';

const MAX_QUOTED = 160;
const MAX_SLOW_CLAUSES = 5;

/** Tracing slows rules down, so it is asked for only when someone wants to know. */
function useTrace(rule: string, answer: Answer, at?: Range): Asked<RuleResult> {
  return useRequest(
    async (signal) => {
      const request = requestOf(answer.rules, answer, answer.options);
      const explainAt = at && { start: at.from, end: at.to };
      const { response, error } = await analyze(
        { ...request, extractors: [rule], explain: true, explainAt, language: 'eng' },
        signal,
      );
      const result = response.customAnnotationOutput!.rules[rule];
      if (!result || (error && !result.explanation?.clauses.length)) throw new Error(error);
      return result;
    },
    [rule, answer, at?.from, at?.to],
  );
}

/** Scrolls into view when it is first filled. Later edits of the rules leave the table still. */
function Reasons({ isFilled, children }: { isFilled: boolean; children: ComponentChildren }) {
  const box = useRef<HTMLDivElement>(null);
  const wasFilled = useRef(false);
  useLayoutEffect(() => {
    if (!wasFilled.current) revealInPanel(box.current!.closest('.explanation')!);
    wasFilled.current ||= isFilled;
  }, [isFilled]);
  return (
    <div class="reasons" aria-live="polite" ref={box}>
      {children}
    </div>
  );
}

function LineLink({ source, line, column }: ClausePlace & { column?: number }) {
  if (source !== OWN_SOURCE) return <>{`line ${line} of ${source}`}</>;
  return (
    <Button look="link" onClick={() => goToLine(line, column)}>
      line {line}
    </Button>
  );
}

function PredicateName({ indicator }: { indicator: string }) {
  return <code>{indicator.replace(/\/\d+$/, '')}</code>;
}

function describe(bindings: Record<string, string>): string[] {
  return Object.entries(bindings).map(([name, value]) => `${name} is ${value}`);
}

export function Why({ place, answer }: { place: MatchPlace; answer: Answer }) {
  const asked = useTrace(place.rule, answer);
  const reason = asked.value?.explanation?.why.find(({ match }) => match === place.index);
  return (
    <div class="explanation">
      <Reasons isFilled={asked.value !== undefined}>
        {!asked.value && <Awaited asked={asked} />}
        {asked.value && !reason && <p>No trace was kept of this match. Try a shorter text.</p>}
        {reason && (
          <>
            <p>
              {reason.goals.length > 0 ? 'Every goal of the rule on ' : 'The fact on '}
              <LineLink source={reason.source} line={reason.line} /> holds.
            </p>
            <ol>
              {reason.goals.map(({ goal, words, bindings }, index) => (
                <li key={index} class="held">
                  <Icon name="tick" />
                  <Code source={goal} isGoal />
                  <span>{[...describe(bindings), ...words].join(', ')}</span>
                </li>
              ))}
            </ol>
          </>
        )}
      </Reasons>
    </div>
  );
}

interface RuleProps {
  rule: string;
  answer: Answer;
}

export function WhySlow({ rule, answer }: RuleProps) {
  const asked = useTrace(rule, answer);
  const clauses = asked.value?.explanation?.clauses.slice(0, MAX_SLOW_CLAUSES) ?? [];
  return (
    <div class="explanation">
      <Reasons isFilled={asked.value !== undefined}>
        {!asked.value && <Awaited asked={asked} />}
        {clauses.map(({ predicate, source, line, entered, milliseconds }, index) => (
          <p key={index}>
            <PredicateName indicator={predicate} /> on <LineLink source={source} line={line} /> was
            tried {counted(entered, 'time')} and took {(milliseconds / 1000).toFixed(1)} s.
          </p>
        ))}
      </Reasons>
    </div>
  );
}

/** A rule that matches somewhere can only be asked about a place that it misses. */
export function WhyNot({ rule, answer }: RuleProps) {
  const [choseSentence, setChoseSentence] = useState(false);
  const foundNothing = answer.output.rules[rule]!.matches.length === 0;
  return (
    <div class="explanation">
      {choseSentence || !foundNothing ? (
        <WhyNotHere rule={rule} answer={answer} />
      ) : (
        <DeadEnds rule={rule} answer={answer} />
      )}
      {foundNothing && (
        <Button look="link" onClick={() => setChoseSentence(!choseSentence)}>
          {choseSentence ? 'Ask about the whole text' : 'Ask about one sentence'}
        </Button>
      )}
    </div>
  );
}

function WhyNotHere({ rule, answer }: RuleProps) {
  const [range, { value }] = [selection.value, reading.value];
  if (range && (!value || !answerFitsText.value)) return <Awaited asked={reading.value} />;
  const sentence = range && value ? sentencesIn(value, range).flat() : [];
  if (sentence.length === 0) return <p>Click the word that this rule should match.</p>;
  const words = wordsIn(value!, range!);
  return (
    <>
      <blockquote>{shorten(textOfWords(value!, sentence), MAX_QUOTED)}</blockquote>
      <DeadEnds rule={rule} answer={answer} at={extentOf(words.length > 0 ? words : sentence)} />
    </>
  );
}

/** The rule runs on the whole document, even when it is asked about one place. */
function DeadEnds({ rule, answer, at }: RuleProps & { at?: Range }) {
  const asked = useTrace(rule, answer, at);
  const matchesHere = asked.value?.matches
    .flatMap((match) => Object.values(match).flat().map(rangeOf))
    .some((range) => range && at && range.from <= at.from && range.to >= at.to);
  const deadEnds = matchesHere ? [] : (asked.value?.explanation?.whyNot ?? []);
  return (
    <Reasons isFilled={asked.value !== undefined}>
      {!asked.value && <Awaited asked={asked} />}
      {asked.value && deadEnds.length === 0 && (
        <p>
          {asked.value.matches.length > 0
            ? 'The rule matches here. Click a word that it misses.'
            : asked.value.status === 'ok'
              ? 'None of its goals was tried.'
              : 'The rule did not finish while it was traced. Try a shorter text.'}
        </p>
      )}
      {deadEnds.map((deadEnd, index) => (
        <Stop key={index} {...deadEnd} />
      ))}
    </Reasons>
  );
}

function Stop({ predicate, source, line, column, goal, bindings, found }: DeadEnd) {
  return (
    <div class="dead-end">
      <p>
        <PredicateName indicator={predicate} /> got as far as{' '}
        <LineLink source={source} line={line} column={column} />, where this did not hold:
      </p>
      <p class="missed">
        <Icon name="cross" />
        <Code source={goal} isGoal />
        <span>{describe(bindings).join(', ')}</span>
      </p>
      {found.map((instead) => (
        <p key={instead} class="instead">
          {instead}
        </p>
      ))}
    </div>
  );
}
