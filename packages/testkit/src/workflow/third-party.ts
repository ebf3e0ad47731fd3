// Stand-ins for the actions of others that our workflows use.
import * as fs from 'node:fs';
import * as path from 'node:path';
import { git } from '../files.ts';

/** By artifact name, then by path within it. */
export type Artifacts = Record<string, Record<string, Buffer>>;

export interface StandInSetting {
  inputs: Record<string, string | undefined>;
  workspace: string;
  origin: string;
  /** The event's commit. */
  sha: string;
  artifacts: Artifacts;
}

interface ThirdPartyAction {
  commit: string;
  /** Those that the stand-in honours, or that make no difference to a test. */
  inputs: string[];
  /** Throws to fail the step. */
  run(setting: StandInSetting): void;
}

export const THIRD_PARTY: Record<string, ThirdPartyAction | undefined> = {
  'actions/checkout': {
    commit: '3d3c42e5aac5ba805825da76410c181273ba90b1',
    inputs: ['ref', 'path', 'fetch-depth', 'sparse-checkout', 'filter', 'persist-credentials'],
    run: checkout,
  },
  'actions/setup-node': {
    commit: '820762786026740c76f36085b0efc47a31fe5020',
    inputs: ['node-version', 'cache', 'package-manager-cache'],
    run() {},
  },
  'actions/upload-artifact': {
    commit: 'bbbca2ddaa5d8feaa63e36b76fdaad77386f024f',
    inputs: ['name', 'path', 'if-no-files-found', 'retention-days', 'overwrite'],
    run: uploadArtifact,
  },
  'anthropics/claude-code-action': {
    commit: '24dcd50c0568f0fc9e9211213a4fd2d9eb15c4e0',
    inputs: ['anthropic_api_key', 'label_trigger', 'claude_args'],
    run() {},
  },
};

function checkout({ inputs, workspace, origin, sha }: StandInSetting): void {
  const folder = path.resolve(workspace, inputs.path ?? '');
  const depth = inputs['fetch-depth'] || '1';
  const history = depth === '0' ? '+refs/heads/*:refs/remotes/origin/*' : `--depth=${depth}`;
  fs.mkdirSync(folder, { recursive: true });
  git(folder, 'init', '--quiet');
  git(folder, 'fetch', '--quiet', '--no-tags', `file://${origin}`, inputs.ref || sha, history);
  const sparse = inputs['sparse-checkout']?.trim().split(/\s*\n\s*/);
  if (sparse) git(folder, 'sparse-checkout', 'set', '--cone', ...sparse);
  git(folder, 'checkout', '--quiet', '--force', '--detach', 'FETCH_HEAD');
}

function uploadArtifact({ inputs, workspace, artifacts }: StandInSetting): void {
  const name = inputs.name || 'artifact';
  if (!inputs.path?.trim()) throw new Error('Input required and not supplied: path');
  const lines = inputs.path.split('\n').filter((line) => line.trim() !== '');
  const files = lines.flatMap((line) => filesAt(path.resolve(workspace, line.trim())));
  if (files.length === 0) {
    if (inputs['if-no-files-found'] === 'error') throw new Error(`No files were found at ${inputs.path}.`);
    return;
  }
  if (name in artifacts && inputs.overwrite !== 'true')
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
