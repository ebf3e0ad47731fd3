import { ENVIRONMENT } from './config-files.ts';
import { matchesHugoGlob } from './hugo-glob.ts';
import type { PageKind } from './page.ts';
import { asList, asSettings, asText } from './values.ts';

export interface PageIdentity {
  kind: PageKind;
  /** Hugo's logical path: lower case, no extension, no language. `/docs/install`. */
  path: string;
  language: string;
}

export type PageMatcher = (page: PageIdentity) => boolean;

/** The `target` of a cascade or a permalink rule. What it leaves out matches everything. */
export function readPageMatcher(value: unknown): PageMatcher {
  if (value === undefined) return () => true;
  const target = asSettings(value);
  const languages = asList(target.lang ?? asSettings(asSettings(target.sites).matrix).languages).map(asText);
  const allows = (glob: unknown, text: string): boolean =>
    !asText(glob) || matchesHugoGlob(asText(glob), text);
  return ({ kind, path, language }) =>
    allows(target.kind, kind) &&
    allows(target.path, path) &&
    allows(target.environment, ENVIRONMENT) &&
    (languages.length === 0 || languages.some((glob) => allows(glob, language)));
}
