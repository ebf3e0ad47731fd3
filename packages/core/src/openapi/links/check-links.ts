import type { Change } from '../../change/change.ts';
import type { Finding } from '../../rules/engine/finding.ts';
import type { Site } from '../../hugo/site.ts';
import type { Spec } from '../spec.ts';
import { addressOf } from './address.ts';
import { blameFinder } from './blame.ts';
import { isBroken, type CheckedLink } from './checked-link.ts';
import { linkJudge } from './judge-link.ts';
import { findingOf } from './link-finding.ts';
import { linksInSpec } from './spec-links.ts';

/** Checks the specs' internal links against the site map. Those that `change` broke come first. */
export function checkLinks(
  site: Site,
  specs: readonly Spec[],
  productPaths: readonly string[],
  change: Change | undefined,
): { links: CheckedLink[]; findings: Finding[] } {
  site.requireHugoSite();
  const judge = linkJudge(site, productPaths);
  const blame = change && blameFinder(site, change);
  const checked = specs.flatMap(linksInSpec).flatMap(({ isImage, ...written }) => {
    const address = addressOf(written.link, site.hugo.baseUrl, site.hugo.basePath);
    if (address === undefined) return [];
    const { status, target, suggestion } = judge(address);
    const brokenBy = isBroken({ status }) ? blame?.(address, target) : undefined;
    const movedTo = brokenBy && !target ? newUrlOf(site, change, brokenBy) : undefined;
    const link: CheckedLink = {
      ...written,
      status: isImage && status === 'broken-link' ? 'broken-image' : status,
      suggestion: movedTo ? address.prefix + movedTo + address.suffix : suggestion,
      brokenBy,
    };
    return [{ link, target }];
  });
  checked.sort((a, b) => urgency(b.link) - urgency(a.link));
  return {
    links: checked.map(({ link }) => link),
    findings: checked.flatMap(({ link, target }) => findingOf(link, target) ?? []),
  };
}

/** Where a changed file's page is now, after a rename or a new `slug`. */
function newUrlOf(site: Site, change: Change | undefined, file: string): string | undefined {
  const rename = change?.files.find(
    ({ status, previous_filename }) => status === 'renamed' && previous_filename === file,
  );
  return site.pageOf(rename?.filename ?? file)?.url;
}

function urgency(link: CheckedLink): number {
  return Number(isBroken(link)) + Number(link.brokenBy !== undefined);
}
