import { once } from 'node:events';
import { createServer, type IncomingMessage, type Server, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';
import { deliver, type Fault } from './faults.ts';
import { Quota, WORKFLOW_LIMITS, type RateLimits } from './rate-limits.ts';
import { Refusal, type Caller, type Reply } from './route.ts';
import { dispatch } from './router.ts';
import { RepositoryState, WORKFLOW_BOT } from './state.ts';

export interface RecordedRequest {
  method: string;
  /** Still encoded, without the query. */
  path: string;
  query: URLSearchParams;
  body: unknown;
  /** Anything but a GET or a GraphQL query. */
  isWrite: boolean;
  /** Whose token it carried. */
  login?: string;
}

export interface GitHubOptions {
  /** Default: acme/docs. */
  repository?: string;
  /** Default: those of a workflow's token. */
  limits?: RateLimits;
}

/** Sees each request before it takes effect. It may change the state, wait, or name a fault. */
export type RequestHook = (request: RecordedRequest) => Promise<Fault | undefined> | Fault | undefined;

/** A stateful GitHub on 127.0.0.1, with one repository. */
export class LoopbackGitHub {
  readonly state: RepositoryState;
  readonly quota: Quota;
  readonly requests: RecordedRequest[] = [];
  /** Requests and replies that depart from GitHub's description. Any that are left make `close` throw. */
  readonly violations: string[] = [];
  /** A workflow's token with every permission. */
  readonly token: string;
  onRequest: RequestHook | undefined;
  readonly #callers = new Map<string, Caller>();
  readonly #planned: { requests: RegExp; fault: Fault; times: number }[] = [];
  readonly #server: Server = createServer((request, response) => {
    this.#serve(request, response).catch((error: Error) => {
      // A client that is killed mid-request is no fault of anybody's.
      if (request.complete) this.violations.push(`${request.method} ${request.url}: ${error.stack}`);
      response.destroy();
    });
  });

  private constructor({ repository = 'acme/docs', limits = WORKFLOW_LIMITS }: GitHubOptions) {
    this.state = new RepositoryState(repository);
    this.quota = new Quota(limits);
    this.token = this.tokenWith('write-all');
  }

  static async start(options: GitHubOptions = {}): Promise<LoopbackGitHub> {
    const github = new LoopbackGitHub(options);
    await once(github.#server.listen(0, '127.0.0.1'), 'listening');
    return github;
  }

  get url(): string {
    return `http://127.0.0.1:${(this.#server.address() as AddressInfo).port}`;
  }

  /** What points the command, or `connect`, at this GitHub. */
  get env(): Record<string, string> {
    return {
      GITHUB_API_URL: this.url,
      GITHUB_GRAPHQL_URL: `${this.url}/graphql`,
      GITHUB_REPOSITORY: this.state.fullName,
      GITHUB_TOKEN: this.token,
    };
  }

  get writes(): RecordedRequest[] {
    return this.requests.filter(({ isWrite }) => isWrite);
  }

  tokenWith(permissions: Caller['permissions'], login: string = WORKFLOW_BOT): string {
    const token = `ghs_loopback${this.#callers.size}secret`;
    this.#callers.set(token, { login, permissions });
    return token;
  }

  /** Gives a fault to the next requests whose `METHOD /path` matches. */
  fail(requests: RegExp, fault: Fault, times: number = 1): void {
    this.#planned.push({ requests, fault, times });
  }

  async close(): Promise<void> {
    const closed = once(this.#server.close(), 'close');
    this.#server.closeAllConnections();
    await closed;
    if (this.violations.length > 0)
      throw new Error(`Not as GitHub describes:\n${this.violations.join('\n')}`);
  }

  async #serve(incoming: IncomingMessage, response: ServerResponse): Promise<void> {
    const url = new URL(incoming.url ?? '/', this.url);
    const caller = this.#callers.get(incoming.headers.authorization?.replace(/^\w+ /, '') ?? '');
    const request = {
      ...recorded(incoming.method ?? 'GET', url, await text(incoming)),
      login: caller?.login,
    };
    this.requests.push(request);
    const fault = (await this.onRequest?.(request)) ?? this.#plannedFault(request);
    deliver(response, fault, () => this.#carryOut(request, url, caller));
  }

  #plannedFault({ method, path }: RecordedRequest): Fault | undefined {
    const plan = this.#planned.find(({ requests, times }) => times > 0 && requests.test(`${method} ${path}`));
    if (plan) plan.times--;
    return plan?.fault;
  }

  #carryOut({ method, path, body, isWrite }: RecordedRequest, url: URL, caller: Caller | undefined): Reply {
    const complain = (problem: string): void => void this.violations.push(`${method} ${path}: ${problem}`);
    try {
      if (!caller) throw new Refusal(401, 'Bad credentials');
      const quota = this.quota.spend(isWrite);
      const reply = dispatch(method, { state: this.state, caller, url, body }, complain);
      return { ...reply, headers: { ...quota, ...reply.headers } };
    } catch (error) {
      if (error instanceof Refusal) return error.reply;
      throw error;
    }
  }
}

function recorded(
  method: string,
  { pathname: path, searchParams: query }: URL,
  sent: string,
): RecordedRequest {
  const body = sent === '' ? undefined : (JSON.parse(sent) as { query?: string });
  const isWrite = path === '/graphql' ? /^\s*mutation\b/.test(body?.query ?? '') : method !== 'GET';
  return { method, path, query, body, isWrite };
}
