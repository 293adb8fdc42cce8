export interface OpenCall {
  name: string;
  /** Which of its arguments is being written, from 0. */
  argument: number;
}

const TOKENS = /%.*|'(?:[^'\\\n]|\\.)*'?|"(?:[^"\\\n]|\\.)*"?|\w+\(?|[()[\],]|\.(?=\s)/g;

/** The innermost call that is still open at the end of some source. */
export function openCall(source: string): OpenCall | undefined {
  const open: OpenCall[] = [];
  for (const [token] of source.matchAll(TOKENS)) {
    if (token === '.') open.length = 0;
    else if (token === ')' || token === ']') open.pop();
    else if (token === ',' && open.length > 0) open.at(-1)!.argument++;
    else if (/^(\w*\(|\[)$/.test(token)) open.push({ name: token.slice(0, -1), argument: 0 });
  }
  return open.findLast(({ name }) => name !== '');
}
