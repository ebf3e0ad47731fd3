import { git } from '@docs-review/core/change/git';
import { InputError } from '@docs-review/core/input/input-error';
import type { Root } from '@docs-review/core/input/root';

/** How git spells "all" as a depth. */
const WHOLE_HISTORY = 2 ** 31 - 1;
/** Most branches start within the first. */
const HISTORY_DEPTHS = [50, 1000, WHOLE_HISTORY];

/** A pull request's merge commit, and the commit of the base branch that it was made on. */
export interface Merge {
  commit: string;
  base: string;
}

/** A job's checkout, which is usually one commit deep. What it lacks is fetched; its files and branches are left alone. */
export class Checkout {
  readonly root: Root;
  /** For git, and for nothing else: it holds the token. */
  readonly env: NodeJS.ProcessEnv;

  constructor(root: Root, server: string, token: string | undefined) {
    this.root = root;
    this.env = { ...process.env, GIT_TERMINAL_PROMPT: '0', ...(token && credentials(server, token)) };
  }

  /** Undefined where the files came without git. */
  get commit(): string | undefined {
    return this.#ask('rev-parse', '--verify', 'HEAD');
  }

  /** Whether actions/checkout left its token in git's configuration, where any later step can read it. */
  get keepsCredentials(): boolean {
    return (
      this.#ask('config', '--local', '--includes', '--get-regexp', '^http\\..*extraheader$') !== undefined
    );
  }

  /** The submodules below the root that were left as empty folders. */
  get emptySubmodules(): string[] {
    const lines = this.#ask('submodule', 'status', '--', '.') ?? '';
    return Array.from(lines.matchAll(/^-\w+ (.*)$/gm), ([, name = '']) => name);
  }

  /** `commit` as the merge of `head` into a base, if that is what it is. It fetches nothing. */
  asMerge(commit: string | undefined, head: string): Merge | undefined {
    if (commit === undefined) return undefined;
    // Other commands hide the parents of a shallow checkout's commit.
    const [header = ''] = this.#ask('cat-file', 'commit', commit)?.split('\n\n', 1) ?? [];
    const [base, merged] = Array.from(header.matchAll(/^parent (\w+)$/gm), ([, parent]) => parent);
    return base !== undefined && merged === head ? { commit, base } : undefined;
  }

  /**
   * The merge commit of a pull request's head, with both parents fetched: the one that is checked out, or else
   * GitHub's newest. Undefined when GitHub has none, as for a branch with conflicts.
   */
  fetchMerge(number: number, head: string): Merge | undefined {
    const merge =
      this.asMerge(this.commit, head) ?? this.asMerge(this.#fetchRef(`refs/pull/${number}/merge`), head);
    if (merge)
      this.#fetch(
        [merge.base, head].filter((commit) => !this.#has(commit)),
        1,
      );
    return merge;
  }

  /** Fetches enough history to tell where `head` left `base`, and returns that commit. */
  fetchBranchPoint(base: string, head: string): string {
    const find = (): string | undefined => this.#ask('merge-base', '--end-of-options', base, head);
    for (const depth of HISTORY_DEPTHS) if (find() === undefined) this.#fetch([base, head], depth);
    const found = find();
    if (found === undefined) throw new InputError(`The commits ${base} and ${head} share no history.`);
    return found;
  }

  /** Fetches all the commits that lead to `commit`, where the checkout is shallow. */
  fetchHistory(commit: string): void {
    if (this.#isShallow) this.#fetch([commit], WHOLE_HISTORY);
  }

  get #isShallow(): boolean {
    return this.#ask('rev-parse', '--is-shallow-repository') === 'true';
  }

  #has(commit: string): boolean {
    return this.#ask('cat-file', '-e', `${commit}^{commit}`) !== undefined;
  }

  #fetchRef(ref: string): string | undefined {
    const [commit] = this.#reach(['ls-remote', 'origin', ref]).split('\t', 1);
    if (commit && !this.#has(commit)) this.#fetch([commit], 1);
    return commit || undefined;
  }

  #fetch(commits: string[], depth: number): void {
    if (commits.length === 0) return;
    // A depth would cut a whole history short, for the job's later steps too.
    const limit = this.#isShallow ? [`--depth=${depth}`] : [];
    const only = ['--quiet', '--no-tags', '--no-recurse-submodules', '--no-write-fetch-head'];
    this.#reach(['fetch', ...only, ...limit, '--end-of-options', 'origin', ...commits]);
  }

  #reach(args: string[]): string {
    const fix = 'Check the repository out with actions/checkout, and give the token "contents: read".';
    const explain = (reason: string): string =>
      `git could not fetch the pull request's commits: ${reason}. ${fix}`;
    return git(this.root, args, { env: this.env, explain }).toString();
  }

  #ask(...args: string[]): string | undefined {
    try {
      return git(this.root, args).toString().trim();
    } catch (error) {
      if (error instanceof InputError) return undefined;
      throw error;
    }
  }
}

/** Git's settings as variables, which reach no file. */
function credentials(server: string, token: string): NodeJS.ProcessEnv {
  const header = `http.${server}/.extraheader`;
  const settings = [
    // This drops a header that actions/checkout left: GitHub refuses two.
    [header, ''],
    [header, `AUTHORIZATION: basic ${basicCredentials(token)}`],
    // Submodules often have SSH addresses, and a runner has no key.
    [`url.${server}/.insteadOf`, `git@${new URL(server).hostname}:`],
  ];
  const first = Number(process.env.GIT_CONFIG_COUNT) || 0;
  const env: NodeJS.ProcessEnv = { GIT_CONFIG_COUNT: String(first + settings.length) };
  for (const [index, [key, value]] of settings.entries()) {
    env[`GIT_CONFIG_KEY_${first + index}`] = key;
    env[`GIT_CONFIG_VALUE_${first + index}`] = value;
  }
  return env;
}

/** The token as git sends it. */
export function basicCredentials(token: string): string {
  return Buffer.from(`x-access-token:${token}`).toString('base64');
}
