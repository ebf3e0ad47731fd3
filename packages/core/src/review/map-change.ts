import { touchedPaths, type Change } from '../change/change.ts';
import { newUrlOf } from '../change/new-url.ts';
import type { Site } from '../hugo/site.ts';
import { findImpact } from '../impact/find-impact.ts';
import type { Impact } from '../impact/impact.ts';
import { mappedSite } from '../links/mapped-site.ts';
import type { Finding } from '../rules/engine/finding.ts';
import { mergeFindings } from '../rules/engine/fingerprint.ts';
import { RuleRunner } from '../rules/engine/runner.ts';
import { withLinkFixes } from './fixes/link-fixes.ts';
import { lostPages } from './lost-pages.ts';

export interface MappedChange extends Impact {
  findings: Finding[];
}

/**
 * All that the source tells of a change: its pages, and what is wrong. `maxPages` of 0 means no cap.
 * `redirectsFile` is the `_redirects` of a build of the change, where there is one.
 */
export async function mapChange(
  site: Site,
  change: Change,
  maxPages: number,
  redirectsFile?: string,
): Promise<MappedChange> {
  const impact = findImpact(site, change, maxPages);
  const { removed } = impact;
  const answers = removed.length > 0 ? mappedSite(site, { redirectsFile }) : undefined;
  const lost = answers ? await lostPages(site, removed, answers) : [];
  const isSiteWide = impact.pages.some(({ reason }) => reason === 'shortcode' || reason === 'rule');
  const subject = { site, files: touchedPaths(change.files), lost, isSiteWide };
  const found = new RuleRunner(site.config).run('map', subject);
  const moves = lost.flatMap(({ file, url: from }) => {
    const url = newUrlOf(site, change, file);
    return url === undefined ? [] : { url, from };
  });
  const findings = mergeFindings(
    answers ? await withLinkFixes(found, site, answers, { pages: moves }) : found,
  );
  // The links to a removed page follow the news that it is gone.
  return { ...impact, findings: findings.sort((a, b) => Number('link' in a) - Number('link' in b)) };
}

/** All that is wrong with the site's map. */
export function siteFindings(site: Site): Finding[] {
  const subject = { site, files: site.content.allFiles(), lost: [], isSiteWide: true };
  return mergeFindings(new RuleRunner(site.config).run('map', subject));
}
