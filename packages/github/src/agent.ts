// Handing an issue to Copilot's coding agent.
import { setTimeout as sleep } from 'node:timers/promises';
import type { Candidate } from '@docs-review/core/agent/plan';
import { InputError } from '@docs-review/core/input/input-error';
import { sameLabel } from '@docs-review/core/labels/taxonomy/label';
import { fullName, type GitHub } from './client.ts';
import { hasStatus } from './errors.ts';

const AGENT = 'copilot-swe-agent[bot]';
/** It is asked for by one name, and may be shown by another. */
const AGENT_NAMES = /^copilot(-swe-agent)?(\[bot\])?$/i;
/** A read can lag behind a write. In milliseconds. */
const PAUSES = [0, 500, 1500];

/** `sender` is who added the label according to the event, which the issue's history can lag behind. */
export async function readCandidate(
  github: GitHub,
  number: number,
  label: string,
  sender: string | undefined,
): Promise<Candidate> {
  const issue = await readIssue(github, number);
  if (issue.isPullRequest) return { ...issue, labellers: [] };
  const logins = new Set([sender, await lastLabeller(github, number, label)]);
  const labellers = [];
  for (const login of logins) if (login) labellers.push({ login, canWrite: await canWrite(github, login) });
  return { ...issue, labellers };
}

/**
 * Only the one request goes through `asUser`. GitHub answers 201 even when it drops the assignee, so the
 * result is whether the issue then shows the agent.
 */
export async function assignAgent(
  github: GitHub,
  asUser: GitHub,
  { number, instructions }: { number: number; instructions: string },
): Promise<boolean> {
  const isAssigned = async (): Promise<boolean> =>
    (await readIssue(github, number)).assignees.some((login) => AGENT_NAMES.test(login));
  const assignment = {
    ...github.repository,
    issue_number: number,
    assignees: [AGENT],
    agent_assignment: { target_repo: fullName(github.repository), custom_instructions: instructions },
  };
  // A second request could start a second paid session.
  await asUser.writeOnce<unknown>(
    (once) => asUser.octokit.rest.issues.addAssignees({ ...assignment, ...once }),
    async () => (await isAssigned()) || undefined,
  );
  for (const pause of PAUSES) {
    await sleep(pause);
    if (await isAssigned()) return true;
  }
  return false;
}

async function readIssue(
  { octokit, repository }: GitHub,
  number: number,
): Promise<Omit<Candidate, 'labellers'>> {
  const { data } = await octokit.rest.issues
    .get({ ...repository, issue_number: number })
    .catch((error: unknown) => {
      if (!hasStatus(error, 404, 410)) throw error;
      throw new InputError(`${fullName(repository)} has no issue #${number}, or the token cannot see it.`);
    });
  return {
    number,
    isPullRequest: data.pull_request !== undefined,
    isOpen: data.state === 'open',
    labels: data.labels.map((label) => (typeof label === 'string' ? label : (label.name ?? ''))),
    assignees: (data.assignees ?? []).map(({ login }) => login),
  };
}

async function lastLabeller(
  { octokit, repository }: GitHub,
  number: number,
  label: string,
): Promise<string | undefined> {
  const parameters = { ...repository, issue_number: number, per_page: 100 };
  const events = await octokit.paginate(octokit.rest.issues.listEvents, parameters);
  // An account that has been deleted leaves no actor.
  return events.findLast(
    (entry) => entry.event === 'labeled' && 'label' in entry && sameLabel(entry.label.name, label),
  )?.actor?.login;
}

/** GitHub reports the maintain role as `write`, triage as `read`, and a custom role as the one it builds on. */
async function canWrite({ octokit, repository }: GitHub, username: string): Promise<boolean> {
  if (username.endsWith('[bot]')) return false;
  try {
    const { data } = await octokit.rest.repos.getCollaboratorPermissionLevel({ ...repository, username });
    return ['admin', 'maintain', 'write'].includes(data.permission);
  } catch (error) {
    if (hasStatus(error, 404)) return false;
    throw error;
  }
}
