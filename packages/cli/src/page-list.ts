import { DEFAULT_MAX_PAGES } from '@docs-review/core/impact/find-impact';
import { parseWholeNumber } from '@docs-review/core/input/values';
import type { Flag, Invocation } from './command.ts';

export const MAX_PAGES_FLAG: Record<string, Flag> = {
  'max-pages': {
    value: 'N',
    help: `List at most this many pages, 0 for all (default: ${DEFAULT_MAX_PAGES})`,
  },
};

export function maxPagesOf(invocation: Invocation): number {
  return parseWholeNumber('--max-pages', invocation.text('max-pages') ?? String(DEFAULT_MAX_PAGES));
}
