import { availableParallelism } from 'node:os';
import type { BrowserVisit } from '@docs-review/core/page/browser-visit';
import { messageOf } from '@docs-review/core/input/input-error';
import type { Root } from '@docs-review/core/input/root';
import type { BrowserSettings } from '@docs-review/core/config/schema';
import type { Picture, Screenshot } from '@docs-review/core/report/review';
import { count } from '@docs-review/core/text/plain';
import pLimit from 'p-limit';
import type { ServedSite } from '../source/served-site.ts';
import { launch } from './launch.ts';
import { loaderFor } from './network.ts';
import { comparePictures, sizeOfPicture } from './pixel-diff.ts';
import { MAX_HEIGHT, VIEWPORTS, visit, type Stage, type Visit } from './visit.ts';

/** One more than the cores, since a page also waits for its timers. Each takes some 300 MB. */
const PAGES_AT_ONCE = Math.min(availableParallelism() + 1, 6);
const TO_START = 'Check that it may use its sandbox on this machine, or set CHROME_PATH to another.';

export interface BrowseOptions {
  executables: string[];
  settings: BrowserSettings;
  preview: ServedSite;
  baseline?: ServedSite;
  /** Where the pictures go. Without it they are compared and not kept. */
  report?: Root;
  onPage?: (done: number) => void;
}

export interface PageToBrowse {
  url: string;
  /** Where the baseline has the page, if it does. */
  baselineUrl?: string;
}

export interface Browsed {
  /** In the order of the pages. A side that was not opened has no visits. */
  pages: { url: string; after: BrowserVisit[]; before: BrowserVisit[] }[];
  screenshots: Map<string, Screenshot[]>;
  notes: string[];
}

/** Opens the pages, and the baseline's, at each width. What the browser cannot do becomes a note. */
export async function browse(pages: readonly PageToBrowse[], options: BrowseOptions): Promise<Browsed> {
  const result: Browsed = { pages: [], screenshots: new Map(), notes: [] };
  const browser = await launch(options.executables).catch((error: unknown) => {
    const [reason] = messageOf(error).split('\n');
    result.notes.push(`The browser did not start (${reason}), so only the HTML rules ran. ${TO_START}`);
  });
  if (!browser) return result;

  const { origins, hide } = options.settings;
  const stageOf = (site: ServedSite): Stage => ({
    browser,
    base: site.base,
    load: loaderFor(site, origins),
    hide,
  });
  const preview = stageOf(options.preview);
  const baseline = options.baseline && stageOf(options.baseline);
  const blocked = new Set<string>();
  let tall = 0;
  let done = 0;

  async function open(stage: Stage, url: string): Promise<Visit[]> {
    const visits: Visit[] = [];
    try {
      for (const viewport of VIEWPORTS) visits.push(await visit(stage, url, viewport));
      return visits;
    } catch (error) {
      const where = stage === baseline ? ' on the baseline' : '';
      result.notes.push(`The browser could not open ${url}${where}: ${messageOf(error)}.`);
      return [];
    }
  }

  async function compare(
    { url, baselineUrl }: PageToBrowse,
    index: number,
  ): Promise<Browsed['pages'][number]> {
    const after = await open(preview, url);
    const before = baseline && baselineUrl && after.length > 0 ? await open(baseline, baselineUrl) : [];
    const name = `${index + 1}${url.replace(/[^a-z\d]+/gi, '-').slice(0, 80)}`.replace(/-?$/, '-');
    result.screenshots.set(
      url,
      after.map((one, at) => keep(options.report, name, one, before[at])),
    );
    for (const { origin } of after.flatMap((one) => one.blocked)) blocked.add(origin);
    if (after.some(({ height }) => height > MAX_HEIGHT)) tall++;
    options.onPage?.(++done);
    // The pictures are on disk, and would fill the memory.
    const seen = (one: Visit): Visit => ({ ...one, png: Buffer.alloc(0) });
    return { url, after: after.map(seen), before: before.map(seen) };
  }

  try {
    result.pages = await pLimit(PAGES_AT_ONCE).map(pages, compare);
  } finally {
    await browser.close();
  }
  if (blocked.size > 0) result.notes.push(blockedNote([...blocked].sort()));
  if (tall > 0)
    result.notes.push(
      `The screenshots of ${count(tall, 'long page')} stop at ${count(MAX_HEIGHT, 'pixel')}.`,
    );
  return result;
}

function keep(report: Root | undefined, name: string, after: Visit, before: Visit | undefined): Screenshot {
  const viewport = after.viewport.name;
  const save = (role: string, png: Buffer): Picture => {
    const file = `screenshots/${name}${viewport}-${role}.png`;
    report?.write(file, png);
    return { file, ...sizeOfPicture(png) };
  };
  const picture = save('after', after.png);
  if (!before) return { viewport, after: picture };
  const { changedPixels, png, crops } = comparePictures(before.png, after.png);
  if (!png) return { viewport, after: picture, before: picture, changedPixels };
  return {
    viewport,
    after: picture,
    before: save('before', before.png),
    changedPixels,
    difference: save('difference', png),
    crops: crops.map((crop, at) => ({
      before: save(`before-${at + 1}`, crop.before),
      after: save(`after-${at + 1}`, crop.after),
    })),
  };
}

function blockedNote(origins: string[]): string {
  const named = origins.slice(0, 5).join(', ') + (origins.length > 5 ? ' and others' : '');
  return `The browser did not load assets from ${named}. To allow an origin, list it under browser.origins in .github/docs-review.yml.`;
}
