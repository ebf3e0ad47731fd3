import type { RepositoryState } from '../github/state.ts';
import type { WorkflowEvent } from '../github/webhooks.ts';
import type { Trigger, Workflow } from './read.ts';

const PULL_REQUEST_TYPES = ['opened', 'synchronize', 'reopened'];

export function isTriggered(
  workflow: Workflow,
  { name, payload }: WorkflowEvent,
  state: RepositoryState,
): boolean {
  if (!(name in workflow.on)) return false;
  const trigger = workflow.on[name] ?? {};
  const pull = payload.number === undefined ? undefined : state.item(payload.number).pull;
  const types = trigger.types ?? (pull ? PULL_REQUEST_TYPES : undefined);
  const branch = pull?.base.ref ?? payload.ref?.replace('refs/heads/', '') ?? '';
  const pushed = (payload.commits as { modified: string[] }[] | undefined)?.flatMap(
    ({ modified }) => modified,
  );
  const paths = pull?.files.flatMap((file) => [file.filename, file.previous_filename ?? file.filename]);
  return (
    (types?.includes(payload.action ?? '') ?? true) &&
    passes(trigger, 'branches', [branch]) &&
    passes(trigger, 'paths', paths ?? pushed ?? [])
  );
}

/** The `inputs` context. Throws where GitHub would refuse to start the run. */
export function dispatchInputs(workflow: Workflow, event: WorkflowEvent): Record<string, string | boolean> {
  if (event.name !== 'workflow_dispatch') return {};
  const declared = workflow.on.workflow_dispatch?.inputs ?? {};
  const given = event.payload.inputs ?? {};
  const unknown = Object.keys(given).find((name) => !(name in declared));
  if (unknown !== undefined) throw new Error(`The workflow has no input "${unknown}".`);
  const entries = Object.entries(declared).map(([name, input]) => {
    const value = String(given[name] ?? input.default ?? input.options?.[0] ?? '');
    if ((input.required && value === '') || input.options?.includes(value) === false) {
      throw new Error(`The workflow's input "${name}" cannot be "${value}".`);
    }
    return [name, input.type === 'boolean' ? value === 'true' : value] as const;
  });
  return Object.fromEntries(entries);
}

function passes(trigger: Trigger, filter: 'branches' | 'paths', names: string[]): boolean {
  const [wanted, ignored] = [trigger[filter], trigger[`${filter}-ignore`]];
  if (wanted) return names.some((name) => selects(wanted, name));
  return !ignored || names.some((name) => !selects(ignored, name));
}

/** The last pattern that matches decides. */
function selects(patterns: string[], name: string): boolean {
  const last = patterns.findLast((pattern) => toRegExp(pattern.replace(/^!/, '')).test(name));
  return last !== undefined && !last.startsWith('!');
}

/** These are not globs: `**` crosses slashes anywhere, `?` and `+` repeat, and braces are plain text. */
function toRegExp(pattern: string): RegExp {
  const wildcards: Record<string, string> = { '**/': '(.*/)?', '**': '.*', '*': '[^/]*' };
  return new RegExp(
    `^${pattern.replace(/\*\*\/|\*\*|[*.(){}|^$]/g, (part) => wildcards[part] ?? `\\${part}`)}$`,
  );
}
