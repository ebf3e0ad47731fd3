import { LIMITS } from '../input/limits.ts';
import { isCertain } from '../rules/engine/evidence.ts';
import { bySeverity, type RawFinding } from '../rules/engine/finding.ts';
import type { RuleRunner } from '../rules/engine/runner.ts';
import type { PageSubject } from '../rules/engine/subjects.ts';
import { Prose, type Span } from '../rules/prose/prose.ts';
import { count } from '../text/plain.ts';

interface InText {
  finding: RawFinding;
  span: Span;
}

/** For what only the source has. It overlaps nothing, and sorts first. */
const NOT_SHOWN: Span = { block: -1, start: 0, end: 0 };

/** Runs the page rules. Findings about the whole page come first, and then those in its text, in their order. */
export function checkPage(runner: RuleRunner, subject: Omit<PageSubject, 'prose'>): RawFinding[] {
  const ofPage: RawFinding[] = [];
  const inText: InText[] = [];
  for (const finding of runner.run('page', { ...subject, prose: new Prose(subject.page.blocks) })) {
    if (finding.evidence?.kind === 'text') inText.push({ finding, span: finding.evidence.span });
    else if (finding.evidence?.kind === 'source') inText.push({ finding, span: NOT_SHOWN });
    else ofPage.push(finding);
  }
  const { kept, cut } = mostSevere(inText.sort(byRank));
  return [...ofPage, ...kept.sort(inOrder).map(({ finding }) => finding), ...cutNotice(cut)];
}

/** Text that two rules object to is one finding. A broken table is apart from the faults in its cells. */
function mostSevere(ranked: readonly InText[]): { kept: InText[]; cut: RawFinding[] } {
  const kept: InText[] = [];
  const cut: RawFinding[] = [];
  for (const one of ranked) {
    const { block, start, end } = one.span;
    const isSaid = kept.some(
      ({ span, finding }) =>
        span.block === block &&
        start < span.end &&
        span.start < end &&
        ![finding.rule, one.finding.rule].includes('broken-table'),
    );
    if (isSaid) continue;
    if (kept.length < LIMITS.textFindings) kept.push(one);
    else if (isCertain(one.finding)) cut.push(one.finding);
  }
  return { kept, cut };
}

function cutNotice([first]: readonly RawFinding[]): RawFinding[] {
  if (first === undefined) return [];
  const limit = count(LIMITS.textFindings, 'finding');
  const message = `This page's text has more than ${limit}, so only the most severe are listed. Fix those, and run again.`;
  return [{ rule: first.rule, severity: 'info', message, url: first.url, evidence: { kind: 'cut' } }];
}

/** A finding that may yet be dropped never takes the place of one that is certain. */
function byRank(a: InText, b: InText): number {
  return (
    Number(isCertain(b.finding)) - Number(isCertain(a.finding)) ||
    bySeverity(a.finding, b.finding) ||
    inOrder(a, b)
  );
}

function inOrder({ span: a }: InText, { span: b }: InText): number {
  return a.block - b.block || a.start - b.start;
}
