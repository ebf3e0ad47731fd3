import { Refusal } from '../route.ts';

const MAX_PAGE_LENGTH = 100;

export interface Slice {
  first?: number;
  last?: number;
  after?: string | null;
  before?: string | null;
}

/** The part of a list that a query asks for. Only that part's entries are rendered. */
export function connection<Entry>(
  entries: readonly Entry[],
  { first, last, after, before }: Slice,
  render: (entry: Entry) => unknown = (entry) => entry,
): object {
  const length = first ?? last;
  const [from, to] = [Number(after ?? 0), Number(before ?? entries.length)];
  const start = last === undefined ? from : Math.max(to - last, from);
  const end = first === undefined ? to : Math.min(from + first, to);
  return {
    totalCount: entries.length,
    pageInfo: {
      hasNextPage: end < entries.length,
      hasPreviousPage: start > 0,
      startCursor: String(start),
      endCursor: String(end),
    },
    nodes() {
      if (length === undefined || length < 1 || length > MAX_PAGE_LENGTH)
        throw new Refusal(200, 'You must provide a `first` or `last` value between 1 and 100.');
      return entries.slice(start, end).map((entry) => render(entry));
    },
  };
}

export function nodeWithId<Node>(nodes: Iterable<Node>, id: string, idOf: (node: Node) => string): Node {
  for (const node of nodes) if (idOf(node) === id) return node;
  throw new Refusal(200, `Could not resolve to a node with the global id of '${id}'.`);
}
