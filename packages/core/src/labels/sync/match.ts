import type { Label, Taxonomy } from '../taxonomy/label.ts';
import { without, type RepositoryLabel, type Snapshot } from './snapshot.ts';

/** A label of the files, and the repository's labels that it takes over. */
export interface Match {
  wanted: Label;
  /** The label that has its name, or the old one that is renamed to it. */
  current?: RepositoryLabel;
  isRenamed: boolean;
  /** Old labels whose items must get it one by one. */
  merged: RepositoryLabel[];
}

/** What becomes of each of the repository's labels. */
export interface Matching {
  matches: Match[];
  retired: RepositoryLabel[];
  /** Those that the files do not mention, and that therefore stay. */
  unmentioned: RepositoryLabel[];
}

export interface MatchOptions {
  /** Whether an old label may take a new name that is free. */
  rename: boolean;
  /** Count the labels that the files do not mention as retired. */
  prune: boolean;
}

export function matchLabels(taxonomy: Taxonomy, snapshot: Snapshot, options: MatchOptions): Matching {
  const matches = taxonomy.labels.map((wanted): Match => {
    const namesake = snapshot.label(wanted.name);
    const renamed = namesake || !options.rename ? undefined : bestToRename(wanted, snapshot);
    const old = wanted.oldNames.flatMap(({ name }) => snapshot.label(name) ?? []);
    const merged = old.filter((label) => label !== renamed);
    return { wanted, current: namesake ?? renamed, isRenamed: renamed !== undefined, merged };
  });
  const retired = taxonomy.retired.flatMap((name) => snapshot.label(name) ?? []);
  const others = without(snapshot.labels, [...matches.flatMap(labelsOf), ...retired]);
  return options.prune
    ? { matches, retired: [...retired, ...others], unmentioned: [] }
    : { matches, retired, unmentioned: others };
}

export function labelsOf({ current, merged }: Match): RepositoryLabel[] {
  return current ? [current, ...merged] : merged;
}

/**
 * A rename moves all of a label's items in one request, so the fullest saves most. One whose items are to be
 * checked keeps its name, or nobody could tell them from the rest.
 */
function bestToRename(wanted: Label, snapshot: Snapshot): RepositoryLabel | undefined {
  const size = ({ name }: RepositoryLabel): number => snapshot.itemsWith(name).length;
  return wanted.oldNames
    .filter(({ check }) => check === undefined)
    .flatMap(({ name }) => snapshot.label(name) ?? [])
    .filter(({ archived }) => !archived)
    .sort((a, b) => size(b) - size(a))[0];
}
