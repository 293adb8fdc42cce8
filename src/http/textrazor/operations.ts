import type { z } from 'zod';
import { answer, type Operation } from '../openapi-operation.js';
import * as schemas from './schemas.js';

const gives = (summary: string, schema: z.ZodType = schemas.done): Operation => ({
  summary,
  responses: { 200: answer('Done.', schema) },
});

export const TEXTRAZOR_OPERATIONS: Record<string, Record<string, Operation>> = {
  '/': {
    get: {
      summary: 'The workbench',
      isPublic: true,
      failures: [404],
      responses: { 200: { description: 'Its page.', content: { 'text/html': {} } } },
    },
    post: {
      ...gives("Analyze a text, in TextRazor's protocol", schemas.textRazorResult),
      body: { 'application/x-www-form-urlencoded': schemas.textRazorForm },
      example: { text: 'Arsenal beat Chelsea.', extractors: 'words,entities,topics,relations' },
      failures: [429],
    },
  },
  '/account/': { get: gives("The key's plan and use", schemas.account) },
  '/entities/': { get: gives('List the dictionaries', schemas.dictionaryList) },
  '/entities/{id}': {
    get: gives("A dictionary's settings", schemas.oneDictionary),
    put: {
      ...gives('Create a dictionary, or change its settings'),
      body: { 'application/json': schemas.dictionarySettings },
      example: { matchType: 'stem' },
      isBodyOptional: true,
    },
    post: {
      ...gives('Add up to 20,000 entries'),
      body: { 'application/json': schemas.newEntries, 'text/csv': 'text', 'text/plain': 'text' },
      example: [{ id: '1', text: 'table tennis', data: { players: ['2', '4'] } }],
    },
    delete: gives('Delete a dictionary'),
  },
  '/entities/{id}/_all': {
    get: { ...gives("A page of a dictionary's entries", schemas.entryPage), isPaged: true },
  },
  '/entities/{id}/{entry}': {
    get: gives('One entry', schemas.oneEntry),
    delete: gives('Delete an entry'),
  },
  '/categories/{id}': {
    put: {
      ...gives('Create or replace a classifier'),
      body: { 'application/json': schemas.newCategories, 'application/csv': 'text' },
      example: [{ categoryId: '1', label: 'Golf', query: "concept('sport>golf')" }],
    },
    delete: { ...gives('Delete a classifier'), failures: [409] },
  },
  '/categories/{id}/_all': {
    get: { ...gives("A page of a classifier's categories", schemas.categoryPage), isPaged: true },
  },
  '/categories/{id}/{category}': {
    get: gives('One category', schemas.oneCategory),
    delete: { ...gives('Delete a category'), failures: [409] },
  },
};
