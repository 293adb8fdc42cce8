import { effect, signal } from '@preact/signals';
import { getPredicates, type PredicateTable } from '../api/client.js';
import type { Asked } from '../api/use-request.js';
import { retries } from './retry.js';

export const predicateTable = signal<Asked<PredicateTable>>({});

export function loadPredicates(): void {
  effect(() => {
    void retries.value;
    if (predicateTable.peek().value) return;
    getPredicates().then(
      (value) => (predicateTable.value = { value }),
      (error: Error) => (predicateTable.value = { error: error.message }),
    );
  });
}
