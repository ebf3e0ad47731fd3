import { InputError } from '../input/input-error.ts';
import { nameOf } from '../input/paths.ts';
import { pathBelow, tidyPath } from '../input/root.ts';
import { productAt } from '../config/products.ts';
import type { Site } from './site.ts';

/** These need no quoting in YAML or JSON and no escaping in Markdown, so they can be written in anywhere. */
const SAFE_PATH = /^(\/(?!\.+(\/|$))[\p{L}\p{M}\p{N}._~+@%-]+)+$/u;
const VERSION = /^v?\d/i;

const BY_HAND = 'Set the path by hand with the "product-path" input, or --product-path on the command line.';

export function isSpecFormat(file: string): boolean {
  return /\.(ya?ml|json)$/i.test(file);
}

/** A path that was given by hand, in the form `/alpha/v1`. */
export function parseProductPath(written: string): string {
  const path = tidyPath(`/${written}`);
  if (SAFE_PATH.test(path)) return path;
  const form = "Give a path from the site's root with no spaces or quotes, such as /alpha/v1.";
  throw new InputError(`The product path cannot be "${written}". ${form}`);
}

/** The path of the product that a spec belongs to, from where it lives. */
export function productPathOf(site: Site, file: string): string | undefined {
  const folders = foldersBelowSpecs(site.specsFolder, file);
  const known = productAt(site.products, folders.join('/'))?.contentPath;
  if (known === undefined && folders.length < 2) return undefined;
  const path = `/${known === undefined ? folders.slice(0, 2).join('/') : withVersion(site, known, folders)}`;
  return SAFE_PATH.test(path) ? path : undefined;
}

export function noProductPath(site: Site, file: string): InputError {
  const where = `a content_path of the products file or two plainly named folders below ${site.specsFolder}/`;
  return new InputError(`cannot tell its product's path, as it is not in ${where}. ${BY_HAND}`, { file });
}

function foldersBelowSpecs(specsFolder: string, file: string): string[] {
  // A copy of the specs folder elsewhere, such as in a build folder, is laid out alike.
  const below = pathBelow(specsFolder, file) ?? `/${file}`.split(`/${nameOf(specsFolder)}/`)[1];
  return below?.split('/').slice(0, -1) ?? [];
}

/**
 * A version folder after a `content_path` is either the product's, and part of its URLs, or the API's. The
 * content folder tells which. Without one, a path is taken to have two folders.
 */
function withVersion(site: Site, contentPath: string, folders: readonly string[]): string {
  const depth = contentPath.split('/').length;
  const version = folders[depth];
  if (version === undefined || !VERSION.test(version)) return contentPath;
  const versioned = `${contentPath}/${version}`;
  const hasFolder = (path: string): boolean =>
    site.content.tree.filesAt(path).some((folder) => site.root.isFolder(folder));
  return (hasFolder(contentPath) ? hasFolder(versioned) : depth === 1) ? versioned : contentPath;
}
