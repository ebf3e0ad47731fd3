import * as path from 'node:path/posix';
import { folderOf, inFolder, leadsOut } from '../input/paths.ts';
import { tidyPath } from '../input/root.ts';
import { splitDatedName } from './dates.ts';
import { baseNameOf, dateOf, valueOf, type PageNode } from './page-node.ts';
import { expandPermalink, type PermalinkValues } from './permalinks.ts';
import { logicalPath, sanitizePath } from './sanitize.ts';
import { decodePath } from '../text/urls.ts';
import { asText, asWords } from './values.ts';

/** The URL that Hugo gives a page: from `url`, else from a permalink rule, else from its path and `slug`. */
export function urlOf(node: PageNode): string {
  const { language, identity } = node;
  const written = identity.kind === 'home' ? '' : asText(valueOf(node, 'url'));
  if (written !== '') return writtenUrl(node, wellFormed(written));

  const rule =
    identity.kind === 'home' ? undefined : language.permalinks.find(({ targets }) => targets(identity));
  const slug = identity.kind === 'page' ? slugOf(node) : '';
  const place = rule ? permalinkPlace(node, rule.pattern) : defaultPlace(node, slug);
  const urlAt = (path: string): string => `${language.prefix}/${tidy(sanitizePath(path, language))}`;
  const url = urlAt(place);
  const asFolder = url.endsWith('/') ? url : `${url}/`;
  // A page whose slug is "index" is written as its folder's index.html.
  if (!rule && slug === 'index') return asFolder.slice(0, -'index/'.length);
  // With ugly URLs a section is still its folder's index.html.
  return (identity.kind === 'page' || identity.kind === 'term') && isUgly(node)
    ? urlAt(`${place}.html`)
    : asFolder;
}

/** The URLs that redirect to a page. One without a leading slash is beside the page. */
export function aliasesOf(node: PageNode, url: string): string[] {
  return node.language.writesAliases ? declaredAliases(node, url) : [];
}

/** Those that its front matter asks for, whether or not Hugo writes a page for each. */
export function declaredAliases(node: PageNode, url: string): string[] {
  return asWords(valueOf(node, 'aliases')).map((alias) => {
    const base = alias.startsWith('/') ? node.language.prefix : path.join(resourceFolder(url), '..');
    const target = path.join('/', base, wellFormed(alias)).replace(/\/$/, '');
    if (target.endsWith('.html')) return target.replace(/\/index\.html$/, '/');
    return isUgly(node) ? `${target}.html` : `${target}/`;
  });
}

/** Where a page's bundle resources are published, ending in a slash. */
export function resourceFolder(url: string): string {
  return url.replace(/(\/index)?\.html$|\/?$/, '/');
}

function writtenUrl(node: PageNode, written: string): string {
  const expanded = written.includes(':') ? expandPermalink(written, permalinkValues(node)) : written;
  const prefix = expanded.startsWith('/') ? '' : node.language.prefix;
  const isFile = !expanded.endsWith('/') && expanded.includes('.');
  const url = path.join('/', prefix, path.join('/', expanded), isFile ? '' : '/');
  return url.replace(/\/index\.html$/, '/');
}

/** Hugo decodes the expanded pattern as if it were a query, in which a plus is a space. */
function permalinkPlace(node: PageNode, pattern: string): string {
  return tidy(decodePath(expandPermalink(pattern, permalinkValues(node)).replaceAll('+', ' ')));
}

function defaultPlace(node: PageNode, slug: string): string {
  const location = node.language.keepsCase ? node.location : node.identity.path.slice(1);
  return slug === '' ? location : tidy(inFolder(folderOf(location), slug));
}

function slugOf(node: PageNode): string {
  const slug = asText(valueOf(node, 'slug')).replace(/^-+|(?<!-)-+$/g, '');
  if (slug !== '' || !node.language.dateFields.date.includes(':filename')) return slug;
  return splitDatedName(baseNameOf(node))?.slug ?? '';
}

function permalinkValues(node: PageNode): PermalinkValues {
  const clean = (text: string): string => sanitizePath(text, node.language);
  const titleOf = (page: PageNode): string =>
    page.content ? asText(valueOf(page, 'title')) : baseNameOf(page);
  const sections: PermalinkValues['sections'] = [];
  const innermost = node.identity.kind === 'page' ? node.parent : node;
  for (let section = innermost; section?.parent; section = section.parent) {
    // Folders between two sections count as part of the inner one's name.
    const names = logicalPath(section.location.slice(section.parent.location.length))
      .split('/')
      .filter(Boolean);
    const slug = clean(slugOf(section) || titleOf(section));
    sections.unshift(...names.map((name, index) => ({ name, slug: index === names.length - 1 ? slug : '' })));
  }
  return {
    title: clean(titleOf(node)),
    slug: clean(slugOf(node)),
    fileName: node.identity.kind === 'page' ? clean(baseNameOf(node)) : '',
    contentBaseName: clean(baseNameOf(node)),
    date: dateOf(node, 'date')?.written,
    sections,
  };
}

function isUgly({ language, identity }: PageNode): boolean {
  const { path: logical, kind } = identity;
  const end = logical.indexOf('/', 1);
  return language.isUgly(end !== -1 ? logical.slice(1, end) : kind === 'page' ? '' : logical.slice(1));
}

/** YAML escapes can spell half a character, which no URL can hold. */
function wellFormed(text: string): string {
  return Buffer.from(text).toString();
}

function tidy(place: string): string {
  const tidied = tidyPath(place);
  return leadsOut(tidied) ? tidyPath(`/${tidied}`).slice(1) : tidied;
}
