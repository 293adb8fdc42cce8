import type { ComponentChildren } from 'preact';
import { useRef, useState } from 'preact/hooks';
import { getRuleSet, listRuleSets, type RuleSetEntry } from '../api/stored.js';
import { useRequest } from '../api/use-request.js';
import { Button } from '../controls/button.js';
import { Dialog } from '../controls/dialog.js';
import { Awaited } from '../controls/messages.js';
import { withoutEarlier } from '../model/acts.js';
import { firstComment } from '../model/first-comment.js';
import { counted } from '../model/wording.js';
import { openExample, openRuleSet, tour } from '../state/examples.js';
import { notifyError } from '../state/notices.js';
import { openFiles } from '../state/open-files.js';
import { act, workspace } from '../state/workspace.js';
import { VersionsDialog } from '../stored/versions-dialog.js';

const MAX_PREVIEW = 200;

const BLANK = { name: 'my-rules', rules: '', samples: [] };

export function ExamplesDialog({ onClose }: { onClose(): void }) {
  const asked = useRequest(listRuleSets, []);
  const picker = useRef<HTMLInputElement>(null);
  const [versioned, setVersioned] = useState<string>();
  const { earlier } = workspace.value;
  if (versioned) return <VersionsDialog name={versioned} onClose={onClose} />;

  function choice(
    title: string,
    summary: ComponentChildren,
    open: () => void,
    more?: ComponentChildren,
  ) {
    const choose = (): void => {
      onClose();
      open();
    };
    return <Choice title={title} summary={summary} onChoose={choose} more={more} />;
  }

  function openPicked(): void {
    void openFiles([...picker.current!.files!]);
    onClose();
  }

  const onServer = (isBundled: boolean) =>
    (asked.value ?? [])
      .filter(({ origin }) => (origin === 'bundled') === isBundled)
      .map((entry) =>
        choice(
          entry.name,
          <Summary entry={entry} />,
          () => openRuleSet(entry.name).catch(notifyError),
          entry.origin === 'stored' && (
            <Button
              look="link"
              aria-label={`Versions of ${entry.name}`}
              onClick={() => setVersioned(entry.name)}
            >
              Versions
            </Button>
          ),
        ),
      );

  return (
    <Dialog title="Open rules" onClose={onClose}>
      <p>Your own documents stay, and rules that you have changed are kept in this list.</p>
      <h3>Your own</h3>
      <ul class="examples">
        {choice('A blank page', 'Start with no rules.', () =>
          openExample(BLANK, 'Cleared the rules.'),
        )}
        <Choice
          title="A file"
          summary="A .pl file on this computer."
          onChoose={() => picker.current!.click()}
        />
        {earlier.map((old) =>
          choice(
            `Earlier: ${old.name}`,
            `${counted(old.rules.trim().split('\n').length, 'line')}: ${old.rules.slice(0, MAX_PREVIEW)}`,
            () => openExample({ ...old, samples: [], isOwn: true }),
            <Button
              icon="cross"
              label={`Delete the earlier ${old.name}`}
              onClick={() =>
                act(`Deleted the earlier ${old.name}.`, withoutEarlier(workspace.value, old))
              }
            />,
          ),
        )}
        {onServer(false)}
      </ul>
      <h3>Examples</h3>
      <ul class="examples">
        {choice('The tour', 'Three short rules to read and change.', () => openExample(tour()))}
        {onServer(true)}
      </ul>
      {!asked.value && <Awaited asked={asked} />}
      <input ref={picker} type="file" accept=".pl" hidden onChange={openPicked} />
    </Dialog>
  );
}

interface ChoiceProps {
  title: string;
  summary: ComponentChildren;
  onChoose(): void;
  /** A further button, in its corner. */
  more?: ComponentChildren;
}

function Choice(props: ChoiceProps) {
  return (
    <li>
      <button type="button" onClick={props.onChoose}>
        <strong>{props.title}</strong> <span>{props.summary}</span>
      </button>
      {props.more}
    </li>
  );
}

function Summary({ entry: { name, origin, version } }: { entry: RuleSetEntry }) {
  const { value } = useRequest(async () => {
    if (origin === 'bundled') return firstComment((await getRuleSet(name)).rules);
    return origin === 'stored'
      ? `Saved on this server, version ${version}.`
      : 'A file on this server.';
  }, [name, origin]);
  return <>{value}</>;
}
