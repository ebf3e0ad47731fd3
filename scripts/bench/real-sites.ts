import { existsSync, realpathSync } from 'node:fs';
import * as path from 'node:path';

const FOLDER = process.env.DOCS_REVIEW_SITES;

export const hasRealSites = FOLDER !== undefined;

/** A checkout that Hugo can build, and its build. docs/figures.md says how to lay them out. */
export function realSite(name: 'docs-v2' | 'docs-v2-patched' | 'nginx'): { source: string; built: string } {
  const find = (part: string): string => {
    const folder = path.join(FOLDER ?? '', name, part);
    if (!existsSync(folder)) throw new Error(`${folder} does not exist. See "Speed" in docs/figures.md.`);
    return realpathSync(folder);
  };
  return { source: find('source'), built: find('public') };
}
