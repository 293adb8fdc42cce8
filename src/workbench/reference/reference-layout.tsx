import type { ComponentChildren } from 'preact';

export interface Chapter {
  title: string;
  body: ComponentChildren;
}

interface Props {
  title: string;
  lead: ComponentChildren;
  search: { label: string; onInput(query: string): void };
  chapters: Chapter[];
}

/** A page to look things up in: a search box and the chapters' titles beside the chapters. */
export function ReferenceLayout({ title, lead, search, chapters }: Props) {
  return (
    <div class="reference">
      <nav aria-label="Contents">
        <input
          type="search"
          aria-label={search.label}
          placeholder={search.label}
          onInput={({ currentTarget }) => search.onInput(currentTarget.value.trim().toLowerCase())}
        />
        {chapters.map((chapter, index) => (
          <button key={chapter.title} type="button" onClick={() => goTo(index)}>
            {chapter.title}
          </button>
        ))}
      </nav>
      <article>
        <h2>{title}</h2>
        <p class="lead">{lead}</p>
        {chapters.map((chapter, index) => (
          <section key={chapter.title}>
            <h3 id={`chapter-${index}`} tabIndex={-1}>
              {chapter.title}
            </h3>
            {chapter.body}
          </section>
        ))}
        {chapters.length === 0 && <p role="status">Nothing fits your search.</p>}
      </article>
    </div>
  );
}

function goTo(index: number): void {
  const heading = document.getElementById(`chapter-${index}`)!;
  heading.focus();
  heading.scrollIntoView();
}
