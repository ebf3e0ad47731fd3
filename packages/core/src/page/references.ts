import type { Attributes } from '../text/selector.ts';
import type { Reference } from './rendered-page.ts';

type Address = [kind: Reference['kind'], href: string | undefined];

/** In a `srcset`, an address runs to the next space, so it may hold commas. */
const CANDIDATE = /([^\s,](?:\S*[^\s,])?)(?:,+|\s[^,]*|$)/g;

/** What an element other than `<a>` leads to, or makes the browser load. */
export function addressesOf(name: string, attributes: Attributes): Address[] | undefined {
  switch (name) {
    case 'img':
      return [['image', sourceOf(attributes)], ...candidates(attributes)];
    case 'source':
      return [['media', sourceOf(attributes)], ...candidates(attributes)];
    case 'video':
      return [
        ['media', sourceOf(attributes)],
        ['image', attributes.poster],
      ];
    case 'audio':
    case 'track':
    case 'embed':
      return [['media', sourceOf(attributes)]];
    case 'object':
      return [['media', attributes.data]];
    case 'iframe':
      return [['frame', sourceOf(attributes)]];
    case 'area':
      return [['link', attributes.href || undefined]];
    case 'script':
      return [['asset', attributes.src]];
    case 'link':
      return /\bstylesheet\b/i.test(attributes.rel ?? '') ? [['asset', attributes.href]] : undefined;
    default:
      return undefined;
  }
}

/** A script that loads lazily fills in an empty `src` from `data-src`. */
function sourceOf({ src, 'data-src': lazy }: Attributes): string | undefined {
  return src === '' && lazy ? lazy : src;
}

function candidates({ srcset = '', src }: Attributes): Address[] {
  const hrefs = Array.from(srcset.matchAll(CANDIDATE), ([, href]) => href);
  return hrefs.filter((href) => href !== src).map((href) => ['image', href]);
}
