// Every address that is resolved or connected to here is on loopback.
import { brotliCompressSync, gzipSync } from 'node:zlib';
import iconv from 'iconv-lite';
import { describe, expect, test, vi } from 'vitest';
import { addressPolicy, isAddressList } from '../../src/input/web/addresses.js';
import { download } from '../../src/input/web/download.js';
import { testSite } from '../support/site.js';

const get = (url, options = {}) =>
  download(url, {
    addresses: '127.0.0.1',
    timeMs: 60_000,
    maxBytes: 10_000,
    maxRedirects: 2,
    userAgent: 'Test',
    resolve: async () => ['127.0.0.1'],
    ...options,
  });
const serving = (body, headers = {}) =>
  testSite((response) => response.writeHead(200, headers).end(body));
const redirecting = (locationOf) =>
  testSite((response, request) => response.writeHead(302, { location: locationOf(request) }).end());
const fault = (code, words = '') => ({ code, message: expect.stringContaining(words) });

describe('the policy, which connects to nothing', () => {
  test('"public" leaves out every special range, also where IPv6 wraps it', () => {
    const special = `0.0.0.0 127.0.0.1 10.0.0.1 172.16.0.1 192.168.0.1 169.254.0.1 100.64.0.1
      198.18.0.1 224.0.0.1 255.255.255.255 :: ::1 fe80::1 fe80::1%eth0 fd00::1 fec0::1 ff02::1
      ::ffff:10.0.0.1 ::a00:1 64:ff9b::a00:1 2002:a00:1:: 2001::1`.split(/\s+/);
    const ordinary = ['11.0.0.1', '172.32.0.1', '::ffff:11.0.0.1', '2a00::1'];
    expect([...special, ...ordinary].filter(addressPolicy('public'))).toEqual(ordinary);
  });

  test('the operator adds addresses and ranges', () => {
    const addresses = ['10.1.2.3', '10.2.0.1', '::1', '11.0.0.1'];
    expect(addresses.filter(addressPolicy('10.1.0.0/16, ::1'))).toEqual(['10.1.2.3', '::1']);
    expect(['private', '10.1/16', '10.0.0.0/33', ''].filter(isAddressList)).toEqual([]);
  });
});

describe('the guard', () => {
  test.each(['127.0.0.1', '2130706433', '0x7f.1', '[::ffff:127.0.0.1]', 'site.test'])(
    'refuses loopback written as %s, unless it is allowed',
    async (host) => {
      const { port, requests } = await serving('Hi');
      const url = `http://${host}:${port}/`;
      await expect(get(url, { addresses: 'public' })).rejects.toMatchObject(fault('url_refused'));
      expect(requests).toEqual([]);
    },
  );

  test('checks where a redirect leads', async () => {
    const { url, port } = await redirecting(() => `http://127.0.0.2:${port}/`);
    await expect(get(url)).rejects.toMatchObject(fault('url_refused', '127.0.0.2'));
  });

  test('connects to the answer that it checked, and checks the next one', async () => {
    const { port, requests } = await redirecting(() => '/next');
    const resolve = vi.fn().mockResolvedValueOnce(['127.0.0.1']).mockResolvedValue(['127.0.0.2']);
    await expect(get(`http://site.test:${port}/`, { resolve })).rejects.toMatchObject(
      fault('url_refused'),
    );
    expect(resolve).toHaveBeenCalledTimes(2);
    expect(requests.map(({ headers }) => headers.host)).toEqual([`site.test:${port}`]);
  });

  test('never tries a refused address that comes with an allowed one', async () => {
    const { port, requests } = await serving('Hi');
    const resolve = async () => ['127.0.0.1', '127.0.0.2'];
    const options = { addresses: '127.0.0.2', resolve, timeMs: 2000 };
    await expect(get(`http://site.test:${port}/`, options)).rejects.toMatchObject(
      fault('download_failed'),
    );
    expect(requests).toEqual([]);
  });

  test('takes only http and https', async () => {
    for (const url of ['data:text/plain,Hi', 'site.test/page'])
      await expect(get(url)).rejects.toMatchObject(fault('bad_url'));
    const { url } = await redirecting(() => 'data:text/plain,Hi');
    await expect(get(url)).rejects.toMatchObject(fault('download_failed', 'not an http'));
  });

  test('"none" does not even look a name up', async () => {
    const resolve = vi.fn();
    await expect(get('http://site.test/', { addresses: 'none', resolve })).rejects.toMatchObject(
      fault('url_refused'),
    );
    expect(resolve).not.toHaveBeenCalled();
  });
});

describe('limits', () => {
  test('redirects', async () => {
    const { url, requests } = await redirecting((request) => `${request.url}a`);
    await expect(get(url)).rejects.toMatchObject(fault('download_failed', 'more than 2'));
    expect(requests.map((request) => request.url)).toEqual(['/', '/a', '/aa']);
  });

  test('size, whether it is announced, streamed or compressed', async () => {
    const sites = [
      await testSite((response) =>
        response.writeHead(200, { 'content-length': 10_001 }).write('a'),
      ),
      await testSite((response) => response.write('a'.repeat(10_001))),
      await serving(gzipSync('a'.repeat(5_000_000)), { 'content-encoding': 'gzip' }),
    ];
    for (const { url } of sites) await expect(get(url)).rejects.toMatchObject(fault('too_large'));
  });

  test('time, for a name, an answer and a body', async () => {
    const silent = await testSite(() => {});
    const unfinished = await testSite((response) => response.write('a'));
    const options = { timeMs: 200, resolve: () => new Promise(() => {}) };
    for (const url of ['http://site.test/', silent.url, unfinished.url])
      await expect(get(url, options)).rejects.toMatchObject(fault('download_failed', '0.2 s'));
  });

  test('a caller who gives up ends the download', async () => {
    const caller = new AbortController();
    const { url } = await testSite(() => caller.abort(new Error('gone')));
    await expect(get(url, { signal: caller.signal })).rejects.toThrow('gone');
  });
});

describe('what comes back', () => {
  const html = { 'content-type': 'text/html' };

  test.each([
    ['a header', '<p>Москва', 'koi8-r', { 'content-type': 'text/html; charset=KOI8-R' }],
    ['the page', '<meta content="text/html; charset=Shift_JIS"><p>東京', 'shift_jis', html],
    ['no one', '<p>“café”', 'windows-1252', html],
    ['a wrong header', '<p>“café”', 'utf-8', { 'content-type': 'text/html; charset=latin1' }],
    ['a mark', '\ufeff<p>東京', 'utf-16le', {}],
  ])('is read in the right charset when it is named by %s', async (_, text, charset, headers) => {
    const { url } = await serving(iconv.encode(text, charset), headers);
    expect(await get(url)).toEqual({ text: text.replace('\ufeff', ''), isHtml: true });
  });

  test('plain text is not taken for HTML, and is inflated', async () => {
    const headers = { 'content-type': 'text/plain', 'content-encoding': 'br' };
    const { url } = await serving(brotliCompressSync('Use <p> here.'), headers);
    expect(await get(url)).toEqual({ text: 'Use <p> here.', isHtml: false });
  });

  test('an RTF file, an error page and half a page are never analysed', async () => {
    const rtf = await serving('{\\rtf1 a}', html);
    await expect(get(rtf.url)).rejects.toMatchObject(fault('not_text', 'RTF'));
    const missing = await testSite((response) => response.writeHead(404).end('Not here.'));
    await expect(get(missing.url)).rejects.toMatchObject(fault('download_failed', '404'));
    const half = await testSite((response) =>
      response.writeHead(200, { 'content-length': 9 }).write('half', () => response.destroy()),
    );
    await expect(get(half.url)).rejects.toMatchObject(fault('download_failed'));
  });
});

describe('sites as they are', () => {
  const html = { 'content-type': 'text/html' };
  const textAt = async (url, options = {}) => (await get(url, options)).text;

  test.each([
    ['100 KB of headers', 'Hi', { 'content-security-policy': 'a'.repeat(100_000) }],
    ['the encoding "none"', 'Hi', { 'content-encoding': 'none' }],
    ['a charset for its encoding', 'Hi', { 'content-encoding': 'UTF-8' }],
    ['two encodings', brotliCompressSync(gzipSync('Hi')), { 'content-encoding': 'x-gzip, br' }],
  ])('one with %s is read', async (_, body, headers) => {
    expect(await textAt((await serving(body, headers)).url)).toBe('Hi');
  });

  test('a cookie goes back to the site that set it, for one download', async () => {
    const other = await serving('Hi');
    const site = await testSite((response, { headers }) => {
      const location = headers.cookie ? `http://other.test:${other.port}/` : '/';
      response.writeHead(302, { location, 'set-cookie': ['a=1', 'b=2; Path=/admin'] }).end();
    });
    for (const _ of [1, 2]) expect(await textAt(`http://site.test:${site.port}/`)).toBe('Hi');
    const sent = ({ requests }) => requests.map(({ headers }) => headers.cookie ?? '');
    expect([sent(site), sent(other)]).toEqual([
      ['', 'a=1', '', 'a=1'],
      ['', ''],
    ]);
  });

  const refreshing = (page, headers = {}) =>
    testSite((response, { url }) =>
      url === '/' ? response.writeHead(200, { ...html, ...headers }).end(page) : response.end(url),
    );
  const meta = (content) => `<meta http-equiv="Refresh" content="${content}">`;

  test.each([
    [meta('0; url=/a?b&amp;c')],
    [`<noscript>${meta("3;URL='/a?b&c'")}</noscript><p>Moved.`],
    ['<p>Moved.', { refresh: '0, /a?b&c' }],
  ])('the stub %s is followed', async (page, headers) => {
    expect(await textAt((await refreshing(page, headers)).url)).toBe('/a?b&c');
  });

  test.each([
    `<!-- ${meta('0; url=/a')} -->`,
    meta('600; url=/a'),
    meta('5'),
    meta('5; url=/'),
    meta('0; url=app://open'),
    `<noscript>${meta('0; url=/no-scripts')}</noscript><p>${'The news. '.repeat(60)}`,
  ])('the page %s is the document', async (page) => {
    expect(await textAt((await refreshing(page)).url)).toBe(page);
  });

  test('a stub is held to the allowed addresses, and to the count of redirects', async () => {
    const target = await serving('Hi');
    const stub = await refreshing(meta(`0; url=http://other.test:${target.port}/`));
    const resolve = async () => ['127.0.0.2'];
    await expect(get(stub.url, { resolve })).rejects.toMatchObject(fault('url_refused'));
    await expect(get(stub.url, { maxRedirects: 0 })).rejects.toThrow('more than 0 times');
    expect(target.requests).toEqual([]);
  });

  test.each([
    ['in a comment', '<!-- <meta charset="koi8-r"> --><p>“café”', 'windows-1252'],
    ['in a script', '<script>"<meta charset=gbk>"</script><meta charset=koi8-r>Москва', 'koi8-r'],
  ])('a charset %s is not believed', async (_, page, charset) => {
    expect(await textAt((await serving(iconv.encode(page, charset), html)).url)).toBe(page);
  });

  test('a stale charset is not believed for the sake of a stray byte', async () => {
    const page = '<meta charset="gb2312"><p>Zoë’s café';
    const { url } = await serving(Buffer.concat([Buffer.from(page), Buffer.of(0x20, 0xa9)]), html);
    expect(await textAt(url)).toBe(`${page} ©`);
  });
});
