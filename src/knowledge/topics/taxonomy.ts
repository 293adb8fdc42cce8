import { readdirSync, readFileSync } from 'node:fs';

const FOLDER = new URL('../../../data/topics/', import.meta.url);

/** One line of a file in data/topics. */
export interface TopicEntry {
  label: string;
  /** Ways to say the topic itself. */
  names: string[];
  /** Words that are met in texts about it. */
  cues: string[];
  /** Absent for a coarse topic. */
  parent?: TopicEntry;
  /** The parent, and any other topic that this one is part of. */
  broader: TopicEntry[];
  narrower: TopicEntry[];
}

interface Taxonomy {
  byLabel: Map<string, TopicEntry>;
  coarse: TopicEntry[];
}

let loaded: Taxonomy | undefined;

const splitList = (list?: string) => list?.split(', ') ?? [];

/** A title as it stands in a sentence. One with brackets is not what people write. */
function spoken(title: string): string[] {
  if (title.endsWith(')')) return [];
  return [/^[A-Z]+$/.test(title) ? title : title.toLowerCase()];
}

function readTaxonomy(): Taxonomy {
  const byLabel = new Map<string, TopicEntry>();
  const alsoUnder = new Map<TopicEntry, string[]>();
  const files = readdirSync(FOLDER).filter((name) => name.endsWith('.txt'));
  for (const file of files.sort()) {
    const path: TopicEntry[] = [];
    for (const line of readFileSync(new URL(file, FOLDER), 'utf8').split(/\r?\n/)) {
      if (line.trim() === '') continue;
      const [own, others] = line.trim().split(' < ') as [string, string?];
      const [naming, cues] = own.split(' | ') as [string, string?];
      const [title, names] = naming.split(' = ') as [string, string?];
      const label = title.replace(/\*$/, '');
      const depth = line.search(/[^\t]/);
      if (byLabel.has(label)) throw new Error(`data/topics/${file} repeats the topic ${label}.`);
      if (depth > path.length) throw new Error(`data/topics/${file} indents ${label} too far.`);
      const parent = path[depth - 1];
      const topic: TopicEntry = {
        label,
        names: [...splitList(names), ...(label === title ? spoken(label) : [])],
        cues: [...splitList(cues), ...(label === title ? [] : spoken(label))],
        parent,
        broader: parent ? [parent] : [],
        narrower: [],
      };
      parent?.narrower.push(topic);
      path.splice(depth, path.length, topic);
      byLabel.set(label, topic);
      if (others) alsoUnder.set(topic, splitList(others));
    }
  }
  for (const [topic, labels] of alsoUnder) {
    for (const label of labels) {
      const other = byLabel.get(label);
      if (!other) throw new Error(`data/topics puts ${topic.label} under ${label}, no topic.`);
      topic.broader.push(other);
    }
  }
  return { byLabel, coarse: [...byLabel.values()].filter(({ parent }) => !parent) };
}

export function taxonomy(): Taxonomy {
  loaded ??= readTaxonomy();
  return loaded;
}

export function coarseOf(topic: TopicEntry): TopicEntry {
  return topic.parent ? coarseOf(topic.parent) : topic;
}
