import { shorten } from '../../prolog/diagnostics.js';
import { Button } from '../controls/button.js';
import { withChanged, withMarksMoved } from '../model/acts.js';
import { type Findings, heirsOf, type Stray, strayOf } from '../model/cases.js';
import { textOf } from '../model/matches.js';
import type { Verdict } from '../model/verdicts.js';
import { counted } from '../model/wording.js';
import type { WorkDocument } from '../model/workspace.js';
import { teach } from '../state/teaching.js';
import { act, workspace } from '../state/workspace.js';

const MAX_HEIRS = 3;
const MAX_QUOTED = 80;

const CAUSES: Record<Stray, string> = {
  'no rule': 'no rule has that name now',
  'other arguments': 'the rule has another number of arguments now',
  'other words': 'the marked words were changed',
};

/** The marks of a document that are in no case at present, each with its cause and a way out. */
export function Strays({ document, findings }: { document: WorkDocument; findings: Findings }) {
  const groups = new Map<string, { rule: string; cause: Stray; marks: Verdict[] }>();
  for (const verdict of document.verdicts) {
    const [{ rule }, cause] = [verdict, strayOf(verdict, findings)];
    const key = `${cause} ${rule}`;
    if (cause && !groups.get(key)?.marks.push(verdict))
      groups.set(key, { rule, cause, marks: [verdict] });
  }

  function forget(marks: Verdict[]): void {
    const verdicts = document.verdicts.filter((verdict) => !marks.includes(verdict));
    act(
      `Forgot ${counted(marks.length, 'mark')}.`,
      withChanged(workspace.value, document.id, { verdicts }),
    );
  }

  function move(from: string, to: string): void {
    act(`Moved the marks of ${from} to ${to}.`, withMarksMoved(workspace.value, from, to));
  }

  return (
    <>
      {[...groups].map(([key, { rule, cause, marks }]) => (
        <p key={key} class="note stray">
          <span>
            {counted(marks.length, 'mark')} for <code>{rule}</code> (
            {shorten(marks.map(wordsOf).join('; '), MAX_QUOTED)}) set aside: {CAUSES[cause]}.
          </span>
          {cause === 'no rule' &&
            heirsOf(marks, findings)
              .slice(0, MAX_HEIRS)
              .map((heir) => (
                <Button key={heir} look="link" onClick={() => move(rule, heir)}>
                  Move to {heir}
                </Button>
              ))}
          {cause === 'no rule' && (
            <Button look="link" onClick={() => teach(rule)}>
              Learn it
            </Button>
          )}
          <Button look="link" onClick={() => forget(marks)}>
            Forget
          </Button>
        </p>
      ))}
    </>
  );
}

export function wordsOf({ match }: Pick<Verdict, 'match'>): string {
  return match ? Object.values(match).flat().map(textOf).join(', ') || 'true' : 'no match';
}
