import type { WordOutput } from '../../pipeline/response.js';
import { analyze } from '../api/client.js';
import { useRequest } from '../api/use-request.js';
import { Button } from '../controls/button.js';
import { ruleNameFor, writeRule } from '../model/drafts.js';
import { isWhole, passageText, type Reading, textOfWords } from '../model/reading.js';
import { starterRules } from '../model/starter-rules.js';
import { counted } from '../model/wording.js';
import { readingOf } from '../model/workspace.js';
import { Code } from '../rules/code.js';
import { addRule } from '../rules/rules-editor.js';
import { TYPING_PAUSE_MS } from '../state/runs.js';
import { options, rules } from '../state/workspace.js';

export function Starters({ reading, words }: { reading: Reading; words: WordOutput[] }) {
  const starters = starterRules(reading, words);
  const phrase = textOfWords(reading, words);
  const name = ruleNameFor(phrase, rules.value);
  const counts = useRequest(
    async (signal) => {
      const source = starters
        .map((starter, index) => writeRule(`starter${index}`, starter))
        .join('\n');
      const { response } = await analyze(
        { ...readingOf(passageText(reading), options.value), rules: source },
        signal,
      );
      return Object.values(response.customAnnotationOutput!.rules).map(({ status, matches }) =>
        status === 'ok'
          ? `${counted(matches.length, 'match', 'matches')} ${isWhole(reading) ? 'here' : 'nearby'}`
          : '',
      );
    },
    [words[0], words.length],
    TYPING_PAUSE_MS,
  );
  return (
    <ul class="starters" aria-label="Starter rules">
      {starters.map((starter, index) => (
        <li key={starter.title}>
          <div>
            <strong>{starter.title}</strong>
            <span class="count">{counts.value?.[index]}</span>
            <Button
              look="outline"
              icon="add"
              aria-label={`Add rule: ${starter.title}`}
              onClick={() => addRule(phrase, starter)}
            >
              Add rule
            </Button>
          </div>
          <Code source={writeRule(name, starter)} />
        </li>
      ))}
    </ul>
  );
}
