import { createSocket } from 'node:dgram';
import { once } from 'node:events';
import { globSync, readFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { builtPage } from '@docs-review/testkit/built-site';
import { previewForTest } from '@docs-review/testkit/preview-for-test';
import { PNG } from 'pngjs';
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { httpSite } from '../source/http-site.ts';
import { readConfig } from '@docs-review/core/config/config';
import { Root } from '@docs-review/core/input/root';
import { checkVisits } from '@docs-review/core/review/check-visits';
import { mergeFindings } from '@docs-review/core/rules/engine/fingerprint';
import { RuleRunner } from '@docs-review/core/rules/engine/runner';
import { folderWith } from '@docs-review/testkit/files';
import { findBrowsers } from './find-browser.ts';
import { launch } from './launch.ts';
import { loaderFor } from './network.ts';
import { comparePictures } from './pixel-diff.ts';
import { VIEWPORTS, visit } from './visit.ts';

const [DESKTOP, PHONE] = VIEWPORTS;
const GREEN_SQUARE =
  '<svg xmlns="http://www.w3.org/2000/svg" width="90" height="90"><path d="M0 0h90v90H0z" fill="#0f0"/></svg>';

const runner = new RuleRunner(readConfig(new Root(folderWith())));
const faultsOf = (url, visits) => mergeFindings(checkVisits(runner, url, visits));

describe.skipIf(findBrowsers().length === 0)('a page in the browser (needs Chrome or Chromium)', () => {
  let browser;
  beforeAll(async () => void (browser = await launch(findBrowsers())));
  afterAll(() => browser?.close());

  function open(preview, { viewport = PHONE, origins = [], hide = [], headers } = {}) {
    const site = httpSite(new URL(preview.url), { headers });
    return visit({ browser, base: site.base, load: loaderFor(site, origins), hide }, '/', viewport);
  }
  async function faultsIn(content, head) {
    const preview = await previewForTest({ 'index.html': builtPage(content, head) });
    return faultsOf('/', [await open(preview)]);
  }

  it('differs by no pixel in 20 repeats, with a slow font, a lazy image and an animation', async () => {
    const [font] = globSync([
      '/usr/share/fonts/**/*Mono*.ttf',
      '/System/Library/Fonts/*.ttf',
      'C:/Windows/Fonts/cour.ttf',
    ]);
    const page = builtPage(
      `<p id="tip"></p><script>tip.textContent = Math.random()</script><input autofocus>
      <div style="width: 40px; height: 40px; background: red; animation: spin 0.7s linear infinite"></div>
      <p style="animation: spin 9s">Late</p>
      <svg height="20"><circle r="9" cy="9"><animate attributeName="cx" to="200" dur="1s" repeatCount="indefinite"/></circle></svg>
      <img src="lazy.svg" loading="lazy" style="display: block; margin-top: 4000px">`,
      `<style>@font-face { font-family: Slow; src: url(slow.ttf); font-display: optional }
      body { font-family: Slow, serif } @keyframes spin { to { rotate: 360deg } }</style>`,
    );
    const preview = await previewForTest({
      'index.html': page,
      'slow.ttf': readFileSync(font),
      'lazy.svg': GREEN_SQUARE,
    });
    // Every other request is slow, so that the shots meet each order of arrival.
    preview.onRequest = () => sleep(preview.requests.length % 2 === 0 ? 400 : 0);
    const shots = [];
    while (shots.length < 21)
      shots.push(...(await Promise.all([open(preview), open(preview), open(preview)])));
    const [{ png: first }, ...repeats] = shots;
    expect(repeats.map(({ png }) => comparePictures(first, png).changedPixels)).toEqual(Array(20).fill(0));

    const { data, width, height } = PNG.sync.read(first);
    const nearBottom = 4 * (width * (height - 40) + 40);
    expect([...data.subarray(nearBottom, nearBottom + 3)], 'the lazy image is there').toEqual([0, 255, 0]);
    preview.files['slow.ttf'] = null;
    expect(
      comparePictures(first, (await open(preview)).png).changedPixels,
      'the font is used',
    ).toBeGreaterThan(0);
  });

  it('is a script-error and an empty-page when a script throws and the body stays hidden', async () => {
    const script = '<script>theme.apply(); document.body.style.visibility = "visible"</script>';
    expect(await faultsIn(script, '<style>body { visibility: hidden }</style>')).toMatchObject([
      { rule: 'empty-page', severity: 'blocking' },
      { rule: 'script-error', severity: 'warning', excerpt: 'ReferenceError: theme is not defined' },
    ]);
  });

  it('has no fault when it fades in late, scrolls its own code or asks a question', async () => {
    const content = `<pre style="overflow: auto">${'x'.repeat(500)}</pre>
      <div data-docs-review-ignore><img src="none.png"><p style="width: 900px">Wide on purpose</p></div>
      <script>alert('Hello'); setTimeout(() => (document.body.style.opacity = 1), 700)</script>`;
    expect(await faultsIn(content, '<style>body { opacity: 0 }</style>')).toEqual([]);
  });

  it('is not taken for the page that its script redirects to', async () => {
    await expect(faultsIn('', '<script>location.replace("/elsewhere/")</script>')).rejects.toThrow(
      'redirects',
    );
  });

  it('names the element that makes it scroll sideways, at the widths where it does', async () => {
    const preview = await previewForTest({
      'index.html': builtPage('<div><table id="limits" width="700"><td>Quota</table></div>'),
    });
    expect(faultsOf('/', [await open(preview, { viewport: DESKTOP }), await open(preview)])).toMatchObject([
      {
        rule: 'overflow',
        message: 'The page scrolls sideways at phone width.',
        excerpt: '<table#limits> Quota',
      },
    ]);
  });

  it('is one overflow with the other pages that a style sheet makes too wide', async () => {
    const visitsTo = async (words) => [
      await open(
        await previewForTest({
          'index.html': builtPage(`<pre>${words}</pre>`, '<style>pre { width: 700px }</style>'),
        }),
      ),
    ];
    const found = [
      ...checkVisits(runner, '/a/', await visitsTo('Ferns')),
      ...checkVisits(runner, '/b/', await visitsTo('Moss')),
    ];
    expect(mergeFindings(found)).toMatchObject([{ rule: 'overflow', pages: ['/a/', '/b/'] }]);
  });

  it('reports an asset that fails, and one that misses the prefix even though it loads', async () => {
    const page = builtPage(
      '<p style="background: url(/live.svg)">Text</p>',
      '<link rel="stylesheet" href="gone.css">',
    );
    const preview = await previewForTest({ 'index.html': page }, { prefix: '/pr-preview/pr-7' });
    preview.onRequest = ({ path }) =>
      path === '/live.svg' ? { status: 200, body: GREEN_SQUARE } : undefined;
    expect(faultsOf('/', [await open(preview)]).map(({ message }) => message)).toEqual([
      "The image /live.svg failed: it misses the site's prefix /pr-preview/pr-7/.",
      'The stylesheet /gone.css failed: HTTP 404.',
    ]);
  });

  it('reaches no other origin, by whatever way it asks', async () => {
    const other = await previewForTest({});
    const stun = createSocket('udp4').bind(0, '127.0.0.1');
    onTestFinished(() => stun.close());
    await once(stun, 'listening');
    let packets = 0;
    stun.on('message', () => packets++);
    const asks = `fetch('${other.url}').catch(() => {}); new WebSocket('${other.url.replace('http', 'ws')}');`;
    const preview = await previewForTest({
      'worker.js': asks,
      'index.html': builtPage(
        `<img src="moved.png"><iframe src="${other.url}"></iframe><script src="${other.url}library.js"></script>
        <script>${asks} new Worker('worker.js'); new SharedWorker('worker.js'); open('${other.url}');
          navigator.serviceWorker.register('worker.js'); navigator.sendBeacon('${other.url}');
          const peer = new RTCPeerConnection({ iceServers: [{ urls: 'stun:127.0.0.1:${stun.address().port}' }] });
          peer.createDataChannel('a'); peer.setLocalDescription(); library.start()</script><img src="late.png">`,
        `<link rel="preconnect" href="${other.url}"><link rel="prefetch" href="${other.url}">`,
      ),
      'late.png': GREEN_SQUARE,
    });
    preview.onRequest = async ({ path }) => {
      if (path === '/late.png') await sleep(1000);
      return path === '/moved.png' ? { status: 302, headers: { location: other.url } } : undefined;
    };
    const faults = faultsOf('/', [await open(preview)]);
    expect([other.connections, packets]).toEqual([0, 0]);
    expect(preview.requests.map(({ path }) => path)).toContain('/worker.js');
    expect(faults, 'a missing library is our doing').toMatchObject([
      { rule: 'script-error', severity: 'info' },
    ]);
  });

  it("loads a configured origin, without the preview's header", async () => {
    const other = await previewForTest({ 'library.js': 'var library = { start() {} }' });
    const preview = await previewForTest({
      'index.html': builtPage('<script src="moved.js"></script><script>library.start()</script>'),
    });
    preview.onRequest = ({ path }) =>
      path === '/moved.js' ? { status: 302, headers: { location: `${other.url}library.js` } } : undefined;
    const { errors } = await open(preview, { origins: [other.url], headers: { 'x-key': 'open-sesame' } });
    expect(errors).toEqual([]);
    expect(other.requests.map(({ headers }) => headers['x-key'])).toEqual([undefined]);
    expect(new Set(preview.requests.map(({ headers }) => headers['x-key']))).toEqual(
      new Set(['open-sesame']),
    );
  });

  it('is photographed without the elements that are to be hidden', async () => {
    const [plain, dated] = await Promise.all(
      ['', '<p class="built">Built today</p>'].map((content) =>
        previewForTest({ 'index.html': builtPage(content) }),
      ),
    );
    expect(
      comparePictures((await open(plain)).png, (await open(dated, { hide: ['.built'] })).png).changedPixels,
    ).toBe(0);
  });
});
