export type PageKind = 'home' | 'section' | 'page' | 'taxonomy' | 'term';

/** A content file that Hugo publishes as HTML. */
export interface Page {
  file: string;
  /** From the site's root: without the path of `baseURL`, and not percent-encoded. */
  url: string;
  kind: PageKind;
  language: string;
  /** URLs that redirect to it, in the same form as `url`. */
  aliases: string[];
  /** The shared file that gives it its body. */
  source?: string;
}

export interface UnpublishedFile {
  file: string;
  why: string;
}

/** What Hugo serves at a URL. */
export type Target =
  | { kind: 'page'; page: Page }
  | { kind: 'alias'; page: Page }
  /** A home page, section, taxonomy or term that has no content file. */
  | { kind: 'list'; url: string }
  /** A static file or a bundle's resource. */
  | { kind: 'file'; file: string }
  /** Nothing: the file that would give this URL is a draft, or the like. */
  | { kind: 'unpublished'; file: string; why: string };

/** A content file's whole text. */
export interface SourceText {
  file: string;
  text: string;
  /** The offset at which the front matter ends. */
  bodyStart: number;
}
