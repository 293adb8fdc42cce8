import { Button } from '../controls/button.js';
import { type Verdict, verdictKey, withVerdict } from '../model/verdicts.js';
import { activeAnswer } from '../state/runs.js';
import { activeDocument, updateDocument } from '../state/workspace.js';

export function VerdictButton({ verdict }: { verdict: Verdict }) {
  const { id, text, verdicts } = activeDocument.value;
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
      disabled={activeAnswer.value?.text !== text}
      onClick={() => updateDocument(id, { verdicts: withVerdict(verdicts, verdict) })}
    />
  );
}
