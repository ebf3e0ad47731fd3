import { found, invalid, paged, Refusal, requirePermission, type Call, type Route } from '../route.ts';
import { shaped } from '../shaped.ts';
import type { Item } from '../state.ts';
import { checkLabel, labelJson } from './labels.ts';
import { userJson } from './users.ts';

const MAX_LABELS = 100;

export function issueJson({ number, kind, state, title, body, labels, assignees = [] }: Item): object {
  const pull_request = kind === 'pull' ? {} : undefined;
  const ids = { id: number, node_id: `I_${number}`, number };
  const lists = {
    labels: labels.map(labelJson),
    assignees: assignees.map((login) => shaped('simple-user', userJson(login))),
  };
  return shaped('issue', { ...ids, state, title, body, ...lists, pull_request });
}

/** To REST a pull request is an issue too, and a discussion is not. */
export function numberedIssue({ state, params, caller }: Call, level: 'read' | 'write' = 'read'): Item {
  const item = state.items.get(Number(params.issue_number));
  if (item?.kind === 'issue') requirePermission(caller, ['issues'], level);
  return found(item?.kind === 'discussion' ? undefined : item);
}

function listIssues({ state, url }: Call): Item[] {
  const wantedState = url.searchParams.get('state') ?? 'open';
  const names = url.searchParams.get('labels')?.split(',') ?? [];
  const wantedLabels = names.map((name) => state.findLabel(name.trim()));
  const order = url.searchParams.get('direction') === 'asc' ? 1 : -1;
  return [...state.items.values()]
    .filter((item) => item.kind !== 'discussion' && (wantedState === 'all' || item.state === wantedState))
    .filter((item) => wantedLabels.every((label) => label && item.labels.includes(label)))
    .sort((a, b) => order * (a.number - b.number));
}

function addLabels(call: Call): Item {
  const { state, caller } = call;
  const item = numberedIssue(call, 'write');
  const { labels = [] } = call.body as { labels?: (string | { name: string })[] };
  const names = labels.map((label) => (typeof label === 'string' ? label : label.name));
  for (const name of names) {
    const known = state.findLabel(name);
    if (known?.archived) throw invalid('Label', 'name', 'custom', `${name} is archived`);
    if (!known) requirePermission(caller, ['issues'], 'write');
    checkLabel({ name });
  }
  const total = new Set([...state.labelsOf(item.number), ...names].map((name) => name.toLowerCase())).size;
  if (total > MAX_LABELS)
    throw invalid('Issue', 'labels', 'custom', 'Issues cannot have more than 100 labels');
  for (const name of names) state.label(item.number, name, caller.login);
  return item;
}

const needs = ['issues', 'pull-requests'];

// There is no route that sets an item's whole list of labels: that would undo what a person adds meanwhile.
export const issueRoutes: Route[] = [
  {
    endpoint: 'GET /repos/{owner}/{repo}/issues',
    needs,
    handle: (call) => paged(call, listIssues(call), issueJson),
  },
  {
    endpoint: 'GET /repos/{owner}/{repo}/issues/{issue_number}',
    needs,
    handle: (call) => ({ status: 200, body: issueJson(numberedIssue(call)) }),
  },
  {
    endpoint: 'GET /repos/{owner}/{repo}/issues/{issue_number}/labels',
    needs,
    handle: (call) => paged(call, numberedIssue(call).labels, labelJson),
  },
  {
    endpoint: 'POST /repos/{owner}/{repo}/issues/{issue_number}/labels',
    needs,
    handle: (call) => ({ status: 200, body: addLabels(call).labels.map(labelJson) }),
  },
  {
    endpoint: 'DELETE /repos/{owner}/{repo}/issues/{issue_number}/labels/{name}',
    needs,
    handle(call) {
      const item = numberedIssue(call, 'write');
      if (!call.state.unlabel(item.number, call.params.name ?? '', call.caller.login)) {
        throw new Refusal(404, 'Label does not exist');
      }
      return { status: 200, body: item.labels.map(labelJson) };
    },
  },
];
