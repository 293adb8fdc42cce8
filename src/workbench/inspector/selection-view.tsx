import type { WordOutput } from '../../pipeline/response.js';
import { useRequest } from '../api/use-request.js';
import { Awaited, Empty } from '../controls/messages.js';
import { wordFacts } from '../model/goals.js';
import { isWhole, type Reading, wordsIn } from '../model/reading.js';
import { MAX_STARTER_WORDS } from '../model/starter-rules.js';
import { selection } from '../state/attention.js';
import { TYPING_PAUSE_MS } from '../state/runs.js';
import { GoalCells, GoalHeadings } from './goal-cells.js';
import { furtherFacts } from './questions.js';
import { Starters } from './starters.js';
import type { ViewProps } from './view-props.js';

/** Each question reads the whole of a long document, so the caret must have come to rest. */
const LONG_PAUSE_MS = 1000;

export function SelectionView({ reading }: ViewProps) {
  const range = selection.value;
  const words = range ? wordsIn(reading, range) : [];
  if (!range || words.length === 0) {
    return (
      <Empty title="Click a word in the text">
        You will see all that a rule can ask about it. Select a phrase to get a rule that finds it.
      </Empty>
    );
  }
  if (words.length > MAX_STARTER_WORDS)
    return (
      <Empty title="That is a long phrase">
        Select up to {MAX_STARTER_WORDS} words to start a rule.
      </Empty>
    );
  return (
    <>
      {range.from < range.to && <Starters reading={reading} words={words} />}
      {words.length === 1 && <WordFacts reading={reading} word={words[0]!} />}
    </>
  );
}

function WordFacts({ reading, word }: { reading: Reading; word: WordOutput }) {
  const pause = isWhole(reading) ? TYPING_PAUSE_MS : LONG_PAUSE_MS;
  const further = useRequest((signal) => furtherFacts(reading, word, signal), [word], pause);
  const facts = [...wordFacts(reading, word), ...(further.value ?? [])].sort(
    (a, b) => Number(b.leads ?? false) - Number(a.leads ?? false),
  );
  return (
    <>
      <table class="facts">
        <thead>
          <tr>
            <th colSpan={2} class="subject">
              {word.token}
            </th>
            <GoalHeadings />
          </tr>
        </thead>
        <tbody>
          {facts.map((fact) => (
            <tr key={`${fact.goal} ${fact.value}`}>
              <th scope="row">{fact.aspect}</th>
              <td>{fact.value}</td>
              <GoalCells fact={fact} about={fact.value} />
            </tr>
          ))}
        </tbody>
      </table>
      {!further.value && <Awaited asked={further} />}
    </>
  );
}
