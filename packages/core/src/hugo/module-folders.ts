import * as path from 'node:path';
import { inFolder } from '../input/paths.ts';
import { tidyPath, type Root } from '../input/root.ts';
import { asList, asSettings, asText, type Settings } from './values.ts';

/** `old => ../new`, alone or in a block of go.mod or of a workspace file. A local path starts with a dot. */
const GO_REPLACE = /^\s*(?:replace\s+)?"?([^\s"]+)"?(?:\s+v\S+)?\s*=>\s*"?(\.[^\s"]*)/gm;
const GO_USE = /^\s*(?:use\s+)?"?(\.[^\s"]*)/gm;

/** Makes a function that gives the folder of a site's theme or module, if it is in the checkout. The root is ''. */
export function moduleFinder(
  root: Root,
  site: string,
  settings: Settings,
): (name: string) => string | undefined {
  const module = asSettings(settings.module);
  const from = (folder: string, written: string): string => tidyPath(inFolder(folder, written));
  const themesFolder = from(site, asText(settings.themesdir) || 'themes');
  const replacements = new Map(
    asList(module.replacements)
      .flatMap((pairs) => asText(pairs).split(','))
      .map((pair) => pair.split('->').map((side) => side.trim()) as [string, string | undefined]),
  );

  return (imported) => {
    const name = replacements.get(imported) ?? imported;
    const candidates = [
      from(site, `_vendor/${name}`),
      ...goFolders(root, site, asText(module.workspace), name),
      from(themesFolder, name),
    ];
    const found = candidates
      .map((folder) => filledFolder(root, folder))
      .find((folder) => folder !== undefined);
    return found ?? ownModule(root, site, name);
  };
}

/** Where Go's files put a module in place of its download. */
function goFolders(root: Root, site: string, workspace: string, name: string): string[] {
  const files = [workspace, 'go.mod'].map((file) => tidyPath(inFolder(site, file)));
  return files
    .filter((file) => root.isFile(file))
    .flatMap((file) => {
      const text = root.readText(file) ?? '';
      const beside = (written: string = ''): string => tidyPath(path.posix.join(file, '..', written));
      const replaced = [...text.matchAll(GO_REPLACE)]
        .filter(([, old]) => old === name)
        .map(([, , to]) => beside(to));
      const used = [...text.matchAll(GO_USE)].map(([, folder]) => beside(folder));
      return [...replaced, ...used.filter((folder) => goModuleIn(root, folder) === name)];
    });
}

/**
 * A theme's repository builds its own site with `--themesDir ../..`, which no file of Hugo's shows. So the name
 * starts with the repository's, whatever this checkout's folder is called: `docsy/theme` is the folder `theme`.
 */
function ownModule(root: Root, site: string, name: string): string | undefined {
  const steps = name.split('/');
  const folders = steps.map((_, index) => steps.slice(index + 1).join('/'));
  const byGoModule = folders.find((folder) => {
    const declared = goModuleIn(root, folder) ?? '';
    return (
      folder !== site &&
      [declared, declared.replace(/\/v\d+$/, '')].some((one) => `/${one}`.endsWith(`/${name}`))
    );
  });
  const isRoot = name === path.basename(root.directory) || (steps.length === 1 && root.isFile('theme.toml'));
  return byGoModule ?? (site !== '' && isRoot ? '' : undefined);
}

function goModuleIn(root: Root, folder: string): string | undefined {
  const file = inFolder(folder, 'go.mod');
  return root.isFile(file) ? /^module\s+"?([^\s"]+)/m.exec(root.readText(file) ?? '')?.[1] : undefined;
}

/** A folder's real path, through symlinks and `../root/`. A submodule that is not checked out is empty. */
export function filledFolder(root: Root, folder: string): string | undefined {
  if (!root.isFolder(folder)) return undefined;
  const real = root.relative(folder);
  const { files, folders } = root.list(real);
  return files.length + folders.length > 0 ? real : undefined;
}
