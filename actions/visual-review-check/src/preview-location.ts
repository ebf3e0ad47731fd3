import * as path from 'node:path';
import type { Deployment } from '@docs-review/core/freshness/deployment';
import { parseChoice } from '@docs-review/core/input/values';
import type { Site } from '@docs-review/core/hugo/site';
import { parseLocation, serve, type SiteLocation } from '@docs-review/preview/source/location';
import type { ServedSite } from '@docs-review/preview/source/served-site';
import type { PreviewLocation } from '@docs-review/preview/wait/poll';
import { watchDeployment } from './deployment-watch.ts';
import type { Inputs } from './inputs.ts';
import type { Job } from './job.ts';

const PAGES_PREVIEW = 'https://{owner}.github.io/{repo}/pr-preview/pr-{pr}/';
/** The repository named OWNER.github.io is published at the top of that host. */
const OWNER_PAGES_PREVIEW = 'https://{owner}.github.io/pr-preview/pr-{pr}/';
const DEPLOYMENT = '{deployment}';

type Setting = Job & { site: Site };

/** Whether the workflow says where the preview is, rather than leaving that to the default. */
export function namesPreview({ previewUrl = PAGES_PREVIEW, deployment }: Inputs): boolean {
  return previewUrl !== PAGES_PREVIEW || deployment !== undefined;
}

/** Checks `preview-url` at once, and returns the function that tells at each poll where the preview stands. */
export function previewLocator(setting: Setting): () => Promise<PreviewLocation> {
  const { inputs, github, pull, site } = setting;
  const { previewUrl = PAGES_PREVIEW, deployment: name, headers } = inputs;
  const isDefault = previewUrl === PAGES_PREVIEW;
  const { owner, repo } = github.repository;
  const onPages =
    repo.toLowerCase() === `${owner}.github.io`.toLowerCase() ? OWNER_PAGES_PREVIEW : PAGES_PREVIEW;
  const template = !isDefault ? previewUrl : name === undefined ? onPages : DEPLOYMENT;
  const fixed = template.startsWith(DEPLOYMENT) ? undefined : locationOf('preview-url', template, setting);
  const address = !isDefault && fixed instanceof URL ? fixed : undefined;
  const askGitHub = watchDeployment(github, pull.head.sha, { name, address, needsUrl: !fixed }, inputs);

  function opener(location: SiteLocation | undefined): PreviewLocation['open'] {
    return location && ((signal) => serve(location, site.hugo.baseUrl, { headers, signal }));
  }

  /** A URL that the user wrote stands. The default gives way to the one that a deployment reports. */
  function locationGiven(deployment: Deployment | undefined): SiteLocation | undefined {
    if (deployment?.state !== 'ready' || deployment.url === undefined || (fixed && !isDefault)) return fixed;
    const below = isDefault ? '' : template.slice(DEPLOYMENT.length);
    return locationOf('preview-url', deployment.url.replace(/\/+$/, '') + below, setting);
  }

  return async () => {
    if (fixed && !(fixed instanceof URL)) return { open: opener(fixed), isFinal: true };
    const { deployment, absence } = await askGitHub();
    const awaited = name !== undefined || !fixed ? absence : undefined;
    return { open: opener(locationGiven(deployment)), deployment, awaited };
  };
}

/** Undefined for a preview that is online. */
export function openPreviewFolder(setting: Setting): ServedSite | undefined {
  const { previewUrl } = setting.inputs;
  if (previewUrl === undefined || previewUrl.startsWith(DEPLOYMENT)) return undefined;
  const location = locationOf('preview-url', previewUrl, setting);
  return location instanceof URL ? undefined : serve(location, setting.site.hugo.baseUrl);
}

export function openBaseline(setting: Setting): ServedSite | undefined {
  const { baselineUrl } = setting.inputs;
  if (baselineUrl === undefined) return undefined;
  return serve(locationOf('baseline-url', baselineUrl, setting), setting.site.hugo.baseUrl);
}

function locationOf(input: string, template: string, { inputs, github, pull }: Setting): SiteLocation {
  const values = { ...github.repository, pr: String(pull.number), sha: pull.head.sha };
  const names = Object.keys(values) as (keyof typeof values)[];
  const filled = template.replace(
    /\{(\w*)\}/g,
    (_, name: string) => values[parseChoice(`A placeholder in input "${input}"`, name, names)],
  );
  // The workflow's author may name any folder outright. A relative one could be a pull request's symlink.
  return parseLocation(`Input "${input}"`, filled, (folder) =>
    path.isAbsolute(folder) ? folder : inputs.root.resolve(folder),
  );
}
