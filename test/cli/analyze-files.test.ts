import { expect, it } from 'vitest';
import { analyzeCommand } from '../../src/cli/analyze.js';
import { rowsOf } from '../../src/cli/report/rows.js';
import { docx, paragraph, pdf } from '../input/files.js';
import { folderWith, runCommand } from './run-command.js';

const MAIL = `From: ann@example.org\nMIME-Version: 1.0\nContent-Transfer-Encoding: base64\n\n${btoa('We see Oslo.')}`;
const FILES = {
  'r.pl': 'place(P) :- sequence(see, capture(P, _)).',
  'in/a.pdf': pdf([Buffer.from('0 0 9 9 re f'), [[72, 72, 'We see Rome.']]]),
  'in/b.docx': docx(paragraph('We see Paris.')),
  'in/c.eml': MAIL,
};
const analyze = (...args: string[]) => runCommand(analyzeCommand, [...args, '--quiet']);

it('reads a folder of files in their formats, with pages and warnings', async () => {
  const at = folderWith(FILES);
  const { code, stdout, stderr } = await analyze(at('in'), '-r', at('r.pl'), '-f', 'csv');
  expect(stdout).toMatch(/a\.pdf,place,match,Rome,.*page 2\n.*Paris.*\n.*Oslo.*\n$/);
  expect(stderr).toContain('a.pdf: There is no text to read on page 1');
  expect(code).toBe(0);
});

it('reads a mail raw if it is said to be text', async () => {
  const at = folderWith(FILES);
  const { stdout } = await analyze(
    at('in/c.eml'),
    '--input-format',
    'text',
    '-r',
    at('r.pl'),
    '-f',
    'json',
    '--language',
    'eng',
  );
  expect(JSON.parse(stdout).response).toMatchObject({ customAnnotationOutput: { matched: [] } });
});

it('gives redacted texts alone, or as a table', async () => {
  const at = folderWith(FILES);
  const redact = ['-r', at('r.pl'), '--redact', 'place'];
  expect((await analyze(at('in/b.docx'), ...redact)).stdout).toBe('We see [place].\n');
  expect((await analyze('--text', '=We see Rome.', ...redact, '-f', 'csv')).stdout).toBe(
    "id,text\ntext,'=We see [place].\n",
  );
});

it('shows a parse as a tree with both sets of labels', async () => {
  const { stdout } = await analyze('--text', 'She bought a car.', '--format', 'tree');
  expect(stdout.split('\n')).toEqual([
    'token    dep    parent           lemma  upos   part_of_speech',
    'bought   root                    buy    VERB   VBD',
    '├─ She   nsubj  nsubj of bought  she    PRON   PRP',
    '├─ car   obj    dobj of bought   car    NOUN   NN',
    '│  └─ a  det    det of car       a      DET    DT',
    '└─ .     punct                   .      PUNCT  .',
    '',
  ]);
});

it('lists a topic once, though it is a coarse topic too', () => {
  const topic = (label: string, score: number) => ({ id: 0, label, score, wikiLink: '' });
  const lists = {
    coarseTopics: [topic('Law', 1), topic('Sports', 0.5)],
    topics: [topic('Law', 0.9)],
  };
  const rows = rowsOf({ response: { language: 'eng', languageIsReliable: true, ...lists } });
  expect(rows.map(({ values }) => values.get('Topic'))).toEqual(['Sports', 'Law']);
});

it("counts dates from a column, from the flag, or from a mail's own day", async () => {
  const at = folderWith({
    'r.pl': "day(V) :- entity_type(E, 'Date'), entity_value(E, V).",
    't.csv': 'text,Sent\nIt rained yesterday.,2021-03-05 10:00\nIt rained yesterday.,',
    'm.eml': 'From: a@example.org\nDate: 9 Jun 2019 08:00 +0200\n\nIt rained yesterday.',
  });
  const days = async (...args: string[]) =>
    (await analyze(...args, '-r', at('r.pl'))).stdout.match(/(?<=V = )[\d-]+/g);
  expect(
    await days(at('t.csv'), '--date-column', 'sent', '--reference-date', '2020-01-02'),
  ).toEqual(['2021-03-04', '2020-01-01']);
  expect(await days(at('m.eml'), '--reference-date', 'document')).toEqual(['2019-06-08']);
});
