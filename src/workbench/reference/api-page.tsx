import { useState } from 'preact/hooks';
import { getOpenApi } from '../api/client.js';
import { useRequest } from '../api/use-request.js';
import { Awaited, Prose } from '../controls/messages.js';
import {
  type Body,
  examplesOf,
  keyHeadersOf,
  type OpenApi,
  type Operation,
  operationsOf,
  resolved,
  shapesOf,
} from '../model/openapi.js';
import { ReferenceLayout } from './reference-layout.js';
import { Disclosure, Fields, Shapes } from './schema-fields.js';

async function loadApi(): Promise<OpenApi> {
  const [{ parse }, source] = await Promise.all([import('yaml'), getOpenApi()]);
  return parse(source);
}

export function ApiPage() {
  const [query, setQuery] = useState('');
  const asked = useRequest(loadApi, []);
  const api = asked.value;
  if (!api) return <Awaited asked={asked} />;
  const operations = operationsOf(api).filter(({ method, path, summary, group }) =>
    `${method} ${path} ${summary} ${group}`.toLowerCase().includes(query),
  );
  const chapters = [...new Set(operations.map(({ group }) => group))].map((title) => ({
    title,
    body: operations
      .filter(({ group }) => group === title)
      .map((operation) => (
        <Route key={operation.method + operation.path} api={api} operation={operation} />
      )),
  }));
  const lead = (
    <>
      <Prose text={api.info.description ?? ''} /> This is version {api.info.version}, as{' '}
      <a href="openapi.yaml">openapi.yaml</a> describes it.
    </>
  );
  return (
    <ReferenceLayout
      title="The API"
      lead={lead}
      search={{ label: 'Search the routes', onInput: setQuery }}
      chapters={chapters}
    />
  );
}

function schemaOf({ content = {} }: Body) {
  return Object.values(content)[0]?.schema ?? {};
}

function Route({ api, operation }: { api: OpenApi; operation: Operation }) {
  const { method, path, summary, description, parameters = [], responses = {} } = operation;
  const request = operation.requestBody && resolved(api, operation.requestBody);
  const fields = [...parameters, ...keyHeadersOf(api, operation)].map(
    ({ name, in: place, required = false, description: about, schema = {} }) => ({
      name,
      required,
      description: `In the ${place}. ${about ?? ''}`,
      schema,
    }),
  );
  const line = (
    <>
      <span class={`method ${method}`}>{method}</span> <code>{path}</code> <span>{summary}</span>
    </>
  );
  return (
    <Disclosure class="route" summary={line}>
      {description && (
        <p>
          <Prose text={description} />
        </p>
      )}
      {fields.length > 0 && <h4>Parameters</h4>}
      {fields.length > 0 && <Fields api={api} fields={fields} />}
      {request && (
        <>
          <h4>
            Request <span class="type">{Object.keys(request.content ?? {}).join(', ')}</span>
          </h4>
          <Shapes api={api} schema={schemaOf(request)} />
          {examplesOf(request).map(({ type, written }) => (
            <div key={type}>
              <h4>
                Example <span class="type">{type}</span>
              </h4>
              <pre class="example-body">{written}</pre>
            </div>
          ))}
        </>
      )}
      <h4>Responses</h4>
      <ul class="fields">
        {Object.entries(responses).map(([status, body]) => (
          <Response key={status} api={api} status={status} body={resolved(api, body)} />
        ))}
      </ul>
    </Disclosure>
  );
}

function Response({ api, status, body }: { api: OpenApi; status: string; body: Body }) {
  const line = (
    <>
      <span class={`tag ${status.startsWith('2') ? 'good' : 'bad'}`}>{status}</span>{' '}
      <Prose text={body.description ?? ''} />
    </>
  );
  if (shapesOf(api, schemaOf(body)).length === 0) return <li>{line}</li>;
  return (
    <li>
      <Disclosure summary={line}>
        <Shapes api={api} schema={schemaOf(body)} />
      </Disclosure>
    </li>
  );
}
