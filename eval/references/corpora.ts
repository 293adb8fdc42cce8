// Reads the sets that label chains of mentions. All places are offsets into a passage's text.
import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { inEmptyFolder } from '../../scripts/empty-folder.js';
import { readTreebank } from '../conllu.js';

export type Span = [start: number, end: number];

export interface ChainedPassage {
  id: string;
  text: string;
  chains: Span[][];
}

/** A pronoun, and whether it stands for each of two names. */
export interface GapPassage {
  text: string;
  pronoun: Span;
  names: { span: Span; isRight: boolean }[];
}

/** The files of a `.tar.gz`, by their names without folders. */
export function readArchive(path: string): Promise<Map<string, string>> {
  return inEmptyFolder(async (folder) => {
    execFileSync('tar', ['-xzf', path, '-C', folder]);
    const files = readdirSync(folder, { recursive: true, withFileTypes: true })
      .filter((entry) => entry.isFile())
      .map(({ parentPath, name }) => join(parentPath, name));
    return new Map(files.sort().map((file) => [basename(file), readFileSync(file, 'utf8')]));
  });
}

/** The chains in a CoNLL column of brackets, given where each row's word stands. */
export function readBrackets(cells: string[], spanAt: (row: number) => Span): Map<string, Span[]> {
  const chains = new Map<string, Span[]>();
  const open = new Map<string, number[]>();
  for (const [row, cell] of cells.entries()) {
    for (const [, opens, id, closes] of cell.matchAll(/(\(?)(\d+)(\)?)/g)) {
      if (opens) open.set(id!, [...(open.get(id!) ?? []), row]);
      const first = closes ? open.get(id!)?.pop() : undefined;
      if (first === undefined) continue;
      chains.set(id!, [...(chains.get(id!) ?? []), [spanAt(first)[0], spanAt(row)[1]]]);
    }
  }
  return chains;
}

const rowsOf = (conll: string): string[][] =>
  conll
    .split('\n')
    .filter((line) => line.includes('\t') && !line.startsWith('#'))
    .map((line) => line.split('\t'));

/** OntoGUM's chains, on the running text of the GUM treebank. */
export async function readOntoGum(data: string, split: string): Promise<ChainedPassage[]> {
  const treebank = join(data, 'treebanks/gum', `${split}.conllu`);
  const ids = [...readFileSync(treebank, 'utf8').matchAll(/^# newdoc id = (\S+)/gm)];
  const files = await readArchive(join(data, 'coreference/ontogum', `${split}.tar.gz`));
  return readTreebank(treebank).map(({ text, words }, index) => {
    const id = ids[index]![1]!;
    const cells = rowsOf(files.get(`${id}.conll`)!).map((row) => row.at(-1)!);
    if (cells.length !== words.length) throw new Error(`${id} has other words in OntoGUM.`);
    return {
      id,
      text,
      chains: [...readBrackets(cells, (at) => [words.start(at), words.end(at)]).values()],
    };
  });
}

/** LitBank's chains, on its tokens joined by spaces. */
export async function readLitBank(data: string): Promise<ChainedPassage[]> {
  const files = await readArchive(join(data, 'coreference/litbank/conll.tar.gz'));
  return [...files].map(([id, conll]) => {
    const rows = rowsOf(conll);
    let text = '';
    const spans = rows.map(([, , , token]): Span => {
      if (!/^(?:[,.;:!?]|['’]\w{1,2}|n['’]t)$/.test(token!)) text += ' ';
      text += token;
      return [text.length - token!.length, text.length];
    });
    const cells = rows.map((row) => row.at(-1)!);
    return { id, text, chains: [...readBrackets(cells, (at) => spans[at]!).values()] };
  });
}

interface TneArticle {
  id: string;
  text: { raw_text: string; subtitles: TnePlace[]; paragraphs: TnePlace[] };
  nps: TnePlace[];
  coref: { members: number[] }[];
}

interface TnePlace {
  id: number;
  start_index: number;
  end_index: number;
}

/** TNE's training articles. Chains of one mention are there too. */
export function readTne(data: string): ChainedPassage[] {
  const lines = gunzipSync(readFileSync(join(data, 'coreference/tne/train-extracted.jsonl.gz')));
  return String(lines)
    .trim()
    .split('\n')
    .map((line) => {
      const { id, text, nps, coref }: TneArticle = JSON.parse(line);
      const characters = text.raw_text.split('');
      for (const { start_index: start } of [...text.subtitles, ...text.paragraphs])
        if (characters[start - 1] === ' ') characters[start - 1] = '\u2029';
      const spans = new Map(
        nps.map((np): [number, Span] => [np.id, [np.start_index, np.end_index]]),
      );
      const chains = coref.map(({ members }) => members.map((member) => spans.get(member)!));
      return { id, text: characters.join(''), chains };
    });
}

/** So many passages at the end of GAP's development file are kept from training, for tuning. */
export const GAP_HELD_OUT = 500;

export function readGap(data: string, split: 'development' | 'validation'): GapPassage[] {
  const path = join(data, 'coreference/gap', `gap-${split}.tsv`);
  const table =
    split === 'development' ? gunzipSync(readFileSync(`${path}.gz`)) : readFileSync(path);
  const spanOf = (text = '', start = ''): Span => [Number(start), Number(start) + text.length];
  return rowsOf(String(table))
    .slice(1)
    .map((row) => ({
      text: row[1]!,
      pronoun: spanOf(row[2], row[3]),
      names: [4, 7].map((at) => ({
        span: spanOf(row[at], row[at + 1]),
        isRight: row[at + 2] === 'TRUE',
      })),
    }));
}
