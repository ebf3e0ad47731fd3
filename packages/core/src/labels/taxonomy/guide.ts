import type { Site } from '../../hugo/site.ts';
import { withSection } from '../../text/section.ts';
import { labelGuideSections } from './tables.ts';
import { readTaxonomy } from './taxonomy.ts';

export const LABEL_GUIDE = '.github/LABEL_GUIDE.md';

/** The label guide, with its tables filled from a site's data files. */
export function fillLabelGuide(guide: string, site: Site): string {
  const sections = Object.entries(labelGuideSections(readTaxonomy(site)));
  return sections.reduce((text, [name, table]) => withSection(text, name, table), guide);
}
