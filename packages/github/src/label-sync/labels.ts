import type { Fields } from '@docs-review/core/labels/sync/change';
import type { RepositoryLabel } from '@docs-review/core/labels/sync/snapshot';
import { sameLabel } from '@docs-review/core/labels/taxonomy/label';
import type { GitHub } from '../client.ts';
import { GitHubError, hasStatus } from '../errors.ts';

// A write whose reply is lost is sent again, so a write that finds its work already done has succeeded.

export interface ListedLabel extends RepositoryLabel {
  /** GraphQL's name for it. */
  id: string;
}

export async function readLabels({ octokit, repository }: GitHub): Promise<ListedLabel[]> {
  const labels = await octokit.paginate(octokit.rest.issues.listLabelsForRepo, {
    ...repository,
    per_page: 100,
  });
  return labels.map((label) => ({
    id: label.node_id,
    name: label.name,
    color: label.color,
    description: label.description ?? '',
    archived: 'archived_at' in label && Boolean(label.archived_at),
  }));
}

export async function createLabel(
  github: GitHub,
  name: string,
  { color, description }: Fields,
): Promise<void> {
  const fields = { color, description: description || undefined };
  try {
    await github.octokit.rest.issues.createLabel({ ...github.repository, name, ...fields });
  } catch (error) {
    if (!hasStatus(error, 422) || !error.message.includes('already_exists')) throw error;
    // Applying an unknown label creates it too, in a colour of GitHub's choosing.
    await updateLabel(github, name, fields);
  }
}

export async function updateLabel(
  { octokit, repository }: GitHub,
  name: string,
  fields: Fields,
): Promise<void> {
  await octokit.rest.issues.updateLabel({ ...repository, name, ...fields });
}

export async function renameLabel(github: GitHub, from: string, name: string, fields: Fields): Promise<void> {
  const { octokit, repository } = github;
  try {
    await octokit.rest.issues.updateLabel({ ...repository, name: from, new_name: name, ...fields });
  } catch (error) {
    if (!hasStatus(error, 404) || !(await hasLabel(github, name))) throw error;
  }
}

export async function deleteLabel(github: GitHub, name: string): Promise<void> {
  try {
    await github.octokit.rest.issues.deleteLabel({ ...github.repository, name });
  } catch (error) {
    // GitHub also answers 404 to a token that may read the repository but not write to it.
    if (!hasStatus(error, 404) || (await hasLabel(github, name))) throw error;
  }
}

/** Looks up labels' IDs, and lists the labels again only for a name that it has not seen. */
export function labelIdFinder(github: GitHub): (names: string[]) => Promise<string[]> {
  let labels: ListedLabel[] = [];
  const idOf = (name: string): string | undefined => labels.find((label) => sameLabel(label.name, name))?.id;
  return async (names) => {
    if (!names.every(idOf)) labels = await readLabels(github);
    return names.map((name) => {
      const id = idOf(name);
      if (id === undefined) throw new GitHubError(`The label "${name}" was deleted during the run.`, 404);
      return id;
    });
  };
}

async function hasLabel(github: GitHub, name: string): Promise<boolean> {
  return (await readLabels(github)).some((label) => label.name === name);
}
