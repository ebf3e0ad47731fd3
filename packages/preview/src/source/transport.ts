const PROXY_VARIABLES = ['https_proxy', 'HTTPS_PROXY', 'http_proxy', 'HTTP_PROXY'];

/** Node's fetch ignores proxies. The code that follows them is large, and is loaded only when one is set. */
export async function proxyAwareFetch(url: string, init: RequestInit): Promise<Response> {
  if (!PROXY_VARIABLES.some((name) => process.env[name])) return fetch(url, init);
  return (await import('./proxy.ts')).proxiedFetch(url, init);
}
