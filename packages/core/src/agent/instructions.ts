/** What the agent is told besides the issue, which GitHub gives it. Both arguments come from the workflow. */
export function agentInstructions(root: string, extra: string | undefined): string {
  const quoted = /^[\w./-]+$/.test(root) ? root : `'${root.replaceAll("'", String.raw`'\''`)}'`;
  const review = `docs-review review --build${root === '.' ? '' : ` --root ${quoted}`}`;
  return [
    "Before you write, read the repository's guides: AGENTS.md, .github/copilot-instructions.md and the files in .github/instructions/, where they exist.",
    'Change only what the issue asks for. If it lacks a fact that you need, ask in the pull request, and do not guess.',
    `Before you finish, run \`${review}\` and fix the findings that your change causes. If the command cannot run, say so in the pull request.`,
    'Do not approve or merge the pull request, and do not add a review: label. The code owners decide.',
    ...(extra === undefined ? [] : [extra]),
  ].join('\n\n');
}
