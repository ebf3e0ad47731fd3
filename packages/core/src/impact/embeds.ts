import * as path from 'node:path/posix';
import { append } from '../collections/maps.ts';
import { folderOf, nameOf } from '../input/paths.ts';
import { escapeRegExp } from '../text/plain.ts';
import { mountedPaths } from '../hugo/mounts.ts';
import { resourceFolder } from '../hugo/page-url.ts';
import { decodePath } from '../text/urls.ts';
import type { Site } from '../hugo/site.ts';
import { resourceUrls } from '../hugo/url-index.ts';
import type { PageText } from './page-texts.ts';

interface Embeddable {
  file: string;
  /** The paths from the site's root by which a page can name it. */
  urls: string[];
  isContent: boolean;
}

const LINK_SHORTCODE = /^\{\{[<%]\s*(rel)?ref\s/;
const MAX_PATH_LENGTH = 400;
/** What stands before a path: a quote, which lets it hold spaces, or else a space or bracket. */
const OPENERS = [/["'<`\n(=]/, /["'<`\s(=[,]/];

/** Makes a function that tells which of `files` a text embeds or includes. One pass serves any number of files. */
export function embedFinder(site: Site, files: readonly string[]): (pageText: PageText) => Set<string> {
  const byName = new Map<string, Embeddable[]>();
  for (const file of files) append(byName, nameOf(file), embeddable(site, file));
  const endings = new Set([...byName.keys()].map((name) => escapeRegExp(path.extname(name) || name)));
  const pathEnd = new RegExp(`(?:${[...endings].join('|')})(?![\\w/-]|\\.\\w)`, 'g');

  return (pageText) => {
    const found = new Set<string>();
    for (const match of files.length > 0 ? pageText.text.matchAll(pathEnd) : []) {
      const end = match.index + match[0].length;
      const before = pageText.text.slice(Math.max(0, end - MAX_PATH_LENGTH), end);
      const call = before.lastIndexOf('{{');
      const inShortcode = call > before.lastIndexOf('}}') && !LINK_SHORTCODE.test(before.slice(call));
      for (const opener of OPENERS) {
        const written = decodePath(before.split(opener).at(-1) ?? '');
        for (const candidate of byName.get(nameOf(written)) ?? []) {
          if (
            names(site, pageText, written, candidate) ||
            (inShortcode && isArgumentFor(site, pageText, written, candidate))
          ) {
            found.add(candidate.file);
          }
        }
      }
    }
    return found;
  };
}

function embeddable(site: Site, file: string): Embeddable {
  const mounted = mountedPaths(site.hugo, ['static', 'assets'], file);
  const urls = [...mounted.map((mountPath) => `/${mountPath}`), ...resourceUrls(site.content, file)];
  return { file, urls, isContent: site.content.tree.placesOf(file).length > 0 };
}

/** Whether a path, taken as a link on one of the pages, leads to the file. */
function names(site: Site, { file, pages }: PageText, written: string, candidate: Embeddable): boolean {
  if (candidate.urls.length === 0) return false;
  const { baseUrl, basePath } = site.hugo;
  const link =
    baseUrl && written.startsWith(`${baseUrl.origin}/`) ? written.slice(baseUrl.origin.length) : written;
  if (link.startsWith('/'))
    return candidate.urls.some((url) => link === url || link === path.join(basePath, url));
  // Hugo's render hooks also look beside the file, and in the assets folder.
  if (path.join(folderOf(file), link) === candidate.file) return true;
  const readings = pages.map(({ url }) => path.join(resourceFolder(url), link));
  return candidate.urls.some((url) => readings.includes(url) || (link.includes('/') && url === `/${link}`));
}

/** A shortcode can look for its argument in any folder, so the end of the file's path is enough. */
function isArgumentFor(site: Site, { file }: PageText, written: string, candidate: Embeddable): boolean {
  const beside = path.join(folderOf(file), written);
  if (beside === candidate.file) return true;
  if (site.content.has(beside) || (candidate.isContent && !written.includes('/'))) return false;
  return `/${candidate.file}`.endsWith(path.join('/', written));
}
