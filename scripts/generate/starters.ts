import { EXTRA_WORKFLOWS, extraWorkflowFile } from '@docs-review/core/init/workflows';

const COPIED = [
  '.github/workflows/auto-label.yml',
  '.github/workflows/doc-review.yml',
  '.github/workflows/label-sync.yml',
  '.github/workflows/openapi-links.yml',
  ...EXTRA_WORKFLOWS.map(extraWorkflowFile),
  '.github/prompts/copilot-visual-review.md',
  '.github/instructions/content-review.instructions.md',
  '.github/templates/review-comment.md',
  '.github/agents/doc-review-agent.md',
  '.github/agents/doc-triage-agent.md',
  '.github/copilot-instructions.md',
  '.github/LABEL_GUIDE.md',
  'AGENTS.md',
];

/** The files that `init` starts from are this repository's own, gathered so that the bundle holds them. */
export function starters(read: (file: string) => string): Record<string, string> {
  const withoutTables = (text: string): string =>
    text.replace(/(<!-- generated: .* -->\n)[^]*?(<!-- end -->)/g, '$1$2');
  const files = Object.fromEntries(COPIED.map((file) => [file, withoutTables(read(file))]));
  return { 'packages/core/src/init/starters.json': `${JSON.stringify(files, null, 2)}\n` };
}
