import type { Signal } from '@preact/signals';

const [MIN, MAX, STEP] = [20, 80, 4];

interface Props {
  label: string;
  orientation: 'horizontal' | 'vertical';
  /** How much of the parent lies before it, in percent. */
  share: Signal<number>;
}

export function Splitter({ label, orientation, share }: Props) {
  const set = (percent: number): void => {
    share.value = Math.round(Math.min(MAX, Math.max(MIN, percent)));
  };

  function drag(event: PointerEvent): void {
    const handle = event.currentTarget as HTMLElement;
    if (!handle.hasPointerCapture(event.pointerId)) return;
    const { left, top, width, height } = handle.parentElement!.getBoundingClientRect();
    const isVertical = orientation === 'vertical';
    set(100 * (isVertical ? (event.clientX - left) / width : (event.clientY - top) / height));
  }

  function step({ key }: KeyboardEvent): void {
    const direction = { ArrowLeft: -1, ArrowUp: -1, ArrowRight: 1, ArrowDown: 1 }[key];
    if (direction) set(share.value + direction * STEP);
  }

  return (
    // biome-ignore lint/a11y/useSemanticElements: an <hr> is no control
    <div
      class={`splitter ${orientation}`}
      role="separator"
      tabIndex={0}
      aria-label={label}
      aria-orientation={orientation}
      aria-valuemin={MIN}
      aria-valuemax={MAX}
      aria-valuenow={share.value}
      onPointerDown={(event) => event.currentTarget.setPointerCapture(event.pointerId)}
      onPointerMove={drag}
      onKeyDown={step}
    />
  );
}
