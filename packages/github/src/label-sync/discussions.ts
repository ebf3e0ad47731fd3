// REST does not know discussions, so these go through GraphQL.
import { InputError, messageOf } from '@docs-review/core/input/input-error';
import type { Item } from '@docs-review/core/labels/sync/snapshot';
import * as v from 'valibot';
import type { GitHub } from '../client.ts';
import { GitHubError, hasStatus, OutageError } from '../errors.ts';

const LIST = `query ($owner: String!, $repo: String!, $cursor: String) {
  repository(owner: $owner, name: $repo) {
    discussions(first: 100, after: $cursor, orderBy: { field: CREATED_AT, direction: ASC }) {
      pageInfo { hasNextPage endCursor }
      nodes { id number title url labels(first: 100) { nodes { name } } }
    }
  }
}`;

const MUTATIONS = { add: 'addLabelsToLabelable', remove: 'removeLabelsFromLabelable' };

const discussionSchema = v.object({
  id: v.string(),
  number: v.number(),
  title: v.nullish(v.string(), ''),
  url: v.nullish(v.string(), ''),
  labels: v.object({ nodes: v.array(v.object({ name: v.string() })) }),
});
const listSchema = v.object({
  repository: v.object({
    discussions: v.object({
      pageInfo: v.object({ hasNextPage: v.boolean(), endCursor: v.nullish(v.string()) }),
      nodes: v.array(discussionSchema),
    }),
  }),
});

export interface Discussions {
  items: Item[];
  /** Set when the repository may have discussions that could not be read: why. */
  unread?: string;
}

export async function readDiscussions(github: GitHub): Promise<Discussions> {
  try {
    return { items: await listDiscussions(github) };
  } catch (error) {
    if (!(error instanceof GitHubError)) throw error;
    const hasNone = !(error instanceof OutageError) && (await hasNoDiscussions(github, error));
    return hasNone ? { items: [] } : { items: [], unread: error.message };
  }
}

export async function relabelDiscussion(
  github: GitHub,
  action: keyof typeof MUTATIONS,
  { id }: Item,
  labelIds: string[],
): Promise<void> {
  const mutation = `mutation ($labelableId: ID!, $labelIds: [ID!]!) {
    ${MUTATIONS[action]}(input: { labelableId: $labelableId, labelIds: $labelIds }) { clientMutationId }
  }`;
  await graphql(github, 'write', mutation, { labelableId: id, labelIds });
}

async function listDiscussions(github: GitHub, cursor: string | null = null): Promise<Item[]> {
  const reply = v.safeParse(
    listSchema,
    await graphql(github, 'read', LIST, { ...github.repository, cursor }),
  );
  if (!reply.success) throw new GitHubError("GitHub's reply holds no list of discussions.");
  const { nodes, pageInfo } = reply.output.repository.discussions;
  const page = nodes.map(({ labels, ...discussion }): Item => ({
    kind: 'discussion',
    ...discussion,
    labels: labels.nodes.map(({ name }) => name),
  }));
  return pageInfo.hasNextPage && pageInfo.endCursor
    ? [...page, ...(await listDiscussions(github, pageInfo.endCursor))]
    : page;
}

/** They are switched off, or this GitHub has no such thing: no GraphQL for them, and no setting either. */
async function hasNoDiscussions({ octokit, repository }: GitHub, failure: GitHubError): Promise<boolean> {
  const enabled = await octokit.rest.repos.get(repository).then(
    ({ data }): boolean | undefined => data.has_discussions,
    (error: unknown) => {
      if (hasStatus(error, 403, 404)) return undefined;
      throw error;
    },
  );
  return enabled === undefined
    ? failure.status === 404 || /doesn't exist on type/.test(failure.message)
    : !enabled;
}

/** GraphQL reports most errors in a reply of 200, which the client lets through. */
async function graphql(
  { octokit }: GitHub,
  level: 'read' | 'write',
  query: string,
  variables: Record<string, unknown>,
): Promise<unknown> {
  try {
    return await octokit.graphql(query, variables);
  } catch (error) {
    if (error instanceof InputError) throw error;
    const reason = messageOf(error)
      .replace(/^.*\n - /, '')
      .replace(/\.?$/, '.');
    const advice = /not accessible/i.test(reason)
      ? ` The token needs the permission "discussions: ${level}".`
      : '';
    throw new GitHubError(`GitHub's GraphQL API answered: ${reason}${advice}`);
  }
}
