import * as fs from 'node:fs';
import * as path from 'node:path';
import { memoize } from '@docs-review/core/collections/maps';
import { readConfigFiles } from '@docs-review/core/hugo/config-files';
import type { Site } from '@docs-review/core/hugo/site';
import { asText } from '@docs-review/core/hugo/values';
import { leadsOut } from '@docs-review/core/input/paths';
import { pathBelow, tidyPath, type Root } from '@docs-review/core/input/root';
import type { FailedBuild } from '@docs-review/core/rules/engine/subjects';
import { checkOutCommit } from './check-out.ts';
import { copyEntries, copyWorkingTree, digestOf, ignoredEntries, isCheckout } from './copy-tree.ts';
import { git, submodulesOf, type Environment } from './git.ts';
import { hugoVersion, runBuild } from './run-build.ts';
import { openScratch, shortHash, type Scratch } from './scratch.ts';

export interface BuildOptions {
  /** Run by the shell, in the site's folder. Default: `hugo`. */
  command?: string;
  /** The command's whole environment. Default: this process's. */
  env?: Environment;
  /** Added to git's environment, and never to the command's: what git needs to fetch. */
  gitEnv?: Environment;
  /** Where the base's build is kept for the next run. Default: a temporary folder. */
  cache?: string;
  /** The root in the checkout, where the site was opened from a copy. Installed packages are taken from here. */
  checkout?: Root;
  /** Gets each line that the command prints. */
  onOutput?: (line: string) => void;
}

export type Build = { folder: string } | { failure: FailedBuild };

/** Builds a site's commits and its working tree, one at a time, each in a copy. Nothing is written to the checkout. */
export class SiteBuilder {
  readonly #options: BuildOptions & { command: string; env: Environment };
  readonly #only: readonly string[] | undefined;
  readonly #top: string;
  readonly #scratch: Scratch;
  /** These are named from the top of the repository. */
  readonly #rootFolder: string;
  readonly #siteFolder: string;
  readonly #mounted: string[];
  readonly #ignored: string[];
  readonly #publishDir: string;

  /** With `only`, just the pages with those logical paths are rendered. */
  constructor(site: Site, options: BuildOptions, only?: readonly string[]) {
    const { baseUrl } = site.options;
    const env = { ...(options.env ?? process.env), ...(baseUrl && { HUGO_BASEURL: baseUrl.href }) };
    this.#options = { ...options, command: options.command ?? 'hugo', env };
    this.#only = only;
    const { directory } = options.checkout ?? site.root;
    this.#top = fs.realpathSync.native(git(directory, ['rev-parse', '--show-toplevel']));
    this.#rootFolder = tidyPath(path.relative(this.#top, directory));
    const fromTop = (file: string): string => tidyPath(path.posix.join(this.#rootFolder, file));
    this.#siteFolder = fromTop(site.config.site);
    this.#mounted = [...site.hugo.mounts.map(({ source }) => source), ...site.hugo.files].map(fromTop);
    this.#publishDir = publishDirOf(site);
    this.#ignored = ignoredEntries(this.#top).filter((entry) => this.#isInput(entry));
    this.#scratch = openScratch(this.#top);
  }

  /** Builds a commit or, without one, the working tree. The folder lasts until `close`. */
  async build(commit?: string): Promise<Build> {
    const { command, env, gitEnv, onOutput } = this.#options;
    // The repository keeps its name, by which a theme's example site finds its theme.
    const to = path.join(this.#scratch.folder, 'source', path.basename(this.#top));
    const copy = { from: this.#top, to, linksPackages: /^\S*hugo[\w.-]*( [^;&|`$\n]*)?$/.test(command) };
    try {
      if (commit === undefined) copyWorkingTree(copy);
      else checkOutCommit(this.#top, commit, to, gitEnv);
      copyEntries(copy, this.#ignored);
      const folder = path.join(to, this.#siteFolder);
      if (!fs.existsSync(folder))
        return {
          failure: { command, problem: `has no folder ${this.#siteFolder} to run in`, output: [], root: to },
        };
      const result = await runBuild({
        command,
        folder,
        env,
        onOutput,
        publishDir: this.#publishDir,
        only: this.#only,
      });
      if ('output' in result)
        return { failure: { ...result, command, root: path.join(to, this.#rootFolder) } };
      const kept = path.join(fs.mkdtempSync(path.join(this.#scratch.folder, 'build-')), 'public');
      fs.renameSync(result.published, kept);
      return { folder: kept };
    } finally {
      this.#scratch.discard(to);
    }
  }

  /** The submodules that look like a theme or are mounted, and are not checked out. Hugo only warns of an empty theme. */
  missingSubmodules(): string[] {
    return submodulesOf(this.#top)
      .map(({ name }) => name)
      .filter((name) => /(^|\/)themes\//.test(name) || this.#isMounted(name))
      .filter((name) => !isCheckout(path.join(this.#top, name)));
  }

  /** The build that an earlier run kept, if it was of this commit and made in the same way. */
  keptBuild(commit: string): Build | undefined {
    const folder = this.#keptAt(commit);
    return fs.existsSync(folder) ? { folder } : undefined;
  }

  /** Keeps the build for the next run, in place of the last one of its kind. */
  async buildAndKeep(commit: string): Promise<Build> {
    const folder = this.#keptAt(commit);
    const built = await this.build(commit);
    if ('failure' in built) return built;
    fs.rmSync(path.dirname(folder), { recursive: true, force: true });
    fs.mkdirSync(path.dirname(folder), { recursive: true });
    moveFolder(built.folder, folder);
    return { folder };
  }

  /** Removes every build but the one that is kept for the next run. */
  close(): void {
    this.#scratch.remove();
  }

  /** The folder is named for all that could make two builds of one commit differ. */
  readonly #keptAt = memoize((commit: string): string => {
    const { command, env, cache = this.#scratch.cache } = this.#options;
    const settings = Object.entries(env).filter(([name]) => /^HUGO_|^NODE_ENV$/.test(name));
    const read = this.#ignored.filter(
      (entry) => this.#isMounted(entry) || path.basename(entry) === 'node_modules',
    );
    const key = shortHash([
      git(this.#top, ['rev-parse', '--verify', '--end-of-options', `${commit}^{commit}`]),
      [command, this.#siteFolder, this.#only, this.#scratch.folder, settings.sort()],
      hugoVersion(command, path.join(this.#top, this.#siteFolder), env),
      digestOf(this.#top, read),
    ]);
    return path.resolve(cache, this.#only ? 'base-quick' : 'base-full', key);
  });

  /** Whether the build may need something that git ignores. The rest of a large repository is left behind. */
  #isInput(entry: string): boolean {
    const inSite = pathBelow(this.#siteFolder, entry);
    if (inSite !== undefined) return pathBelow(this.#publishDir, inSite) === undefined;
    return path.basename(entry) === 'node_modules' || this.#isMounted(entry);
  }

  #isMounted(entry: string): boolean {
    return this.#mounted.some(
      (source) => (pathBelow(source, entry) ?? pathBelow(entry, source)) !== undefined,
    );
  }
}

function publishDirOf(site: Site): string {
  const folder = tidyPath(asText(readConfigFiles(site.root, site.config.site).settings.publishdir));
  return folder === '' || leadsOut(folder) || path.isAbsolute(folder) ? 'public' : folder;
}

/** The folder appears whole or not at all, so a run that is stopped leaves no half a build to re-use. */
function moveFolder(from: string, to: string): void {
  try {
    fs.renameSync(from, to);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'EXDEV') throw error;
    fs.cpSync(from, `${to}.partial`, { recursive: true });
    fs.renameSync(`${to}.partial`, to);
  }
}
