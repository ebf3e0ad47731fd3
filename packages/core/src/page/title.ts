import { collapseWhitespace } from '../text/plain.ts';

/** A title's parts: the page's own name, its section's, the site's. */
export function titleParts(title: string): string[] {
  return collapseWhitespace(title.slice(0, 500)).split(/ (?:[|·•»–—-]|::) /);
}
