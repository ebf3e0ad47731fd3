import { readFileSync } from 'node:fs';
import * as path from 'node:path';
import { git, PROJECT_ROOT } from './files.ts';
import type { LoopbackGitHub } from './github/server.ts';
import type { WorkflowEvent } from './github/webhooks.ts';
import type { Interruptions } from './runner/step-process.ts';
import { Expression, holds, textOf, type Scope } from './workflow/expressions.ts';
import { runJob, type JobRun, type Run } from './workflow/job.ts';
import { needsOf, readWorkflow, type Concurrency, type Workflow } from './workflow/read.ts';
import type { Artifacts } from './workflow/third-party.ts';
import { dispatchInputs, isTriggered } from './workflow/triggers.ts';

export interface WorkflowOptions
  extends Interruptions, Pick<Run, 'caches' | 'isEnterpriseServer' | 'workspace'> {
  github: LoopbackGitHub;
  event: WorkflowEvent;
  /** The git repository that actions/checkout fetches from. See workflow/origin.ts. */
  origin: string;
  vars?: Record<string, string>;
  secrets?: Record<string, string>;
  /** More variables for every step, as if the machine had them. */
  env?: Record<string, string>;
}

export interface WorkflowRun {
  /** False when the event does not start the workflow. There are then no jobs. */
  triggered: boolean;
  concurrency?: { group: string; cancelInProgress: boolean };
  jobs: Record<string, JobRun>;
  artifacts: Artifacts;
  /** The logs of the steps that failed. Expecting this to be empty shows why it is not. */
  failures: string[];
}

/** Runs a workflow file, given by an absolute path or one from the top of this project, as GitHub would. */
export async function runWorkflow(file: string, options: WorkflowOptions): Promise<WorkflowRun> {
  const workflow = await readWorkflow(readFileSync(path.resolve(PROJECT_ROOT, file), 'utf8'));
  if (!isTriggered(workflow, options.event, options.github.state)) {
    return { triggered: false, jobs: {}, artifacts: {}, failures: [] };
  }
  const contexts = contextsOf(workflow, options);
  const artifacts: Artifacts = {};
  const jobs = await runJobs({ ...options, workflow, contexts, artifacts });
  const failures = Object.entries(jobs).flatMap(([id, { steps }]) =>
    steps.filter(({ outcome }) => outcome === 'failure').map(({ name, log }) => `${id} / ${name}: ${log}`),
  );
  const concurrency = concurrencyOf(workflow.concurrency, { contexts, status: 'success' });
  return { triggered: true, concurrency, jobs, artifacts, failures };
}

/** Each job starts as soon as those that it needs have ended. */
function runJobs(run: Run): Promise<Record<string, JobRun>> {
  const started = new Map<string, Promise<JobRun>>();
  const start = async (id: string): Promise<[string, JobRun]> => {
    const job = run.workflow.jobs[id];
    if (!job) throw new Error(`The workflow has no job "${id}".`);
    const result = started.get(id) ?? startAll(needsOf(job)).then((needs) => runJob(job, needs, run));
    started.set(id, result);
    return [id, await result];
  };
  const startAll = async (ids: string[]): Promise<Record<string, JobRun>> =>
    Object.fromEntries(await Promise.all(ids.map(start)));
  return startAll(Object.keys(run.workflow.jobs));
}

function contextsOf(workflow: Workflow, options: WorkflowOptions): Run['contexts'] & Scope['contexts'] {
  const { github, event, origin, vars = {}, secrets = {} } = options;
  const { number, ref: pushed = 'refs/heads/main' } = event.payload;
  const pull = number === undefined ? undefined : github.state.item(number).pull;
  const ref = event.name === 'pull_request' ? `refs/pull/${number}/merge` : pushed;
  const inputs = dispatchInputs(workflow, event);
  const context = {
    event: event.payload,
    event_name: event.name,
    workflow: workflow.name,
    repository: github.state.fullName,
    repository_owner: github.state.owner,
    actor: 'writer',
    run_id: '1',
    run_attempt: '1',
    server_url: github.url,
    ref,
    ref_name: ref.replace(/^refs\/\w+\//, ''),
    sha: git(origin, 'rev-parse', ref),
    head_ref: pull?.head.ref ?? '',
    base_ref: pull?.base.ref ?? '',
  };
  return { github: context, inputs, vars, secrets };
}

function concurrencyOf(setting: Concurrency | undefined, scope: Scope): WorkflowRun['concurrency'] {
  if (!setting) return undefined;
  const full = typeof setting === 'object' && !(setting instanceof Expression) ? setting : { group: setting };
  return {
    group: textOf(full.group, scope),
    cancelInProgress: holds(full['cancel-in-progress'] ?? false, scope),
  };
}
