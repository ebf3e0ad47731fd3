import { memoize } from '../collections/maps.ts';
import { LIMITS } from '../input/limits.ts';
import type { FrontMatter } from './front-matter.ts';
import { readPageMatcher, targetLanguages, type PageMatcher } from './page-matcher.ts';
import { asList, asSettings, type Settings } from './values.ts';

/** Front matter that a section, or the configuration, hands down to the pages that it targets. */
export interface CascadeRule {
  values: Settings;
  targets: PageMatcher;
  /** Whether its target names languages. Only then does it reach past the language of its own page. */
  crossesLanguages: boolean;
}

/** The rules that set a key, nearest first. */
export type Cascade = (key: string) => readonly CascadeRule[];

/** None when the cascade is over a limit. */
export function readCascadeRules(value: unknown): CascadeRule[] {
  if (cascadeExcess(value) !== undefined) return [];
  return asList(value)
    .map(asSettings)
    .map((values) => ({
      values,
      targets: readPageMatcher(targetOf(values)),
      crossesLanguages: targetLanguages(targetOf(values)).length > 0,
    }));
}

/** Says so when a cascade's targets would be too slow to match. */
export function cascadeExcess(value: unknown): string | undefined {
  const targets = JSON.stringify(
    asList(value).flatMap((rule) => targetOf(asSettings(rule)) ?? []),
    (_, inner: unknown) => (typeof inner === 'bigint' ? 0 : inner),
  );
  const { cascadeCharacters, cascadeWildcards } = LIMITS;
  if (targets.length <= cascadeCharacters && targets.split(/\*+/).length <= cascadeWildcards + 1)
    return undefined;
  return `The cascade's targets are over the limit of ${cascadeWildcards} wildcards or ${cascadeCharacters} characters, so it is not followed. Split it among sections.`;
}

function targetOf(rule: Settings): unknown {
  return rule.target ?? rule._target;
}

export function siteCascade(value: unknown): Cascade {
  return memoize((key: string) => readCascadeRules(value).filter(({ values }) => key in values));
}

/** Most cascades set nothing that bears on a URL, so a section's is parsed only for a key that it mentions. */
export function sectionCascade(
  frontMatter: FrontMatter,
  inherited: Cascade,
  isOtherLanguage: boolean = false,
): Cascade {
  if (!frontMatter.mentions('cascade')) return inherited;
  return memoize((key: string) => {
    if (!frontMatter.mentions(key)) return inherited(key);
    const own = readCascadeRules(frontMatter.get('cascade')).filter(
      ({ values, crossesLanguages }) => key in values && (crossesLanguages || !isOtherLanguage),
    );
    return [...own, ...inherited(key)];
  });
}
