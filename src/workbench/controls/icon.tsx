const PATHS = {
  add: 'M8 3v10M3 8h10',
  book: 'M8 4.5C6.5 3.2 4.5 3 2 3v9c2.5 0 4.5.2 6 1.5 1.5-1.3 3.5-1.5 6-1.5V3c-2.5 0-4.5.2-6 1.5v9',
  copy: 'M6 6h7v8H6zM3 10V2h7',
  cross: 'M4 4l8 8M12 4l-8 8',
  download: 'M8 2v8M4.5 7 8 10.5 11.5 7M3 13.5h10',
  indent: 'M2.5 3.5h8M6 6.5h7.5M6 9.5h5.5M2.5 12.5h8',
  list: 'M5.5 4h8M5.5 8h8M5.5 12h8M2.5 4h.01M2.5 8h.01M2.5 12h.01',
  next: 'M6 3.5 10.5 8 6 12.5',
  options: 'M2 5h12M2 11h12M6 3v4M10.5 9v4',
  pencil: 'M3 13l.7-3L11 2.7 13.3 5 6 12.3z',
  previous: 'M10 3.5 5.5 8l4.5 4.5',
  save: 'M2.5 3h11v4h-11zM2.5 9h11v4h-11zM5 5h.01M5 11h.01',
  split: 'M4 2v3h8V2M4 14v-3h8v3M1.5 8h2M7 8h2M12.5 8h2',
  terminal: 'M3 4.5 6.5 8 3 11.5M8.5 12H13',
  tick: 'M3 8.5l3.2 3.2L13 4.5',
  undo: 'M5.5 3 2.5 6l3 3M2.5 6h7a3.5 3.5 0 0 1 0 7H6',
  upload: 'M8 10.5v-8M4.5 6 8 2.5 11.5 6M3 13.5h10',
};

export type IconName = keyof typeof PATHS;

export function Icon({ name }: { name: IconName }) {
  return (
    <svg class="icon" viewBox="0 0 16 16" aria-hidden="true">
      <path d={PATHS[name]} />
    </svg>
  );
}
