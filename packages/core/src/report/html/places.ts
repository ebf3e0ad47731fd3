// Where a finding or a change is: in the source, and on which pages.
import { formatPlace } from '../../input/input-error.ts';
import type { Links } from '../links.ts';
import { NO_PRODUCT, reachOf } from '../wording.ts';
import { markup, type Markup } from './markup.ts';
import type { Pictures } from './pictures.ts';

const MAX_SHOWN_PAGES = 5;

export interface Context {
  links: Links;
  productOf: (url: string) => string | undefined;
  pictures: Pictures;
}

export function linked(text: string, link: string | undefined): Markup {
  return link === undefined ? markup`${text}` : markup`<a href="${link}">${text}</a>`;
}

/** What the product filter goes by. */
export function productsAttribute(urls: readonly string[], { productOf }: Context): Markup {
  const products = new Set(urls.length > 0 ? urls.map((url) => productOf(url) ?? NO_PRODUCT) : [NO_PRODUCT]);
  return markup`data-products="${JSON.stringify([...products])}"`;
}

export function sourceRow(
  { file, line }: { file?: string; line?: number },
  { links }: Context,
  label: string = 'Source',
): Markup | false {
  return (
    file !== undefined &&
    markup`<dt>${label}</dt><dd><code>${linked(formatPlace({ file, line }), links.source?.({ file, line }))}</code></dd>`
  );
}

export function pagesRow(
  urls: readonly string[],
  context: Context,
  anchors: Record<string, string> = {},
): Markup | false {
  const { links, productOf } = context;
  const entries = urls.map((url) => {
    const product = productOf(url);
    return markup`<li>${linked(url, links.page(url, anchors[url]))}${product && markup` <span class="quiet">${product}</span>`}</li>`;
  });
  const list =
    urls.length > MAX_SHOWN_PAGES
      ? markup`<ul>${entries[0]}</ul><details><summary>${reachOf(urls.slice(1), productOf, 'other page')}</summary><ul>${entries.slice(1)}</ul></details>`
      : markup`<ul>${entries}</ul>`;
  return urls.length > 0 && markup`<dt>On</dt><dd>${list}</dd>`;
}
