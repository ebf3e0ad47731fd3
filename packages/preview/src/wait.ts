import { setTimeout as sleep } from 'node:timers/promises';
import { markedCommit } from '@docs-review/core/freshness/commit-marker';
import { describeDeployment, type Deployment } from '@docs-review/core/freshness/deployment';
import type { Answer } from '@docs-review/core/inspect/page-source';
import { isUnanswered } from './source/request.ts';
import type { ServedSite } from './source/served-site.ts';

/** Even the look that starts at the deadline gets this long for an answer. */
const LEAST_PATIENCE_MS = 3000;
const MOST_PATIENCE_MS = 30_000;

/** What is known of the preview before asking it. */
export interface Whereabouts {
  /** Absent while only a deployment could tell where the preview is. `signal` ends its requests. */
  open?: (signal?: AbortSignal) => ServedSite;
  deployment?: Deployment;
  /** Set when a deployment must come and none has: says what is awaited. */
  awaited?: string;
}

export interface Waiting {
  /** The head commit, and then any other that a preview of it may be marked with. */
  commits: string[];
  /** In seconds. */
  timeout: number;
  interval: number;
  locate(): Promise<Whereabouts>;
  onWait?: (reason: string) => void;
}

/** One look at the preview. */
export interface Sighting {
  site?: ServedSite;
  /** The pages as they were then. Absent when there is nothing to review. */
  answers?: Map<string, Answer>;
  /** Why to look again. */
  problem?: string;
  /** Looking again cannot help. */
  hopeless?: boolean;
  /** What showed that the preview is of the commit. */
  proof?: string;
  /** Pages that a cache still serves from another commit. */
  stale?: string[];
  /** The page to watch, which saves asking for all of them at each look. */
  laggard?: string;
}

/** Looks until every page is there and of the right commit, or until the deadline. Returns the last look. */
export async function waitForPreview(urls: string[], waiting: Waiting): Promise<Sighting> {
  const deadline = Date.now() + waiting.timeout * 1000;
  let watched = urls[0] ?? '/';
  for (;;) {
    const sighting = await look(urls, watched, deadline, waiting);
    const left = deadline - Date.now();
    if (sighting.problem === undefined || sighting.hopeless) return sighting;
    if (sighting.site?.isOnline === false) return { ...sighting, hopeless: true };
    if (left <= 0 && (sighting.answers || !sighting.laggard)) return sighting;
    waiting.onWait?.(sighting.problem);
    watched = sighting.laggard ?? watched;
    await sleep(Math.max(Math.min(waiting.interval * 1000, left), 0));
  }
}

export function describeAnswer({ url, status, problem }: Answer): string {
  if (status === 0) return `${url}: ${problem}`;
  return `${url} answered HTTP ${status}${problem === undefined ? '' : ` and ${problem}`}`;
}

async function look(urls: string[], watched: string, deadline: number, waiting: Waiting): Promise<Sighting> {
  const { commits } = waiting;
  const whereabouts = await waiting.locate();
  const hopeless = whereabouts.deployment?.state === 'failed';
  const hostProblem = problemAtHost(whereabouts);
  if (!whereabouts.open) return { problem: hostProblem ?? 'its deployment gives no URL', hopeless };

  const left = deadline - Date.now();
  const patience = Math.min(Math.max(left, LEAST_PATIENCE_MS), MOST_PATIENCE_MS);
  const site = whereabouts.open();
  const first = await getAll(whereabouts.open(AbortSignal.timeout(patience)), [watched, '/']);
  const samples = [...first.values()];
  const marked = samples.some((answer) => isMarkedWith(answer, commits));
  const problem = marked ? undefined : (problemWithAll(samples, commits) ?? hostProblem);
  if (problem !== undefined) return { site, problem: hopeless ? hostProblem : problem, hopeless };

  const lagging = ([, answer]: [string, Answer]): boolean => isAbsent(answer) || isStale(answer, commits);
  const watchedLags = [...first].some((entry) => entry[0] === watched && lagging(entry));
  const rest = watchedLags && left > 0 && site.isOnline ? undefined : await getAll(site, urls, first);
  const [laggard, answer] = [...(rest ?? first)].find(lagging) ?? [];
  return {
    site,
    answers: rest,
    laggard,
    problem: answer && (staleness(answer, commits) ?? describeAnswer(answer)),
    stale: urls.filter((url) => isStale(rest?.get(url), commits)),
    proof: marked ? 'its commit marker' : otherProof(site, whereabouts, commits),
  };
}

async function getAll(
  site: ServedSite,
  urls: string[],
  known?: Map<string, Answer>,
): Promise<Map<string, Answer>> {
  const entries = [...new Set(urls)].map(
    async (url) => [url, known?.get(url) ?? (await site.get(url))] as const,
  );
  return new Map(await Promise.all(entries));
}

function problemAtHost({ deployment, awaited }: Whereabouts): string | undefined {
  if (deployment === undefined) return awaited;
  if (deployment.state === 'ready') return undefined;
  return `${describeDeployment(deployment)} ${deployment.state === 'failed' ? 'did not succeed' : 'is pending'}`;
}

/** Why samples that bear no marker of the commit show that its preview is not up. */
function problemWithAll(samples: Answer[], commits: string[]): string | undefined {
  const stale = samples.map((answer) => staleness(answer, commits)).find((reason) => reason !== undefined);
  const isUp = samples.some((answer) => !isAbsent(answer) && answer.status < 300);
  return stale ?? (isUp ? undefined : samples.map(describeAnswer).at(-1));
}

function otherProof(site: ServedSite, { deployment }: Whereabouts, [sha = '']: string[]): string | undefined {
  if (deployment?.state === 'ready') return describeDeployment(deployment);
  return site.base.href.includes(sha) ? 'the commit in its URL' : undefined;
}

/** Not there now, as opposed to past one of our limits, which no wait will change. */
function isAbsent(answer: Answer): boolean {
  return answer.status >= 400 || isUnanswered(answer);
}

/** A site's own marker counts too: a preview of an earlier commit cannot hold this one's name. */
function isMarkedWith({ html = '' }: Answer, commits: string[]): boolean {
  const marked = markedCommit(html);
  return commits.some((sha) => (marked === undefined ? html.includes(sha) : sha.startsWith(marked)));
}

function isStale(answer: Answer | undefined, commits: string[]): boolean {
  return answer !== undefined && staleness(answer, commits) !== undefined;
}

function staleness({ url, html = '' }: Answer, commits: string[]): string | undefined {
  const marked = markedCommit(html);
  if (marked === undefined || commits.some((sha) => sha.startsWith(marked))) return undefined;
  return `${url} is still that of commit ${marked.slice(0, 7)}`;
}
