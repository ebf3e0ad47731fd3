import type { Site } from '../hugo/site.ts';
import { inFolder } from '../input/paths.ts';

/** The lock file tells the package manager. GitHub's runners have npm and Yarn. */
const INSTALLERS = [
  ['package-lock.json', 'npm ci'],
  ['yarn.lock', 'yarn install --frozen-lockfile'],
  ['pnpm-lock.yaml', 'npx --yes pnpm install --frozen-lockfile'],
  ['bun.lock', 'npx --yes bun install --frozen-lockfile'],
  ['package.json', 'npm install'],
] as const;

export interface NodePackages {
  /** The command that installs them, and the folder to run it in. */
  install: string;
  folder: string;
  /** The file that names the version of Node. */
  versionFile?: string;
}

/** The packages that the build may need, such as PostCSS, unless its command installs them itself. */
export function findNodePackages({ root, config }: Site, build: string): NodePackages | undefined {
  if (/\b(npm|yarn|pnpm|bun) (ci|i|install)\b|\byarn *(&&|;|$)/m.test(build)) return undefined;
  const folders = [config.site, ''];
  const versionFile = folders
    .flatMap((folder) => [inFolder(folder, '.nvmrc'), inFolder(folder, '.node-version')])
    .find((file) => root.isFile(file));
  for (const [file, install] of INSTALLERS) {
    const folder = folders.find((one) => root.isFile(inFolder(one, file)));
    if (folder !== undefined) return { install, folder, versionFile };
  }
  return undefined;
}
