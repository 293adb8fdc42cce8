import { highlightCode } from '@lezer/highlight';
import type { ComponentChild } from 'preact';
import { prolog, prologClasses } from './prolog-language.js';

/** Prolog, coloured as in the editor. A goal is read as if it stood in a rule's body. */
export function Code({ source, isGoal = false }: { source: string; isGoal?: boolean }) {
  const lead = isGoal ? ':- ' : '';
  const whole = lead + source;
  const parts: ComponentChild[] = [];
  highlightCode(
    whole,
    prolog.parser.parse(whole),
    prologClasses,
    (text, classes) => parts.push(<span class={classes}>{text}</span>),
    () => parts.push('\n'),
    lead.length,
  );
  return <code class="prolog">{parts}</code>;
}
