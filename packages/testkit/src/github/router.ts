import { replyProblem, requestProblem } from './description.ts';
import { Refusal, requirePermission, type Call, type Reply, type Route } from './route.ts';
import { ROUTES } from './routes.ts';

const PATTERNS = ROUTES.map((route) => ({
  route,
  pattern: new RegExp(`^${route.endpoint.replace(/\{(\w+)\}/g, '(?<$1>[^/]+)')}$`),
}));

/** These are no part of the REST API. */
const UNDESCRIBED = ['POST /graphql', 'GET /blobs/{id}'];

/** Runs the route for a request. Whatever departs from GitHub's description is told to `complain`. */
export function dispatch(
  method: string,
  call: Omit<Call, 'params'>,
  complain: (problem: string) => void,
): Reply {
  const request = `${method} ${call.url.pathname}`;
  const match = PATTERNS.find(({ pattern }) => pattern.test(request));
  if (!match) {
    complain('the loopback GitHub has no such route');
    throw new Refusal(404, 'Not Found');
  }
  const groups = Object.entries(match.pattern.exec(request)?.groups ?? {});
  const params = Object.fromEntries(groups.map(([name, value]) => [name, decodeURIComponent(value)]));
  if (params.repo && `${params.owner}/${params.repo}`.toLowerCase() !== call.state.fullName.toLowerCase()) {
    throw new Refusal(404, 'Not Found');
  }
  const { route } = match;
  requirePermission(call.caller, route.needs, method === 'GET' ? 'read' : 'write');
  const full = { ...call, params };
  return UNDESCRIBED.includes(route.endpoint) ? route.handle(full) : handleAsDescribed(route, full, complain);
}

function handleAsDescribed(route: Route, call: Call, complain: (problem: string) => void): Reply {
  const badRequest = requestProblem(route.endpoint, call.url.searchParams, call.body);
  if (badRequest) {
    complain(badRequest);
    throw new Refusal(422, `Invalid request: ${badRequest}`);
  }
  const reply = route.handle(call);
  const badReply = replyProblem(route.endpoint, reply.status, reply.body);
  if (badReply) complain(badReply);
  return reply;
}
