import { paged, type Route } from '../route.ts';
import { shaped } from '../shaped.ts';
import { ownState, type RepositoryState } from '../state.ts';

type CommitStatus = {
  sha: string;
  context: string;
  state: string;
  description?: string;
  target_url?: string;
};

const statuses = ownState<(CommitStatus & { id: number })[]>(() => []);

export function reportStatus(state: RepositoryState, status: CommitStatus): void {
  statuses(state).unshift({ id: state.nextId(), ...status });
}

export const statusRoutes: Route[] = [
  {
    endpoint: 'GET /repos/{owner}/{repo}/commits/{ref}/statuses',
    needs: ['statuses'],
    handle(call) {
      const matching = statuses(call.state).filter(({ sha }) => sha === call.params.ref);
      return paged(call, matching, (status) => shaped('status', { ...status, sha: undefined }));
    },
  },
];
