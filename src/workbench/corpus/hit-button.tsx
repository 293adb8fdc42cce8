import { copyOf, inCopy, nameOf, withCopy, withMarkedCopy } from '../model/copies.js';
import type { Hit } from '../model/hits.js';
import { extentOfMatch } from '../model/matches.js';
import type { Verdict } from '../model/verdicts.js';
import { MarkButton, markWith } from '../results/verdict-button.js';
import { chosenPupil, isMarking } from '../state/teaching.js';
import { act, workspace } from '../state/workspace.js';
import { revealInText } from '../text/text-editor.js';

/** Marks a copy of the hit's text, which is made if there is none. */
export function HitButton({ hit, verdict }: { hit: Hit; verdict: Verdict }) {
  const copy = copyOf(workspace.value, hit);
  function mark(): void {
    const next = withMarkedCopy(workspace.value, hit, verdict);
    if (copy) markWith(verdict, copy.verdicts, next);
    else act(`Made a case of ${nameOf(hit)}.`, next);
    reveal(hit);
  }
  return <MarkButton verdict={inCopy(verdict, hit)} among={copy?.verdicts ?? []} onClick={mark} />;
}

export function openCopy(hit: Hit): void {
  const next = withCopy(workspace.value, hit);
  if (copyOf(workspace.value, hit)) workspace.value = next;
  else act(`Opened a copy of ${nameOf(hit)}.`, next);
  reveal(hit);
}

export function markWords(hit: Hit, rule: string): void {
  openCopy(hit);
  chosenPupil.value = rule;
  isMarking.value = true;
}

function reveal(hit: Hit): void {
  const { match } = inCopy({ rule: '', match: hit.found ?? hit.match, right: true }, hit);
  const extent = extentOfMatch(match!);
  // The editor of another document is there only once the page is redrawn.
  if (extent) requestAnimationFrame(() => revealInText(extent.from));
}
