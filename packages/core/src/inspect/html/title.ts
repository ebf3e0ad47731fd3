import { squeezed } from '../text/excerpt.ts';

/** A title's parts: the page's own name, its section's, the site's. */
export function titleParts(title: string): string[] {
  return squeezed(title.slice(0, 500)).split(/ (?:[|·•»–—-]|::) /);
}
