import { Button } from '../controls/button.js';
import { type Verdict, verdictKey, withVerdict } from '../model/verdicts.js';
import { answerFitsText } from '../state/runs.js';
import { activeId, activeVerdicts, updateDocument } from '../state/workspace.js';

export function VerdictButton({ verdict }: { verdict: Verdict }) {
  const verdicts = activeVerdicts.value;
  const key = verdictKey(verdict.match);
  const isGiven = verdicts.some(
    ({ rule, right, match }) =>
      rule === verdict.rule && right === verdict.right && verdictKey(match) === key,
  );
  const side = verdict.right ? 'right' : 'wrong';
  return (
    <Button
      class={`verdict ${side}`}
      icon={verdict.right ? 'tick' : 'cross'}
      label={verdict.match ? `Mark as ${side}` : 'Mark “no match” as right'}
      aria-pressed={isGiven}
      disabled={!answerFitsText.value}
      onClick={() => updateDocument(activeId.value, { verdicts: withVerdict(verdicts, verdict) })}
    />
  );
}
