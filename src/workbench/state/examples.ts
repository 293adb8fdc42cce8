import { getRuleSet } from '../api/client.js';
import { type Example, newDocument, withExample } from '../model/workspace.js';
import tourDocuments from '../tour/documents.json' with { type: 'json' };
import tourRules from '../tour/tour.pl';
import { forgetRuns } from './runs.js';
import { updateUndoably, workspace } from './workspace.js';

/** A few samples also stand alone, since some rules judge a document as a whole. */
const SINGLE_SAMPLES = 2;

/** What a first visit shows: the packs are written to be thorough, and this to be read. */
export function tour(): Example {
  const samples = tourDocuments.map(({ name, text }) => newDocument(name, text));
  return { name: 'tour', rules: tourRules, samples };
}

export function openExample(example: Example, notice = `Opened ${example.name}.`): void {
  forgetRuns();
  updateUndoably(notice, withExample(workspace.value, example));
}

export async function openRuleSet(name: string): Promise<void> {
  const { rules, sampleTexts } = await getRuleSet(name);
  const texts = sampleTexts.map((text) => text.trim());
  const samples = texts
    .slice(0, SINGLE_SAMPLES)
    .map((text, index) => newDocument(`Sample ${index + 1}`, text));
  if (texts.length > SINGLE_SAMPLES)
    samples.unshift(newDocument('All samples', texts.join('\n\n')));
  openExample({ name, rules, samples });
}
