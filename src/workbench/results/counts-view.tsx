import { Button } from '../controls/button.js';
import { Empty } from '../controls/messages.js';
import type { WorkDocument } from '../model/workspace.js';
import { hueOf, ruleNames } from '../state/attention.js';
import { changes, currentAnswer, isCurrent, runs } from '../state/runs.js';
import { activeId, documents, update } from '../state/workspace.js';

export function CountsView() {
  const names = ruleNames.value;
  if (names.length === 0)
    return (
      <Empty title="Nothing to count yet">Each rule’s matches in each document appear here.</Empty>
    );
  const written = documents.value.filter(({ text }) => text.trim() !== '');
  const answered = written.filter(currentAnswer);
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
                names.map((rule) => <Count key={rule} rule={rule} counted={[document]} />)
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
          <th scope="row">
            {answered.length < written.length
              ? `Only ${answered.length} of ${written.length}`
              : 'All'}
          </th>
          {names.map((rule) => (
            <Count key={rule} rule={rule} counted={answered} />
          ))}
        </tr>
      </tfoot>
    </table>
  );
}

function Count({ rule, counted }: { rule: string; counted: WorkDocument[] }) {
  const sum = (counts: (number | undefined)[]): number =>
    counts.reduce<number>((total, count) => total + (count ?? 0), 0);
  const results = counted.map((document) => currentAnswer(document)!.output.rules[rule]);
  const changed = counted.map(({ id }) => changes.value.get(id)?.get(rule));
  const added = sum(changed.map((change) => change?.added.size));
  const gone = sum(changed.map((change) => change?.gone.length));
  const isUnfinished = results.some((result) => result?.status !== 'ok');
  return (
    <td>
      {sum(results.map((result) => result?.matches?.length)).toLocaleString('en')}
      {added > 0 && <span class="tag good">+{added}</span>}
      {gone > 0 && <span class="tag bad">−{gone}</span>}
      {isUnfinished && <span class="tag bad">unfinished</span>}
    </td>
  );
}
