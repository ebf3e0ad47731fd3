import { existsSync, realpathSync } from 'node:fs';
import * as path from 'node:path';
import { Root, tidyPath } from '../input/root.ts';

/** The root's folder within its git repository or, where there is none, within `checkout`. */
export function folderInRepository(root: Root, checkout?: string): string {
  const limit = checkout !== undefined && existsSync(checkout) ? realpathSync.native(checkout) : undefined;
  for (let folder = root.directory; folder !== path.dirname(folder); folder = path.dirname(folder)) {
    if (folder === limit || existsSync(path.join(folder, '.git'))) {
      return tidyPath(path.relative(folder, root.directory));
    }
  }
  return '';
}

/** The top of the repository, where GitHub reads .github. `folder` is the root's folder in it. */
export function repositoryTop(root: Root, folder: string = folderInRepository(root)): Root {
  return new Root(path.resolve(root.directory, path.posix.relative(`/${folder}`, '/')));
}
