/** Turns an offset in UTF-16 units into one in the caller's unit. */
export type OffsetConverter = (offset: number) => number;

export function offsetConverter(text: string, unit: 'codepoints' | 'utf16'): OffsetConverter {
  const pair = /[\uD800-\uDBFF][\uDC00-\uDFFF]/g;
  if (unit === 'utf16' || !pair.test(text)) return (offset) => offset;
  const codePoints = new Int32Array(text.length + 1);
  let offset = 0;
  for (const character of text) {
    codePoints.fill(codePoints[offset]! + 1, offset + 1, offset + character.length + 1);
    offset += character.length;
  }
  return (given) => codePoints[given]!;
}
