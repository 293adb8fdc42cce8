/** What a knowledge base holds about one thing. */
export interface EntityRecord {
  /** Its English Wikipedia title, or a user's own name for it. Unique in a base. */
  title: string;
  /** Without their ancestors. */
  classes: string[];
  /** From 1 (obscure) to 9 (known to everyone). */
  prominence: number;
  /** The titles of what it has to do with: its field, its country, its team. */
  context: string[];
  description?: string;
  wikidataId?: string;
  freebaseId?: string;
  /** Besides those of its classes. */
  freebaseTypes?: string[];
}

export interface NamedRecord extends EntityRecord {
  /** Other names. One that starts with `~` is a demonym. */
  aliases: string[];
}

export const MAX_PROMINENCE = 9;

/** How a name relates to its entity. The order is stored, so add to the end. */
export const FORMS = ['title', 'short', 'alias', 'partial', 'demonym', 'common'] as const;
export type Form = (typeof FORMS)[number];

/**
 * How a spelling dictionary lists a name: as an ordinary word ("Apple"), as a name that many may
 * bear ("Lincoln"), or not at all ("Globex"). The order is stored.
 */
export const FAMILIARITIES = ['ordinary', 'name', 'unlisted'] as const;
export type Familiarity = (typeof FAMILIARITIES)[number];

/** An entity that a name may stand for. */
export interface Candidate {
  record: EntityRecord;
  /** The name as the base writes it. */
  name: string;
  form: Form;
  familiarity: Familiarity;
}
