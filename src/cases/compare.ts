export * from '../pipeline/expected/compare.js';
