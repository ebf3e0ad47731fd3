import { touchedPaths, type ChangedFile } from '../change/change.ts';
import { append } from '../collections/maps.ts';
import type { Site } from '../hugo/site.ts';
import { graphOf, type Graph, type Reached } from '../references/graph.ts';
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
    const showing = filesShowing(graphOf(site), file);
    const groups = new Set(showing.flatMap((user) => site.productOf(user.file, labelled)?.labelGroup ?? []));
    const isSource = showing.some(({ route }) => route.at(-1)?.kind === 'source');
    if (isSource || site.isInSharedFolder(file)) groups.add('shared');
    for (const group of groups) append(filesByLabel, `product:${group}`, file);
  }
  return [...filesByLabel]
    .map(([name, earners]) => ({ name, files: earners }))
    .sort((a, b) => (a.name < b.name ? -1 : 1));
}

/** A text that a shortcode's template names is shown wherever the shortcode is called. */
function filesShowing(graph: Graph, file: string): Reached[] {
  return graph
    .dependentsOf(file, showsText)
    .flatMap((user) =>
      user.file !== file && graph.templates.at(user.file)
        ? graph.dependentsOf(
            user.file,
            (use) => showsText(use) || ['shortcode', 'partial'].includes(use.kind),
          )
        : user,
    );
}
