import type { ComponentChildren } from 'preact';
import { useEffect, useRef } from 'preact/hooks';

export interface Tab<Id> {
  id: Id;
  label: string;
  badge?: ComponentChildren;
}

interface Props<Id> {
  label: string;
  /** The id of the element that shows the current tab. */
  panel: string;
  tabs: Tab<Id>[];
  current: Id;
  onChoose(id: Id): void;
}

export function Tabs<Id extends string>({ label, panel, tabs, current, onChoose }: Props<Id>) {
  const list = useRef<HTMLDivElement>(null);
  const at = tabs.findIndex(({ id }) => id === current);

  useEffect(() => {
    const tab = list.current!.children[at] as HTMLElement;
    list.current!.scrollLeft = tab.offsetLeft + (tab.offsetWidth - list.current!.clientWidth) / 2;
  }, [at]);

  function move(event: KeyboardEvent): void {
    const target = { ArrowLeft: at - 1, ArrowRight: at + 1, Home: 0, End: -1 }[event.key];
    if (target === undefined) return;
    event.preventDefault();
    const index = (target + tabs.length) % tabs.length;
    onChoose(tabs[index]!.id);
    (list.current!.children[index] as HTMLElement).focus();
  }

  return (
    <div class="tabs" role="tablist" aria-label={label} ref={list} onKeyDown={move}>
      {tabs.map(({ id, label: name, badge }) => (
        <button
          key={id}
          type="button"
          role="tab"
          aria-selected={id === current}
          aria-controls={panel}
          tabIndex={id === current ? 0 : -1}
          onClick={() => onChoose(id)}
        >
          <span class="clipped">{name}</span>
          {badge !== undefined && <span class="badge">{badge}</span>}
        </button>
      ))}
    </div>
  );
}

export function TabPanel(props: { id: string; label: string; children: ComponentChildren }) {
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, and must by keyboard too
    <div class="panel-body" role="tabpanel" id={props.id} aria-label={props.label} tabIndex={0}>
      {props.children}
    </div>
  );
}
