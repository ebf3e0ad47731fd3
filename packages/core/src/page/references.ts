import type { Attributes } from '../text/selector.ts';
import type { Reference } from './rendered-page.ts';

type Address = [kind: Reference['kind'], href: string | undefined];

/** In a `srcset`, an address runs to the next space, so it may hold commas. */
const CANDIDATE = /([^\s,](?:\S*[^\s,])?)(?:,+|\s[^,]*|$)/g;

/** What an element other than a link makes the browser load. */
export function addressesOf(name: string, attributes: Attributes): Address[] | undefined {
  switch (name) {
    case 'img':
      return [['image', attributes.src], ...candidates(attributes)];
    case 'source':
      return [['media', attributes.src], ...candidates(attributes)];
    case 'video':
      return [
        ['media', attributes.src],
        ['image', attributes.poster],
      ];
    case 'audio':
    case 'track':
    case 'embed':
      return [['media', attributes.src]];
    case 'object':
      return [['media', attributes.data]];
    case 'iframe':
      return [['frame', attributes.src]];
    case 'script':
      return [['asset', attributes.src]];
    case 'link':
      return /\bstylesheet\b/i.test(attributes.rel ?? '') ? [['asset', attributes.href]] : undefined;
    default:
      return undefined;
  }
}

function candidates({ srcset = '', src }: Attributes): Address[] {
  const hrefs = Array.from(srcset.matchAll(CANDIDATE), ([, href]) => href);
  return hrefs.filter((href) => href !== src).map((href) => ['image', href]);
}
