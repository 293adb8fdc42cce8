import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { inEmptyFolder } from '../scripts/empty-folder.js';
import { annotate } from '../src/annotate/layers.js';
import { tokenise } from '../src/annotate/words/tokenise.js';
import type { With, WordRange } from '../src/document/types.js';
import { type Measure, type Split, Tally } from './measure.js';

export interface Labelled {
  text: string;
  names: { start: number; end: number; label: string }[];
}

type Annotated = With<'syntax' | 'names' | 'entities'>;

const LABELS: Record<string, string> = {
  Person: 'PER',
  Organisation: 'ORG',
  Company: 'ORG',
  Place: 'LOC',
};

/** Records a word's IOB tag. A name opens at `B-`, and wherever the label changes. */
function addTag(
  { names }: Labelled,
  start: number,
  end: number,
  tag: string,
  previousTag: string,
): void {
  const label = tag.slice(2);
  if (!Object.values(LABELS).includes(label)) return;
  if (tag.startsWith('I-') && previousTag.slice(2) === label) names.at(-1)!.end = end;
  else names.push({ start, end, label });
}

const blocksOf = (path: string) =>
  readFileSync(path, 'utf8')
    .trim()
    .split(/\r?\n\r?\n/);
const comment = (block: string, key: string) =>
  new RegExp(`^# ${key} = (.*)`, 'm').exec(block)?.[1];

/** The names file has no paragraph marks, so they come from the treebank of the same text. */
export function readUner(dataFolder: string, split: Split): Labelled[] {
  const treebank = blocksOf(join(dataFolder, 'treebanks/ewt', `${split}.conllu`));
  const paragraphs = new Set(
    treebank.filter((block) => /^# newpar/m.test(block)).map((block) => comment(block, 'sent_id')),
  );
  const docs: Labelled[] = [];
  for (const block of blocksOf(join(dataFolder, 'names/uner-ewt', `${split}.iob2`))) {
    if (/^# newdoc/m.test(block)) docs.push({ text: '', names: [] });
    const doc = docs.at(-1)!;
    let [end, previous] = [doc.text.length, 'O'];
    doc.text += (paragraphs.has(comment(block, 'sent_id')) ? '\n\n' : ' ') + comment(block, 'text');
    for (const line of block.split(/\r?\n/).filter((row) => /^\d+\t/.test(row))) {
      const [, token, tag] = line.split('\t') as [string, string, string];
      const start = doc.text.indexOf(token, end);
      if (start < 0)
        throw new Error(`"${token}" is not in the text of ${comment(block, 'sent_id')}.`);
      end = start + token.length;
      addTag(doc, start, end, tag, previous);
      previous = tag;
    }
  }
  return docs;
}

/** WikiGold comes cut into words; they are joined again with ordinary spacing. */
export function readWikiGold(dataFolder: string): Labelled[] {
  const docs: Labelled[] = [{ text: '', names: [] }];
  for (const block of blocksOf(join(dataFolder, 'names/wikigold/wikigold.conll.txt'))) {
    if (block.startsWith('-DOCSTART-')) {
      docs.push({ text: '', names: [] });
      continue;
    }
    const doc = docs.at(-1)!;
    let previous = 'O';
    for (const line of block.split(/\r?\n/)) {
      const [token, tag] = line.split(' ') as [string, string];
      if (!/^(?:[,.;:!?)%]|'s|n't)$/.test(token) && !doc.text.endsWith('(')) doc.text += ' ';
      addTag(doc, doc.text.length, doc.text.length + token.length, tag, previous);
      doc.text += token;
      previous = tag;
    }
  }
  return docs;
}

/** The model's own names, and the entities that rules see once the knowledge base has had its say. */
async function score(
  name: string,
  docs: Labelled[],
  target: number,
  dataFolder: string,
): Promise<Measure[]> {
  const options = { dataFolder, dictionaries: [], classifiers: [] };
  const [byModel, asEntities] = [new Tally(), new Tally()];
  for (const { text, names } of docs) {
    const doc = (await annotate(tokenise(text), ['entities'], options)) as Annotated;
    const keys = ({ from, to }: WordRange, types: string[]): string[] => {
      const label = types.map((type) => LABELS[type]).find(Boolean);
      return label ? [`${doc.words.start(from)}-${doc.words.end(to - 1)} ${label}`] : [];
    };
    const wanted = names.map(({ start, end, label }) => `${start}-${end} ${label}`);
    byModel.add(
      wanted,
      doc.names.flatMap((found) => keys(found, [found.kind])),
    );
    // "Swedish" is linked to Sweden on purpose, and neither corpus counts it as a name.
    const entities = doc.entities.filter(
      ({ to, title }) => !title || doc.syntax[to - 1]!.upos !== 'ADJ',
    );
    asEntities.add(
      wanted,
      entities.flatMap((found) => keys(found, found.types)),
    );
  }
  return [
    { measure: `${name} names F1`, value: byModel.f1, target },
    { measure: `${name} names F1, as entities`, value: asEntities.f1 },
  ];
}

/** Exact spans and kinds of people, organisations and places. WikiGold is all test data. */
export async function evaluate(dataFolder: string, split: Split = 'test'): Promise<Measure[]> {
  return inEmptyFolder(async (folder) => {
    const uner = await score('UNER EWT', readUner(dataFolder, split), 76, folder);
    if (split === 'dev') return uner;
    return [...uner, ...(await score('WikiGold', readWikiGold(dataFolder), 75, folder))];
  });
}
