import { changesSomething, namesToAdd } from '@docs-review/core/labels/plan';
import type { GitHub } from '@docs-review/github/client';
import { applyLabels, readLabels } from '@docs-review/github/item-labels';
import {
  actionGitHub,
  eventPayload,
  noPullRequest,
  pullRequestNumbers,
} from '@docs-review/github/runner/context';
import { readInputs } from './inputs.ts';
import { planForAddedLabel, planForPullRequests, type ItemPlan } from './plans.ts';
import { report, type LabellingOutcome } from './report.ts';

export async function autoLabel(): Promise<void> {
  const inputs = readInputs();
  const github = actionGitHub({ token: inputs.repoToken });
  const numbers = pullRequestNumbers();
  const added = addedLabel(numbers);
  if (!added && numbers.length === 0) throw noPullRequest();

  const plans = added
    ? [await planForAddedLabel(github, added, inputs)]
    : await planForPullRequests(github, numbers, inputs);
  const outcomes: LabellingOutcome[] = [];
  for (const plan of plans) outcomes.push(inputs.dryRun ? dryRunOutcome(plan) : await apply(github, plan));
  await report(outcomes, inputs.dryRun);
}

/** The label whose adding started the workflow, unless `pr-number` points elsewhere. */
function addedLabel(numbers: number[]): { number: number; name: string } | undefined {
  const { action, label, pull_request, issue } = eventPayload();
  const number = (pull_request ?? issue)?.number;
  if (action !== 'labeled' || number === undefined || label?.name === undefined) return undefined;
  return numbers.every((given) => given === number) ? { number, name: label.name } : undefined;
}

async function apply(github: GitHub, plan: ItemPlan): Promise<LabellingOutcome> {
  const refused = await applyLabels(github, plan.number, plan);
  // Somebody else may have changed them meanwhile.
  const labels = changesSomething(plan) ? await readLabels(github, plan.number) : plan.labels;
  return { ...plan, refused, labels };
}

function dryRunOutcome(plan: ItemPlan): LabellingOutcome {
  const kept = plan.labels.filter((label) => !plan.remove.some(({ name }) => name === label));
  return { ...plan, refused: [], labels: [...kept, ...namesToAdd(plan)] };
}
