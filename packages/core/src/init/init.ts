import { lstatSync } from 'node:fs';
import * as path from 'node:path';
import { dump } from 'js-yaml';
import { folderInRepository } from '../change/repository.ts';
import { CONFIG_FILE } from '../config/config.ts';
import { COMMIT_PARTIAL, COMMIT_PARTIAL_FILE } from '../freshness/commit-marker.ts';
import { InputError } from '../input/input-error.ts';
import { inFolder } from '../input/paths.ts';
import type { Root } from '../input/root.ts';
import { fillLabelGuide, LABEL_GUIDE } from '../labels/taxonomy/guide.ts';
import { readLabelsFile } from '../labels/taxonomy/labels-file.ts';
import { openSite, Site } from '../hugo/site.ts';
import { proposeProducts } from './propose-products.ts';
import { STARTER_LABELS } from './starter-labels.ts';
import starters from './starters.json' with { type: 'json' };
import { adaptWorkflow, type Uses } from './workflows.ts';

const OPENAPI_WORKFLOW = '.github/workflows/openapi-links.yml';

export interface Setup {
  /** The files written. */
  files: string[];
  /** Files that were there already, and were left as they are. */
  kept: string[];
  /** What is left for a person to do. */
  next: string[];
}

/** Writes what a Hugo repository needs in order to use the actions. It overwrites nothing. */
export function init(root: Root, uses: Uses): Setup {
  const found = openSite(root);
  found.requireHugoSite();
  found.checkProducts();
  refuseOtherLabelsFile(found);
  const data = writeNew(root, dataFiles(found));
  // The label guide's tables come from the data files, whether those are new or were there.
  const site = new Site(root, found.config);
  const rest = writeNew(root, workflowsAndGuides(site, uses));
  const [files, kept] = [
    [...data.files, ...rest.files],
    [...data.kept, ...rest.kept],
  ];
  return { files, kept, next: nextSteps(site, files, uses) };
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

function dataFiles(site: Site): Record<string, string> {
  return {
    ...(site.config.site === '' ? {} : { [CONFIG_FILE]: dump({ site: site.config.site }) }),
    [site.productsFile]: proposeProducts(site),
    [site.config.labels]: STARTER_LABELS,
  };
}

function workflowsAndGuides(site: Site, uses: Uses): Record<string, string> {
  const files = Object.entries(starters)
    .filter(([file]) => file !== OPENAPI_WORKFLOW || site.root.walk(site.specsFolder).length > 0)
    .map(([file, text]) => {
      if (file.startsWith('.github/workflows/')) return [file, adaptWorkflow(text, site, uses)] as const;
      return [file, file === LABEL_GUIDE ? fillLabelGuide(text, site) : text] as const;
    });
  return { ...Object.fromEntries(files), [inFolder(site.config.site, COMMIT_PARTIAL_FILE)]: COMMIT_PARTIAL };
}

function writeNew(root: Root, planned: Record<string, string>): Pick<Setup, 'files' | 'kept'> {
  const exists = (file: string): boolean =>
    lstatSync(path.join(root.directory, file), { throwIfNoEntry: false }) !== undefined;
  const kept = Object.keys(planned).filter(exists);
  const fresh = Object.entries(planned).filter(([file]) => !kept.includes(file));
  for (const [file, text] of fresh) root.write(file, text);
  return { files: fresh.map(([file]) => file), kept };
}

function nextSteps(site: Site, written: string[], { repository, ref }: Uses): string[] {
  const proposed = site.products.map(({ contentPath }) => contentPath ?? 'none found').join(', ');
  const folder = folderInRepository(site.root);
  return [
    ...(folder === ''
      ? []
      : [
          `GitHub runs no workflow from ${folder}/.github/. Delete these files, and run init at the top of the repository.`,
        ]),
    ...(written.includes(site.productsFile)
      ? [`Check the products proposed in ${site.productsFile}: ${proposed}.`]
      : []),
    'Add {{ partial "docs-review-commit.html" . }} to the <head> of your layout, and set HUGO_COMMIT to the head commit when the preview is built.',
    `If previews are not on GitHub Pages at /pr-preview/pr-N/, follow a recipe in docs/previews.md of ${repository}.`,
    "Set the repository variable DOCS_BASELINE_URL to the live site's address, so that old faults are folded away.",
    ...(written.includes(OPENAPI_WORKFLOW)
      ? [
          `If your specs' placeholder is not ${site.config.openapi.placeholder}, set openapi.placeholder in ${CONFIG_FILE}.`,
        ]
      : []),
    ...(/^[0-9a-f]{40}$/.test(ref) ? [] : [`Pin the workflows to a full commit: "${ref}" can be moved.`]),
    'Commit these files. On the default branch, label-sync.yml then creates the labels; it deletes none.',
  ];
}
