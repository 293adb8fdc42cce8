import type { WordRange } from './types.js';

export const EVENT_STATUSES = ['happened', 'planned', 'possible', 'denied'] as const;

export type EventStatus = (typeof EVENT_STATUSES)[number];

/** A run of words, with the position of the one that the others depend on. */
export interface Phrase extends WordRange {
  head: number;
}

/** What a verb, or a noun for an action, tells of. */
export interface TextEvent {
  position: number;
  /** Its own verb first, then what it implies. In lower case, with spaces. */
  concepts: string[];
  status: EventStatus;
  roles: (Phrase & { role: string })[];
  /** The names and values in those roles. Each has the range of an entity, if one was found there. */
  parties: (WordRange & { role: string })[];
}

/** What somebody is quoted or reported as saying. */
export interface Statement extends WordRange {
  /** It stands in quotation marks, which are outside its range. */
  isQuoted: boolean;
  /** As the text has it: "he", "Mr Hale", "a spokesman". */
  speaker: Phrase;
}
