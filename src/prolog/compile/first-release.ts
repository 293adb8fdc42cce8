// The names that Hornbook's first release had. Programs were written against these, so they keep
// the meaning that they had then. Any other name is newer and gives way to an author's. The lists
// never grow.
import { STANDARD_PREDICATES } from '../predicates/standard.js';
import { formOf } from '../predicates/table.js';
import { indicator } from '../terms.js';

const keys = (list: string): Set<string> => new Set(list.trim().split(/\s+/));

const LIBRARY = keys(`
  ancestor/2 before/2 category/4 coarse_topic/1 coarse_topic/2 coarse_topic_score/1
  coarse_topic_score/2 coarse_topic_wikilink/1 coarse_topic_wikilink/2 count/2 dep/3
  entailment/1 entailment/2 entailment/3 entailment_context_score/1 entailment_context_score/2
  entailment_overlap/2 entailment_overlap/3 entailment_prior_score/1 entailment_prior_score/2
  entailment_score/1 entailment_score/2 entity/1 entity/2 entity_confidence/1
  entity_confidence/2 entity_data/2 entity_data/3 entity_dictionary/2 entity_dictionary/3
  entity_english_id/1 entity_english_id/2 entity_freebase_id/1 entity_freebase_id/2
  entity_freebase_type/1 entity_freebase_type/2 entity_id/1 entity_id/2 entity_matched_text/1
  entity_matched_text/2 entity_relevance/1 entity_relevance/2 entity_tokens/1 entity_tokens/2
  entity_tokens_overlap/1 entity_tokens_overlap/2 entity_type/1 entity_type/2 entity_unit/1
  entity_unit/2 entity_value/1 entity_value/2 entity_wikidata_id/1 entity_wikidata_id/2
  entity_wikilink/1 entity_wikilink/2 fuzzy/1 fuzzy/2 head/2 hypothetical/1 inside/2 is_a/1
  is_a/2 language/1 lemma/1 lemma/2 lemma_overlap/1 lemma_overlap/2 longest/2 lower/1 lower/2
  mention/1 mention/2 meta/2 near/3 negated/1 negated/2 next_to/2 not/1 noun_phrase/1
  noun_phrase/2 noun_phrase_overlap/1 noun_phrase_overlap/2 overlaps/2 parent/1 parent/2
  parent/3 parent_overlap/1 parent_overlap/2 parent_overlap/3 part_of_speech/1 part_of_speech/2
  part_of_speech_overlap/1 part_of_speech_overlap/2 position/1 position/2 position_overlap/1
  position_overlap/2 property/2 property/3 property_overlap/2 property_overlap/3 regex/1 regex/2
  relation/1 relation/2 relation/3 relation/4 relation/5 relation/6 relation_overlap/1
  relation_overlap/2 relation_overlap/3 relation_overlap/4 relation_overlap/5 relation_param/2
  relation_param/3 relation_param_overlap/2 relation_param_overlap/3 same_sentence/2 sense/1
  sense/2 sentence/1 sentence/2 sentence_overlap/1 sentence_overlap/2 sentence_position/1
  sentence_position/2 sentiment/2 shape/1 shape/2 similar/3 span/3 stem/1 stem/2 stem_overlap/1
  stem_overlap/2 subtree/2 svo/3 text/2 text_matches/1 text_matches/2 token/1 token/2
  token_overlap/1 token_overlap/2 topic/1 topic/2 topic_score/1 topic_score/2 topic_wikilink/1
  topic_wikilink/2 upos/1 upos/2 words/2`);

const VARIADIC = keys('sequence and or');

/** An author's clauses for these join the pack's. */
export const FIRST_PACK_PREDICATES = keys(`
  acquiring/3 acquisition/2 appointed/3 appointing_company/3 appointment/3 business/1
  company_place/3 contract_amount/4 contract_amount_kind/2 contract_date/3 contract_date_kind/2
  contract_party/2 contract_period/2 contract_period_kind/2 contract_preamble/1 deal_party/2
  deal_phrase/3 dose/3 earlier_appointee/2 finding/2 finding_status/2 football/0
  football_by_words/0 football_player/1 known_business/1 mcdonalds_meal/1 olympic_football/0
  party_in/2 president/1 ticket_aside/1 ticket_clue/2 ticket_queue/1 ticket_rank/1
  urgent_ticket/0 written_dose/3`);

export const FIRST_PACK_PATTERNS = keys(`
  ailment/0 amount_cue/1 appointee/1 appoints/0 as_job/0 date_cue/1 deal_name/0 defined_term/1
  department/0 dose_amount/0 dose_frequency/1 dose_link/0 dose_number/0 dose_route/0 drug/0
  drug_salt/0 drug_stopped/0 drug_word/0 family_cue/0 how_often/0 job/0 job_title/0 meal_name/0
  meal_word/0 next_party/0 parties_end/0 parties_start/0 party/1 party_name/0 party_number/0
  party_role/0 party_word/0 period_cue/1 qualifier/0 queue/1 takes_job/0 the_former/0 the_job/0
  the_role/0`);

/** Whether the library has the predicate, and since when. */
export function libraryAge(name: string, arity: number): 'first' | 'newer' | undefined {
  const key = indicator(name, arity);
  if (STANDARD_PREDICATES.has(key)) return 'first';
  if (!formOf(name, arity)) return undefined;
  return LIBRARY.has(key) || VARIADIC.has(name) ? 'first' : 'newer';
}
