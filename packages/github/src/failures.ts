import { GitHubError, OutageError, RateLimitError } from './errors.ts';

export interface Attempt {
  method: string;
  path: string;
  token: string | undefined;
}

export interface Reply {
  status: number;
  headers: Record<string, string | number | undefined>;
  data: unknown;
}

interface ErrorBody {
  message?: string;
  errors?: (string | { type?: string; field?: string; code?: string; message?: string })[];
}

/** GitHub asks for a minute's wait when a secondary limit names no time. */
const DEFAULT_WAIT_SECONDS = 60;

/** For replies that do not name the permission themselves. The first match counts. */
const PERMISSIONS: [RegExp, string[]][] = [
  [/\/check-runs/, ['checks']],
  [/\/deployments/, ['deployments']],
  [/\/status(es)?\b/, ['statuses']],
  [/\/pulls\//, ['pull-requests']],
  [/\/issues\/\d/, ['pull-requests', 'issues']],
  [/\/(issues|labels)/, ['issues']],
  [/\/graphql$/, ['issues', 'pull-requests', 'discussions']],
];

/** The rate limit that a reply reports, if it does. GraphQL reports its own with a 200. */
export function rateLimitIn({ status, headers, data }: Reply): RateLimitError | undefined {
  const { message = '', errors } = bodyOf(data);
  const spent = String(headers['x-ratelimit-remaining']) === '0';
  const retryAfter = Number(headers['retry-after']);
  const limited =
    status === 429 ||
    (status === 403 && (spent || retryAfter >= 0 || /rate limit|abuse/i.test(message))) ||
    errors.some((error) => typeof error === 'object' && error.type?.startsWith('RATE_LIMIT'));
  if (!limited) return undefined;

  // The reset time is by GitHub's clock, which may differ from ours.
  const now = Date.parse(String(headers.date)) || Date.now();
  const untilReset = spent ? Number(headers['x-ratelimit-reset']) - now / 1000 : NaN;
  const seconds = [retryAfter, untilReset].find(Number.isFinite) ?? DEFAULT_WAIT_SECONDS;
  return new RateLimitError(new Date(Date.now() + Math.max(seconds, 0) * 1000));
}

export function outage({ method, path }: Attempt, cause: string, status?: number): OutageError {
  return new OutageError(`GitHub did not answer ${method} ${path} (${cause}). Try again later.`, status);
}

/** What a reply of 400 or more means for the user. */
export function failure(attempt: Attempt, reply: Reply): GitHubError {
  const { method, path, token } = attempt;
  const { status } = reply;
  if (status >= 500 || status === 408) return outage(attempt, `status ${status}`, status);
  // A proxy may quote the request's headers.
  const reason = token ? reasonIn(reply.data).replaceAll(token, '***') : reasonIn(reply.data);
  const refusal = `GitHub refused ${method} ${path} (${status}${reason}).`;
  return new GitHubError(`${refusal} ${advice(attempt, reply)}`.trim(), status);
}

function advice(attempt: Attempt, reply: Reply): string {
  switch (reply.status) {
    case 401:
      return 'The token is missing, wrong or expired. Give a valid one: the "token" input of an action, or GITHUB_TOKEN for the command.';
    case 403:
      return `The token needs ${permissionFor(attempt, reply)}; in a workflow, grant it under "permissions:". A pull request from a fork always gets a read-only token.`;
    case 404:
      return 'It does not exist, or the token cannot see the repository.';
    default:
      return '';
  }
}

function permissionFor({ method, path }: Attempt, { headers }: Reply): string {
  const level = method === 'GET' ? 'read' : 'write';
  const accepted = String(headers['x-accepted-github-permissions'] ?? '').match(/\w+=\w+/g);
  const names =
    accepted?.map((permission) => permission.replaceAll('_', '-').replace('=', ': ')) ??
    PERMISSIONS.find(([paths]) => paths.test(path))?.[1].map((name) => `${name}: ${level}`);
  return names ? `the permission ${names.map((name) => `"${name}"`).join(' or ')}` : `${level} access`;
}

function reasonIn(data: unknown): string {
  const { message, errors } = bodyOf(data);
  const details = errors.map((error) =>
    typeof error === 'string' ? error : (error.message ?? [error.field, error.code].join(' ').trim()),
  );
  return [message, ...details].map((part) => (part ? `: ${part}` : '')).join('');
}

function bodyOf(data: unknown): ErrorBody & Required<Pick<ErrorBody, 'errors'>> {
  const { message, errors } = (data ?? {}) as ErrorBody;
  return { message, errors: Array.isArray(errors) ? errors : [] };
}
