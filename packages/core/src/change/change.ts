export const FILE_STATUSES = [
  'added',
  'removed',
  'modified',
  'renamed',
  'copied',
  'changed',
  'unchanged',
] as const;

/** As GitHub lists a pull request's files. */
export interface ChangedFile {
  filename: string;
  status: (typeof FILE_STATUSES)[number];
  previous_filename?: string;
  /** Hunks of a unified diff, which GitHub leaves out for large and binary files. */
  patch?: string;
}

/** A pull request, or work on a local branch. Paths are relative to the root. */
export interface Change {
  files: ChangedFile[];
  description?: string;
  /** The file's text before the change, where that can be known. */
  textBefore(file: ChangedFile): string | undefined;
}

const GIT_STATUSES: Record<string, ChangedFile['status']> = {
  A: 'added',
  D: 'removed',
  R: 'renamed',
  C: 'copied',
  T: 'changed',
};

export function statusOfLetter(letter: string): ChangedFile['status'] {
  return GIT_STATUSES[letter] ?? 'modified';
}

/** Both sides of a rename are touched; the original of a copy is not. Sorted, so that no answer depends on their order. */
export function touchedPaths(files: readonly ChangedFile[]): string[] {
  const paths = files
    .filter(({ status }) => status !== 'unchanged')
    .flatMap(({ filename, status, previous_filename }) =>
      status === 'renamed' && previous_filename ? [filename, previous_filename] : [filename],
    );
  return [...new Set(paths)].sort();
}

/** Whether a file's name says that it is no text. */
export function isBinaryName(file: string): boolean {
  return /\.(?:a?png|jpe?g|gif|webp|avif|ico|bmp|pdf|zip|t?gz|xz|woff2?|[ot]tf|mp[34]|webm|mov|wasm)$/i.test(
    file,
  );
}
