import { damaged } from '../reader.js';
import { filledIn } from './form-fields.js';
import { type Pdfium, SCRATCH_BYTES } from './pdfium.js';

/** Text that is drawn along one line without a wide gap. `y` is its baseline, and grows downwards. */
export interface Run {
  text: string;
  left: number;
  right: number;
  y: number;
  size: number;
  isBold: boolean;
  /** Its place in the order of drawing. */
  order: number;
  /** It starts with a marker that is set apart. */
  isItem?: boolean;
}

export interface Sheet {
  /** Turned so that most of its text is upright. */
  runs: Run[];
  /** What is written along the margin, or across the page. */
  turned: Run[];
  /** Something is drawn on it. */
  hasMarks: boolean;
}

interface Style {
  size: number;
  isBold: boolean;
  /** Its letters are pictures. */
  isDingbats: boolean;
  /** In quarter turns. A slanted watermark has none. */
  turns: number | undefined;
}

/** In ems: a gap that is wider parts two runs. The second does where a space would have been drawn. */
const [WIDE_GAP, BARE_GAP] = [0.85, 0.4];
const BOLD_FONT = /bold|black|heavy|demi|cmbx|sfbx|-medi(?!um)/i;
/** PDFium's own sign for a hyphen at the end of a line. */
const LINE_END_HYPHENS = [2, 0xfffe];

function styleAt({ api, memory, scratch }: Pdfium, text: number, index: number): Style {
  api.FPDFText_GetMatrix!(text, index, scratch);
  const [a, b, c, d] = [0, 4, 8, 12].map((at) => memory().getFloat32(scratch + at, true)) as [
    number,
    number,
    number,
    number,
  ];
  const quarters = Math.atan2(b, a) / (Math.PI / 2);
  const scale = Math.abs(a * d - b * c) / (Math.hypot(a, b) || 1);
  const length = api.FPDFText_GetFontInfo!(text, index, scratch, SCRATCH_BYTES, 0);
  const font = Buffer.from(memory().buffer, scratch, Math.min(length, SCRATCH_BYTES)).toString(
    'latin1',
  );
  return {
    size: Math.abs(api.FPDFText_GetFontSize!(text, index)) * scale || 1,
    isBold: BOLD_FONT.test(font),
    isDingbats: /dings|dingbats/i.test(font),
    turns:
      Math.abs(quarters - Math.round(quarters)) < 0.15 ? (Math.round(quarters) + 4) % 4 : undefined,
  };
}

/** Where a character starts and ends along its line, and the line's place across. */
function placeAt({ api, memory, scratch }: Pdfium, text: number, index: number, turns: number) {
  api.FPDFText_GetLooseCharBox!(text, index, scratch);
  api.FPDFText_GetCharOrigin!(text, index, scratch + 16, scratch + 24);
  const view = memory();
  const [x, y] = [view.getFloat64(scratch + 16, true), view.getFloat64(scratch + 24, true)];
  // The box is left, top, right, bottom.
  const far = view.getFloat32(scratch + [8, 4, 0, 12][turns]!, true);
  const sign = turns < 2 ? 1 : -1;
  return turns % 2 === 0
    ? { left: sign * x, right: sign * far, y: -sign * y }
    : { left: sign * y, right: sign * far, y: sign * x };
}

/** By quarter turns; the last list is what is slanted. */
function runsOf(pdfium: Pdfium, text: number): Run[][] {
  const { api } = pdfium;
  const [unicodeAt, objectAt] = [api.FPDFText_GetUnicode!, api.FPDFText_GetTextObject!];
  const runs: Run[][] = [[], [], [], [], []];
  let [object, order, isSpaced] = [-1, 0, false];
  let [wasRaised, isBare] = [false, false];
  /** How many more spaces have been drawn than were only left as gaps. */
  let drawnSpaces = 0;
  let style: Style | undefined;
  let run: Run | undefined;
  for (let index = 0, count = api.FPDFText_CountChars!(text); index < count; index++) {
    const code = unicodeAt(text, index);
    const isHyphen = LINE_END_HYPHENS.includes(code);
    if ((code <= 32 && !isHyphen) || code === 0xa0 || code > 0x10ffff) {
      if (code !== 32 && code !== 0xa0) continue;
      const isDrawn = api.FPDFText_IsGenerated!(text, index) === 0;
      drawnSpaces += isDrawn ? 1 : -1;
      [isSpaced, isBare] = [true, !isDrawn];
      continue;
    }
    if (objectAt(text, index) !== object) {
      object = objectAt(text, index);
      const next = styleAt(pdfium, text, index);
      if (next.turns !== style?.turns) run = undefined;
      style = next;
    }
    const { size, isBold, turns } = style!;
    const { left, right, y } = placeAt(pdfium, text, index, turns ?? 0);
    const isPicture = style!.isDingbats && (code < 0x2000 || code > 0xf000);
    const character = isHyphen ? '-' : isPicture ? '•' : String.fromCodePoint(code);
    const em = Math.max(size, run?.size ?? 0);
    const gap = run ? (left - run.right) / em : 0;
    const widest = isSpaced && isBare && drawnSpaces > 0 ? BARE_GAP : WIDE_GAP;
    if (
      run &&
      (turns === undefined || (Math.abs(y - run.y) < em * 0.6 && gap < widest && gap > -1.5))
    ) {
      // A raised number after a word is a footnote's mark, and no part of the word.
      const isRaised =
        run.y - y > size / 3 && size < run.size && /\d/.test(character) && !wasRaised;
      wasRaised = run.y - y > size / 3;
      const isAfterMark = size > run.size * 1.2 && /^\d{1,3}$/.test(run.text);
      if (isAfterMark || (size > run.size && (run.text.length < 3 || /\p{Ll}/u.test(character))))
        Object.assign(run, { size, y });
      run.text += isSpaced || isRaised || isAfterMark ? ` ${character}` : character;
      run.right = Math.max(run.right, right);
      run.isBold &&= isBold || !/\p{L}/u.test(character);
    } else {
      run = { text: character, left, right, y, size, isBold, order: order++ };
      runs[turns ?? 4]!.push(run);
    }
    isSpaced = false;
  }
  return runs;
}

/** Ligatures as their letters, accents on theirs, and the bullets of fonts of symbols as bullets. */
function mend(run: Run): Run {
  const text = run.text
    .replace(/[\ufb00-\ufb06]/g, (ligature) => ligature.normalize('NFKC'))
    .replace(/([¨´ˆ˜ˇ])([aeiounAEIOUcsz])/g, (_, accent, letter) =>
      (letter + ACCENTS[accent]).normalize(),
    )
    .replace(/^[\uf020-\uf0ff](?= |$)/, '•')
    .replace(/\u00ad$/, '-');
  return { ...run, text: text.toWellFormed() };
}

const ACCENTS: Record<string, string> = {
  '¨': '\u0308',
  '´': '\u0301',
  ˆ: '\u0302',
  '˜': '\u0303',
  ˇ: '\u030c',
};

export function readSheet(pdfium: Pdfium, document: number, form: number, index: number): Sheet {
  const { api } = pdfium;
  const page = api.FPDF_LoadPage!(document, index);
  if (!page) throw damaged('PDF');
  const text = api.FPDFText_LoadPage!(page);
  const byTurns = runsOf(pdfium, text).map((runs) => runs.map(mend));
  if (form) byTurns[0] = [...byTurns[0]!, ...filledIn(pdfium, form, page, byTurns[0]!)];
  const hasMarks = api.FPDFPage_CountObjects!(page) > 0;
  api.FPDFText_ClosePage!(text);
  api.FPDF_ClosePage!(page);
  const lengths = byTurns.map((runs) => runs.reduce((sum, run) => sum + run.text.length, 0));
  const upright = lengths.indexOf(Math.max(...lengths.slice(0, 4)));
  return {
    runs: byTurns[upright]!,
    turned: byTurns.filter((_, turns) => turns !== upright).flat(),
    hasMarks,
  };
}
