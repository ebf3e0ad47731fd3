import { bySeverity, FAIL_ON, fails, type Finding } from '@docs-review/core/rules/engine/finding';
import { formatPlace } from '@docs-review/core/input/input-error';
import { parseChoice } from '@docs-review/core/input/values';
import { count } from '@docs-review/core/text/plain';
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

/** In the `file:line:` form that terminals and editors make a link of. */
export function findingLines(findings: readonly Finding[]): string[] {
  return findings
    .toSorted(bySeverity)
    .flatMap(({ file, line, url, pages, severity, rule, message, excerpt }) => {
      const place = file === undefined ? url : formatPlace({ file, line });
      const others = pages && pages.length > 1 ? ` and ${count(pages.length - 1, 'other page')}` : '';
      return [
        `${place === undefined ? '' : `${place}: `}${severity}: ${message} [${rule}]`,
        ...(excerpt === undefined ? [] : [`    ${excerpt}`]),
        ...(file === undefined || url === undefined ? [] : [`    on ${url}${others}`]),
      ];
    });
}
