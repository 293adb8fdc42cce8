import type { Reading } from '../model/reading.js';

export interface ViewProps {
  reading: Reading;
  /** The view has chosen a word, which the inspector should show. */
  onWord(): void;
}
