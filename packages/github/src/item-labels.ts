// The labels of one issue or pull request.
import { namesToAdd, type LabelEvent, type LabelPlan } from '@docs-review/core/labels/plan';
import type { GitHub } from './client.ts';
import { GitHubError, hasStatus } from './errors.ts';

const WORKFLOW_BOT = 'github-actions[bot]';
/** Users report server errors for more labels than this in one request. */
const LABELS_A_REQUEST = 50;
const PERMISSIONS =
  'Labelling needs the permission "pull-requests: write" or, for an issue or a label that does not exist yet, "issues: write". A pull request from a fork always gets a read-only token.';

/** A label that GitHub would not add or remove. */
export interface RefusedLabel {
  name: string;
  why: string;
}

export async function readLabels({ octokit, repository }: GitHub, number: number): Promise<string[]> {
  const parameters = { ...repository, issue_number: number, per_page: 100 };
  return (await octokit.paginate(octokit.rest.issues.listLabelsOnIssue, parameters)).map(({ name }) => name);
}

/** With a personal token nothing is the action's own: it cannot be told from what that person does by hand. */
export async function readLabelHistory(github: GitHub, number: number): Promise<LabelEvent[]> {
  const { octokit, repository } = github;
  const parameters = { ...repository, issue_number: number, per_page: 100 };
  const events = (await octokit.paginate(octokit.rest.issues.listEvents, parameters)).flatMap((entry) => {
    if (!('label' in entry) || !['labeled', 'unlabeled'].includes(entry.event)) return [];
    const change = entry.event === 'labeled' ? 'added' : 'removed';
    // An account that has been deleted leaves no actor.
    return [{ name: entry.label.name, change, actor: entry.actor?.login ?? 'somebody' } as const];
  });
  const hasOtherBots = events.some(({ actor }) => actor.endsWith('[bot]') && actor !== WORKFLOW_BOT);
  const ourLogins = [WORKFLOW_BOT, hasOtherBots ? await tokenApp(github) : undefined];
  return events.map((event) => ({ ...event, ours: ourLogins.includes(event.actor) }));
}

/** Adds and removes single labels and never sets the list, so that what a person adds meanwhile survives. */
export async function applyLabels(github: GitHub, number: number, plan: LabelPlan): Promise<RefusedLabel[]> {
  const { issues } = github.octokit.rest;
  const item = { ...github.repository, issue_number: number };
  const refused: RefusedLabel[] = [];

  // Removals come first, to make room.
  for (const { name } of plan.remove) {
    await issues.removeLabel({ ...item, name }).catch((error: unknown) => {
      if (!hasStatus(error, 404)) refused.push({ name, why: whyRefused(error) });
    });
  }
  const add = async (labels: string[]): Promise<void> => {
    const why = await issues.addLabels({ ...item, labels }).then(() => undefined, whyRefused);
    if (why === undefined) return;
    // One label that is archived, or that the token may not create, fails the whole request.
    if (labels.length > 1) for (const name of labels) await add([name]);
    else refused.push(...labels.map((name) => ({ name, why })));
  };
  const names = namesToAdd(plan);
  for (let at = 0; at < names.length; at += LABELS_A_REQUEST)
    await add(names.slice(at, at + LABELS_A_REQUEST));
  return refused;
}

/** Throws any error that is not a refusal. */
function whyRefused(error: unknown): string {
  if (!hasStatus(error, 403, 422)) throw error;
  return error.status === 403 ? `GitHub refused the token (403). ${PERMISSIONS}` : error.message;
}

/** The bot that the token speaks for, if it is an app's. REST does not tell. */
async function tokenApp({ octokit }: GitHub): Promise<string | undefined> {
  try {
    const { viewer } = await octokit.graphql<{ viewer: { login: string } }>('query { viewer { login } }');
    return viewer.login.endsWith('[bot]') ? viewer.login : undefined;
  } catch (error) {
    // Not knowing is safe: the other bot's work is then left alone.
    if (error instanceof GitHubError || (error as Error).name === 'GraphqlResponseError') return undefined;
    throw error;
  }
}
