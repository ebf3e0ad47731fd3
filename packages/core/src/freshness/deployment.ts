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
const MOST_USEFUL_FIRST = ['ready', 'pending', 'failed'];

/**
 * The one that speaks for the preview: by `name` when the user gave one, and otherwise by convention.
 * A convention can pick another site's, so with a known `address` it passes over those that are elsewhere.
 */
export function chooseDeployment(
  all: readonly Deployment[],
  { name, address }: { name?: string; address?: URL },
): Deployment | undefined {
  const candidates = all.filter((deployment) =>
    name === undefined
      ? looksLikePreview(deployment) && !isElsewhere(deployment, address)
      : deployment.name.toLowerCase().includes(name.toLowerCase()),
  );
  const rank = ({ state, url }: Deployment): number =>
    state === 'ready' && url === undefined ? MOST_USEFUL_FIRST.length : MOST_USEFUL_FIRST.indexOf(state);
  return candidates.toSorted((a, b) => rank(a) - rank(b))[0];
}

export function describeDeployment({ kind, name }: Deployment): string {
  return `the ${kind} "${name}"`;
}

function looksLikePreview({ kind, name, url }: Deployment): boolean {
  // A check run with "preview" in its name is most often a workflow's job, and may be the one that is waiting.
  if (kind === 'check run') return /^cloudflare pages/i.test(name);
  return (
    PREVIEW_NAME.test(name) || (kind === 'deployment' && url !== undefined && !PRODUCTION_NAME.test(name))
  );
}

function isElsewhere({ url }: Deployment, address: URL | undefined): boolean {
  return address !== undefined && url !== undefined && new URL(url).origin !== address.origin;
}
