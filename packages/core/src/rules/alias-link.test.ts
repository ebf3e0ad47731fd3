import { runCommand } from '@docs-review/testkit/command';
import { smallSite } from '@docs-review/testkit/rule-examples';
import { expect, it } from 'vitest';

it("suggests the page behind an alias that a spec links to, and leaves a page's own URL alone", async () => {
  const files = {
    'content/ivy.md': '---\ntitle: Ivy\naliases: [/climber/]\n---\n',
    'api-docs/garden/v1/ref.yml':
      'openapi: 3.0.3\ninfo:\n  description: See [ivy](/climber/) and [moss](/moss/).\n',
  };
  const { json } = await runCommand(['openapi', '--validate-links', '--json'], { cwd: smallSite({ files }) });
  expect(json.findings).toMatchObject([
    { rule: 'alias-link', severity: 'info', line: 3, message: expect.stringContaining('/ivy/') },
  ]);
});
