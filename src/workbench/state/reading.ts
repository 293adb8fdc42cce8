import { computed, effect, signal } from '@preact/signals';
import { analyze } from '../api/client.js';
import type { Asked } from '../api/use-request.js';
import { READING_EXTRACTORS, type Reading, toReading } from '../model/reading.js';
import { readingOf } from '../model/workspace.js';
import { retries } from './retry.js';
import { TYPING_PAUSE_MS } from './runs.js';
import { activeText, options } from './workspace.js';

const latest = signal<Asked<Reading> & { text?: string }>({});

/** The annotations of the visible document. Editing the rules does not fetch them again. */
export const reading = computed<Asked<Reading>>(() =>
  latest.value.text === activeText.value ? latest.value : {},
);

export function keepReading(): void {
  effect(() => {
    void retries.value;
    const text = activeText.value;
    if (text.trim() === '') return;
    const request = { ...readingOf(text, options.value), extractors: READING_EXTRACTORS };
    const abandon = new AbortController();
    // Later than the rules' own request, so that matches come first.
    const timer = setTimeout(async () => {
      const asked = await analyze(request, abandon.signal).then(
        ({ response }) => ({ value: toReading(text, response) }),
        (error: Error) => ({ error: error.message }),
      );
      if (!abandon.signal.aborted) latest.value = { ...asked, text };
    }, TYPING_PAUSE_MS * 1.5);
    return () => {
      clearTimeout(timer);
      abandon.abort();
    };
  });
}
