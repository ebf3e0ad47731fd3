import { InputError, messageOf } from '@docs-review/core/input/input-error';
import * as v from 'valibot';
import type { GitHub } from './client.ts';
import { GitHubError } from './errors.ts';

export interface Operation<Reply> {
  /** One literal with nothing interpolated, so that tests/graphql.test.ts can check it against GitHub's schema. */
  text: string;
  reply: v.GenericSchema<unknown, Reply>;
  /** What the token needs, as a workflow spells it: `checks: read`. */
  permissions: string[];
}

/** GraphQL reports most errors in a reply of 200, which the client lets through. Part of an answer is no answer. */
export async function graphql<Reply>(
  { octokit }: GitHub,
  { text, reply, permissions }: Operation<Reply>,
  variables: Record<string, unknown>,
): Promise<Reply> {
  const data = await octokit.graphql(text, variables).catch((error: unknown) => {
    if (error instanceof InputError) throw error;
    const { errors } = error as { errors?: { message?: string }[] };
    const reason = (errors?.[0]?.message ?? messageOf(error)).replace(/\.?$/, '.');
    const needed = permissions.map((permission) => `"${permission}"`).join(', ');
    const advice = /not accessible/i.test(reason)
      ? ` The token needs the permission${permissions.length > 1 ? 's' : ''} ${needed}.`
      : '';
    throw new GitHubError(`GitHub's GraphQL API answered: ${reason}${advice}`);
  });
  const parsed = v.safeParse(reply, data);
  if (parsed.success) return parsed.output;
  throw new GitHubError(`GitHub's GraphQL reply lacks ${v.getDotPath(parsed.issues[0]) ?? 'its data'}.`);
}

/** A connection that is read as the list of its nodes. */
export function nodesOf<Node>(node: v.GenericSchema<unknown, Node>): v.GenericSchema<unknown, Node[]> {
  return v.pipe(
    v.object({ nodes: v.array(node) }),
    v.transform(({ nodes }) => nodes),
  );
}

export const labelNames: v.GenericSchema<unknown, string[]> = v.pipe(
  nodesOf(v.object({ name: v.string() })),
  v.transform((labels) => labels.map(({ name }) => name)),
);

/** A DateTime, in milliseconds. */
export const time: v.GenericSchema<unknown, number> = v.pipe(v.string(), v.transform(Date.parse), v.number());

interface Page<Node> {
  nodes: Node[];
  pageInfo: { hasNextPage: boolean; endCursor?: string | null };
}

/** The reply to a query for `repository { LIST(after: $cursor) { pageInfo { hasNextPage endCursor } nodes } }`. */
export function pageOf<Node>(
  list: string,
  node: v.GenericSchema<unknown, Node>,
): v.GenericSchema<unknown, Page<Node>> {
  const pageInfo = v.object({ hasNextPage: v.boolean(), endCursor: v.nullish(v.string()) });
  return v.pipe(
    v.object({ repository: v.object({ [list]: v.object({ pageInfo, nodes: v.array(node) }) }) }),
    v.transform(({ repository }) => repository[list] as Page<Node>),
  );
}

/** Reads one of the repository's lists to its end, or to the page on which `isEnough` holds for a node. */
export async function readList<Node>(
  github: GitHub,
  operation: Operation<Page<Node>>,
  isEnough: (node: Node) => boolean = () => false,
): Promise<Node[]> {
  const all: Node[] = [];
  let cursor: string | null | undefined = null;
  do {
    const { nodes, pageInfo }: Page<Node> = await graphql(github, operation, {
      ...github.repository,
      cursor,
    });
    all.push(...nodes);
    cursor = pageInfo.hasNextPage && !nodes.some(isEnough) ? pageInfo.endCursor : null;
  } while (cursor);
  return all;
}
