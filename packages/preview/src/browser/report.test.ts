import { pathToFileURL } from 'node:url';
import { Root } from '@docs-review/core/input/root';
import { writeReport } from '@docs-review/core/report/write-report';
import { folderWith } from '@docs-review/testkit/files';
import { PNG } from 'pngjs';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { findBrowsers } from './find-browser.ts';
import { launch } from './launch.ts';

const picture = { file: 'screenshots/a.png', width: 8, height: 8 };
const screenshots = [
  { viewport: 'desktop', before: picture, after: picture, difference: picture, changedPixels: 1 },
];
const REVIEW = {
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
  let browser, page;
  beforeAll(async () => {
    const folder = new Root(folderWith({ [picture.file]: PNG.sync.write(new PNG(picture)) }));
    browser = await launch(findBrowsers());
    page = await browser.newPage();
    await page.setViewport({ width: 360, height: 2000 });
    await page.goto(pathToFileURL(writeReport(folder, REVIEW)).href);
  });
  afterAll(() => browser?.close());

  it('shows its pictures, and fits a phone', async () => {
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
    const shown = () =>
      page.$$eval('h3', (all) => all.filter((one) => one.checkVisibility()).map((one) => one.textContent));
    for (const key of ['Tab', 'Space']) await page.keyboard.press(key);
    expect(await shown()).toEqual(['Agent only', 'Server only', 'Agent', 'Server']);
    for (const key of ['Space', 'Tab', 'Tab', 'S']) await page.keyboard.press(key);
    expect(await shown()).toEqual(['Both', 'Server only', 'Server']);
    expect(await page.$eval('output', ({ value }) => value)).toBe('Showing 2 of 3');
  });
});
