import { isMap, isScalar, isSeq, type Node } from 'yaml';
import { type Metadata, numberOrText } from '../batch/metadata.js';
import type { Expectation, WantedValue } from '../pipeline/expected/expectation.js';
import { Occurrences } from '../pipeline/expected/occurrences.js';
import { oneCase, placedValue } from '../pipeline/expected/schema.js';
import { shorten } from '../prolog/diagnostics.js';
import type { Outline } from './outline.js';
import type { Field, YamlReader } from './yaml-reader.js';

export interface Case {
  name: string;
  line: number;
  /** Empty where there is a `file`. */
  text: string;
  filename?: string;
  /** As it was written. */
  file?: string;
  metadata: Metadata;
  expect: Map<string, Expectation>;
}

const FIELDS = Object.keys(oneCase.shape);
const CASE_EXAMPLE = 'Start each case with "- name:", and line up "text:" and "expect:" below it.';
const PLACE_EXAMPLE = 'For the second "cat" in the text, write { text: cat, occurrence: 2 }.';
const MATCH_EXAMPLE = 'Write each match as "- { Argument: its text }", [] for none, true for any.';

/** Reads a list of cases for a program. What is wrong with them is left in `yaml.mistakes`. */
export function readCases(yaml: YamlReader, list: Node | undefined, outline: Outline): Case[] {
  return yaml.items(list).flatMap((node) => readCase(yaml, node, outline) ?? []);
}

function readCase(yaml: YamlReader, node: Node, { argumentsOf }: Outline): Case | undefined {
  const given = yaml.fields(node, 'A case', CASE_EXAMPLE);
  if (!given?.map((field) => yaml.isOneOf(field, FIELDS, 'A case has no field')).every(Boolean))
    return undefined;
  const [name, text, filename, file, metadata, expect] = FIELDS.map(
    (wanted) => given.find((field) => field.name === wanted)?.value,
  );
  if (!text && !file) return yaml.refuse(node, 'This case has no text.', CASE_EXAMPLE);
  if (file && (text || filename))
    return yaml.refuse(
      file,
      'This case has a file, and a text or filename too.',
      'Keep one of the two.',
    );
  const rules = expect ? yaml.fields(expect, '"expect"', 'Write "rule_name: true" below it.') : [];
  if (rules?.length === 0)
    yaml.refuse(node, 'This case expects nothing.', 'Name at least one rule below "expect:".');
  const line = yaml.lineOf(node);
  const written = (text && yaml.text(text, 'The text')) ?? '';
  // Places count through the text as it is read, which for a named file is not known yet.
  const occurrences = file || filename ? undefined : new Occurrences(written);
  return {
    name: (name && yaml.text(name, 'A name')?.trim()) || `the case on line ${line}`,
    line,
    text: written,
    filename: filename && yaml.text(filename, 'A filename'),
    file: file && yaml.text(file, 'A file'),
    metadata: metadata ? readMetadata(yaml, metadata) : {},
    expect: new Map(
      rules
        ?.filter((rule) => yaml.isOneOf(rule, [...argumentsOf.keys()], 'There is no rule'))
        .map((rule) => [
          rule.name,
          readExpectation(yaml, rule, argumentsOf.get(rule.name)!, occurrences),
        ]),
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

function readExpectation(
  yaml: YamlReader,
  rule: Field,
  argumentNames: string[],
  occurrences: Occurrences | undefined,
): Expectation {
  const { name, key, value } = rule;
  if (!value) return yaml.refuse(key, `Nothing is expected of ${name}.`, MATCH_EXAMPLE) ?? [];
  const word = isScalar(value) ? String(value.value) : '';
  if (/^(true|yes)$/i.test(word)) return 'any';
  if (/^(false|no)$/i.test(word)) return [];
  return yaml.items(value).map((match) => {
    const fields = (yaml.fields(match, 'A match', MATCH_EXAMPLE) ?? []).filter((field) =>
      yaml.isOneOf(field, argumentNames, `The rule ${name} has no argument`),
    );
    return new Map(fields.map((field) => [field.name, readValues(yaml, field, occurrences)]));
  });
}

function readValues(
  yaml: YamlReader,
  { name, key, value }: Field,
  occurrences: Occurrences | undefined,
): WantedValue | WantedValue[] {
  if (!value) {
    const hint = 'Give its text, write [] for no value, or leave it out to accept any.';
    return yaml.refuse(key, `${name} has no value.`, hint) ?? '';
  }
  const read = (node: Node): WantedValue =>
    (isMap(node) ? readPlaced(yaml, node, occurrences) : yaml.text(node, 'A value')) ?? '';
  return isSeq(value) ? yaml.items(value).map(read) : read(value);
}

function readPlaced(
  yaml: YamlReader,
  node: Node,
  occurrences: Occurrences | undefined,
): WantedValue | undefined {
  const given = yaml.fields(node, 'A value', PLACE_EXAMPLE)!;
  if (
    !given.every((field) =>
      yaml.isOneOf(field, Object.keys(placedValue.shape), 'A value has no part'),
    )
  )
    return undefined;
  const { text, occurrence, start } = Object.fromEntries(
    given.map(({ name, value }) => [name, value && yaml.text(value, `"${name}"`)]),
  );
  if (!text || given.length !== 2 || !/^\d+$/.test(occurrence ?? start ?? ''))
    return yaml.refuse(node, 'A value in { } needs its text and one place.', PLACE_EXAMPLE);
  const place = occurrence ? { occurrence: Number(occurrence) } : { start: Number(start) };
  if (!occurrences || occurrences.offsetOf(text, place) !== undefined) return { text, ...place };
  const words = `"${shorten(text, 60)}"`;
  return occurrence
    ? yaml.refuse(
        node,
        `The text has no occurrence ${occurrence} of ${words}.`,
        `It has ${occurrences.count(text)}, counted from 1. Only whole words count, and letter case does.`,
      )
    : yaml.refuse(
        node,
        `${words} does not start at ${start} in the text.`,
        'Characters count from 0.',
      );
}
