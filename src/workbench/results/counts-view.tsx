import { Button } from '../controls/button.js';
import { Empty } from '../controls/messages.js';
import { hueOf, ruleNames } from '../state/attention.js';
import { type Answer, currentAnswer, isCurrent, runs } from '../state/runs.js';
import { activeId, documents, update } from '../state/workspace.js';

export function CountsView() {
  const names = ruleNames.value;
  if (names.length === 0)
    return (
      <Empty title="Nothing to count yet">Each rule’s matches in each document appear here.</Empty>
    );
  const answers = documents.value.flatMap((document) => currentAnswer(document) ?? []);
  return (
    <table class="counts">
      <caption>Matches by rule, with those gained and lost in your last edit.</caption>
      <thead>
        <tr>
          <th>Document</th>
          {names.map((rule) => (
            <th key={rule} class={hueOf(rule)}>
              {rule}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {documents.value.map((document) => {
          const run = runs.value.get(document.id);
          const answer = currentAnswer(document);
          return (
            <tr key={document.id} aria-current={document.id === activeId.value}>
              <th scope="row">
                <Button look="link" onClick={() => update({ activeId: document.id })}>
                  {document.name}
                </Button>
              </th>
              {answer ? (
                names.map((rule) => <Count key={rule} rule={rule} answers={[answer]} />)
              ) : (
                <td colSpan={names.length}>
                  {isCurrent(run, document) ? (run?.error ?? 'not run') : '…'}
                </td>
              )}
            </tr>
          );
        })}
      </tbody>
      <tfoot>
        <tr>
          <th scope="row">All</th>
          {names.map((rule) => (
            <Count key={rule} rule={rule} answers={answers} />
          ))}
        </tr>
      </tfoot>
    </table>
  );
}

function Count({ rule, answers }: { rule: string; answers: Answer[] }) {
  const sum = (count: (answer: Answer) => number | undefined): number =>
    answers.reduce((total, answer) => total + (count(answer) ?? 0), 0);
  const added = sum(({ changes }) => changes.get(rule)?.added.size);
  const gone = sum(({ changes }) => changes.get(rule)?.gone.length);
  const isUnfinished = answers.some(({ output }) => output.rules[rule]?.status !== 'ok');
  return (
    <td>
      {sum(({ output }) => output.rules[rule]?.matches?.length).toLocaleString('en')}
      {added > 0 && <span class="tag good">+{added}</span>}
      {gone > 0 && <span class="tag bad">−{gone}</span>}
      {isUnfinished && <span class="tag bad">unfinished</span>}
    </td>
  );
}
