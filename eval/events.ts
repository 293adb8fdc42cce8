// Roles on up-ewt, and status on UDS "It Happened".
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { inEmptyFolder } from '../scripts/empty-folder.js';
import { annotate, startDocument } from '../src/annotate/layers.js';
import type { With } from '../src/document/types.js';
import { readGzipped } from './archive.js';
import { type Measure, type Split, Tally } from './measure.js';

const ROLES: Record<string, string> = { ARG0: 'agent', ARG1: 'theme' };

export async function readEvents(
  text: string,
  dataFolder: string,
): Promise<With<'events' | 'syntax'>> {
  const options = { dataFolder, dictionaries: [], classifiers: [] };
  return (await annotate(startDocument({ text }), ['events'], options)) as With<
    'events' | 'syntax'
  >;
}

/** Where each of a sentence's tokens starts in its text. */
function startsOf(tokens: string[], text: string): number[] {
  let end = 0;
  return tokens.map((token) => {
    const start = text.indexOf(token, end);
    if (start >= 0) end = start + token.length;
    return start;
  });
}

/** The set's predicates are given. An argument is right if its head word is. */
async function scoreRoles(path: string, folder: string): Promise<Measure[]> {
  const tallies = {
    'verbs and nouns': new Tally(),
    verbs: new Tally(),
    'verbs but "be"': new Tally(),
    nouns: new Tally(),
  };
  for (const block of readGzipped(path).trim().split('\n\n')) {
    const text = /^# text = (.*)/m.exec(block)![1]!;
    const rows = block
      .split('\n')
      .filter((line) => /^\d+\t/.test(line))
      .map((line) => line.split('\t'));
    const starts = startsOf(
      rows.map((row) => row[1]!),
      text,
    );
    const predicates = [...rows.entries()].filter(([, row]) => /\.\w+$/.test(row[10] ?? ''));
    if (predicates.length === 0) continue;
    const { words, events } = await readEvents(text, folder);
    for (const [column, [at, [, , lemma, upos]]] of predicates.entries()) {
      if (!/^(?:VERB|AUX|NOUN)$/.test(upos!)) continue;
      const gold = rows.flatMap((row, index) =>
        ROLES[row[11 + column]!] ? `${ROLES[row[11 + column]!]} ${starts[index]}` : [],
      );
      const event = events.find(({ position }) => words.start(position) === starts[at]);
      const found = (event?.roles ?? [])
        .filter(({ role }) => Object.values(ROLES).includes(role))
        .map(({ role, head }) => `${role} ${words.start(head)}`);
      tallies['verbs and nouns'].add(gold, found);
      tallies[upos === 'NOUN' ? 'nouns' : 'verbs'].add(gold, found);
      if (upos !== 'NOUN' && lemma !== 'be') tallies['verbs but "be"'].add(gold, found);
    }
  }
  return Object.entries(tallies).map(([name, { f1 }], at) => ({
    measure: `agent and theme, ${name}: F1`,
    value: f1,
    target: at === 0 ? 80 : undefined,
  }));
}

/** A label above 0 is a yes. A word that is no event here, such as an adjective, is left out. */
async function scoreStatus(path: string, folder: string): Promise<Measure[]> {
  const answers: { gold: boolean; found: boolean }[] = [];
  let labelled = 0;
  for (const line of readFileSync(path, 'utf8').trim().split('\n')) {
    const { text, targets } = JSON.parse(line) as {
      text: string;
      targets: { span1: number[]; label: number }[];
    };
    const starts = startsOf(text.split(' '), text);
    const { words, events } = await readEvents(text, folder);
    for (const { span1, label } of targets) {
      labelled++;
      const event = events.find(({ position }) => words.start(position) === starts[span1[0]!]);
      if (event) answers.push({ gold: label > 0, found: event.status === 'happened' });
    }
  }
  const share = (holds: (answer: (typeof answers)[number]) => boolean): number =>
    (100 * answers.filter(holds).length) / answers.length;
  return [
    {
      measure: 'happened: labelled words that are events, %',
      value: (100 * answers.length) / labelled,
    },
    { measure: 'happened or not: right, %', value: share(({ gold, found }) => gold === found) },
    { measure: 'happened or not: right by always saying yes, %', value: share(({ gold }) => gold) },
  ];
}

export const evaluate = (dataFolder: string, split: Split): Promise<Measure[]> =>
  inEmptyFolder(async (folder) => [
    ...(await scoreRoles(join(dataFolder, `events/up-ewt/en_ewt-up-${split}.conllu.gz`), folder)),
    ...(await scoreStatus(join(dataFolder, `events/uds-it-happened/${split}.jsonl`), folder)),
  ]);
