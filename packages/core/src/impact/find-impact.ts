import { touchedPaths, type Change } from '../change/change.ts';
import type { Site } from '../hugo/site.ts';
import { compareWithBefore } from './before.ts';
import { choosePages } from './choose-pages.ts';
import { followUses } from './follow-uses.ts';
import type { Impact } from './impact.ts';
import { mentionLeads } from './mentions.ts';
import { mayBeUsedUnseen, whyNoPage } from './no-page.ts';

export const DEFAULT_MAX_PAGES = 50;

/** The published pages that a change touches, each with its reason. `maxPages` of 0 means no cap. */
export function findImpact(site: Site, change: Change, maxPages: number): Impact {
  site.requireHugoSite();
  const files = change.files.toSorted((a, b) => (a.filename < b.filename ? -1 : 1));
  const { leads: rerouted, removed, formerPages, retitled } = compareWithBefore(site, { ...change, files });
  const leads = [
    ...touchedPaths(files).flatMap((file) => followUses(site, file, retitled.has(file))),
    ...(change.description ? mentionLeads(site, change.description) : []),
    ...rerouted,
  ];

  const explained = new Set([...leads.map(({ via }) => via), ...formerPages]);
  const pageless = files.filter(({ filename, status }) => status !== 'unchanged' && !explained.has(filename));
  const unpublished = pageless.flatMap(({ filename, status }) =>
    whyNoPage(site, filename, status === 'removed'),
  );
  const untraced = pageless
    .filter(({ filename, status }) => status !== 'removed' && mayBeUsedUnseen(site, filename))
    .map(({ filename }) => filename);
  return {
    ...choosePages(site, leads, maxPages),
    removed,
    unpublished,
    ...(untraced.length > 0 && { untraced }),
  };
}
