export * from '../pipeline/expected/expectation.js';
