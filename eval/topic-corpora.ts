import { readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { readArchive } from './archive.js';
import type { Split } from './measure.js';

/** A text, and what it is and is not about. Each subject is the topics that count as it. */
export interface TopicText {
  text: string;
  wanted: string[][];
  refused: string[][];
}

/** An article of CASIE is about what it marks this often, and not about what it never marks. */
const LEAST_MARKS = 3;

export const readOwnTable = (name: string | URL): string[][] =>
  readFileSync(new URL(name, import.meta.url), 'utf8')
    .split(/\r?\n/)
    .filter((line) => line !== '' && !line.startsWith('#'))
    .map((line) => line.split('\t'));

const SUBJECTS = readOwnTable('narrow-topics.tsv').map(([label, topics]) => ({
  label: label!,
  topics: topics!.split('|'),
  isCasie: /^[A-Z]/.test(label!),
}));

/** The model-written texts, with their right coarse topics. */
export function readOwnTexts(): (TopicText & { coarse: string[] })[] {
  return readOwnTable('topic-texts.tsv').map((row) => {
    const [coarse, wanted, refused] = row.map((cell) => cell.split('|').filter(Boolean));
    const each = (labels: string[]) => labels.map((label) => [label]);
    return { text: row[3]!, coarse: coarse!, wanted: each(wanted!), refused: each(refused!) };
  });
}

/** Of the ModApte split, every eighth training story or every fifth test story. */
export function readReuters(dataFolder: string, split: Split): TopicText[] {
  const [part, step] = split === 'dev' ? ['TRAIN', 8] : ['TEST', 5];
  const files = readArchive(join(dataFolder, 'events/reuters21578/sgm.tar.gz'));
  const story = new RegExp(
    `TOPICS="YES" LEWISSPLIT="${part}".*?NEWID="(\\d+)">(.*?)</REUTERS>`,
    'gs',
  );
  const subjects = SUBJECTS.filter(({ isCasie }) => !isCasie);
  return [...[...files.values()].join('').matchAll(story)].flatMap(([, id, sgml]) => {
    const [, labels, title, body] =
      /<TOPICS>(.*?)<\/TOPICS>.*<TITLE>(.*?)<\/TITLE>.*<BODY>(.*?)<\/BODY>/s.exec(sgml!) ?? [];
    if (!labels || Number(id) % step !== 0) return [];
    const text = `${title}\n\n${body!.replace(/&#\d+;/g, '').replace(/\s+/g, ' ')}`;
    const that = (holds: boolean) =>
      subjects
        .filter(({ label }) => labels.includes(`>${label}<`) === holds)
        .map(({ topics }) => topics);
    return {
      text: text.replaceAll('&lt;', '<').replaceAll('&amp;', '&'),
      wanted: that(true),
      refused: that(false),
    };
  });
}

interface CasieArticle {
  content: string;
  cyberevent?: { hopper: { events: { subtype: string; argument?: { type: string }[] }[] }[] };
}

/** The articles whose numbers end in 0 or 1, or for the test in 2. */
export function readCasie(dataFolder: string, split: Split): TopicText[] {
  const files = readArchive(join(dataFolder, 'relations/casie/annotation.tar.gz'));
  const subjects = SUBJECTS.filter(({ isCasie }) => isCasie);
  return [...files].flatMap(([path, json]) => {
    if (!(split === 'dev' ? /[01]\.json$/ : /2\.json$/).test(basename(path))) return [];
    const { content, cyberevent }: CasieArticle = JSON.parse(json);
    const events = cyberevent?.hopper.flatMap((hopper) => hopper.events) ?? [];
    const marks = events.flatMap(({ subtype, argument = [] }) => [
      subtype,
      ...argument.map(({ type }) => type).filter((type) => type === 'Malware'),
    ]);
    const marked = (holds: (count: number) => boolean) =>
      subjects
        .filter(({ label }) => holds(marks.filter((mark) => mark.endsWith(label)).length))
        .map(({ topics }) => topics);
    return {
      text: content,
      wanted: marked((count) => count >= LEAST_MARKS),
      refused: marked((count) => count === 0),
    };
  });
}
