import { touchedPaths, type Change } from '../change/change.ts';
import { textsBefore } from '../change/texts-before.ts';
import { memoize } from '../collections/maps.ts';
import { CONFIG_FILE } from '../config/config.ts';
import { mountedFile } from '../hugo/mounts.ts';
import { parseSettings } from '../hugo/parse-settings.ts';
import type { OtherTexts } from '../hugo/site-files.ts';
import type { Site } from '../hugo/site.ts';
import { asBoolean, asList, asSettings, asText, type Settings } from '../hugo/values.ts';
import { InputError } from '../input/input-error.ts';
import { inFolder } from '../input/paths.ts';
import type { PageSource } from '../page/page-source.ts';
import type { RedirectRule } from './redirects.ts';

export const REDIRECTS_FILE = '_redirects';

const STATUS = /^(\d{3})(!)?$/;
const READER_CONDITION = /^(?:country|language|cookie|role)=/i;

/** What a build knows of its own redirects. */
type Published = Pick<PageSource, 'redirectsFile' | 'hostFiles'>;

/** The host's rules, in the order that it tries them. */
export function redirectRules(site: Site, { redirectsFile, hostFiles }: Published): RedirectRule[] {
  const textOf = memoize(
    (file: string) => (hostFiles?.has(file) ? hostFiles.get(file) : site.root.readText(file)) ?? '',
  );
  const nearSite = (name: string): string =>
    placesOf(site, name).find((file) => textOf(file).trim() !== '') ?? name;
  const settingsIn = (file: string, format: 'toml' | 'json' | 'yaml'): Settings => {
    try {
      return textOf(file).trim() === '' ? asSettings({}) : parseSettings(textOf(file), format, file);
    } catch (error) {
      // An old text may be broken: the change may be what mends it.
      if (error instanceof InputError && hostFiles?.has(file)) return asSettings({});
      throw error;
    }
  };
  return [
    // One beside the configuration is there for a build script to copy.
    ...parseRedirectsFile(redirectsFile ?? textOf(nearSite(REDIRECTS_FILE))),
    ...netlifyRules(settingsIn(nearSite('netlify.toml'), 'toml')),
    ...vercelRules(settingsIn(nearSite('vercel.json'), 'json')),
    // Our own are written as Netlify's are.
    ...(hostFiles?.has(CONFIG_FILE) ? netlifyRules(settingsIn(CONFIG_FILE, 'yaml')) : site.config.redirects),
  ];
}

export function isOnNetlify(site: Site): boolean {
  return placesOf(site, 'netlify.toml').some((file) => site.root.isFile(file));
}

/** The `hostFiles` of a site that was built before `change`. */
export function hostFilesBefore(site: Site, change: Change): OtherTexts {
  const places = [REDIRECTS_FILE, 'netlify.toml', 'vercel.json'].flatMap((name) => placesOf(site, name));
  const holdsRules = (path: string): boolean => path === CONFIG_FILE || places.includes(path);
  const files = change.files.filter((file) => touchedPaths([file]).some(holdsRules));
  return textsBefore(site.content, files, change);
}

function placesOf(site: Site, name: string): string[] {
  return [...new Set([inFolder(site.config.site, name), name])];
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
    // A rule that only guards a path has a status where its target would be.
    if (to === undefined || STATUS.test(to) || options.some((word) => READER_CONDITION.test(word))) return [];
    const [, status = '301', forced] = STATUS.exec(options[0] ?? '') ?? [];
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
