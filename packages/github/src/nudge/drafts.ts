import { NUDGE_MARKER, type Draft } from '@docs-review/core/nudge/plan';
import * as v from 'valibot';
import { parseRepository, type GitHub, type Repository } from '../client.ts';
import { graphql, labelNames, nodesOf, pageOf, readList, time } from '../graphql.ts';

const DRAFTS_A_REQUEST = 25;
const permissions = ['contents: read', 'pull-requests: read'];

export interface OpenDraft extends Draft {
  id: string;
  /** `refs/heads/NAME`. */
  ref: string;
  /** Set when the branch is in a fork. */
  fork?: Repository;
}

const OPEN = {
  text: `query ($owner: String!, $repo: String!, $cursor: String) {
    repository(owner: $owner, name: $repo) {
      pullRequests(states: OPEN, first: 100, after: $cursor, orderBy: { field: CREATED_AT, direction: ASC }) {
        pageInfo { hasNextPage endCursor }
        nodes { id isDraft }
      }
    }
  }`,
  reply: pageOf('pullRequests', v.object({ id: v.string(), isDraft: v.boolean() })),
  permissions,
};

/** Null for an account that has been deleted, which was most likely a person's. */
const actorSchema = v.nullable(v.object({ __typename: v.string(), login: v.optional(v.string(), '') }));
const commentSchema = v.object({
  author: actorSchema,
  viewerDidAuthor: v.boolean(),
  createdAt: time,
  body: v.string(),
});
const commentsSchema = v.object({
  pageInfo: v.object({ hasPreviousPage: v.boolean(), startCursor: v.nullable(v.string()) }),
  nodes: v.array(commentSchema),
});
const signatureSchema = v.nullable(v.object({ name: v.nullable(v.string()), email: v.nullable(v.string()) }));
const commitSchema = v.object({ committedDate: time, author: signatureSchema, committer: signatureSchema });
const draftSchema = v.object({
  id: v.string(),
  number: v.number(),
  title: v.string(),
  url: v.string(),
  locked: v.boolean(),
  createdAt: time,
  headRefName: v.string(),
  isCrossRepository: v.boolean(),
  headRepository: v.nullable(v.object({ nameWithOwner: v.string() })),
  author: actorSchema,
  assignees: nodesOf(v.object({ login: v.string() })),
  labels: labelNames,
  comments: commentsSchema,
  reviews: nodesOf(v.object({ author: actorSchema, submittedAt: v.nullable(time) })),
  commits: nodesOf(v.object({ commit: commitSchema })),
  timelineItems: nodesOf(v.object({ actor: actorSchema, createdAt: time })),
});

const DRAFTS = {
  text: `query ($ids: [ID!]!) {
    nodes(ids: $ids) {
      ... on PullRequest {
        id number title url locked createdAt headRefName isCrossRepository
        headRepository { nameWithOwner }
        author { __typename login }
        assignees(first: 10) { nodes { login } }
        labels(first: 100) { nodes { name } }
        comments(last: 100) {
          pageInfo { hasPreviousPage startCursor }
          nodes { author { __typename } viewerDidAuthor createdAt body }
        }
        reviews(last: 100) { nodes { author { __typename } submittedAt } }
        commits(last: 20) { nodes { commit { committedDate author { name email } committer { name email } } } }
        timelineItems(last: 20, itemTypes: [HEAD_REF_FORCE_PUSHED_EVENT, CONVERT_TO_DRAFT_EVENT, REOPENED_EVENT]) {
          nodes {
            ... on HeadRefForcePushedEvent { createdAt actor { __typename } }
            ... on ConvertToDraftEvent { createdAt actor { __typename } }
            ... on ReopenedEvent { createdAt actor { __typename } }
          }
        }
      }
    }
  }`,
  reply: v.object({ nodes: v.array(draftSchema) }),
  permissions,
};

const COMMENTS = {
  text: `query ($id: ID!, $cursor: String) {
    node(id: $id) {
      ... on PullRequest {
        comments(last: 100, before: $cursor) {
          pageInfo { hasPreviousPage startCursor }
          nodes { author { __typename } viewerDidAuthor createdAt body }
        }
      }
    }
  }`,
  reply: v.object({ node: v.object({ comments: commentsSchema }) }),
  permissions,
};

type Actor = v.InferOutput<typeof actorSchema>;
type Comment = v.InferOutput<typeof commentSchema>;
type Comments = v.InferOutput<typeof commentsSchema>;

/** The open drafts. Their activity goes by the dates of their commits; pushes.ts has the times of the pushes. */
export async function readDrafts(github: GitHub): Promise<OpenDraft[]> {
  const ids = (await readList(github, OPEN)).filter(({ isDraft }) => isDraft).map(({ id }) => id);
  const drafts: OpenDraft[] = [];
  for (let at = 0; at < ids.length; at += DRAFTS_A_REQUEST) {
    const { nodes } = await graphql(github, DRAFTS, { ids: ids.slice(at, at + DRAFTS_A_REQUEST) });
    for (const node of nodes) drafts.push(toDraft(node, await readComments(github, node.id, node.comments)));
  }
  return drafts;
}

export async function readLastNudge(github: GitHub, { id }: OpenDraft): Promise<number | undefined> {
  const { node } = await graphql(github, COMMENTS, { id });
  return node.comments.nodes.findLast(isNudge)?.createdAt;
}

/** Bots may have buried the last comment that counts, so this goes back until it has one. */
async function readComments(github: GitHub, id: string, { nodes, pageInfo }: Comments): Promise<Comment[]> {
  const counting = nodes.filter((comment) => isNudge(comment) || isPerson(comment.author));
  if (counting.length > 0 || !pageInfo.hasPreviousPage) return counting;
  const { node } = await graphql(github, COMMENTS, { id, cursor: pageInfo.startCursor });
  return readComments(github, id, node.comments);
}

function toDraft(node: v.InferOutput<typeof draftSchema>, comments: Comment[]): OpenDraft {
  const { id, number, title, url, labels, locked, createdAt, author, headRepository: head } = node;
  const assignees = node.assignees.map(({ login }) => login).filter((login) => !isBotName(login));
  return {
    ...{ id, number, title, url, labels, locked, createdAt },
    ref: `refs/heads/${node.headRefName}`,
    fork: node.isCrossRepository && head ? parseRepository('A fork', head.nameWithOwner) : undefined,
    people: author?.__typename === 'User' ? [author.login] : assignees,
    nudgedAt: comments.findLast(isNudge)?.createdAt,
    activity: [
      ...comments.filter((comment) => !isNudge(comment)).map((comment) => comment.createdAt),
      ...node.reviews
        .filter((review) => isPerson(review.author))
        .flatMap((review) => review.submittedAt ?? []),
      ...node.timelineItems.filter(({ actor }) => isPerson(actor)).map((event) => event.createdAt),
      ...node.commits.filter(({ commit }) => !isByBot(commit)).map(({ commit }) => commit.committedDate),
    ],
  };
}

/** With a personal token the nudge is a person's comment, and still no activity. */
function isNudge({ body, author, viewerDidAuthor }: Comment): boolean {
  return body.startsWith(NUDGE_MARKER) && (viewerDidAuthor || !isPerson(author));
}

function isPerson(actor: Actor): boolean {
  return actor?.__typename !== 'Bot';
}

function isByBot({ author, committer }: v.InferOutput<typeof commitSchema>): boolean {
  return [author?.name, author?.email, committer?.name, committer?.email].some((name) =>
    isBotName(name ?? ''),
  );
}

/** Where GitHub gives a name and no type of account. */
function isBotName(name: string): boolean {
  return name.includes('[bot]') || name === 'Copilot';
}
