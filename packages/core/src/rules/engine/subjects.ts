import type { Site } from '../../hugo/site.ts';
import type { RemovedPage } from '../../impact/impact.ts';
import type { Target } from '../../links/targets.ts';
import type { BrowserVisit } from '../../page/browser-visit.ts';
import type { RenderedPage } from '../../page/rendered-page.ts';
import type { Prose } from '../prose/prose.ts';

/** All that rules can look at. */
export interface Subjects {
  /** The source, with no build. */
  map: MapSubject;
  /** What the built site answered for a page under review, whether or not that was a page. */
  answer: { url: string; target: Target };
  page: PageSubject;
  /** `files` is what the change touches. */
  build: { failure: FailedBuild; files: readonly string[] };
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
  removed: readonly RemovedPage[];
  /** Whether the change is to a template or the like, which may show on any page. So it is for the whole site. */
  isSiteWide: boolean;
}

export interface PageSubject {
  /** May be a folder with no Hugo site and no products. */
  site: Site;
  url: string;
  page: RenderedPage;
  prose: Prose;
  /** The site's URL for a link on this page. Undefined for one that leaves the site. */
  pathOf(href: string): string | undefined;
}
