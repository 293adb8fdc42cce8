import { useState } from 'preact/hooks';
import { listRuleSets, saveRuleSet } from '../api/stored.js';
import { useTask } from '../api/use-request.js';
import { Dialog } from '../controls/dialog.js';
import { Refusal } from '../controls/messages.js';
import { clashOf, contentOf } from '../model/rule-sets.js';
import { notify } from '../state/notices.js';
import { update, workspace } from '../state/workspace.js';

export function SaveDialog({ onClose }: { onClose(): void }) {
  const [warning, setWarning] = useState<string>();
  const task = useTask();

  async function save(name: string): Promise<void> {
    const clash = clashOf(name, await listRuleSets(), workspace.value);
    if (clash && clash !== warning) return setWarning(clash);
    const storedVersion = await saveRuleSet(name, contentOf(workspace.value));
    update({ name, storedVersion });
    notify({ text: `Saved as ${name}, version ${storedVersion}.` });
    onClose();
  }

  return (
    <Dialog
      title="Save on the server"
      action={warning ? 'Save anyway' : 'Save'}
      onClose={onClose}
      onSubmit={(field) => task.start(() => save(field('name')))}
    >
      <p>
        Programs can then run these rules by naming them in <code>ruleSets</code>. Saving under the
        same name again makes a new version. The lists in Options are saved too.
      </p>
      <label class="field">
        Name
        <input
          name="name"
          defaultValue={workspace.peek().name}
          required
          spellcheck={false}
          onInput={() => setWarning(undefined)}
        />
      </label>
      <Refusal error={task.error ?? warning} />
    </Dialog>
  );
}
