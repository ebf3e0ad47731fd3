import { dump } from 'js-yaml';
import { inFolder, nameOf } from '../input/paths.ts';
import { pathBelow } from '../input/root.ts';
import { MAX_LENGTH } from '../labels/taxonomy/label.ts';
import type { Site } from '../hugo/site.ts';
import { asText } from '../hugo/values.ts';

const VERSION = /^v?\d+([.x\d]*)$/i;
const HEADER = `# Proposed from the content folders. Remove what is no product, and give products that share a label one label_group.
# A path under <content folder>/<content_path>/ earns the label product:<label_group>.
`;

/** A products.yml with an entry for each top-level folder that has pages. */
export function proposeProducts(site: Site): string {
  const paths = site
    .pages()
    .filter(({ file, kind }) => (kind === 'page' || kind === 'section') && !site.isInSharedFolder(file))
    .flatMap(({ file }) => site.content.tree.placesOf(file).map(({ folder }) => folder))
    // A leaf bundle is a page, not a folder of pages.
    .filter((folder) => folder !== '' && site.content.tree.leafBundleOver(folder) !== folder.split('/')[0]);
  const foldersIn = (parent: string): string[] => {
    const names = paths.flatMap((path) => pathBelow(parent, path)?.split('/', 1) ?? []).filter(Boolean);
    const folders = [...new Set(names)].sort().map((name) => inFolder(parent, name));
    return folders.filter((folder) => site.content.tree.leafBundleOver(folder) === undefined);
  };

  const top = foldersIn('');
  // A folder with no page of its own, or the only folder there is, holds products and is not one.
  const holdsProducts = (folder: string): boolean =>
    (top.length === 1 || !paths.includes(folder)) &&
    foldersIn(folder).length > 1 &&
    !foldersIn(folder).every(isVersion);
  const products = top.flatMap((folder) => (holdsProducts(folder) ? foldersIn(folder) : folder));
  const entries = products.map(
    (folder) => [groupOf(folder), entryFor(site, folder, foldersIn(folder).filter(isVersion))] as const,
  );
  return (
    HEADER + dump(entries.length > 0 ? Object.fromEntries(entries) : { docs: { name: 'Documentation' } })
  );
}

function entryFor(site: Site, folder: string, versions: string[]): object {
  const head = site.content.tree.headOf(folder, site.hugo.languages[0]);
  const name = (head && asText(site.content.frontMatterOf(head.file).get('title'))) || nameOf(folder);
  if (versions.length < 2) return { name, content_path: folder, label_group: groupOf(folder) };
  const byVersion = (value: (version: string) => string): object =>
    Object.fromEntries(versions.map((version) => [nameOf(version), value(version)]));
  return { name, content_path: byVersion(String), label_group: byVersion(groupOf) };
}

function isVersion(folder: string): boolean {
  return VERSION.test(nameOf(folder));
}

function groupOf(folder: string): string {
  return folder
    .toLowerCase()
    .replace(/[/\s]+/g, '-')
    .slice('product:'.length - MAX_LENGTH.name);
}
