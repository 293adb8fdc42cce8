import { splitTerms } from '../embeddings/terms.js';
import { type TopicEntry, taxonomy } from './taxonomy.js';

/** A phrase that points to a topic. */
export interface Cue {
  topic: TopicEntry;
  /** Whether it says the topic itself, as "soccer" does and "goalkeeper" does not. */
  isName: boolean;
  /** How a cue of one word must start: "Jets" and "WHO" mean little in lower case. */
  capitals: string;
}

/** A step in a tree of phrases, term by term. */
export interface CueStep {
  cues: Cue[];
  next?: Map<string, CueStep>;
}

let root: CueStep | undefined;

/** The terms of a cue or a word, less the possessive. */
export function cueTerms(text: string): string[] {
  const terms = splitTerms(text);
  return terms.includes('s') ? terms.filter((term) => term !== 's') : terms;
}

function addCue(start: CueStep, phrase: string, topic: TopicEntry, isName: boolean): void {
  const terms = cueTerms(phrase);
  // "C++" is cut to "c".
  if (terms.length === 1 && terms[0]!.length === 1) return;
  let step = start;
  for (const term of terms) {
    step.next ??= new Map();
    const next = step.next.get(term) ?? { cues: [] };
    step.next.set(term, next);
    step = next;
  }
  const capitals = terms.length === 1 ? /^[A-Z]{0,2}/.exec(phrase)![0] : '';
  if (!step.cues.some((cue) => cue.topic === topic)) step.cues.push({ topic, isName, capitals });
}

export function cueIndex(): CueStep {
  if (root) return root;
  root = { cues: [] };
  for (const topic of taxonomy().byLabel.values()) {
    for (const name of topic.names) addCue(root, name, topic, true);
    for (const cue of topic.cues) addCue(root, cue, topic, false);
  }
  return root;
}
