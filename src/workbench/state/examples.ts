import { getRuleSet, listRuleSets } from '../api/client.js';
import { newDocument, type Workspace, withExample } from '../model/workspace.js';
import { forgetRuns } from './runs.js';
import { updateUndoably, workspace } from './workspace.js';

const FIRST_EXAMPLE = 'acquisitions';

/** A few samples also stand alone, since some rules judge a document as a whole. */
const SINGLE_SAMPLES = 2;

async function loadExample(name: string): Promise<Workspace> {
  const { rules, sampleTexts } = await getRuleSet(name);
  const texts = sampleTexts.map((text) => text.trim());
  const samples = texts
    .slice(0, SINGLE_SAMPLES)
    .map((text, index) => newDocument(`Sample ${index + 1}`, text));
  if (texts.length > SINGLE_SAMPLES) samples.unshift(newDocument('All samples', texts.join('\n')));
  forgetRuns();
  return withExample(workspace.value, { name, rules, samples });
}

export async function openExample(name: string): Promise<void> {
  updateUndoably(`Opened ${name}.`, await loadExample(name));
}

export async function openFirstExample(): Promise<void> {
  const untouched = workspace.value;
  const packs = (await listRuleSets()).filter(({ origin }) => origin === 'bundled');
  const pack = packs.find(({ name }) => name === FIRST_EXAMPLE) ?? packs[0];
  if (!pack) return;
  const example = await loadExample(pack.name);
  if (workspace.value === untouched) workspace.value = example;
}
