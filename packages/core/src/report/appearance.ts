import { touchedPaths, type ChangedFile } from '../change/change.ts';
import { pathBelow } from '../input/root.ts';
import type { Site } from '../hugo/site.ts';

export const SCREENSHOTS = ['auto', 'true', 'false'] as const;
export type Screenshots = (typeof SCREENSHOTS)[number];

const LOOKS = /^(layouts|assets|static|themes)\/|\.(css|scss|sass|less)$|^(postcss|tailwind)\.config\./i;

/** What `screenshots: auto` asks: whether layouts, assets or styles change. Paths are from the root. */
export function changesAppearance(site: Site, files: readonly ChangedFile[]): boolean {
  return touchedPaths(files).some((file) => LOOKS.test(pathBelow(site.config.site, file) ?? ''));
}
