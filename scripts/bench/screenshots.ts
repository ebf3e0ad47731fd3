import { Root } from '@docs-review/core/input/root';
import { addressOf } from '@docs-review/core/text/urls';
import { findBrowsers } from '@docs-review/preview/browser/find-browser';
import { pageHeight } from '@docs-review/preview/browser/in-page';
import { launch } from '@docs-review/preview/browser/launch';
import { loaderFor } from '@docs-review/preview/browser/network';
import { MAX_HEIGHT, VIEWPORTS, type Viewport } from '@docs-review/preview/browser/visit';
import { folderSite } from '@docs-review/preview/source/folder-site';
import { runCommand } from '@docs-review/testkit/command';
import { folderWith } from '@docs-review/testkit/files';
import type { Figure } from './measure.ts';
import { realSite } from './real-sites.ts';

const PAGES = 12;
const MAX_SECONDS = 2;

export async function measure(): Promise<Figure[]> {
  const [base, head] = [realSite('docs-v2').built, realSite('docs-v2-patched').built];
  const cwd = folderWith();
  const { json } = await runCommand(['compare', base, head, '--json'], { cwd });
  const changed = (json as { pages: { url: string; status: string }[] }).pages.filter(
    ({ status }) => status === 'changed',
  );
  const urls = Array.from(
    { length: PAGES },
    (_, at) => changed[Math.floor((at * changed.length) / PAGES)]?.url ?? '/',
  );

  const inspect = (screenshots: string): Promise<number> =>
    secondsAPage(async () => {
      const flags = ['--baseline', base, '--screenshots', screenshots, '--report', 'report'];
      const { status, stdout, stderr } = await runCommand(['inspect', head, ...urls, ...flags], { cwd });
      if (status !== 0 || /No browser was found|browser (did not start|could not open)/.test(stdout))
        throw new Error(stdout + stderr);
    });
  const seconds = (await inspect('true')) - (await inspect('false'));
  const floor = await secondsAPage(() => loadAndPhotograph([base, head], urls));
  return [
    {
      name: `Screenshots of ${PAGES} changed pages of docs-v2, at both widths and on both sides`,
      measured: `${seconds.toFixed(1)} s a page (the browser alone takes ${floor.toFixed(1)} s)`,
      target: `at most ${MAX_SECONDS} s`,
      met: seconds <= MAX_SECONDS,
    },
  ];
}

async function secondsAPage(work: () => Promise<void>): Promise<number> {
  const start = performance.now();
  await work();
  return (performance.now() - start) / 1000 / PAGES;
}

/** The browser's floor: it only loads each page and draws it, in tabs that it keeps, and waits for nothing. */
async function loadAndPhotograph(folders: string[], urls: string[]): Promise<void> {
  const browser = await launch(findBrowsers());
  const inOneTab = async (folder: string, viewport: Viewport): Promise<void> => {
    const site = folderSite(new Root(folder), folder);
    const load = loaderFor(site, []);
    const page = await (await browser.createBrowserContext()).newPage();
    await page.setViewport(viewport);
    await page.setRequestInterception(true);
    page.on('request', (request) => {
      void Promise.resolve(load(new URL(request.url())))
        .then((found) =>
          found
            ? request.respond({ status: found.status, contentType: found.type, body: found.body })
            : request.abort(),
        )
        .catch(() => {});
    });
    for (const url of urls) {
      await page.goto(addressOf(site.base, url).href, { timeout: 0 });
      const height = Math.min(await page.evaluate(pageHeight), MAX_HEIGHT);
      await page.screenshot({ clip: { x: 0, y: 0, width: viewport.width, height }, optimizeForSpeed: true });
    }
  };
  try {
    await Promise.all(folders.flatMap((folder) => VIEWPORTS.map((viewport) => inOneTab(folder, viewport))));
  } finally {
    await browser.close();
  }
}
