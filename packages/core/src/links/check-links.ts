import { memoize } from '../collections/maps.ts';
import { nearest } from '../input/suggest.ts';
import { decodePath } from '../text/urls.ts';
import type { Site } from '../hugo/site.ts';
import { count } from '../text/plain.ts';
import type { RawFinding } from '../rules/engine/finding.ts';
import { ignores } from '../page/rendered-page.ts';
import type { RuleRunner } from '../rules/engine/runner.ts';
import { urlMatcher } from '../text/globs.ts';
import { VERSION_PLACEHOLDER } from './address.ts';
import { linkFinding, type Link, type Verdict } from './page-links.ts';
import { isMissing, isSuccess, sameness, type Target, type Targets } from './targets.ts';

/** Fragments that browsers or scripts act on, with no element of that name: routes, text, parameters. */
const NOT_AN_ANCHOR = /^(?:top$|[!/]|:~:)|=/i;

/** Past this, looking for the anchor that was meant is too slow. */
const MAX_ANCHOR_CHARACTERS = 20_000;

/** Requests what the links lead to, and judges each by the answer. */
export async function checkLinks(
  links: readonly Link[],
  targets: Targets,
  site: Site,
  isOn: RuleRunner['isOn'],
): Promise<RawFinding[]> {
  const applies = (link: Link, rule: Verdict['rule']): boolean =>
    isOn(rule, link.url) && !ignores(link.ignored, rule);
  const hasAnchor = (link: Link): boolean =>
    link.kind === 'link' &&
    link.fragment !== '' &&
    !NOT_AN_ANCHOR.test(link.fragment) &&
    applies(link, 'broken-anchor');
  const isGenerated = urlMatcher(site.config.generated);
  const wanted = links.filter(
    (link) =>
      link.kind !== 'asset' &&
      (applies(link, ruleIfMissing(link)) || hasAnchor(link)) &&
      !isGenerated(link.path),
  );
  const answers = new Map<string, Target>();
  // Pages whose anchors matter go first, so that none is probed and then has to be fetched.
  await requestAll(wanted.filter(hasAnchor), 'get', targets, answers);
  await requestAll(wanted, 'probe', targets, answers);

  // Many pages have the same link.
  const anchorVerdict = memoize((target: Target) =>
    memoize((fragment: string) => judgeAnchor(fragment, target)),
  );
  const findings: RawFinding[] = [];
  const unanswered: Link[] = [];
  for (const link of wanted) {
    const target = answers.get(sameness(link.path));
    if (target === undefined || !(isSuccess(target) || isMissing(target))) {
      unanswered.push(link);
      continue;
    }
    const verdict =
      judge(link, target, site) ?? (hasAnchor(link) ? anchorVerdict(target)(link.fragment) : undefined);
    if (verdict && applies(link, verdict.rule)) findings.push(linkFinding(link, verdict));
  }
  return [...findings, ...uncheckedNotes(unanswered)];
}

async function requestAll(
  links: readonly Link[],
  method: 'get' | 'probe',
  targets: Targets,
  answers: Map<string, Target>,
): Promise<void> {
  const paths = new Map(links.map(({ path }) => [sameness(path), path]));
  await Promise.all(
    [...paths].map(async ([key, path]) => answers.set(key, await targets.follow(path, method))),
  );
}

function ruleIfMissing({ kind, path }: Link): Verdict['rule'] {
  if (VERSION_PLACEHOLDER.test(path)) return 'placeholder';
  return kind === 'image' ? 'broken-image' : 'broken-link';
}

function judge(link: Link, target: Target, site: Site): Verdict | undefined {
  const verdict = (message: string): Verdict => ({
    rule: ruleIfMissing(link),
    severity: 'blocking',
    message,
  });
  const { path, misses } = link;
  if (!isMissing(target)) {
    if (misses !== 'site') return undefined;
    const { basePath } = site.hugo;
    return verdict(`${path} lacks the site's path prefix. Write ${basePath}${path.slice(1)}, or use relref.`);
  }
  if (VERSION_PLACEHOLDER.test(path)) {
    return verdict(`"version" in ${path} was not replaced by a product's path. Write the real path here.`);
  }
  // It may be meant for another site on the same host.
  if (misses === 'site' || (misses === 'preview' && !site.isHugoSite)) return undefined;
  if (link.kind === 'image')
    return verdict(`The image ${path} does not exist. Add it, or correct the address.`);
  return verdict(`${path} does not exist. Correct the link, or add an alias.`);
}

function judgeAnchor(fragment: string, { url, anchors, errorWording }: Target): Verdict | undefined {
  if (anchors === undefined || errorWording !== undefined) return undefined;
  const name = decodePath(fragment);
  if (anchors.includes(`\n${name}\n`) || anchors.includes(`\n${fragment}\n`)) return undefined;
  const meant =
    anchors.length < MAX_ANCHOR_CHARACTERS && name.length < 100
      ? nearest(name, anchors.split('\n'), name.length / 5)
      : undefined;
  const advice = meant
    ? `Did you mean #${meant}?`
    : 'Link to a heading that is there, or give the heading this id.';
  const message = `${url} has no anchor #${name}. ${advice}`;
  return { rule: 'broken-anchor', severity: 'warning', message };
}

/** Silence would pass for "all links work". */
function uncheckedNotes(links: readonly Link[]): RawFinding[] {
  const byPage = new Map<string, Set<string>>();
  for (const { url, path } of links) byPage.set(url, (byPage.get(url) ?? new Set<string>()).add(path));
  return [...byPage].map(([url, paths]) => ({
    rule: 'page-error',
    severity: 'info',
    message: `${count(paths.size, 'link')} could not be checked, because the site gave no clear answer. Run again to check.`,
    url,
    excerpt: [...paths].slice(0, 5).join(', '),
    evidence: { kind: 'unchecked' },
  }));
}
