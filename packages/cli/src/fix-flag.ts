import { formatPlace } from '@docs-review/core/input/input-error';
import { applyFixes } from '@docs-review/core/review/fixes/apply-fixes';
import type { Finding } from '@docs-review/core/rules/engine/finding';
import { count } from '@docs-review/core/text/plain';
import type { Flag, Invocation } from './command.ts';

export const FIX_FLAG: Record<string, Flag> = {
  fix: { help: 'Edit the source where a finding has exactly one right fix' },
};

const STALE_BUILD = ' If the source has changed since the site was built, build it again.';

export interface FixOutput {
  /** The findings that `--fail-on` should judge. */
  remaining: readonly Finding[];
  json: object;
  lines: string[];
}

/** Applies the fixes if FIX_FLAG asks for that, and otherwise says that it could. */
export function fixAsAsked(invocation: Invocation, findings: readonly Finding[]): FixOutput {
  const fixes = findings.flatMap(({ fix }) => fix ?? []);
  if (!invocation.isSet('fix')) {
    const offer = `--fix would correct ${count(fixes.length, 'finding')}.`;
    return { remaining: findings, json: {}, lines: fixes.length > 0 ? [offer] : [] };
  }
  const { applied, left } = applyFixes(invocation.root, fixes);
  const done = new Set(applied);
  const remaining = findings.filter(({ fix }) => !fix || !done.has(fix));
  const files = count(new Set(applied.map(({ file }) => file)).size, 'file');
  const uncertain = findings.length - fixes.length;
  const lines = [
    '',
    ...applied.map((fix) => `${formatPlace(fix)}: ${fix.find} is now ${fix.replace}`),
    ...left.map((fix) => `${formatPlace(fix)}: ${fix.find} was left, because ${fix.why}.`),
    applied.length > 0
      ? `Fixed ${count(applied.length, 'finding')} in ${files}. Build the site again to see the result.`
      : `No file was changed.${invocation.isSet('build') ? '' : STALE_BUILD}`,
    ...(uncertain > 0 ? [`Left ${count(uncertain, 'finding')} for which no edit is certain.`] : []),
  ];
  return { remaining, json: { fixes: { applied, left } }, lines };
}
