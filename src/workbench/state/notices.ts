import { signal } from '@preact/signals';

export interface Notice {
  text: string;
  isError?: boolean;
  undo?: () => void;
}

const SHOWN_MS = 5000;
const UNDOABLE_MS = 15_000;

export const notice = signal<Notice | undefined>();

let timer: ReturnType<typeof setTimeout> | undefined;

/** An error stays until it is dismissed. */
export function notify(given: Notice): void {
  clearTimeout(timer);
  notice.value = given;
  if (!given.isError) timer = setTimeout(dismiss, given.undo ? UNDOABLE_MS : SHOWN_MS);
}

export function notifyError(error: Error): void {
  notify({ text: error.message, isError: true });
}

export function dismiss(): void {
  notice.value = undefined;
}
