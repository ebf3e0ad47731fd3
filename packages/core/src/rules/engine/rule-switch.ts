import type { Rule } from './finding.ts';
import type { InspectSettings } from '../../inspect/settings.ts';
import { urlMatcher } from '../../text/globs.ts';

export type RuleSwitch = (rule: Rule, url: string) => boolean;

/** Tells whether a rule is on for a page, by the settings and by the rules that this run skips. */
export function ruleSwitch(settings: InspectSettings, skip: readonly Rule[] = []): RuleSwitch {
  const offEverywhere = new Set([...settings.skip, ...skip]);
  const exceptions = settings.ignore.map(({ paths, rules }) => ({ covers: urlMatcher(paths), rules }));
  return (rule, url) =>
    !offEverywhere.has(rule) &&
    !exceptions.some(({ covers, rules }) => (rules?.includes(rule) ?? true) && covers(url));
}
