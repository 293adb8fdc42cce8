import type { ComponentChildren } from 'preact';
import type { Asked } from '../api/use-request.js';
import { retry } from '../state/retry.js';
import { Button } from './button.js';

export function Empty({ title, children }: { title: string; children?: ComponentChildren }) {
  return (
    <div class="empty">
      <strong>{title}</strong>
      {children && <p>{children}</p>}
    </div>
  );
}

export function Failure({ error }: { error: string }) {
  return (
    <div class="failure" role="alert">
      <span>{error}</span>
      <Button look="outline" onClick={retry}>
        Try again
      </Button>
    </div>
  );
}

/** Stands in for an answer that has not come, or has failed. */
export function Awaited({ asked }: { asked: Asked<unknown> }) {
  return asked.error ? <Failure error={asked.error} /> : <p class="waiting">One moment…</p>;
}

/** Text in which backticks mark code. */
export function Prose({ text }: { text: string }) {
  return (
    <>
      {text.split('`').map((part, index) => (index % 2 ? <code key={index}>{part}</code> : part))}
    </>
  );
}

/** Why a dialog did not do what it was asked, if it did not. */
export function Refusal({ error }: { error: string | undefined }) {
  return error ? (
    <p class="failure" role="alert">
      {error}
    </p>
  ) : null;
}
