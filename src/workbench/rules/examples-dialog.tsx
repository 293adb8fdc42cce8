import { getRuleSet, listRuleSets, type RuleSetEntry } from '../api/client.js';
import { useRequest } from '../api/use-request.js';
import { Dialog } from '../controls/dialog.js';
import { Awaited } from '../controls/messages.js';
import { firstComment } from '../model/first-comment.js';
import { withExample } from '../model/workspace.js';
import { openExample } from '../state/examples.js';
import { notifyError } from '../state/notices.js';
import { forgetRuns } from '../state/runs.js';
import { updateUndoably, workspace } from '../state/workspace.js';

function startAfresh(): void {
  forgetRuns();
  const blank = withExample(workspace.value, { name: 'my-rules', rules: '', samples: [] });
  updateUndoably('Cleared the rules.', blank);
}

export function ExamplesDialog({ onClose }: { onClose(): void }) {
  const asked = useRequest(listRuleSets, []);
  const choose = (open: () => void) => () => {
    onClose();
    open();
  };
  return (
    <Dialog title="Open rules" onClose={onClose}>
      <p>They replace the rules in the editor. Your own documents stay.</p>
      <ul class="examples">
        <li>
          <button type="button" onClick={choose(startAfresh)}>
            <strong>A blank page</strong>
            <span>Start with no rules.</span>
          </button>
        </li>
        {asked.value?.map((entry) => (
          <li key={`${entry.origin} ${entry.name}`}>
            <button
              type="button"
              onClick={choose(() => openExample(entry.name).catch(notifyError))}
            >
              <strong>{entry.name}</strong>
              <Summary entry={entry} />
            </button>
          </li>
        ))}
      </ul>
      {!asked.value && <Awaited asked={asked} />}
    </Dialog>
  );
}

function Summary({ entry: { name, origin, version } }: { entry: RuleSetEntry }) {
  const { value } = useRequest(async () => {
    if (origin === 'bundled') return firstComment((await getRuleSet(name)).rules);
    return origin === 'stored'
      ? `Saved on this server, version ${version}.`
      : 'A file on this server.';
  }, [name, origin]);
  return <span>{value}</span>;
}
