import { append } from '../collections/maps.ts';
import type { RuleName } from '../config/rule-names.ts';
import type { Site } from '../hugo/site.ts';
import type { Destinations } from '../links/destination.ts';
import type { Link } from '../links/link.ts';
import { mergeMenuLinks } from '../links/page-links.ts';
import { isPlaceholder, judgeLinks, type JudgedLink } from '../links/policy.ts';
import { ignores } from '../page/rendered-page.ts';
import type { RawFinding } from '../rules/engine/finding.ts';
import type { RuleRunner } from '../rules/engine/runner.ts';

/** The rules that ask what a link leads to. */
export const LINK_RULES: readonly RuleName[] = [
  'broken-link',
  'broken-anchor',
  'broken-image',
  'placeholder',
];

export interface LinkCheck {
  site: Site;
  runner: RuleRunner;
  /** The build that the links are asked of, and where it is served. */
  answers: Destinations;
  base: URL;
}

/** The findings for any of the links of built pages: those of the content in their order, and then those of menus. */
export async function checkLinks(links: readonly Link[], check: LinkCheck): Promise<RawFinding[]> {
  const { site, runner, answers, base } = check;
  const judged = await judgeLinks(
    links.filter((link) => isWorthAsking(link, site)),
    answers,
    site,
  );
  const ofContent = judged.filter(({ link }) => link.origin === 'content');
  const ofMenus = mergeMenuLinks(judged.filter(({ link }) => link.origin === 'menu'));
  const unanswered = new Map<string, JudgedLink[]>();
  const findings = [...ofContent, ...ofMenus].flatMap((one) => {
    if (one.verdict.status === 'unanswered') append(unanswered, one.link.url ?? '', one);
    return runner.run('link', one);
  });
  return [
    ...findings,
    ...[...unanswered].flatMap(([url, links]) => runner.run('unanswered', { url, links })),
    ...runner.run('strays', { base, links: links.filter(isStray) }),
  ];
}

function ruleIfMissing({ kind }: Link): RuleName {
  return kind === 'image' ? 'broken-image' : 'broken-link';
}

/** Stylesheets and scripts are left to the browser, and a link whose rules are off costs no request. */
function isWorthAsking(link: Link, site: Site): boolean {
  const { kind, address, ignored } = link;
  if (kind === 'asset') return false;
  return (
    address === undefined ||
    !ignores(ignored, ruleIfMissing(link)) ||
    (address.fragment !== '' && !ignores(ignored, 'broken-anchor')) ||
    (!ignores(ignored, 'placeholder') && isPlaceholder(address.path, site))
  );
}

/** On a preview under a path, an address that starts at the host's root leads out of the preview. */
function isStray(link: Link): boolean {
  const misses = link.address?.misses;
  const isOutside = misses === 'preview' || (misses === 'site' && link.kind === 'asset');
  return isOutside && !ignores(link.ignored, ruleIfMissing(link));
}
