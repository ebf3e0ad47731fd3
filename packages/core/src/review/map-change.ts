import { touchedPaths, type Change } from '../change/change.ts';
import type { Site } from '../hugo/site.ts';
import { findImpact } from '../impact/find-impact.ts';
import type { Impact } from '../impact/impact.ts';
import type { Finding } from '../rules/engine/finding.ts';
import { mergeFindings } from '../rules/engine/fingerprint.ts';
import { RuleRunner } from '../rules/engine/runner.ts';
import { lostUrlFindings } from '../impact/lost-urls.ts';

export interface MappedChange extends Impact {
  findings: Finding[];
}

/** All that the source alone tells of a change: its pages, and what is wrong. `maxPages` of 0 means no cap. */
export async function mapChange(site: Site, change: Change, maxPages: number): Promise<MappedChange> {
  const impact = await findImpact(site, change, maxPages);
  const runner = new RuleRunner(site.config);
  const isSiteWide = impact.pages.some(({ reason }) => reason === 'shortcode' || reason === 'rule');
  const subject = { site, files: touchedPaths(change.files), removed: impact.removed, isSiteWide };
  const lost = runner
    .keep(lostUrlFindings(site, impact.removed))
    .filter(({ rule }) => !site.config.pages.skip.some((off) => off === rule));
  return { ...impact, findings: mergeFindings([...runner.run('map', subject), ...lost]) };
}

/** All that is wrong with the site's map. */
export function siteFindings(site: Site): Finding[] {
  const subject = { site, files: site.content.allFiles(), removed: [], isSiteWide: true };
  return mergeFindings(new RuleRunner(site.config).run('map', subject));
}
