import { folderInRepository } from '../change/repository.ts';
import { CONFIG_FILE } from '../config/config.ts';
import type { Site } from '../hugo/site.ts';
import { LABELER_FILE } from '../labels/labeler/read.ts';
import { findHugoVersion } from './hugo-version.ts';
import type { Proposal } from './propose-products.ts';
import {
  existingReview,
  extraWorkflowFile,
  LABEL_SYNC_WORKFLOW,
  OPENAPI_WORKFLOW,
  REVIEW_WORKFLOW,
  type SetupOptions,
} from './workflows.ts';

/** What is left for a person to do, once `written` have been written. */
export function nextSteps(
  site: Site,
  options: SetupOptions,
  written: string[],
  proposal: Proposal | undefined,
): string[] {
  const folder = folderInRepository(site.root);
  const { ref } = options.uses;
  return [
    folder !== '' &&
      `GitHub runs no workflow from ${folder}/.github/. Delete these files, and run init at the top of the repository.`,
    ...(proposal ? aboutProducts(site, proposal) : []),
    ...aboutReview(site, options, written.includes(REVIEW_WORKFLOW)),
    written.includes(OPENAPI_WORKFLOW) &&
      `If your specs' placeholder is not ${site.config.openapi.placeholder}, set openapi.placeholder in ${CONFIG_FILE}.`,
    written.includes(extraWorkflowFile('assign-agent')) &&
      `Store a user's token as the secret DOCS_AGENT_TOKEN, as actions/assign-agent/README.md of ${options.uses.repository} describes. Each issue labelled agent-ready then starts a paid session.`,
    written.some((file) => file.startsWith('.github/workflows/')) &&
      !/^[0-9a-f]{40}$/.test(ref) &&
      `Pin the workflows to a full commit: "${ref}" can be moved.`,
    written.length > 0 &&
      `Commit these files.${written.includes(LABEL_SYNC_WORKFLOW) ? ' On the default branch, label-sync.yml then creates the labels; it deletes none.' : ''}`,
  ].filter((step) => step !== false);
}

function aboutProducts({ products, productsFile }: Site, { text, labelled }: Proposal): (string | false)[] {
  return [
    labelled.length > 0 &&
      `${LABELER_FILE} already labels ${labelled.join(', ')}, so no second label is proposed. auto-label.yml applies that file, and can replace actions/labeler.`,
    text !== undefined &&
      `Check the products proposed in ${productsFile}: ${products.map(({ contentPath }) => contentPath).join(', ')}.`,
    text === undefined &&
      labelled.length === 0 &&
      `No content folder looks like a product, and the review needs none. For product labels, list them in ${productsFile} and run init again.`,
  ];
}

function aboutReview(site: Site, { uses, build }: SetupOptions, isNew: boolean): (string | false)[] {
  const kind = existingReview(site, uses);
  if (kind === 'other')
    return [
      `The review is not set up, because ${REVIEW_WORKFLOW} is another workflow. Rename that file, and run init again.`,
    ];
  if (kind === 'build')
    return [
      isNew &&
        findHugoVersion(site) === undefined &&
        `The repository names no version of Hugo, so the latest is used. Set hugo-version in ${REVIEW_WORKFLOW} to the one that you build with.`,
    ];
  if (build !== undefined)
    return [
      `${REVIEW_WORKFLOW} reads a hosted preview. To have it replaced by the one-step review, delete it and run init again.`,
    ];
  return [
    `Recommended: delete ${REVIEW_WORKFLOW} and run init again with --build hugo. That review needs no preview host, and none of the next three steps.`,
    'Add {{ partial "docs-review-commit.html" . }} to the <head> of your layout, and set HUGO_COMMIT to the head commit when the preview is built.',
    `If previews are not on GitHub Pages at /pr-preview/pr-N/, follow a recipe in docs/previews.md of ${uses.repository}.`,
    "Set the repository variable DOCS_BASELINE_URL to the live site's address, so that old findings are folded away.",
  ];
}
