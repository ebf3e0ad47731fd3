import { CHECK_NAME } from '@docs-review/core/metrics/check-outcome';
import type { CheckedCommit, MergedPull } from '@docs-review/core/metrics/merged-pull';
import { computeMetrics, type Metrics, type Period } from '@docs-review/core/metrics/metrics';
import { DAY } from '@docs-review/core/text/time';
import * as v from 'valibot';
import type { GitHub } from './client.ts';
import { hasStatus } from './errors.ts';
import { graphql, labelNames, nodesOf, pageOf, readList, time } from './graphql.ts';
import { COPILOT, reviewerLogin } from './review-request.ts';

// GitHub charges a query for what it might return, so each request asks for no more commits than its
// pull requests have. That takes a cheap list first.
const MAX_COMMITS_A_PULL = 100;
const MAX_COMMITS_A_REQUEST = 600;
const MAX_PULLS_A_REQUEST = 40;

const counted = v.object({ totalCount: v.number() });
const listedSchema = v.object({ id: v.string(), updatedAt: time, mergedAt: time, commits: counted });
type Listed = v.InferOutput<typeof listedSchema>;

/** They cannot be ordered by the time of the merge, but none was merged after its last update. */
const MERGED = {
  text: `query ($owner: String!, $repo: String!, $cursor: String) {
    repository(owner: $owner, name: $repo) {
      pullRequests(states: MERGED, first: 100, after: $cursor, orderBy: { field: UPDATED_AT, direction: DESC }) {
        pageInfo { hasNextPage endCursor }
        nodes { id updatedAt mergedAt commits { totalCount } }
      }
    }
  }`,
  reply: pageOf('pullRequests', listedSchema),
  permissions: ['contents: read', 'pull-requests: read'],
};

const text = v.nullable(v.string());
const checkSchema = v.object({
  externalId: text,
  title: text,
  conclusion: text,
  startedAt: v.nullable(time),
});
const suiteSchema = v.object({ checkRuns: v.object({ ...counted.entries, nodes: v.array(checkSchema) }) });
const commitSchema = v.object({
  committedDate: time,
  checkSuites: v.object({ ...counted.entries, nodes: v.array(suiteSchema) }),
});
const reviewSchema = v.object({
  author: v.nullable(v.object({ __typename: v.string(), login: v.string() })),
  state: v.string(),
  body: v.string(),
  comments: counted,
});
const pullSchema = v.object({
  number: v.number(),
  createdAt: time,
  mergedAt: time,
  labels: labelNames,
  reviews: v.object({ ...counted.entries, nodes: v.array(reviewSchema) }),
  commits: v.object({ ...counted.entries, nodes: v.array(v.object({ commit: commitSchema })) }),
  timelineItems: nodesOf(v.object({ createdAt: time, beforeCommit: v.nullable(commitSchema) })),
});

const REVIEWS = {
  text: `query ($ids: [ID!]!, $commits: Int!, $check: String!) {
    nodes(ids: $ids) {
      ... on PullRequest {
        number createdAt mergedAt
        labels(first: 100) { nodes { name } }
        reviews(first: 100) {
          totalCount
          nodes { author { __typename login } state body comments { totalCount } }
        }
        commits(first: $commits) { totalCount nodes { commit { ...checks } } }
        timelineItems(first: 2, itemTypes: [HEAD_REF_FORCE_PUSHED_EVENT]) {
          nodes { ... on HeadRefForcePushedEvent { createdAt beforeCommit { ...checks } } }
        }
      }
    }
  }
  fragment checks on Commit {
    committedDate
    checkSuites(first: 2, filterBy: { checkName: $check }) {
      totalCount
      nodes {
        checkRuns(first: 20, filterBy: { checkName: $check, checkType: ALL }) {
          totalCount
          nodes { externalId title conclusion startedAt }
        }
      }
    }
  }`,
  reply: v.object({ nodes: v.array(pullSchema) }),
  permissions: ['checks: read', 'contents: read', 'pull-requests: read'],
};

/** What the action and the command report, for the last `days` days. It only reads. */
export async function readMetrics(github: GitHub, days: number): Promise<Metrics> {
  const until = Date.now();
  const period = { since: until - days * DAY, until };
  return computeMetrics(await readMergedPulls(github, period), period);
}

async function readMergedPulls(github: GitHub, { since, until }: Period): Promise<MergedPull[]> {
  const listed = await readList(github, MERGED, ({ updatedAt }) => updatedAt < since);
  const inPeriod = listed.filter(({ mergedAt }) => mergedAt >= since && mergedAt <= until);
  const unique = new Map(inPeriod.map((pull) => [pull.id, pull]));
  const pulls: MergedPull[] = [];
  for (const batch of batches([...unique.values()])) pulls.push(...(await readReviews(github, batch)));
  return pulls;
}

function commitsToRead({ commits }: Listed): number {
  return Math.min(Math.max(commits.totalCount, 1), MAX_COMMITS_A_PULL);
}

/** Pull requests of a like length go together, the longest of each batch first. */
function* batches(pulls: Listed[]): Generator<Listed[]> {
  const rest = pulls.toSorted((a, b) => commitsToRead(b) - commitsToRead(a));
  for (let [longest] = rest; longest; [longest] = rest) {
    const fitting = Math.floor(MAX_COMMITS_A_REQUEST / commitsToRead(longest));
    yield rest.splice(0, Math.min(fitting, MAX_PULLS_A_REQUEST));
  }
}

async function readReviews(github: GitHub, batch: Listed[]): Promise<MergedPull[]> {
  const ids = batch.map(({ id }) => id);
  const commits = Math.max(...batch.map(commitsToRead));
  try {
    return (await graphql(github, REVIEWS, { ids, commits, check: CHECK_NAME })).nodes.map(toMergedPull);
  } catch (error) {
    // This is also how GitHub gives up on a query that takes it more than ten seconds.
    if (!hasStatus(error, 502, 504) || batch.length < 4) throw error;
    const half = batch.length >> 1;
    const first = await readReviews(github, batch.slice(0, half));
    return [...first, ...(await readReviews(github, batch.slice(half)))];
  }
}

function toMergedPull(node: v.InferOutput<typeof pullSchema>): MergedPull {
  const { reviews, commits, timelineItems: forcePushes, ...pull } = node;
  const [forcePush] = forcePushes;
  const replaced = forcePush?.beforeCommit ?? undefined;
  const listed = commits.nodes.map(({ commit }) => commit);
  const isCut = (list: { totalCount: number; nodes: unknown[] }): boolean =>
    list.totalCount > list.nodes.length;
  return {
    ...pull,
    copilotReviews: reviews.nodes
      .filter(({ author }) => author?.__typename === 'Bot' && reviewerLogin(author.login) === COPILOT)
      .map(({ state, body, comments }) => ({ state, body, inlineComments: comments.totalCount })),
    commits: listed.map(toCheckedCommit),
    forcePush: forcePush && {
      at: forcePush.createdAt,
      isOnly: forcePushes.length === 1,
      replaced: replaced && toCheckedCommit(replaced),
    },
    cut: {
      reviews: isCut(reviews),
      commits: isCut(commits),
      checks: [...listed, ...(replaced ? [replaced] : [])].some(
        ({ checkSuites }) =>
          isCut(checkSuites) || checkSuites.nodes.some(({ checkRuns }) => isCut(checkRuns)),
      ),
    },
  };
}

function toCheckedCommit({ committedDate, checkSuites }: v.InferOutput<typeof commitSchema>): CheckedCommit {
  const checks = checkSuites.nodes
    .flatMap(({ checkRuns }) => checkRuns.nodes)
    .map(({ conclusion, startedAt, ...check }) => ({
      ...check,
      conclusion: conclusion?.toLowerCase() ?? null,
      startedAt: startedAt ?? Infinity,
    }));
  return { committedAt: committedDate, checks };
}
