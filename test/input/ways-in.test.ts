import { afterAll, expect, test } from 'vitest';
import { testServer } from '../support/server.js';
import { testSite } from '../support/site.js';
import { docx, paragraph, pdf } from './files.js';

const server = await testServer({ urlAddresses: '127.0.0.1' });
afterAll(() => server.close());

const rules = "r(W) :- token(W, 'Rome').";

test.each([
  ['a.pdf', 'application/pdf', 'pdf', pdf([[[72, 72, 'We see Rome.']]])],
  ['a.docx', 'application/octet-stream', 'docx', docx(paragraph('We see Rome.'))],
  ['a.eml', 'message/rfc822', 'eml', Buffer.from('Subject: Hi\n\nWe see Rome.')],
  ['a.md', 'text/plain', 'markdown', Buffer.from('We see Rome.')],
  ['a.html', 'text/html', 'html', Buffer.from('<p>We see <b>Rome</b>.')],
])(
  '%s is read alike from a form, from JSON and from a URL',
  async (filename, type, format, bytes) => {
    const site = await testSite((response) => response.setHeader('content-type', type).end(bytes));
    const form = new FormData();
    form.set('text', new Blob([bytes]), filename);
    form.set('rules', rules);
    const answers = [
      await server.send('/analyze', { method: 'POST', body: form }),
      await server.post('/analyze', {
        text: bytes.toString('base64'),
        encoding: 'base64',
        filename,
        rules,
      }),
      await server.post('/analyze', { url: site.url + filename, rules }),
    ];
    for (const { body } of answers)
      expect(body.response).toMatchObject({
        format,
        customAnnotationOutput: { rules: { r: { matches: [{ W: [{ start: 7, end: 11 }] }] } } },
      });
  },
);
