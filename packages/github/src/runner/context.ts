import { context } from '@actions/github';
import { defaults } from '@actions/github/lib/utils';
import { InputError } from '@docs-review/core/input/input-error';
import { parseWholeNumber } from '@docs-review/core/input/values';
import { connect, parseRepository, type Connection, type Fetch, type GitHub } from '../client.ts';
import { input } from './inputs.ts';
import { log } from './log.ts';

/** The parts of an event's payload that the actions read. */
export interface EventPayload {
  action?: string;
  pull_request?: { number?: number; head?: { sha?: string }; user?: { login?: string } };
  issue?: { number?: number; pull_request?: object };
  label?: { name?: string };
  sender?: { type: string; login?: string };
  inputs?: { pr_number?: string | number } | null;
}

export function eventPayload(): EventPayload {
  return context.payload;
}

/** What started the workflow, such as `pull_request`. */
export function eventName(): string {
  return context.eventName;
}

/** The commit that the workflow runs on. For a pull request it is the merge commit, and not the head. */
export function eventCommit(): string | undefined {
  return context.sha || undefined;
}

/** GitHub gives no secrets to the runs of a fork's pull request, or of Dependabot's. */
export function lacksSecrets({ fork }: { fork: boolean }): boolean {
  return fork || [context.actor, eventPayload().pull_request?.user?.login].includes('dependabot[bot]');
}

export function serverUrl(): string {
  return context.serverUrl;
}

export function repositoryUrl(): string {
  return `${context.serverUrl}/${context.repo.owner}/${context.repo.repo}`;
}

export function runUrl(): string | undefined {
  return context.runId ? `${repositoryUrl()}/actions/runs/${context.runId}` : undefined;
}

/** The workflow's repository, through the `token` input unless another token is given, and the runner's proxy. */
export function actionGitHub(options: Pick<Connection, 'token' | 'patience'> = {}): GitHub {
  return connect({
    ...options,
    token: options.token ?? input.text('token'),
    // The context would throw a bare Error where this names the variable.
    repository: parseRepository('GITHUB_REPOSITORY', process.env.GITHUB_REPOSITORY ?? ''),
    fetch: defaults.request?.fetch as Fetch,
    onWait: log.info,
  });
}

/** The pull requests that `pr-number` names, or else the event's. None when neither has one. */
export function pullRequestNumbers(): number[] {
  const given = input.list('pr-number');
  if (given.length > 0) return [...new Set(given.map((value) => parseNumber('pr-number', value)))];
  const { pull_request, issue, inputs } = eventPayload();
  const dispatched = String(inputs?.pr_number ?? '').trim();
  if (dispatched !== '') return [parseNumber('pr_number', dispatched)];
  const number = pull_request?.number ?? (issue?.pull_request ? issue.number : undefined);
  return number === undefined ? [] : [number];
}

/** The one pull request that the action is about. */
export function pullRequestNumber(): number {
  const [number, ...others] = pullRequestNumbers();
  if (number === undefined) throw noPullRequest();
  if (others.length > 0) throw new InputError('Input "pr-number" names several pull requests. Give one.');
  return number;
}

export function noPullRequest(): InputError {
  return new InputError('This event has no pull request. Give its number in the "pr-number" input.');
}

function parseNumber(name: string, value: string): number {
  return parseWholeNumber(`Input "${name}"`, value.replace(/^#(?=\d+$)/, ''), 1);
}
