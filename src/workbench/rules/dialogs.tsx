import { useState } from 'preact/hooks';
import { saveRuleSet } from '../api/client.js';
import { key } from '../api/key.js';
import { Dialog } from '../controls/dialog.js';
import { copy } from '../controls/hand-over.js';
import { curlCommand } from '../model/curl.js';
import { METADATA_PATTERN } from '../model/metadata.js';
import { requestOf } from '../model/workspace.js';
import { notify } from '../state/notices.js';
import { activeText, options, rules, update, workspace } from '../state/workspace.js';

interface Props {
  onClose(): void;
}

export function SaveDialog({ onClose }: Props) {
  const [error, setError] = useState<string>();

  async function save(name: string): Promise<void> {
    const version = await saveRuleSet(name, rules.value);
    update({ name });
    notify({ text: `Saved as ${name}, version ${version}.` });
    onClose();
  }

  return (
    <Dialog
      title="Save on the server"
      action="Save"
      onClose={onClose}
      onSubmit={(field) => save(field('name')).catch(({ message }) => setError(message))}
    >
      <p>
        Programs can then run these rules by naming them in <code>ruleSets</code>. Saving under the
        same name again makes a new version.
      </p>
      <label class="field">
        Name
        <input name="name" defaultValue={workspace.peek().name} required spellcheck={false} />
      </label>
      {error && (
        <p class="failure" role="alert">
          {error}
        </p>
      )}
    </Dialog>
  );
}

export function CurlDialog({ onClose }: Props) {
  const request = requestOf(rules.value, activeText.value, options.value);
  const command = curlCommand(new URL('analyze', location.href).href, request, key.value !== '');
  return (
    <Dialog
      title="The request as curl"
      action="Copy"
      onClose={onClose}
      onSubmit={async () => (await copy(command)) && onClose()}
    >
      <p>
        This runs the rules on the open document.
        {key.value && ' It takes your key from the variable HORNBOOK_KEY.'}
      </p>
      <textarea class="command" aria-label="Command" readOnly rows={12} value={command} />
    </Dialog>
  );
}

const LISTS = [
  ['extractors', 'Rules to run', 'Left empty: the rules that no other rule uses.'],
  ['dictionaries', 'Dictionaries', 'Stored lists of names, whose entries become entities.'],
  ['classifiers', 'Classifiers', 'Their categories can be tested with category/4.'],
] as const;

export function OptionsDialog({ onClose }: Props) {
  function apply(field: (name: string) => string): void {
    update({
      options: {
        extractors: field('extractors'),
        dictionaries: field('dictionaries'),
        classifiers: field('classifiers'),
        metadata: field('metadata'),
        alwaysEnglish: field('alwaysEnglish') !== '',
      },
    });
    onClose();
  }

  return (
    <Dialog title="Options" action="Apply" onClose={onClose} onSubmit={apply}>
      <p>Put commas between names.</p>
      {LISTS.map(([name, label, hint]) => (
        <label key={name} class="field">
          {label}
          <input name={name} defaultValue={options.value[name]} spellcheck={false} />
          <small>{hint}</small>
        </label>
      ))}
      <label class="field">
        Metadata
        <input
          name="metadata"
          defaultValue={options.value.metadata}
          pattern={METADATA_PATTERN}
          title="name=value, with commas between"
          spellcheck={false}
        />
        <small>What you know of the documents, for meta/2: plan=gold, seats=12</small>
      </label>
      <label class="choice">
        <input type="checkbox" name="alwaysEnglish" defaultChecked={options.value.alwaysEnglish} />
        Read every text as English, even if it looks like another language
      </label>
    </Dialog>
  );
}
