import type { Phrase } from '../../change/new-prose.ts';
import type { Site } from '../../hugo/site.ts';
import type { RemovedPage } from '../../impact/impact.ts';
import type { Destination } from '../../links/destination.ts';
import type { Link } from '../../links/link.ts';
import type { JudgedLink } from '../../links/policy.ts';
import type { BrowserVisit } from '../../page/browser-visit.ts';
import type { RenderedPage } from '../../page/rendered-page.ts';
import type { Prose } from '../prose/prose.ts';

/** All that rules can look at. */
export interface Subjects {
  /** The source, with no build. */
  map: MapSubject;
  /** What the built site answered for a page under review, whether or not that was a page. */
  answer: { url: string; destination: Destination };
  page: PageSubject;
  /** A page whose Markdown has no body, and a few ordinary pages near it. */
  barePage: { url: string; page: RenderedPage; others: readonly RenderedPage[] };
  /** `files` is what the change touches. */
  build: { failure: FailedBuild; files: readonly string[] };
  /** A link on a built page or in a spec, with the policy's verdict. */
  link: LinkSubject;
  strays: StraysSubject;
  /** The links of a page to which the built site gave no clear answer. */
  unanswered: { url: string; links: readonly JudgedLink[] };
  /** How many of a page's links were over the limit. */
  linksCut: { url: string; cut: number };
  /** A placeholder in a spec that the rewriter left. */
  leftPlaceholder: LeftPlaceholder;
  /** The prose that a change adds to a file, and that none of the file's pages shows. */
  edit: { file: string; pages: string[]; unseen: readonly Phrase[] };
  /** A URL that only the older of two builds answers. */
  removal: { url: string; movedTo?: string };
  /** A page in the browser, at each width. */
  browser: { url: string; visits: readonly BrowserVisit[] };
}

export interface FailedBuild {
  command: string;
  /** Completes "The command …". */
  problem: string;
  output: readonly string[];
  /** The absolute path that the root had in the copy that was built. */
  root: string;
}

export interface MapSubject {
  site: Site;
  /** The files that a change touches, or every content file. */
  files: readonly string[];
  lost: readonly LostPage[];
  /** Whether the change is to a template or the like, which may show on any page. So it is for the whole site. */
  isSiteWide: boolean;
}

/** A removed page whose URL leads nowhere, with the links in the source that still go there. */
export interface LostPage extends RemovedPage {
  links: readonly JudgedLink[];
}

export interface LinkSubject extends JudgedLink {
  /** The changed file that broke it, where that is known. */
  brokenBy?: string;
}

/** The addresses that lead out of a preview at `base`, because they lack its path. */
export interface StraysSubject {
  base: URL;
  links: readonly Link[];
}

export interface LeftPlaceholder {
  placeholder: string;
  link: string | undefined;
  place: { file: string; line: number; path: string };
  /** The JSON path of the data that shares its text, or else its field and those that are rewritten. */
  because: { sharedWith: string } | { field: string; fields: readonly string[] };
}

export interface PageSubject {
  /** May be a folder with no Hugo site and no products. */
  site: Site;
  url: string;
  page: RenderedPage;
  /** The same page on the baseline, where there is one. `pairBlocks` pairs their blocks. */
  before?: RenderedPage;
  prose: Prose;
  /** The site's URL for a link on this page. Undefined for one that leaves the site. */
  pathOf: (href: string) => string | undefined;
}
