import type { Deployment } from '@docs-review/core/freshness/deployment';
import type { GitHub } from './client.ts';
import { hasStatus } from './errors.ts';

/** Each environment costs a request at every poll. */
const MAX_ENVIRONMENTS = 5;

export interface DeploymentQuery {
  sha: string;
  /** Only this way of reporting is read, besides deployments, which a host may add at any time. */
  kind?: Deployment['kind'];
  /** The state is read only of the environments with this in their names. */
  name?: string;
}

export interface CommitDeployments {
  deployments: Deployment[];
  /** The permissions that the token lacks for seeing more. */
  denied: string[];
}

const READERS = [
  { kind: 'deployment', permission: 'deployments', read: fromDeployments },
  { kind: 'commit status', permission: 'statuses', read: fromStatuses },
  { kind: 'check run', permission: 'checks', read: fromCheckRuns },
];

/** The newest word on a commit from each host, in the three ways that hosts report. */
export async function readDeployments(github: GitHub, query: DeploymentQuery): Promise<CommitDeployments> {
  const result: CommitDeployments = { deployments: [], denied: [] };
  const readers = READERS.filter(({ kind }) => kind === 'deployment' || kind === (query.kind ?? kind));
  for (const { permission, read } of readers) {
    try {
      result.deployments.push(...(await read(github, query)));
    } catch (error) {
      if (!hasStatus(error, 403, 404)) throw error;
      result.denied.push(`${permission}: read`);
    }
  }
  return result;
}

/** Vercel's way, and that of most deploy actions. */
async function fromDeployments(
  { octokit, repository }: GitHub,
  { sha, name = '' }: DeploymentQuery,
): Promise<Deployment[]> {
  const { data } = await octokit.rest.repos.listDeployments({ ...repository, sha, per_page: 100 });
  const all = newestOfEach(data, ({ environment }) => environment);
  const named = all.filter(({ environment }) => environment.toLowerCase().includes(name.toLowerCase()));
  // With none of that name, the others show what the user may have meant.
  if (named.length === 0)
    return all.map(({ environment }) => ({ kind: 'deployment', name: environment, state: 'pending' }));
  const found: Deployment[] = [];
  for (const { id, environment } of named.slice(0, MAX_ENVIRONMENTS)) {
    const statuses = await octokit.rest.repos.listDeploymentStatuses({ ...repository, deployment_id: id });
    // A deployment turns inactive when a later one succeeds, which does not undo its own result.
    const [status] = newestFirst(statuses.data).filter(({ state }) => state !== 'inactive');
    const state = stateOf(status?.state);
    // A job with `environment:` is a deployment too, which stays pending for as long as that job waits.
    if (state === 'pending' && isOfThisRun(status?.log_url ?? status?.target_url)) continue;
    found.push({ kind: 'deployment', name: environment, state, url: webAddress(status?.environment_url) });
  }
  return found;
}

/** Netlify's way. Until a build succeeds, its status links to the build's log. */
async function fromStatuses(
  { octokit, repository }: GitHub,
  { sha: ref }: DeploymentQuery,
): Promise<Deployment[]> {
  const { data } = await octokit.rest.repos.listCommitStatusesForRef({ ...repository, ref, per_page: 100 });
  return newestOfEach(data, ({ context }) => context).map((status) => {
    // Netlify reports a build that it cancelled as a success.
    const state = /\bcancell?ed\b/i.test(status.description ?? '') ? 'failed' : stateOf(status.state);
    const url = state === 'ready' ? webAddress(status.target_url) : undefined;
    return { kind: 'commit status', name: status.context, state, url };
  });
}

/** Cloudflare Pages' way, with the address in a table in the summary. */
async function fromCheckRuns(
  { octokit, repository }: GitHub,
  { sha: ref }: DeploymentQuery,
): Promise<Deployment[]> {
  const { data } = await octokit.rest.checks.listForRef({ ...repository, ref, per_page: 100 });
  // A job that was skipped built nothing, and so neither proves a preview nor rules one out.
  const ran = data.check_runs.filter(({ conclusion }) => conclusion !== 'skipped');
  return newestOfEach(ran, ({ name }) => name).map(({ name, conclusion, output }) => ({
    kind: 'check run',
    name,
    state: conclusion === null ? 'pending' : conclusion === 'success' ? 'ready' : 'failed',
    url: webAddress(/Preview URL.{0,200}?(https?:\/\/[^\s'"<>)\]]+)/is.exec(output?.summary ?? '')?.[1]),
  }));
}

function stateOf(state: string | undefined): Deployment['state'] {
  if (state === 'success') return 'ready';
  return state === 'failure' || state === 'error' ? 'failed' : 'pending';
}

function isOfThisRun(logUrl: string | undefined): boolean {
  return `${logUrl}/`.includes(`/actions/runs/${process.env.GITHUB_RUN_ID}/`);
}

function webAddress(text: string | null | undefined): string | undefined {
  return text && /^https?:\/\//i.test(text) && URL.canParse(text) ? text : undefined;
}

function newestFirst<Entry extends { id: number }>(entries: Entry[]): Entry[] {
  return entries.toSorted((a, b) => b.id - a.id);
}

function newestOfEach<Entry extends { id: number }>(
  entries: Entry[],
  nameOf: (entry: Entry) => string,
): Entry[] {
  return newestFirst(entries).filter(
    (entry, index, all) => all.findIndex((other) => nameOf(other) === nameOf(entry)) === index,
  );
}
