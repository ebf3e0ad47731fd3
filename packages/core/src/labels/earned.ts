import { touchedPaths, type ChangedFile } from '../change/change.ts';
import { append } from '../collections/maps.ts';
import type { Site } from '../hugo/site.ts';
import { graphOf } from '../references/graph.ts';
import { showsText } from '../references/use.ts';

export interface EarnedLabel {
  name: string;
  /** The changed files that earn it. */
  files: string[];
}

/** The product labels of a change, by name. Text that is re-used earns those of the files that show it, drafts too. */
export function earnedLabels(site: Site, files: readonly ChangedFile[]): EarnedLabel[] {
  const labelled = site.requireProducts().filter(({ labelGroup }) => labelGroup !== undefined);
  const filesByLabel = new Map<string, string[]>();
  for (const file of touchedPaths(files)) {
    const showing = graphOf(site).dependentsOf(file, showsText);
    const groups = new Set(showing.flatMap((user) => site.productOf(user.file, labelled)?.labelGroup ?? []));
    const isSource = showing.some(({ route }) => route.at(-1)?.kind === 'source');
    if (isSource || site.isInSharedFolder(file)) groups.add('shared');
    for (const group of groups) append(filesByLabel, `product:${group}`, file);
  }
  return [...filesByLabel]
    .map(([name, earners]) => ({ name, files: earners }))
    .sort((a, b) => (a.name < b.name ? -1 : 1));
}
