import type { RuleName } from '../config/rule-names.ts';
import type { RawFinding } from '../rules/engine/finding.ts';
import { RuleRunner } from '../rules/engine/runner.ts';
import { checkPage } from './check-page.ts';
import type { Site } from '../hugo/site.ts';
import { checkLinks } from '../links/check-links.ts';
import { missedPrefixFindings } from '../links/missed-prefix.ts';
import { linksOf, type PageLinks } from '../links/page-links.ts';
import { Targets, type Reader } from '../links/targets.ts';
import type { PageSource } from '../page/page-source.ts';

export interface InspectOptions {
  /** May be a folder with no Hugo site and no products. */
  site: Site;
  /** Rules that are off for this run, besides those in the settings. */
  skip?: readonly RuleName[];
  /** Called as each page is done. Links are checked after the last. */
  onProgress?: (done: number, total: number) => void;
}

/** The faults that the pages show, in the order of `urls`. `traceFindings` gives them their files and lines. */
export async function inspectPages(
  source: PageSource,
  urls: readonly string[],
  { site, skip, onProgress }: InspectOptions,
): Promise<RawFinding[]> {
  const runner = new RuleRunner(site.config, skip);
  const isOn = runner.isOn.bind(runner);
  const targets = new Targets(source, site);
  const pages = new Map<string, PageLinks>(urls.map((url) => [url, { links: [], findings: [] }]));

  const inspect: Reader = (page, url, locate) => {
    const { links, findings } = linksOf(page, url, locate, isOn);
    const onPage = checkPage(runner, { site, url, page, pathOf: (href) => locate(href)?.path });
    pages.set(url, {
      links,
      findings: [...onPage, ...findings],
    });
  };
  const asked = [...pages.keys()];
  let done = 0;
  await Promise.all(
    asked.map(async (url) => {
      const target = await targets.follow(url, 'get', inspect);
      pages.get(url)?.findings.push(...runner.run('answer', { url, target }));
      onProgress?.(++done, asked.length);
    }),
  );

  const links = [...pages.values()].flatMap((page) => page.links);
  for (const finding of await checkLinks(links, targets, site, isOn)) {
    pages.get(finding.url ?? '')?.findings.push(finding);
  }
  return [
    ...[...pages].flatMap(([url, { findings }]) => findings.filter(({ rule }) => isOn(rule, url))),
    ...missedPrefixFindings(links, source.base, isOn),
  ];
}
