import { computed } from '@preact/signals';
import { Button } from '../controls/button.js';
import { download } from '../controls/hand-over.js';
import { Empty } from '../controls/messages.js';
import { withChanged } from '../model/acts.js';
import { casesFile, type Judged, judge, passes } from '../model/cases.js';
import { counted } from '../model/wording.js';
import type { WorkDocument } from '../model/workspace.js';
import { notifyError } from '../state/notices.js';
import { currentAnswer, isCurrent, runs } from '../state/runs.js';
import {
  act,
  documents,
  options,
  rules,
  rulesName,
  update,
  workspace,
} from '../state/workspace.js';
import { Strays } from './strays.js';

const rows = computed(() =>
  documents.value
    .filter(({ verdicts }) => verdicts.length > 0)
    .map((document) => {
      const answer = currentAnswer(document);
      return { document, answer, judged: answer ? judge(document.verdicts, answer) : [] };
    }),
);

export function CasesView() {
  if (rows.value.length === 0) {
    return (
      <Empty title="No cases yet">
        Mark matches right or wrong. Each marked document becomes a test, which tells you when a
        later edit breaks it.
      </Empty>
    );
  }
  const name = rulesName.value;
  const cases = rows.value.filter(({ judged }) => judged.length > 0);
  const beside = [
    `${name}.pl`,
    ...cases.flatMap(({ document: { file } }) => (file?.base64 ? file.name : [])),
  ];
  const isWaiting = rows.value.some(({ document, answer }) => !answer && document.text.trim());
  const save = async (): Promise<void> =>
    download(`${name}.test.yaml`, await casesFile(cases, options.value));
  return (
    <div class="cases">
      <ul>
        {rows.value.map(({ document, answer, judged }) => (
          <li key={document.id}>
            <div>
              <Button look="link" onClick={() => update({ activeId: document.id })}>
                {document.name}
              </Button>
              <Button
                icon="cross"
                label={`Clear the marks in ${document.name}`}
                onClick={() =>
                  act(
                    'Cleared the marks.',
                    withChanged(workspace.value, document.id, { verdicts: [] }),
                  )
                }
              />
            </div>
            {judged.map((outcome) => (
              <Outcome key={outcome.rule} judged={outcome} />
            ))}
            {answer ? (
              <Strays document={document} findings={answer} />
            ) : (
              <p>{whyUnjudged(document)}</p>
            )}
          </li>
        ))}
      </ul>
      <div class="cases-foot">
        <Button
          look="primary"
          icon="download"
          disabled={cases.length === 0 || isWaiting}
          onClick={() => save().catch(notifyError)}
        >
          Download {counted(cases.length, 'case')}
        </Button>
        <p>
          Put the file beside <code>{beside.join(', ')}</code> and run <code>hornbook test .</code>{' '}
          there.
        </p>
      </div>
    </div>
  );
}

function whyUnjudged(document: WorkDocument): string {
  const run = runs.value.get(document.id);
  if (document.text.trim() === '') return 'Its marks are kept, but it has no text.';
  if (rules.value.trim() === '') return 'Its marks are kept, but there are no rules yet.';
  return (isCurrent(run, document) && run?.error) || 'Waiting for the rules to run.';
}

function Outcome({ judged }: { judged: Judged }) {
  const { rule, expected, unmarked, wrong, missing, isFinished } = judged;
  const count = expected === 'any' ? 1 : expected.length;
  const notes = [
    `expects ${count > 0 ? counted(count, 'match', 'matches') : 'no match'}`,
    !isFinished && 'did not finish',
    unmarked > 0 && `${unmarked} unmarked and taken as right`,
    wrong > 0 && `${wrong} wrongly found`,
    missing > 0 && `${missing} missed`,
  ];
  return (
    <p>
      <span class={`tag ${passes(judged) ? 'good' : 'bad'}`}>
        {passes(judged) ? 'passes' : 'fails'}
      </span>{' '}
      <code>{rule}</code> {notes.filter(Boolean).join('; ')}
    </p>
  );
}
