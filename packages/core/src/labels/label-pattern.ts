import { escapeRegExp } from '../text/plain.ts';

/** The labels of work that is blocked until somebody answers. */
export const WAITING_LABELS = 'waiting:*';

/** The first label that a pattern matches, in any case. Only `*` is special: a label is no path, and may hold brackets. */
export function findLabel(labels: readonly string[], patterns: readonly string[]): string | undefined {
  const matchers = patterns.map(
    (pattern) => new RegExp(`^${pattern.split(/\*+/).map(escapeRegExp).join('.*')}$`, 'i'),
  );
  return labels.find((label) => matchers.some((matcher) => matcher.test(label)));
}
