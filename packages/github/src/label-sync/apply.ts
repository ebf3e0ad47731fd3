import { setTimeout as sleep } from 'node:timers/promises';
import type { Plan } from '@docs-review/core/labels/sync/change';
import type { Item } from '@docs-review/core/labels/sync/snapshot';
import { labelsIn, writesOf, type Progress, type Write } from '@docs-review/core/labels/sync/writes';
import { count } from '@docs-review/core/text/plain';
import type { GitHub } from '../client.ts';
import { GitHubError, hasStatus, RateLimitError } from '../errors.ts';
import { relabelDiscussion } from './discussions.ts';
import { addToIssue, removeFromIssue } from './issues.ts';
import { createLabel, deleteLabel, labelIdFinder, renameLabel, updateLabel } from './labels.ts';

/** So many in a row mean that GitHub is down or the token is wrong, and the rest would fail too. */
const MAX_FAILURES_IN_A_ROW = 5;
const WRITES_A_PROGRESS_LINE = 100;

export interface Pace {
  /** Seconds between writes. Default: 1, as GitHub asks, and none for an API on this machine. */
  pause?: number;
  onProgress(message: string): void;
}

/** Makes the plan's writes one at a time. One that fails does not stop the others of its stage. */
export async function applyPlan(github: GitHub, plan: Plan, pace: Pace): Promise<Progress> {
  const pause = pace.pause ?? defaultPause(github.octokit.request.endpoint.DEFAULTS.baseUrl);
  const stages = plan.stages.map(writesOf);
  const total = count(stages.flat().length, 'write');
  const progress: Progress = { done: [], failures: [] };
  const findIds = labelIdFinder(github);
  let attempts = 0;
  let failuresInARow = 0;

  for (const stage of stages) {
    for (const write of stage) {
      if (attempts > 0 && pause > 0) await sleep(pause * 1000);
      try {
        await send(github, write, findIds);
        progress.done.push(write);
        failuresInARow = 0;
      } catch (error) {
        if (error instanceof RateLimitError) return { ...progress, stopped: error.message };
        if (!(error instanceof GitHubError)) throw error;
        progress.failures.push({ write, message: error.message });
        // These are about the one label or item, and would stop every later run at the same place.
        if (!hasStatus(error, 410, 422) && ++failuresInARow === MAX_FAILURES_IN_A_ROW) {
          return { ...progress, stopped: `Stopped after ${failuresInARow} failures in a row.` };
        }
      }
      if (++attempts % WRITES_A_PROGRESS_LINE === 0) pace.onProgress(`Sent ${attempts} of ${total}.`);
    }
    if (progress.failures.length > 0) break;
  }
  return progress;
}

export function defaultPause(apiUrl: string): number {
  return /^(localhost|127(\.\d+){3}|\[::1\])$/.test(new URL(apiUrl).hostname) ? 0 : 1;
}

async function send(
  github: GitHub,
  write: Write,
  findIds: (names: string[]) => Promise<string[]>,
): Promise<void> {
  const { label, from = label, fields = {} } = write.changes[0];
  switch (write.action) {
    case 'create':
      return createLabel(github, label, fields);
    case 'update':
      return updateLabel(github, label, fields);
    case 'rename':
      return renameLabel(github, from, label, fields);
    case 'delete':
      return deleteLabel(github, label);
    case 'add':
    case 'remove': {
      const [item, names] = [write.item as Item, labelsIn(write)];
      if (item.kind === 'discussion') {
        return relabelDiscussion(github, write.action, item, await findIds(names));
      }
      return write.action === 'add' ? addToIssue(github, item, names) : removeFromIssue(github, item, label);
    }
  }
}
