import { found, paged, type Call, type Route } from '../route.ts';
import { shaped } from '../shaped.ts';
import type { Item, PullDetails, RepositoryState } from '../state.ts';
import { labelJson } from './labels.ts';
import { userJson } from './users.ts';

const MAX_LISTED_FILES = 3000;

export function numberedPull({ state, params }: Call): [Item, PullDetails] {
  const item = found(state.items.get(Number(params.pull_number)));
  return [item, found(item.pull)];
}

export function repositoryJson(owner: string, name: string): object {
  return { name, full_name: `${owner}/${name}`, owner: userJson(owner), default_branch: 'main' };
}

export function pullJson(state: RepositoryState, item: Item, schema: string = 'pull-request'): object {
  const { number, title, body } = item;
  const { head, base, draft, fork, files, reviewers } = found(item.pull);
  return shaped(schema, {
    id: number,
    node_id: `I_${number}`,
    number,
    state: item.state,
    title,
    body,
    draft,
    user: userJson('writer'),
    labels: item.labels.map((label) => ({ ...labelJson(label), description: label.description ?? '' })),
    head: { ...head, repo: { ...repositoryJson(fork ? 'contributor' : state.owner, state.repo), fork } },
    base: { ...base, repo: repositoryJson(state.owner, state.repo) },
    changed_files: files.length,
    requested_reviewers: reviewers.map((login) => shaped('simple-user', userJson(login))),
  });
}

export const pullRoutes: Route[] = [
  {
    endpoint: 'GET /repos/{owner}/{repo}/pulls/{pull_number}',
    needs: ['pull-requests', 'contents'],
    handle: (call) => ({ status: 200, body: pullJson(call.state, numberedPull(call)[0]) }),
  },
  {
    endpoint: 'GET /repos/{owner}/{repo}/pulls/{pull_number}/files',
    needs: ['pull-requests'],
    handle(call) {
      const [, { files }] = numberedPull(call);
      return paged(call, files.slice(0, MAX_LISTED_FILES), (file) => shaped('diff-entry', { ...file }));
    },
  },
];
