import type { Site } from '../../hugo/site.ts';
import type { TextEvidence } from '../engine/evidence.ts';
import type { MarkdownFile } from '../source/markdown-file.ts';

/** A fault in a page's text, at the place where the source has that text. */
export interface PlacedFault {
  site: Site;
  source: MarkdownFile;
  offset: number;
  /** It is in front matter, data or a template, and not in Markdown. */
  isValue: boolean;
  evidence: TextEvidence;
}

/** What is left out stays as the fault has it. Faults with one cause become one finding. */
export interface Cause {
  message?: string;
  source?: MarkdownFile;
  offset?: number;
  isDismissed?: boolean;
}

/** The source shows that the text is meant, or that another rule has the same cause. */
export const NO_FAULT: Cause = { isDismissed: true };
