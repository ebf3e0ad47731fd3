import { commitOnPage } from '@docs-review/core/freshness/commit-marker';
import { describeDeployment, type Deployment } from '@docs-review/core/freshness/deployment';
import { isSuccess, type Answer } from '@docs-review/core/page/page-source';
import { isUnanswered } from '../source/request.ts';
import { describeAnswer, type ServedSite } from '../source/served-site.ts';

/** Some previews hold only the changed pages, so the last look tries a few before it says that none is up. */
const LAST_SAMPLES = 5;

/** What is known of the preview before asking it. */
export interface PreviewLocation {
  /** Absent while only a deployment could tell where the preview is. `signal` ends its requests. */
  open?: (signal?: AbortSignal) => ServedSite;
  deployment?: Deployment;
  /** Set when there has to be a deployment: what to say for as long as there is none. */
  awaited?: string;
  /** It will not change, as a folder does not. */
  isFinal?: boolean;
}

export interface Question {
  urls: string[];
  /** While this page lags, the others are not asked for. */
  watched: string;
  commits: string[];
  /** How long the site gets to show that it is up, in milliseconds. */
  patience: number;
  isLast: boolean;
}

/** One look at the preview. */
export interface PollResult {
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
  /** A page that is missing or stale. */
  pendingUrl?: string;
  /** Pages that answered 404 although the preview is up. */
  absent?: string[];
}

interface Seen {
  answer: Answer;
  isMarked: boolean;
  isStale: boolean;
  /** Why to ask for it again. */
  problem?: string;
}

export async function poll(location: PreviewLocation, question: Question): Promise<PollResult> {
  const { open, deployment, awaited, isFinal } = location;
  const { urls, watched, commits, patience, isLast } = question;
  const hasFailed = deployment?.state === 'failed';
  const atHost = deployment ? problemWith(deployment) : awaited;
  if (!open) return { problem: atHost ?? 'its deployment gives no URL', hopeless: hasFailed };

  const site = open();
  const sampled = [watched, '/', ...(isLast ? urls.slice(0, LAST_SAMPLES) : [])];
  const seen = await see(open(AbortSignal.timeout(patience)), sampled, commits);
  const samples = [...seen.values()];
  const isMarked = samples.some((one) => one.isMarked);
  const stale = samples.find((one) => one.isStale);
  const problem = isMarked ? undefined : (stale?.problem ?? whyDown(samples) ?? atHost);
  if (problem !== undefined) {
    // A deployment that nobody named may be another site's, so its failure does not end the wait for a marker.
    const givesUp = hasFailed && (awaited !== undefined || !stale);
    return { site, problem: givesUp ? atHost : problem, hopeless: givesUp || isFinal };
  }

  const lag = seen.get(watched)?.problem;
  if (lag !== undefined && !isLast) return { site, problem: lag, absent: absentIn(seen, urls) };
  const pages = await see(site, urls, commits, seen);
  const [pendingUrl, lagging] = [...pages].find(([, one]) => one.problem !== undefined) ?? [];
  return {
    site,
    answers: new Map([...pages].map(([url, { answer }]) => [url, answer])),
    pendingUrl,
    absent: absentIn(pages, urls),
    problem: lagging?.problem,
    stale: urls.filter((url) => pages.get(url)?.isStale),
    proof: isMarked ? 'its commit marker' : otherProof(site, deployment, commits),
  };
}

async function see(
  site: ServedSite,
  urls: string[],
  commits: string[],
  known?: Map<string, Seen>,
): Promise<Map<string, Seen>> {
  const one = async (url: string): Promise<[string, Seen]> => [
    url,
    known?.get(url) ?? judged(await site.get(url), commits),
  ];
  return new Map(await Promise.all([...new Set(urls)].map(one)));
}

function judged(answer: Answer, commits: string[]): Seen {
  // A host's error page may be the live site's, with the live site's marker.
  const commit = isSuccess(answer) ? commitOnPage(answer.html ?? '', commits) : undefined;
  const isMarked = commit !== undefined && commits.includes(commit);
  if (commit !== undefined && !isMarked) {
    return {
      answer,
      isMarked,
      isStale: true,
      problem: `${answer.url} is still that of commit ${commit.slice(0, 7)}`,
    };
  }
  // A page that is past one of our limits is there, and no wait will change it.
  const isAbsent = answer.status >= 400 || isUnanswered(answer);
  return { answer, isMarked, isStale: false, problem: isAbsent ? describeAnswer(answer) : undefined };
}

function absentIn(seen: Map<string, Seen>, urls: string[]): string[] {
  return urls.filter((url) => seen.get(url)?.answer.status === 404);
}

function whyDown(samples: Seen[]): string | undefined {
  const isUp = samples.some(({ answer, problem }) => problem === undefined && answer.status < 300);
  return isUp ? undefined : samples[0] && describeAnswer(samples[0].answer);
}

function problemWith(deployment: Deployment): string | undefined {
  if (deployment.state === 'ready') return undefined;
  return `${describeDeployment(deployment)} ${deployment.state === 'failed' ? 'did not succeed' : 'is pending'}`;
}

function otherProof(
  site: ServedSite,
  deployment: Deployment | undefined,
  [sha = '']: string[],
): string | undefined {
  if (deployment?.state === 'ready') return describeDeployment(deployment);
  return site.base.href.includes(sha) ? 'the commit in its URL' : undefined;
}
