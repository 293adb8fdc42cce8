import { firstWord, type Group, isGroup, markOf, type Piece, splitAfter } from './pieces.js';
import { BRANCHING, widthOf } from './spacing.js';
import { INDENT, type Writer } from './writer.js';

const LINE_WIDTH = 100;
/** The arguments that may stay on the opening line while the last one spreads below them. */
const LEADING = { count: 2, width: 32 };
/** From this many on, tests such as `lemma(buy)` fill their lines as plain words do. */
const MANY = 5;

/** Decides where lines break. Each method takes the indent of the line that its pieces start on. */
export class Layout {
  constructor(private readonly writer: Writer) {}

  /** A rule has its head, and then a goal on each line. */
  clause(pieces: Piece[]): void {
    const neck = pieces.findIndex(
      (piece) => /^(:-|-->)$/.test(markOf(piece)) && firstWord(piece).fixity === 'infix',
    );
    const head = neck < 0 ? pieces : pieces.slice(0, neck + 1);
    const runs = splitAfter(head, [',']);
    if (runs.length === 1) this.#term(head, 0, neck < 0 ? 1 : 0);
    else this.#fill(runs, INDENT);
    if (neck < 0) return;
    this.writer.breakTo(INDENT);
    this.#goals(pieces.slice(neck + 1), 0, 1);
  }

  /** Goals stand one step in from `indent`, and the marks between branches stand at it. */
  #goals(pieces: Piece[], indent: number, trail: number): void {
    for (const run of splitAfter(pieces, [',', ...BRANCHING])) {
      const mark = run.at(-1)!;
      const branches = BRANCHING.includes(markOf(mark));
      const goal = branches ? run.slice(0, -1) : run;
      this.#term(goal, indent + INDENT, mark === pieces.at(-1) ? trail : 0, true);
      if (branches) {
        this.writer.breakTo(indent);
        this.writer.write(firstWord(mark), indent);
        this.writer.padTo(indent + INDENT);
      } else if (mark !== pieces.at(-1)) this.writer.breakTo(indent + INDENT, true);
    }
  }

  /** `trail` is the width of what must follow on the same line. */
  #term(pieces: Piece[], indent: number, trail: number, isGoal = false): void {
    pieces.forEach((piece, index) => {
      this.writer.write(firstWord(piece), indent);
      if (!isGroup(piece)) return;
      const isIfThen =
        isGoal &&
        !piece.isCall &&
        piece.open.mark === '(' &&
        piece.pieces.some((inner) => /^\*?->$/.test(markOf(inner)));
      const after = widthUntilBreak(pieces, index + 1, trail);
      const fits = piece.width === 1 || this.writer.column + piece.width + after <= LINE_WIDTH;
      if (fits && !isIfThen) this.#flat([...piece.pieces, piece.close], indent);
      else this.#spread(piece, indent, after);
    });
  }

  #flat(pieces: Piece[], indent: number): void {
    for (const piece of pieces) {
      this.writer.write(firstWord(piece), indent);
      if (isGroup(piece)) this.#flat([...piece.pieces, piece.close], indent);
    }
  }

  /** What a group holds, over several lines, and its closing bracket. */
  #spread(group: Group, indent: number, trail: number): void {
    const { writer } = this;
    const { open, isCall, pieces, close } = group;
    const args = splitAfter(pieces, [',']);
    if (isCall && this.#hangs(args, group, indent)) {
      this.#flat(args.slice(0, -1).flat(), indent);
      const last = pieces.at(-1) as Group;
      writer.write(last.open, indent);
      this.#spread(last, indent, trail + 1);
      writer.write(close, indent);
      return;
    }
    writer.breakTo(indent + INDENT);
    if (!isCall && open.mark !== '[') {
      if (writer.column === indent + 1) writer.padTo(indent + INDENT);
      this.#goals(pieces, indent, 0);
    } else if (isWordList(args)) this.#fill(args, indent + INDENT);
    else {
      for (const arg of args) {
        this.#term(arg, indent + INDENT, 0);
        writer.breakTo(indent + INDENT, true);
      }
    }
    writer.breakTo(indent);
    writer.write(close, indent, indent + INDENT);
  }

  /** As in `mention(Span, [`, where only the last argument needs more lines. */
  #hangs(args: Piece[][], { close }: Group, indent: number): boolean {
    const [last, ...more] = args.at(-1)!;
    if (!isGroup(last!) || more.length > 0 || args.length > LEADING.count + 1) return false;
    const before = args.slice(0, -1).flat();
    const fitsBelow = indent + INDENT + widthOf([last]) <= LINE_WIDTH;
    if (fitsBelow && before.some(isGroup)) return false;
    const leading = widthOf(before);
    const opening = leading + widthOf([last.open]);
    const hasRoom = leading <= LEADING.width && this.writer.column + opening <= LINE_WIDTH;
    return hasRoom && last.width > Math.max(leading, 1) && widthOf([close]) === 1;
  }

  /** As many on each line as fit. */
  #fill(runs: Piece[][], indent: number): void {
    runs.forEach((run, index) => {
      if (index > 0 && this.writer.column + widthOf(run) > LINE_WIDTH)
        this.writer.breakTo(indent, true);
      this.#term(run, indent, 0);
    });
  }
}

/** Up to the next bracket, inside which a line can break, or to the next comment, which breaks it. */
function widthUntilBreak(pieces: Piece[], from: number, trail: number): number {
  let width = 0;
  for (let index = from; index < pieces.length; index++) {
    const word = firstWord(pieces[index]!);
    if (word.comments.length > 0) return width;
    width += widthOf([word]);
    if (isGroup(pieces[index]!)) return width;
  }
  return width + trail;
}

function isWordList(args: Piece[][]): boolean {
  const isPlain = (piece: Piece): boolean =>
    !isGroup(piece) ||
    (args.length >= MANY &&
      piece.isCall &&
      piece.pieces.length === 1 &&
      !isGroup(piece.pieces[0]!));
  return args.every((arg) => arg.every(isPlain));
}
