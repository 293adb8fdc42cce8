import type { ComponentChildren } from 'preact';
import { useId, useLayoutEffect, useRef } from 'preact/hooks';
import { Button } from './button.js';

interface Props {
  title: string;
  onClose(): void;
  /** The main button, and what it does with the form's fields. */
  action?: string;
  onSubmit?(field: (name: string) => string): void;
  /** What the button that closes it says. */
  closing?: string;
  children: ComponentChildren;
}

/** Open for as long as it is rendered. */
export function Dialog({ title, onClose, action, onSubmit, closing, children }: Props) {
  const dialog = useRef<HTMLDialogElement>(null);
  const heading = useId();
  useLayoutEffect(() => {
    const opener = document.activeElement as HTMLElement | null;
    const element = dialog.current!;
    element.showModal();
    return () => {
      element.close();
      opener?.focus();
    };
  }, []);

  function submit(event: SubmitEvent): void {
    event.preventDefault();
    const fields = new FormData(event.currentTarget as HTMLFormElement);
    onSubmit?.((name) => String(fields.get(name) ?? '').trim());
  }

  // A file field's `cancel` event also comes here.
  return (
    <dialog
      ref={dialog}
      aria-labelledby={heading}
      onCancel={(event) => event.target === dialog.current && onClose()}
    >
      <form onSubmit={submit}>
        <h2 id={heading}>{title}</h2>
        {children}
        <div class="dialog-actions">
          <Button look="outline" onClick={onClose}>
            {closing ?? (action ? 'Cancel' : 'Close')}
          </Button>
          {action && (
            <Button look="primary" type="submit">
              {action}
            </Button>
          )}
        </div>
      </form>
    </dialog>
  );
}
