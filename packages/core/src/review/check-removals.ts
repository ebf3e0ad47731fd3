import type { ChangedPage } from '../compare/comparison.ts';
import { destinationOf, type Destinations } from '../links/destination.ts';
import type { RawFinding } from '../rules/engine/finding.ts';
import type { RuleRunner } from '../rules/engine/runner.ts';

/** The URLs of the older build that lead nowhere in the newer, by an alias or by a redirect. */
export async function checkRemovals(
  pages: readonly ChangedPage[],
  answers: Destinations,
  runner: RuleRunner,
): Promise<RawFinding[]> {
  const findings: RawFinding[] = [];
  for (const { url, status, from } of pages) {
    const old = status === 'removed' ? url : from;
    if (old === undefined || (await destinationOf(answers, old, true)).state !== 'missing') continue;
    findings.push(...runner.run('removal', { url: old, movedTo: from && url }));
  }
  return findings;
}
