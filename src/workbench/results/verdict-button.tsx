import { Button } from '../controls/button.js';
import { withChanged } from '../model/acts.js';
import { contradicts, type Verdict, verdictKey, withVerdict } from '../model/verdicts.js';
import { counted } from '../model/wording.js';
import type { Workspace } from '../model/workspace.js';
import { answerFitsText } from '../state/runs.js';
import { act, activeId, activeVerdicts, workspace } from '../state/workspace.js';

/** For the open document. */
export function VerdictButton({ verdict }: { verdict: Verdict }) {
  return (
    <MarkButton
      verdict={verdict}
      among={activeVerdicts.value}
      disabled={!answerFitsText.value}
      onClick={() => give(verdict)}
    />
  );
}

interface Props {
  verdict: Verdict;
  /** The marks that its document has. */
  among: Verdict[];
  disabled?: boolean;
  onClick(): void;
}

export function MarkButton({ verdict, among, ...rest }: Props) {
  const key = verdictKey(verdict.match);
  const isGiven = among.some(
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
      {...rest}
    />
  );
}

export function give(verdict: Verdict): void {
  const verdicts = withVerdict(activeVerdicts.value, verdict);
  markWith(
    verdict,
    activeVerdicts.value,
    withChanged(workspace.value, activeId.value, { verdicts }),
  );
}

/** A mark that takes others away can be undone. */
export function markWith(verdict: Verdict, before: Verdict[], next: Workspace): void {
  const { length } = before.filter((other) => contradicts(other, verdict));
  if (length > 0) act(`Took back ${counted(length, 'mark')} that said otherwise.`, next);
  else workspace.value = next;
}
