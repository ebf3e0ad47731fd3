import { Refusal, type Route } from '../route.ts';
import { shaped } from '../shaped.ts';
import { ownState } from '../state.ts';
import { numberedPull, pullJson } from './pulls.ts';
import { userJson } from './users.ts';

const COPILOT = 'copilot-pull-request-reviewer';

/** Where Copilot's review is not enabled, a request for it succeeds and does nothing. */
export const copilot = ownState(() => ({ enabled: true }));

export const reviewerRoutes: Route[] = [
  {
    endpoint: 'GET /repos/{owner}/{repo}/pulls/{pull_number}/requested_reviewers',
    needs: ['pull-requests'],
    handle(call) {
      const users = numberedPull(call)[1].reviewers.map((login) => shaped('simple-user', userJson(login)));
      return { status: 200, body: { users, teams: [] } };
    },
  },
  {
    endpoint: 'POST /repos/{owner}/{repo}/pulls/{pull_number}/requested_reviewers',
    needs: ['pull-requests'],
    handle(call) {
      const { state, caller } = call;
      const [item, pull] = numberedPull(call);
      const { reviewers = [] } = call.body as { reviewers?: string[] };
      if (reviewers.includes(COPILOT))
        throw new Refusal(422, 'Reviews may only be requested from collaborators.');
      for (const login of reviewers) {
        // Copilot is asked for by one name and shown by another.
        const reviewer = login === `${COPILOT}[bot]` ? 'Copilot' : login;
        if (pull.reviewers.includes(reviewer) || (reviewer === 'Copilot' && !copilot(state).enabled))
          continue;
        pull.reviewers.push(reviewer);
        item.events.push({ id: state.nextId(), event: 'review_requested', actor: caller.login, reviewer });
      }
      return { status: 201, body: pullJson(state, item, 'pull-request-simple') };
    },
  },
];
