import { found, paged, type Route } from '../route.ts';
import { shaped } from '../shaped.ts';
import { ownState, type RepositoryState } from '../state.ts';

type DeploymentStatus = { state: string; environment_url?: string; log_url?: string };

interface StoredDeployment {
  id: number;
  sha: string;
  environment: string;
  statuses: (DeploymentStatus & { id: number })[];
}

const deployments = ownState<StoredDeployment[]>(() => []);

/** Reports on a commit's deployment to an environment, which the first report creates. */
export function reportDeployment(
  state: RepositoryState,
  { sha, environment, ...status }: DeploymentStatus & { sha: string; environment: string },
): void {
  const all = deployments(state);
  const known = all.find((other) => other.sha === sha && other.environment === environment);
  const deployment = known ?? { id: state.nextId(), sha, environment, statuses: [] };
  if (!known) all.unshift(deployment);
  deployment.statuses.unshift({ id: state.nextId(), ...status });
}

export const deploymentRoutes: Route[] = [
  {
    endpoint: 'GET /repos/{owner}/{repo}/deployments',
    needs: ['deployments'],
    handle(call) {
      const wanted = call.url.searchParams.get('sha');
      const matching = deployments(call.state).filter(({ sha }) => sha === (wanted ?? sha));
      return paged(call, matching, ({ id, sha, environment }) =>
        shaped('deployment', { id, sha, ref: sha, environment, payload: '' }),
      );
    },
  },
  {
    endpoint: 'GET /repos/{owner}/{repo}/deployments/{deployment_id}/statuses',
    needs: ['deployments'],
    handle(call) {
      const deployment = deployments(call.state).find(({ id }) => id === Number(call.params.deployment_id));
      return paged(call, found(deployment).statuses, (status) => shaped('deployment-status', status));
    },
  },
];
