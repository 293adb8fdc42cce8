import { getRuleSet } from '../api/stored.js';
import { type Example, withExample } from '../model/acts.js';
import { optionsOf } from '../model/rule-sets.js';
import { newDocument } from '../model/workspace.js';
import tourDocuments from '../tour/documents.json' with { type: 'json' };
import tourRules from '../tour/tour.pl';
import { endEdit, forgetRuns, noteEdit } from './runs.js';
import { act, workspace } from './workspace.js';

/** A few samples also stand alone, since some rules judge a document as a whole. */
const SINGLE_SAMPLES = 2;

/** What a first visit shows: the packs are written to be thorough, and this to be read. */
export function tour(): Example {
  const samples = tourDocuments.map(({ name, text }) => newDocument(name, text));
  return { name: 'tour', rules: tourRules, samples };
}

export function openExample(example: Example, notice = `Opened ${example.name}.`): void {
  endEdit();
  // Another version of the same set is an edit, so that its gains and losses show.
  if (example.storedVersion && example.name === workspace.value.name) noteEdit();
  else forgetRuns();
  act(notice, withExample(workspace.value, example));
}

export async function openRuleSet(name: string, version?: number): Promise<void> {
  const ruleSet = await getRuleSet(name, version);
  const { rules, sampleTexts, origin } = ruleSet;
  const texts = sampleTexts.map((text) => text.trim());
  const samples = texts
    .slice(0, SINGLE_SAMPLES)
    .map((text, index) => newDocument(`Sample ${index + 1}`, text));
  if (texts.length > SINGLE_SAMPLES)
    samples.unshift(newDocument('All samples', texts.join('\n\n')));
  const options = origin === 'stored' ? optionsOf(ruleSet) : undefined;
  const example = { name, rules, samples, options, storedVersion: ruleSet.version };
  openExample(example, version ? `Opened version ${version} of ${name}.` : undefined);
}
