import { append } from '../../collections/maps.ts';
import type { Finding } from './finding.ts';
import { EVIDENCE, type PageFinding } from './evidence.ts';

export interface Comparison {
  /** On the preview only. */
  introduced: Finding[];
  /** On both, as the preview has them. */
  existing: Finding[];
  /** On the baseline only. Their source is gone, so there is nothing to trace. */
  fixed: Finding[];
}

/** What must be unchanged, besides its page and its start, for a fault to be the same one. The surest first. */
const LIKENESSES = ['both sides', 'text before', 'text after', 'the fault'] as const;
type Likeness = (typeof LIKENESSES)[number];

/** In characters. A fault shorter than `telling`, such as a backtick, is like any other without its context. */
const COMPARED = { start: 24, side: 30, telling: 6 };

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
  for (const likeness of LIKENESSES) {
    if (unpaired.size === 0) break;
    const waiting = new Map<string, Finding[]>();
    for (const old of unpaired) append(waiting, identity(old, likeness), old);
    for (const finding of preview) {
      const old = existing.has(finding) ? undefined : waiting.get(identity(finding, likeness))?.pop();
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

function identity(finding: PageFinding, likeness: Likeness): string {
  const { url, rule, link, excerpt, message, [EVIDENCE]: evidence } = finding;
  if (evidence?.kind === 'link') return JSON.stringify([url, rule, evidence.target]);
  // Measurements in a message, such as how far a page overflows, vary without the fault being another.
  if (evidence?.kind !== 'text')
    return JSON.stringify([url, rule, link, excerpt, message.replace(/\d+/g, '')]);
  const { above, fault, below } = evidence;
  const before = `${above} ${evidence.before}`.trim().slice(-COMPARED.side);
  const after = `${evidence.after} ${below}`.slice(0, fault.length + COMPARED.side);
  const unchanged = {
    'both sides': [before, after],
    'text before': before,
    'text after': after,
    'the fault': fault.length < COMPARED.telling ? excerpt : fault,
  };
  return JSON.stringify([url, rule, fault.slice(0, COMPARED.start), unchanged[likeness]]);
}

function isGap(finding: PageFinding): boolean {
  const kind = finding[EVIDENCE]?.kind;
  return kind === 'unread' || kind === 'unchecked';
}

function pagesWith(findings: readonly PageFinding[], kind: 'unread' | 'unchecked'): Set<string | undefined> {
  return new Set(findings.filter((finding) => finding[EVIDENCE]?.kind === kind).map(({ url }) => url));
}
