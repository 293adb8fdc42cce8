import {
  type Document,
  isAlias,
  isMap,
  isScalar,
  isSeq,
  LineCounter,
  type Node,
  parseDocument,
} from 'yaml';
import { nearest } from '../errors/nearest.js';
import { type Diagnostic, SourceMap, shorten } from '../prolog/diagnostics.js';

const QUOTE_IT = 'Put double quotes around the whole value, or write it below a "|".';
const SYNTAX_HINTS: Record<string, string> = {
  BLOCK_AS_IMPLICIT_KEY: `Check the indentation. If the value has a colon in it: ${QUOTE_IT}`,
  BAD_INDENT: 'Line up the items of one list, and the fields of one case.',
  TAB_AS_INDENT: 'Indent with spaces.',
  DUPLICATE_KEY: 'Remove one of the two. A new case starts with "- name:".',
  MULTIPLE_DOCS: 'Remove the "---" line, and keep all the cases in one list.',
  BAD_DQ_ESCAPE: 'Double the backslash, or use single quotes.',
};

export interface Field {
  name: string;
  key: Node;
  /** Absent where nothing follows the colon. */
  value: Node | undefined;
}

/**
 * Walks a YAML file and gathers its mistakes. Every value is read as the text that was written,
 * so `no` is not false and `007` is not 7.
 */
export class YamlReader {
  readonly mistakes: Diagnostic[] = [];
  /** Absent if the file is empty, or is not YAML. */
  readonly root: Node | undefined;
  readonly #document: Document;
  readonly #sources: SourceMap;
  readonly #lines = new LineCounter();
  readonly #text: string;

  constructor(name: string, text: string) {
    // Text copied from a web page comes indented with no-break spaces.
    this.#text = text
      .replace(/\r\n?/g, '\n')
      .replace(/^[ \u00a0]+|(?<=[:-])\u00a0/gm, (spaces) => ' '.repeat(spaces.length));
    this.#sources = new SourceMap([{ name, text: this.#text }]);
    this.#document = parseDocument(this.#text, {
      schema: 'failsafe',
      prettyErrors: false,
      lineCounter: this.#lines,
    });
    // One slip makes a run of errors, of which only the first is news.
    const [fault] = [...this.#document.errors, ...this.#document.warnings];
    if (fault) {
      const reason = fault.code === 'MULTIPLE_DOCS' ? 'It has several documents' : fault.message;
      // A tab can turn its line into more of the value above, and so into some other error.
      const lineStart = this.#text.lastIndexOf('\n', fault.pos[0]) + 1;
      const code = /^ *\t/.test(this.#text.slice(lineStart)) ? 'TAB_AS_INDENT' : fault.code;
      const hint = SYNTAX_HINTS[code] ?? `Check the brackets and indentation. ${QUOTE_IT}`;
      this.#report(fault.pos[0], `This is not valid YAML. ${reason}.`, hint);
    }
    this.root = fault ? undefined : this.#resolve(this.#document.contents);
  }

  refuse(node: Node | undefined, message: string, hint: string): undefined {
    this.#report(node?.range?.[0] ?? 0, message, hint);
  }

  /** Refuses a name that is not among the choices, and says whether it was. */
  isOneOf({ name, key }: Field, choices: string[], refusal: string): boolean {
    if (choices.includes(name)) return true;
    const close = nearest(name, choices);
    const listed = choices.length > 0 ? shorten(choices.join(', '), 300) : 'none';
    const hint = close ? `Did you mean "${close}"?` : `The choices are: ${listed}.`;
    this.refuse(key, `${refusal} "${shorten(name, 60)}".`, hint);
    return false;
  }

  lineOf(node: Node): number {
    return this.#lines.linePos(node.range![0]).line;
  }

  /** The items of a list. Anything else stands for a list of one. */
  items(node: Node | undefined): Node[] {
    if (!isSeq(node)) return node ? [node] : [];
    return node.items.map((item) => this.#resolve(item) ?? (item as Node));
  }

  fields(node: Node, what: string, example: string): Field[] | undefined {
    if (!isMap(node)) return this.refuse(node, `${what} must have named parts.`, example);
    return node.items.flatMap((pair) => {
      const key = this.#resolve(pair.key);
      if (!isScalar(key))
        return this.refuse(node, `${what} has a part without a name.`, example) ?? [];
      if (pair.value === null) {
        const message = `"${shorten(String(key.value), 60)}" stands alone, since a comma ends a value inside { }.`;
        return this.refuse(key, message, 'Put quotes around a value that has a comma in it.') ?? [];
      }
      return { name: String(key.value), key, value: this.#resolve(pair.value) };
    });
  }

  text(node: Node, what: string): string | undefined {
    if (!isScalar(node)) return this.refuse(node, `${what} must be plain text.`, QUOTE_IT);
    const end = node.range![1];
    if (node.type === 'PLAIN' && /^ *#\S/.test(this.#text.slice(end, end + 4))) {
      this.#report(
        this.#text.indexOf('#', end),
        'YAML takes the rest of this line for a comment.',
        `${QUOTE_IT} For a comment, put a space after the #.`,
      );
    }
    return String(node.value);
  }

  texts(node: Node | undefined, what: string): string[] {
    return this.items(node).flatMap((item) => this.text(item, what) ?? []);
  }

  #resolve(node: unknown): Node | undefined {
    if (isAlias(node))
      return node.resolve(this.#document) ?? this.refuse(node, 'This * names no anchor.', QUOTE_IT);
    const isEmpty = isScalar(node) && node.type === 'PLAIN' && !node.value;
    return isEmpty || node === null ? undefined : (node as Node);
  }

  #report(at: number, message: string, hint: string): void {
    this.mistakes.push(
      this.#sources.diagnose({ severity: 'error', code: 'bad_case', at, message, hint }),
    );
  }
}
