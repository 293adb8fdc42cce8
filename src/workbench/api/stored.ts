import { get, write } from './client.js';

// What the server stores: rule sets and dictionaries.

export interface RuleSetEntry {
  name: string;
  origin: 'bundled' | 'folder' | 'stored';
  version?: number;
}

/** What one version holds. */
export interface RuleSetContent {
  rules: string;
  checkWith: string[];
  extractors: string[];
  dictionaries: string[];
  classifiers: string[];
}

export interface RuleSet extends RuleSetEntry, RuleSetContent {
  sampleTexts: string[];
}

export interface Dictionary {
  id: string;
  matchType: 'TOKEN' | 'STEM';
  caseInsensitive: boolean;
}

export interface Entry {
  id?: string;
  text: string;
  data?: Record<string, string[]>;
}

const ruleSetPath = (name: string): string => `rule-sets/${encodeURIComponent(name)}`;
const dictionaryPath = (id: string): string => `entities/${encodeURIComponent(id)}`;

async function read<Response>(path: string): Promise<Response> {
  return (await (await get(path)).json()).response;
}

export async function listRuleSets(): Promise<RuleSetEntry[]> {
  return (await read<{ ruleSets: RuleSetEntry[] }>('rule-sets')).ruleSets;
}

export function getRuleSet(name: string, version?: number): Promise<RuleSet> {
  return read(ruleSetPath(version ? `${name}@${version}` : name));
}

export function listVersions(
  name: string,
): Promise<{ versions: { version: number; created: string }[] }> {
  return read(`${ruleSetPath(name)}/versions`);
}

/** Gives the version that was stored. */
export async function saveRuleSet(name: string, content: RuleSetContent): Promise<number> {
  return (await (await write('PUT', ruleSetPath(name), content)).json()).response.version;
}

export async function deleteRuleSet(name: string): Promise<void> {
  await write('DELETE', ruleSetPath(name));
}

export async function listDictionaries(): Promise<Dictionary[]> {
  return (await (await get('entities/')).json()).dictionaries;
}

export async function putDictionary({ id, ...settings }: Dictionary): Promise<void> {
  await write('PUT', dictionaryPath(id), settings);
}

export async function deleteDictionary(id: string): Promise<void> {
  await write('DELETE', dictionaryPath(id));
}

export function listEntries(
  id: string,
  offset: number,
  limit: number,
): Promise<{ total: number; entries: Required<Entry>[] }> {
  return read(`${dictionaryPath(id)}/_all?offset=${offset}&limit=${limit}`);
}

/** An entry takes the place of one with its id. */
export async function addEntries(id: string, entries: Entry[] | File): Promise<void> {
  const form = new FormData();
  if (entries instanceof File) form.set('file', entries);
  await write('POST', dictionaryPath(id), entries instanceof File ? form : entries);
}

export async function deleteEntry(id: string, entry: string): Promise<void> {
  await write('DELETE', `${dictionaryPath(id)}/${encodeURIComponent(entry)}`);
}
