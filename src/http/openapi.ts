import { z } from 'zod';
import { analyzeRequest, checkRequest } from '../pipeline/request.js';
import { VERSION } from '../pipeline/version.js';
import { analyzeResult, checkResult, failure, predicateList, success } from './response-schemas.js';

z.globalRegistry
  .add(analyzeRequest, { id: 'AnalyzeRequest' })
  .add(checkRequest, { id: 'CheckRequest' });

const uri = (id: string): string => `#/components/schemas/${id}`;
const reference = (schema: z.ZodType): object => ({ $ref: uri(schema.meta()!.id!) });

function answer(description: string, ...schemas: z.ZodType[]): object {
  const schema = schemas.length === 1 ? reference(schemas[0]!) : { anyOf: schemas.map(reference) };
  return { description, content: { 'application/json': { schema } } };
}

const unavailable = {
  ...answer('The queue is full, or the server is starting or stopping.', failure),
  headers: { 'Retry-After': { schema: { type: 'integer' } } },
};
const foreign = { 403: answer("The request's Host or Origin is not the server's own.", failure) };

function job(summary: string, request: z.ZodType, result: z.ZodType): object {
  const types = ['application/json', 'application/x-www-form-urlencoded', 'multipart/form-data'];
  const content = Object.fromEntries(types.map((type) => [type, { schema: reference(request) }]));
  const responses = {
    200: answer('Done.', result),
    400: answer('The request is wrong; the error says how.', failure),
    ...foreign,
    413: answer('The request is past a limit.', failure),
    415: answer('The body is neither JSON nor a form.', failure),
    422: answer(
      'The rules did not compile, or one did not finish. The response has all that did.',
      result,
      failure,
    ),
    503: unavailable,
  };
  return { post: { summary, requestBody: { required: true, content }, responses } };
}

const get = (summary: string, responses: object): object => ({
  get: { summary, responses: { ...responses, ...foreign } },
});

/** The API's description, made from the schemas that check requests. `npm run generate` saves it. */
export async function openApiYaml(): Promise<string> {
  const { schemas } = z.toJSONSchema(z.globalRegistry, { uri, io: 'input' });
  const components = Object.entries(schemas).map(
    ([id, { $schema: _, $id: __, id: ___, ...schema }]) => [id, schema],
  );
  const document = {
    openapi: '3.1.0',
    info: {
      title: 'Hornbook',
      version: VERSION,
      description: 'Reads English text and answers Prolog rules about it.',
      license: { name: 'MIT', identifier: 'MIT' },
    },
    paths: {
      '/analyze': job('Annotate a text and run rules on it', analyzeRequest, analyzeResult),
      '/check': job(
        'Find the errors and warnings in rules, without running them',
        checkRequest,
        checkResult,
      ),
      '/predicates': get('List the predicates', {
        200: answer('Each with its arguments and an example.', predicateList),
      }),
      '/healthz': get('Whether the process lives', { 200: answer('It does.', success) }),
      '/readyz': get('Whether the server can analyze', {
        200: answer('It can.', success),
        503: unavailable,
      }),
      '/openapi.yaml': get('This description', {
        200: { description: 'OpenAPI 3.1.', content: { 'application/yaml': {} } },
      }),
    },
    components: { schemas: Object.fromEntries(components) },
  };
  return (await import('yaml')).stringify(document, { aliasDuplicateObjects: false });
}
