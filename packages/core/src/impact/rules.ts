import { memoize } from '../collections/maps.ts';
import { pathBelow } from '../input/root.ts';
import { globMatcher, urlMatcher } from '../text/globs.ts';
import { productPathOf } from '../hugo/spec-product.ts';
import { productAt } from '../config/products.ts';
import { isPageFormat } from '../hugo/content-tree.ts';
import type { Site } from '../hugo/site.ts';
import { leadsTo, leadToUrl, type Lead } from './impact.ts';
import { sampleLeads, topDown } from './samples.ts';

const matcherOf = memoize(globMatcher);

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
  const own = topDown(site.pages().filter(({ url }) => url.startsWith(`${product}/`)));
  const page = own.find(({ url }) => url.endsWith('/api/')) ?? own[0];
  return page ? leadsTo([page], 'rule', file) : sampleLeads(site, file);
}

/** A page that the build generates is not in the map. The configuration may declare it, or other pages link to it. */
function hasPage(site: Site, url: string): boolean {
  if (site.targetAt(url) || urlMatcher(site.config.generated)(url)) return true;
  return site.content
    .allFiles()
    .some((file) => isPageFormat(file) && site.content.textOf(file).includes(`(${url}`));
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
