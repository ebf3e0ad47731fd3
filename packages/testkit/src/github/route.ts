import type { RepositoryState } from './state.ts';

export type Permissions = Record<string, 'read' | 'write' | 'none' | undefined>;

/** Who a token speaks for, and what it may do. */
export interface Caller {
  login: string;
  permissions: Permissions | 'read-all' | 'write-all';
}

export interface Call {
  state: RepositoryState;
  caller: Caller;
  url: URL;
  /** The endpoint's `{placeholders}`, decoded. */
  params: Record<string, string>;
  /** It has been checked against GitHub's description. */
  body: unknown;
}

export interface Reply {
  status: number;
  body?: unknown;
  headers?: Record<string, string>;
}

export interface Route {
  /** As GitHub's description spells it: `GET /repos/{owner}/{repo}/labels`. */
  endpoint: string;
  /** Any one of these permissions will do: at `read` for a GET, and otherwise at `write`. */
  needs: string[];
  handle(call: Call): Reply;
}

/** Thrown by a route to answer with an error. */
export class Refusal extends Error {
  readonly reply: Reply;

  constructor(status: number, message: string, details: object = {}, headers?: Record<string, string>) {
    super(message);
    const documentation_url = 'https://docs.github.com/rest';
    this.reply = { status, headers, body: { message, documentation_url, ...details } };
  }
}

export function found<Value>(value: Value | undefined): Value {
  if (value === undefined) throw new Refusal(404, 'Not Found');
  return value;
}

export function invalid(
  resource: string,
  field: string,
  code: string = 'invalid',
  message?: string,
): Refusal {
  return new Refusal(422, 'Validation Failed', { errors: [{ resource, field, code, message }] });
}

export function requirePermission({ permissions }: Caller, names: string[], level: 'read' | 'write'): void {
  const granted = (name: string): string | undefined =>
    typeof permissions === 'string' ? permissions.replace('-all', '') : permissions[name];
  if (names.length === 0 || names.some((name) => granted(name) === 'write' || granted(name) === level))
    return;
  const accepted = names.map((name) => `${name.replace('-', '_')}=${level}`).join('; ');
  const headers = { 'x-accepted-github-permissions': accepted };
  throw new Refusal(403, 'Resource not accessible by integration', {}, headers);
}

/** The page that the call asks for, with its Link header. Only that page's entries are rendered. */
export function paged<Entry>(
  { url }: Call,
  entries: readonly Entry[],
  render: (entry: Entry) => unknown,
): Reply & { body: unknown[] } {
  const size = Math.min(Number(url.searchParams.get('per_page')) || 30, 100);
  const page = Number(url.searchParams.get('page')) || 1;
  const last = Math.ceil(entries.length / size);
  const link = (relation: string, number: number): string => {
    const target = new URL(url);
    target.searchParams.set('page', String(number));
    return `<${target.href}>; rel="${relation}"`;
  };
  return {
    status: 200,
    body: entries.slice((page - 1) * size, page * size).map((entry) => render(entry)),
    headers: page < last ? { link: `${link('next', page + 1)}, ${link('last', last)}` } : {},
  };
}
