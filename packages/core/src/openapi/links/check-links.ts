import { escape } from 'minimatch';
import type { Change } from '../../change/change.ts';
import { newUrlOf } from '../../change/new-url.ts';
import type { Site } from '../../hugo/site.ts';
import { isAbsolute, sourceLocator, withPath } from '../../links/address.ts';
import type { Link } from '../../links/link.ts';
import { mappedSite } from '../../links/mapped-site.ts';
import { judgeLinks, type Verdict } from '../../links/policy.ts';
import { referenceFolders } from '../../links/reference-folders.ts';
import type { Finding } from '../../rules/engine/finding.ts';
import type { RuleRunner } from '../../rules/engine/runner.ts';
import type { Spec } from '../spec.ts';
import { blameFinder } from './blame.ts';
import { isBroken, type CheckedLink, type LinkStatus } from './checked-link.ts';
import { linksInSpec } from './spec-links.ts';

/** What the link report calls each verdict. All others are a broken link or image. */
const STATUSES: Partial<Record<Verdict['status'], LinkStatus>> = {
  ok: 'ok',
  redirected: 'alias',
  generated: 'generated',
  'unverified-anchor': 'unverified-anchor',
  'no-anchor': 'broken-anchor',
};

/** Checks the specs' internal links against the site map. Those that `change` broke come first. */
export async function checkSpecLinks(
  site: Site,
  runner: RuleRunner,
  specs: readonly Spec[],
  productPaths: readonly string[],
  change: Change | undefined,
): Promise<{ links: CheckedLink[]; findings: Finding[] }> {
  site.requireHugoSite();
  const locate = sourceLocator(site.hugo)('/');
  const written = specs.flatMap(linksInSpec).flatMap(({ isImage, link: href, ...place }) => {
    // One such as `#tag/Write` or `../x` starts from the page that shows the spec, which is not known.
    const address = isAbsolute(href) ? locate(href) : undefined;
    const kind = isImage ? 'image' : 'link';
    return address || href === '' ? ({ origin: 'spec', kind, href, address, place } satisfies Link) : [];
  });
  const generated = referenceFolders(site, productPaths).map((folder) => `${escape(folder)}**`);
  const judged = await judgeLinks(written, mappedSite(site, { generated }), site);
  const verdicts = new Map(judged.map(({ link, verdict }) => [link, verdict]));
  const blame = change && blameFinder(site, change);

  const checked = written.map((link) => {
    const verdict = verdicts.get(link) ?? { status: 'ok' };
    const status = STATUSES[verdict.status] ?? `broken-${link.kind}`;
    const brokenBy = link.address && isBroken({ status }) ? blame?.(link.address) : undefined;
    const isGone = verdict.status === 'missing' && !verdict.destination?.unpublished;
    const movedTo = change && brokenBy && isGone ? newUrlOf(site, change, brokenBy) : undefined;
    const suggestion = movedTo ? withPath(link.href, movedTo, site.hugo.basePath) : verdict.suggestion;
    const subject = { link, verdict: { ...verdict, suggestion, isCertain: false }, brokenBy };
    return { subject, reported: { ...link.place, link: link.href, status, suggestion, brokenBy } };
  });
  checked.sort((a, b) => urgency(b.reported) - urgency(a.reported));
  return {
    links: checked.map(({ reported }) => reported),
    findings: checked.flatMap(({ subject }) => runner.run('link', subject)),
  };
}

function urgency(link: CheckedLink): number {
  return Number(isBroken(link)) + Number(link.brokenBy !== undefined);
}
