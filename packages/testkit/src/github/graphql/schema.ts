import { readFileSync } from 'node:fs';
import { buildClientSchema, parse, validate, type GraphQLSchema, type IntrospectionQuery } from 'graphql';

let schema: GraphQLSchema | undefined;

/** GitHub's published schema. The package exports only a module that builds it with another copy of graphql. */
export function githubSchema(): GraphQLSchema {
  const file = new URL('../../../node_modules/@octokit/graphql-schema/schema.json', import.meta.url);
  schema ??= buildClientSchema(JSON.parse(readFileSync(file, 'utf8')) as IntrospectionQuery, {
    assumeValid: true,
  });
  return schema;
}

/** What GitHub would object to in a query or a mutation. */
export function graphqlProblems(text: string): string[] {
  try {
    return validate(githubSchema(), parse(text)).map(({ message }) => message);
  } catch (error) {
    return [(error as Error).message];
  }
}
