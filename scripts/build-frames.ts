// Writes data/events/frames.tsv: tsx scripts/build-frames.ts DATA_FOLDER
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'csv-parse/sync';
import { DomUtils, parseDocument } from 'htmlparser2';
import { readArchive, readGzipped } from '../eval/archive.js';
import { USUAL_ROLES } from '../src/annotate/events/lexicon.js';
import { headwordOf, partOf, slotsOf } from '../src/annotate/events/slots.js';
import { predict } from '../src/annotate/model/predict.js';
import { readSentences } from '../src/annotate/tree/tree.js';
import { tokenise } from '../src/annotate/words/tokenise.js';
import { DATA } from '../src/data/rows.js';
import { impliedWords } from '../src/knowledge/wordnet/implications.js';
import { currentSensesOf, senseWeight } from '../src/knowledge/wordnet/modern-senses.js';

/** PropBank has a few examples of every sense, however rare. The first sense is the common one. */
const FIRST_SENSE_WEIGHT = 4;
const TREEBANK_WEIGHT = 4;
const LEAST_IMPLICATION = 0.3;
const MOST_IMPLIED = 5;
const BATCH = 500;
/** A vote that the usual role starts with, so that one wrong parse changes nothing. */
const USUAL_WEIGHT = 1.5;
/** A noun that QANom has this often is an action only if enough of its uses are. */
const LEAST_USES = 4;
const LEAST_ACTION_SHARE = 0.2;

type Element = ReturnType<typeof DomUtils.getElementsByTagName>[number];
type Votes = Map<string, Map<string, number>>;

interface Example {
  tokens: string[];
  /** For each token; empty where it is in no numbered argument. */
  roles: string[];
  /** The token that is the verb or noun. */
  at: number;
  weight: number;
}

const all = (parent: Element | ReturnType<typeof parseDocument>, name: string): Element[] =>
  DomUtils.getElementsByTagName(name, parent.children);
const textOf = (element: Element): string => DomUtils.textContent(element).trim().toLowerCase();

function vote(votes: Votes, key: string, choice: string, weight: number): void {
  const tally = votes.get(key) ?? new Map<string, number>();
  votes.set(key, tally.set(choice, (tally.get(choice) ?? 0) + weight));
}

const winner = (tally = new Map<string, number>()): string | undefined =>
  [...tally].sort(([, a], [, b]) => b - a)[0]?.[0];

function aliasesOf(roleset: Element, part: string): string[] {
  return all(roleset, 'alias')
    .filter(({ attribs }) => attribs.pos === part)
    .map((alias) => textOf(alias).replaceAll('_', ' '))
    .filter((alias) => /^[a-z][a-z -]+$/.test(alias));
}

function roleNamed(type: string, roleset: Element | undefined): string {
  if (!/^ARG\d$/.test(type)) return '';
  if (type === 'ARG0') return 'agent';
  if (type === 'ARG1') return 'theme';
  const role = roleset && all(roleset, 'role').find(({ attribs }) => `ARG${attribs.n}` === type);
  return role && all(role, 'rolelink').map(textOf).includes('recipient') ? 'recipient' : 'other';
}

function exampleOf(example: Element, roleset: Element, weight: number): Example[] {
  const [text, rel] = [all(example, 'text')[0], all(example, 'rel')[0]];
  const at = Number.parseInt(rel?.attribs.relloc ?? '', 10);
  if (!text || Number.isNaN(at)) return [];
  const tokens = DomUtils.textContent(text).trim().split(/\s+/);
  const roles = tokens.map(() => '');
  for (const { attribs } of all(example, 'arg'))
    roles.fill(
      roleNamed(attribs.type ?? '', roleset),
      Number(attribs.start),
      Number(attribs.end) + 1,
    );
  return at < tokens.length ? [{ tokens, roles, at, weight }] : [];
}

/** The development part of up-ewt, which shows how common each sense is. It marks head words only. */
function treebankExamples(folder: string): Example[] {
  const blocks = readGzipped(join(folder, 'up-ewt/en_ewt-up-dev.conllu.gz')).trim().split('\n\n');
  return blocks.flatMap((block) => {
    const rows = (block.match(/^\d+\t.*/gm) ?? []).map((line) => line.split('\t'));
    const tokens = rows.map((row) => row[1]!);
    const predicates = [...rows.keys()].filter((at) => /\.\w+$/.test(rows[at]![10] ?? ''));
    return predicates.map((at, column) => {
      const roles = rows.map((row) =>
        roleNamed(row[11 + column]!, rolesetsById.get(rows[at]![10]!)),
      );
      return { tokens, roles, at, weight: TREEBANK_WEIGHT };
    });
  });
}

/** Parses examples as one document, and counts which role stands in each slot. */
async function countRoles(examples: Example[]): Promise<void> {
  const { text, words } = tokenise(examples.map(({ tokens }) => tokens.join(' ')).join('\n\n'));
  // An example's own tokens are cut at spaces, and ours can be smaller.
  const places: { example: Example; index: number }[] = [];
  for (const example of examples) {
    for (const [index, token] of example.tokens.entries())
      places.push(...Array.from({ length: token.length + 1 }, () => ({ example, index })));
    places.push(places.at(-1)!);
  }
  const placeOf = (position: number) => places[words.start(position)]!;
  const starts = words
    .map((at) => at)
    .filter((at) => at === 0 || placeOf(at).example !== placeOf(at - 1).example);
  const sentences = starts.map((from, at) => ({ from, to: starts[at + 1] ?? words.length }));
  const doc = { text, words, sentences };
  for (const node of readSentences({ ...doc, ...(await predict(doc)) }, (nodes) => nodes)) {
    const [{ example, index }, part] = [placeOf(node.position), partOf(node)];
    const votes = index === example.at && roleVotes.get(`${headwordOf(node)}\t${part}`);
    if (!part || !votes) continue;
    for (const { name, node: filler } of slotsOf(node, part)) {
      const role = example.roles[placeOf(filler.position).index]!;
      // A subject or object with no numbered role is a wrong parse, or a sense such as the auxiliary's.
      if (role || !(name in USUAL_ROLES)) vote(votes, name, role || 'other', example.weight);
    }
  }
}

/** What WordNet says that a verb implies, over its senses by how common each is. */
function impliedBy(verb: string): string[] {
  const senses = currentSensesOf(verb.replaceAll(' ', '_'), 'v');
  const total = senses.reduce((sum, sense) => sum + senseWeight(sense), 0);
  const scores = new Map<string, number>();
  for (const sense of senses) {
    for (const [word, strength] of impliedWords(sense.synset))
      scores.set(word, (scores.get(word) ?? 0) + (strength * senseWeight(sense)) / total);
  }
  return [...scores]
    .filter(([word, score]) => score >= LEAST_IMPLICATION && word !== verb && verbs.has(word))
    .sort(([, a], [, b]) => b - a)
    .slice(0, MOST_IMPLIED)
    .map(([word]) => word);
}

/** Nouns such as "share" and "market", which seldom name an action. */
function thingNouns(folder: string): Set<string> {
  const rows: Record<string, string>[] = parse(
    readGzipped(join(folder, 'qanom/annot.train.csv.gz')),
    { columns: true },
  );
  const uses: Votes = new Map();
  for (const row of new Map(
    rows.map((each) => [`${each.qasrl_id} ${each.target_idx}`, each]),
  ).values())
    vote(uses, row.noun!.toLowerCase().replace(/(?<!s)s$/, ''), row.is_verbal!, 1);
  const isThing = (tally: Map<string, number>): boolean => {
    const [yes, no] = [tally.get('True') ?? 0, tally.get('False') ?? 0];
    return yes + no >= LEAST_USES && yes < LEAST_ACTION_SHARE * (yes + no);
  };
  return new Set([...uses].filter(([, tally]) => isThing(tally)).map(([noun]) => noun));
}

function withUsual(slot: string, tally: Map<string, number>): Map<string, number> {
  const usual = USUAL_ROLES[slot] ?? 'other';
  return new Map(tally).set(usual, (tally.get(usual) ?? 0) + USUAL_WEIGHT);
}

function rowOf(key: string): string {
  const [word, part] = key.split('\t') as [string, string];
  const roles = [...roleVotes.get(key)!]
    .map(([slot, tally]) => [slot, winner(withUsual(slot, tally))!] as const)
    .filter(([slot, role]) => role !== (USUAL_ROLES[slot] ?? 'other'))
    .map(([slot, role]) => `${slot}:${role}`);
  const means = part === 'v' ? impliedBy(word) : [winner(verbVotes.get(word)) ?? word];
  return [key, roles.sort().join('|'), means.filter((verb) => verb !== word).join('|')]
    .join('\t')
    .trimEnd();
}

const folder = join(process.argv[2] ?? '.', 'events');
const rolesets = [...readArchive(join(folder, 'propbank-frames/frames.tar.gz'))]
  .filter(([name]) => name.endsWith('.xml'))
  .flatMap(([, xml]) => all(parseDocument(xml, { xmlMode: true }), 'roleset'));
const verbs = new Set(rolesets.flatMap((roleset) => aliasesOf(roleset, 'v')));
const roleVotes = new Map<string, Votes>();
const verbVotes: Votes = new Map();
const rolesetsById = new Map(rolesets.map((roleset) => [roleset.attribs.id!, roleset]));
const examples = treebankExamples(folder);

for (const roleset of rolesets) {
  const weight = roleset.attribs.id!.endsWith('.01') ? FIRST_SENSE_WEIGHT : 1;
  const [ownVerbs, nouns] = [aliasesOf(roleset, 'v'), aliasesOf(roleset, 'n')];
  for (const key of [...ownVerbs.map((verb) => `${verb}\tv`), ...nouns.map((noun) => `${noun}\tn`)])
    if (!roleVotes.has(key)) roleVotes.set(key, new Map());
  for (const noun of nouns) if (ownVerbs[0]) vote(verbVotes, noun, ownVerbs[0], weight);
  for (const example of all(roleset, 'example'))
    examples.push(...exampleOf(example, roleset, weight));
}
for (let at = 0; at < examples.length; at += BATCH)
  await countRoles(examples.slice(at, at + BATCH));
for (const noun of thingNouns(folder)) roleVotes.delete(`${noun}\tn`);

const HEADER = `# Made by scripts/build-frames.ts from PropBank, up-ewt, QANom and WordNet: see README.md. CC BY-SA 4.0.
# Word; v or n; the roles of its slots, where they are not the usual; a noun's verb, or what a verb implies.`;
const rows = [...roleVotes.keys()].sort().map(rowOf);
writeFileSync(new URL('events/frames.tsv', DATA), `${[HEADER, ...rows].join('\n')}\n`);
