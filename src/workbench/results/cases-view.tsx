import { Button } from '../controls/button.js';
import { download } from '../controls/hand-over.js';
import { Empty } from '../controls/messages.js';
import { caseOf, casesFile, type Judged, judge } from '../model/cases.js';
import { counted } from '../model/wording.js';
import { notifyError } from '../state/notices.js';
import { currentAnswer } from '../state/runs.js';
import { documents, options, update, updateUndoably, workspace } from '../state/workspace.js';

export function CasesView() {
  const marked = documents.value.filter(({ verdicts }) => verdicts.length > 0);
  if (marked.length === 0) {
    return (
      <Empty title="No cases yet">
        Mark matches right or wrong. Each marked document becomes a test, which tells you when a
        later edit breaks it.
      </Empty>
    );
  }
  const { name } = workspace.value;
  const rows = marked.map((document) => {
    const answer = currentAnswer(document);
    return { document, judged: answer && judge(document.verdicts, answer.output) };
  });
  const cases = rows.flatMap(({ document, judged }) =>
    judged?.length ? caseOf(document, judged) : [],
  );
  const save = async (): Promise<void> =>
    download(`${name}.test.yaml`, await casesFile(cases, options.value));
  return (
    <div class="cases">
      <ul>
        {rows.map(({ document: { id, name: title }, judged }) => (
          <li key={id}>
            <div>
              <Button look="link" onClick={() => update({ activeId: id })}>
                {title}
              </Button>
              <Button
                icon="cross"
                label={`Clear the marks in ${title}`}
                onClick={() => clearMarks(id)}
              />
            </div>
            {judged?.map((outcome) => (
              <Outcome key={outcome.rule} judged={outcome} />
            ))}
            {!judged && <p>Waiting for the rules to run.</p>}
            {judged?.length === 0 && <p>Left out: the rules that were marked here do not run.</p>}
          </li>
        ))}
      </ul>
      <div class="cases-foot">
        <Button
          look="primary"
          icon="download"
          disabled={cases.length === 0 || rows.some(({ judged }) => !judged)}
          onClick={() => save().catch(notifyError)}
        >
          Download {counted(cases.length, 'case')}
        </Button>
        <p>
          Put the file beside <code>{name}.pl</code> and run <code>hornbook test .</code> there.
        </p>
      </div>
    </div>
  );
}

function clearMarks(id: string): void {
  const cleared = documents.value.map((document) =>
    document.id === id ? { ...document, verdicts: [] } : document,
  );
  updateUndoably('Cleared the marks.', { ...workspace.value, documents: cleared });
}

function Outcome({ judged: { rule, expected, unmarked, wrong, missing } }: { judged: Judged }) {
  const passes = wrong + missing === 0;
  const notes = [
    `expects ${expected.length > 0 ? counted(expected.length, 'match', 'matches') : 'no match'}`,
    unmarked > 0 && `${unmarked} unmarked and taken as right`,
    wrong > 0 && `${wrong} wrongly found`,
    missing > 0 && `${missing} missed`,
  ];
  return (
    <p>
      <span class={`tag ${passes ? 'good' : 'bad'}`}>{passes ? 'passes' : 'fails'}</span>{' '}
      <code>{rule}</code> {notes.filter(Boolean).join('; ')}
    </p>
  );
}
