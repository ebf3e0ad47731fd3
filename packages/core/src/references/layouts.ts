import { valueOf, type PageNode } from '../hugo/page-node.ts';
import type { PageKind } from '../hugo/page.ts';
import { asText } from '../hugo/values.ts';
import { folderOf } from '../input/paths.ts';
import type { FileFinder } from './file-finder.ts';
import type { Template, Templates } from './templates.ts';

/** The names that Hugo tries for each kind of page, best first, before 0.146 and since. */
const LAYOUT_NAMES: Record<PageKind, string[]> = {
  home: ['home', 'index', 'list', 'all'],
  section: ['section', 'list', 'all'],
  page: ['page', 'single', 'all'],
  taxonomy: ['taxonomy', 'terms', 'list', 'all'],
  term: ['term', 'taxonomy', 'list', 'all'],
};
const SITE_WIDE_NAMES = new Set(['baseof', 'all', 'list', 'section', 'single', 'page']);

/** Whether a layout is for pages in general, and not for the home page, one section, a feed or the pages that ask for it. */
export function isSiteWide({ role, name, scope, suffixes }: Template): boolean {
  return role === 'layout' && scope === '' && SITE_WIDE_NAMES.has(name) && suffixes.at(-1) === 'html';
}

/** The folders of layouts that serve a page, nearest first. Its type takes the place of its section. */
export function scopesOf(node: PageNode): string[] {
  const path = node.identity.path.slice(1);
  const type = asText(valueOf(node, 'type')).toLowerCase();
  const scopes: string[] = [];
  for (let scope = type ? path.replace(/^[^/]*/, () => type) : path; scope !== ''; scope = folderOf(scope))
    scopes.push(scope);
  return [...scopes, ...(node.identity.kind === 'page' && !path.includes('/') ? ['page'] : []), ''];
}

/** The layout that makes a page's HTML, and then its base template. Empty when the theme is not in the checkout. */
export function layoutsOf(node: PageNode, templates: Templates, files?: FileFinder): Template[] {
  const { kind, language } = node.identity;
  const scopes = scopesOf(node);
  const best = (names: readonly string[], within: readonly string[] = scopes): Template | undefined => {
    const usable = names
      .flatMap((name) => templates.named('layout', name, files))
      .filter(({ suffixes }) => suffixes.every((suffix) => suffix === 'html' || suffix === language));
    const scope = within.find((one) => usable.some((template) => template.scope === one));
    return usable.find((template) => template.scope === scope);
  };
  const asked = asText(valueOf(node, 'layout')).toLowerCase();
  const layout =
    (asked === '' ? undefined : best([asked])) ??
    (kind === 'section' ? best([node.identity.path.split('/')[1] ?? ''], ['section']) : undefined) ??
    best(LAYOUT_NAMES[kind]);
  return [layout, best(['baseof'])].filter((template) => template !== undefined);
}
