import { requirePermission, type Call } from '../route.ts';
import type { Item } from '../state.ts';
import { connection, nodeWithId, type Slice } from './connection.ts';

export interface LabelableInput {
  input: { labelableId: string; labelIds: string[] };
}

function discussionsOf({ state }: Call): Item[] {
  return [...state.items.values()].filter(({ kind }) => kind === 'discussion');
}

export function discussions(call: Call, slice: Slice): object {
  requirePermission(call.caller, ['discussions'], 'read');
  return connection(discussionsOf(call), slice, ({ number, title, labels }) => ({
    id: `D_${number}`,
    number,
    title,
    url: `${call.url.origin}/${call.state.fullName}/discussions/${number}`,
    labels: (some: Slice) => connection(labels, some),
  }));
}

export function relabel(call: Call, verb: 'label' | 'unlabel', { input }: LabelableInput): object {
  const { state, caller } = call;
  requirePermission(caller, ['discussions'], 'write');
  const { number } = nodeWithId(discussionsOf(call), input.labelableId, (item) => `D_${item.number}`);
  const labels = input.labelIds.map((id) => nodeWithId(state.labels, id, (label) => `LA_${label.id}`));
  for (const { name } of labels) state[verb](number, name, caller.login);
  return { clientMutationId: null };
}
