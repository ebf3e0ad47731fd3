import type { Site } from '../hugo/site.ts';
import { ALL_RULES } from '../rules/engine/all-rules.ts';
import type { RawFinding } from '../rules/engine/finding.ts';
import { markdownFile } from '../rules/source/markdown-file.ts';
import type { Passage } from './place.ts';

/** Moves a finding from where its fault shows to what causes it, with the advice for that cause, if its rule can tell. */
export function explained(site: Site, finding: RawFinding, passage: Passage, offset: number): RawFinding {
  const { evidence } = finding;
  const explain = ALL_RULES.find(({ name }) => name === finding.rule)?.explain;
  if (evidence?.kind !== 'text' || explain === undefined) return finding;
  const source = markdownFile(site, passage.file);
  const at = passage.start + offset;
  const cause = explain({ site, source, offset: at, isValue: passage.holdsValues, evidence });
  if (cause === undefined) return finding;
  const { message = finding.message, source: file = source, offset: spot = at } = cause;
  return {
    ...finding,
    message,
    file: file.path,
    line: file.lineAt(spot).number,
    spot,
    evidence: { ...evidence, needsCause: cause.isDismissed ?? false },
  };
}
