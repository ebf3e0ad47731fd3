import { Root } from '@docs-review/core/input/root';
import { fillLabelGuide, LABEL_GUIDE } from '@docs-review/core/labels/taxonomy/guide';
import { openSite } from '@docs-review/core/hugo/site';
import { PROJECT_ROOT } from '@docs-review/testkit/files';

/** The label guide, with its tables filled from the data files. */
export function labelGuide(): Record<string, string> {
  const root = new Root(PROJECT_ROOT);
  return { [LABEL_GUIDE]: fillLabelGuide(root.readText(LABEL_GUIDE) ?? '', openSite(root)) };
}
