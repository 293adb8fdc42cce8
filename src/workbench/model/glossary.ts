import glossary from './glossary.json' with { type: 'json' };

/** Plain words for Penn Treebank tags, Universal Dependencies tags and the labels of both trees. */
export const TAGS = new Map(Object.entries(glossary.tags));
export const COARSE_TAGS = new Map(Object.entries(glossary.coarseTags));
export const LABELS = new Map(Object.entries(glossary.labels));
