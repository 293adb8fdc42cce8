import { useState } from 'preact/hooks';
import { Button } from './button.js';

interface Props {
  action: string;
  consequence: string;
  onConfirm(): void;
}

/** A button for what cannot be undone: it says what will happen, and asks again. */
export function Confirm({ action, consequence, onConfirm }: Props) {
  const [isAsking, setAsking] = useState(false);
  return (
    <div class="confirm">
      <Button look="outline" aria-expanded={isAsking} onClick={() => setAsking(!isAsking)}>
        {isAsking ? 'No, keep it' : action}
      </Button>
      {isAsking && (
        <>
          <span role="alert">{consequence}</span>
          <Button look="outline" class="danger" onClick={onConfirm}>
            Yes, delete it
          </Button>
        </>
      )}
    </div>
  );
}
