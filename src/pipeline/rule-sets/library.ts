import { fileURLToPath } from 'node:url';
import { InputError } from '../../errors/input-error.js';
import { nearest } from '../../errors/nearest.js';
import { quoted } from '../../store/ids.js';
import { openStore } from '../../store/open-store.js';
import { RuleFolder } from './folder.js';

export const ORIGINS = ['stored', 'folder', 'bundled'] as const;

interface RuleSetEntry {
  name: string;
  origin: (typeof ORIGINS)[number];
  /** Only stored sets have versions. */
  version?: number;
}

interface RuleSet extends RuleSetEntry {
  rules: string;
  /** Where it was read, unless it is stored. */
  file?: string;
}

export interface RuleSetLibrary {
  list(owner: string): Promise<RuleSetEntry[]>;
  /** By `name` or `name@version`. */
  get(owner: string, reference: string): Promise<RuleSet>;
}

const BUNDLED = new RuleFolder(fileURLToPath(new URL('../../../rules/', import.meta.url)));

/** The pack itself, whatever is stored under its name. */
export async function bundledPack(name: string): Promise<RuleSet | undefined> {
  const rules = await BUNDLED.rules(name);
  return rules === undefined ? undefined : { name, origin: 'bundled', rules };
}

/** Under one name, an owner's stored set comes first, then the operator's file, then the pack. */
export function ruleSetLibrary(dataFolder: string, served?: RuleFolder): RuleSetLibrary {
  const folders = new Map<RuleSetEntry['origin'], RuleFolder>(served && [['folder', served]]);
  folders.set('bundled', BUNDLED);
  const storedBy = async (owner: string) => (await openStore(dataFolder)).ruleSets(owner);

  async function list(owner: string): Promise<RuleSetEntry[]> {
    const entries = new Map<string, RuleSetEntry>();
    for (const { name, version } of await (await storedBy(owner)).list())
      entries.set(name, { name, origin: 'stored', version });
    for (const [origin, folder] of folders) {
      for (const name of folder.files().keys())
        if (!entries.has(name)) entries.set(name, { name, origin });
    }
    return [...entries.values()].sort((a, b) => (a.name < b.name ? -1 : 1));
  }

  async function get(owner: string, reference: string): Promise<RuleSet> {
    const [, name = reference, pinned] = /^([^@]+)@(\d{1,9})$/.exec(reference) ?? [];
    const found = await (await storedBy(owner)).get(name, pinned ? Number(pinned) : undefined);
    if (found) return { name, origin: 'stored', ...found };
    for (const [origin, folder] of pinned ? [] : folders) {
      const rules = await folder.rules(name);
      if (rules !== undefined) return { name, origin, rules, file: folder.files().get(name) };
    }
    const advice = adviceOn(name, await list(owner));
    throw new InputError(
      'unknown_rule_set',
      `There is no rule set ${quoted(reference)}. ${advice}`,
    );
  }

  return { list, get };
}

function adviceOn(name: string, known: RuleSetEntry[]): string {
  const same = known.find((entry) => entry.name === name);
  if (same?.version) return `Its newest version is ${same.version}.`;
  if (same) return 'Only stored sets have versions: leave the version out.';
  const names = known.map((entry) => entry.name);
  const close = nearest(name, names);
  return close ? `Did you mean ${quoted(close)}?` : `Known: ${names.slice(0, 20).join(', ')}.`;
}
