import { isDeepStrictEqual } from 'node:util';
import type { ChangedFile } from '../change/change.ts';
import { memoize } from '../collections/maps.ts';
import { readCascadeRules } from '../hugo/cascade.ts';
import type { Content } from '../hugo/content.ts';
import type { PageNode } from '../hugo/page-node.ts';

/** Without the old text, a section that has a cascade may have changed it. */
export function hasChangedCascade(file: ChangedFile, now: Content, before: Content | undefined): boolean {
  if (!now.tree.placesOf(file.filename).some(({ stem }) => stem.toLowerCase() === '_index')) return false;
  const cascadeOf = (content: Content | undefined): unknown =>
    content?.frontMatterOf(file.filename).get('cascade');
  return !isDeepStrictEqual(cascadeOf(now), cascadeOf(before));
}

/** The files that a section's cascade targets, in any of the versions of the content. */
export function filesTargeted(now: Content, section: string, versions: Content[]): string[] {
  const rulesOf = memoize(({ frontMatter }: PageNode) => readCascadeRules(frontMatter?.get('cascade')));
  const isTargeted = (node: PageNode | undefined): boolean => {
    let holder = node?.parent;
    while (holder && holder.content?.file !== section) holder = holder.parent;
    return (
      node !== undefined &&
      holder !== undefined &&
      rulesOf(holder).some(({ targets }) => targets(node.identity))
    );
  };
  return filesBeside(now, section).filter((file) =>
    versions.some((content) => content.outcomesOf(file).some(({ node }) => isTargeted(node))),
  );
}

/** Every file in or below the folder that a file is in. */
export function filesBeside({ tree }: Content, file: string): string[] {
  return tree.filesBelow(tree.placesOf(file).flatMap(({ folder }) => tree.filesAt(folder)));
}
