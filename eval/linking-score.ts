import { nameKey, withoutBrackets, withoutLegalForm } from '../src/knowledge/base/names.js';

/** A mention in News-Fair or Wiki-Fair. Its children are another right way to annotate it. */
export interface Label {
  id: number;
  span: [number, number];
  entity_id: string;
  name: string;
  parent?: number;
  children?: number[];
  optional?: boolean;
}

export interface Article {
  text: string;
  evaluation_span: [number, number];
  labels: Label[];
}

/** Offsets count code points, as the labels' do. */
export interface Prediction {
  start: number;
  end: number;
  title: string;
  wikidataId?: string;
}

export interface Verdicts {
  right: Prediction[];
  wrong: Prediction[];
  /** The labels that were to be found, and of those the ones that were. */
  wanted: Label[];
  found: Label[];
}

const isLinked = (label: Label) => /^Q\d+$/.test(label.entity_id);

/** Whether a title, with or without what sets it apart, is the label's name in Wikidata. */
function isNamed(title: string, { name }: Label): boolean {
  const bare = withoutBrackets(title);
  return [bare, bare.split(', ')[0]!, withoutLegalForm(bare)].some(
    (form) => nameKey(form) === nameKey(name),
  );
}

/** Tells whether a link is a label's entity, given the Wikidata ids of some Wikipedia titles. */
export function createJudge(ids: Map<string, string>) {
  const titles = new Map([...ids].map(([title, id]) => [id, title]));
  return ({ title, wikidataId }: Prediction, label: Label): boolean => {
    const id = wikidataId ?? ids.get(title);
    if (id) return id === label.entity_id;
    const labelled = titles.get(label.entity_id);
    if (labelled && nameKey(labelled) === nameKey(title)) return true;
    // The label's entity has another title that fits its name, so this one is a namesake.
    if (labelled && isNamed(labelled, label)) return false;
    return isNamed(title, label);
  };
}

/** Scores an article's links: the span must be exact and the entity right. */
export function judgeArticle(
  { labels, evaluation_span: [from, to] }: Article,
  predictions: Prediction[],
  isSame: ReturnType<typeof createJudge>,
): Verdicts {
  const verdicts: Verdicts = { right: [], wrong: [], wanted: [], found: [] };
  const hit = new Set<Label>();
  for (const prediction of predictions) {
    if (prediction.start < from || prediction.end > to) continue;
    const here = labels.filter(
      ({ span }) => span[0] === prediction.start && span[1] === prediction.end,
    );
    const matches = here.filter((label) => isLinked(label) && isSame(prediction, label));
    for (const label of matches) hit.add(label);
    (matches.length > 0 ? verdicts.right : verdicts.wrong).push(prediction);
  }
  const byId = new Map(labels.map((label) => [label.id, label]));
  const childrenOf = (label: Label) => (label.children ?? []).map((id) => byId.get(id)!);
  const isWanted = (label: Label): boolean => !label.optional && isLinked(label);
  const isFound = (label: Label): boolean => {
    const needed = childrenOf(label).filter((child) => isWanted(child) || isFound(child));
    return hit.has(label) || (needed.length > 0 && needed.every(isFound));
  };
  verdicts.wanted = labels.filter((label) => label.parent === undefined && isWanted(label));
  verdicts.found = verdicts.wanted.filter(isFound);
  return verdicts;
}
