import { touchedPaths, type ChangedFile } from '../change/change.ts';
import { pathBelow } from '../input/root.ts';
import { mountedPaths } from '../hugo/mounts.ts';
import type { Site } from '../hugo/site.ts';

export const SCREENSHOTS = ['auto', 'true', 'false'] as const;
export type Screenshots = (typeof SCREENSHOTS)[number];

const STYLES = /\.(css|scss|sass|less)$|^(postcss|tailwind)\.config\./i;

/** What `screenshots: auto` asks: whether layouts, assets, styles or themes change. Paths are from the root. */
export function changesAppearance(site: Site, files: readonly ChangedFile[]): boolean {
  return touchedPaths(files).some((file) => {
    const inSite = pathBelow(site.config.site, file) ?? '';
    return (
      mountedPaths(site.hugo, ['layouts', 'assets', 'static'], file).length > 0 ||
      site.isInTheme(file) ||
      inSite.startsWith('themes/') ||
      STYLES.test(inSite)
    );
  });
}
