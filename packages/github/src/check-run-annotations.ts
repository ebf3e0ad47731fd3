import { bySeverity, type Finding } from '@docs-review/core/rules/engine/finding';
import type { Root } from '@docs-review/core/input/root';
import { annotationLines } from '@docs-review/core/report/annotations';
import { workspacePath } from './runner/workspace.ts';

/** Ten requests' worth. Nobody reads more, and each request counts against the limit on writes. */
const MAX_ANNOTATIONS = 500;
const LEVELS = { blocking: 'failure', warning: 'warning', info: 'notice' } as const;

export interface Annotation {
  path: string;
  start_line: number;
  end_line: number;
  annotation_level: 'failure' | 'warning' | 'notice';
  title: string;
  message: string;
}

/** One for each finding that has a file, most serious first. */
export function annotationsFor(root: Root, findings: readonly Finding[]): Annotation[] {
  return findings
    .filter(hasFile)
    .sort(bySeverity)
    .slice(0, MAX_ANNOTATIONS)
    .map((finding) => {
      // GitHub insists on a line. The message says when the first stands in for the whole file.
      const { file, line = 1, rule, severity } = finding;
      return {
        path: workspacePath(root, file),
        start_line: line,
        end_line: line,
        annotation_level: LEVELS[severity],
        title: rule,
        message: annotationLines(finding).join('\n'),
      };
    });
}

/** Says so when `annotationsFor` leaves findings out. */
export function cutNotes(findings: readonly Finding[]): string[] {
  const all = findings.filter(hasFile).length;
  return all > MAX_ANNOTATIONS
    ? [`The annotations were cut to the ${MAX_ANNOTATIONS} most serious of ${all}.`]
    : [];
}

function hasFile(finding: Finding): finding is Finding & { file: string } {
  return finding.file !== undefined;
}
