import type { BrowserVisit } from '../page/browser-visit.ts';
import { pagesOf, type RawFinding } from '../rules/engine/finding.ts';
import { fingerprint } from '../rules/engine/fingerprint.ts';
import type { RuleRunner } from '../rules/engine/runner.ts';

/** What the browser found on a page and its HTML did not show (`known`): each once, however many widths had it. */
export function checkVisits(
  runner: RuleRunner,
  url: string,
  visits: readonly BrowserVisit[],
  known: readonly RawFinding[] = [],
): RawFinding[] {
  const said = known.filter((finding) => pagesOf(finding).includes(url));
  const found = runner
    .run('browser', { url, visits })
    .filter((finding) => !said.some((one) => covers(one, finding)));
  return [...new Map(found.map((finding) => [fingerprint(finding), finding])).values()];
}

function covers(known: RawFinding, { rule, link }: RawFinding): boolean {
  const { evidence } = known;
  if (link === undefined) return rule === 'empty-page' && known.rule === rule;
  if (evidence?.kind === 'link') return known.link === link || evidence.target === `${link}#`;
  return evidence?.kind === 'prefix' && evidence.hrefs.some((href) => href.includes(link));
}
