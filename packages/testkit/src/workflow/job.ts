import { readdirSync, rmSync } from 'node:fs';
import { folderWith } from '../files.ts';
import type { Caller } from '../github/route.ts';
import type { LoopbackGitHub } from '../github/server.ts';
import type { WorkflowEvent } from '../github/webhooks.ts';
import { runnerEnvironment } from '../runner/environment.ts';
import type { Interruptions, StepResult } from '../runner/step-process.ts';
import { holds, textOf, textsOf, type Scope, type Status } from './expressions.ts';
import type { Job, Step, Workflow } from './read.ts';
import { runStep } from './step.ts';
import type { Artifacts, StandInSetting } from './third-party.ts';

/** What all the jobs of one run share. */
export interface Run extends Interruptions, Pick<StandInSetting, 'caches' | 'isEnterpriseServer'> {
  workflow: Workflow;
  github: LoopbackGitHub;
  event: WorkflowEvent;
  origin: string;
  contexts: { github: { sha: string; ref: string }; secrets: object };
  env?: Record<string, string>;
  artifacts: Artifacts;
  /** For a workflow of one job: an empty folder to run in, as each of GitHub's runners has at the same path. */
  workspace?: string;
}

export interface StepRun extends StepResult {
  /** Its id, or else its name, or else what it uses or runs. */
  name: string;
  outcome: Status;
}

export interface JobRun {
  result: Status;
  outputs: Record<string, string>;
  /** Those that ran, `post:` steps last. */
  steps: StepRun[];
}

export async function runJob(job: Job, needs: Record<string, JobRun>, run: Run): Promise<JobRun> {
  const results = Object.entries(needs).map(
    ([id, { result, outputs }]) => [id, { result, outputs }] as const,
  );
  const contexts = { ...run.contexts, needs: Object.fromEntries(results) };
  const worst = (['failure', 'cancelled', 'skipped'] as const).find((status) =>
    results.some(([, { result }]) => result === status),
  );
  const scope: Scope = { contexts, status: run.cancel?.aborted ? 'cancelled' : (worst ?? 'success') };
  const wanted = holds(job.if ?? scope.status === 'success', scope);
  return wanted ? new RunningJob(job, contexts, run).finish() : { result: 'skipped', outputs: {}, steps: [] };
}

class RunningJob {
  readonly #job: Job;
  readonly #run: Run;
  readonly #contexts: Record<string, unknown>;
  readonly #workspace: string;
  readonly #token: string;
  readonly #runnerEnv: Record<string, string | undefined>;
  readonly #env: Record<string, string> = {};
  readonly #stepContext: Record<string, object> = {};
  readonly #steps: StepRun[] = [];
  readonly #posts: (() => Promise<unknown>)[] = [];
  #status: Status = 'success';

  constructor(job: Job, contexts: Run['contexts'], run: Run) {
    const workspace = (this.#workspace = run.workspace ?? folderWith());
    for (const name of readdirSync(workspace)) rmSync(`${workspace}/${name}`, { recursive: true });
    const { sha, ref } = contexts.github;
    this.#job = job;
    this.#run = run;
    this.#token = run.github.tokenWith(permissionsOf(job, run));
    this.#runnerEnv = {
      ...runnerEnvironment({ ...run, workspace }),
      GITHUB_SHA: sha,
      GITHUB_REF: ref,
      ...run.env,
    };
    this.#contexts = {
      ...contexts,
      github: { ...contexts.github, workspace, token: this.#token },
      secrets: { ...contexts.secrets, GITHUB_TOKEN: this.#token },
      runner: { os: 'Linux', temp: this.#runnerEnv.RUNNER_TEMP },
    };
    for (const env of [run.workflow.env, job.env]) Object.assign(this.#env, textsOf(env, this.#scope()));
  }

  async finish(): Promise<JobRun> {
    for (const step of this.#job.steps) await this.#take(step);
    for (const post of this.#posts.toReversed()) await post();
    return { result: this.#status, outputs: textsOf(this.#job.outputs, this.#scope()), steps: this.#steps };
  }

  #scope(env: Record<string, string> = this.#env): Scope {
    const status = this.#status;
    return { status, contexts: { ...this.#contexts, env, steps: this.#stepContext, job: { status } } };
  }

  async #take(step: Step): Promise<void> {
    const { origin, artifacts, caches, isEnterpriseServer, cancel, kill, contexts } = this.#run;
    if (cancel?.aborted) this.#status = 'cancelled';
    if (!holds(step.if ?? this.#status === 'success', this.#scope())) {
      if (step.id) this.#stepContext[step.id] = { outputs: {}, outcome: 'skipped', conclusion: 'skipped' };
      return;
    }
    const env = { ...this.#env, ...textsOf(step.env, this.#scope()) };
    const scope = this.#scope(env);
    const { main, runPost } = await runStep(step, {
      ...{ scope, origin, artifacts, caches, isEnterpriseServer, cancel, kill, sha: contexts.github.sha },
      ...{ workspace: this.#workspace, token: this.#token, env: { ...this.#runnerEnv, ...env } },
    });

    const name = step.id ?? textOf(step.name ?? step.uses ?? step.run, scope);
    const outcome = this.#record(name, main, cancel?.aborted && scope.status !== 'cancelled');
    const conclusion =
      outcome === 'failure' && holds(step['continue-on-error'] ?? false, scope) ? 'success' : outcome;
    if (conclusion !== 'success') this.#status = conclusion;
    if (step.id) this.#stepContext[step.id] = { outputs: main.outputs, outcome, conclusion };
    Object.assign(this.#env, main.exported);
    if (!runPost) return;
    this.#posts.push(async () => {
      if (this.#record(`Post ${name}`, await runPost()) === 'failure') this.#status = 'failure';
    });
  }

  #record(name: string, result: StepResult, cancelled: boolean = false): Status {
    const outcome = cancelled ? 'cancelled' : result.status === 0 ? 'success' : 'failure';
    this.#steps.push({ ...result, name, outcome });
    return outcome;
  }
}

/** A pull request from a fork gets a read-only token, whatever the workflow asks for. */
function permissionsOf(job: Job, { workflow, event, github }: Run): Caller['permissions'] {
  const asked = job.permissions ?? workflow.permissions ?? { contents: 'read' };
  if (event.name !== 'pull_request' || !github.state.item(event.payload.number ?? 0).pull?.fork) return asked;
  if (typeof asked === 'string') return 'read-all';
  return Object.fromEntries(
    Object.entries(asked).map(([name, level]) => [name, level === 'none' ? level : 'read']),
  );
}
