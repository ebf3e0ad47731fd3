import type { Page } from '../hugo/page.ts';
import type { Site } from '../hugo/site.ts';
import { memoize } from '../collections/maps.ts';
import { isSuccess, type PageSource } from '../page/page-source.ts';
import { readPage } from '../page/read-page.ts';
import type { RenderedPage } from '../page/rendered-page.ts';
import type { RawFinding } from '../rules/engine/finding.ts';
import type { RuleRunner } from '../rules/engine/runner.ts';
import type { Selector } from '../text/selector.ts';

/** How many other pages tell what a layout puts on every page, and how far they are looked for. */
const SAMPLES = { wanted: 3, reach: 20 };

/** Sets each page whose Markdown has no body beside its neighbours, so that what they all show can be discounted. */
export async function checkBarePages(
  source: PageSource,
  urls: readonly string[],
  { site, runner, selector }: { site: Site; runner: RuleRunner; selector: Selector | undefined },
): Promise<RawFinding[]> {
  if (!site.isHugoSite) return [];
  const read = memoize(async (url: string): Promise<RenderedPage | undefined> => {
    const answer = await source.get(url);
    const page = answer.html !== undefined && isSuccess(answer) ? readPage(answer.html, selector) : undefined;
    return page?.redirect === undefined ? page : undefined;
  });
  const findings: RawFinding[] = [];
  for (const url of urls) {
    const target = runner.isOn('empty-page', url) ? site.targetAt(url) : undefined;
    if (target?.kind !== 'page' || target.page.kind !== 'page' || !isBare(site, target.page)) continue;
    const page = await read(url);
    if (!page?.hasBody) continue;
    const others = await Promise.all(neighboursOf(site, target.page).map((other) => read(other.url)));
    findings.push(
      ...runner.run('barePage', { url, page, others: others.filter((other) => other !== undefined) }),
    );
  }
  return findings;
}

function isBare(site: Site, page: Page): boolean {
  const texts = site.sourcesOf(page);
  // A stub that only puts another site in the menu has that site's address.
  return texts.every(({ text, bodyStart }) => !/\S/.test(text.slice(bodyStart)) && !text.includes('://'));
}

/** The nearest ordinary pages that have a body. */
function neighboursOf(site: Site, page: Page): Page[] {
  const pages = site.pages();
  const at = pages.indexOf(page);
  const near = Array.from(
    { length: 2 * SAMPLES.reach },
    (_, step) => pages[at + (step % 2 ? -1 : 1) * (1 + (step >> 1))],
  );
  return near
    .filter((other) => other !== undefined)
    .filter((other) => other.kind === 'page' && other.language === page.language && !isBare(site, other))
    .slice(0, SAMPLES.wanted);
}
