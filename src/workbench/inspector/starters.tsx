import type { WordOutput } from '../../pipeline/response.js';
import { analyze } from '../api/client.js';
import { useRequest } from '../api/use-request.js';
import { Button } from '../controls/button.js';
import { Awaited } from '../controls/messages.js';
import { ruleNameFor, writeRule } from '../model/drafts.js';
import { type Reading, textOfWords } from '../model/reading.js';
import { readingOf } from '../model/requests.js';
import { provenStarters, starterRules, trialOf } from '../model/starter-rules.js';
import { counted } from '../model/wording.js';
import { Code } from '../rules/code.js';
import { addRule } from '../rules/rules-editor.js';
import { TYPING_PAUSE_MS } from '../state/runs.js';
import { options, rules } from '../state/workspace.js';

/** Each rule is tried on the whole document first, and offered only if it finds the selection. */
export function Starters({ reading, words }: { reading: Reading; words: WordOutput[] }) {
  const phrase = textOfWords(reading, words);
  const name = ruleNameFor(phrase, rules.value);
  const asked = useRequest(
    async (signal) => {
      const starters = starterRules(reading, words);
      const request = { ...readingOf(reading, options.value), rules: trialOf(starters) };
      const { response } = await analyze(request, signal);
      return provenStarters(starters, response.customAnnotationOutput!, words);
    },
    [words[0], words.length],
    TYPING_PAUSE_MS,
  );
  if (!asked.value) return <Awaited asked={asked} />;
  return (
    <ul class="starters" aria-label="Starter rules">
      {asked.value.map((starter) => (
        <li key={starter.title}>
          <div>
            <strong>{starter.title}</strong>
            <span class="count">{counted(starter.matches, 'match', 'matches')} here</span>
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
