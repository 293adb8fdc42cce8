import type { ComponentProps } from 'preact';
import { Icon, type IconName } from './icon.js';

type Props = ComponentProps<'button'> & {
  icon?: IconName;
  /** The name of a button that shows only its icon. */
  label?: string;
  look?: 'primary' | 'outline' | 'quiet' | 'link';
};

export function Button({
  icon,
  label,
  look = 'quiet',
  class: more = '',
  children,
  ...rest
}: Props) {
  return (
    <button
      type="button"
      class={`button ${look} ${more}`}
      aria-label={label}
      title={label}
      {...rest}
    >
      {icon && <Icon name={icon} />}
      {children}
    </button>
  );
}
