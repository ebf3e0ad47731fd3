import type { Place } from '@docs-review/core/input/input-error';
import type { Root } from '@docs-review/core/input/root';
import { workspacePath } from '@docs-review/github/runner/workspace';

function repositoryUrl(): string {
  return `${process.env.GITHUB_SERVER_URL ?? 'https://github.com'}/${process.env.GITHUB_REPOSITORY}`;
}

export function runUrl(): string | undefined {
  const id = process.env.GITHUB_RUN_ID;
  return id ? `${repositoryUrl()}/actions/runs/${id}` : undefined;
}

/** GitHub shows a Markdown file's lines only with `plain=1`. */
export function sourceLinker(root: Root, sha: string): (place: Place) => string {
  return ({ file, line }) => {
    const path = workspacePath(root, file).split('/').map(encodeURIComponent).join('/');
    return `${repositoryUrl()}/blob/${sha}/${path}${line === undefined ? '' : `?plain=1#L${line}`}`;
  };
}
