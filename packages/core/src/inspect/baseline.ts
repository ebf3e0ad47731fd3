import type { Finding } from '../findings/finding.ts';
import { EVIDENCE, type PageFinding } from './evidence.ts';

export interface Comparison {
  /** On the preview only. */
  introduced: Finding[];
  /** On both, as the preview has them. */
  existing: Finding[];
  /** On the baseline only. Their source is gone, so there is nothing to trace. */
  fixed: Finding[];
}

/** How much unchanged text beside a fault shows it to be the same one. */
const NEIGHBOURHOOD = 30;

/**
 * Compares the findings of the same pages on the preview and on the live site. Compare first and trace after:
 * a fault in a shared file can be old on one page and new on another.
 */
export function compareWithBaseline(
  preview: readonly PageFinding[],
  baseline: readonly PageFinding[],
): Comparison {
  // The live site lacks a new page. That is no old fault, and adding the page fixes none.
  const unpaired = new Set(baseline.filter((finding) => !isGap(finding)));
  const existing = new Set<Finding>();
  for (const side of ['both', 'before', 'after'] as const) {
    if (unpaired.size === 0) break;
    const waiting = new Map<string, Finding[]>();
    for (const old of unpaired) {
      const key = identity(old, side);
      waiting
        .set(key, waiting.get(key) ?? [])
        .get(key)
        ?.push(old);
    }
    for (const finding of preview) {
      const old = existing.has(finding) ? undefined : waiting.get(identity(finding, side))?.pop();
      if (old === undefined) continue;
      unpaired.delete(old);
      existing.add(finding);
    }
  }
  const unread = pagesWith(preview, 'unread');
  const unchecked = pagesWith(preview, 'unchecked');
  const wasLookedFor = ({ url, link }: Finding): boolean =>
    !unread.has(url) && !(link !== undefined && unchecked.has(url));
  return {
    introduced: preview.filter((finding) => !existing.has(finding)),
    existing: preview.filter((finding) => existing.has(finding)),
    fixed: [...unpaired].filter(wasLookedFor),
  };
}

/** A fault stays the same one when the text on one side of it is edited. */
function identity(finding: PageFinding, side: 'both' | 'before' | 'after'): string {
  const { url, rule, link, excerpt, message, [EVIDENCE]: evidence } = finding;
  if (evidence?.kind === 'link') return JSON.stringify([url, rule, evidence.target]);
  // Measurements in a message, such as how far a page overflows, vary without the fault being another.
  if (evidence?.kind !== 'text')
    return JSON.stringify([url, rule, link, excerpt, message.replace(/\d+/g, '')]);
  const { above, fault, below } = evidence;
  const before = side === 'after' ? '' : `${above} ${evidence.before}`.trim().slice(-NEIGHBOURHOOD);
  const after = side === 'before' ? '' : `${evidence.after} ${below}`.slice(0, fault.length + NEIGHBOURHOOD);
  return JSON.stringify([url, rule, fault, before, after]);
}

function isGap(finding: PageFinding): boolean {
  const kind = finding[EVIDENCE]?.kind;
  return kind === 'unread' || kind === 'unchecked';
}

function pagesWith(findings: readonly PageFinding[], kind: 'unread' | 'unchecked'): Set<string | undefined> {
  return new Set(findings.filter((finding) => finding[EVIDENCE]?.kind === kind).map(({ url }) => url));
}
