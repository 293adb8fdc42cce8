import { key } from '../api/key.js';
import { Dialog } from '../controls/dialog.js';
import { copy } from '../controls/hand-over.js';
import { curlCommand } from '../model/curl.js';
import { METADATA_PATTERN } from '../model/metadata.js';
import { requestOf } from '../model/requests.js';
import { OPTION_LABELS } from '../model/rule-sets.js';
import { activeDocument, options, rules, update } from '../state/workspace.js';

interface Props {
  onClose(): void;
}

export function CurlDialog({ onClose }: Props) {
  const request = requestOf(rules.value, activeDocument.value, options.value);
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
  ['extractors', 'Left empty: the rules that no other rule uses.'],
  ['ruleSets', 'Stored sets or packs that define what these rules use.'],
  ['dictionaries', 'Stored lists of names, whose entries become entities.'],
  ['classifiers', 'Their categories can be tested with category/4.'],
] as const;

export function OptionsDialog({ onClose }: Props) {
  function apply(field: (name: string) => string): void {
    update({
      isUntouched: false,
      options: {
        extractors: field('extractors'),
        ruleSets: field('ruleSets'),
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
      {LISTS.map(([name, hint]) => (
        <label key={name} class="field">
          {OPTION_LABELS[name]}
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
