import * as fs from 'node:fs';
import * as path from 'node:path';
import { load } from 'js-yaml';
import { commitAll, folderWith, git, PROJECT_ROOT, type Files } from './files.ts';
import { buildWithHugo } from './hugo.ts';

const FIXTURES = path.join(PROJECT_ROOT, 'example/pull-requests');

interface Replacement {
  replace: string;
  with: string;
}

/** A file of example/pull-requests/. */
export interface Fixture {
  name: string;
  title: string;
  description: string;
  edits: Record<string, Replacement | Replacement[] | { moveTo: string }>;
  expect: { labels: string[]; urls: string[]; conclusion: string; annotations: string[] };
}

export function readFixtures(): Fixture[] {
  return fs.readdirSync(FIXTURES).map((file) => ({
    ...(load(fs.readFileSync(path.join(FIXTURES, file), 'utf8')) as Fixture),
    name: path.parse(file).name,
  }));
}

/** What a fixture's commit writes. */
export function changesOf({ name, edits }: Fixture): Files {
  const changes: Files = {};
  for (const [file, edit] of Object.entries(edits)) {
    const text = fs.readFileSync(path.join(PROJECT_ROOT, file), 'utf8');
    if ('moveTo' in edit) Object.assign(changes, { [file]: null, [edit.moveTo]: text });
    else {
      changes[file] = [edit].flat().reduce((edited, { replace, with: replacement }) => {
        if (edited.includes(replace)) return edited.replace(replace, () => replacement);
        throw new Error(`The fixture ${name} replaces "${replace}", which ${file} does not have.`);
      }, text);
    }
  }
  return changes;
}

/** A new git repository that holds the example site, its data and its workflows. */
export function exampleRepository(): string {
  const origin = folderWith();
  for (const folder of ['example', 'data', '.github']) {
    fs.cpSync(path.join(PROJECT_ROOT, folder), path.join(origin, folder), { recursive: true });
  }
  commitAll(origin, 'Add the example site');
  return origin;
}

/** Has Hugo build the example site at a commit, as a preview host would. */
export async function buildExample(
  origin: string,
  ref: string,
  baseUrl: string,
): Promise<Record<string, string>> {
  const checkout = folderWith();
  git(origin, 'worktree', 'add', '--quiet', '--detach', checkout, ref);
  return buildCheckout(checkout, baseUrl);
}

/** Has Hugo build the example site as a checkout has it. */
export async function buildCheckout(checkout: string, baseUrl?: string): Promise<Record<string, string>> {
  const names = git(checkout, 'ls-files', '-z', 'example', 'data').split('\0').filter(Boolean);
  const files = Object.fromEntries(
    names.map((name) => [name.replace(/^example\//, ''), fs.readFileSync(path.join(checkout, name), 'utf8')]),
  );
  // In memory there is no folder above the site, so the data sits inside it.
  const config = (files['hugo.toml'] ?? '')
    .replace(/^baseURL = .*/, (line) => (baseUrl ? `baseURL = '${baseUrl}'` : line))
    .replace('../data', 'data');
  return buildWithHugo(
    { ...files, 'config.toml': config },
    { HUGO_COMMIT: git(checkout, 'rev-parse', 'HEAD') },
  );
}
