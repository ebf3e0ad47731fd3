import { BuildComparison, type Folders } from '../compare/compare-builds.ts';
import { comparePages } from '../compare/compare-pages.ts';
import { PageComparer, type Compared } from '../compare/page-comparer.ts';
import type { ComparedSite } from '../compare/page-version.ts';
import { TouchedTargets } from '../compare/referring-pages.ts';
import type { RuleName } from '../config/rule-names.ts';
import type { Site } from '../hugo/site.ts';
import { RuleRunner } from '../rules/engine/runner.ts';
import { pageDigester } from './digest-page.ts';
import type { ReadPages } from './inspect-pages.ts';

export interface SiteComparison extends Compared {
  /** Whether every page of two builds was compared. */
  isWhole: boolean;
  /** The pages to inspect: those that were asked for, and all that the change may have given a finding. */
  urls: string[];
  /** Those of them that were read while comparing, on each side. */
  read: { base: ReadPages; head: ReadPages };
}

export interface ComparisonOptions {
  site: Site;
  skip?: readonly RuleName[];
  /** With these the whole builds are compared, and without them only `urls`. */
  folders?: Folders;
  onProgress?: (done: number, total: number) => void;
}

/** Compares two sites. The page rules run on each page while it is in memory, so none is parsed twice. */
export async function compareSites(
  base: ComparedSite,
  head: ComparedSite,
  urls: readonly string[],
  { site, skip, folders, onProgress }: ComparisonOptions,
): Promise<SiteComparison> {
  const runner = new RuleRunner(site.config, skip);
  const digest = { base: pageDigester(site, base.base, runner), head: pageDigester(site, head.base, runner) };
  const read: SiteComparison['read'] = { base: new Map(), head: new Map() };
  const listed = new Set(urls);
  const comparer = new PageComparer(site, base, head, (url, before, after, mayDiffer) => {
    if (read.head.has(url) || !(mayDiffer || listed.has(url))) return;
    read.base.set(url, { servedAt: before.url, digest: digest.base(before.page, url, before.url) });
    read.head.set(url, { servedAt: after.url, digest: digest.head(after.page, url, after.url, before.page) });
  });
  const compared = await (folders
    ? new BuildComparison(comparer, folders, new TouchedTargets(site, base, head)).run(onProgress)
    : comparePages(comparer, urls));

  const { comparison, affected, unreadable } = compared;
  const shown = comparison.pages.filter(({ status }) => status !== 'removed').map(({ url }) => url);
  const menus = comparison.siteChanges.flatMap(({ kind, samples }) => (kind === 'menu' ? samples : []));
  return {
    ...compared,
    isWhole: folders !== undefined,
    read,
    urls: [...new Set([...urls, ...shown, ...affected, ...menus, ...unreadable])],
  };
}
