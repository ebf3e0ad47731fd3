import { ENVIRONMENT } from './config-files.ts';
import { matchesHugoGlob } from './hugo-glob.ts';
import type { PageKind } from './page.ts';
import { asList, asSettings, asText } from './values.ts';

export interface PageIdentity {
  kind: PageKind;
  /** Hugo's logical path: lower case, no extension, no language. `/docs/install`. */
  path: string;
  language: string;
  siteLanguages: readonly string[];
}

export type PageMatcher = (page: PageIdentity) => boolean;

/** The `target` of a cascade or a permalink rule. What it leaves out matches everything. */
export function readPageMatcher(value: unknown): PageMatcher {
  if (value === undefined) return () => true;
  const target = asSettings(value);
  const languages = targetLanguages(target);
  const allows = (glob: unknown, text: string): boolean =>
    !asText(glob) || matchesHugoGlob(asText(glob), text);
  const names = (code: string): boolean => languages.some((glob) => allows(glob, code));
  return ({ kind, path, language, siteLanguages }) =>
    allows(target.kind, kind) &&
    allows(target.path, path) &&
    allows(target.environment, ENVIRONMENT) &&
    // To Hugo, a target that names none of the site's languages is for them all.
    (names(language) || !siteLanguages.some(names));
}

/** Globs of the languages that a target or a mount is for. */
export function targetLanguages(value: unknown): string[] {
  const { lang, sites } = asSettings(value);
  return asList(lang ?? asSettings(asSettings(sites).matrix).languages).map((code) =>
    asText(code).toLowerCase(),
  );
}
