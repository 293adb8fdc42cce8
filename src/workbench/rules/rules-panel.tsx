import type { ComponentType } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { Button } from '../controls/button.js';
import { download } from '../controls/hand-over.js';
import { Prose } from '../controls/messages.js';
import { OWN_SOURCE } from '../model/requests.js';
import { activeRun } from '../state/runs.js';
import { rules, rulesName } from '../state/workspace.js';
import { DictionariesDialog } from '../stored/dictionaries-dialog.js';
import { SaveDialog } from '../stored/save-dialog.js';
import { Code } from './code.js';
import { CurlDialog, OptionsDialog } from './dialogs.js';
import { ExamplesDialog } from './examples-dialog.js';
import { entryInUse, formatRules, goToLine, mountRulesEditor } from './rules-editor.js';

type RulesDialog = ComponentType<{ onClose(): void }>;

export function RulesPanel() {
  const editor = useRef<HTMLDivElement>(null);
  const [{ Open }, setDialog] = useState<{ Open?: RulesDialog }>({});
  const opens = (dialog: RulesDialog) => () => setDialog({ Open: dialog });
  useLayoutEffect(() => mountRulesEditor(editor.current!), []);
  const file = `${rulesName.value}.pl`;
  return (
    <section class="panel rules" aria-labelledby="rules-title">
      <div class="panel-head">
        <h2 id="rules-title">Rules</h2>
        <span class="file-name clipped">{file}</span>
        <div class="actions">
          <Button icon="book" onClick={opens(ExamplesDialog)}>
            Examples
          </Button>
          <Button icon="save" onClick={opens(SaveDialog)}>
            Save
          </Button>
          <Button
            icon="download"
            label="Download the rules"
            onClick={() => download(file, rules.value)}
          />
          <Button icon="terminal" label="Copy the request as curl" onClick={opens(CurlDialog)} />
          <Button icon="indent" label="Format" onClick={formatRules} />
          <Button icon="list" label="Dictionaries" onClick={opens(DictionariesDialog)} />
          <Button icon="options" label="Options" onClick={opens(OptionsDialog)} />
        </div>
      </div>
      <div class="editor" ref={editor} />
      <Problems />
      <Legend />
      {Open && <Open onClose={() => setDialog({})} />}
    </section>
  );
}

function Problems() {
  const diagnostics = activeRun.value?.diagnostics ?? [];
  return (
    <ul class="problems" aria-label="Problems" aria-live="polite">
      {diagnostics.map(({ severity, source, line, column, message, hint }, index) => (
        <li key={index} class={severity}>
          <button type="button" onClick={() => source === OWN_SOURCE && goToLine(line, column)}>
            <strong>
              {severity === 'error' ? 'Error' : 'Warning'}, line {line}
              {source !== OWN_SOURCE && ` of ${source}`}
            </strong>{' '}
            {message} <span class="hint">{hint}</span>
          </button>
        </li>
      ))}
    </ul>
  );
}

const SIGNS = [
  [':-', 'if'],
  [',', 'and'],
  [';', 'or'],
  ['Capital', 'a variable'],
  ['.', 'the end'],
] as const;

/** How to read a rule, or the predicate that the caret is in. */
function Legend() {
  const entry = entryInUse.value;
  if (entry) {
    return (
      <p class="panel-foot">
        <span class="clipped">
          <Code source={entry.signature} isGoal /> <Prose text={entry.summary} />
        </span>
      </p>
    );
  }
  return (
    <p class="panel-foot legend">
      {SIGNS.map(([sign, meaning]) => (
        <span key={sign}>
          <Code source={sign} isGoal /> {meaning}
        </span>
      ))}
      <a href="#/guide">How rules work</a>
    </p>
  );
}
