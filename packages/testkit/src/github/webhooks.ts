import { labelJson } from './routes/labels.ts';
import { issueJson } from './routes/issues.ts';
import { pullJson, repositoryJson } from './routes/pulls.ts';
import { userJson } from './routes/users.ts';
import type { RepositoryState } from './state.ts';

/** What starts a workflow. The payload is a snapshot: a re-run replays it. */
export interface WorkflowEvent {
  name: string;
  payload: { action?: string; number?: number; ref?: string; inputs?: Record<string, string> } & Record<
    string,
    unknown
  >;
}

function common({ owner, repo }: RepositoryState): object {
  return { repository: repositoryJson(owner, repo), sender: userJson('writer') };
}

export function pullRequestEvent(
  state: RepositoryState,
  number: number,
  action: string = 'opened',
  name: 'pull_request' | 'pull_request_target' = 'pull_request',
): WorkflowEvent {
  const pull_request = pullJson(state, state.item(number));
  return { name, payload: { ...common(state), action, number, pull_request } };
}

/** Has a person add the label to an issue or a pull request, and returns the event that follows. */
export function labeledEvent(
  state: RepositoryState,
  number: number,
  name: string,
  actor: string = 'writer',
): WorkflowEvent {
  state.label(number, name, actor);
  const item = state.item(number);
  const label = labelJson(state.findLabel(name) ?? state.addLabel({ name }));
  const event = item.pull
    ? pullRequestEvent(state, number, 'labeled')
    : { name: 'issues', payload: { ...common(state), action: 'labeled', issue: issueJson(item) } };
  return { ...event, payload: { ...event.payload, label, sender: userJson(actor) } };
}

export function dispatchEvent(state: RepositoryState, inputs: Record<string, string> = {}): WorkflowEvent {
  return { name: 'workflow_dispatch', payload: { ...common(state), ref: 'refs/heads/main', inputs } };
}

export function scheduleEvent(state: RepositoryState): WorkflowEvent {
  return { name: 'schedule', payload: { ...common(state) } };
}

export function pushEvent(state: RepositoryState, files: string[], branch: string = 'main'): WorkflowEvent {
  const commits = [{ added: [], removed: [], modified: files }];
  return { name: 'push', payload: { ...common(state), ref: `refs/heads/${branch}`, commits } };
}
