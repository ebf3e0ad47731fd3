import { pullRequestChange } from '@docs-review/core/change/pull-request';
import { allEarnedLabels } from '@docs-review/core/labels/all-earned';
import { planExclusion, planLabels, rivalsOf, type LabelPlan } from '@docs-review/core/labels/plan';
import { messageOf } from '@docs-review/core/input/input-error';
import { hasStatus } from '@docs-review/github/errors';
import { openSite } from '@docs-review/core/hugo/site';
import { siteNotes } from '@docs-review/core/hugo/site-notes';
import type { GitHub } from '@docs-review/github/client';
import { readLabelHistory, readLabels } from '@docs-review/github/item-labels';
import { readFiles, readPullRequest } from '@docs-review/github/pull-request';
import { actionCheckout } from '@docs-review/github/runner/change';
import { rootFolder } from '@docs-review/github/runner/workspace';
import type { Inputs } from './inputs.ts';
import { exclusiveGroupsOrWarn, findLabeler, readExclusiveGroups } from './rules.ts';

const NO_HISTORY =
  'The history of the labels could not be read, so none is removed, and one that a person took off may come back.';

export interface ItemPlan extends LabelPlan {
  number: number;
  /** Those that it has now. */
  labels: string[];
  notes: string[];
  warnings: string[];
}

/** All are planned before any is changed, so that a wrong number leaves nothing half done. */
export async function planForPullRequests(
  github: GitHub,
  numbers: number[],
  inputs: Inputs,
): Promise<ItemPlan[]> {
  const { root, sync, dot } = inputs;
  const site = openSite(root);
  const folder = rootFolder(root);
  const labeler = await findLabeler(github, inputs);
  const exclusive = exclusiveGroupsOrWarn(site);

  const planFor = async (number: number): Promise<ItemPlan> => {
    const pull = await readPullRequest(github, number);
    const { files, cut, unlisted } = await readFiles(github, pull, root, actionCheckout(root));
    const earned = allEarnedLabels(site, pullRequestChange(root, folder, files).files, {
      labeler,
      folder,
      repositoryFiles: files,
      unlisted,
      head: pull.head.ref,
      base: pull.base.ref,
      dot,
    });
    const { labels } = pull;
    const warnings = cut ? [`${cut} Labels may be missing, and none is removed.`] : [];
    const history = await readLabelHistory(github, number).catch((error: unknown) => {
      if (!hasStatus(error, 403, 404)) throw error;
      warnings.push(`${NO_HISTORY} ${messageOf(error)}`);
      return [];
    });
    const plan = planLabels(earned, { labels, history }, { sync, exclusive });
    return { ...plan, number, labels, notes: [...siteNotes(site), ...earned.notes], warnings };
  };
  const plans: ItemPlan[] = [];
  for (const number of numbers) plans.push(await planFor(number));
  return plans;
}

export async function planForAddedLabel(
  github: GitHub,
  { number, name }: { number: number; name: string },
  { root }: Inputs,
): Promise<ItemPlan> {
  const exclusive = readExclusiveGroups(openSite(root));
  const labels = await readLabels(github, number);
  const history = rivalsOf(name, labels, exclusive).length > 0 ? await readLabelHistory(github, number) : [];
  return { ...planExclusion(name, { labels, history }, exclusive), number, labels, notes: [], warnings: [] };
}
