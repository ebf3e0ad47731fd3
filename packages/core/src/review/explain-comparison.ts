import type { FileDiff } from '../change/diff-lines.ts';
import type { ContentChange } from '../compare/comparison.ts';
import type { Site } from '../hugo/site.ts';
import type { Review } from '../report/review.ts';
import type { RawFinding } from '../rules/engine/finding.ts';
import { DiffTracer } from '../trace/diff-tracer.ts';
import { EditTracer } from '../trace/edit-tracer.ts';
import { FindingCauses } from '../trace/finding-causes.ts';
import { traceChanges } from '../trace/trace-changes.ts';
import type { SiteComparison } from './compare-sites.ts';

/** What the diff says of a comparison. */
export interface Explanation {
  /** With their lines. */
  changes: ContentChange[];
  /** The changed file that is behind what differs on a page. */
  fileBehind(url: string): string | undefined;
  /** Gives placed findings their causes, and sets apart those that are new only to a stale baseline. */
  sort(findings: readonly RawFinding[]): { caused: RawFinding[]; inherited: RawFinding[] };
}

/** `listed` is the review as the source alone has it. */
export function explainComparison(
  site: Site,
  diffs: readonly FileDiff[],
  compared: SiteComparison,
  listed: Review,
): Explanation {
  const { comparison, groups, isWhole } = compared;
  const tracer = new EditTracer(new DiffTracer(site, diffs), groups);
  const added = comparison.pages.filter(({ status }) => status === 'added').map(({ url }) => url);
  const causes = new FindingCauses(tracer, added);
  const [opened, unreadable] = [new Set(compared.urls), new Set([...compared.unreadable, ...added])];
  return {
    changes: traceChanges(
      site,
      tracer,
      groups,
      (url) => (isWhole || opened.has(url)) && !unreadable.has(url),
    ),
    fileBehind: (url) => tracer.firstPlaced(tracer.editsOn(url))?.file,
    sort(findings) {
      const all = findings.map((finding) => causes.withCause(finding));
      const reached = [...listed.pages, ...listed.removed].map(({ url }) => url);
      // A base that was built for this review is never stale.
      const inherited = new Set(listed.build ? [] : causes.inherited(all, reached));
      return { caused: all.filter((finding) => !inherited.has(finding)), inherited: [...inherited] };
    },
  };
}
