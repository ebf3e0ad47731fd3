import type { FileDiff } from '../../change/diff-lines.ts';
import { append } from '../../collections/maps.ts';
import { isCertain, type GapEvidence } from './evidence.ts';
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
const COMPARED_WORDS = 3;

/**
 * Compares the findings of the same pages on the preview and on the live site. Compare first and trace after:
 * a fault in a shared file can be old on one page and new on another.
 */
export function compareWithBaseline(
  preview: readonly RawFinding[],
  baseline: readonly RawFinding[] | undefined,
  diffs: readonly FileDiff[] = [],
): FindingsByAge {
  if (baseline === undefined) return { introduced: [...preview], existing: [], fixed: [] };
  // The live site lacks a new page. That is no old fault, and adding the page fixes none.
  const unpaired = new Set(baseline.filter((finding) => !isGap(finding) && !isNewlyWritten(finding, diffs)));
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
  const swallowing = preview.filter(({ evidence }) => evidence?.kind === 'text' && evidence.swallowed);
  const wasLookedFor = ({ url, link }: RawFinding): boolean =>
    !unread.has(url) && !(link === undefined ? cut : unchecked).has(url);
  return {
    introduced: preview.filter((finding) => !existing.has(finding)).map(asNew),
    existing: preview.filter((finding) => existing.has(finding)),
    fixed: [...unpaired].filter(
      (old) => wasLookedFor(old) && isCertain(old) && !isSwallowed(old, swallowing),
    ),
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

function asNew(finding: RawFinding): RawFinding {
  const { evidence } = finding;
  return evidence?.kind === 'text' && evidence.onlyIfNew
    ? { ...finding, evidence: { ...evidence, onlyIfNew: false } }
    : finding;
}

/** Both sites are checked against today's source, so the baseline also lacks what the change has only now written. */
function isNewlyWritten({ evidence }: RawFinding, diffs: readonly FileDiff[]): boolean {
  if (evidence?.kind !== 'source') return false;
  const diff = diffs.find(({ file }) => file === evidence.file);
  return diff?.isExact === true && !diff.before.includes(evidence.written);
}

/** Whether an old fault is out of sight only because its text is now inside a code block. */
function isSwallowed({ url, evidence }: RawFinding, swallowing: readonly RawFinding[]): boolean {
  // Markup, the typographer and render hooks change all but the words.
  const shown =
    evidence?.kind === 'link'
      ? evidence.href.split('/').findLast(Boolean)
      : evidence?.kind === 'text'
        ? evidence.fault
        : undefined;
  const words = shown?.match(/[\p{L}\p{N}]+/gu)?.slice(0, COMPARED_WORDS) ?? [];
  return (
    shown !== undefined &&
    swallowing.some(
      ({ url: page, evidence: code }) =>
        page === url && code?.kind === 'text' && words.every((word) => code.swallowed?.includes(word)),
    )
  );
}

function isGap({ evidence }: RawFinding): boolean {
  return evidence?.kind === 'unread' || evidence?.kind === 'unchecked' || evidence?.kind === 'cut';
}

function pagesWith(findings: readonly RawFinding[], kind: GapEvidence['kind']): Set<string | undefined> {
  return new Set(findings.filter(({ evidence }) => evidence?.kind === kind).map(({ url }) => url));
}
