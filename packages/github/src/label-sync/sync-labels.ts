import { reportOf, type Report } from '@docs-review/core/labels/sync/report';
import { fullName, type GitHub } from '../client.ts';
import { RateLimitError } from '../errors.ts';
import { advance } from './advance.ts';
import type { SyncOptions } from './options.ts';
import { restore } from './restore.ts';

/** Runs one mode. A run that cannot finish says what is left, and the next one starts from what it finds. */
export async function syncLabels(github: GitHub, options: SyncOptions): Promise<Report> {
  const { mode } = options;
  try {
    return await (mode === 'restore' ? restore(github, options) : advance(github, mode, options));
  } catch (error) {
    if (!(error instanceof RateLimitError)) throw error;
    const stopped = `It was still reading, so all of the work is left. ${error.message}`;
    const nothing = { stages: [], refused: [], notes: [] };
    return reportOf(mode, fullName(github.repository), nothing, { done: [], failures: [], stopped });
  }
}
