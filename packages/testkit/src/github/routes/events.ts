import { paged, type Route } from '../route.ts';
import { shaped } from '../shaped.ts';
import type { ItemEvent } from '../state.ts';
import { numberedIssue } from './issues.ts';
import { userJson } from './users.ts';

const START = Date.parse('2026-01-01T00:00:00Z');

/** Ids rise, so they give everything that happens a time in the right order. */
export function timeOf(id: number): string {
  return new Date(START + id * 1000).toISOString().replace('.000', '');
}

function eventJson({ id, event, actor, label, reviewer, sha }: ItemEvent): object {
  if (event === 'committed') return shaped('timeline-committed-event', { event, sha });
  const created_at = timeOf(id);
  const people = reviewer && { review_requester: userJson(actor), requested_reviewer: userJson(reviewer) };
  const fields = { id, event, created_at, actor: userJson(actor), label, ...people };
  return shaped(`${event.replace('_', '-')}-issue-event`, fields);
}

export const eventRoutes: Route[] = ['events', 'timeline'].map((list) => ({
  endpoint: `GET /repos/{owner}/{repo}/issues/{issue_number}/${list}`,
  needs: ['issues', 'pull-requests'],
  handle(call) {
    const listed = numberedIssue(call).events.filter(
      ({ event }) => list === 'timeline' || event !== 'committed',
    );
    return paged(call, listed, eventJson);
  },
}));
