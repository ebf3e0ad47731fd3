import type { Address } from '../../links/address.ts';
import type { Span } from '../prose/prose.ts';

/** What a fault looked like on its page: enough to find it in the source, and to know it on the baseline. */
export type Evidence =
  | TextEvidence
  | SourceEvidence
  | LinkEvidence
  | TitleEvidence
  | PrefixEvidence
  | GapEvidence
  | BrowserEvidence;

export interface TextEvidence {
  kind: 'text';
  span: Span;
  /** What the source has where the fault starts: any one of these. */
  marks: readonly string[];
  fault: string;
  /** Its block's text up to the fault, and from the fault on. */
  before: string;
  after: string;
  startsLine: boolean;
  isInCodeBlock: boolean;
  /** The text of the blocks on either side. */
  above: string;
  below: string;
  /** The page last linked to. In a list of pages, the text comes from that one's front matter. */
  listed?: string;
  /** Tells its rule's `explain` what kind of fault it is. */
  symptom?: string;
  /** The page alone does not prove it. It is dropped unless `explain` finds its cause in the source. */
  needsCause?: boolean;
  /** It may be meant, so it is reported only when a baseline shows that the change introduced it. */
  onlyIfNew?: boolean;
  /** The text that a code block swallowed, along with any faults in it. */
  swallowed?: string;
}

/** Something that the source has and the page lacks. */
export interface SourceEvidence {
  kind: 'source';
  file: string;
  line: number;
  /** What a writer wrote from that line on, as the file has it. */
  written: string;
}

export interface LinkEvidence {
  kind: 'link';
  /** As the page has it. */
  href: string;
  /** From the site's root, with its fragment. The same on a preview and on the live site. */
  target: string;
  address?: Address;
  /** Its words on the page. */
  text: string;
  /** How many times the page had this address before. */
  occurrence: number;
  /** It is outside the main content, and its finding stands for every page that shows it. */
  inMenu?: boolean;
}

export interface TitleEvidence {
  kind: 'title';
  /** The other product's name, as the title has it. */
  name: string;
}

export interface PrefixEvidence {
  kind: 'prefix';
  /** The addresses that lack the preview's path. */
  hrefs: string[];
}

export interface BrowserEvidence {
  kind: 'browser';
  /** What findings on different pages share when they have one cause, though their words differ. */
  cause?: string;
}

export interface GapEvidence {
  /**
   * `unread`: there was no page to inspect. `unchecked`: some of its links were not checked. `cut`: it has more
   * findings than are listed.
   */
  kind: 'unread' | 'unchecked' | 'cut';
}

/** False while a finding waits for a baseline or for the source to bear it out. */
export function isCertain({ evidence }: { evidence?: Evidence }): boolean {
  return evidence?.kind !== 'text' || !(evidence.needsCause || evidence.onlyIfNew);
}
