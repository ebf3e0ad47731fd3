import { Kind, valueFromASTUntyped, type DocumentNode, type SelectionSetNode } from 'graphql';

export interface Cost {
  /** How many nodes the query could return. GitHub refuses more than 500,000. */
  nodes: number;
  /** Of the hourly allowance, which is 1,000 for a workflow's token. */
  points: number;
}

/** As GitHub reckons it: every list is taken to be full, and a hundred lists make a point. */
export function costOf({ definitions }: DocumentNode, variables: Record<string, unknown>): Cost {
  let [nodes, lists] = [0, 0];
  const fragments = definitions.filter((definition) => definition.kind === Kind.FRAGMENT_DEFINITION);
  const walk = (set: SelectionSetNode | undefined, parents: number): void => {
    for (const selection of set?.selections ?? []) {
      if (selection.kind === Kind.FRAGMENT_SPREAD) {
        walk(fragments.find(({ name }) => name.value === selection.name.value)?.selectionSet, parents);
        continue;
      }
      const given = selection.kind === Kind.FIELD ? selection.arguments : undefined;
      const limit = given?.find(({ name }) => ['first', 'last', 'ids'].includes(name.value));
      const value = limit && valueFromASTUntyped(limit.value, variables);
      const each = Array.isArray(value) ? value.length : Number(value ?? 1);
      if (limit) [nodes, lists] = [nodes + parents * each, lists + parents];
      walk(selection.selectionSet, parents * each);
    }
  };
  for (const one of definitions) if (one.kind === Kind.OPERATION_DEFINITION) walk(one.selectionSet, 1);
  return { nodes, points: Math.max(Math.round(lists / 100), 1) };
}
