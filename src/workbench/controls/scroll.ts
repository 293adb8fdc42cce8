/** `scrollIntoView` would move the whole page too, away from the word that was clicked. */
export function revealInPanel(element: HTMLElement): void {
  const panel = element.closest<HTMLElement>('.panel-body')!;
  const [outer, inner] = [panel.getBoundingClientRect(), element.getBoundingClientRect()];
  const heading = Number.parseFloat(getComputedStyle(panel).scrollPaddingTop) || 0;
  const above = inner.top - outer.top - heading;
  panel.scrollTop += Math.min(above, Math.max(0, inner.bottom - outer.bottom + 10));
}
