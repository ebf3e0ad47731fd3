import { pathToFileURL } from 'node:url';
import { Root } from '@docs-review/core/input/root';
import { writeReport } from '@docs-review/core/report/write-report';
import { folderWith } from '@docs-review/testkit/files';
import { PNG } from 'pngjs';
import { afterAll, beforeAll, beforeEach, describe, expect, it } from 'vitest';
import { findBrowsers } from './find-browser.ts';
import { launch } from './launch.ts';

const picture = { file: 'screenshots/a.png', width: 8, height: 8 };
const screenshots = [
  { viewport: 'desktop', before: picture, after: picture, difference: picture, changedPixels: 1 },
];
const row = (...cells) => ({
  shape: 'row',
  text: cells.join(' | '),
  cells,
  header: ['Flag', 'Default'],
  within: [],
  addresses: [],
});
const change = {
  kind: 'text',
  pages: ['/agent/'],
  anchors: {},
  blocks: { before: [row('--port', '80')], after: [row('--port', '443')] },
  notes: [],
};
const REVIEW = {
  depth: 'builds',
  comparison: { pages: [], changes: [change], siteChanges: [] },
  removed: [],
  unpublished: [],
  pages: [
    { url: '/agent/', product: 'Agent', screenshots },
    { url: '/server/', product: 'Server', screenshots: [] },
  ],
  findings: [
    {
      rule: 'broken-table',
      severity: 'blocking',
      message: 'Both',
      pages: ['/agent/', '/server/'],
      excerpt: 'x'.repeat(300),
    },
    { rule: 'placeholder', severity: 'warning', message: 'Agent only', url: '/agent/' },
    { rule: 'placeholder', severity: 'warning', message: 'Server only', url: '/server/' },
  ],
  existing: [],
  fixed: [],
  notes: [],
  total: 2,
};

describe.skipIf(findBrowsers().length === 0)('the HTML report, offline (needs Chrome or Chromium)', () => {
  let browser, page, address;
  beforeAll(async () => {
    const folder = new Root(folderWith({ [picture.file]: PNG.sync.write(new PNG(picture)) }));
    browser = await launch(findBrowsers());
    page = await browser.newPage();
    await page.setViewport({ width: 360, height: 2000 });
    address = pathToFileURL(writeReport(folder, REVIEW)).href;
  });
  beforeEach(() => page.goto(address));
  afterAll(() => browser?.close());

  const shown = (selector) =>
    page.$$eval(selector, (all) => all.filter((one) => one.checkVisibility()).map((one) => one.textContent));
  const press = async (...keys) => {
    for (const key of keys) await page.keyboard.press(key);
  };

  it('shows its pictures, and fits a phone', async () => {
    await page.click('.shots summary');
    expect(await page.$eval('img', (image) => image.decode().then(() => image.naturalWidth))).toBe(8);
    expect(await page.$eval('html', ({ scrollWidth }) => scrollWidth)).toBe(360);
  });

  it('follows the light or dark setting', async () => {
    const brightness = async (value) => {
      await page.emulateMediaFeatures([{ name: 'prefers-color-scheme', value }]);
      return page.$eval('body', (body) => Number(/\d+/.exec(getComputedStyle(body).backgroundColor)));
    };
    expect((await brightness('light')) - (await brightness('dark'))).toBeGreaterThan(200);
  });

  it('filters by severity and by product from the keyboard', async () => {
    await page.focus('[value=blocking]');
    await press('Space');
    expect(await shown('h3')).toEqual(['Agent only', 'Server only', 'Table row changed', '/agent/']);
    await press('Space', 'Tab', 'Tab', 'S');
    expect(await shown('h3')).toEqual(['Both', 'Server only']);
    expect(await shown('output')).toEqual(['Showing 2 of 5']);
  });

  it('steps through the findings and then the changes with J and K', async () => {
    await press('j', 'j', 'j', 'j');
    expect(await shown(':focus h3')).toEqual(['Table row changed']);
    await press('k');
    expect(await shown(':focus h3')).toEqual(['Server only']);
  });

  it('without scripts or colour, marks a change in its table, inline or side by side', async () => {
    await page.setJavaScriptEnabled(false);
    await page.reload();
    const lines = await page.$$eval('.inline :is(del, ins)', (all) =>
      all.map((mark) => `${mark.textContent} ${getComputedStyle(mark).textDecorationLine}`),
    );
    expect(lines).toEqual(['80 line-through', '443 underline']);
    expect(await shown('th, td')).toEqual(['Flag', 'Default', '--port', '80443']);
    await page.click('#side-by-side');
    expect(await shown('td')).toEqual(['--port', '80', '--port', '443']);
    expect(await shown('button, select')).toEqual([]);
  });
});
