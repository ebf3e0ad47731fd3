// REST does not know discussions, so these go through GraphQL.
import type { Item } from '@docs-review/core/labels/sync/snapshot';
import * as v from 'valibot';
import type { GitHub } from '../client.ts';
import { GitHubError, hasStatus, OutageError } from '../errors.ts';
import { graphql, labelNames, pageOf, readList } from '../graphql.ts';

const DISCUSSIONS = {
  text: `query ($owner: String!, $repo: String!, $cursor: String) {
    repository(owner: $owner, name: $repo) {
      discussions(first: 100, after: $cursor, orderBy: { field: CREATED_AT, direction: ASC }) {
        pageInfo { hasNextPage endCursor }
        nodes { id number title url labels(first: 100) { nodes { name } } }
      }
    }
  }`,
  reply: pageOf(
    'discussions',
    v.object({
      id: v.string(),
      number: v.number(),
      title: v.nullish(v.string(), ''),
      url: v.nullish(v.string(), ''),
      labels: labelNames,
    }),
  ),
  permissions: ['discussions: read'],
};

const MUTATIONS = {
  add: `mutation ($labelableId: ID!, $labelIds: [ID!]!) {
    addLabelsToLabelable(input: { labelableId: $labelableId, labelIds: $labelIds }) { clientMutationId }
  }`,
  remove: `mutation ($labelableId: ID!, $labelIds: [ID!]!) {
    removeLabelsFromLabelable(input: { labelableId: $labelableId, labelIds: $labelIds }) { clientMutationId }
  }`,
};

export interface Discussions {
  items: Item[];
  /** Set when the repository may have discussions that could not be read: why. */
  unread?: string;
}

export async function readDiscussions(github: GitHub): Promise<Discussions> {
  try {
    const discussions = await readList(github, DISCUSSIONS);
    return { items: discussions.map((discussion) => ({ kind: 'discussion', ...discussion })) };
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
  const mutation = { text: MUTATIONS[action], reply: v.unknown(), permissions: ['discussions: write'] };
  await graphql(github, mutation, { labelableId: id, labelIds });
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
