import { append } from '../collections/maps.ts';
import { bySeverity, type Finding } from '../rules/engine/finding.ts';

/** A finding, and the same one in other places. */
export interface FindingGroup {
  first: Finding;
  others: Finding[];
}

/**
 * Findings as a person reads them: the most serious first, and then file by file. All the links to one missing page or
 * heading are one group.
 */
export function groupFindings(findings: readonly Finding[]): FindingGroup[] {
  const sorted = findings.toSorted(
    (a, b) =>
      bySeverity(a, b) || (a.file ?? '').localeCompare(b.file ?? '', 'en') || (a.line ?? 0) - (b.line ?? 0),
  );
  const alike = new Map<string, Finding[]>();
  for (const [at, finding] of sorted.entries()) {
    const { severity, rule, message, cause, link, line } = finding;
    append(alike, JSON.stringify([severity, rule, message, cause, link && line ? '' : at]), finding);
  }
  return [...alike.values()].flatMap(([first, ...others]) => (first ? { first, others } : []));
}
