import * as core from '@actions/core';
import { annotationLines } from '@docs-review/core/report/annotations';
import { bySeverity, type Finding } from '@docs-review/core/rules/engine/finding';
import { oneLine } from '@docs-review/core/text/plain';
import { workspacePath } from './workspace.ts';
import type { Root } from '@docs-review/core/input/root';

/** The runner obeys `::command::` at the start of a line, and `##[command]` anywhere in one. */
function inert(text: string): string {
  return oneLine(text)
    .replace(/^(\s*):(?=:)/, '$1: ')
    .replaceAll('##[', '## [');
}

/** The job's log. Whatever is given to it stays text. */
export const log = {
  info: (message: string): void => core.info(inert(message)),
  warning: (message: string): void => core.warning(inert(message)),
  /** Also fails the step. */
  error(message: string): void {
    core.setFailed(message.split('\n').map(inert).join('\n'));
  },
  /** Has the runner mask a value wherever it shows. */
  hide: (secret: string): void => core.setSecret(secret),
};

const ANNOTATE = { blocking: core.error, warning: core.warning, info: core.notice };

/** Shows findings on their source lines. The runner keeps the first ten of each level. */
export function annotate(root: Root, findings: readonly Finding[]): void {
  for (const finding of findings.toSorted(bySeverity)) {
    const { severity, rule, file, line } = finding;
    const place = file === undefined ? {} : { file: inert(workspacePath(root, file)), startLine: line };
    ANNOTATE[severity](annotationLines(finding).map(inert).join('\n'), { title: rule, ...place });
  }
}
