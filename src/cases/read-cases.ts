import { isScalar, isSeq, type Node } from 'yaml';
import { type Metadata, numberOrText } from '../batch/metadata.js';
import type { Outline } from './outline.js';
import type { Field, YamlReader } from './yaml-reader.js';

/** By argument: its values' texts joined by spaces, or a list of them. */
export type WantedMatch = Map<string, string | string[]>;

/** Exactly these matches, or at least one of any kind. */
export type Expectation = WantedMatch[] | 'any';

export interface Case {
  name: string;
  line: number;
  text: string;
  metadata: Metadata;
  expect: Map<string, Expectation>;
}

const FIELDS = ['name', 'text', 'metadata', 'expect'];
const CASE_EXAMPLE = 'Start each case with "- name:", and line up "text:" and "expect:" below it.';
const MATCH_EXAMPLE = 'Write each match as "- { Argument: its text }", [] for none, true for any.';

/** Reads a list of cases for a program. What is wrong with them is left in `yaml.mistakes`. */
export function readCases(yaml: YamlReader, list: Node | undefined, outline: Outline): Case[] {
  return yaml.items(list).flatMap((node) => readCase(yaml, node, outline) ?? []);
}

function readCase(yaml: YamlReader, node: Node, { argumentsOf }: Outline): Case | undefined {
  const given = yaml.fields(node, 'A case', CASE_EXAMPLE);
  if (!given?.map((field) => yaml.isOneOf(field, FIELDS, 'A case has no field')).every(Boolean))
    return undefined;
  const [name, text, metadata, expect] = FIELDS.map(
    (wanted) => given.find((field) => field.name === wanted)?.value,
  );
  if (!text) return yaml.refuse(node, 'This case has no text.', CASE_EXAMPLE);
  const rules = expect ? yaml.fields(expect, '"expect"', 'Write "rule_name: true" below it.') : [];
  if (rules?.length === 0)
    yaml.refuse(node, 'This case expects nothing.', 'Name at least one rule below "expect:".');
  const line = yaml.lineOf(node);
  return {
    name: (name && yaml.text(name, 'A name')?.trim()) || `the case on line ${line}`,
    line,
    text: yaml.text(text, 'The text') ?? '',
    metadata: metadata ? readMetadata(yaml, metadata) : {},
    expect: new Map(
      rules
        ?.filter((rule) => yaml.isOneOf(rule, [...argumentsOf.keys()], 'There is no rule'))
        .map((rule) => [rule.name, readExpectation(yaml, rule, argumentsOf.get(rule.name)!)]),
    ),
  };
}

function readMetadata(yaml: YamlReader, node: Node): Metadata {
  const read = (item: Node): string | number => {
    const written = yaml.text(item, 'A value of metadata') ?? '';
    return isScalar(item) && item.type === 'PLAIN' ? numberOrText(written) : written;
  };
  const fields = yaml.fields(node, '"metadata"', 'Write it as { key: value }.') ?? [];
  return Object.fromEntries(fields.map(({ name, value }) => [name, yaml.items(value).map(read)]));
}

function readExpectation(yaml: YamlReader, rule: Field, argumentNames: string[]): Expectation {
  const { name, key, value } = rule;
  if (!value) return yaml.refuse(key, `Nothing is expected of ${name}.`, MATCH_EXAMPLE) ?? [];
  const word = isScalar(value) ? String(value.value) : '';
  if (/^(true|yes)$/i.test(word)) return 'any';
  if (/^(false|no)$/i.test(word)) return [];
  return yaml.items(value).map((match) => {
    const fields = (yaml.fields(match, 'A match', MATCH_EXAMPLE) ?? []).filter((field) =>
      yaml.isOneOf(field, argumentNames, `The rule ${name} has no argument`),
    );
    return new Map(fields.map((field) => [field.name, readValue(yaml, field)]));
  });
}

function readValue(yaml: YamlReader, { name, key, value }: Field): string | string[] {
  if (!value) {
    const hint = 'Give its text, write [] for no value, or leave it out to accept any.';
    return yaml.refuse(key, `${name} has no value.`, hint) ?? '';
  }
  return isSeq(value) ? yaml.texts(value, 'A value') : (yaml.text(value, 'A value') ?? '');
}
