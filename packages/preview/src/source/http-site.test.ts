import { gzipSync } from 'node:zlib';
import { previewForTest } from '@docs-review/testkit/preview-for-test';
import { describe, expect, it } from 'vitest';
import { httpSite } from './http-site.ts';

const redirect = (location) => ({ status: 302, headers: { location } });

async function siteWith(files, onRequest) {
  const preview = await previewForTest(files, { prefix: '/pr-preview/pr-7' });
  preview.onRequest = onRequest;
  return { preview, site: httpSite(new URL(preview.url)) };
}

describe('a site on the web', () => {
  it.each(['', '/'])('keeps the prefix of a preview whose URL ends in "pr-7%s"', async (end) => {
    const { preview } = await siteWith({ 'café 100%/c#/index.html': 'Here' });
    const site = httpSite(new URL(`${preview.origin}/pr-preview/pr-7${end}`));
    expect(await site.get('/café 100%/c#/')).toMatchObject({ status: 200, html: 'Here' });
  });

  it('follows a redirect within the site, and says where it ended', async () => {
    const { site } = await siteWith({ 'café/index.html': 'Here' });
    expect(await site.get('/café')).toMatchObject({ url: '/café/', status: 200 });
  });

  it('follows none to another origin, and does not repeat its query', async () => {
    const other = await previewForTest({});
    const { site } = await siteWith({}, () => redirect(`${other.url}login?key=secret`));
    expect(await site.get('/a/')).toEqual({
      url: '/a/',
      status: 302,
      problem: `redirects out of the site, to ${other.url}login`,
    });
    await site.get(other.url.replace('http:', ''));
    expect(other.connections).toBe(0);
  });

  it('gives up on redirects that go round in a circle', async () => {
    const { site } = await siteWith({}, ({ path }) => redirect(path));
    expect(await site.get('/a/')).toMatchObject({ status: 0, problem: 'more than 10 redirects' });
  });

  it('asks again after a dropped connection and a 503', async () => {
    const faults = ['drop', { status: 503 }];
    const { site } = await siteWith({ 'index.html': 'Here' }, () => faults.shift());
    expect((await site.get('/')).html).toBe('Here');
  });

  it('probes with GET where HEAD is refused', async () => {
    const { site } = await siteWith({ 'a.png': '' }, ({ method }) =>
      method === 'HEAD' ? { status: 405 } : undefined,
    );
    expect((await site.probe('/a.png')).status).toBe(200);
  });

  it('refuses a page that unpacks to more than the limit', async () => {
    const body = gzipSync(Buffer.alloc(17 * 1024 * 1024));
    const { site, preview } = await siteWith({}, () => ({
      status: 200,
      headers: { 'content-encoding': 'gzip' },
      body,
    }));
    expect(await site.get('/')).toMatchObject({ status: 0, problem: 'over the limit of 16 MiB' });
    expect(preview.requests).toHaveLength(1);
  });
});
