import { append } from '../collections/maps.ts';
import type { ShownBlock } from './comparison.ts';
import type { ContentUnit } from './content-units.ts';
import type { PageEdit } from './page-edits.ts';
import { isWord, replacements, similarity, tokensOf, vocabularyOf, type Replacement } from './words.ts';

/** The edits that are one change. The first speaks for them all. */
export interface EditGroup {
  edits: [PageEdit, ...PageEdit[]];
  /** The words that the first one changes or, where only addresses differ, those parts of them. */
  replaced: Replacement[];
}

/** The words that say whose page this is, in lower case: its product's name, and its part of the site. */
export type NamesOf = (url: string) => ReadonlySet<string>;

/** Blocks that are this alike are one block, as two products show it. */
const SAME_BLOCK = 0.6;

/** Those on the most pages come first. */
export function groupEdits(edits: readonly PageEdit[], namesOf: NamesOf): EditGroup[] {
  const byKey = new Map<string, EditGroup[]>();
  // Many pages have the very same edit, and it is worked out once.
  const byContent = new Map<string, EditGroup>();
  for (const edit of edits) {
    const content = JSON.stringify([edit.kind, contentOf(edit.before), contentOf(edit.after)]);
    let group = byContent.get(content);
    if (group) group.edits.push(edit);
    else {
      const replaced = replacedIn(edit);
      // That a comma or a list's shape changed says too little to make two edits one.
      const isTelling = replaced.some(({ removed, added }) => [...removed, ...added].some(isWord));
      const key = isTelling ? keyOf(replaced) : `${edit.kind} ${keyOf(replaced)} ${reshaping(edit)}`;
      group = byKey.get(key)?.find(({ edits: [first] }) => isTelling || isSameBlock(first, edit));
      if (group) group.edits.push(edit);
      else append(byKey, key, (group = { edits: [edit], replaced }));
      byContent.set(content, group);
    }
  }
  const groups = acrossProducts([...byKey.values()].flat(), namesOf);
  const place = new Map(edits.map((edit, at) => [edit, at]));
  const sizes = new Map(groups.map((group) => [group, pagesOfGroup(group).length]));
  return groups.sort(
    (a, b) =>
      (sizes.get(b) ?? 0) - (sizes.get(a) ?? 0) ||
      (place.get(a.edits[0]) ?? 0) - (place.get(b.edits[0]) ?? 0),
  );
}

/** Joins the groups whose changed words differ only in each page's own product. */
function acrossProducts(groups: readonly EditGroup[], namesOf: NamesOf): EditGroup[] {
  const byKey = new Map<string, EditGroup[]>();
  for (const group of groups) {
    const [edit] = group.edits;
    const names = namesOf(edit.url);
    const unnamed = (tokens: string[]): string[] =>
      tokens.filter((token) => isWord(token) && !names.has(token.toLowerCase()));
    const replaced = group.replaced.map(({ removed, added }) => ({
      removed: unnamed(removed),
      added: unnamed(added),
    }));
    const isLeft = replaced.some(({ removed, added }) => removed.length + added.length > 0);
    const key = isLeft ? keyOf(replaced) : String(byKey.size);
    const pages = new Set(pagesOfGroup(group));
    const twin = byKey
      .get(key)
      ?.find(({ edits }) => isSameBlock(edits[0], edit) && !edits.some(({ url }) => pages.has(url)));
    if (twin) twin.edits.push(...group.edits);
    else append(byKey, key, group);
  }
  return [...byKey.values()].flat();
}

export function replacedIn({ kind, before, after }: PageEdit): Replacement[] {
  if (kind === 'structure') return [];
  const compare = (part: (unit: ContentUnit) => string): Replacement[] =>
    replacements(tokensOf(before.map(part).join('\n')), tokensOf(after.map(part).join('\n')));
  const inText = compare(({ text }) => text);
  if (inText.length > 0 || kind === 'text') return inText;
  const inAddresses = compare(({ addresses }) => addresses.join(' '));
  return inAddresses.length > 0 ? inAddresses : compare(({ media }) => media.join(' '));
}

/** The same replacement twice in a block, as of a version in a command, is no more than once. */
function keyOf(replaced: readonly Replacement[]): string {
  const each = replaced.map(({ removed, added }) => `${removed.join(' ')}\t${added.join(' ')}`);
  return [...new Set(each)].sort().join('\n');
}

function reshaping({ before, after }: PageEdit): string {
  return [before, after].map(([first]) => `${first?.shape} ${first?.within.join()}`).join();
}

function contentOf(units: readonly ContentUnit[]): unknown[] {
  return units.map(({ text, shape, within, styles, links, media }) => [
    text,
    shape,
    within,
    styles,
    links,
    media,
  ]);
}

function isSameBlock(one: PageEdit, other: PageEdit): boolean {
  const wordsOf = ({ before, after }: PageEdit): Set<string> => vocabularyOf(textOf([...before, ...after]));
  return similarity(wordsOf(one), wordsOf(other)) >= SAME_BLOCK;
}

export function pagesOfGroup({ edits }: EditGroup): string[] {
  return [...new Set(edits.map(({ url }) => url))];
}

export function textOf(units: readonly ShownBlock[]): string {
  return units.map(({ text }) => text).join('\n');
}
