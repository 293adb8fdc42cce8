import { useState } from 'preact/hooks';
import type { LearnProgress } from '../../learn/results.js';
import { Button } from '../controls/button.js';
import { Dialog } from '../controls/dialog.js';
import { Refusal } from '../controls/messages.js';
import { RuleSelect } from '../controls/rule-select.js';
import { withChanged } from '../model/acts.js';
import { argumentNamesIn } from '../model/lessons.js';
import { isAdrift } from '../model/verdicts.js';
import { counted } from '../model/wording.js';
import { wordsOf } from '../results/strays.js';
import { hueOf } from '../state/attention.js';
import {
  askLearner,
  type Learning,
  learning,
  stopLearning,
  taughtDocuments,
} from '../state/learning.js';
import { chosenPupil, isMarking, plannedRule, pupil, teachableRules } from '../state/teaching.js';
import { act, update, workspace } from '../state/workspace.js';
import { Finds } from './finds.js';
import { Suggestions } from './suggestions.js';

const STAGES: Record<LearnProgress['stage'], string> = {
  reading: 'Reading the examples',
  learning: 'Trying clauses',
  validating: 'Testing on examples that are held out',
  finding: 'Looking through sentences',
};

export function LearnView() {
  const [isNaming, setNaming] = useState(false);
  const [rule, asked] = [pupil.value, learning.value];
  const hasMarks = taughtDocuments.value.length > 0;
  return (
    <div class={`learn ${hueOf(rule ?? '')}`}>
      <div class="tools">
        {rule && (
          <RuleSelect
            label="Rule to learn"
            rules={teachableRules.value}
            current={rule}
            choice={chosenPupil}
          />
        )}
        <Button icon="add" onClick={() => setNaming(true)}>
          New rule
        </Button>
        <Button
          icon="pencil"
          disabled={!rule}
          onClick={() => {
            stopLearning();
            isMarking.value = true;
          }}
        >
          Mark examples
        </Button>
        <div class="actions">
          <Button look="outline" disabled={!hasMarks} onClick={() => askLearner('more')}>
            Find more
          </Button>
          <Button look="primary" disabled={!hasMarks} onClick={() => askLearner('rules')}>
            Suggest rules
          </Button>
        </div>
      </div>
      {asked ? <Answer asked={asked} /> : <Examples />}
      {isNaming && <NewRuleDialog onClose={() => setNaming(false)} />}
    </div>
  );
}

function Answer({ asked }: { asked: Learning }) {
  const { wish, response, error, progress } = asked;
  if (response && wish === 'more') return <Finds rule={asked.rule} finds={response.more ?? []} />;
  if (response) return <Suggestions asked={asked} response={response} />;
  if (error)
    return (
      <>
        <Refusal error={error} />
        <Examples />
      </>
    );
  return (
    <p class="note">
      <span role="status">{progress ? STAGES[progress.stage] : 'One moment'}…</span>
      {progress && progress.total > 1 && `${progress.done} of ${progress.total}`}
      <Button look="link" onClick={stopLearning}>
        Cancel
      </Button>
    </p>
  );
}

function Examples() {
  const marks = taughtDocuments.value.flatMap((document) =>
    document.verdicts
      .filter((verdict) => verdict.rule === pupil.value && !isAdrift(verdict))
      .map((verdict) => ({ document, verdict })),
  );
  return (
    <>
      <p class="note">
        {marks.length > 0 && `${counted(marks.length, 'mark')}. `}
        Mark five or more examples, and Hornbook suggests the rule. In a document that you mark,
        mark all that the rule should find: the rest is taken as wrong.
      </p>
      <ul class="lessons-marked">
        {marks.map(({ document: { id, name, verdicts }, verdict }, index) => (
          <li key={index}>
            <span class={`tag ${verdict.right ? 'good' : 'bad'}`}>
              {verdict.right ? 'right' : 'wrong'}
            </span>
            <span class="clipped">{wordsOf(verdict)}</span>
            <Button look="link" onClick={() => update({ activeId: id })}>
              <span class="clipped">{name}</span>
            </Button>
            <Button
              icon="cross"
              label={`Forget ${wordsOf(verdict)}`}
              onClick={() => {
                const others = verdicts.filter((other) => other !== verdict);
                act('Forgot 1 mark.', withChanged(workspace.value, id, { verdicts: others }));
              }}
            />
          </li>
        ))}
      </ul>
    </>
  );
}

function NewRuleDialog({ onClose }: { onClose(): void }) {
  function start(field: (name: string) => string): void {
    const rule = field('rule').toLowerCase().replace(/\s+/g, '_');
    plannedRule.value = { rule, names: argumentNamesIn(field('parts')) };
    chosenPupil.value = rule;
    isMarking.value = true;
    onClose();
  }
  const name = String.raw`\s*[A-Za-z][\w ]*`;
  return (
    <Dialog title="A rule from examples" action="Mark examples" onClose={onClose} onSubmit={start}>
      <label class="field">
        What it finds
        <input name="rule" pattern={name} required spellcheck={false} />
        <small>A name in letters and digits, such as “deal”.</small>
      </label>
      <label class="field">
        Its parts
        <input name="parts" pattern={`${name}(,${name})?`} spellcheck={false} />
        <small>
          One or two, such as “Buyer, Target”. With none, it is true of a whole document.
        </small>
      </label>
    </Dialog>
  );
}
