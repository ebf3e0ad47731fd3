import { found, invalid, paged, type Call, type Route } from '../route.ts';
import { shaped } from '../shaped.ts';
import { ownState, type RepositoryState } from '../state.ts';
import { timeOf } from './events.ts';
import { numberedIssue } from './issues.ts';
import { userJson } from './users.ts';

const MAX_CHARACTERS = 65_536;

export interface StoredComment {
  id: number;
  /** Of its issue or pull request. */
  number: number;
  author: string;
  body: string;
  created_at: string;
}

/** The comments in the conversations of all issues and pull requests, oldest first. */
export const comments = ownState<StoredComment[]>(() => []);

export function addComment(
  state: RepositoryState,
  seed: Pick<StoredComment, 'number'> & Partial<StoredComment>,
): StoredComment {
  const id = state.nextId();
  const comment = { id, author: 'writer', body: '', created_at: timeOf(id), ...seed };
  comments(state).push(comment);
  return comment;
}

function commentJson({ id, author, body, created_at }: StoredComment): object {
  return shaped('issue-comment', { id, node_id: `IC_${id}`, user: userJson(author), body, created_at });
}

function bodyOf(call: Call): string {
  const { body } = call.body as { body: string };
  if (body.length > MAX_CHARACTERS) throw invalid('IssueComment', 'body', 'custom', 'Body is too long');
  return body;
}

const needs = ['issues', 'pull-requests'];

export const commentRoutes: Route[] = [
  {
    endpoint: 'GET /repos/{owner}/{repo}/issues/{issue_number}/comments',
    needs,
    handle(call) {
      const item = numberedIssue(call);
      const listed = comments(call.state).filter(({ number }) => number === item.number);
      return paged(call, listed, commentJson);
    },
  },
  {
    endpoint: 'POST /repos/{owner}/{repo}/issues/{issue_number}/comments',
    needs,
    handle(call) {
      const { number } = numberedIssue(call, 'write');
      const [author, created_at] = [call.caller.login, new Date().toISOString()];
      const comment = addComment(call.state, { number, author, body: bodyOf(call), created_at });
      return { status: 201, body: commentJson(comment) };
    },
  },
  {
    endpoint: 'PATCH /repos/{owner}/{repo}/issues/comments/{comment_id}',
    needs,
    handle(call) {
      const comment = found(comments(call.state).find(({ id }) => id === Number(call.params.comment_id)));
      comment.body = bodyOf(call);
      return { status: 200, body: commentJson(comment) };
    },
  },
];
