import type { z } from 'zod';
import { REQUEST_ID } from './request-id.js';
import { failure } from './response-schemas.js';

export const schemaUri = (id: string): string => `#/components/schemas/${id}`;
const reference = (schema: z.ZodType): object => ({ $ref: schemaUri(schema.meta()!.id!) });

export function answer(description: string, ...schemas: z.ZodType[]): object {
  const schema = schemas.length === 1 ? reference(schemas[0]!) : { anyOf: schemas.map(reference) };
  return { description, content: { 'application/json': { schema } } };
}

const FAILURES = {
  400: 'The request is wrong; the error says how.',
  401: 'The key is missing, unknown or revoked. On `POST /`, also a spent daily quota.',
  403: "The server has no keys, and the request's Host or Origin is not its own.",
  404: 'There is no such thing, or it belongs to another key.',
  408: 'The body stopped arriving.',
  409: 'It comes with the server, or is one version of several, and cannot be deleted.',
  413: 'The request is past a limit.',
  415: "The body's type or compression is not supported.",
  422: 'The work was stopped at its limit of time or memory.',
  429: "The key's plan allows no more, today or at once.",
  503: 'The queue is full, the store is unavailable, or the server is starting or stopping.',
};

const IN_PATH: Record<string, string> = { name: 'deals', id: 'sports', entry: '1', category: '1' };

export interface Operation {
  summary: string;
  /** The answers, other than the usual failures. */
  responses: object;
  /** The body's schema, by media type. `text` is a file as it is. */
  body?: Record<string, z.ZodType | 'text'>;
  /** A body that works, for the first of those types. */
  example?: unknown;
  isBodyOptional?: boolean;
  failures?: (keyof typeof FAILURES)[];
  /** It needs no key. */
  isPublic?: boolean;
  isPaged?: boolean;
}

function describeFailure(status: keyof typeof FAILURES): [number, object] {
  const headers = { 'Retry-After': { schema: { type: 'integer' } } };
  const canRetry = status === 429 || status === 503;
  return [status, { ...answer(FAILURES[status], failure), ...(canRetry && { headers }) }];
}

function withRequestId(response: { headers?: object }): object {
  const id = { [REQUEST_ID]: { $ref: '#/components/headers/RequestId' } };
  return { ...response, headers: { ...response.headers, ...id } };
}

/** An operation in OpenAPI's form, with the parameters and failures that its kind has. */
export function describeOperation(path: string, operation: Operation): object {
  const { summary, responses, body, example, failures = [], isPublic, isPaged } = operation;
  const inPath = Array.from(path.matchAll(/\{(\w+)\}/g), ([, name]) => ({
    name,
    in: 'path',
    required: true,
    schema: { type: 'string', minLength: 1 },
    example: IN_PATH[name!],
  }));
  const inQuery = (isPaged ? ['limit', 'offset'] : []).map((name) => ({
    name,
    in: 'query',
    schema: { type: 'integer', minimum: 0 },
  }));
  const statuses = [
    403 as const,
    ...failures,
    ...(isPublic ? [] : ([401, 503] as const)),
    ...(inPath.length > 0 ? ([400, 404] as const) : []),
    ...(body ? ([400, 408, 413, 415, 422] as const) : []),
  ];
  const content = Object.entries(body ?? {}).map(([type, schema], index) => [
    type,
    {
      schema: schema === 'text' ? { type: 'string' } : reference(schema),
      example: index === 0 ? example : undefined,
    },
  ]);
  return {
    summary,
    security: isPublic ? [] : undefined,
    parameters: [...inPath, ...inQuery, { $ref: '#/components/parameters/RequestId' }],
    requestBody: body && {
      required: !operation.isBodyOptional,
      content: Object.fromEntries(content),
    },
    responses: Object.fromEntries(
      [...statuses.map(describeFailure), ...Object.entries(responses)].map(
        ([status, described]) => [status, withRequestId(described)],
      ),
    ),
  };
}
