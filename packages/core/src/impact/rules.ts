import { memoize } from '../collections/maps.ts';
import { globMatcher } from '../text/globs.ts';
import { pathBelow } from '../input/root.ts';
import { urlMatcher } from '../text/globs.ts';
import { productPathOf } from '../openapi/product-path.ts';
import { productAt } from '../config/products.ts';
import type { Page } from '../hugo/page.ts';
import type { Site } from '../hugo/site.ts';
import { leadsTo, type Lead } from './impact.ts';
import { pageTexts } from './page-texts.ts';

const matcherOf = memoize(globMatcher);
const HOME_LAYOUT = /^(_default\/)?(index|home)(\.[\w-]+)*\.html$/;

/** The pages that the configuration's rules give a file. Undefined when no rule matches it. */
export function configuredLeads(site: Site, file: string): Lead[] | undefined {
  const rules = site.config.pages.rules.filter(({ files }) => matcherOf(files)(file));
  if (rules.length === 0) return undefined;
  const own = productPath(site, file);
  return rules
    .flatMap(({ urls }) => urls)
    .flatMap((template) => {
      const urlFor = (product: string): string =>
        `/${template.replace('{product}', product)}`.replace(/\/{2,}/g, '/');
      if (own !== undefined || !template.includes('{product}'))
        return leadToUrl(site, urlFor(own ?? ''), file);
      // A file of no one product stands for each product that has such a page.
      const urls = site.products.flatMap(({ contentPath }) =>
        contentPath === undefined ? [] : urlFor(contentPath),
      );
      return urls
        .filter((url) => site.targetAt(url) || urlMatcher(site.config.generated)(url))
        .map((url) => leadToUrl(site, url, file));
    });
}

/** The rule that holds where none is configured: a spec changes its product's API page. */
export function specLeads(site: Site, file: string): Lead[] | undefined {
  if (pathBelow(site.specsFolder, file) === undefined || !/\.(ya?ml|json)$/.test(file)) return undefined;
  const product = productPath(site, file);
  if (product === undefined) return sampleLeads(site, file);
  if (hasPage(site, `${product}/api/`)) return [leadToUrl(site, `${product}/api/`, file)];
  const own = site
    .pages()
    .filter(({ url }) => url.startsWith(`${product}/`))
    .sort((a, b) => depthOf(a) - depthOf(b));
  const page = own.find(({ url }) => url.endsWith('/api/')) ?? own[0];
  return page ? leadsTo([page], 'rule', file) : sampleLeads(site, file);
}

/** A page that the build generates is not in the map. The configuration may declare it, or other pages link to it. */
function hasPage(site: Site, url: string): boolean {
  if (site.targetAt(url) || urlMatcher(site.config.generated)(url)) return true;
  for (const { text } of pageTexts(site)) if (text.includes(`(${url}`)) return true;
  return false;
}

/** The home page and a page for each product. `layout` is the file's path in the layouts folder, if it is there. */
export function sampleLeads(site: Site, file: string, layout: string = ''): Lead[] {
  const homes = site.hugo.languages.filter(({ disabled }) => !disabled).map(({ prefix }) => `${prefix}/`);
  if (HOME_LAYOUT.test(layout)) return homes.map((url) => leadToUrl(site, url, file));
  // `layouts/blog/single.html` shows on the blog's single pages, and on no section's front page.
  const section = layout.includes('/') ? `/${layout.slice(0, layout.indexOf('/'))}/` : undefined;
  const wantsSingle = /(^|\/)(single|page)\.|_markup\//.test(layout);
  const { ranked, firstOfEach } = samplesOf(site)(wantsSingle);
  const ofSection =
    section && ranked.find((page) => `/${site.productPaths(page.file)[0]}`.startsWith(section));
  return [
    leadToUrl(site, homes[0] ?? '/', file),
    ...leadsTo(ofSection ? [...firstOfEach, ofSection] : firstOfEach, 'rule', file),
  ];
}

/** The default language's pages, those nearest the top first, and the first of each group. */
const samplesOf = memoize((site: Site) =>
  memoize((wantsSingle: boolean) => {
    const pages = site
      .pages()
      .filter(({ language, kind }) => language === site.hugo.languages[0].code && kind !== 'home');
    const isPreferred = ({ kind }: Page): number => Number(wantsSingle && kind === 'page');
    const ranked = pages.sort((a, b) => isPreferred(b) - isPreferred(a) || depthOf(a) - depthOf(b));
    const byGroup = new Map(ranked.toReversed().map((page) => [groupOf(site, page), page]));
    byGroup.delete(undefined);
    return { ranked, firstOfEach: [...byGroup.values()] };
  }),
);

/** A page's product or, on a site without products, its top-level section. */
function groupOf(site: Site, page: Page): string | undefined {
  if (site.products.length > 0) return site.productOf(page.file)?.contentPath;
  const [top, below] = (site.productPaths(page.file)[0] ?? '').split('/');
  return below === undefined ? '' : top;
}

function depthOf({ url }: Page): number {
  return url.split('/').length;
}

function productPath(site: Site, file: string): string | undefined {
  if (pathBelow(site.specsFolder, file) !== undefined) return productPathOf(site, file);
  const folders = file.split('/');
  // `data/alpha/v2/flags.yml` is about the product at alpha/v2.
  const product =
    site.productOf(file) ??
    folders.map((_, start) => productAt(site.products, folders.slice(start).join('/'))).find(Boolean);
  return product?.contentPath === undefined ? undefined : `/${product.contentPath}`;
}

/** The URL may be one that only the build knows, so it is kept even where the map has nothing. */
function leadToUrl(site: Site, url: string, via: string): Lead {
  const target = site.targetAt(url);
  const page = target && 'page' in target ? target.page : { file: via, url };
  return { file: page.file, url: page.url, reason: 'rule', via };
}
