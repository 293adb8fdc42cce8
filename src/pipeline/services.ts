import { findScopes } from '../annotate/scopes.js';
import { sentimentOf } from '../annotate/sentiment.js';
import { embed, similarity } from '../knowledge/embeddings/embed.js';
import type { Services } from '../prolog/facts/facts.js';

/** A rule compares many words with one text, so that text's vector is kept. */
let compared: { text: string; vector: Float32Array } | undefined;

export const SERVICES: Services = {
  similarity(a, text) {
    if (compared?.text !== text) compared = { text, vector: embed(text) };
    return Number(similarity(embed(a), compared.vector).toFixed(4));
  },
  sentiment: sentimentOf,
  scopes: findScopes,
};
