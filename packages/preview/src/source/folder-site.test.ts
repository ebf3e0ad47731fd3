import { symlinkSync } from 'node:fs';
import { Root } from '@docs-review/core/input/root';
import { folderWith } from '@docs-review/testkit/files';
import { describe, expect, it } from 'vitest';
import { folderSite, pagesInFolder } from './folder-site.ts';

const BUILT = {
  'index.html': 'Home',
  'docs/index.html': 'Docs',
  'ugly.html': 'Ugly',
  '404.html': '',
  'a.css': '',
};
const sitemap = (...urls) => `<urlset>${urls.map((url) => `<url><loc>${url}</loc></url>`).join('')}</urlset>`;

describe('a site in a folder', () => {
  it('has a page for each HTML file but the 404 page', () => {
    expect(pagesInFolder(new Root(folderWith(BUILT)))).toEqual(['/', '/docs/', '/ugly.html']);
  });

  it('answers as a static host does', async () => {
    const site = folderSite(new Root(folderWith(BUILT)), 'public');
    expect(await site.get('/docs')).toMatchObject({ url: '/docs/', status: 200, html: 'Docs' });
    expect((await site.get('/ugly')).html).toBe('Ugly');
    expect((await site.probe('/nothing/')).status).toBe(404);
    expect((await site.load(new URL('a.css', site.base))).type).toBe('text/css; charset=utf-8');
  });

  it('serves nothing from outside the folder', async () => {
    const above = folderWith({ 'private.html': 'Private', 'public/index.html': '' });
    symlinkSync(`${above}/private.html`, `${above}/public/link.html`);
    const site = folderSite(new Root(`${above}/public`), 'public');
    expect([(await site.get('/link.html')).status, (await site.get('/../private.html')).status]).toEqual([
      404, 404,
    ]);
  });

  it.each([
    [
      sitemap('https://built.example/docs/', 'https://built.example/docs/docs/'),
      'https://built.example/docs/',
    ],
    [sitemap('https://built.example/docs/', 'https://built.example/'), 'https://built.example/'],
    [sitemap('/pr-7/docs/', '/pr-7/'), 'http://localhost/pr-7/'],
    ['', 'https://configured.example/'],
  ])('takes its base from the sitemap %j, or else from the configuration', (xml, base) => {
    const folder = new Root(folderWith({ ...BUILT, 'sitemap.xml': xml }));
    expect(folderSite(folder, 'public', new URL('https://configured.example')).base.href).toBe(base);
  });

  it.each([
    ['<link href=/pr-7/a.css><a href="/pr-7/docs/">Docs</a>', 'https://configured.example/pr-7/'],
    ['<a href="/old/docs/">Broken</a> <link href="/a.css">', 'https://configured.example/'],
  ])('without a sitemap, takes its base from the links of the home page %j', (html, base) => {
    const folder = new Root(folderWith({ ...BUILT, 'index.html': html }));
    expect(folderSite(folder, 'public', new URL('https://configured.example')).base.href).toBe(base);
  });
});
