/** A link in a spec's text, once its placeholder is rewritten. */
export interface SpecLink {
  file: string;
  line: number;
  /** The JSON path of the text that holds it. */
  path: string;
  link: string;
}

export type LinkStatus =
  | 'ok'
  | 'alias'
  /** Its path is declared as made by the build. */
  | 'generated'
  /** Its page is there, and a shortcode or layout may make its anchor. */
  | 'unverified-anchor'
  | 'broken-link'
  | 'broken-anchor'
  | 'broken-image';

export interface CheckedLink extends SpecLink {
  status: LinkStatus;
  /** The real URL of an alias, or the nearest real URL to a broken link. */
  suggestion?: string;
  /** The changed file that broke it. */
  brokenBy?: string;
}

export function isBroken({ status }: Pick<CheckedLink, 'status'>): boolean {
  return status.startsWith('broken-');
}
