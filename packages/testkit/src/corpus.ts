import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import * as path from 'node:path';
import { folderWith, PROJECT_ROOT } from './files.ts';

const CORPUS = process.env.DOCS_REVIEW_CORPUS ?? path.join(PROJECT_ROOT, '../shared/corpus');

/** The corpus is a real site with its right answers. It is not part of the project, so it may be absent. */
export const hasCorpus: boolean = existsSync(path.join(CORPUS, 'pages.json'));

/** Unpacks a fresh copy, and returns its folder. */
export function unpackCorpus(archive: 'site' | 'rendered'): string {
  const folder = folderWith();
  execFileSync('tar', ['-xf', path.join(CORPUS, `${archive}.tar.xz`), '-C', folder]);
  return path.join(folder, archive);
}

export function corpusAnswers(name: 'pages' | 'pull-requests' | 'rendered-faults'): unknown {
  return JSON.parse(readFileSync(path.join(CORPUS, `${name}.json`), 'utf8'));
}
