import { touchedPaths, type ChangedFile } from '../change/change.ts';
import { append } from '../collections/maps.ts';
import type { Site } from '../hugo/site.ts';

export interface EarnedLabel {
  name: string;
  /** The changed files that earn it. */
  files: string[];
}

/** The product labels of a change, by name. A shared file earns those of the files that use it, drafts too. */
export function earnedLabels(site: Site, files: readonly ChangedFile[]): EarnedLabel[] {
  const labelled = site.requireProducts().filter(({ labelGroup }) => labelGroup !== undefined);
  const filesByLabel = new Map<string, string[]>();
  for (const file of touchedPaths(files)) {
    const users = site.usersOf(file);
    const groups = new Set(
      [file, ...users].flatMap((path) => site.productOf(path, labelled)?.labelGroup ?? []),
    );
    if (users.length > 0 || site.isInSharedFolder(file)) groups.add('shared');
    for (const group of groups) append(filesByLabel, `product:${group}`, file);
  }
  return [...filesByLabel]
    .map(([name, earners]) => ({ name, files: earners }))
    .sort((a, b) => (a.name < b.name ? -1 : 1));
}
