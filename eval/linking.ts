import { createReadStream, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { findEntities } from '../src/annotate/entities/find-entities.js';
import { predict } from '../src/annotate/model/predict.js';
import { findValues } from '../src/annotate/values/find-values.js';
import { tokenise } from '../src/annotate/words/tokenise.js';
import { importKnowledgeBase } from '../src/knowledge/base/import/import-base.js';
import { type Article, createJudge, judgeArticle, type Prediction } from './linking-score.js';

/** Links at or above it are also counted apart, to show what confidence is worth. */
const CONFIDENT = 4;

const parseLines = <Row>(text: string): Row[] =>
  text
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
const percent = (part: number, whole: number) => (100 * part) / whole;

async function annotate(folder: string, benchmark: string) {
  const path = join(folder, 'linking', `${benchmark.toLowerCase()}-v2-no-coref.benchmark.jsonl`);
  const annotated = [];
  for (const article of parseLines<Article>(readFileSync(path, 'utf8'))) {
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
    const predictions = findEntities(doc, values, { dataFolder }).flatMap(
      ({ from, to, title, wikidataId, confidence }) => {
        if (!title) return [];
        const prediction = {
          start: codePoints(doc.words[from]!.start),
          end: codePoints(doc.words[to - 1]!.end),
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
    precision,
    recall,
    f1: (2 * precision * recall) / (precision + recall),
    confident: precisionOf((prediction) => confident.has(prediction)),
    doubtful: precisionOf((prediction) => !confident.has(prediction)),
  };
}

/** Linking on News-Fair, and on Wiki-Fair, on which its weights were set. */
export async function evaluate(
  dataFolder: string,
): Promise<{ measure: string; value: number; target?: number }[]> {
  const merged = join(dataFolder, 'knowledge', 'merged-entities', 'entities.jsonl.gz');
  const rows = parseLines<{ title: string; qid?: string }>(
    gunzipSync(readFileSync(merged)).toString(),
  );
  const ids = new Map(rows.flatMap(({ title, qid }) => (qid ? [[title, qid] as const] : [])));
  const news = await annotate(dataFolder, 'News-Fair');
  const wiki = await annotate(dataFolder, 'Wiki-Fair');
  const folder = mkdtempSync(join(tmpdir(), 'hornbook-linking-'));
  try {
    const [newsDefault, wikiDefault] = [score(news, folder, ids), score(wiki, folder, ids)];
    await importKnowledgeBase([{ name: merged, open: () => createReadStream(merged) }], {
      dataFolder: folder,
    });
    const [newsImported, wikiImported] = [score(news, folder, ids), score(wiki, folder, ids)];
    return [
      { measure: 'News-Fair precision, default base', value: newsDefault.precision, target: 85 },
      { measure: 'News-Fair recall, default base', value: newsDefault.recall, target: 30 },
      {
        measure: `News-Fair precision, confidence from ${CONFIDENT}`,
        value: newsDefault.confident,
      },
      {
        measure: `News-Fair precision, confidence below ${CONFIDENT}`,
        value: newsDefault.doubtful,
      },
      { measure: 'News-Fair precision, with the import', value: newsImported.precision },
      { measure: 'News-Fair recall, with the import', value: newsImported.recall },
      { measure: 'News-Fair F1, with the import', value: newsImported.f1, target: 45 },
      { measure: 'Wiki-Fair precision, default base', value: wikiDefault.precision },
      { measure: 'Wiki-Fair recall, default base', value: wikiDefault.recall },
      { measure: 'Wiki-Fair F1, with the import', value: wikiImported.f1 },
    ];
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
