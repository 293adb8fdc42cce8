import { signal } from '@preact/signals';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { LABELS, TAGS, UNIVERSAL_LABELS } from '../../editor/glossary.js';
import type { WordOutput } from '../../pipeline/response.js';
import { useRequest } from '../api/use-request.js';
import { Button } from '../controls/button.js';
import { Failure, Prose } from '../controls/messages.js';
import { type Arc, arcsOf } from '../model/arcs.js';
import { isWhole, sentenceAt, wordsIn } from '../model/reading.js';
import { selection } from '../state/attention.js';
import { selectInText } from '../text/text-editor.js';
import { inUniversalTree } from './questions.js';
import type { ViewProps } from './view-props.js';

const MAX_WORDS = 150;
const [LEVEL, HEADROOM, CORNER] = [22, 10, 7];
const [MIN_WIDTH, LETTER, LABEL_LETTER, PADDING] = [44, 8.2, 6.7, 18];

const TREES = {
  Stanford:
    'Arrows go from `Parent` to `Word` in `parent(Word, Parent, Label)`. `dep`, `head`, `subtree` and `ancestor` follow the Universal tree instead.',
  Universal:
    'Arrows go from `Head` to `Word` in `dep(Word, Head, Dep)`. `head`, `subtree` and `ancestor` follow this tree too; `parent` does not.',
};
const chosenTree = signal<keyof typeof TREES>('Stanford');

export function SentenceView({ reading, onWord }: ViewProps) {
  const range = selection.value;
  const sentence = sentenceAt(reading, range?.from ?? 0) ?? [];
  const number = reading.sentences.indexOf(sentence);
  const words = sentence.slice(0, MAX_WORDS);
  const chosen = new Set(range ? wordsIn(reading, range) : []);
  const parsed = useRequest(
    async (abandon) =>
      chosenTree.value === 'Universal' ? inUniversalTree(reading, number, abandon) : undefined,
    [reading, number, chosenTree.value],
  );
  const arcs = arcsOf(
    chosenTree.value === 'Universal' ? (parsed.value?.slice(0, MAX_WORDS) ?? []) : words,
  );
  const widths = widthsOf(words, arcs);
  const total = (count: number): number => widths.slice(0, count).reduce((a, b) => a + b, 0);
  const centres = widths.map((width, index) => total(index) + width / 2);
  const height = Math.max(0, ...arcs.map(({ level }) => level)) * LEVEL + HEADROOM;

  const tree = useRef<HTMLDivElement>(null);
  const focus = centres[words.findIndex((word) => chosen.has(word))] ?? 0;
  useLayoutEffect(() => {
    tree.current!.scrollLeft = focus - tree.current!.clientWidth / 2;
  }, [sentence, focus]);

  /** Past the passage's edge lies the next passage, and past the text's edge, its other end. */
  const turn = (by: 1 | -1) => () => {
    const { text, passage, sentences } = reading;
    const end = text.trimEnd().length;
    const beyond = by > 0 ? (passage.to < end ? passage.to : 0) : (passage.from || end) - 1;
    putCaretAt(sentences[number + by]?.[0]?.startingPos ?? beyond);
  };

  return (
    <div class="sentence">
      <div class="sentence-head">
        <span class="trees">
          {(['Stanford', 'Universal'] as const).map((name) => (
            <Button
              key={name}
              aria-pressed={name === chosenTree.value}
              onClick={() => (chosenTree.value = name)}
            >
              {name} tree
            </Button>
          ))}
        </span>
        <span class="pager">
          <Button icon="previous" label="Previous sentence" onClick={turn(-1)} />
          {isWhole(reading) && `${number + 1} of ${reading.sentences.length}`}
          <Button icon="next" label="Next sentence" onClick={turn(1)} />
        </span>
      </div>
      <p class="tree-note">
        <Prose text={TREES[chosenTree.value]} />
      </p>
      {parsed.error && <Failure error={parsed.error} />}
      <div class="tree" ref={tree}>
        <svg
          width={total(widths.length)}
          height={height}
          role="img"
          aria-label={spoken(words, arcs)}
        >
          {arcs.map((arc) => (
            <ArcLine
              key={arc.dependent}
              arc={arc}
              centres={centres}
              base={height}
              isChosen={chosen.has(words[arc.dependent]!)}
            />
          ))}
        </svg>
        <div class="tree-words">
          {words.map((word, index) => (
            <button
              key={word.position}
              type="button"
              style={{ width: `${widths[index]}px` }}
              title={TAGS.get(word.partOfSpeech)}
              aria-current={chosen.has(word)}
              onClick={() => {
                putCaretAt(word.startingPos);
                onWord();
              }}
            >
              <span>{word.token}</span> <small>{word.partOfSpeech}</small>
            </button>
          ))}
          {sentence.length > MAX_WORDS && '…'}
        </div>
      </div>
    </div>
  );
}

function putCaretAt(at: number): void {
  selectInText({ from: at, to: at });
}

/** Each word is wide enough for itself, and for the label of an arc from its neighbour. */
function widthsOf(words: WordOutput[], arcs: Arc[]): number[] {
  const widths = words.map(({ token }) => Math.max(MIN_WIDTH, token.length * LETTER + PADDING));
  for (const { head, dependent, label } of arcs) {
    if (Math.abs(head - dependent) > 1) continue;
    const needed = label.length * LABEL_LETTER + PADDING + CORNER;
    const lack = Math.max(0, needed - (widths[head]! + widths[dependent]!) / 2);
    widths[head]! += lack;
    widths[dependent]! += lack;
  }
  return widths;
}

function meaningOf(label: string): string | undefined {
  return (chosenTree.value === 'Universal' ? UNIVERSAL_LABELS : LABELS).get(label);
}

function spoken(words: WordOutput[], arcs: Arc[]): string {
  return (
    arcs
      .toSorted((a, b) => a.dependent - b.dependent)
      .map(
        ({ head, dependent, label }) =>
          `${words[dependent]!.token}: ${meaningOf(label) ?? label} ${words[head]!.token}.`,
      )
      .join(' ') || 'No arcs'
  );
}

function ArcLine(props: { arc: Arc; centres: number[]; base: number; isChosen: boolean }) {
  const { arc, centres, base, isChosen } = props;
  const direction = Math.sign(arc.dependent - arc.head);
  // Lower arcs leave further from the head's centre, so that none runs along another.
  const start = centres[arc.head]! + direction * Math.max(4, 13 - 3 * arc.level);
  const end = centres[arc.dependent]!;
  const top = base - arc.level * LEVEL;
  const bend = direction * CORNER;
  const labelWidth = arc.label.length * LABEL_LETTER + 4;
  const middle = (start + end) / 2;
  return (
    <g class={isChosen ? 'arc current' : 'arc'}>
      <title>{meaningOf(arc.label)}</title>
      <path
        d={`M${start} ${base}V${top + CORNER}q0 ${-CORNER} ${bend} ${-CORNER}H${end - bend}q${bend} 0 ${bend} ${CORNER}V${base - 5}`}
      />
      <polygon points={`${end - 3.5},${base - 6} ${end + 3.5},${base - 6} ${end},${base}`} />
      <rect x={middle - labelWidth / 2} y={top - 7} width={labelWidth} height={14} />
      <text x={middle} y={top + 3.5}>
        {arc.label}
      </text>
    </g>
  );
}
