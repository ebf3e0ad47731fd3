import { touchedPaths, type ChangedFile } from '../change/change.ts';
import { inFolder } from '../input/paths.ts';
import { nearest } from '../input/suggest.ts';
import type { Site } from '../hugo/site.ts';

/** Notes on a `content_path` that names no folder, where it is nearly that of a changed file which has no product. */
export function mistypedPaths(site: Site, files: readonly ChangedFile[]): string[] {
  if (site.products.length === 0) return [];
  const orphans = touchedPaths(files).filter((file) => site.productOf(file) === undefined);
  const folders = orphans
    .flatMap((file) => site.content.tree.placesOf(file))
    .map(({ folder }) => folder.split('/'));
  return site.products.flatMap(({ key, contentPath }) => {
    if (contentPath === undefined || folders.length === 0) return [];
    if (site.root.isFolder(inFolder(site.contentFolder, contentPath))) return [];
    const written = contentPath.replace(/^content\//, '');
    const depth = written.split('/').length;
    const meant = nearest(
      written,
      folders.map((parts) => parts.slice(0, depth).join('/')),
      2,
    );
    // Versions differ by a character without being mistakes for one another.
    if (!meant || (meant !== written && meant.replace(/\d/g, '') === written.replace(/\d/g, ''))) return [];
    return `${site.productsFile}: the content_path of "${key}", ${contentPath}, is no folder of ${site.contentFolder}/. Did you mean "${meant}"?`;
  });
}
