import type { RuleName } from '../../config/rule-names.ts';
import type { Evidence } from './evidence.ts';

/** Most serious first. */
export const SEVERITIES = ['blocking', 'warning', 'info'] as const;
export type Severity = (typeof SEVERITIES)[number];

export const FAIL_ON = ['never', ...SEVERITIES] as const;
export type FailOn = (typeof FAIL_ON)[number];

/** The one right edit: on this line, `find` becomes `replace`. */
export interface Fix {
  file: string;
  line: number;
  find: string;
  replace: string;
}

/** As users get it. Every field is part of the JSON that we promise to keep. */
export interface Finding {
  rule: RuleName;
  severity: Severity;
  message: string;
  /** The page that shows it, as a path from the site's root. */
  url?: string;
  /** Every page that shows it, `url` first, when one fault in the source shows on several. */
  pages?: string[];
  file?: string;
  line?: number;
  link?: string;
  /** A JSON path within a spec. */
  path?: string;
  excerpt?: string;
  fix?: Fix;
  /** The line of the diff that caused it, where that is not its own: the renamed heading, for a link to it. */
  cause?: { file: string; line: number };
}

/** A finding on its way from a rule to the report. `mergeFindings` takes the extra fields off. */
export interface RawFinding extends Finding {
  evidence?: Evidence;
  /** Tells it from another finding on its line, once it has one: the address as written, or an offset. */
  spot?: string | number;
  /** The link that must have been meant, as the page would have it. */
  correction?: string;
}

export function fails(findings: readonly Finding[], failOn: FailOn): boolean {
  return failOn !== 'never' && findings.some(({ severity }) => rank(severity) <= rank(failOn));
}

export function bySeverity(a: Pick<Finding, 'severity'>, b: Pick<Finding, 'severity'>): number {
  return rank(a.severity) - rank(b.severity);
}

export function pagesOf({ url, pages }: Pick<Finding, 'url' | 'pages'>): string[] {
  return pages ?? (url === undefined ? [] : [url]);
}

/** The finding as shown by these pages. */
export function onPages<Some extends Finding>(finding: Some, pages: string[]): Some {
  if (pages.length === 0) return { ...finding };
  return { ...finding, url: pages[0], ...((pages.length > 1 || finding.pages) && { pages }) };
}

function rank(severity: Severity): number {
  return SEVERITIES.indexOf(severity);
}
