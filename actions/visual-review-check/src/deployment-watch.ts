import {
  chooseDeployment,
  describeDeployment,
  isFromHost,
  type Deployment,
  type Wanted,
} from '@docs-review/core/freshness/deployment';
import { InputError } from '@docs-review/core/input/input-error';
import type { GitHub } from '@docs-review/github/client';
import { readDeployments, type DeploymentQuery } from '@docs-review/github/deployments';

/** For a wait of up to ten minutes. All of a repository's workflows share 1,000 requests an hour. */
const REQUEST_BUDGET = 27;
const BUDGET_SECONDS = 600;

export interface DeploymentNews {
  deployment?: Deployment;
  /** What to say for as long as there is none. */
  absence: string;
}

/**
 * Returns the function that tells at each poll what the host has reported. To stay within a budget of requests,
 * it repeats its last answer for longer and longer, and asks GitHub a last time at the deadline.
 */
export function watchDeployment(
  github: GitHub,
  sha: string,
  wanted: Wanted,
  { timeout, interval }: { timeout: number; interval: number },
): () => Promise<DeploymentNews> {
  let budget = REQUEST_BUDGET * Math.max(timeout / BUDGET_SECONDS, 1);
  let start: number | undefined;
  let due = 0;
  let news: DeploymentNews | undefined;

  return async () => {
    const elapsed = (Date.now() - (start ??= Date.now())) / 1000;
    const known = news?.deployment;
    if (news && (elapsed < due || (known?.state === 'ready' && known.url !== undefined))) return news;

    // Once the host has shown how it reports, the other ways need not be read.
    const kind = known?.state === 'pending' && isFromHost(known) ? known.kind : undefined;
    const before = github.requestCount();
    news = await readNews(github, { sha, kind, name: wanted.name }, wanted);
    const cost = github.requestCount() - before;
    budget -= cost;
    due = elapsed >= timeout ? Infinity : nextTime(elapsed, Math.floor(budget / cost), timeout, interval);
    return news;
  };
}

/** Spaces the remaining asks evenly on a logarithmic scale, so the delay stays in proportion to the time waited. */
function nextTime(elapsed: number, asksLeft: number, timeout: number, interval: number): number {
  // The wait's own clock started a moment sooner, and its last poll must not find this one short of the deadline.
  const deadline = timeout * 0.99;
  if (asksLeft <= 1) return elapsed < deadline ? deadline : Infinity;
  if (elapsed < interval || elapsed === 0) return 0;
  return elapsed * (deadline / elapsed) ** (1 / asksLeft);
}

/** The preview itself can still be asked when GitHub cannot. */
async function readNews(github: GitHub, query: DeploymentQuery, wanted: Wanted): Promise<DeploymentNews> {
  const missing = `the commit had no deployment or status ${wanted.name === undefined ? 'of a preview' : `with "${wanted.name}" in its name`}`;
  try {
    const { deployments, denied } = await readDeployments(github, query);
    const others = deployments.filter(isFromHost).slice(0, 5).map(describeDeployment);
    const only = others.length > 0 ? `, only ${others.join(', ')}` : '';
    const lacking = denied.length > 0 ? ` (the token lacks "${denied.join('" and "')}")` : '';
    return { deployment: chooseDeployment(deployments, wanted), absence: missing + only + lacking };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { absence: `${missing} (${error.message})` };
  }
}
