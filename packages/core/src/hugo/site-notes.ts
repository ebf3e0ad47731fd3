import type { RuleName } from '../config/rule-names.ts';
import { InputError } from '../input/input-error.ts';
import { severalSites } from './find-site.ts';
import type { Site } from './site.ts';

/**
 * What every result says about how the site was read: where it was found, what was skipped, and what is missing.
 * `findings` are the result's own, so that nothing is said twice.
 */
export function siteNotes(site: Site, findings: readonly { rule: RuleName }[] = []): string[] {
  const { pages, inspect } = site.config;
  const silenced = [...pages.skip, ...inspect.skip, ...findings.map(({ rule }) => rule)];
  const gaps = (): string[] => site.hugo.gaps.map(({ file, message }) => `${file}: ${message}`);
  return [
    ...(site.sitesBelow.length === 1
      ? [`The root has no content, so the site in ${site.config.site}/ is used.`]
      : []),
    ...(site.sitesBelow.length > 1 ? [severalSites(site.sitesBelow)] : []),
    ...orMistake(() => site.skippedProducts),
    ...(silenced.includes('incomplete-map') ? [] : orMistake(gaps)),
  ];
}

/** A result that got this far did not depend on the file that is broken. */
function orMistake(read: () => string[]): string[] {
  try {
    return read();
  } catch (error) {
    if (error instanceof InputError) return [error.message];
    throw error;
  }
}
