export const GLOB_MODES = [
  'any-glob-to-any-file',
  'any-glob-to-all-files',
  'all-globs-to-any-file',
  'all-globs-to-all-files',
] as const;

export interface FilesCondition {
  kind: 'files';
  mode: (typeof GLOB_MODES)[number];
  globs: string[];
}

export interface BranchCondition {
  kind: 'head-branch' | 'base-branch';
  pattern: RegExp;
}

/** Both formats of labeler.yml come down to this. */
export type Condition = FilesCondition | BranchCondition | { kind: 'any' | 'all'; of: Condition[] };

export interface Labeler {
  file: string;
  rules: { name: string; condition: Condition }[];
  /** A warning for each label whose rule is empty. */
  skipped: string[];
  /** `changed-files-labels-limit`: when a run would add more labels for files than this, it adds none. */
  mostNewLabels?: number;
  /** `max-files-changed`: a larger change is not labelled by its files. */
  mostFiles?: number;
}

export function looksAtFiles(condition: Condition): boolean {
  return 'of' in condition ? condition.of.some(looksAtFiles) : condition.kind === 'files';
}
