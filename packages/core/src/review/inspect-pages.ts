import type { Finding, Rule } from '../rules/engine/finding.ts';
import type { Site } from '../hugo/site.ts';
import { checkLinks } from '../links/check-links.ts';
import { missedPrefixFindings } from '../links/missed-prefix.ts';
import { linksOf, type PageLinks } from '../links/page-links.ts';
import { Targets, type Reader } from '../links/targets.ts';
import { emptyPageFindings, unreadPageFindings } from '../rules/empty-page.ts';
import type { PageSource } from '../page/page-source.ts';
import { ruleSwitch } from '../rules/engine/rule-switch.ts';
import { textFindings } from '../rules/prose/text-findings.ts';
import { wrongProductRule } from '../rules/wrong-product.ts';

export interface InspectOptions {
  /** May be a folder with no Hugo site and no products. */
  site: Site;
  /** Rules that are off for this run, besides those in the settings. */
  skip?: readonly Rule[];
  /** Called as each page is done. Links are checked after the last. */
  onProgress?: (done: number, total: number) => void;
}

/** The faults that the pages show, in the order of `urls`. `traceFindings` gives them their files and lines. */
export async function inspectPages(
  source: PageSource,
  urls: readonly string[],
  { site, skip, onProgress }: InspectOptions,
): Promise<Finding[]> {
  const isOn = ruleSwitch(site.config.inspect, skip);
  const wrongProduct = wrongProductRule(site);
  const targets = new Targets(source, site);
  const pages = new Map<string, PageLinks>(urls.map((url) => [url, { links: [], findings: [] }]));

  const inspect: Reader = (page, url, locate) => {
    const { links, findings } = linksOf(page, url, locate, isOn);
    const inText = textFindings(page, url, (href) => locate(href)?.path);
    pages.set(url, {
      links,
      findings: [...emptyPageFindings(page, url, site), ...wrongProduct(page, url), ...inText, ...findings],
    });
  };
  const asked = [...pages.keys()];
  let done = 0;
  await Promise.all(
    asked.map(async (url) => {
      const target = await targets.follow(url, 'get', inspect);
      pages.get(url)?.findings.push(...unreadPageFindings(target, url));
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
