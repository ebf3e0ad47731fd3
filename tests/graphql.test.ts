import { readFileSync } from 'node:fs';
import { git, PROJECT_ROOT } from '@docs-review/testkit/files';
import { graphqlProblems } from '@docs-review/testkit/github/graphql/schema';
import ts from 'typescript';
import { expect, it } from 'vitest';

const OPERATION =
  /^\s*(?:(?:query|mutation|subscription)(?:\s+\w+)?\s*[({]|\{\s*\w+\s*[({]|fragment \w+ on )/;

/** Every literal that opens like a GraphQL document. One with a `${}` in it comes out cut short, and so invalid. */
function operationsIn(source) {
  const found = [];
  const visit = (node) => {
    const { text } = ts.isTemplateExpression(node) ? node.head : ts.isStringLiteralLike(node) ? node : {};
    if (text !== undefined && OPERATION.test(text)) found.push(text);
    ts.forEachChild(node, visit);
  };
  visit(ts.createSourceFile('source.ts', source, ts.ScriptTarget.Latest));
  return found;
}

it("every GraphQL operation in the source is valid by GitHub's published schema", () => {
  const paths = ['actions/*.ts', 'packages/*.ts', 'scripts/*.ts', ':!*.test.ts', ':!packages/testkit'];
  const files = git(PROJECT_ROOT, 'grep', '--untracked', '-ilE', 'graphql|query|mutation', '--', ...paths);
  const operations = files
    .split('\n')
    .flatMap((file) =>
      operationsIn(readFileSync(`${PROJECT_ROOT}/${file}`, 'utf8')).map((text) => ({ file, text })),
    );

  expect(operations.length).toBeGreaterThanOrEqual(9);
  expect(
    operations.flatMap(({ file, text }) => graphqlProblems(text).map((one) => `${file}: ${one}`)),
  ).toEqual([]);
});

it.each([
  ['`query { viewer { handle } }`', 'Cannot query field "handle"'],
  ["'query ($id: String) { node(id: $id) { id } }'", 'expecting type "ID!"'],
  ['`mutation { ${name}(input: {}) { clientMutationId } }`', 'Syntax Error'],
])('a mistake is caught in %s', (literal, problem) => {
  expect(operationsIn(`send(${literal})`).flatMap(graphqlProblems).join()).toContain(problem);
});
