/**
 * A document as bytes: "HBDC", the format's version, and then named parts, each compressed alone so
 * that a reader pays only for the layers that it asks for. Numbers are unsigned LEB128.
 */
import { deflateSync, inflateSync } from 'node:zlib';
import { InputError } from '../errors/input-error.js';
import { ByteReader, ByteWriter } from './bytes.js';
import type { Document, Layer, Tokenised, WordRange, WordSyntax } from './types.js';
import { StringTable, Words } from './words.js';

const MAGIC = 'HBDC';
export const DOCUMENT_FORMAT = 1;
/** The part with the text, its words and sentences, and whatever else is not a layer. */
const BASE = '';

export function encode(document: Document): Uint8Array {
  const { words, sentences, ...others } = document;
  const isLayer = ([name]: [string, unknown]): boolean =>
    name !== 'words' && name in (document.madeWith ?? {});
  const entries = Object.entries(others).filter(([, value]) => value !== undefined);
  const base = new ByteWriter();
  base.json(Object.fromEntries(entries.filter((entry) => !isLayer(entry))));
  writeWords(base, words);
  base.numbers(sentences.map(({ from, to }) => to - from));

  const whole = new ByteWriter();
  whole.text(MAGIC);
  whole.number(DOCUMENT_FORMAT);
  const layers = entries.filter(isLayer);
  whole.number(layers.length + 1);
  const add = (name: string, part: ByteWriter): void => {
    whole.text(name);
    whole.block(deflateSync(part.finish()));
  };
  add(BASE, base);
  for (const [name, layer] of layers) {
    const part = new ByteWriter();
    if (name === 'syntax') writeSyntax(part, layer as WordSyntax[]);
    else part.json(layer);
    add(name, part);
  }
  return whole.finish();
}

/** The document with the named layers, as far as it has them, or else with all. */
export function decode(bytes: Uint8Array, layers?: ReadonlySet<Layer>): Document {
  try {
    return readDocument(new ByteReader(bytes), layers);
  } catch (thrown) {
    if (thrown instanceof InputError) throw thrown;
    throw new InputError('damaged_document', 'A stored document is damaged. Add it again.');
  }
}

function readDocument(whole: ByteReader, layers?: ReadonlySet<Layer>): Document {
  if (whole.text() !== MAGIC) throw new RangeError('Not a document.');
  const format = whole.number();
  if (format > DOCUMENT_FORMAT)
    throw new InputError(
      'newer_format',
      `A stored document has format ${format}, and this Hornbook reads up to ${DOCUMENT_FORMAT}. Upgrade Hornbook.`,
    );
  const document: Partial<Record<string, unknown>> = {};
  for (let left = whole.number(); left > 0; left--) {
    const [name, packed] = [whole.text(), whole.block()];
    if (name !== BASE && layers && !layers.has(name as Layer)) continue;
    const part = new ByteReader(inflateSync(packed));
    if (name === BASE) Object.assign(document, readBase(part));
    else document[name] = name === 'syntax' ? readSyntax(part) : part.json();
  }
  return document as unknown as Document;
}

function readBase(part: ByteReader): Tokenised {
  const others = part.json() as { text: string };
  const words = readWords(part);
  let to = 0;
  const sentences = Array.from(part.numbers(), (length): WordRange => {
    to += length;
    return { from: to - length, to };
  });
  return { ...others, words, sentences };
}

/** A token's lemma and stem are nearly always what they were last time, which is written as 0. */
function writeWords(part: ByteWriter, words: Words): void {
  const { strings, tokens, lemmas, stems } = words.columns;
  part.json(strings);
  part.numbers(tokens);
  part.numbers(words.map((at) => words.start(at) - (at > 0 ? words.end(at - 1) : 0)));
  for (const column of [lemmas, stems]) {
    const last = Uint32Array.from(strings.keys());
    part.numbers(
      words.map((at) => {
        const isSame = last[tokens[at]!] === column[at];
        last[tokens[at]!] = column[at]!;
        return isSame ? 0 : column[at]! + 1;
      }),
    );
  }
}

function readWords(part: ByteReader): Words {
  const strings = part.json() as string[];
  const tokens = part.numbers();
  const starts = part.numbers();
  const ends = new Uint32Array(tokens.length);
  for (let at = 0, end = 0; at < tokens.length; at++) {
    starts[at]! += end;
    end = starts[at]! + strings[tokens[at]!]!.length;
    ends[at] = end;
  }
  const readColumn = (): Uint32Array => {
    const last = new Uint32Array(strings.length).map((_, index) => index);
    return part.numbers().map((written, at) => {
      if (written > 0) last[tokens[at]!] = written - 1;
      return last[tokens[at]!]!;
    });
  };
  return new Words({ strings, starts, ends, tokens, lemmas: readColumn(), stems: readColumn() });
}

/** Heads are written as distances: 0 for a root, odd to the left and even to the right. */
function writeSyntax(part: ByteWriter, syntax: WordSyntax[]): void {
  const table = new StringTable();
  for (const field of ['tag', 'upos', 'dep'] as const)
    part.numbers(syntax.map((word) => table.numberOf(word[field])));
  part.numbers(
    syntax.map(({ head }, at) => (head < 0 ? 0 : 2 * Math.abs(head - at) - Number(head < at))),
  );
  part.json(table.strings);
}

function readSyntax(part: ByteReader): WordSyntax[] {
  const [tags, uposes, deps, heads] = [
    part.numbers(),
    part.numbers(),
    part.numbers(),
    part.numbers(),
  ];
  const strings = part.json() as string[];
  return Array.from(heads, (distance, at) => ({
    tag: strings[tags[at]!]!,
    upos: strings[uposes[at]!]!,
    head: distance === 0 ? -1 : at + (distance % 2 ? -(distance + 1) / 2 : distance / 2),
    dep: strings[deps[at]!]!,
  }));
}
