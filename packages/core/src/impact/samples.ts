import { append, memoizeWeakly } from '../collections/maps.ts';
import { mountedPath } from '../hugo/mounts.ts';
import type { Page } from '../hugo/page.ts';
import type { Site } from '../hugo/site.ts';
import { pathBelow } from '../input/root.ts';
import { leadsTo, leadToUrl, type Lead } from './impact.ts';

/** Static files that shape or run pages, as against those that pages show. */
const SITE_WIDE_FORMATS = /\.(css|s[ac]ss|less|[cm]?[jt]sx?|woff2?|[ot]tf|eot)$/i;
const BUILD_FILES =
  /^(go\.(mod|sum)|(hugo|config)\.(toml|ya?ml|json)|config\/.*|(postcss|tailwind)\.config\.\w+)$/;

/** Whether a file that no page names can change how pages look all the same. */
export function shapesPages(site: Site, file: string): boolean {
  const component = site.hugo.mounts.find((mount) => mountedPath(mount, file) !== undefined)?.component;
  if (component === 'content') return false;
  if (component === 'static') return SITE_WIDE_FORMATS.test(file);
  if (component !== undefined || site.hugo.themes.includes(file) || file === site.productsFile) return true;
  return [site.config.site, ...site.hugo.themes].some((folder) =>
    BUILD_FILES.test(pathBelow(folder, file) ?? ''),
  );
}

/** The home page and a page for each product: the one nearest the top that `isFit`, or else any. */
export function sampleLeads(site: Site, file: string, isFit: (page: Page) => boolean = () => true): Lead[] {
  const home = leadToUrl(site, `${site.hugo.languages[0].prefix}/`, file);
  const samples = groupsOf(site).flatMap((pages) => pages.find(isFit) ?? pages.slice(0, 1));
  return [home, ...leadsTo(samples, 'rule', file)].map((lead) => ({ ...lead, sample: true }));
}

/** Each group's pages in the default language, from the top down. */
const groupsOf = memoizeWeakly((site: Site) => {
  const groups = new Map<string | undefined, Page[]>();
  for (const page of topDown(site.pages()))
    if (page.language === site.hugo.languages[0].code && page.kind !== 'home')
      append(groups, groupOf(site, page), page);
  groups.delete(undefined);
  return [...groups.values()];
});

/** A page's product or, on a site without products, its top-level section. */
function groupOf(site: Site, page: Page): string | undefined {
  if (site.products.length > 0) return site.productOf(page.file)?.contentPath;
  const [top, below] = (site.productPaths(page.file)[0] ?? '').split('/');
  return below === undefined ? '' : top;
}

/** Those whose URLs have the fewest folders first. */
export function topDown(pages: readonly Page[]): Page[] {
  return pages
    .map((page) => ({ page, depth: page.url.split('/').length }))
    .sort((a, b) => a.depth - b.depth)
    .map(({ page }) => page);
}
