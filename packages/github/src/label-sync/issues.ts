import type { Item } from '@docs-review/core/labels/sync/snapshot';
import type { GitHub } from '../client.ts';
import { hasStatus } from '../errors.ts';

const PAGE_SIZE = 100;
/** What listing one label is taken to cost, in pages, when the two ways of reading are weighed. */
const PAGES_A_LABEL = 3;

/**
 * Issues and pull requests, open or closed: all of them, or at least those with one of these labels. It lists
 * the whole repository where that takes fewer requests than a list for each label.
 */
export async function readIssues(github: GitHub, labels?: readonly string[]): Promise<Item[]> {
  // GitHub's filter splits on commas, so it cannot find a name that holds one.
  const mostPages = labels?.every((name) => !name.includes(',')) ? labels.length * PAGES_A_LABEL : Infinity;
  // An issue that is opened meanwhile pushes another onto the next page as well.
  const items = new Map<number, Item>();
  let isWhole = true;
  for await (const page of pages(github)) {
    for (const item of page) items.set(item.number, item);
    // The newest come first, so the last number on a page tells how many may follow.
    isWhole = page.length < PAGE_SIZE || (page.at(-1)?.number ?? 0) <= mostPages * PAGE_SIZE;
    if (!isWhole) break;
  }
  for (const label of isWhole ? [] : (labels ?? [])) {
    for await (const page of pages(github, label)) for (const item of page) items.set(item.number, item);
  }
  return [...items.values()];
}

export async function addToIssue(
  { octokit, repository }: GitHub,
  item: Item,
  labels: string[],
): Promise<void> {
  await octokit.rest.issues.addLabels({ ...repository, issue_number: item.number, labels });
}

export async function removeFromIssue(
  { octokit, repository }: GitHub,
  item: Item,
  name: string,
): Promise<void> {
  try {
    await octokit.rest.issues.removeLabel({ ...repository, issue_number: item.number, name });
  } catch (error) {
    if (!hasStatus(error, 404)) throw error;
  }
}

async function* pages({ octokit, repository }: GitHub, label?: string): AsyncGenerator<Item[]> {
  const filter = label === undefined ? {} : { labels: label };
  const parameters = { ...repository, ...filter, state: 'all' as const, per_page: PAGE_SIZE };
  for await (const { data } of octokit.paginate.iterator(octokit.rest.issues.listForRepo, parameters)) {
    yield data.map((issue) => ({
      kind: issue.pull_request ? 'pull' : 'issue',
      number: issue.number,
      title: issue.title ?? '',
      url: issue.html_url ?? '',
      id: issue.node_id,
      labels: issue.labels.map((entry) => (typeof entry === 'string' ? entry : (entry.name ?? ''))),
    }));
  }
}
