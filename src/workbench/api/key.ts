import { signal } from '@preact/signals';

const STORED_AS = 'hornbook-key';

/** Kept for this tab only, apart from the work, which outlives it. */
export const key = signal(sessionStorage.getItem(STORED_AS) ?? '');

/** Set while requests wait for the user to give a key. */
export const keyRequest = signal<{ refusal?: string; answered: Promise<boolean> } | undefined>();

let settle: (given: boolean) => void;
let declined = false;

/** Asks once for all the requests that were refused, and says whether to send them again. */
export function askForKey(refusal?: string): Promise<boolean> {
  if (declined) return Promise.resolve(false);
  keyRequest.value ??= { refusal, answered: new Promise((resolve) => (settle = resolve)) };
  return keyRequest.value.answered;
}

export function allowAskingAgain(): void {
  declined = false;
}

export function answerKeyRequest(given: string | undefined): void {
  if (!keyRequest.value) return;
  if (given) {
    key.value = given;
    sessionStorage.setItem(STORED_AS, given);
  }
  declined = !given;
  keyRequest.value = undefined;
  settle(!declined);
}
