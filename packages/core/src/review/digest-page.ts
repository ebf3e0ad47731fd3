import type { Site } from '../hugo/site.ts';
import { locatorFor } from '../links/address.ts';
import type { Link } from '../links/link.ts';
import { isOrdinaryPage, pageFacts, type PageFacts } from '../links/page-facts.ts';
import { linkReader } from '../links/page-links.ts';
import type { RenderedPage } from '../page/rendered-page.ts';
import type { RawFinding } from '../rules/engine/finding.ts';
import type { RuleRunner } from '../rules/engine/runner.ts';
import { LINK_RULES } from './check-links.ts';
import { checkPage } from './check-page.ts';

/** All that is kept of a page under review. */
export interface PageDigest {
  facts: PageFacts;
  /** Those that need no other page. */
  findings: RawFinding[];
  /** For `checkLinks`. */
  links: Link[];
}

/** For the pages of a site that is served at `base`. `servedAt` is where the request for `url` ended. */
export function pageDigester(
  site: Site,
  base: URL,
  runner: RuleRunner,
): (page: RenderedPage, url: string, servedAt?: string, before?: RenderedPage) => PageDigest {
  const locator = locatorFor(base, site.hugo);
  const linksOf = linkReader();
  return (page, url, servedAt = url, before) => {
    const locate = locator(servedAt, page.baseHref);
    const facts = pageFacts(page, url, locate, site);
    if (!isOrdinaryPage(facts)) return { facts, findings: [], links: [] };
    const off = LINK_RULES.filter((rule) => !runner.isOn(rule, url));
    const { links, cut } = linksOf(page, url, locate, off.length > 0 ? off : undefined);
    const findings = [
      ...checkPage(runner, { site, url, page, before, pathOf: (href) => locate(href)?.path }),
      ...(cut > 0 ? runner.run('linksCut', { url, cut }) : []),
    ];
    return { facts, findings, links };
  };
}
