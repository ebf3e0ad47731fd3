import { readPageMatcher, type PageMatcher } from './page-matcher.ts';
import { asList, asSettings, type Settings } from './values.ts';

/** Front matter that a section, or the configuration, hands down to the pages that it targets. */
export interface CascadeRule {
  values: Settings;
  targets: PageMatcher;
}

export function readCascade(value: unknown): CascadeRule[] {
  return asList(value)
    .map(asSettings)
    .map((values) => ({ values, targets: readPageMatcher(values.target ?? values._target) }));
}
