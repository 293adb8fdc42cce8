import type { WordOutput } from '../../pipeline/response.js';
import { analyze } from '../api/client.js';
import { useRequest } from '../api/use-request.js';
import { Empty } from '../controls/messages.js';
import { furtherFact, wordFacts } from '../model/goals.js';
import { type Reading, sentenceAt, textOfWords, wordsIn } from '../model/reading.js';
import { MAX_STARTER_WORDS } from '../model/starter-rules.js';
import { selection } from '../state/attention.js';
import { TYPING_PAUSE_MS } from '../state/runs.js';
import { GoalCells, GoalHeadings } from './goal-cells.js';
import { Starters } from './starters.js';
import type { ViewProps } from './view-props.js';
import wordFactRules from './word-facts.pl';

/** Past this many words, only the word's sentence is sent, so that a click stays quick. */
const MAX_CONTEXT_WORDS = 500;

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
  const further = useRequest(
    async (signal) => {
      const isLong = reading.words.length > MAX_CONTEXT_WORDS;
      const context = isLong ? sentenceAt(reading, word.startingPos)! : reading.words;
      const metadata = { position: word.position - context[0]!.position };
      const text = textOfWords(reading, context);
      const { response } = await analyze(
        { text, rules: wordFactRules, metadata, language: 'eng' },
        signal,
      );
      return response.customAnnotationOutput!.rules.word_fact!.matches.map(furtherFact);
    },
    [word],
    TYPING_PAUSE_MS,
  );
  return (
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
        {[...wordFacts(reading, word), ...(further.value ?? [])].map((fact, index) => (
          <tr key={index}>
            <th scope="row">{fact.aspect}</th>
            <td>{fact.value}</td>
            <GoalCells fact={fact} about={fact.value} />
          </tr>
        ))}
      </tbody>
    </table>
  );
}
