import { append } from '../../collections/maps.ts';
import type { GapEvidence } from './evidence.ts';
import type { RawFinding } from './finding.ts';
import { faultKey } from './fingerprint.ts';

export interface FindingsByAge {
  /** On the preview only. */
  introduced: RawFinding[];
  /** On both, as the preview has them. */
  existing: RawFinding[];
  /** On the baseline only. Their source is gone, so there is nothing to trace. */
  fixed: RawFinding[];
}

/** What must be unchanged, besides its page and its `faultKey`, for a fault to be the same one. The surest first. */
const CONTEXTS = ['both sides', 'text before', 'text after', 'the fault'] as const;
type Context = (typeof CONTEXTS)[number];

/** In characters. A fault shorter than `telling`, such as a backtick, is like any other without its context. */
const COMPARED = { side: 30, telling: 6 };

/**
 * Compares the findings of the same pages on the preview and on the live site. Compare first and trace after:
 * a fault in a shared file can be old on one page and new on another.
 */
export function compareWithBaseline(
  preview: readonly RawFinding[],
  baseline: readonly RawFinding[],
): FindingsByAge {
  // The live site lacks a new page. That is no old fault, and adding the page fixes none.
  const unpaired = new Set(baseline.filter((finding) => !isGap(finding)));
  const existing = new Set<RawFinding>();
  for (const context of CONTEXTS) {
    if (unpaired.size === 0) break;
    const waiting = new Map<string, RawFinding[]>();
    for (const old of unpaired) append(waiting, identity(old, context), old);
    for (const finding of preview) {
      const old = existing.has(finding) ? undefined : waiting.get(identity(finding, context))?.pop();
      if (old === undefined) continue;
      unpaired.delete(old);
      existing.add(finding);
    }
  }
  const unread = pagesWith(preview, 'unread');
  const unchecked = pagesWith(preview, 'unchecked');
  const cut = pagesWith(preview, 'cut');
  const wasLookedFor = ({ url, link }: RawFinding): boolean =>
    !unread.has(url) && !(link === undefined ? cut : unchecked).has(url);
  return {
    introduced: preview.filter((finding) => !existing.has(finding)),
    existing: preview.filter((finding) => existing.has(finding)),
    fixed: [...unpaired].filter(wasLookedFor),
  };
}

function identity(finding: RawFinding, context: Context): string {
  const { url, excerpt, evidence } = finding;
  if (evidence?.kind === 'link' && evidence.inMenu) return faultKey(finding);
  if (evidence?.kind !== 'text') return `${url}\n${faultKey(finding)}`;
  const { above, fault, below } = evidence;
  const before = `${above} ${evidence.before}`.trim().slice(-COMPARED.side);
  const after = `${evidence.after} ${below}`.slice(0, fault.length + COMPARED.side);
  const unchanged = {
    'both sides': `${before}\n${after}`,
    'text before': before,
    'text after': after,
    'the fault': fault.length < COMPARED.telling ? excerpt : fault,
  };
  return `${url}\n${faultKey(finding)}\n${unchanged[context]}`;
}

function isGap({ evidence }: RawFinding): boolean {
  return evidence?.kind === 'unread' || evidence?.kind === 'unchecked' || evidence?.kind === 'cut';
}

function pagesWith(findings: readonly RawFinding[], kind: GapEvidence['kind']): Set<string | undefined> {
  return new Set(findings.filter(({ evidence }) => evidence?.kind === kind).map(({ url }) => url));
}
