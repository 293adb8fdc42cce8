import { numberTerm } from '../terms.js';
import { attribute, type Lookups, table } from './lookup.js';

export const READABILITY_FACTS: Lookups = {
  'readability/2': table((facts) =>
    Object.entries(facts.layer('readability').measures).map(([name, score]) => [
      name,
      numberTerm(score),
    ]),
  ),
  'sentence_importance/2': attribute('sentence', (at, facts) => ({
    float: facts.layer('readability').importance[at] ?? 0,
  })),
};
