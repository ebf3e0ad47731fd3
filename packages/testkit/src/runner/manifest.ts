import { readFileSync } from 'node:fs';
import * as path from 'node:path';
import { load } from 'js-yaml';
import { PROJECT_ROOT } from '../files.ts';

/** An action.yml. */
export interface Manifest {
  inputs?: Record<string, { description?: string; default?: string | number | boolean; required?: boolean }>;
  outputs?: Record<string, { description?: string }>;
  runs: { using: string; main: string; post?: string; 'post-if'?: string };
}

/** The action at the top of the repository, named as the others are: by its folder, from actions/. */
export const ROOT_ACTION = '..';

export function actionFile(action: string, file: string): string {
  return path.join(PROJECT_ROOT, 'actions', action, file);
}

export function readManifest(action: string): Manifest {
  return load(readFileSync(actionFile(action, 'action.yml'), 'utf8')) as Manifest;
}
