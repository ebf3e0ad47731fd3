import { setTimeout as sleep } from 'node:timers/promises';
import type { RuleName } from '@docs-review/core/config/rule-names';
import type { BrowserVisit } from '@docs-review/core/page/browser-visit';
import { messageOf } from '@docs-review/core/input/input-error';
import { IGNORE_ATTRIBUTE } from '@docs-review/core/page/scope';
import type { Size } from '@docs-review/core/report/review';
import type { Browser, Page } from 'puppeteer-core';
import { addressOf } from '@docs-review/core/text/urls';
import * as inPage from './in-page.ts';
import { answerRequests, type Loader, type Traffic } from './network.ts';

/** Chromium cannot draw much more at once, and a pixel takes four bytes to compare. */
export const MAX_HEIGHT = 16_000;
const VISIT_MS = 60_000;
const QUIET_MS = 100;
/** A page that never stops changing is taken as it is after this many quiet spells were tried. */
const MAX_SPELLS = 20;
/** Some sites hide the body until a timer or a script shows it. */
const REVEAL_MS = 1500;
const STILL = '*, ::before, ::after { transition: none !important; caret-color: transparent !important }';

export interface Viewport extends Size {
  name: string;
}

export const VIEWPORTS: Viewport[] = [
  { name: 'desktop', width: 1280, height: 800 },
  { name: 'phone', width: 390, height: 844 },
];

/** A site as the browser opens it. */
export interface Stage {
  browser: Browser;
  base: URL;
  load: Loader;
  /** CSS selectors of elements to leave out of screenshots. */
  hide: readonly string[];
}

/** One page at one width. */
export interface Visit extends BrowserVisit {
  viewport: Viewport;
  png: Buffer;
  /** Of the whole page, which the picture may stop short of. */
  height: number;
  /** Assets on origins that are not allowed. */
  blocked: Traffic['blocked'];
}

/** Opens a page with no trace of any other in storage. Rejects when it does not come to rest. */
export async function visit(stage: Stage, url: string, viewport: Viewport): Promise<Visit> {
  const context = await stage.browser.createBrowserContext({ downloadBehavior: { policy: 'deny' } });
  let timer: NodeJS.Timeout | undefined;
  try {
    const page = await context.newPage();
    return await new Promise((resolve, reject) => {
      timer = setTimeout(() => reject(new Error(`it was not done after ${VISIT_MS / 1000} s`)), VISIT_MS);
      answerRequests(page, stage.base, stage.load, () => reject(new Error('it redirects to another page')))
        .then((traffic) => photograph(page, traffic, stage, url, viewport))
        .then(resolve, reject);
    });
  } finally {
    clearTimeout(timer);
    await context.close();
  }
}

async function photograph(
  page: Page,
  traffic: Traffic,
  stage: Stage,
  url: string,
  viewport: Viewport,
): Promise<Visit> {
  const errors: string[] = [];
  page.on('pageerror', (error) => errors.push(describeThrown(error)));
  page.on('dialog', (dialog) => void dialog.dismiss().catch(() => {}));
  await page.setViewport({ width: viewport.width, height: viewport.height });
  await page.setBypassCSP(true);
  await page.emulateMediaFeatures([
    { name: 'prefers-color-scheme', value: 'light' },
    { name: 'prefers-reduced-motion', value: 'reduce' },
  ]);
  await page.evaluateOnNewDocument(inPage.seedRandom);

  await page.goto(addressOf(stage.base, url).href, { timeout: 0 });
  await page.evaluate(inPage.acceptSlowFonts);
  await page.addStyleTag({ content: STILL });
  await page.evaluate(inPage.loadLazyParts, MAX_HEIGHT);
  await settle(page, traffic);
  if (await page.evaluate(inPage.isBlank)) await sleep(REVEAL_MS).then(() => settle(page, traffic));

  const isBlank = await page.evaluate(inPage.isBlank);
  const overflow = await page.evaluate(inPage.findOverflow, ignoring('overflow'));
  const excused = await page.evaluate(inPage.imagesWithin, ignoring('broken-image'));
  const failed = traffic.failed.filter(({ href }) => !excused.includes(href));

  for (const selector of stage.hide) {
    await page.addStyleTag({ content: `${selector} { display: none !important }` });
  }
  const height = await page.evaluate(inPage.pageHeight);
  const clip = { x: 0, y: 0, width: viewport.width, height: Math.min(height, MAX_HEIGHT) };
  const png = Buffer.from(await page.screenshot({ clip, captureBeyondViewport: true }));
  const { blocked } = traffic;
  const lacksScript = blocked.some(({ type }) => type === 'script');
  return { viewport, png, height, isBlank, overflow, failed, blocked, lacksScript, errors };
}

async function settle(page: Page, traffic: Traffic): Promise<void> {
  for (let spell = 0; spell < MAX_SPELLS; spell++) {
    const wasIdle = traffic.pending === 0;
    if ((await page.evaluate(inPage.staysStill, QUIET_MS)) && wasIdle && traffic.pending === 0) break;
  }
  await page.evaluate(inPage.stopMotion);
}

/** Selects the elements that turn a rule off. */
function ignoring(rule: RuleName): string {
  return `[${IGNORE_ATTRIBUTE}=""], [${IGNORE_ATTRIBUTE}*="${rule}"]`;
}

function describeThrown(error: unknown): string {
  const [message = ''] = messageOf(error).split('\n');
  return (
    error instanceof Error && !message.startsWith(error.name) ? `${error.name}: ${message}` : message
  ).slice(0, 200);
}
