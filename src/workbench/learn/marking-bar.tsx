import type { Binding } from '../../prolog/solve/output.js';
import { Button } from '../controls/button.js';
import { spanAt } from '../model/lessons.js';
import { textOf } from '../model/matches.js';
import { subjectOf, type Verdict } from '../model/verdicts.js';
import { give } from '../results/verdict-button.js';
import { selection } from '../state/attention.js';
import { notify } from '../state/notices.js';
import { chosenPupil, isMarking, pupil, slots, unfinished } from '../state/teaching.js';
import { activeText, activeVerdicts } from '../state/workspace.js';

/** Gives each argument the selected words in turn. The last one makes the mark. */
export function MarkingBar() {
  const rule = pupil.value;
  if (!isMarking.value || !rule) return null;
  const span = selection.value && spanAt(activeText.value, selection.value);
  return (
    <fieldset class="marking" aria-label={`Mark an example of ${rule}`}>
      <span>
        <code>{rule}</code>
        {slots.value.length > 0 && ': select words, then press'}
      </span>
      {slots.value.map(({ name, isTyped }) => {
        const [value] = unfinished.value[name] ?? [];
        return isTyped ? (
          <input
            // Emptied for the next example.
            key={`${name} ${activeVerdicts.value.length}`}
            aria-label={name}
            placeholder={`Type the ${name}`}
            defaultValue={value ? textOf(value) : ''}
            onChange={({ currentTarget: field }) => {
              const typed = field.value.trim();
              if (typed) fill(rule, { [name]: [{ type: 'string', value: typed }] });
            }}
          />
        ) : (
          <Button
            key={name}
            look="outline"
            aria-pressed={value !== undefined}
            disabled={!span}
            onClick={() => fill(rule, { [name]: [span!] })}
          >
            <span class="clipped">{value ? `${name}: ${textOf(value)}` : name}</span>
          </Button>
        );
      })}
      {slots.value.length === 0 && (
        <Button look="outline" onClick={() => fill(rule, {})}>
          True of this document
        </Button>
      )}
      <div class="actions">
        <Button look="link" onClick={() => keep({ rule, right: true })}>
          None here
        </Button>
        <Button
          icon="cross"
          label="Stop marking"
          onClick={() => {
            isMarking.value = false;
          }}
        />
      </div>
    </fieldset>
  );
}

function fill(rule: string, more: Record<string, Binding[]>): void {
  const given = { ...unfinished.value, ...more };
  const names = slots.value.map(({ name }) => name);
  const isWhole = names.every((name) => given[name]);
  unfinished.value = isWhole ? {} : given;
  if (!isWhole) return;
  keep({ rule, match: Object.fromEntries(names.map((name) => [name, given[name]!])), right: true });
}

/** Unlike a press on a tick, marking the same again takes nothing back. */
function keep(verdict: Verdict): void {
  chosenPupil.value = verdict.rule;
  const isThere = activeVerdicts.value.some(
    (other) => other.right && subjectOf(other) === subjectOf(verdict),
  );
  notify({ text: isThere ? 'That is marked already.' : 'Marked.' });
  if (!isThere) give(verdict);
}
