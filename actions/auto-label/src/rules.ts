import { InputError } from '@docs-review/core/input/input-error';
import { LABELER_FILE, parseLabeler, readLabeler } from '@docs-review/core/labels/labeler/read';
import type { Labeler } from '@docs-review/core/labels/labeler/rules';
import { exclusiveSets } from '@docs-review/core/labels/taxonomy/label';
import { readTaxonomy } from '@docs-review/core/labels/taxonomy/taxonomy';
import type { Site } from '@docs-review/core/hugo/site';
import type { GitHub } from '@docs-review/github/client';
import { fetchText } from '@docs-review/github/repository-file';
import { eventCommit } from '@docs-review/github/runner/context';
import { log } from '@docs-review/github/runner/log';
import { openRoot } from '@docs-review/github/runner/workspace';
import type { Inputs } from './inputs.ts';

export async function findLabeler(
  github: GitHub,
  { root, labelerFile }: Inputs,
): Promise<Labeler | undefined> {
  const workspace = openRoot('.');
  const isEmpty = Object.values(workspace.list('')).flat().length === 0;
  const labeler =
    readLabeler([workspace, root], labelerFile) ??
    (isEmpty ? await fetchLabeler(github, labelerFile) : undefined);
  if (labeler || labelerFile === LABELER_FILE) return labeler;
  throw new InputError(
    `Input "configuration-path" names "${labelerFile}", which does not exist. Give a path from the top of the workspace.`,
  );
}

/** Workflows written for actions/labeler often have no checkout. */
async function fetchLabeler(github: GitHub, file: string): Promise<Labeler | undefined> {
  const text = await fetchText(github, file, eventCommit());
  if (text === undefined) return undefined;
  log.info(`Nothing is checked out, so ${file} was read from GitHub. Product labels need a checkout.`);
  return parseLabeler(text, file);
}

export function readExclusiveGroups(site: Site): string[][] {
  return site.root.isFile(site.config.labels) ? exclusiveSets(readTaxonomy(site)) : [];
}

/** A labels file that cannot be read is no reason to leave a pull request without its labels. */
export function exclusiveGroupsOrWarn(site: Site): string[][] {
  try {
    return readExclusiveGroups(site);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    log.warning(`Exclusive groups are not applied. ${error.message}`);
    return [];
  }
}
