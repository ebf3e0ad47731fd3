import { InputError } from '../input/input-error.ts';
import { inFolder } from '../input/paths.ts';
import type { Site } from '../hugo/site.ts';

/** Where users' workflows find the actions. */
export interface Uses {
  repository: string;
  ref: string;
}

export interface SetupOptions {
  uses: Uses;
  /** The command that builds the site. With it, the review is the one-step workflow. */
  build?: string;
  extras?: ExtraWorkflow[];
}

/** These mention people, run on a schedule or cost money, so they are written only when asked for. */
export const EXTRA_WORKFLOWS = ['nudge-stale-drafts', 'review-metrics', 'assign-agent'] as const;
export type ExtraWorkflow = (typeof EXTRA_WORKFLOWS)[number];

export function extraWorkflowFile(name: ExtraWorkflow): string {
  return `.github/workflows/${name}.yml`;
}

export const REVIEW_WORKFLOW = '.github/workflows/doc-review.yml';
export const LABEL_WORKFLOW = '.github/workflows/auto-label.yml';
export const LABEL_SYNC_WORKFLOW = '.github/workflows/label-sync.yml';
export const OPENAPI_WORKFLOW = '.github/workflows/openapi-links.yml';

/** The step that this project's own workflows need, because they run the actions from the checkout. */
const OWN_CHECKOUT = /^ {6}- name: Check out the actions\n(?: {8}.*\n)+/gm;
const EXAMPLE_PATHS = /(?:^ {6}- example\/.*\n)+/gm;

export function parseUses(value: string | undefined): Uses {
  const [, repository, ref] = /^([\w-]+\/[\w.-]+)@(\w[\w./+-]*)$/.exec(value ?? '') ?? [];
  if (repository && ref) return { repository, ref };
  const problem = value === undefined ? '--uses is missing' : `--uses cannot be "${value}"`;
  throw new InputError(
    `${problem}. Say where the workflows find docs-review, like --uses OWNER/docs-review@COMMIT.`,
  );
}

/** What the repository's doc-review.yml does. Undefined when there is none. */
export function existingReview(
  { root }: Site,
  { repository }: Uses,
): 'build' | 'preview' | 'other' | undefined {
  const text = root.readText(REVIEW_WORKFLOW);
  if (text === undefined) return undefined;
  if (![repository, '/docs-review', '/visual-review-check'].some((name) => text.includes(`${name}@`)))
    return 'other';
  return /^ +build:/m.test(text) ? 'build' : 'preview';
}

/** One of this project's workflows, made to run the published actions on another site. */
export function adaptWorkflow(workflow: string, site: Site, { repository, ref }: Uses): string {
  const paths = sitePaths(site).map(
    (glob) => `      - ${/^[\w.][\w./*-]*$/.test(glob) ? glob : JSON.stringify(glob)}\n`,
  );
  return workflow
    .replace(OWN_CHECKOUT, '')
    .replace(/uses: \.\/(actions\/[\w-]+)/g, `uses: ${repository}/$1@${ref}`)
    .replace(EXAMPLE_PATHS, () => paths.join(''))
    .replace(/^( {6}- data\/\*\*\n)((?: {6}- .*\n)*?)\1/m, '$1$2')
    .replaceAll('- data/products.yml', () => `- ${site.productsFile}`)
    .replaceAll('- data/labels.yml', () => `- ${site.config.labels}`);
}

/** Globs of all that the site is built from. */
function sitePaths({ config, hugo, root, specsFolder }: Site): string[] {
  if (config.site !== '') return [`${config.site}/**`];
  const own = hugo.mounts
    .map(({ source }) => source)
    .filter((source) => !/^(node_modules|themes|_vendor)(\/|$)/.test(source));
  const globs = [...own, specsFolder, 'config', 'themes', 'shared'].map((path) =>
    root.isFile(path) ? path : inFolder(path, '**'),
  );
  return [...new Set([...globs, 'hugo.*', 'config.*', 'go.mod', '.gitmodules'])];
}
