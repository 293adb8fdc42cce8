import { describe, expect, test } from 'vitest';
import { cleanHtml } from '../../src/input/html/clean.js';

const STORY = 'The bridge opened on Monday, after years of work, and crowds came to see it. '
  .repeat(8)
  .trim();

const PAGE = `<!doctype html><title>The new bridge opens at last | Daily Post</title>
<meta name=description content="A bridge &amp; a crowd."><meta name=author content="A. Writer">
<meta property=og:site_name content="Daily Post">
<script type=application/ld+json>{"@context":"https://schema.org","@type":"NewsArticle","datePublished":"2025-01-31"}</script>
<nav><a href=/>Home</a></nav>
<article><p>${STORY}<figure><figcaption>The bridge at dawn.</figcaption></figure><h2>Next steps</h2><p>${STORY}</article>
<div class=comments><p>First!</div><footer>Copyright</footer>`;

describe('stripTags', () => {
  test.each([
    ['<p>One</p><p>Two<br>lines', 'One\n\nTwo\nlines'],
    ['un<b>break</b>able,\r\n  wrapped', 'unbreakable, wrapped'],
    ['<table><tr><td>a<td>b<tr><td>c</table>', 'a b\n\nc'],
    ['Tom &amp; Jerry&nbsp;&#128512; &lt;b&gt; soft&shy;ware', 'Tom & Jerry 😀 <b> software'],
    ['a<script>if (1<2) "</p>"</script><style>p{}</style><!-- c --><i hidden>d</i> b', 'a b'],
    ['<pre>one\ntwo</pre>', 'one\ntwo'],
    ['1 < 2 and 3 > 2', '1 < 2 and 3 > 2'],
    ['<p>Cut short <a href="x', 'Cut short'],
  ])('%j', async (html, text) => {
    expect((await cleanHtml(html, 'stripTags')).text).toBe(text);
  });
});

describe('cleanHTML', () => {
  const title = 'The new bridge opens at last';
  const textOf = async (html, options = {}) => (await cleanHtml(html, 'cleanHTML', options)).text;

  test('gives the article after its title, and what the page says of itself', async () => {
    expect(await cleanHtml(PAGE, 'cleanHTML')).toMatchObject({
      text: [title, STORY, 'Next steps', STORY].join('\n\n'),
      page: {
        title,
        description: 'A bridge & a crowd.',
        author: 'A. Writer',
        published: '2025-01-31',
        siteName: 'Daily Post',
      },
    });
  });

  test('precision keeps captions, or drops headings', async () => {
    expect(await textOf(PAGE, { precision: 1 })).toContain('The bridge at dawn.');
    expect(await textOf(PAGE, { precision: 3, useTitle: false })).toBe(`${STORY}\n\n${STORY}`);
  });

  test('a short page gains its description', async () => {
    const html = '<meta name=description content="About Paris."><p>See it.</p>';
    expect(await textOf(html)).toBe('About Paris.\n\nSee it.');
    expect(await textOf(html, { useDescription: false })).toBe('See it.');
  });

  test('a fragment, or plain text, is kept', async () => {
    expect(await textOf('Just <b>this</b>.')).toBe('Just this.');
    expect(await textOf('First part.\n\nSecond part.')).toBe('First part.\n\nSecond part.');
  });

  test.each([
    ['many elements', '<i>a</i>'.repeat(100_001)],
    ['deep elements', '<div>'.repeat(500) + '<i>a</i>'.repeat(3000)],
    ['deep text', '<div>'.repeat(500) + 'Words. '.repeat(100_000)],
  ])('a page with too much work in %s is refused', async (_, html) => {
    await expect(textOf(html)).rejects.toMatchObject({ code: 'too_large' });
  });
});

test.each(['stripTags', 'cleanHTML'])('%s refuses deep nesting', async (mode) => {
  await expect(cleanHtml('<div>'.repeat(300_000), mode)).rejects.toMatchObject({
    code: 'bad_html',
  });
});
