import { getRuleSet, listRuleSets, type RuleSetEntry } from '../api/client.js';
import { useRequest } from '../api/use-request.js';
import { Dialog } from '../controls/dialog.js';
import { Awaited } from '../controls/messages.js';
import { firstComment } from '../model/first-comment.js';
import { openExample, openRuleSet, tour } from '../state/examples.js';
import { notifyError } from '../state/notices.js';

const BLANK = { name: 'my-rules', rules: '', samples: [] };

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
          <button type="button" onClick={choose(() => openExample(BLANK, 'Cleared the rules.'))}>
            <strong>A blank page</strong>
            <span>Start with no rules.</span>
          </button>
        </li>
        <li>
          <button type="button" onClick={choose(() => openExample(tour()))}>
            <strong>The tour</strong>
            <span>Three short rules to read and change.</span>
          </button>
        </li>
        {asked.value?.map((entry) => (
          <li key={`${entry.origin} ${entry.name}`}>
            <button
              type="button"
              onClick={choose(() => openRuleSet(entry.name).catch(notifyError))}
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
