import * as path from 'node:path/posix';
import type { Page } from '../hugo/page.ts';
import type { Site } from '../hugo/site.ts';
import { folderOf } from '../input/paths.ts';
import type { SourceLink } from '../references/source-links.ts';
import { isAbsolute, VERSION_PLACEHOLDER, withPath, type Address, type Locator } from './address.ts';

/** `ref` and render hooks name a page by its file. */
export function namesFile({ form, target }: SourceLink): boolean {
  return form === 'ref' || /^[^:?#]*\.(?:md|markdown)(?:[?#]|$)/i.test(target);
}

/** Where a link in the source leads from a page that shows it. Undefined when only a build can tell. */
export function addressOnPage(site: Site, locator: Locator, page: Page, href: string): Address | undefined {
  const address = href.includes('{{') ? undefined : locator(page.url)(href);
  const product = productPathIn(site, page);
  if (address === undefined || product === undefined) return address;
  return { ...address, path: address.path.replace(VERSION_PLACEHOLDER, () => product) };
}

/** What to write before the `#` so that a link in `file`, as `page` shows it, leads to `url`. The form is kept. */
export function pathTo(
  site: Site,
  link: SourceLink,
  file: string,
  page: Page,
  url: string,
): string | undefined {
  const [written = ''] = link.target.split('#', 1);
  if (namesFile(link)) {
    const target = site.targetAt(url);
    if (target?.kind !== 'page') return undefined;
    if (link.form !== 'ref' && !written.startsWith('/'))
      return encodeURI(path.relative(`/${folderOf(file)}`, `/${target.page.file}`));
    const place = site.content.tree.placesOf(target.page.file)[0];
    return place && `/${link.form === 'ref' ? place.path : encodeURI(place.path)}`;
  }
  if (!isAbsolute(written)) {
    const steps = path.relative(page.url.replace(/[^/]*$/, ''), url) || '.';
    return withPath(written, url.endsWith('/') ? `${steps}/` : steps, '/');
  }
  const [placeholder] = VERSION_PLACEHOLDER.exec(written) ?? [];
  const product = productPathIn(site, page);
  const isInProduct = placeholder !== undefined && product !== undefined && url.startsWith(`${product}/`);
  return withPath(written, isInProduct ? placeholder + url.slice(product.length) : url, site.hugo.basePath);
}

/** What the placeholder stands for in the shared text of a page. */
function productPathIn(site: Site, page: Page): string | undefined {
  const contentPath = page.source === undefined ? undefined : site.productOf(page.file)?.contentPath;
  if (contentPath === undefined) return undefined;
  // A product whose `content_path` is one folder keeps its versions in folders below that.
  const [, top, next = ''] = page.url.split('/');
  return contentPath === top && /^v\d/.test(next) ? `/${top}/${next}` : `/${contentPath}`;
}
