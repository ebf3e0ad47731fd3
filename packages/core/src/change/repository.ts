import { existsSync, realpathSync } from 'node:fs';
import * as path from 'node:path';
import { tidyPath, type Root } from '../input/root.ts';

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
