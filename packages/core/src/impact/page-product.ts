import { productAt, productTitle, type Product } from '../config/products.ts';
import type { Site } from '../hugo/site.ts';

interface PagePlace {
  url: string;
  file?: string;
}

/** By its file, since a URL may start with a language or follow a permalink rule; failing that, by its URL. */
export function productOfPage(site: Site, { file, url }: PagePlace): Product | undefined {
  return (file === undefined ? undefined : site.productOf(file)) ?? productAt(site.products, url);
}

export function productTitleOf(site: Site, page: PagePlace): string | undefined {
  const product = productOfPage(site, page);
  return product && productTitle(site.products, product);
}
