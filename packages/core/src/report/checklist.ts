import type { Root } from '../input/root.ts';

export const CHECKLIST_FILE = '.github/prompts/copilot-visual-review.md';

export const BUILT_IN_CHECKLIST = `Open each page, and check what no rule can judge:

- [ ] The text is true for this product and version, above all where it comes from a shared file.
- [ ] Headings, lists and steps are nested and numbered as the writer meant.
- [ ] Tabs, callouts and collapsed sections open, and hold the right content.
- [ ] Code samples are whole, and are highlighted in the right language.
- [ ] Images and diagrams are current, and can be read in light and dark.
- [ ] The page is in the right place in the navigation.
- [ ] Nothing overlaps or is cut off at phone width.
`;

/** The site's own checklist, as Markdown. A prompt file's front matter is for Copilot, so it is left out. */
export function readChecklist(root: Root): string {
  const own = (root.readText(CHECKLIST_FILE) ?? '').replace(/\r\n?/g, '\n').trim();
  return own.replace(/^--- *\n.*?\n--- *(\n|$)/s, '').trim() || BUILT_IN_CHECKLIST.trim();
}
