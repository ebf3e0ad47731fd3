import { buildSchema, graphqlSync } from 'graphql';
import { requirePermission, type Call, type Reply, type Route } from '../route.ts';
import { shaped } from '../shaped.ts';
import { ownState, type Item } from '../state.ts';
import { repositoryJson } from './pulls.ts';

/** The part of GitHub's GraphQL schema that has to do with the labels of discussions. */
const SCHEMA = buildSchema(`
  type Query { repository(owner: String!, name: String!): Repository }
  type Repository { discussions(first: Int!, after: String, orderBy: DiscussionOrder): DiscussionConnection! }
  input DiscussionOrder { field: DiscussionOrderField!, direction: OrderDirection! }
  enum DiscussionOrderField { CREATED_AT UPDATED_AT }
  enum OrderDirection { ASC DESC }
  type DiscussionConnection { nodes: [Discussion], pageInfo: PageInfo! }
  type PageInfo { hasNextPage: Boolean!, endCursor: String }
  type Discussion { id: ID!, number: Int!, title: String!, url: String!, labels(first: Int!): LabelConnection }
  type LabelConnection { nodes: [Label] }
  type Label { name: String! }

  type Mutation {
    addLabelsToLabelable(input: LabelableInput!): Payload
    removeLabelsFromLabelable(input: LabelableInput!): Payload
  }
  input LabelableInput { labelableId: ID!, labelIds: [ID!]! }
  type Payload { clientMutationId: String }
`);

const MAX_PAGE_LENGTH = 100;

export const repositorySettings = ownState(() => ({ hasDiscussions: true }));

interface LabelableInput {
  input: { labelableId: string; labelIds: string[] };
}

function discussionsOf({ state }: Call): Item[] {
  return [...state.items.values()].filter(({ kind }) => kind === 'discussion');
}

function discussionPage(call: Call, { first, after }: { first: number; after?: string | null }): object {
  requirePermission(call.caller, ['discussions'], 'read');
  if (first > MAX_PAGE_LENGTH) throw new Error(`Requesting ${first} records exceeds the limit of 100.`);
  const all = discussionsOf(call);
  const end = Number(after ?? 0) + first;
  return {
    pageInfo: { hasNextPage: end < all.length, endCursor: String(end) },
    nodes: all.slice(end - first, end).map(({ number, title, labels }) => ({
      id: `D_${number}`,
      number,
      title,
      url: `${call.url.origin}/${call.state.fullName}/discussions/${number}`,
      labels: { nodes: labels },
    })),
  };
}

function relabel(call: Call, verb: 'label' | 'unlabel', { input }: LabelableInput): object {
  const { state, caller } = call;
  requirePermission(caller, ['discussions'], 'write');
  const { number } = node(discussionsOf(call), input.labelableId, (item) => `D_${item.number}`);
  const labels = input.labelIds.map((id) => node(state.labels, id, (label) => `LA_${label.id}`));
  for (const { name } of labels) state[verb](number, name, caller.login);
  return {};
}

function node<Node>(nodes: Node[], id: string, idOf: (node: Node) => string): Node {
  const match = nodes.find((candidate) => idOf(candidate) === id);
  if (!match) throw new Error(`Could not resolve to a node with the global id of '${id}'.`);
  return match;
}

/** Whatever goes wrong, the status is 200 and the body has `errors`. */
function answer(call: Call): Reply {
  const { query, variables } = call.body as { query: string; variables?: Record<string, unknown> };
  const rootValue = {
    repository: { discussions: (page: { first: number }) => discussionPage(call, page) },
    addLabelsToLabelable: (input: LabelableInput) => relabel(call, 'label', input),
    removeLabelsFromLabelable: (input: LabelableInput) => relabel(call, 'unlabel', input),
  };
  return {
    status: 200,
    body: graphqlSync({ schema: SCHEMA, source: query, rootValue, variableValues: variables }),
  };
}

export const discussionRoutes: Route[] = [
  { endpoint: 'POST /graphql', needs: [], handle: answer },
  {
    endpoint: 'GET /repos/{owner}/{repo}',
    needs: [],
    handle({ state }) {
      const has_discussions = repositorySettings(state).hasDiscussions;
      const fields = { ...repositoryJson(state.owner, state.repo), has_discussions };
      return { status: 200, body: shaped('full-repository', fields) };
    },
  },
];
