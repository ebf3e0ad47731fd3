import { agentInstructions } from '@docs-review/core/agent/instructions';
import { findObstacle, type Obstacle } from '@docs-review/core/agent/plan';
import { InputError } from '@docs-review/core/input/input-error';
import { parseWholeNumber } from '@docs-review/core/input/values';
import { sameLabel } from '@docs-review/core/labels/taxonomy/label';
import { markdownText } from '@docs-review/core/text/markdown';
import { assignAgent, readCandidate } from '@docs-review/github/agent';
import { hasStatus } from '@docs-review/github/errors';
import { actionGitHub, eventPayload } from '@docs-review/github/runner/context';
import { input } from '@docs-review/github/runner/inputs';
import { log } from '@docs-review/github/runner/log';
import { setOutputs, writeSummary } from '@docs-review/github/runner/outputs';

const TOKEN_NEEDS =
  "It must be the token of a user who can use Copilot's coding agent in this repository, with write permission for actions, contents, issues and pull requests. The workflow's own token cannot assign the agent.";

interface Handover {
  reason: Obstacle['reason'] | 'assigned' | 'other-label' | 'no-token' | 'dry-run' | 'refused' | 'ignored';
  message: string;
}

/** The other reasons are ordinary. An error fails the step. */
const LEVELS: Partial<Record<Handover['reason'], 'warning' | 'error'>> = {
  'no-write-access': 'warning',
  'no-token': 'warning',
  refused: 'error',
  ignored: 'error',
};

export async function handToAgent(): Promise<void> {
  const instructions = agentInstructions(input.text('root') ?? '.', input.text('instructions'));
  const { reason, message } = await handOver(instructions);
  log[LEVELS[reason] ?? 'info'](message);
  setOutputs({ assigned: reason === 'assigned', reason });
  const told = ['assigned', 'dry-run'].includes(reason)
    ? ['Its instructions:', instructions.replace(/^.*$/gm, (line) => `> ${markdownText(line)}`)]
    : [];
  await writeSummary(['### Coding agent', markdownText(message), ...told].join('\n\n'));
}

async function handOver(instructions: string): Promise<Handover> {
  const label = input.text('label') ?? 'agent-ready';
  const dryRun = input.boolean('dry-run', false);
  const token = input.text('agent-token');
  if (token !== undefined) log.hide(token);

  const event = eventPayload();
  const number = issueNumber(event.issue?.number ?? event.pull_request?.number);
  const added = event.action === 'labeled' && event.issue?.number === number ? event.label?.name : undefined;
  if (added !== undefined && !sameLabel(added, label))
    return { reason: 'other-label', message: `The label that was added is ${added}, not ${label}.` };

  const github = actionGitHub();
  const sender = added === undefined ? undefined : event.sender?.login;
  const obstacle = findObstacle(await readCandidate(github, number, label, sender), label);
  const notAssigned = `#${number} was not assigned to Copilot, because`;
  if (obstacle) return { reason: obstacle.reason, message: `${notAssigned} ${obstacle.why}.` };
  if (token === undefined) {
    const setUp = 'Store a personal access token as a secret, and give it to the "agent-token" input.';
    return { reason: 'no-token', message: `${notAssigned} there is no token. ${setUp} ${TOKEN_NEEDS}` };
  }
  if (dryRun)
    return { reason: 'dry-run', message: `This is a dry run. #${number} would be assigned to Copilot.` };

  try {
    if (await assignAgent(github, actionGitHub({ token }), { number, instructions }))
      return { reason: 'assigned', message: `#${number} was assigned to Copilot.` };
  } catch (error) {
    if (!hasStatus(error, 401, 403, 404, 422)) throw error;
    const check = 'Check that "agent-token" has not expired.';
    return {
      reason: 'refused',
      message: `${notAssigned} GitHub refused (${error.status}). ${check} ${TOKEN_NEEDS}`,
    };
  }
  const check = 'Check that the coding agent is enabled for the repository, and check "agent-token".';
  return {
    reason: 'ignored',
    message: `${notAssigned} GitHub accepted the request and did not act on it. ${check} ${TOKEN_NEEDS}`,
  };
}

function issueNumber(ofEvent: number | undefined): number {
  const given = input.text('issue-number');
  if (given !== undefined) return parseWholeNumber('Input "issue-number"', given.replace(/^#/, ''), 1);
  if (ofEvent !== undefined) return ofEvent;
  throw new InputError('This event has no issue. Give its number in the "issue-number" input.');
}
