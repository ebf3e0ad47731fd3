// A workflow may check out a pull request's head, or its merge into the base, and so may the preview's host.
// The two differ by all that the base has gained since the branch left it.
import { placesBefore, urlsBefore } from '@docs-review/core/change/earlier-places';
import { commitChange } from '@docs-review/core/change/git';
import type { Site } from '@docs-review/core/hugo/site';
import { InputError, type Place } from '@docs-review/core/input/input-error';
import type { Root } from '@docs-review/core/input/root';
import type { PageToReview, Review } from '@docs-review/core/report/review';
import type { Finding } from '@docs-review/core/rules/engine/finding';
import type { Merge } from '@docs-review/github/checkout';
import { repositoryUrl } from '@docs-review/github/runner/context';
import { log } from '@docs-review/github/runner/log';
import { workspacePath } from '@docs-review/github/runner/workspace';
import type { MovedPages } from '@docs-review/preview/wait/moved-pages';
import type { Job } from './job.ts';

/** Where a place of the reviewed files is in the head commit. Undefined for a file that only the base has. */
export type HeadPlaces = (place: Place) => Place | undefined;

/** The files that were reviewed. */
export interface Sources {
  root: Root;
  /** Set when they are those of the merge commit. */
  merge?: Merge;
}

/** Nothing is fetched until a place is asked for. */
export function headPlaces({ checkout, pull }: Job, { root, merge }: Sources): HeadPlaces {
  let translate: HeadPlaces | undefined;
  const same: HeadPlaces = (place) => place;
  const throughGit = ({ commit }: Merge): HeadPlaces | undefined =>
    unlessGitFails('Lines are those of the merge commit', () => {
      checkout.fetchMerge(pull.number, pull.head.sha);
      return placesBefore(root, commitChange(checkout.root, pull.head.sha, commit));
    });
  return merge ? (place) => (translate ??= throughGit(merge) ?? same)(place) : same;
}

/** For places that are already the head's. GitHub shows a Markdown file's lines only with `plain=1`. */
export function sourceLinker(
  { inputs, pull }: Job,
  { merge }: Sources,
  places: HeadPlaces,
): (place: Place) => string {
  return ({ file, line }) => {
    const commit = merge && !places({ file }) ? merge.commit : pull.head.sha;
    const path = workspacePath(inputs.root, file).split('/').map(encodeURIComponent).join('/');
    return `${repositoryUrl()}/blob/${commit}/${path}${line === undefined ? '' : `?plain=1#L${line}`}`;
  };
}

/** GitHub puts annotations and suggestions on the head's lines, which are also the ones that the author has. */
export function findingsOnHead(findings: readonly Finding[], places: HeadPlaces): Finding[] {
  /** Undefined for a line that the head lacks. */
  const onLine = <Item extends Required<Place>>(item: Item | undefined): Item | undefined => {
    const { file, line } = (item && places(item)) ?? {};
    return item && file && line ? { ...item, file, line } : undefined;
  };
  return findings.map((finding) => ({
    ...placed(finding, places),
    fix: onLine(finding.fix),
    cause: onLine(finding.cause),
  }));
}

export function reviewOnHead(review: Review, places: HeadPlaces): Review {
  const { findings, existing, comparison } = review;
  return {
    ...review,
    findings: findingsOnHead(findings, places),
    existing: findingsOnHead(existing, places),
    comparison: comparison && {
      ...comparison,
      changes: comparison.changes.map((change) => placed(change, places)),
    },
  };
}

function placed<Item extends Partial<Place>>(item: Item, places: HeadPlaces): Item {
  return item.file === undefined ? item : { ...item, ...places({ file: item.file, line: item.line }) };
}

/** The pages whose URL is another in whichever of the two commits is not checked out. */
export function movedPages({ checkout, pull }: Job, site: Site, pages: readonly PageToReview[]): MovedPages {
  const { commit } = checkout;
  const { sha: head } = pull.head;
  if (commit === undefined || (commit !== head && !checkout.asMerge(commit, head))) return new Map();
  const moved = unlessGitFails(
    'A page that the base branch has moved cannot be told from a missing one',
    () => {
      const merge = checkout.fetchMerge(pull.number, head);
      return (
        merge &&
        urlsBefore(site, commitChange(checkout.root, commit === head ? merge.commit : head, commit), pages)
      );
    },
  );
  return moved ?? new Map<string, undefined>();
}

/** Turns git's failure into a warning that starts with its consequence. */
export function unlessGitFails<Value>(consequence: string, work: () => Value): Value | undefined {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    log.warning(`${consequence}. ${error.message}`);
    return undefined;
  }
}
