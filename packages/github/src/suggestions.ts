import type { Suggestion } from '@docs-review/core/review/fixes/suggestions';
import { count } from '@docs-review/core/text/plain';
import type { GitHub } from './client.ts';
import type { PullRequest } from './pull-request.ts';

/** More would bury the people's comments. The next run posts the next ones. */
const MAX_SUGGESTIONS = 30;

/** Posts, as one review, those that the pull request has never had. Returns how many that was. */
export async function postSuggestions(
  github: GitHub,
  pull: PullRequest,
  suggestions: readonly Suggestion[],
): Promise<number> {
  const { octokit, repository } = github;
  const thisPull = { ...repository, pull_number: pull.number };
  const unposted = async (some: readonly Suggestion[]): Promise<Suggestion[]> => {
    const posted = await octokit.paginate(octokit.rest.pulls.listReviewComments, {
      ...thisPull,
      per_page: 100,
    });
    return some.filter(({ marker }) => !posted.some(({ body }) => body.includes(marker)));
  };

  const all = suggestions.length > 0 ? await unposted(suggestions) : [];
  const fresh = all.slice(0, MAX_SUGGESTIONS);
  if (fresh.length === 0) return 0;
  const rest = all.length > fresh.length ? ` The check lists ${all.length - fresh.length} more.` : '';
  const review = {
    commit_id: pull.head.sha,
    event: 'COMMENT' as const,
    body: `Visual Review suggests ${count(fresh.length, 'fix', 'fixes')}.${rest}`,
    comments: fresh.map(({ path, line, body }) => ({ path, line, side: 'RIGHT', body })),
  };
  // GitHub takes a review whole or not at all, so one of its comments shows that it went through.
  await github.writeOnce<unknown>(
    (once) => octokit.rest.pulls.createReview({ ...thisPull, ...review, ...once }),
    async () => (await unposted(fresh)).length < fresh.length || undefined,
  );
  return fresh.length;
}
