import type { RawFinding } from '../rules/engine/finding.ts';
import { count } from '../text/plain.ts';
import { ignores } from '../page/rendered-page.ts';
import type { RuleRunner } from '../rules/engine/runner.ts';
import type { Link } from './page-links.ts';

const MAX_SHOWN = 5;

const KINDS = [
  {
    kind: 'asset',
    rule: 'broken-link',
    severity: 'warning',
    one: 'stylesheet or script',
    many: 'stylesheets or scripts',
  },
  { kind: 'image', rule: 'broken-image', severity: 'warning', one: 'image', many: 'images' },
  { kind: 'link', rule: 'broken-link', severity: 'info', one: 'link', many: 'links' },
] as const;

/**
 * On a preview under a path, an address that starts at the host's root leads out of the preview. The cause is how
 * the preview is built and no one page, so each kind of address gets one finding for the whole run.
 */
export function missedPrefixFindings(
  links: readonly Link[],
  base: URL,
  isOn: RuleRunner['isOn'],
): RawFinding[] {
  const strays = links.filter(({ kind, misses }) => misses === 'preview' || (misses && kind === 'asset'));
  return KINDS.flatMap(({ kind, rule, severity, one, many }) => {
    const missed = strays.filter(
      (link) => link.kind === kind && isOn(rule, link.url) && !ignores(link.ignored, rule),
    );
    const hrefs = [...new Set(missed.map(({ href }) => href))];
    const pages = [...new Set(missed.map(({ url }) => url))];
    if (hrefs.length === 0) return [];
    return {
      rule,
      severity,
      message: `The path prefix ${base.pathname} is missing from ${count(hrefs.length, one, many)}. Build with this prefix in baseURL, and use relURL in layouts or canonifyURLs.`,
      url: pages[0],
      ...(pages.length > 1 && { pages }),
      link: hrefs[0],
      excerpt: hrefs.slice(0, MAX_SHOWN).join(', ') + (hrefs.length > MAX_SHOWN ? ', …' : ''),
      evidence: { kind: 'prefix' as const, hrefs },
    };
  });
}
