/** As much of OpenAPI 3.1 as the reference page shows. */
export interface Schema {
  $ref?: string;
  type?: string | string[];
  description?: string;
  default?: unknown;
  const?: unknown;
  enum?: unknown[];
  anyOf?: Schema[];
  oneOf?: Schema[];
  allOf?: Schema[];
  items?: Schema;
  properties?: Record<string, Schema>;
  additionalProperties?: Schema | boolean;
  required?: string[];
}

export interface Body {
  description?: string;
  content?: Record<string, { schema?: Schema; example?: unknown } | null>;
}

interface Parameter {
  name: string;
  in: string;
  required?: boolean;
  description?: string;
  schema?: Schema;
}

/** Any one of these will do. Each names schemes, and an empty one needs no key. */
type Security = Record<string, unknown>[];

interface Described {
  summary?: string;
  description?: string;
  tags?: string[];
  parameters?: Parameter[];
  requestBody?: Body;
  responses?: Record<string, Body>;
  security?: Security;
}

export interface OpenApi {
  info: { title: string; version: string; description?: string };
  security?: Security;
  components?: {
    securitySchemes?: Record<string, { type: string; name?: string; scheme?: string }>;
  };
  paths: Record<string, Record<string, Described> & { parameters?: Parameter[] }>;
}

export interface Operation extends Described {
  method: string;
  path: string;
  group: string;
}

export interface Field {
  name: string;
  required: boolean;
  description?: string;
  schema: Schema;
}

const METHODS = ['get', 'post', 'put', 'patch', 'delete'];

export function operationsOf(api: OpenApi): Operation[] {
  return Object.entries(api.paths).flatMap(([path, item]) =>
    METHODS.flatMap((method) => {
      const described = item[method];
      if (!described) return [];
      const parameters = [...(item.parameters ?? []), ...(described.parameters ?? [])];
      return {
        ...described,
        parameters: parameters.map((parameter) => resolved(api, parameter)),
        method: method.toUpperCase(),
        path,
        group: described.tags?.[0] ?? 'Routes',
      };
    }),
  );
}

/** The headers that can carry the key for an operation. */
export function keyHeadersOf(api: OpenApi, { security = api.security }: Operation): Parameter[] {
  return (security ?? []).flatMap(Object.keys).flatMap((id, index) => {
    const { name = 'Authorization', scheme } = api.components?.securitySchemes?.[id] ?? {};
    const form = scheme === 'bearer' ? ', as `Bearer KEY`' : '';
    const description =
      index === 0 ? `Your key${form}, if the server has keys.` : `Or the key here${form}.`;
    return { name, in: 'header', description, schema: { type: 'string' } };
  });
}

/** Each example of a body, as it is sent. */
export function examplesOf({ content = {} }: Body): { type: string; written: string }[] {
  return Object.entries(content).flatMap(([type, media]) => {
    const example = media?.example;
    if (example === undefined) return [];
    if (typeof example === 'string') return { type, written: example };
    const isForm = type.endsWith('urlencoded');
    const fields = example as Record<string, string>;
    return {
      type,
      written: isForm ? String(new URLSearchParams(fields)) : JSON.stringify(example, null, 2),
    };
  });
}

/** Follows a `$ref` within the description. */
export function resolved<Part extends object>(api: OpenApi, part: Part): Part {
  const { $ref, ...own } = part as Part & { $ref?: string };
  if (!$ref) return part;
  const steps = $ref.split('/').slice(1);
  const target = steps.reduce<unknown>((at, step) => (at as Record<string, unknown>)?.[step], api);
  return { ...(target as Part), ...own };
}

function alternativesOf({ anyOf, oneOf, allOf }: Schema): Schema[] | undefined {
  return anyOf ?? oneOf ?? allOf;
}

function valuesOf({ additionalProperties }: Schema): Schema | undefined {
  return typeof additionalProperties === 'object' ? additionalProperties : undefined;
}

export function typeName(schema: Schema): string {
  if (schema.$ref) return schema.$ref.split('/').at(-1)!;
  const values = 'const' in schema ? [schema.const] : schema.enum;
  if (values) return values.map((value) => JSON.stringify(value)).join(' | ');
  const alternatives = alternativesOf(schema);
  if (alternatives)
    return [...new Set(alternatives.map(typeName))].join(schema.allOf ? ' & ' : ' | ');
  const inner = schema.items ?? (schema.properties ? undefined : valuesOf(schema));
  if (!inner) return [schema.type ?? 'any'].flat().join(' | ');
  const name = typeName(inner);
  return `${schema.items ? 'list' : 'map'} of ${name.includes(' | ') ? `(${name})` : name}`;
}

/** The fields of each kind of object that a schema holds, through lists, maps and alternatives. */
export function shapesOf(api: OpenApi, given: Schema): Field[][] {
  const schema = resolved(api, given);
  if (!schema.properties) {
    const inner = alternativesOf(schema) ?? [schema.items ?? valuesOf(schema)];
    return inner.flatMap((part) => (part ? shapesOf(api, part) : []));
  }
  const fields = Object.entries(schema.properties).map(([name, field]) => ({
    name,
    required: schema.required?.includes(name) ?? false,
    description: resolved(api, field).description,
    schema: field,
  }));
  return [fields];
}
