import { signal } from '@preact/signals';
import { allowAskingAgain } from '../api/key.js';

/** Whatever asks the server watches this, and asks again when it changes. */
export const retries = signal(0);

export function retry(): void {
  allowAskingAgain();
  retries.value++;
}

/** Counts changes to the server's dictionaries, each of which outdates every answer. */
export const dictionaryEdits = signal(0);
