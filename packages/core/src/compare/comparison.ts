/** How a page differs between two builds. */
export interface ChangedPage {
  url: string;
  status: 'added' | 'changed' | 'moved' | 'removed';
  /** For a moved page, its old URL. */
  from?: string;
}

/** One block as a report shows it. */
export interface ShownBlock {
  shape: 'paragraph' | 'heading' | 'item' | 'row' | 'code' | 'image';
  /** For a table row, its cells with " | " between them. For an image, its alternative text. */
  text: string;
  cells?: string[];
  /** The header cells of a row's table. */
  header?: string[];
  /** What it is inside, outermost first, in words: "numbered list", "note". */
  within: string[];
  /** The addresses of its links and images, from the site's root. */
  addresses: string[];
}

/** One thing that readers will see differently, on however many pages. The first seven fields are the JSON. */
export interface ContentChange {
  kind: 'text' | 'structure' | 'link' | 'image';
  pages: string[];
  /** The words, as the first page has them. '' on the side that lacks the block. */
  before: string;
  after: string;
  /** The heading that it is under. */
  heading?: string;
  /** The line of the diff that caused it. */
  file?: string;
  line?: number;
  /** The id of that heading, by page. */
  anchors: Record<string, string>;
  /** Several on a side when a run of blocks was added, removed or reshaped. */
  blocks: { before: ShownBlock[]; after: ShownBlock[] };
  /** Sentences about pages where a shared edit comes out differently, or does not show. */
  notes: string[];
}

/** A change to what surrounds the content, which is told once for the whole site. */
export interface SiteChange {
  kind: 'menu' | 'style' | 'script';
  /** A sentence. */
  description: string;
  /** A few pages that show it. */
  samples: string[];
}

/** A heading whose id is another than it was. */
export interface RenamedAnchor {
  url: string;
  from: string;
  to: string;
}

/** All that a reader would find different between two builds, or between the listed pages of two sites. */
export interface Comparison {
  pages: ChangedPage[];
  changes: ContentChange[];
  siteChanges: SiteChange[];
  renamedAnchors: RenamedAnchor[];
  /** How many pages were compared, changed or not. */
  compared: number;
}
