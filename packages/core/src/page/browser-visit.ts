export interface FailedAsset {
  /** As the browser names it: `script`, `stylesheet`, `image` or `font`. */
  type: string;
  /** A path from the site's root; outside the site, its path or URL as the page asked for it. */
  link: string;
  why: string;
}

/** What a browser saw of one page at one width. */
export interface BrowserVisit {
  viewport: { name: string };
  /** A reader would see nothing of the main content. */
  isBlank: boolean;
  /** The element that makes the page scroll sideways: what a style sheet would call it, and its first words. */
  overflow?: { selector: string; excerpt: string };
  /** What its scripts threw. */
  errors: string[];
  failed: FailedAsset[];
  /** We kept it from a script on another origin. */
  lacksScript: boolean;
}
