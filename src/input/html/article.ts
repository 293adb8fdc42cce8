import { Readability } from '@mozilla/readability';
import { parseHTML } from 'linkedom';
import { InputError } from '../../errors/input-error.js';
import { ASIDES, UNSEEN } from './elements.js';
import { type Attributes, walkHtml } from './walk.js';
import { LEVEL } from './write-html.js';

/** What a page says about itself. */
export interface PageMetadata {
  title?: string;
  description?: string;
  author?: string;
  published?: string;
  siteName?: string;
}

/** Finding an article reads each node once for every element around it, and this bounds the sum. */
const MAX_WORK = 1_000_000;
/** So much text costs as much to read as an element. */
const TEXT_PER_NODE = 200;
const MAX_ELEMENTS = 100_000;
const FRAME = ['html', 'head', 'body'];
const VOID = ['br', 'hr', 'img', 'input', 'meta', 'link'];
const READ_ATTRIBUTES =
  /^(class|id|role|style|hidden|aria-(hidden|modal)|href|rel|item(prop|type)|name|property|content|type|start|value|summary|(col|row)span)$/;

/** The HTML of a page's main text, without its menus, adverts and comments. */
export function findArticle(
  html: string,
  keepAsides: boolean,
): { content: string; page: PageMetadata } {
  const { head, body } = tidy(html, keepAsides);
  const { document } = parseHTML(`<html><head>${head}</head><body>${body}</body></html>`);
  const article = new Readability(document).parse();
  const line = (text?: string | null) => text?.replace(/\s+/g, ' ').trim() || undefined;
  return {
    content: article?.content ?? body,
    page: {
      title: line(article?.title ?? document.title),
      description: line(article?.excerpt),
      author: line(article?.byline),
      published: line(article?.publishedTime),
      siteName: line(article?.siteName),
    },
  };
}

/** The DOM library supplies no missing head or body, and is slow on what no one reads. */
function tidy(html: string, keepAsides: boolean): { head: string; body: string } {
  const [head, body]: [string[], string[]] = [[], []];
  let [depth, work, elements] = [0, 0, 0];
  let inHead: string | undefined;
  walkHtml(html, {
    open(name, attributes) {
      const isData = name === 'script' && attributes.type === 'application/ld+json';
      if ((UNSEEN.has(name) && !isData) || (ASIDES.has(name) && !keepAsides)) return false;
      work += ++depth;
      if (work > MAX_WORK || ++elements > MAX_ELEMENTS) throw tooIntricate();
      if (isData || name === 'title' || name === 'meta') inHead = name;
      if (!FRAME.includes(name)) (inHead ? head : body).push(startTag(name, attributes));
      return true;
    },
    text(text) {
      work += (depth * text.length) / TEXT_PER_NODE;
      if (work > MAX_WORK) throw tooIntricate();
      (inHead ? head : body).push(inHead === 'script' ? text : escaped(text));
    },
    close(name) {
      depth--;
      if (!FRAME.includes(name) && !VOID.includes(name)) (inHead ? head : body).push(`</${name}>`);
      if (name === inHead) inHead = undefined;
    },
  });
  return { head: head.join(''), body: body.join('') };
}

function tooIntricate(): InputError {
  return new InputError(
    'too_large',
    'The HTML has too many elements, or nests them too deep, to look for an article in. Use stripTags, or send a part of it.',
  );
}

function startTag(name: string, attributes: Attributes): string {
  const kept = Object.entries(attributes).filter(([key]) => READ_ATTRIBUTES.test(key));
  if (name === 'h1') kept.push([LEVEL, '1']);
  return `<${name}${kept.map(([key, value]) => ` ${key}="${escaped(value)}"`).join('')}>`;
}

function escaped(text: string): string {
  return text.replace(/[&<"]/g, (character) => `&#${character.charCodeAt(0)};`);
}
