/** What a host has told GitHub about its build of one commit. */
export interface Deployment {
  kind: 'deployment' | 'commit status' | 'check run';
  /** The deployment's environment, the status's context or the check's name. */
  name: string;
  state: 'pending' | 'ready' | 'failed';
  url?: string;
}

/** The names that hosts and deploy actions give to a pull request's preview. */
const PREVIEW_NAME = /preview|\bpr[-_ /]?\d/i;
const PRODUCTION_NAME = /^(production|github-pages)\b/i;
/** The one host that reports in a check run, with the preview's URL. */
const HOST_CHECK_NAME = /^cloudflare pages/i;
/** It counts unresolved comments, and says nothing of the build. */
const VERCEL_COMMENTS = 'vercel preview comments';
const MOST_USEFUL_FIRST = ['ready', 'pending', 'failed'];

/** What the user has said of the preview. */
export interface Wanted {
  /** A part of its deployment's name. */
  name?: string;
  address?: URL;
  /** Only the deployment can tell where the preview is. */
  needsUrl?: boolean;
}

/**
 * The one that speaks for the preview: by `name` when the user gave one, and otherwise by convention.
 * A convention can pick another site's, so with a known `address` it passes over those that are elsewhere.
 */
export function chooseDeployment(
  all: readonly Deployment[],
  { name, address, needsUrl = false }: Wanted,
): Deployment | undefined {
  const candidates = all.filter((deployment) =>
    name === undefined
      ? looksLikePreview(deployment) && !isElsewhere(deployment, address)
      : isNamed(deployment, name.toLowerCase(), needsUrl),
  );
  const ofHosts = candidates.filter(isFromHost);
  const rank = ({ state, url }: Deployment): number =>
    state === 'ready' && url === undefined ? MOST_USEFUL_FIRST.length : MOST_USEFUL_FIRST.indexOf(state);
  return (ofHosts.length > 0 ? ofHosts : candidates).toSorted((a, b) => rank(a) - rank(b))[0];
}

export function describeDeployment({ kind, name }: Deployment): string {
  return `the ${kind} "${name}"`;
}

/** Other check runs are most often a workflow's jobs, which may only have a name like the preview's. */
export function isFromHost({ kind, name, url }: Deployment): boolean {
  return kind !== 'check run' || url !== undefined || HOST_CHECK_NAME.test(name);
}

function isNamed(deployment: Deployment, wanted: string, needsUrl: boolean): boolean {
  const name = deployment.name.toLowerCase();
  if (!name.includes(wanted)) return false;
  if (isFromHost(deployment)) return true;
  // A job may be what publishes the preview, but its failure ends the wait only when it is named in full.
  return !needsUrl && (name === wanted || (deployment.state !== 'failed' && name !== VERCEL_COMMENTS));
}

function looksLikePreview({ kind, name, url }: Deployment): boolean {
  // A check run with "preview" in its name is most often a workflow's job, and may be the one that is waiting.
  if (kind === 'check run') return HOST_CHECK_NAME.test(name);
  return (
    PREVIEW_NAME.test(name) || (kind === 'deployment' && url !== undefined && !PRODUCTION_NAME.test(name))
  );
}

function isElsewhere({ url }: Deployment, address: URL | undefined): boolean {
  return address !== undefined && url !== undefined && new URL(url).origin !== address.origin;
}
