import { useLayoutEffect, useState } from 'preact/hooks';
import { answerKeyRequest, keyRequest } from './api/key.js';
import { Button } from './controls/button.js';
import { Dialog } from './controls/dialog.js';
import { Refusal } from './controls/messages.js';
import { dismiss, notice } from './state/notices.js';
import { openFiles } from './state/open-files.js';

export function KeyDialog() {
  const request = keyRequest.value;
  if (!request) return null;
  return (
    <Dialog
      title="This server needs a key"
      action="Use this key"
      onClose={() => answerKeyRequest(undefined)}
      onSubmit={(field) => answerKeyRequest(field('key'))}
    >
      <p>
        Whoever runs it can make you one with <code>hornbook keys create</code>. It is kept until
        you close this tab.
      </p>
      <label class="field">
        Key
        <input name="key" type="password" autocomplete="off" pattern="\s*[!-~]+\s*" required />
      </label>
      <Refusal error={request.refusal} />
    </Dialog>
  );
}

export function Toast() {
  const shown = notice.value;
  return (
    <div class="toasts" aria-live="polite">
      {shown && (
        <div class={shown.isError ? 'toast error' : 'toast'}>
          <span>{shown.text}</span>
          {shown.undo && (
            <Button
              onClick={() => {
                dismiss();
                shown.undo?.();
              }}
            >
              Undo
            </Button>
          )}
          <Button icon="cross" label="Dismiss" onClick={dismiss} />
        </div>
      )}
    </div>
  );
}

/** Files can be dropped anywhere on the page. */
export function DropTarget() {
  const [isOver, setOver] = useState(false);
  useLayoutEffect(() => {
    const onFiles = (type: 'dragover' | 'dragleave' | 'drop', act: (event: DragEvent) => void) =>
      addEventListener(type, (event) => {
        if (!event.dataTransfer?.types.includes('Files')) return;
        event.preventDefault();
        act(event);
      });
    onFiles('dragover', () => setOver(true));
    onFiles('dragleave', ({ relatedTarget }) => setOver(relatedTarget !== null));
    onFiles('drop', ({ dataTransfer }) => {
      setOver(false);
      location.hash = '#/';
      void openFiles([...dataTransfer!.files]);
    });
  }, []);
  return isOver ? <div class="drop">Drop documents to add them, or a .pl file of rules</div> : null;
}
