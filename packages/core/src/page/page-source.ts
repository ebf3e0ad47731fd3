/** What a built site answered, after any redirects within it. */
export interface Answer {
  /** Where the redirects ended, as a path from the site's root. */
  url: string;
  /** 0 when there was no answer; `problem` then says why. */
  status: number;
  problem?: string;
  /** The body, when it is HTML and was asked for. */
  html?: string;
}

/** A built site: a folder or a preview. URLs are paths from the site's root, not percent-encoded. */
export interface PageSource {
  /** Not so for a folder, whose pages nobody can be given a link to. */
  readonly isOnline?: boolean;
  /** Only some pages were built, so the source answers for links to the others. */
  readonly isPartial?: boolean;
  /** Where the site's root is served, ending in a slash. Links on its pages resolve against this. */
  readonly base: URL;
  /** A folder's `_redirects`. A host applies its own before it answers. */
  readonly redirectsFile?: string;
  /** For a baseline: netlify.toml and its like, where the change has edited them since. Null for a new one. */
  readonly hostFiles?: ReadonlyMap<string, string | null>;
  /** Never rejects. */
  get(url: string): Promise<Answer>;
  /** Like `get`, for when only the status matters. */
  probe(url: string): Promise<Answer>;
}

export function isSuccess({ status }: Pick<Answer, 'status'>): boolean {
  return status >= 200 && status < 300;
}

/** Only these say that nothing is there. A refusal, a fault or silence says nothing of the URL. */
export function isAbsent({ status }: Pick<Answer, 'status'>): boolean {
  return status === 404 || status === 410;
}
