import { Root } from '@docs-review/core/input/root';
import { openSite } from '@docs-review/core/hugo/site';
import { builtPage, builtSite, commitMarker, EARLIER, HEAD } from '@docs-review/testkit/built-site';
import { folderWith } from '@docs-review/testkit/files';
import { previewForTest } from '@docs-review/testkit/preview-for-test';
import { describe, expect, it } from 'vitest';
import { runReview } from './review.ts';
import { serve } from './source/location.ts';

function review(location, { timeout = 60, urls = ['/guide/'], baseline } = {}) {
  const locate = async () => ({
    open: (signal) => serve(location, undefined, { signal }),
    isFinal: !(location instanceof URL),
  });
  const request = {
    site: openSite(new Root(folderWith())),
    listing: { pages: urls.map((url) => ({ url })) },
    baseline,
  };
  return runReview({ ...request, preview: { commits: [HEAD], timeout, interval: 0.02, locate } });
}

async function online(files, options) {
  const preview = await previewForTest(files, options);
  return [preview, new URL(preview.url)];
}

describe('waiting for a preview', () => {
  it('asks again for a page that answers 404 for a moment while the root answers 200', async () => {
    const [preview, url] = await online({ ...builtSite(), 'late/index.html': builtPage() });
    let misses = 3;
    preview.onRequest = ({ path }) => (path === '/late/' && misses-- > 0 ? { status: 404 } : undefined);
    expect(await review(url, { urls: ['/guide/', '/late/'] })).toMatchObject({
      findings: [],
      pages: { length: 2 },
    });
    expect(misses, 'the answer that ended the wait is the one reviewed').toBe(-1);
  });

  it('reviews the others, and reports a page that is still missing at the deadline', async () => {
    const [, url] = await online(builtSite('<p>TODO: write this</p>'));
    const { findings } = await review(url, { urls: ['/never/', '/guide/'], timeout: 0.2 });
    expect(findings).toMatchObject([
      { rule: 'page-error', url: '/never/' },
      { rule: 'placeholder', url: '/guide/' },
    ]);
  });

  it('ends at the deadline on a server that never answers', async () => {
    const [preview, url] = await online({});
    preview.onRequest = () => 'hang';
    expect((await review(url, { timeout: 0.2 })).unavailable).toContain('no answer in time');
  });

  it("never reviews an earlier commit's preview", async () => {
    const [, url] = await online(builtSite('<p>TODO: write this</p>', commitMarker(EARLIER)));
    expect(await review(url, { timeout: 0.1 })).toMatchObject({
      findings: [],
      unavailable: expect.stringContaining('still that of commit 9f8e7d6'),
    });
  });

  it('leaves out a page that a cache still serves from an earlier commit, and says so', async () => {
    const [, url] = await online({
      ...builtSite('', commitMarker(HEAD)),
      'cached/index.html': builtPage('', commitMarker(EARLIER)),
    });
    const { pages, notes } = await review(url, { urls: ['/guide/', '/cached/'], timeout: 0.1 });
    expect([pages, notes]).toMatchObject([
      [{ url: '/guide/' }],
      [expect.stringMatching(/earlier commit.*\/cached\//)],
    ]);
  });

  it.each([
    [
      'a minified, abbreviated marker',
      '<meta content=1A2B3C4 name=docs-review-commit>',
      '',
      'its commit marker',
    ],
    ["a marker of the site's own", `<!-- build ${HEAD} -->`, '', 'its commit marker'],
    ['a URL that names it', '', `/${HEAD}`, 'the commit in its URL'],
    ['nothing else', commitMarker(''), '', undefined],
  ])('knows the commit by %s', async (_, head, prefix, proof) => {
    const [, url] = await online(builtSite('', head), { prefix });
    expect((await review(url)).commit).toEqual({ sha: HEAD, proof });
  });

  it("takes a 404 page with the live site's marker for a missing page, in a preview with no home page", async () => {
    const [preview, url] = await online({ 'guide/index.html': builtPage() });
    preview.onRequest = ({ path }) =>
      path === '/guide/' ? undefined : { status: 404, body: commitMarker(EARLIER) };
    const { findings } = await review(url, { urls: ['/never/', '/guide/'], timeout: 0.1 });
    expect(findings).toMatchObject([{ rule: 'page-error', url: '/never/' }]);
  });

  it('does not wait for a folder', async () => {
    const folder = { folder: new Root(folderWith(builtSite())), name: 'public' };
    const { findings } = await review(folder, { urls: ['/never/'], timeout: 600 });
    expect(findings).toMatchObject([{ rule: 'page-error' }]);
  });

  it('calls no page new when the baseline cannot be read', async () => {
    const [[, url], [, nothing]] = [await online(builtSite()), await online({})];
    const { baseline, pages, notes } = await review(url, { baseline: serve(nothing) });
    expect([baseline, pages[0].isNew, notes]).toEqual([
      undefined,
      false,
      [expect.stringContaining('HTTP 404')],
    ]);
  });
});
