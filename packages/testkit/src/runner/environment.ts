import * as path from 'node:path';
import { folderWith } from '../files.ts';
import type { LoopbackGitHub } from '../github/server.ts';
import type { WorkflowEvent } from '../github/webhooks.ts';

/** Nothing listens here, so a run that forgets to name its loopback GitHub cannot reach the real one. */
export const NO_GITHUB = 'http://127.0.0.1:1';

export interface JobSetting {
  github?: LoopbackGitHub;
  event?: WorkflowEvent;
  workspace: string;
}

/** The variables that the runner gives every step of a job. The token is not among them. */
export function runnerEnvironment({
  github,
  event,
  workspace,
}: JobSetting): Record<string, string | undefined> {
  const temporary = folderWith({ 'event.json': JSON.stringify(event?.payload ?? {}) });
  const url = github?.url ?? NO_GITHUB;
  const { PATH, HOME, TMPDIR } = process.env;
  return {
    PATH,
    HOME,
    TMPDIR,
    CI: 'true',
    GITHUB_ACTIONS: 'true',
    GITHUB_API_URL: url,
    GITHUB_GRAPHQL_URL: `${url}/graphql`,
    GITHUB_SERVER_URL: url,
    GITHUB_REPOSITORY: github?.state.fullName ?? 'acme/docs',
    GITHUB_REPOSITORY_OWNER: github?.state.owner ?? 'acme',
    GITHUB_EVENT_NAME: event?.name ?? 'push',
    GITHUB_EVENT_PATH: path.join(temporary, 'event.json'),
    GITHUB_WORKSPACE: workspace,
    // For a pull request this is the merge commit, and never its head.
    GITHUB_SHA: 'c'.repeat(40),
    GITHUB_RUN_ID: '1',
    GITHUB_RUN_ATTEMPT: '1',
    RUNNER_OS: 'Linux',
    RUNNER_TEMP: temporary,
  };
}
