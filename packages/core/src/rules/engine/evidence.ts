import type { Finding } from './finding.ts';

/** What a fault looked like on its page: enough to find it in the source, and to know it on the baseline. */
export type Evidence = TextEvidence | LinkEvidence | TitleEvidence | GapEvidence;

export interface TextEvidence {
  kind: 'text';
  /** What the source has where the fault starts: any one of these. */
  marks: readonly string[];
  fault: string;
  /** Its block's text up to the fault, and from the fault on. */
  before: string;
  after: string;
  startsLine: boolean;
  /** The text of the blocks on either side. */
  above: string;
  below: string;
  /** The page last linked to. In a list of pages, the text comes from that one's front matter. */
  listed?: string;
}

export interface LinkEvidence {
  kind: 'link';
  /** As the page has it. */
  href: string;
  /** From the site's root, with its fragment. The same on a preview and on the live site. */
  target: string;
  /** How many times the page had this address before. */
  occurrence: number;
}

export interface TitleEvidence {
  kind: 'title';
  /** The other product's name, as the title has it. */
  name: string;
}

export interface GapEvidence {
  /** `unread`: there was no page to inspect. `unchecked`: some of its links got no answer. */
  kind: 'unread' | 'unchecked';
}

/** A symbol, so that the evidence follows a copied finding and stays out of the JSON. */
export const EVIDENCE: unique symbol = Symbol('evidence');

export interface PageFinding extends Finding {
  [EVIDENCE]?: Evidence;
}

/** A copy that does not keep its page in memory, as V8's slices of a string do. */
export function detached(text: string): string {
  return ` ${text}`.slice(1);
}
