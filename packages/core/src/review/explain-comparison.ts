import type { FileDiff } from '../change/diff-lines.ts';
import type { ChangedPage, ContentChange } from '../compare/comparison.ts';
import type { Site } from '../hugo/site.ts';
import type { Review } from '../report/review.ts';
import type { RawFinding } from '../rules/engine/finding.ts';
import { urlKey } from '../text/urls.ts';
import { DiffTracer } from '../trace/diff-tracer.ts';
import { EditTracer } from '../trace/edit-tracer.ts';
import { FindingCauses } from '../trace/finding-causes.ts';
import { traceChanges } from '../trace/trace-changes.ts';
import type { SiteComparison } from './compare-sites.ts';

/** What the diff says of a comparison. */
export interface Explanation {
  /** With their lines. */
  changes: ContentChange[];
  /** The pages that went or moved without the source telling so, as a setting or a template can make them. */
  unforeseenLosses: ChangedPage[];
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
  // A base that was built for this review is never stale. Another may have pages that the base has lost since.
  const mayBeStale = !listed.build && diffs.every(({ file }) => tracer.diff.isContent(file));
  const foreseen = new Set([...listed.removed, ...listed.findings].map(({ url = '' }) => urlKey(url)));
  return {
    unforeseenLosses: comparison.pages.filter(
      ({ url, from = url }) => !mayBeStale && !foreseen.has(urlKey(from)),
    ),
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
      const inherited = new Set(mayBeStale ? causes.inherited(all, reached) : []);
      return { caused: all.filter((finding) => !inherited.has(finding)), inherited: [...inherited] };
    },
  };
}
