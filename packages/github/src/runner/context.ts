import { existsSync, readFileSync } from 'node:fs';
import { InputError } from '@docs-review/core/input/input-error';
import { parseWholeNumber } from '@docs-review/core/input/values';
import { connect, parseRepository, type Connection, type GitHub, type Repository } from '../client.ts';
import { input } from './inputs.ts';
import { log } from './log.ts';

/** The parts of an event's payload that the actions read. */
export interface EventPayload {
  action?: string;
  pull_request?: { number?: number };
  issue?: { number?: number; pull_request?: object };
  label?: { name?: string };
  inputs?: { pr_number?: string | number } | null;
}

export function eventPayload(): EventPayload {
  const file = process.env.GITHUB_EVENT_PATH;
  return file && existsSync(file) ? (JSON.parse(readFileSync(file, 'utf8')) as EventPayload) : {};
}

function workflowRepository(): Repository {
  return parseRepository('GITHUB_REPOSITORY', process.env.GITHUB_REPOSITORY ?? '');
}

/** The workflow's repository, through the `token` input unless another token is given. */
export function actionGitHub(options: Pick<Connection, 'token' | 'patience'> = {}): GitHub {
  const token = options.token ?? input.text('token');
  return connect({ ...options, token, repository: workflowRepository(), onWait: log.info });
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
