// Stand-ins for the actions of others that our workflows use.
import * as fs from 'node:fs';
import * as path from 'node:path';
import { folderWith, git } from '../files.ts';

/** By artifact name, then by path within it. */
export type Artifacts = Record<string, Record<string, Buffer>>;

export interface StandInSetting {
  inputs: Record<string, string | undefined>;
  workspace: string;
  origin: string;
  /** The event's commit. */
  sha: string;
  artifacts: Artifacts;
  /** By key, the folders that actions/cache has saved. It outlives a run. */
  caches?: Map<string, string>;
  isEnterpriseServer?: boolean;
  token: string;
}

interface ThirdPartyAction {
  commit: string;
  /** Those that the stand-in honours, or that make no difference to a test. */
  inputs: string[];
  /** Throws to fail the step. */
  run(setting: StandInSetting): void;
}

const CACHE_COMMIT = '27d5ce7f107fe9357f9df03efb73ab90386fccae';

export const THIRD_PARTY: Record<string, ThirdPartyAction | undefined> = {
  'actions/checkout': {
    commit: '3d3c42e5aac5ba805825da76410c181273ba90b1',
    inputs: ['ref', 'path', 'fetch-depth', 'sparse-checkout', 'filter', 'persist-credentials', 'submodules'],
    run: checkout,
  },
  'actions/cache/restore': {
    commit: CACHE_COMMIT,
    inputs: ['path', 'key', 'restore-keys'],
    run: restoreCache,
  },
  'actions/cache/save': { commit: CACHE_COMMIT, inputs: ['path', 'key'], run: saveCache },
  // Tests use the Hugo that is on the PATH.
  'peaceiris/actions-hugo': {
    commit: '2752ce1d29631191ea3f27c23495fa06139a5b78',
    inputs: ['hugo-version', 'extended'],
    run() {},
  },
  'actions/setup-node': {
    commit: '820762786026740c76f36085b0efc47a31fe5020',
    inputs: ['node-version', 'node-version-file', 'cache', 'package-manager-cache'],
    run() {},
  },
  'actions/upload-artifact': {
    commit: 'bbbca2ddaa5d8feaa63e36b76fdaad77386f024f',
    inputs: ['name', 'path', 'if-no-files-found', 'retention-days', 'overwrite', 'archive'],
    run: uploadArtifact,
  },
  'anthropics/claude-code-action': {
    commit: '24dcd50c0568f0fc9e9211213a4fd2d9eb15c4e0',
    inputs: ['anthropic_api_key', 'label_trigger', 'claude_args'],
    run() {},
  },
};

function checkout({ inputs, workspace, origin, sha, token }: StandInSetting): void {
  const folder = path.resolve(workspace, inputs.path ?? '');
  const depth = inputs['fetch-depth'] || '1';
  const history = depth === '0' ? '+refs/heads/*:refs/remotes/origin/*' : `--depth=${depth}`;
  fs.mkdirSync(folder, { recursive: true });
  git(folder, 'init', '--quiet');
  git(folder, 'config', 'remote.origin.url', `file://${origin}`);
  if (inputs['persist-credentials'] !== 'false')
    git(
      folder,
      'config',
      'http.https://github.test/.extraheader',
      `AUTHORIZATION: basic ${btoa(`x-access-token:${token}`)}`,
    );
  git(folder, 'fetch', '--quiet', '--no-tags', 'origin', inputs.ref || sha, history);
  const sparse = inputs['sparse-checkout']?.trim().split(/\s*\n\s*/);
  if (sparse) git(folder, 'sparse-checkout', 'set', '--cone', ...sparse);
  git(folder, 'checkout', '--quiet', '--force', '--detach', 'FETCH_HEAD');
  if (!['true', 'recursive'].includes(inputs.submodules ?? '')) return;
  const update = [
    'submodule',
    'update',
    '--quiet',
    '--init',
    '--recursive',
    ...(depth === '0' ? [] : [history]),
  ];
  git(folder, '-c', 'protocol.file.allow=always', ...update);
}

function restoreCache({
  inputs: { key = '', path: folder = '', ...inputs },
  workspace,
  caches,
}: StandInSetting): void {
  const prefix = inputs['restore-keys']?.trim();
  const saved =
    caches?.get(key) ?? [...(caches ?? [])].findLast(([one]) => prefix && one.startsWith(prefix))?.[1];
  if (saved) fs.cpSync(saved, path.resolve(workspace, folder), { recursive: true });
}

function saveCache({ inputs: { key = '', path: folder = '' }, workspace, caches }: StandInSetting): void {
  const saved = folderWith();
  fs.cpSync(path.resolve(workspace, folder), saved, { recursive: true });
  caches?.set(key, saved);
}

function uploadArtifact({ inputs, workspace, artifacts, isEnterpriseServer }: StandInSetting): void {
  if (isEnterpriseServer) throw new Error('upload-artifact@v4+ is not currently supported on GHES.');
  if (!inputs.path?.trim()) throw new Error('Input required and not supplied: path');
  const lines = inputs.path.split('\n').filter((line) => line.trim() !== '');
  const files = lines.flatMap((line) => filesAt(path.resolve(workspace, line.trim())));
  if (files.length === 0) {
    if (inputs['if-no-files-found'] === 'error') throw new Error(`No files were found at ${inputs.path}.`);
    return;
  }
  const isUnzipped = inputs.archive === 'false';
  if (isUnzipped && files.length > 1) throw new Error('Only one file can be uploaded with "archive: false".');
  // An unzipped artifact takes its file's name, but `overwrite` still goes by the input.
  const given = inputs.name || 'artifact';
  const name = (isUnzipped && files[0]?.[0]) || given;
  if (name in artifacts && (inputs.overwrite !== 'true' || name !== given))
    throw new Error(`The artifact "${name}" exists already.`);
  artifacts[name] = Object.fromEntries(files);
}

function filesAt(target: string): [string, Buffer][] {
  const stats = fs.statSync(target, { throwIfNoEntry: false });
  if (!stats?.isDirectory()) return stats ? [[path.basename(target), fs.readFileSync(target)]] : [];
  return fs
    .readdirSync(target, { recursive: true, encoding: 'utf8' })
    .filter((file) => fs.statSync(path.join(target, file)).isFile())
    .map((file) => [file, fs.readFileSync(path.join(target, file))]);
}
