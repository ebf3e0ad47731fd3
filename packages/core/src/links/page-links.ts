import { decodePath } from '../text/urls.ts';
import type { RawFinding } from '../rules/engine/finding.ts';
import { detached } from '../text/plain.ts';
import { ignores, type Ignored, type Reference, type RenderedPage } from '../page/rendered-page.ts';
import type { RuleRunner } from '../rules/engine/runner.ts';
import { collapseWhitespace } from '../text/plain.ts';
import { SHORTCODE_PATTERNS } from '../rules/raw-shortcode.ts';
import { TEMPLATE_PATTERNS } from '../rules/template-error.ts';
import { type Address, type Locate } from './address.ts';

/** Bounds the requests that one page can cause. */
const MAX_LINKS = 10_000;
const MAX_TEXT_LENGTH = 120;
const LINK_RULES = ['broken-link', 'broken-anchor', 'broken-image'] as const;

/** A link, image or asset of a page that leads into the site. */
export interface Link extends Address {
  kind: Reference['kind'];
  /** The page that has it. */
  url: string;
  href: string;
  text: string;
  occurrence: number;
  ignored: Ignored;
}

export interface PageLinks {
  links: Link[];
  /** Addresses that are faulty on their face, and need no request. */
  findings: RawFinding[];
}

export function linksOf(
  { references }: RenderedPage,
  url: string,
  locate: Locate,
  isOn: RuleRunner['isOn'],
): PageLinks {
  const checksLinks = LINK_RULES.some((rule) => isOn(rule, url));
  const result: PageLinks = { links: [], findings: [] };
  const seen = new Map<string, number>();
  for (const { kind, href, text, ignored } of references
    .filter(({ kind, inContent }) => kind === 'asset' || (inContent && (kind === 'link' || kind === 'image')))
    .slice(0, MAX_LINKS)) {
    if (href === '' || href === '#' || href.startsWith('data:')) continue;
    const residue = kind === 'asset' ? undefined : residueIn(href);
    // Even with the link rules off, a placeholder is told from a real page by asking for it.
    if (!checksLinks && !residue && !href.includes('/version')) continue;
    const address = residue ? { path: decodePath(href), fragment: '' } : locate(href);
    if (address === undefined) continue;
    const occurrence = seen.get(href) ?? 0;
    seen.set(href, occurrence + 1);
    const { path, fragment, misses } = address;
    const shown = detached(text.trim().slice(0, MAX_TEXT_LENGTH));
    const link = {
      kind,
      url,
      href: detached(href),
      text: shown,
      occurrence,
      ignored,
      path,
      fragment,
      misses,
    };
    if (residue === undefined) result.links.push(link);
    else if (!ignores(ignored, residue.rule)) result.findings.push(linkFinding(link, residue));
  }
  return result;
}

export type Verdict = Pick<RawFinding, 'rule' | 'severity' | 'message'>;

export function linkFinding(link: Link, { rule, severity, message }: Verdict): RawFinding {
  const { kind, url, href, text, path, fragment, occurrence } = link;
  return {
    rule,
    severity,
    message,
    url,
    link: href,
    excerpt: `${kind === 'image' ? '!' : ''}[${collapseWhitespace(text)}](${href})`,
    evidence: { kind: 'link', href, target: `${path}#${fragment}`, occurrence },
  };
}

/** A query is left alone: links that open an issue or a playground carry any text there. */
function residueIn(href: string): Verdict | undefined {
  if (!/\{|%7b|%3cno|<no|%!|ZgotmplZ|HUGOSHORTCODE/i.test(href)) return undefined;
  const address = decodePath(href.split('?', 1)[0] ?? '');
  const kind = [...SHORTCODE_PATTERNS, ...TEMPLATE_PATTERNS].find(
    ({ pattern }) => address.search(pattern) !== -1,
  );
  const message =
    'The address holds a shortcode or template output that did not resolve. Correct it, or write it out.';
  return (
    kind && {
      rule: SHORTCODE_PATTERNS.includes(kind) ? 'raw-shortcode' : 'template-error',
      severity: 'blocking',
      message,
    }
  );
}
