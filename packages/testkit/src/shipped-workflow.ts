import { readFileSync } from 'node:fs';
import * as path from 'node:path';
import { commitAll, folderWith, PROJECT_ROOT } from './files.ts';
import { runWorkflow, type WorkflowOptions } from './workflow.ts';
import type { StepRun } from './workflow/job.ts';

export interface ShippedOptions extends Omit<WorkflowOptions, 'origin'> {
  /** Changes the file's text first, as a user might. */
  edit?: (workflow: string) => string;
}

/** Runs one of this project's workflows that has a single job and needs no site. Gives its last step, if it ran. */
export async function runShippedWorkflow(
  name: string,
  options: ShippedOptions,
): Promise<StepRun | undefined> {
  const { edit = String } = options;
  const text = readFileSync(path.join(PROJECT_ROOT, '.github/workflows', name), 'utf8');
  const origin = folderWith({ [name]: edit(text) });
  commitAll(origin);
  const { jobs } = await runWorkflow(path.join(origin, name), { ...options, origin });
  return Object.values(jobs)[0]?.steps.at(-1);
}
