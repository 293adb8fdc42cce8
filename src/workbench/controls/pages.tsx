import { Button } from './button.js';

export const PAGE_SIZE = 25;

interface Props {
  total: number;
  /** The index of the first row shown. */
  first: number;
  onTurn(first: number): void;
}

export function Pager({ total, first, onTurn }: Props) {
  if (total <= PAGE_SIZE) return null;
  const end = Math.min(total, first + PAGE_SIZE);
  const lastPage = firstOfPage(total - 1);
  return (
    <span class="pager">
      <Button
        icon="previous"
        label="Previous page"
        onClick={() => onTurn(first === 0 ? lastPage : first - PAGE_SIZE)}
      />
      {`${(first + 1).toLocaleString('en')}–${end.toLocaleString('en')}`}
      <Button icon="next" label="Next page" onClick={() => onTurn(end === total ? 0 : end)} />
    </span>
  );
}

export function firstOfPage(index: number): number {
  return Math.max(0, index - (index % PAGE_SIZE));
}
