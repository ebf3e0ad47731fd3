const FOLDER = 'actions/visual-review-check';

/** The action at the top of the repository, which is the only one that the Marketplace lists, is that one. */
export function rootAction(read: (file: string) => string): Record<string, string> {
  const manifest = read(`${FOLDER}/action.yml`)
    .replace(/^name: .*/, 'name: Docs review for Hugo')
    .replace(/^( {2}(?:main|post): )/gm, `$1${FOLDER}/`);
  return { 'action.yml': `# Generated from ${FOLDER}/action.yml by "npm run generate".\n${manifest}` };
}
