/** Most serious first. */
export const SEVERITIES = ['blocking', 'warning', 'info'] as const;
export type Severity = (typeof SEVERITIES)[number];

export const FAIL_ON = ['never', ...SEVERITIES] as const;
export type FailOn = (typeof FAIL_ON)[number];

export const RULES = [
  'raw-shortcode',
  'raw-markdown',
  'broken-table',
  'escaped-html',
  'template-error',
  'placeholder',
  'wrong-product',
  'page-error',
  'empty-page',
  'broken-link',
  'broken-anchor',
  'alias-link',
  'broken-image',
  'script-error',
  'overflow',
  'url-collision',
  'removed-page',
  'front-matter',
  'missing-source',
  'incomplete-map',
] as const;
export type Rule = (typeof RULES)[number];

export interface Finding {
  rule: Rule;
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
}

export function fails(findings: readonly Finding[], failOn: FailOn): boolean {
  return failOn !== 'never' && findings.some(({ severity }) => rank(severity) <= rank(failOn));
}

export function bySeverity(a: Finding, b: Finding): number {
  return rank(a.severity) - rank(b.severity);
}

function rank(severity: Severity): number {
  return SEVERITIES.indexOf(severity);
}
