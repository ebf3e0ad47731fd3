import { defaultFieldResolver, executeSync, parse, validate, type GraphQLFieldResolver } from 'graphql';
import type { Slice } from '../graphql/connection.ts';
import { costOf } from '../graphql/cost.ts';
import { discussions, relabel, type LabelableInput } from '../graphql/discussions.ts';
import { pullRequests, pullWithId } from '../graphql/pulls.ts';
import { githubSchema } from '../graphql/schema.ts';
import { Refusal, type Call, type Reply, type Route } from '../route.ts';
import { ownState } from '../state.ts';

const MAX_NODES = 500_000;

/** The points that queries have cost so far. */
export const graphqlUsage = ownState(() => ({ points: 0 }));

function rootOf(call: Call): object {
  return {
    viewer: { login: call.caller.login },
    node: ({ id }: { id: string }) => pullWithId(call, id),
    nodes: ({ ids }: { ids: string[] }) => ids.map((id) => pullWithId(call, id)),
    repository({ owner, name }: { owner: string; name: string }) {
      if (`${owner}/${name}`.toLowerCase() !== call.state.fullName.toLowerCase())
        throw new Refusal(200, `Could not resolve to a Repository with the name '${owner}/${name}'.`);
      return {
        discussions: (slice: Slice) => discussions(call, slice),
        pullRequests: (slice: Slice) => pullRequests(call, slice),
      };
    },
    addLabelsToLabelable: (input: LabelableInput) => relabel(call, 'label', input),
    removeLabelsFromLabelable: (input: LabelableInput) => relabel(call, 'unlabel', input),
  };
}

/** A field that is not modelled must not pass for one that is null. */
const fieldResolver: GraphQLFieldResolver<object, unknown> = (source, args, context, info) => {
  if (info.fieldName in source) return defaultFieldResolver(source, args, context, info);
  throw new Error(`The loopback GitHub has no ${info.parentType.name}.${info.fieldName}.`);
};

/** A refusal comes as a 200 with `errors`. What GitHub's schema does not allow is thrown, and fails the test. */
function answer(call: Call): Reply {
  const { query, variables = {} } = call.body as { query: string; variables?: Record<string, unknown> };
  const [schema, document] = [githubSchema(), parse(query)];
  const [invalid] = validate(schema, document);
  if (invalid) throw invalid;
  const { nodes, points } = costOf(document, variables);
  if (nodes > MAX_NODES) throw new Error(`The query could return ${nodes} nodes.`);
  graphqlUsage(call.state).points += points;

  const rootValue = rootOf(call);
  const body = executeSync({ schema, document, rootValue, variableValues: variables, fieldResolver });
  const mistake = body.errors?.find(({ originalError }) => !(originalError instanceof Refusal));
  if (mistake) throw mistake;
  return { status: 200, body };
}

export const graphqlRoutes: Route[] = [{ endpoint: 'POST /graphql', needs: [], handle: answer }];
