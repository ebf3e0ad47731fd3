import { mkdtempSync } from 'node:fs';
import { tmpdir } from 'node:os';
import * as path from 'node:path';
import { folderInRepository } from '@docs-review/core/change/repository';
import { Root } from '@docs-review/core/input/root';

/** The folder that the `root` input names. */
export function openRoot(input: string): Root {
  return new Root(inWorkspace(input));
}

/** The absolute path of a folder that an input names. */
export function inWorkspace(folder: string): string {
  return path.resolve(process.env.GITHUB_WORKSPACE ?? '.', folder);
}

/** The root's folder as GitHub spells it: '' at the top of the repository. */
export function rootFolder(root: Root): string {
  return folderInRepository(root, process.env.GITHUB_WORKSPACE);
}

/** A file of the root, as GitHub spells it. */
export function workspacePath(root: Root, file: string): string {
  return path.posix.join(rootFolder(root), file);
}

/** A new folder for a step's reports, outside the checkout, which a pull request controls. */
export function scratchFolder(): Root {
  return new Root(mkdtempSync(path.join(process.env.RUNNER_TEMP ?? tmpdir(), 'docs-review-')));
}
