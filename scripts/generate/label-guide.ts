import { Root } from '@docs-review/core/input/root';
import { labelGuideSections } from '@docs-review/core/labels/taxonomy/tables';
import { readTaxonomy } from '@docs-review/core/labels/taxonomy/taxonomy';
import { openSite } from '@docs-review/core/site/site';
import { PROJECT_ROOT } from '@docs-review/testkit/files';
import { withSection } from './section.ts';

const GUIDE = '.github/LABEL_GUIDE.md';

/** The label guide, with its tables filled from the data files. */
export function labelGuide(): Record<string, string> {
  const root = new Root(PROJECT_ROOT);
  const sections = Object.entries(labelGuideSections(readTaxonomy(openSite(root))));
  const guide = sections.reduce(
    (text, [name, table]) => withSection(text, name, table),
    root.readText(GUIDE) ?? '',
  );
  return { [GUIDE]: guide };
}
