import { touchedPaths, type Change } from '../change/change.ts';
import type { Site } from '../hugo/site.ts';
import { findImpact } from '../impact/find-impact.ts';
import type { Impact } from '../impact/impact.ts';
import { mappedSite } from '../links/mapped-site.ts';
import type { Finding } from '../rules/engine/finding.ts';
import { mergeFindings } from '../rules/engine/fingerprint.ts';
import { RuleRunner } from '../rules/engine/runner.ts';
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
  const lost =
    removed.length === 0 ? [] : await lostPages(site, removed, mappedSite(site, { redirectsFile }));
  const isSiteWide = impact.pages.some(({ reason }) => reason === 'shortcode' || reason === 'rule');
  const subject = { site, files: touchedPaths(change.files), lost, isSiteWide };
  const findings = mergeFindings(new RuleRunner(site.config).run('map', subject));
  // The links to a removed page follow the news that it is gone.
  return { ...impact, findings: findings.sort((a, b) => Number('link' in a) - Number('link' in b)) };
}

/** All that is wrong with the site's map. */
export function siteFindings(site: Site): Finding[] {
  const subject = { site, files: site.content.allFiles(), lost: [], isSiteWide: true };
  return mergeFindings(new RuleRunner(site.config).run('map', subject));
}
