import type { Signal } from '@preact/signals';

interface Props {
  label: string;
  rules: string[];
  current: string;
  /** Takes the user's choice. */
  choice: Signal<string | undefined>;
}

export function RuleSelect({ label, rules, current, choice }: Props) {
  return (
    <select
      aria-label={label}
      value={current}
      onChange={({ currentTarget }) => {
        choice.value = currentTarget.value;
      }}
    >
      {rules.map((name) => (
        <option key={name}>{name}</option>
      ))}
    </select>
  );
}
