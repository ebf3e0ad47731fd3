import { append } from '../collections/maps.ts';
import type { Page } from '../hugo/page.ts';
import type { Site } from '../hugo/site.ts';

/** A file's text, and the published pages that show it. */
export interface PageText {
  file: string;
  text: string;
  pages: Page[];
}

/** Each page's own file and each shared source, once. Decoded one at a time, to keep memory low. */
export function* pageTexts(site: Site): Generator<PageText> {
  const pagesByFile = new Map<string, Page[]>();
  for (const page of site.pages()) {
    append(pagesByFile, page.file, page);
    if (page.source !== undefined && site.content.has(page.source)) append(pagesByFile, page.source, page);
  }
  for (const [file, pages] of pagesByFile) yield { file, text: site.content.textOf(file), pages };
}
