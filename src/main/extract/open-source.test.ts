import { basename, join } from 'node:path';
import { gzipSync } from 'node:zlib';
import iconv from 'iconv-lite';
import { describe, expect, test } from 'vitest';
import { loopbackServer, redirectTo } from '../../../test/support/loopback-server';
import { failureOf } from '../../../test/support/read-source';
import { tempFolder } from '../../../test/support/temp-folder';
import { text, tinyPdf } from '../../../test/support/tiny-pdf';
import { expandSources, openSource } from './open-source';
import { parseSource } from './parse-source';
import { elementsOfSource } from './sample-extraction';

async function read(location: string) {
  const parsed = await parseSource(await openSource(location), { mode: 'updoc' });
  return { elements: elementsOfSource(parsed), problems: parsed.problems };
}

describe('files', () => {
  test('a folder gives its sources in natural order, without hidden and lock files', async () => {
    const names = ['tour 10.pdf', 'Tour 2.PDF', 'été.docx', '~$été.docx', '.hidden.pdf', 'notes.xlsx', 'old.pdf/a.pdf'];
    const folder = tempFolder(Object.fromEntries(names.map((name) => [name, 'x'])));
    const found = async (type?: 'pdf') => (await expandSources([folder], type)).map((path) => basename(path));
    expect(await found()).toEqual(['été.docx', 'Tour 2.PDF', 'tour 10.pdf']);
    expect(await found('pdf')).toEqual(['Tour 2.PDF', 'tour 10.pdf']);
  });

  test('a missing file and a folder without sources pass through, and then fail with their reason', async () => {
    const folder = tempFolder();
    const locations = [join(folder, 'gone.pdf'), folder];
    expect(await expandSources(locations)).toEqual(locations);
    expect((await failureOf(openSource(locations[0]!)))?.message).toMatch(/gone\.pdf: it does not exist\.$/);
    expect((await failureOf(openSource(folder)))?.message).toMatch(/a folder with no source file/);
  });

  test('a saved page causes no request', async () => {
    const { origin, requests } = await loopbackServer({ '/a.css': 'p { color: red }' });
    const page = `<link rel="stylesheet" href="${origin}/a.css"><style>@import "${origin}/a.css";</style><p>Walk</p>`;
    const { elements, problems } = await read(join(tempFolder({ 'été à pied.html': page }), 'été à pied.html'));
    expect(elements).toMatchObject([{ text: 'Walk', color: '#000000' }]);
    expect(problems).toMatchObject([{ severity: 'info', code: 'stylesheets-not-read' }]);
    expect(requests).toEqual([]);
  });
});

describe('addresses', () => {
  test('a page comes with its linked and imported stylesheets, each relative to where it really is', async () => {
    const { origin, requests } = await loopbackServer({
      '/old': redirectTo('/tours/coast'),
      '/tours/coast': `<!doctype html><link rel="stylesheet" href="site.css"><script src="app.js"></script>
        <link rel="stylesheet" href="print.css" media="print"><link rel="alternate stylesheet" href="dark.css"><p>Walk</p>`,
      '/tours/site.css': redirectTo('/css/site.css'),
      '/css/site.css': '@import url(base.css) screen; @import "paper.css" print; p { color: teal }',
      '/css/base.css': '@import "/tours/site.css"; p { color: red; font: 20px "Open Sans" }',
    });
    expect(await read(`${origin}/old`)).toMatchObject({
      elements: [{ color: '#008080', fontSize: 15, fontName: 'Open Sans' }],
      problems: [],
    });
    expect(requests).toEqual(['/old', '/tours/coast', '/tours/site.css', '/css/site.css', '/css/base.css']);
  });

  test('a stylesheet that cannot be had is a warning', async () => {
    const { origin } = await loopbackServer({
      '/': '<base href="/css/"><link rel="stylesheet" href="a.css"><p>Walk</p>',
    });
    const { elements, problems } = await read(origin);
    expect(elements).toHaveLength(1);
    expect(problems).toMatchObject([{ code: 'stylesheet-failed', message: expect.stringMatching(/css\/a\.css.*404/) }]);
  });

  test('the server’s charset is used, and an address may give a PDF', async () => {
    const { origin } = await loopbackServer({
      '/ru': (_, response) =>
        response.setHeader('content-type', 'text/html; charset=KOI8-R').end(iconv.encode('<p>Цены</p>', 'koi8-r')),
      '/download': await tinyPdf([text('Walk', 40, 700)]),
    });
    expect((await read(`${origin}/ru`)).elements).toMatchObject([{ text: 'Цены' }]);
    expect((await read(`${origin}/download`)).elements).toMatchObject([{ id: 'p1-e1', text: 'Walk' }]);
  });

  test.each([
    ['/missing', 'the server answered 404 Not Found', {}],
    ['/loop', 'it redirects more than 10 times', {}],
    ['/elsewhere', 'it redirects to an address that is not http or https', {}],
    ['/endless', 'it took over 0.05 seconds', { timeLimitMs: 50 }],
    ['/packed', 'it is larger than 1 MB', { maxBytes: 2 ** 20 }],
    ['/endless', 'it was cancelled', { signal: AbortSignal.abort() }],
  ])('%s fails because %s', async (path, reason, options) => {
    const { origin } = await loopbackServer({
      '/loop': redirectTo('/loop'),
      '/elsewhere': redirectTo('data:text/html,<p>Walk</p>'),
      '/endless': (_, response) => response.write('<p>'),
      '/packed': (_, response) => response.setHeader('content-encoding', 'gzip').end(gzipSync('a'.repeat(2 ** 21))),
    });
    expect((await failureOf(openSource(origin + path, options)))?.message).toBe(
      `Cannot fetch ${origin}${path}: ${reason}.`,
    );
  });

  test('other schemes and addresses with a password are refused without a request', async () => {
    const { origin, requests } = await loopbackServer({});
    expect((await failureOf(openSource(origin.replace('http', 'ftp'))))?.message).toMatch(/only http and https/);
    const refusal = await failureOf(openSource(origin.replace('//', '//me:hunter2@')));
    expect(refusal?.code).toBe('url-invalid');
    expect(JSON.stringify(refusal)).not.toContain('hunter2');
    expect(requests).toEqual([]);
  });

  test('a server that has stopped is named as the cause', async () => {
    const { origin, stop } = await loopbackServer({});
    await stop();
    expect((await failureOf(openSource(origin)))?.message).toMatch(/the server refused the connection\.$/);
  });
});
