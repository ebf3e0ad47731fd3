import { HttpClient } from '@actions/http-client';
import { fetch as undiciFetch, type Dispatcher } from 'undici';

/** By origin. Undefined for one that is reached directly. */
const dispatchers = new Map<string, Dispatcher | undefined>();

/** Reads `https_proxy` and `no_proxy` with the library that @actions/github uses, so one rule holds for all requests. */
export function proxiedFetch(url: string, init: RequestInit): Promise<Response> {
  const { origin } = new URL(url);
  if (!dispatchers.has(origin)) dispatchers.set(origin, new HttpClient().getAgentDispatcher(origin));
  // A dispatcher works only with the fetch of its own version of undici, which Node's may not be.
  return (undiciFetch as unknown as typeof fetch)(url, {
    ...init,
    dispatcher: dispatchers.get(origin),
  } as RequestInit);
}
