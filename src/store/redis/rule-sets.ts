import { randomUUID } from 'node:crypto';
import { packRules, type RuleSets, unpackRules } from '../rule-sets.js';
import { inOrder } from './order.js';
import type { Script } from './script.js';

export interface RuleSetHead {
  owner: string;
  name: string;
  /** 0 once it is deleted. */
  newest: number;
  last: number;
  revision: string;
}

export function setName(owner: string, name: string): string {
  return JSON.stringify([owner, name]);
}

/** Those of every owner, in order of name. */
export async function ruleSetHeads(script: Script): Promise<RuleSetHead[]> {
  const heads = Array.from(await script.hash('hornbook:rule-sets'), ([set, head]): RuleSetHead => {
    const [owner, name] = JSON.parse(set);
    return { owner, name, ...JSON.parse(head) };
  });
  return heads.sort((a, b) => inOrder(a.name, b.name));
}

export function redisRuleSets(script: Script, owner: string): RuleSets {
  const heads = async () => (await ruleSetHeads(script)).filter((head) => head.owner === owner);
  return {
    list: async () =>
      (await heads()).flatMap(({ name, newest }) => (newest ? { name, version: newest } : [])),
    everUsed: async () => (await heads()).map(({ name, last }) => ({ name, lastVersion: last })),
    async get(name, wanted) {
      const given = [setName(owner, name), wanted ?? ''];
      const [version, rules] = await script.run<[number, string | null]>('getRules', given);
      return rules === null ? undefined : { version, ...unpackRules(JSON.parse(rules)) };
    },
    async versions(name) {
      const dates = await script.hash(`hornbook:versions:${setName(owner, name)}`);
      return Array.from(dates, ([version, created]) => ({
        version: Number(version),
        created,
      })).sort((a, b) => a.version - b.version);
    },
    put: (name, rules, options) =>
      script.run('putRules', [
        setName(owner, name),
        packRules({ rules, options }),
        new Date().toISOString(),
        randomUUID(),
      ]),
    delete: async (name) =>
      (await script.run('deleteRules', [setName(owner, name), randomUUID()])) === 1,
    async restore(name, lastVersion, versions) {
      const flat = versions.flatMap(({ version, created, ...saved }) => [
        version,
        created,
        packRules(saved),
      ]);
      await script.run('restoreRules', [setName(owner, name), lastVersion, randomUUID(), ...flat]);
    },
  };
}
