import { decodeText } from '@docs-review/core/input/encoding';
import type { GitHub } from './client.ts';
import { hasStatus } from './errors.ts';

/** A file's text at a commit, for a job with no checkout. Undefined when there is no such file. */
export async function fetchText(
  { octokit, repository }: GitHub,
  path: string,
  ref?: string,
): Promise<string | undefined> {
  try {
    const { data } = await octokit.rest.repos.getContent({ ...repository, path, ref });
    return 'content' in data ? decodeText(Buffer.from(data.content, 'base64')) : undefined;
  } catch (error) {
    if (hasStatus(error, 404)) return undefined;
    throw error;
  }
}
