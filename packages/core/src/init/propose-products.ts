import { dump } from 'js-yaml';
import type { Site } from '../hugo/site.ts';
import { asText } from '../hugo/values.ts';
import { inFolder, nameOf } from '../input/paths.ts';
import { evidenceFor } from '../labels/labeler/match.ts';
import type { Labeler } from '../labels/labeler/rules.ts';
import { MAX_LENGTH } from '../labels/taxonomy/label.ts';
import { productFolders, type ProductFolder } from './product-folders.ts';

const HEADER = `# Proposed from the content folders. Remove what is no product, and give products that share a label one label_group.
# A path under <content folder>/<content_path>/ earns the label product:<label_group>.
`;

export interface Proposal {
  /** A products.yml. Absent when there is no product to propose. */
  text?: string;
  /** The folders that were left out because labeler.yml has a label for them. */
  labelled: string[];
}

export function proposeProducts(site: Site, labeler: Labeler | undefined): Proposal {
  const all = productFolders(site);
  const labelled = all.filter((product) => labeler && hasOwnLabel(site, product, labeler));
  const entries = all
    .filter((product) => !labelled.includes(product))
    .map((product) => [groupOf(product.folder), entryFor(site, product)] as const);
  return {
    text: entries.length > 0 ? HEADER + dump(Object.fromEntries(entries)) : undefined,
    labelled: labelled.map(({ folder }) => folder),
  };
}

/** A rule that matches any folder, such as `documentation: content/**`, is no product's. */
function hasOwnLabel(
  site: Site,
  { folder, versions, languages: [language = ''] }: ProductFolder,
  { rules }: Labeler,
): boolean {
  const about = (folders: string[]): Parameters<typeof evidenceFor>[1] => ({
    paths: folders.map((one) => inFolder(inFolder(inFolder(site.contentFolder, language), one), '_index.md')),
    complete: true,
    dot: true,
  });
  const own = about([folder, ...versions.map((version) => inFolder(folder, version))]);
  const sibling = about([folder.replace(/[^/]+$/, 'any-other-folder')]);
  return rules.some(({ condition }) => evidenceFor(condition, own) && !evidenceFor(condition, sibling));
}

function entryFor(site: Site, { folder, versions, languages }: ProductFolder): object {
  const head = site.content.tree.headOf(inFolder(languages[0] ?? '', folder), site.hugo.languages[0]);
  const name = (head && asText(site.content.frontMatterOf(head.file).get('title'))) || nameOf(folder);
  const byKey = (keys: string[], value: (key: string) => string): object =>
    Object.fromEntries(keys.map((key) => [key, value(key)]));
  // A product has one label in all its languages.
  if (languages.length > 0)
    return {
      name,
      content_path: byKey(languages, (language) => inFolder(language, folder)),
      label_group: groupOf(folder),
    };
  if (versions.length < 2) return { name, content_path: folder, label_group: groupOf(folder) };
  return {
    name,
    content_path: byKey(versions, (version) => inFolder(folder, version)),
    label_group: byKey(versions, (version) => groupOf(inFolder(folder, version))),
  };
}

function groupOf(folder: string): string {
  return folder
    .toLowerCase()
    .replace(/[/\s]+/g, '-')
    .slice('product:'.length - MAX_LENGTH.name);
}
