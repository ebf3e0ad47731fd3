import type { Ignored, Reference } from '../page/rendered-page.ts';
import type { Address } from './address.ts';

/** A link, image or the like that leads into the site. */
export interface Link {
  /** A built page's main content, all that is around that, a spec, or a content file. */
  origin: 'content' | 'menu' | 'spec' | 'source';
  kind: Reference['kind'];
  href: string;
  /** Undefined when it is faulty on its face: empty, or holding code that did not run. */
  address: Address | undefined;
  /** The page that shows it, and where there are several, those. Of a menu's pages only a few are kept. */
  url?: string;
  pages?: string[];
  /** On a built page: its words, and how many times the page had this address before. */
  text?: string;
  occurrence?: number;
  ignored?: Ignored;
  /** Where it is written, for a link that was read from a file. `path` is a JSON path within a spec. */
  place?: { file: string; line: number; path?: string };
}

const SHORTCODE =
  /\{\{[<%]\s{0,9}\/?\s{0,9}\w|[>%]\}\}|\{\{ {0,3}[a-z]+[/-][a-z][\w/-]{0,80} {0,3}\}\}|HAHAHUGOSHORTCODE/;
const TEMPLATE =
  /\{\{-? {0,3}(?:\$?\.[A-Z]|(?:site|hugo)\.[A-Z]|(?:if|with|range|partial|i18n|relref|ref) )|<no value>|ZgotmplZ|%![a-zA-Z]?\(/;

/** Code that was left in an address. A query is not searched: links that open an issue carry any text there. */
export function residueIn(href: string): 'shortcode' | 'template' | undefined {
  if (!/[{}]|%7b|%3cno|<no|%!|%25!|ZgotmplZ|HUGOSHORTCODE/i.test(href)) return undefined;
  // `{{%` is not valid percent-encoding, which would stop a proper decoder.
  const address = href
    .replace(/\?.*/s, '')
    .replace(/%([2-7][\da-f])/gi, (_, hex: string) => String.fromCharCode(Number.parseInt(hex, 16)));
  if (SHORTCODE.test(address)) return 'shortcode';
  return TEMPLATE.test(address) ? 'template' : undefined;
}
