import { tidyPath, type Root } from '@docs-review/core/input/root';
import { LABELER_FILE } from '@docs-review/core/labels/labeler/read';
import { input } from '@docs-review/github/runner/inputs';

export interface Inputs {
  root: Root;
  /** Takes the place of `token`. */
  repoToken: string | undefined;
  labelerFile: string;
  sync: boolean;
  dryRun: boolean;
  dot: boolean;
}

export function readInputs(): Inputs {
  return {
    root: input.root(),
    repoToken: input.text('repo-token'),
    labelerFile: tidyPath(input.text('configuration-path') ?? LABELER_FILE),
    sync: input.boolean('sync-labels', false),
    dryRun: input.boolean('dry-run', false),
    dot: input.boolean('dot', true),
  };
}
