import { CONFIG_FILE } from '../config/config.ts';
import { InputError } from '../input/input-error.ts';
import { inFolder } from '../input/paths.ts';
import { pathBelow, type Root } from '../input/root.ts';
import { configFilesIn } from './config-files.ts';
import { readHugoConfig } from './hugo-config.ts';

/** Enough for `docs/` and `docs/website/`. What lies deeper is more likely a test's fixture. */
const MAX_DEPTH = 2;
const NEVER_THE_SITE = /^(\..*|node_modules|themes|_?vendor|testdata|fixtures)$/;

/** The Hugo sites nearest to the root, for a root that has no content itself. Otherwise none. */
export function sitesBelow(root: Root): string[] {
  if (root.isFolder('content') || hasContent(root, '')) return [];
  let folders = [''];
  for (let depth = 0; depth < MAX_DEPTH; depth++) {
    folders = folders.flatMap((folder) =>
      root
        .list(folder)
        .folders.filter((name) => !NEVER_THE_SITE.test(name))
        .map((name) => inFolder(folder, name)),
    );
    const sites = folders.filter((folder) => hasContent(root, folder));
    if (sites.length > 0) return sites.sort();
  }
  return [];
}

export function severalSites(folders: readonly string[]): string {
  const names = folders.map((folder) => `${folder}/`).join(', ');
  return `The root has no content, and there are several Hugo sites below it: ${names}. Choose one with "site" in ${CONFIG_FILE}.`;
}

/** Whether a folder has Hugo's configuration, and content that is not just a theme's. */
function hasContent(root: Root, folder: string): boolean {
  if (configFilesIn(root, folder).length === 0) return false;
  if (root.isFolder(inFolder(folder, 'content'))) return true;
  try {
    const { mounts, themes } = readHugoConfig(root, folder);
    const isThemes = (source: string): boolean =>
      themes.some(
        (theme) => pathBelow(theme, folder) === undefined && pathBelow(theme, source) !== undefined,
      );
    return mounts.some(
      ({ component, source }) => component === 'content' && root.isFolder(source) && !isThemes(source),
    );
  } catch (error) {
    // Many programs have a config.json.
    if (error instanceof InputError) return false;
    throw error;
  }
}
