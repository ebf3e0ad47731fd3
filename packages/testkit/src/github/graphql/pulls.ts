import { historyOf, type StoredCommit, type StoredEvent } from '../history.ts';
import { found, requirePermission, type Call } from '../route.ts';
import { checkRuns } from '../routes/check-runs.ts';
import { comments } from '../routes/comments.ts';
import { reviews } from '../routes/reviews.ts';
import { userJson } from '../routes/users.ts';
import type { Item } from '../state.ts';
import { connection, nodeWithId, type Slice } from './connection.ts';

interface PullFilter extends Slice {
  states?: string[];
  orderBy?: { field: string; direction: string };
}

interface CheckFilter extends Slice {
  filterBy?: { checkName?: string; checkType?: string };
}

function pullsOf({ state, caller }: Call): Item[] {
  requirePermission(caller, ['pull-requests'], 'read');
  return [...state.items.values()].filter(({ pull }) => pull);
}

export function pullRequests(call: Call, { states, orderBy, ...slice }: PullFilter): object {
  const listed = pullsOf(call)
    .map((item) => ({ item, ...standingOf(call, item) }))
    .filter(({ state }) => states?.includes(state) ?? true);
  const key = orderBy?.field === 'UPDATED_AT' ? 'updatedAt' : 'createdAt';
  listed.sort((a, b) => Date.parse(a[key]) - Date.parse(b[key]));
  if (orderBy?.direction === 'DESC') listed.reverse();
  return connection(listed, slice, ({ item }) => pullNode(call, item));
}

export function pullWithId(call: Call, id: string): object {
  return pullNode(
    call,
    nodeWithId(pullsOf(call), id, ({ number }) => `I_${number}`),
  );
}

function standingOf({ state }: Call, item: Item): Record<'state' | 'createdAt' | 'updatedAt', string> {
  const { createdAt, mergedAt, updatedAt = mergedAt ?? createdAt } = historyOf(state, item.number);
  return { state: mergedAt ? 'MERGED' : item.state.toUpperCase(), createdAt, updatedAt };
}

function pullNode(call: Call, item: Item): object {
  const { state, caller } = call;
  const { number, title, labels, assignees = [] } = item;
  const { draft, fork, head } = found(item.pull);
  const { author, mergedAt = null, locked, commits, events } = historyOf(state, number);
  const its = <Entry extends { number: number }>(all: Entry[]): Entry[] =>
    all.filter((entry) => entry.number === number);
  return {
    ...standingOf(call, item),
    ...{ __typename: 'PullRequest', id: `I_${number}`, number, title, mergedAt, locked },
    url: `${call.url.origin}/${state.fullName}/pull/${number}`,
    isDraft: draft,
    author: actorNode(author),
    headRefName: head.ref,
    isCrossRepository: fork,
    headRepository: { nameWithOwner: `${fork ? 'contributor' : state.owner}/${state.repo}` },
    labels: (slice: Slice) => connection(labels, slice),
    assignees: (slice: Slice) => connection(assignees, slice, (login) => ({ login })),
    commits(slice: Slice) {
      requirePermission(caller, ['contents'], 'read');
      return connection(commits, slice, (commit) => ({ commit: commitNode(call, commit) }));
    },
    comments: (slice: Slice) =>
      connection(its(comments(state)), slice, ({ author, body, created_at }) => ({
        author: actorNode(author),
        viewerDidAuthor: author === caller.login,
        body,
        createdAt: created_at,
      })),
    reviews: (slice: Slice) =>
      connection(its(reviews(state)), slice, (review) => ({
        ...review,
        author: actorNode(review.author),
        submittedAt: review.state === 'PENDING' ? null : review.submitted_at,
        comments: (some: Slice) => connection(review.comments, some),
      })),
    timelineItems({ itemTypes, ...slice }: Slice & { itemTypes?: string[] }) {
      const wanted = itemTypes?.map((type) => type.replaceAll('_', ''));
      const listed = events.filter(({ type }) => wanted?.includes(type.toUpperCase()) ?? true);
      return connection(listed, slice, (event) => eventNode(call, event));
    },
  };
}

function eventNode(call: Call, { type, at, actor = 'writer', before }: StoredEvent): object {
  const beforeCommit = before ? commitNode(call, before) : null;
  return { __typename: type, createdAt: at, actor: actorNode(actor), beforeCommit };
}

/** GraphQL spells a bot's login without REST's suffix. */
function actorNode(login: string | null): object | null {
  return login === null ? null : { __typename: userJson(login).type, login: login.replace('[bot]', '') };
}

/** All of a commit's check runs are in one suite. */
function commitNode({ state, caller }: Call, { sha, date, author = 'writer' }: StoredCommit): object {
  const signature = { name: author, email: `${author}@users.noreply.github.com` };
  const runsFor = ({ filterBy = {} }: CheckFilter): object[] =>
    checkRuns(state)
      .filter(({ head_sha, name }) => head_sha === sha && name === (filterBy.checkName ?? name))
      .filter(
        (run, _, all) =>
          filterBy.checkType === 'ALL' || run === all.findLast(({ name }) => name === run.name),
      )
      .map((run) => ({
        externalId: run.external_id ?? null,
        title: run.output.title ?? null,
        conclusion: run.conclusion?.toUpperCase() ?? null,
        startedAt: run.started_at,
      }));
  return {
    committedDate: date,
    author: signature,
    committer: signature,
    checkSuites(filter: CheckFilter) {
      requirePermission(caller, ['checks'], 'read');
      const suite = { checkRuns: (some: CheckFilter) => connection(runsFor(some), some) };
      return connection(runsFor(filter).length > 0 ? [suite] : [], filter);
    },
  };
}
