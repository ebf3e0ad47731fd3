import { mountedFile } from '../hugo/mounts.ts';
import { parseSettings } from '../hugo/parse-settings.ts';
import type { Site } from '../hugo/site.ts';
import { asBoolean, asList, asSettings, asText, type Settings } from '../hugo/values.ts';
import { inFolder } from '../input/paths.ts';
import type { RedirectRule } from './redirects.ts';

export const REDIRECTS_FILE = '_redirects';

/** The host's rules, in the order that it tries them. `published` is the `_redirects` at the top of the built site. */
export function redirectRules(site: Site, published: string | undefined): RedirectRule[] {
  const nearSite = (name: string): { file: string; text: string } | undefined => {
    const file = [inFolder(site.config.site, name), name].find((path) => site.root.isFile(path));
    return file === undefined ? undefined : { file, text: site.root.readText(file) ?? '' };
  };
  const settingsIn = (name: string, format: 'toml' | 'json'): Settings => {
    const found = nearSite(name);
    return found?.text.trim() ? parseSettings(found.text, format, found.file) : asSettings({});
  };
  return [
    // One beside the configuration is there for a build script to copy.
    ...parseRedirectsFile(published ?? nearSite(REDIRECTS_FILE)?.text ?? ''),
    ...netlifyRules(settingsIn('netlify.toml', 'toml')),
    ...vercelRules(settingsIn('vercel.json', 'json')),
    ...site.config.redirects,
  ];
}

/** The `_redirects` that Hugo will copy to the top of the built site. */
export function staticRedirectsFile({ hugo, root }: Site): string | undefined {
  const file = hugo.mounts
    .filter(({ component }) => component === 'static')
    .flatMap((mount) => mountedFile(mount, REDIRECTS_FILE) ?? [])
    .find((path) => root.isFile(path));
  return file === undefined ? undefined : root.readText(file);
}

/** Each line is `from [query…] to [status[!]] [conditions…]`. A rule for only some readers is left out. */
function parseRedirectsFile(text: string): RedirectRule[] {
  return text.split(/[\r\n]+/).flatMap((line) => {
    const [from = '', ...rest] = line
      .replace(/(?:^|\s)#.*/, '')
      .trim()
      .split(/\s+/);
    const at = rest.findIndex((word) => /^(?:\/|https?:)/.test(word) || !word.includes('='));
    const [to, ...options] = at === -1 ? [] : rest.slice(at);
    if (to === undefined || options.some((word) => /^(?:country|language|cookie)=/i.test(word))) return [];
    const [, status = '301', forced] = /^(\d{3})(!)?$/.exec(options[0] ?? '') ?? [];
    return { from, to, status: Number(status), isForced: forced !== undefined, needsQuery: at > 0 };
  });
}

function netlifyRules({ redirects }: Settings): RedirectRule[] {
  return asList(redirects)
    .map(asSettings)
    .filter(({ from, to, conditions }) => from && to && Object.keys(asSettings(conditions)).length === 0)
    .map(({ from, to, status, force, query }) => ({
      from: asText(from),
      to: asText(to),
      status: Number(status ?? 301),
      isForced: asBoolean(force),
      needsQuery: Object.keys(asSettings(query)).length > 0,
    }));
}

/** Vercel tries redirects before it looks for a file, and rewrites after. */
function vercelRules({ redirects, rewrites }: Settings): RedirectRule[] {
  return [redirects, rewrites].flatMap((list) =>
    asList(list)
      .map(asSettings)
      .filter(({ source, destination, has }) => source && destination && asList(has).every(isAboutQuery))
      .map(({ source, destination, has, missing }) => ({
        from: asText(source),
        to: asText(destination),
        isForced: list === redirects && missing === undefined,
        needsQuery: asList(has).length > 0,
        hasGroups: true,
      })),
  );
}

function isAboutQuery(condition: unknown): boolean {
  return asSettings(condition).type === 'query';
}
