import { remember } from '../../../data/remember.js';
import { classDescribed, classNamed, withAncestors } from '../classes.js';
import type { NamedRecord } from '../record.js';
import { ScratchDatabase } from '../scratch-database.js';
import type { Article, WikidataItem } from './wikidata-item.js';

const PAGE_ROWS = 1000;
const MAX_STEPS_UP = 5;
const REMEMBERED = 20_000;

/** Wikimedia's own pages: disambiguations, those of people's names, lists and set indexes. */
const WIKI_PAGES = new Set(['Q4167410', 'Q22808320', 'Q13406463', 'Q15623926']);
const WIKI_PAGE = 'a page about no one thing';

const SCHEMA = `
  CREATE TABLE articles (number INTEGER PRIMARY KEY, title TEXT, article TEXT);
  CREATE TABLE classes (number INTEGER PRIMARY KEY, class TEXT);`;

const numberOf = (id: string) => Number(id.slice(1));
const isPersonal = (name: string) => withAncestors([name]).includes('Person');

/** Holds a dump's items on disk until it ends, since an item may come before its classes. */
export class WikidataStaging {
  private readonly scratch: ScratchDatabase;
  private readonly addArticle;
  private readonly addClass;

  constructor(besidePath: string) {
    this.scratch = new ScratchDatabase(besidePath, SCHEMA);
    this.addArticle = this.scratch.inserter('articles', 3);
    this.addClass = this.scratch.inserter('classes', 2);
  }

  add({ article, asClass }: WikidataItem): void {
    if (article)
      this.addArticle([
        numberOf(article.wikidataId),
        JSON.stringify(article.title),
        JSON.stringify(article),
      ]);
    if (asClass) this.addClass([numberOf(asClass.id), JSON.stringify(asClass)]);
  }

  /** The articles a page at a time, with classes and titles in the place of ids. */
  *pages(): Iterable<NamedRecord[]> {
    const pageAfter = this.scratch.query<Article[]>(`
      SELECT '[' || coalesce(group_concat(article), '') || ']'
      FROM (SELECT article FROM articles WHERE number > ? ORDER BY number LIMIT ${PAGE_ROWS})`);
    const findTitle = this.scratch.query<string>('SELECT title FROM articles WHERE number = ?');
    const titleOf = remember(REMEMBERED, (id: string) => findTitle(numberOf(id)) ?? '');
    const classOf = remember(REMEMBERED, this.classFinder());
    for (
      let page = pageAfter(-1)!;
      page.length > 0;
      page = pageAfter(numberOf(page.at(-1)!.wikidataId))!
    ) {
      const things = page.filter(({ classes }) => !isWikiPage(classes, classOf));
      yield things.map(({ occupations, ...article }) => ({
        ...article,
        classes: classesOf(article, occupations, classOf),
        context: [...new Set(article.context.map(titleOf))].filter(
          (title) => title !== '' && title !== article.title,
        ),
      }));
    }
  }

  /** Climbs "subclass of" to the nearest class that the table knows by its id or its label. */
  private classFinder(): (id: string) => string {
    const find = this.scratch.query<WikidataItem['asClass']>(
      'SELECT class FROM classes WHERE number = ?',
    );
    return (start) => {
      let level = [start];
      for (let step = 0; step < MAX_STEPS_UP; step++) {
        const above = new Set<string>();
        for (const id of level) {
          const staged = find(numberOf(id));
          if (WIKI_PAGES.has(id)) return WIKI_PAGE;
          const found = classNamed(id) ?? classNamed(staged?.label ?? '');
          if (found) return found;
          for (const parent of staged?.parents ?? []) above.add(parent);
        }
        level = [...above];
      }
      return '';
    };
  }

  discard(): void {
    this.scratch.discard();
  }
}

/** Classes far above an item's own can be anything, so they count only if no other is known. */
function isWikiPage(classes: string[], classOf: (id: string) => string): boolean {
  const known = classes.map(classOf).filter(Boolean);
  const isOnlyThat = known.length > 0 && known.every((name) => name === WIKI_PAGE);
  return isOnlyThat || classes.some((id) => WIKI_PAGES.has(id));
}

function classesOf(
  item: NamedRecord,
  occupations: string[],
  classOf: (id: string) => string,
): string[] {
  const isHuman = item.classes.some((id) => classNamed(id) === 'Person');
  const fits = (name: string) => name !== '' && name !== WIKI_PAGE && isPersonal(name) === isHuman;
  const classes = (isHuman ? occupations : item.classes).map(classOf).filter(fits);
  if (classes.length > 0) return [...new Set(classes)];
  // A filtered dump lacks the classes' own items. An item that is an instance of nothing is a
  // concept, which its description would mistake for an instance: "large town" for "City".
  const described = item.classes.length > 0 ? (classDescribed(item.description ?? '') ?? '') : '';
  if (fits(described)) return [described];
  return isHuman ? ['Person'] : [];
}
