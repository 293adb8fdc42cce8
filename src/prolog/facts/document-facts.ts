import { CONTEXT_FACTS } from './context.js';
import { ENTITY_FACTS } from './entities.js';
import { EVENT_FACTS } from './events.js';
import { GRAMMAR_FACTS } from './grammar.js';
import type { Lookup } from './lookup.js';
import { MEANING_FACTS } from './meaning.js';
import { MENTION_FACTS } from './mentions.js';
import { READABILITY_FACTS } from './readability.js';
import { REFERENCE_FACTS } from './references.js';
import { SPAN_FACTS } from './spans.js';
import { STRUCTURE_FACTS } from './structure.js';
import { WORD_FACTS } from './words.js';

/** What Prolog can ask about the document, by `name/arity`. The library builds the rest on these. */
export const DOCUMENT_FACTS = new Map<string, Lookup>(
  Object.entries({
    ...WORD_FACTS,
    ...MENTION_FACTS,
    ...SPAN_FACTS,
    ...STRUCTURE_FACTS,
    ...GRAMMAR_FACTS,
    ...CONTEXT_FACTS,
    ...ENTITY_FACTS,
    ...REFERENCE_FACTS,
    ...MEANING_FACTS,
    ...EVENT_FACTS,
    ...READABILITY_FACTS,
  }),
);
