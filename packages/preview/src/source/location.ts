import { InputError } from '@docs-review/core/input/input-error';
import { Root } from '@docs-review/core/input/root';
import { folderSite } from './folder-site.ts';
import { httpSite } from './http-site.ts';
import type { RequestOptions } from './request.ts';
import type { ServedSite } from './served-site.ts';

/** Where a built site is. */
export type SiteLocation = URL | { folder: Root; name: string };

/** `name` is how the user knows the value. `pathOf` makes a folder's path absolute. */
export function parseLocation(name: string, value: string, pathOf: (folder: string) => string): SiteLocation {
  if (!/^[a-z][a-z\d+.-]+:\/\//i.test(value)) {
    const path = pathOf(value);
    try {
      return { folder: new Root(path), name: value };
    } catch {
      const fix = 'Build the site first, or give a URL that starts with https://.';
      throw new InputError(`${name} is "${value}", and there is no such folder. ${fix}`);
    }
  }
  const url = URL.canParse(value) ? new URL(value) : undefined;
  if (url?.username || url?.password) {
    throw new InputError(`${name} holds a user name or a password. Send them in an Authorization header.`);
  }
  if (url && /^https?:$/.test(url.protocol)) return url;
  throw new InputError(`${name} cannot be "${value}". Give a folder, or a URL that starts with https://.`);
}

/** Lines of `Name: value`. A message never quotes one, since it is a secret. */
export function parseHeaders(name: string, lines: readonly string[]): Record<string, string> {
  const entries = lines
    .filter((line) => line.trim() !== '')
    .map((line): [string, string] => {
      const [, header, value] = /^([\w!#$%&'*+.^`|~-]+):\s*([ -~]+)$/.exec(line.trim()) ?? [];
      if (header && value) return [header.toLowerCase(), value];
      const hint = 'Write each header as "Name: value", and check that the secret in it is set.';
      throw new InputError(`${name} has a line that is not a header with a value. ${hint}`);
    });
  return Object.fromEntries(entries);
}

/** `baseUrl` is the one in Hugo's configuration. */
export function serve(
  location: SiteLocation,
  baseUrl: URL | undefined,
  options?: RequestOptions,
): ServedSite {
  return location instanceof URL
    ? httpSite(location, options)
    : folderSite(location.folder, location.name, baseUrl);
}
