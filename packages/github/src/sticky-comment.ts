import type { GitHub } from './client.ts';
import { hasStatus } from './errors.ts';

export interface StickyComment {
  /** The pull request. */
  number: number;
  /** A hidden first line that tells this comment from all others. */
  marker: string;
  body: string;
  /** Whether it is worth a new comment, and the notifications that go with one. */
  isNews: boolean;
}

/** Keeps one comment on a pull request up to date. */
export async function keepComment(github: GitHub, comment: StickyComment): Promise<void> {
  const { octokit, repository } = github;
  const { number, marker, isNews } = comment;
  const body = `${marker}\n${comment.body}`;
  const own = await findComment(github, comment);
  if (own) {
    if (own.body !== body)
      await octokit.rest.issues.updateComment({ ...repository, comment_id: own.id, body });
  } else if (isNews) {
    await github.writeOnce<unknown>(
      (once) => octokit.rest.issues.createComment({ ...repository, issue_number: number, body, ...once }),
      () => findComment(github, comment),
    );
  }
}

/** Anybody can paste the marker, so a person's comment counts only when the token is that person's. */
async function findComment(
  github: GitHub,
  { number, marker }: StickyComment,
): Promise<{ id: number; body?: string } | undefined> {
  const { octokit, repository } = github;
  const parameters = { ...repository, issue_number: number, per_page: 100 };
  const all = await octokit.paginate(octokit.rest.issues.listComments, parameters);
  const marked = all.filter(({ body }) => body?.startsWith(marker));
  const byApp = marked.find(({ user }) => user?.type === 'Bot');
  if (byApp || marked.length === 0) return byApp;
  const login = await tokenOwner(github);
  return marked.find(({ user }) => login !== undefined && user?.login === login);
}

/** Undefined for an app's token, such as the workflow's. */
async function tokenOwner({ octokit }: GitHub): Promise<string | undefined> {
  try {
    return (await octokit.rest.users.getAuthenticated()).data.login;
  } catch (error) {
    if (hasStatus(error, 403, 404)) return undefined;
    throw error;
  }
}
