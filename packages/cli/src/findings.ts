import { bySeverity, FAIL_ON, fails, type Finding } from '@docs-review/core/rules/engine/finding';
import { memoize } from '@docs-review/core/collections/maps';
import type { Root } from '@docs-review/core/input/root';
import { InputError } from '@docs-review/core/input/input-error';
import { parseChoice } from '@docs-review/core/input/values';
import { findingLines, type Line, type TerminalOptions } from '@docs-review/core/report/terminal';
import type { Flag, Invocation } from './command.ts';

export const FAIL_ON_FLAG: Record<string, Flag> = {
  'fail-on': {
    value: 'LEVEL',
    help: 'Exit 1 on a finding at or above blocking, warning or info (default: never)',
  },
};

/** Reads `--fail-on` at once, so that a bad value is refused before the work, and judges the findings later. */
export function statusJudge(invocation: Invocation): (findings: readonly Finding[]) => 0 | 1 {
  const failOn = parseChoice('--fail-on', invocation.text('fail-on') ?? 'never', FAIL_ON);
  return (findings) => (fails(findings, failOn) ? 1 : 0);
}

/** For the subcommands that have findings and no review. */
export function findingList(root: Root, findings: readonly Finding[]): Line[] {
  const sourceLine = sourceReader(root);
  return findings.toSorted(bySeverity).flatMap((finding) => findingLines(finding, sourceLine));
}

export function sourceReader(root: Root): TerminalOptions['sourceLine'] {
  const linesOf = memoize((file: string): string[] | undefined => {
    try {
      return root.readText(file)?.split(/\r\n?|\n/);
    } catch (error) {
      // The finding may be that the file is too large, or outside the root.
      if (error instanceof InputError) return undefined;
      throw error;
    }
  });
  return ({ file, line }) => linesOf(file)?.[line - 1];
}
