import { computed } from '@preact/signals';
import { Awaited, Empty, Failure } from '../controls/messages.js';
import { activeRun, currentAnswer } from '../state/runs.js';
import { activeDocument, activeId, activeText, rules } from '../state/workspace.js';
import { RuleMatches } from './rule-matches.js';
import { OptionsLacking, RulesLeftOut } from './rule-notes.js';
import { Strays } from './strays.js';

// Typing then redraws the table only when an answer comes.
const hasRules = computed(() => rules.value.trim() !== '');
const hasText = computed(() => activeText.value.trim() !== '');

export function MatchesView() {
  const run = activeRun.value;
  if (!hasRules.value)
    return (
      <Empty title="No rules yet">
        Write one, open an example, select a phrase in the text, or mark examples under Learn.
      </Empty>
    );
  if (!hasText.value)
    return <Empty title="No text yet">Paste some, and the matches appear as you type.</Empty>;
  if (!run) return <Awaited asked={{}} />;
  if (run.error) return <Failure error={run.error} />;
  const { answer } = run;
  if (!answer && run.diagnostics.length === 0) return <Awaited asked={{}} />;
  if (!answer)
    return <Empty title="The rules cannot run yet">The error is shown below them.</Empty>;
  const results = Object.entries(answer.output.rules);
  if (results.length === 0) {
    return (
      <Empty title="No rule to run">
        A rule has a name, then <code>:-</code>, then its goals and a full stop.
      </Empty>
    );
  }
  return (
    <>
      {answer.rules !== run.rules && (
        <p class="note warning outdated">
          The rules have an error. These results are from before it.
        </p>
      )}
      {answer.warnings.map((warning) => (
        <p key={warning} class="note warning">
          {warning}
        </p>
      ))}
      <OptionsLacking answer={answer} />

      {results.map(([rule, result]) => (
        <RuleMatches
          key={`${activeId.value} ${rule}`}
          rule={rule}
          result={result}
          answer={answer}
        />
      ))}
      <StraysHere />
      <RulesLeftOut answer={answer} />
    </>
  );
}

function StraysHere() {
  const answer = currentAnswer(activeDocument.value);
  return answer ? <Strays document={activeDocument.value} findings={answer} /> : null;
}
