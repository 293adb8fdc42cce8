import { computed, effect, signal } from '@preact/signals';
import { analyze } from '../api/client.js';
import type { Asked } from '../api/use-request.js';
import { passageAround } from '../model/passages.js';
import { READING_EXTRACTORS, READING_RULES, type Reading, toReading } from '../model/reading.js';
import { passageOf, readingOf } from '../model/requests.js';
import { selection } from './attention.js';
import { dictionaryEdits, retries } from './retry.js';
import { TYPING_PAUSE_MS } from './runs.js';
import { activeDocument, activeText, options } from './workspace.js';

/** Annotating a long text takes seconds, so until a view needs it all, only a passage is read. */
export const needsWholeText = signal(false);

const file = computed(() => activeDocument.value.file);

const passage = computed(() => {
  const text = activeText.value;
  return needsWholeText.value || file.value?.base64
    ? { from: 0, to: text.length }
    : passageAround(text, selection.value ?? { from: 0, to: 0 });
});
// As numbers, which wake nothing while they stay the same.
const [from, to] = [computed(() => passage.value.from), computed(() => passage.value.to)];

const circumstances = computed(() => [
  activeText.value,
  file.value,
  options.value,
  dictionaryEdits.value,
  retries.value,
]);
const latest = signal<Asked<Reading> & { from?: number; to?: number; given?: unknown }>({});

/** The annotations around the caret. Editing the rules does not fetch them again. */
export const reading = computed<Asked<Reading>>(() => {
  const last = latest.value;
  const covers = last.value
    ? last.from! <= from.value && last.to! >= to.value
    : last.from === from.value && last.to === to.value;
  return last.given === circumstances.value && covers ? last : {};
});

export function keepReading(): void {
  effect(() => {
    const [text, given] = [activeText.value, circumstances.value];
    const range = { from: from.value, to: to.value };
    if (text.trim() === '' || reading.value === latest.value) return;
    const content = { text, file: file.value };
    const request = {
      ...readingOf(passageOf(content, range), options.value),
      rules: READING_RULES,
      extractors: READING_EXTRACTORS,
    };
    const abandon = new AbortController();
    // Later than the rules' own request, so that matches come first.
    const timer = setTimeout(async () => {
      const asked = await analyze(request, abandon.signal).then(
        ({ response }) => ({ value: toReading(content, response, range) }),
        (error: Error) => ({ error: error.message }),
      );
      if (!abandon.signal.aborted) latest.value = { ...asked, ...range, given };
    }, TYPING_PAUSE_MS * 1.5);
    return () => {
      clearTimeout(timer);
      abandon.abort();
    };
  });
}
