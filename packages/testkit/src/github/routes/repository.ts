import { paged, type Route } from '../route.ts';
import { shaped } from '../shaped.ts';
import { ownState } from '../state.ts';
import { repositoryJson } from './pulls.ts';
import { userJson } from './users.ts';

export const repositorySettings = ownState(() => ({ hasDiscussions: true }));

/** By login. Anybody else can read. */
export const roles = ownState<Record<string, 'admin' | 'maintain' | 'write' | 'triage' | undefined>>(() => ({
  writer: 'write',
}));

/** The pushes to the repository's own branches. */
export const pushes = ownState<{ branch: string; at: string; actor?: string }[]>(() => []);

const PERMISSIONS = { admin: 'admin', maintain: 'write', write: 'write', triage: 'read', read: 'read' };

export const repositoryRoutes: Route[] = [
  {
    endpoint: 'GET /repos/{owner}/{repo}',
    needs: [],
    handle({ state }) {
      const has_discussions = repositorySettings(state).hasDiscussions;
      const fields = { ...repositoryJson(state.owner, state.repo), has_discussions };
      return { status: 200, body: shaped('full-repository', fields) };
    },
  },
  {
    endpoint: 'GET /repos/{owner}/{repo}/collaborators/{username}/permission',
    needs: [],
    handle({ state, params }) {
      const role_name = roles(state)[params.username ?? ''] ?? 'read';
      return { status: 200, body: { permission: PERMISSIONS[role_name], role_name, user: null } };
    },
  },
  {
    endpoint: 'GET /repos/{owner}/{repo}/activity',
    needs: ['contents'],
    handle(call) {
      const newestFirst = pushes(call.state).toSorted((a, b) => Date.parse(b.at) - Date.parse(a.at));
      // This list is paged by a cursor.
      const byNumber = new URL(call.url);
      byNumber.searchParams.set('page', call.url.searchParams.get('after') ?? '1');
      byNumber.searchParams.delete('after');
      const page = paged({ ...call, url: byNumber }, newestFirst, ({ branch, at, actor = 'writer' }) =>
        shaped('activity', { ref: `refs/heads/${branch}`, timestamp: at, actor: userJson(actor) }),
      );
      const link = page.headers?.link?.replace(/\bpage=/g, 'after=');
      return { ...page, headers: link ? { link } : undefined };
    },
  },
];
