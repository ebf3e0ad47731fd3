/** A label as the data files want it. What is left out stays as it is in the repository. */
export interface Label {
  name: string;
  /** Six hex digits, with no `#`. */
  color?: string;
  description?: string;
  /** For a label that has no description in the files or in the repository. */
  fallbackDescription?: string;
  oldNames: OldName[];
  group?: string;
}

export interface OldName {
  name: string;
  /** Why a person should look over the items that had it. */
  check?: string;
}

export interface LabelGroup {
  name: string;
  description?: string;
  color?: string;
  /** An item may hold only one of its labels. */
  exclusive: boolean;
}

export interface Taxonomy {
  labels: Label[];
  groups: LabelGroup[];
  /** Names to delete that have no successor. */
  retired: string[];
}

/** GitHub's limits, in characters. */
export const MAX_LENGTH = { name: 50, description: 100 } as const;

/** GitHub takes names that differ only in case for one label. */
export function labelKey(name: string): string {
  return name.toLowerCase();
}

export function sameLabel(a: string, b: string): boolean {
  return labelKey(a) === labelKey(b);
}

/** The names in each group whose labels exclude one another. */
export function exclusiveSets({ groups, labels }: Taxonomy): string[][] {
  return groups
    .filter((group) => group.exclusive)
    .map((group) => labels.filter((label) => label.group === group.name).map((label) => label.name));
}
