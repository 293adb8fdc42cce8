import { type Command, Option } from 'commander';
import type { z } from 'zod';
import { readSettings } from '../pipeline/settings.js';
import { dataOption } from './data-folder.js';

export function flagOf(key: string): string {
  return `--${key.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;
}

export function variableOf(key: string): string {
  const name = key.replace(/[A-Z]/g, '_$&').toUpperCase();
  return key === 'host' || key === 'port' ? name : `HORNBOOK_${name}`;
}

/** Gives a command a flag and an environment variable for each setting in a schema. */
export function addSettingOptions(command: Command, schema: z.ZodObject): Command {
  for (const [key, field] of Object.entries(schema.shape)) {
    const initial = field.parse(undefined);
    const value =
      typeof initial === 'boolean'
        ? ' [true|false]'
        : ` <${typeof initial === 'number' ? 'n' : 'value'}>`;
    const option = new Option(flagOf(key) + value, field.description)
      .env(variableOf(key))
      .default(initial);
    command.addOption((key === 'data' ? dataOption() : option).helpGroup('Settings:'));
  }
  return command;
}

/** The settings among a command's options, checked. An empty variable counts as unset. */
export function settingsFrom<Schema extends z.ZodObject>(
  schema: Schema,
  options: object,
): z.output<Schema> {
  const given = Object.entries(options).filter(
    ([key, value]) => Object.hasOwn(schema.shape, key) && value !== '',
  );
  return readSettings(
    schema,
    Object.fromEntries(given),
    (key) => `${flagOf(key)} (${variableOf(key)})`,
  );
}
