import { decodePath } from '../text/urls.ts';
import type { LinkEvidence } from '../rules/engine/evidence.ts';
import { VERSION_PLACEHOLDER } from '../links/address.ts';
import { addressesIn } from './addresses.ts';
import type { Passage, Place } from './place.ts';

/** Each link is compared with each address, so a file's later ones are left out. */
const MAX_ADDRESSES = 10_000;
const SHORTCODE = /\{\{[^{}]*\}\}/;

/**
 * Where the source writes the address of a link on the page at `url`. Each such place has the same fault, so the
 * page's first use of the address is given the first of them, and so on.
 */
export function placeLink(
  evidence: LinkEvidence,
  passages: readonly Passage[],
  url: string,
): Place | undefined {
  const href = decodePath(evidence.href);
  const target = decodePath(evidence.target).replace(/#$/, '');
  const written = passages.flatMap((passage) => addressesIn(passage).slice(0, MAX_ADDRESSES));
  // A render hook or the preview's prefix may have changed the address on its way to the page.
  const isSame = (address: string): boolean =>
    address === href || address === target || fillsIn(address, href, url) || fillsIn(address, target, url);
  let places = written.filter(({ address }) => isSame(address));
  if (places.length === 0) {
    places = written.filter(({ address }) => namesFileOf(address, target));
    if (new Set(places.map(({ address }) => address)).size > 1) return undefined;
  }
  return places[evidence.occurrence] ?? places.at(-1);
}

/** Whether an address gives `link` once its placeholder or its shortcode has been replaced. */
function fillsIn(address: string, link: string, url: string): boolean {
  if (address.includes('{{')) {
    const parts = address.split(SHORTCODE);
    const [start = '', end = ''] = [parts[0], parts.at(-1)];
    return /\w/.test(end) && link.startsWith(start) && link.endsWith(end);
  }
  if (!address.includes('/version') || !VERSION_PLACEHOLDER.test(address)) return false;
  const rest = address.replace(VERSION_PLACEHOLDER, '');
  const product = link.slice(0, link.length - rest.length);
  return link.endsWith(rest) && product.length > 1 && url.startsWith(`${product}/`);
}

/** Whether a relative address, such as `../setup.md#keys` in a `ref`, ends as the target does. */
function namesFileOf(address: string, target: string): boolean {
  if (!/\.\w{2,4}(?:#|$)|[^/]#/.test(address) || /^\w+:|^\/(?!.*\.md)/.test(address)) return false;
  const plain = (path: string): string => path.replace(/(?:\/_?index)?(?:\.md)?\/?(?=#|$)/, '').toLowerCase();
  return plain(target).endsWith(`/${plain(address).replace(/^(?:\.{0,2}\/)+/, '')}`);
}
