import { signal } from '@preact/signals';

const STORED_AS = 'hornbook-key';
const VERSION = 1;

// A browser that blocks storage throws. The key then lasts as long as the page.
function recall(): string {
  try {
    const { version, key: kept } = JSON.parse(sessionStorage.getItem(STORED_AS) ?? '{}');
    return version === VERSION ? kept : '';
  } catch {
    return '';
  }
}

function keep(given: string): void {
  key.value = given;
  try {
    sessionStorage.setItem(STORED_AS, JSON.stringify({ version: VERSION, key: given }));
  } catch {}
}

/** Kept for this tab only, apart from the work, which outlives it. */
export const key = signal(recall());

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
  if (given) keep(given);
  declined = !given;
  keyRequest.value = undefined;
  settle(!declined);
}
