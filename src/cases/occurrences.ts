export * from '../pipeline/expected/occurrences.js';
