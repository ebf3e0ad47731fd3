import { siteNotes } from '@docs-review/core/hugo/site-notes';
import type { Site } from '@docs-review/core/hugo/site';
import type { Finding } from '@docs-review/core/rules/engine/finding';
import { warn } from './terminal.ts';

/** Says how the site was read, and returns the same for the JSON. */
export function warnOfSite(site: Site, findings?: readonly Finding[]): { notes?: string[] } {
  const notes = siteNotes(site, findings);
  for (const note of notes) warn(note);
  return notes.length > 0 ? { notes } : {};
}
