import type { Dispatcher } from 'undici';

const PROXY_VARIABLES = ['https_proxy', 'HTTPS_PROXY', 'http_proxy', 'HTTP_PROXY'];

/** By origin. Undefined for one that is reached directly. */
const dispatchers = new Map<string, Dispatcher | undefined>();

/**
 * Node's fetch ignores `https_proxy` and `no_proxy`. This one reads them with the library that @actions/github
 * uses, so one rule holds for GitHub and for a preview. That library is large, and is loaded only for a proxy.
 */
export async function fetchByProxy(url: string, init: RequestInit): Promise<Response> {
  if (!PROXY_VARIABLES.some((name) => process.env[name])) return fetch(url, init);
  const [{ HttpClient }, undici] = await Promise.all([import('@actions/http-client'), import('undici')]);
  const { origin } = new URL(url);
  if (!dispatchers.has(origin)) dispatchers.set(origin, new HttpClient().getAgentDispatcher(origin));
  const dispatcher = dispatchers.get(origin);
  // A dispatcher works only with the fetch of its own version of undici, which Node's may not be.
  return (undici.fetch as unknown as typeof fetch)(url, { ...init, dispatcher } as RequestInit);
}
