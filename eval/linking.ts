import { createReadStream, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { inEmptyFolder } from '../scripts/empty-folder.js';
import { findLinks } from '../src/annotate/entities/find-links.js';
import { predict } from '../src/annotate/model/predict.js';
import { findValues } from '../src/annotate/values/find-values.js';
import { tokenise } from '../src/annotate/words/tokenise.js';
import { importKnowledgeBase } from '../src/knowledge/base/import/import-base.js';
import { readGzipped } from './archive.js';
import { type Article, createJudge, judgeArticle, type Prediction } from './linking-score.js';
import type { Measure, Split } from './measure.js';

/** Links at or above it are also counted apart, to show what confidence is worth. */
const CONFIDENT = 4;

const parseLines = <Row>(text: string): Row[] =>
  text
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
const percent = (part: number, whole: number) => (100 * part) / whole;

const importPath = (folder: string) => join(folder, 'knowledge/merged-entities/entities.jsonl.gz');

export function readFair(folder: string, benchmark: string): Article[] {
  const path = join(folder, 'linking', `${benchmark.toLowerCase()}-v2-no-coref.benchmark.jsonl`);
  return parseLines(readFileSync(path, 'utf8'));
}

/** By Wikipedia title. */
export function readWikidataIds(folder: string): Map<string, string> {
  const rows = parseLines<{ title: string; qid?: string }>(readGzipped(importPath(folder)));
  return new Map(rows.flatMap(({ title, qid }) => (qid ? [[title, qid] as const] : [])));
}

async function annotate(folder: string, benchmark: string) {
  const annotated = [];
  for (const article of readFair(folder, benchmark)) {
    const tokenised = tokenise(article.text);
    annotated.push({
      article,
      doc: { ...tokenised, ...(await predict(tokenised)) },
      values: findValues(tokenised),
    });
  }
  return annotated;
}

function score(
  annotated: Awaited<ReturnType<typeof annotate>>,
  dataFolder: string,
  ids: Map<string, string>,
) {
  const isSame = createJudge(ids);
  const confident = new Set<Prediction>();
  const verdicts = annotated.map(({ article, doc, values }) => {
    const codePoints = (offset: number) => [...doc.text.slice(0, offset)].length;
    const predictions = findLinks({ ...doc, values }, { dataFolder }).flatMap(
      ({ from, to, title, wikidataId, confidence }) => {
        if (!title) return [];
        const prediction = {
          start: codePoints(doc.words.start(from)),
          end: codePoints(doc.words.end(to - 1)),
          title,
          wikidataId,
        };
        if (confidence >= CONFIDENT) confident.add(prediction);
        return prediction;
      },
    );
    return judgeArticle(article, predictions, isSame);
  });
  const precisionOf = (counts: (prediction: Prediction) => boolean) => {
    const right = verdicts.flatMap((each) => each.right).filter(counts).length;
    return percent(right, right + verdicts.flatMap((each) => each.wrong).filter(counts).length);
  };
  const precision = precisionOf(() => true);
  const recall = percent(
    verdicts.flatMap(({ found }) => found).length,
    verdicts.flatMap(({ wanted }) => wanted).length,
  );
  return {
    links: verdicts.flatMap(({ right, wrong }) => [...right, ...wrong]).length,
    precision,
    recall,
    f1: (2 * precision * recall) / (precision + recall),
    confident: precisionOf((prediction) => confident.has(prediction)),
    doubtful: precisionOf((prediction) => !confident.has(prediction)),
  };
}

type Figures = ReturnType<typeof score>;

/** Links on News-Fair. `dev` takes Wiki-Fair instead, on which the weights are set. */
export async function evaluate(dataFolder: string, split: Split = 'test'): Promise<Measure[]> {
  const merged = importPath(dataFolder);
  const ids = readWikidataIds(dataFolder);
  const benchmark = split === 'dev' ? 'Wiki-Fair' : 'News-Fair';
  const articles = await annotate(dataFolder, benchmark);
  const measure = (figures: Figures, name: keyof Figures, label: string, target?: number) => ({
    measure: `${benchmark} ${label}`,
    value: figures[name],
    target: split === 'dev' ? undefined : target,
  });
  return inEmptyFolder(async (folder) => {
    const plain = score(articles, folder, ids);
    await importKnowledgeBase([{ name: merged, open: () => createReadStream(merged) }], {
      dataFolder: folder,
    });
    const imported = score(articles, folder, ids);
    return [
      measure(plain, 'links', 'links made, default base'),
      measure(plain, 'precision', 'precision, default base', 86),
      measure(plain, 'recall', 'recall, default base', 33),
      measure(plain, 'confident', `precision, confidence from ${CONFIDENT}`),
      measure(plain, 'doubtful', `precision, confidence below ${CONFIDENT}`),
      measure(imported, 'precision', 'precision, with the import'),
      measure(imported, 'recall', 'recall, with the import'),
      measure(imported, 'f1', 'F1, with the import', 45),
    ];
  });
}
