// A commit's date is when it was made, which can be long before it was pushed. Only a repository's
// activity has the times of pushes.
import { append } from '@docs-review/core/collections/maps';
import type { GitHub, Repository } from '../client.ts';
import { hasStatus } from '../errors.ts';

/** Older pushes only tell whether a nudge was answered, so they are not worth many requests. */
const MAX_PAGES_OF_OLD_PUSHES = 5;

/**
 * When people pushed, by ref: every push from `since` on, and some before.
 * Undefined when the token cannot see them, as in a private fork.
 */
export async function readPushes(
  { octokit }: GitHub,
  source: Repository & { ref?: string },
  since: number,
): Promise<Map<string, number[]> | undefined> {
  const pushes = new Map<string, number[]>();
  const pages = octokit.paginate.iterator(octokit.rest.repos.listActivities, { ...source, per_page: 100 });
  let oldPages = 0;
  try {
    for await (const { data } of pages) {
      for (const { ref, timestamp, actor, activity_type: type } of data) {
        if (actor?.type !== 'Bot' && type !== 'branch_deletion') append(pushes, ref, Date.parse(timestamp));
      }
      const isOld = data.some(({ timestamp }) => Date.parse(timestamp) < since);
      if (isOld && ++oldPages >= MAX_PAGES_OF_OLD_PUSHES) break;
    }
  } catch (error) {
    if (hasStatus(error, 403, 404)) return undefined;
    throw error;
  }
  return pushes;
}
