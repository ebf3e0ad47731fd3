import { folderWith } from '@docs-review/testkit/files';
import { describe, expect, it } from 'vitest';
import { openSite } from '../hugo/site.ts';
import { Root } from '../input/root.ts';
import { destinationOf } from './destination.ts';
import { mappedSite } from './mapped-site.ts';

const page = (frontMatter = '') => `---\ntitle: T\n${frontMatter}\n---\n`;
const SITE = {
  'hugo.yml': 'baseURL: https://docs.example.com/',
  'content/a.md': page(),
  'content/v2/b.md': page(),
  'static/guide.pdf': '',
};

/** The URL that a link ends at, or else why it ends at none. */
async function endOf(path, files) {
  const site = openSite(new Root(folderWith({ ...SITE, ...files })));
  const { state, url } = await destinationOf(mappedSite(site), path, false);
  return state === 'found' ? url : state;
}

describe('_redirects', () => {
  it.each([
    ['/old /a/', '/old/', '/a/'],
    ['/old/ /a/ 302 # for now', '/old', '/a/'],
    ['# /old /a/', '/old', 'missing'],
    ['/latest/* /v2/:splat', '/latest/b/', '/v2/b/'],
    ['/latest/* /v2/:splat', '/latest', '/v2/'],
    ['/latest/* /v2/:splat', '/latest/c/', 'missing'],
    ['/latest/* /v2/:splat', '/latestb/', 'missing'],
    ['/:version/page/:name /:version/:name/', '/v2/page/b', '/v2/b/'],
    ['/caf%C3%A9 /a/', '/café/', '/a/'],
    ['/old /v2/b/\r\n/old /a/', '/old', '/v2/b/'],
    ['/one /two\n/two /a/', '/one', '/a/'],
    ['/one /two\n/two /one', '/one', 'loop'],
    ['/a/ /v2/b/', '/a/', '/a/'],
    ['/a/ /v2/b/ 301!', '/a/', '/v2/b/'],
    ['/a /a/ 301!', '/a/', '/a/'],
    ['/old /a/ 200', '/old', '/a/'],
    ['/old/* /a/ 404', '/old/x', 'missing'],
    ['/* /a/ 200', '/nope/', 'missing'],
    ['/shop https://shop.example.com:8443/', '/shop', 'elsewhere'],
    ['/old https://docs.example.com/nope/', '/old', 'missing'],
    ['https://docs.example.com/old /a/', '/old', '/a/'],
    ['https://old.example.com/* /v2/:splat 301!', '/a/', '/a/'],
    ['/old /a/ 302 Language=fr', '/old', 'missing'],
    ['/v2/* /v2/latest/:splat', '/v2/nope/', 'missing'],
    ['/* /v2/:splat', '/b/', '/v2/b/'],
    ['/old/* 200! Role=admin\n/old/* /a/', '/old/x', '/a/'],
    ['/store id=:id /item/:id', '/store', 'elsewhere'],
  ])('with %j, %s ends at %s', async (rules, path, end) => {
    expect(await endOf(path, { 'static/_redirects': rules })).toBe(end);
  });

  it('may be written with or without the base path', async () => {
    const files = {
      'hugo.yml': 'baseURL: https://example.com/docs/',
      'static/_redirects': '/docs/one /docs/a/\n/two /a/\n/docs/three /blog/',
    };
    const ends = await Promise.all(['/one', '/two', '/three'].map((path) => endOf(path, files)));
    expect(ends).toEqual(['/a/', '/a/', 'elsewhere']);
  });

  it('holds the aliases of a site that has Hugo write it', async () => {
    const files = { 'content/a.md': page('aliases: [/old/]'), 'hugo.yml': 'disableAliases: true' };
    expect(await endOf('/old/', files)).toBe('missing');
    files['hugo.yml'] += '\noutputFormats: {moves: {baseName: _redirects}}';
    expect(await endOf('/old/', files)).toBe('/a/');
  });
});

describe('vercel.json', () => {
  it.each([
    ['/old', '/a/', '/old', '/a/'],
    ['/a', '/v2/b/', '/a/', '/v2/b/'],
    ['/latest/:path*', '/v2/:path*', '/latest/b/', '/v2/b/'],
    ['/latest/:path*', '/v2/:path*', '/latest', '/v2/'],
    ['/latest/:path+', '/v2/:path+', '/latest', 'missing'],
    ['/latest/(.*)', '/v2/$1', '/latest/b/', '/v2/b/'],
    ['/post/:id(\\d{1,})', '/a/', '/post/12', '/a/'],
    ['/post/:id(\\d{1,})', '/a/', '/post/ab', 'missing'],
    ['/:path((?!v2/).*)', '/v2/:path', '/b/', '/v2/b/'],
    ['/old/([)', '/a/', '/old/', 'missing'],
  ])('with %s to %s, %s ends at %s', async (source, destination, path, end) => {
    expect(
      await endOf(path, { 'vercel.json': JSON.stringify({ redirects: [{ source, destination }] }) }),
    ).toBe(end);
  });

  it('is refused with its line when it is not JSON', async () => {
    await expect(endOf('/a/', { 'vercel.json': '{\n"redirects": [,]}' })).rejects.toThrow('vercel.json:2');
  });
});

describe('other redirects', () => {
  it('come from netlify.toml, which may be above the site', async () => {
    const files = {
      '.github/docs-review.yml': 'site: docs',
      'docs/hugo.yml': 'title: T',
      'docs/content/c.md': page(),
      'netlify.toml': "[[redirects]]\nfrom = '/old/*'\nto = '/:splat'",
    };
    expect(await endOf('/old/c/', files)).toBe('/c/');
  });

  it('come from the configuration', async () => {
    const files = { '.github/docs-review.yml': 'redirects:\n- {from: /latest/*, to: "/v2/:splat"}' };
    expect(await endOf('/latest/b/', files)).toBe('/v2/b/');
    const wrong = { '.github/docs-review.yml': 'redirects:\n- {from: latest, to: /v2/}' };
    await expect(endOf('/a/', wrong)).rejects.toThrow(/docs-review.yml:2: .*must start with a slash/);
  });
});

describe('a last slash, in the site map', () => {
  const ugly = { 'hugo.yml': 'uglyURLs: true' };
  it.each([
    ['/a', {}, '/a/'],
    ['/a.html', {}, 'missing'],
    ['/a', ugly, '/a.html'],
    ['/a/', ugly, 'missing'],
    ['/a.html/', ugly, 'missing'],
    ['/guide.pdf/', {}, 'missing'],
  ])('%s with %j ends at %s', async (path, files, end) => {
    expect(await endOf(path, files)).toBe(end);
  });
});
