/** Of the pages below a section: its own sections, all that are directly below it, or those at any depth. */
export type Descent = 'sections' | 'children' | 'all';

/** The pages whose whole text a template shows as it goes through them. */
export interface ListedTexts {
  /** Below the page that it renders or looks up. */
  showsListed: Descent | undefined;
  /** The top-level sections that it picks from all pages, as in `where site.RegularPages "Section" "faq"`. */
  showsSections: string[];
}

interface Block {
  keyword: string;
  value: string;
}

const BLOCK = /^-?\s*(if|with|range|define|block|end)\b([^]*)/;
const ASSIGNMENT = /^-?\s*(\$\w+)\s*:?=([^]*)/;
const PAGE_LIST = /pages|sections|paginat/i;
const SITE_LIST = /[sS]ite\.\w*Pages(?:\s+"\.?(?:Section|Type)"\s+(?:"(?:eq|==?)"\s+)?"([\w-]{3,})")?/;
const FOR_SOME_SECTIONS = /\beq\s+\$?\.(?:Section|Type)\b/;
/** Of the dot or a variable. `$.Content` and `$.Page.Content` are the page's own. */
const OTHER_CONTENT = /(?:^|[\s(]|\$\w+)(?:\.Page)?\.(?:(?:Raw)?Content|RenderShortcodes)\b/;
/** Of a value that is remembered, so that variables which repeat one another cannot grow without end. */
const MAX_VALUE_LENGTH = 300;

/** Follows a template's blocks, since `.Content` is a listed page's inside a `range` over pages, and its own outside. */
export function listedTexts(actions: readonly string[]): ListedTexts {
  const blocks: Block[] = [];
  const variables = new Map<string, string>();
  const expanded = (value: string): string =>
    value.replace(/\$\w+/g, (name) => `${name} ${variables.get(name) ?? ''}`).slice(0, MAX_VALUE_LENGTH);
  const descents = new Set<Descent>();
  const showsSections: string[] = [];

  for (const action of actions) {
    const lists = OTHER_CONTENT.test(action)
      ? blocks.filter(({ keyword, value }) => keyword === 'range' && PAGE_LIST.test(value))
      : [];
    const list = lists.at(-1)?.value;
    if (list !== undefined && !blocks.some(({ value }) => FOR_SOME_SECTIONS.test(value))) {
      const [ofSite, section] = SITE_LIST.exec(lists[0]?.value ?? '') ?? [];
      if (section !== undefined) showsSections.push(section);
      if (ofSite === undefined) descents.add(lists.length > 1 ? 'all' : descentOf(list));
    }

    const [, name, assigned = ''] = ASSIGNMENT.exec(action) ?? [];
    if (name) variables.set(name, expanded(assigned));
    const [, keyword, value = ''] = BLOCK.exec(action) ?? [];
    if (keyword === 'end') blocks.pop();
    else if (keyword) blocks.push({ keyword, value: valueOfDot(blocks, value) ?? expanded(value) });
  }
  const showsListed = (['all', 'children', 'sections'] as const).find((descent) => descents.has(descent));
  return { showsListed, showsSections };
}

function descentOf(list: string): Descent {
  if (/Recursive|partial/.test(list)) return 'all';
  return list.includes('.Sections') ? 'sections' : 'children';
}

/** In `with .Pages` and then `range .ByTitle`, the outer block says what the list is. */
function valueOfDot(blocks: readonly Block[], value: string): string | undefined {
  const outer = blocks.findLast(({ keyword }) => keyword !== 'if');
  return outer?.keyword === 'with' && /(?:^|\s)\.(?:By\w+|Reverse|\s|-?$)/.test(value)
    ? outer.value
    : undefined;
}
