import { lstatSync } from 'node:fs';
import * as path from 'node:path';
import { dump } from 'js-yaml';
import { CONFIG_FILE } from '../config/config.ts';
import { COMMIT_PARTIAL, COMMIT_PARTIAL_FILE } from '../freshness/commit-marker.ts';
import { InputError } from '../input/input-error.ts';
import { inFolder } from '../input/paths.ts';
import type { Root } from '../input/root.ts';
import { LABELER_FILE, readLabeler } from '../labels/labeler/read.ts';
import { fillLabelGuide, LABEL_GUIDE } from '../labels/taxonomy/guide.ts';
import { readLabelsFile } from '../labels/taxonomy/labels-file.ts';
import { openSite, Site } from '../hugo/site.ts';
import { nextSteps } from './next-steps.ts';
import { oneStepWorkflow } from './one-step-workflow.ts';
import { proposeProducts, type Proposal } from './propose-products.ts';
import { STARTER_LABELS } from './starter-labels.ts';
import starters from './starters.json' with { type: 'json' };
import {
  adaptWorkflow,
  existingReview,
  EXTRA_WORKFLOWS,
  extraWorkflowFile,
  LABEL_WORKFLOW,
  OPENAPI_WORKFLOW,
  REVIEW_WORKFLOW,
  type SetupOptions,
} from './workflows.ts';

export interface Setup {
  /** The files written. */
  files: string[];
  /** Files that were there already, and were left as they are. */
  kept: string[];
  /** What is left for a person to do. */
  next: string[];
}

/** Writes what a Hugo repository needs in order to use the actions. It overwrites nothing. */
export function init(root: Root, options: SetupOptions): Setup {
  const found = openSite(root);
  found.requireHugoSite();
  found.checkProducts();
  refuseOtherLabelsFile(found);
  const proposal = root.isFile(found.productsFile) ? undefined : proposeProducts(found, readLabeler([root]));
  const data = writeNew(root, dataFiles(found, proposal));
  // The label guide's tables come from the data files, whether those are new or were there.
  const site = new Site(root, found.config);
  const rest = writeNew(root, workflowsAndGuides(site, options));
  const [files, kept] = [
    [...data.files, ...rest.files],
    [...(proposal ? [] : [site.productsFile]), ...data.kept, ...rest.kept],
  ];
  return { files, kept, next: nextSteps(site, options, files, proposal) };
}

/** Hugo sites keep their own data there too, and a labels.yml may be the words of a theme. */
function refuseOtherLabelsFile({ root, config }: Site): void {
  try {
    readLabelsFile(root, config.labels);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const fix = `If it is not about GitHub's labels, name another file with "labels:" in ${CONFIG_FILE}, and run init again.`;
    throw new InputError(`${error.problem} ${fix}`, error.place);
  }
}

function dataFiles(site: Site, proposal: Proposal | undefined): Record<string, string> {
  return {
    ...(site.config.site === '' ? {} : { [CONFIG_FILE]: dump({ site: site.config.site }) }),
    ...(proposal?.text === undefined ? {} : { [site.productsFile]: proposal.text }),
    [site.config.labels]: STARTER_LABELS,
  };
}

function workflowsAndGuides(site: Site, { uses, build, extras = [] }: SetupOptions): Record<string, string> {
  const { root } = site;
  const isWanted: Record<string, boolean | undefined> = {
    [OPENAPI_WORKFLOW]: root.walk(site.specsFolder).length > 0,
    [LABEL_WORKFLOW]: root.isFile(site.productsFile) || root.isFile(LABELER_FILE),
    ...Object.fromEntries(EXTRA_WORKFLOWS.map((name) => [extraWorkflowFile(name), extras.includes(name)])),
  };
  const files = Object.entries(starters)
    .filter(([file]) => isWanted[file] ?? true)
    .map(([file, text]) => {
      if (file.startsWith('.github/workflows/')) return [file, adaptWorkflow(text, site, uses)] as const;
      return [file, file === LABEL_GUIDE ? fillLabelGuide(text, site) : text] as const;
    });
  const planned = Object.fromEntries(files);
  if (build !== undefined) planned[REVIEW_WORKFLOW] = oneStepWorkflow(site, uses, build);
  else if (existingReview(site, uses) !== 'build')
    planned[inFolder(site.config.site, COMMIT_PARTIAL_FILE)] = COMMIT_PARTIAL;
  return planned;
}

function writeNew(root: Root, planned: Record<string, string>): Pick<Setup, 'files' | 'kept'> {
  const exists = (file: string): boolean =>
    lstatSync(path.join(root.directory, file), { throwIfNoEntry: false }) !== undefined;
  const kept = Object.keys(planned).filter(exists);
  const fresh = Object.entries(planned).filter(([file]) => !kept.includes(file));
  for (const [file, text] of fresh) root.write(file, text);
  return { files: fresh.map(([file]) => file), kept };
}
