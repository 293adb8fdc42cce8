import { useState } from 'preact/hooks';
import { deleteRuleSet, getRuleSet, listVersions } from '../api/stored.js';
import { useRequest, useTask } from '../api/use-request.js';
import { Button } from '../controls/button.js';
import { Confirm } from '../controls/confirm.js';
import { Dialog } from '../controls/dialog.js';
import { Awaited, Refusal } from '../controls/messages.js';
import { asOneText, contentOf } from '../model/rule-sets.js';
import { counted } from '../model/wording.js';
import { openRuleSet } from '../state/examples.js';
import { notify } from '../state/notices.js';
import { update, workspace } from '../state/workspace.js';

/** Stands for the rules in the editor, among the versions. */
const EDITOR = 0;

/** Unchanged lines shown on either side of a change. */
const CONTEXT_LINES = 2;

export function VersionsDialog({ name, onClose }: { name: string; onClose(): void }) {
  const asked = useRequest(() => listVersions(name), [name]);
  const versions = (asked.value?.versions ?? []).toSorted((a, b) => b.version - a.version);
  const task = useTask();

  async function remove(): Promise<void> {
    await deleteRuleSet(name);
    // Rules that were opened from it now have no other copy.
    if (workspace.value.name === name) update({ isUntouched: false, storedVersion: undefined });
    notify({ text: `Deleted ${name} from the server.` });
    onClose();
  }

  return (
    <Dialog title={`Versions of ${name}`} onClose={onClose}>
      {!asked.value && <Awaited asked={asked} />}
      <ul class="stored versions">
        {versions.map(({ version, created }) => (
          <li key={version}>
            <strong>Version {version}</strong>
            <span class="count">
              {new Date(created).toLocaleString('en-GB', {
                dateStyle: 'medium',
                timeStyle: 'short',
              })}
            </span>
            <div class="actions">
              <Button
                look="outline"
                aria-label={`Open version ${version}`}
                onClick={() => task.start(() => openRuleSet(name, version).then(onClose))}
              >
                Open
              </Button>
            </div>
          </li>
        ))}
      </ul>
      {versions.length > 0 && (
        <Comparison name={name} versions={versions.map(({ version }) => version)} />
      )}
      <Refusal error={task.error} />
      {versions.length > 0 && (
        <Confirm
          action="Delete this rule set"
          consequence={`This deletes ${counted(versions.length, 'version')} for good, and requests that name ${name} lose them.`}
          onConfirm={() => task.start(remove)}
        />
      )}
    </Dialog>
  );
}

/** `versions` has the newest first. */
function Comparison({ name, versions }: { name: string; versions: number[] }) {
  const [pair, setPair] = useState(
    versions[1] ? [versions[1], versions[0]!] : [versions[0]!, EDITOR],
  );
  const asked = useRequest(async () => {
    const textOf = async (version: number): Promise<string> =>
      asOneText(version === EDITOR ? contentOf(workspace.value) : await getRuleSet(name, version));
    const [{ structuredPatch }, from, to] = await Promise.all([
      import('diff'),
      ...pair.map(textOf),
    ]);
    return structuredPatch('', '', from!, to!, '', '', { context: CONTEXT_LINES }).hunks;
  }, [pair]);
  return (
    <>
      <div class="field-row">
        {['Compare', 'With'].map((label, side) => (
          <label key={label} class="field">
            {label}
            <select
              value={pair[side]}
              onChange={({ currentTarget }) =>
                setPair(pair.with(side, Number(currentTarget.value)))
              }
            >
              <option value={EDITOR}>The rules in the editor</option>
              {versions.map((version) => (
                <option key={version} value={version}>
                  Version {version}
                </option>
              ))}
            </select>
          </label>
        ))}
      </div>
      {!asked.value && <Awaited asked={asked} />}
      {asked.value?.length === 0 && <p>They are the same.</p>}
      {asked.value?.map(({ newStart, lines }) => (
        <pre key={newStart} class="difference">
          {lines.map((line, index) => {
            const Line = ({ '+': 'ins', '-': 'del' } as const)[line[0]!] ?? 'span';
            return <Line key={index}>{line}</Line>;
          })}
        </pre>
      ))}
    </>
  );
}
