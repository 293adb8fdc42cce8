import type { ComponentChildren } from 'preact';
import { useState } from 'preact/hooks';
import { Prose } from '../controls/messages.js';
import { type Field, type OpenApi, type Schema, shapesOf, typeName } from '../model/openapi.js';

/** Renders what it hides only once it is opened: schemas are deep, and may refer to themselves. */
export function Disclosure(props: {
  summary: ComponentChildren;
  class?: string;
  children: ComponentChildren;
}) {
  const [isOpen, setOpen] = useState(false);
  return (
    <details class={props.class} onToggle={({ currentTarget }) => setOpen(currentTarget.open)}>
      <summary>{props.summary}</summary>
      {isOpen && props.children}
    </details>
  );
}

export function Shapes({ api, schema }: { api: OpenApi; schema: Schema }) {
  return (
    <>
      {shapesOf(api, schema).map((fields, index) => (
        <div key={index}>
          {index > 0 && <p class="or">or</p>}
          <Fields api={api} fields={fields} />
        </div>
      ))}
    </>
  );
}

export function Fields({ api, fields }: { api: OpenApi; fields: Field[] }) {
  return (
    <ul class="fields">
      {fields.map(({ name, required, description, schema }) => {
        const line = (
          <>
            <code class="field-name">{name}</code> <span class="type">{typeName(schema)}</span>
            {required && <span class="tag">required</span>}
            {'default' in schema && (
              <span class="tag">default {JSON.stringify(schema.default)}</span>
            )}
            {description && (
              <span class="field-description">
                <Prose text={description} />
              </span>
            )}
          </>
        );
        return (
          <li key={name}>
            {shapesOf(api, schema).length > 0 ? (
              <Disclosure summary={line}>
                <Shapes api={api} schema={schema} />
              </Disclosure>
            ) : (
              line
            )}
          </li>
        );
      })}
    </ul>
  );
}
