import { paged, type Route } from '../route.ts';
import { shaped } from '../shaped.ts';
import type { ItemEvent } from '../state.ts';
import { numberedIssue } from './issues.ts';
import { userJson } from './users.ts';

const START = Date.parse('2026-01-01T00:00:00Z');

function eventJson({ id, event, actor, label, reviewer }: ItemEvent): object {
  const created_at = new Date(START + id * 1000).toISOString().replace('.000', '');
  const people = reviewer && { review_requester: userJson(actor), requested_reviewer: userJson(reviewer) };
  const fields = { id, event, created_at, actor: userJson(actor), label, ...people };
  return shaped(`${event.replace('_', '-')}-issue-event`, fields);
}

export const eventRoutes: Route[] = ['events', 'timeline'].map((list) => ({
  endpoint: `GET /repos/{owner}/{repo}/issues/{issue_number}/${list}`,
  needs: ['issues', 'pull-requests'],
  handle: (call) => paged(call, numberedIssue(call).events, eventJson),
}));
