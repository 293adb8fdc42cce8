import { Button } from '../controls/button.js';
import { withChanged } from '../model/acts.js';
import { contradicts, type Verdict, verdictKey, withVerdict } from '../model/verdicts.js';
import { counted } from '../model/wording.js';
import { answerFitsText } from '../state/runs.js';
import { act, activeId, activeVerdicts, workspace } from '../state/workspace.js';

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
      onClick={() => give(verdict)}
    />
  );
}

function give(verdict: Verdict): void {
  const verdicts = withVerdict(activeVerdicts.value, verdict);
  const next = withChanged(workspace.value, activeId.value, { verdicts });
  const { length } = activeVerdicts.value.filter((other) => contradicts(other, verdict));
  if (length > 0) act(`Took back ${counted(length, 'mark')} that said otherwise.`, next);
  else workspace.value = next;
}
