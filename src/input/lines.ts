export interface Line {
  /** Counted from 1. */
  line: number;
  text: string;
}

/** The lines of a text that are not blank, whatever its line ends. */
export async function* readLines(text: AsyncIterable<string>): AsyncIterable<Line> {
  let line = 0;
  let unfinished = '';
  let afterReturn = false;
  for await (const chunk of text) {
    if (chunk === '') continue;
    const pieces = chunk.slice(afterReturn && chunk[0] === '\n' ? 1 : 0).split(/\r\n|\r|\n/);
    afterReturn = chunk.endsWith('\r');
    pieces[0] = unfinished + pieces[0];
    unfinished = pieces.pop()!;
    for (const piece of pieces) {
      line++;
      if (piece.trim() !== '') yield { line, text: piece };
    }
  }
  if (unfinished.trim() !== '') yield { line: line + 1, text: unfinished };
}
