import type { Mention, References, Referent } from '../../document/references.js';
import type { Entity, With } from '../../document/types.js';

const REACH = 200;

/** The mentions of a document, and what each stands for. */
export function findReferences({ words, syntax, links }: With<'syntax' | 'links'>): References {
  const names = new Array<Entity | undefined>(words.length);
  for (const link of links) names.fill(link, link.from, link.to);
  const mentions: Mention[] = [];
  const referents: Referent[] = [];
  const byLabel = new Map<string, number>();
  const latest = new Map<string, { referent: number; at: number; isSubject: boolean }>();
  const seen = new Set<Entity>();
  const fresh = () => referents.push({ salience: 0 }) - 1;
  for (const [head, word] of syntax.entries()) {
    const name = names[head];
    if (name && !seen.has(name) && names[word.head] !== name) {
      seen.add(name);
      const { from, to, label, types } = name;
      const referent = byLabel.get(label) ?? fresh();
      byLabel.set(label, referent);
      const known = referents[referent]!.name;
      if (!known || known.to - known.from < to - from) referents[referent]!.name = { from, to };
      mentions.push({ from, to, head, referent });
      for (const type of types) {
        const rival = latest.get(type);
        const isSubject = word.dep.startsWith('nsubj');
        if (isSubject || !rival?.isSubject || head - rival.at > REACH / 4)
          latest.set(type, { referent, at: head, isSubject });
      }
    } else if (!name && /^(?:NOUN|PROPN|PRON)$/.test(word.upos)) {
      const lower = words.token(head).toLowerCase();
      const isFirm = /^(?:company|firm)$/.test(lower) && words.lemma(head - 1) === 'the';
      const isPerson = /^(?:he|him|his|she|her)$/.test(lower);
      const type = isFirm || /^its?$/.test(lower) ? 'Organisation' : isPerson ? 'Person' : '';
      const found = word.dep === 'expl' ? undefined : latest.get(type);
      const referent = found && head - found.at < REACH ? found.referent : fresh();
      mentions.push({ from: head, to: head + 1, head, referent });
    }
  }
  for (const { referent } of mentions) referents[referent]!.salience += 1 / mentions.length;
  return { mentions, referents };
}
