import { openSite, type Site } from '@docs-review/core/hugo/site';
import { parseBaseUrl } from '@docs-review/core/input/values';
import type { Flag, Invocation } from './command.ts';

export const BASE_URL_FLAG: Record<string, Flag> = {
  'base-url': { value: 'URL', help: "The address that the site is built for (default: Hugo's baseURL)" },
};

/** The site in the root, as BASE_URL_FLAG has it. */
export function siteOf(invocation: Invocation): Site {
  const written = invocation.text('base-url');
  const baseUrl = written === undefined ? undefined : parseBaseUrl('--base-url', written);
  return openSite(invocation.root, { baseUrl });
}
