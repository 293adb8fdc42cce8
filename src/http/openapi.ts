import { z } from 'zod';
import { analyzeRequest, checkRequest } from '../pipeline/request.js';
import { VERSION } from '../pipeline/version.js';
import { CORPUS_OPERATIONS } from './corpus-operations.js';
import { LEARN_OPERATIONS } from './learn-operations.js';
import { answer, describeOperation, type Operation, schemaUri } from './openapi-operation.js';
import { REQUEST_ID, SOUND_REQUEST_ID } from './request-id.js';
import * as schemas from './response-schemas.js';
import { ruleSetRequest } from './rule-set-routes.js';
import { TEXTRAZOR_OPERATIONS } from './textrazor/operations.js';

z.globalRegistry
  .add(analyzeRequest, { id: 'AnalyzeRequest' })
  .add(checkRequest, { id: 'CheckRequest' })
  .add(ruleSetRequest, { id: 'RuleSetRequest' });

const FIELD_TYPES = [
  'application/json',
  'application/x-www-form-urlencoded',
  'multipart/form-data',
];

function job(summary: string, request: z.ZodType, result: z.ZodType): Operation {
  const unfinished =
    'The rules did not compile, or one did not finish. The response has all that did.';
  return {
    summary,
    body: Object.fromEntries(FIELD_TYPES.map((type) => [type, request])),
    responses: { 200: answer('Done.', result), 422: answer(unfinished, result, schemas.failure) },
  };
}

const gives = (summary: string, description: string, schema: z.ZodType): Operation => ({
  summary,
  responses: { 200: answer(description, schema) },
});

const isPublic = true;
const RULES = 'deal(Verb) :- lemma(Verb, buy).';

const sentRequestId = {
  description: `The id to log. One is made if it is missing or does not match \`${SOUND_REQUEST_ID.source}\`.`,
  schema: { type: 'string' },
};

const OPERATIONS: Record<string, Record<string, Operation>> = {
  '/analyze': {
    post: {
      ...job('Annotate a text and run rules on it', analyzeRequest, schemas.analyzeResult),
      example: { text: 'Initech bought Globex.', rules: RULES },
      failures: [429],
    },
  },
  '/check': {
    post: {
      ...job(
        'Find the errors and warnings in rules, without running them',
        checkRequest,
        schemas.checkResult,
      ),
      example: { rules: RULES },
    },
  },
  '/rule-sets': { get: gives('List the rule sets', 'By name.', schemas.ruleSetList) },
  '/rule-sets/{name}': {
    get: gives('A rule set, by name or name@version', 'Its source.', schemas.ruleSet),
    put: {
      summary: 'Check rules, and store them as a new version',
      body: { 'application/json': ruleSetRequest, 'text/plain': 'text' },
      example: { rules: RULES },
      responses: {
        200: answer('Stored.', schemas.storedRuleSet),
        422: answer(
          'They have errors, and nothing has changed.',
          schemas.checkResult,
          schemas.failure,
        ),
      },
    },
    delete: {
      ...gives('Delete a stored rule set', 'All its versions are gone.', schemas.success),
      failures: [409],
    },
  },
  '/rule-sets/{name}/versions': {
    get: gives("A rule set's versions", 'Oldest first.', schemas.ruleSetVersions),
  },
  '/predicates': {
    get: {
      ...gives(
        'List the predicates',
        'Each with its arguments and an example.',
        schemas.predicateList,
      ),
      isPublic,
    },
  },
  ...LEARN_OPERATIONS,
  ...CORPUS_OPERATIONS,
  ...TEXTRAZOR_OPERATIONS,
  '/healthz': {
    get: { ...gives('Whether the process lives', 'It does.', schemas.success), isPublic },
  },
  '/readyz': {
    get: {
      ...gives('Whether the server can analyze', 'It can.', schemas.success),
      isPublic,
      failures: [503],
    },
  },
  '/metrics': {
    get: {
      summary: 'Figures on the queue, steps, limits and workers',
      isPublic,
      responses: {
        200: { description: "Prometheus's text format.", content: { 'text/plain': {} } },
      },
    },
  },
  '/openapi.yaml': {
    get: {
      summary: 'This description',
      isPublic,
      responses: { 200: { description: 'OpenAPI 3.1.', content: { 'application/yaml': {} } } },
    },
  },
};

function mapValues<From>(
  record: Record<string, From>,
  change: (value: From, key: string) => unknown,
): object {
  return Object.fromEntries(
    Object.entries(record).map(([key, value]) => [key, change(value, key)]),
  );
}

function groupOf(path: string): string {
  if (path in TEXTRAZOR_OPERATIONS) return "TextRazor's routes";
  if (path in CORPUS_OPERATIONS) return 'Corpora';
  if (path.startsWith('/rule-sets')) return 'Rule sets';
  return ['/analyze', '/check', '/learn', '/predicates'].includes(path) ? 'Analysis' : 'The server';
}

let written: string | undefined;

/** The API's description, made from the schemas that check requests. `npm run generate` saves it. */
export async function openApiYaml(): Promise<string> {
  written ??= (await import('yaml')).stringify(describeApi(), { aliasDuplicateObjects: false });
  return written;
}

function describeApi(): object {
  const named = z.toJSONSchema(z.globalRegistry, { uri: schemaUri, io: 'input' }).schemas;
  return {
    openapi: '3.1.0',
    info: {
      title: 'Hornbook',
      version: VERSION,
      description: 'Reads English text and answers Prolog rules about it.',
      license: { name: 'MIT', identifier: 'MIT' },
    },
    // A server on which no key has been made asks for none.
    security: [{ key: [] }, { bearer: [] }, {}],
    paths: mapValues(OPERATIONS, (methods, path) =>
      mapValues(methods, (operation) => ({
        tags: [groupOf(path)],
        ...describeOperation(path, operation),
      })),
    ),
    components: {
      parameters: { RequestId: { name: REQUEST_ID, in: 'header', ...sentRequestId } },
      headers: {
        RequestId: {
          description: 'The id under which the request was logged.',
          schema: { type: 'string' },
        },
      },
      securitySchemes: {
        key: { type: 'apiKey', in: 'header', name: 'X-TextRazor-Key' },
        bearer: { type: 'http', scheme: 'bearer' },
      },
      schemas: mapValues(named, ({ $schema: _, $id: __, id: ___, ...schema }) => schema),
    },
  };
}
