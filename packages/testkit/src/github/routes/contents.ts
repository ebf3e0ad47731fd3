import { found, type Route } from '../route.ts';
import { shaped } from '../shaped.ts';
import { ownState } from '../state.ts';

/** The repository's files by path, the same at every commit. */
export const contents = ownState(() => new Map<string, string>());

export const contentRoutes: Route[] = [
  {
    endpoint: 'GET /repos/{owner}/{repo}/contents/{path}',
    needs: ['contents'],
    handle({ state, params: { path = '' } }) {
      const content = Buffer.from(found(contents(state).get(path))).toString('base64');
      return { status: 200, body: shaped('content-file', { path, encoding: 'base64', content }) };
    },
  },
];
