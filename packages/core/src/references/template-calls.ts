/** A string in a template's code. `%s` and its like stand for what is only known when it runs. */
export interface Literal {
  value: string;
  offset: number;
}

export interface DataAccess {
  /** In lower case: `site.Data.a.b` and `index site.Data "a" "b"` are both `['a', 'b']`. */
  keys: string[];
  /** Whether a further key is worked out when it runs, as in `index site.Data.a $name`. */
  isKeyed: boolean;
  /** Whether it is the whole condition of an `if`. */
  isTest: boolean;
  offset: number;
}

/** Of the pages below a section: its own sections, all that are directly below it, or those at any depth. */
export type Descent = 'sections' | 'children' | 'all';

/** What a Go template calls and reads, as far as its text tells. */
export interface TemplateCalls {
  partials: Literal[];
  /** The content views that it asks pages to `.Render`. */
  views: Literal[];
  data: DataAccess[];
  /** The strings that it gives straight to `GetPage`. */
  pages: Literal[];
  /** Its other strings, but for messages. */
  literals: Literal[];
  /** The front matter keys by which it may find a file, a page or some data. In lower case. */
  params: string[];
  readsFiles: boolean;
  /** Whether it looks up a page or a resource by its path. */
  findsPages: boolean;
  listsPages: boolean;
  /** Whether it shows the text of a page or a resource, and not only its title or address. */
  showsContent: boolean;
  /** The pages whose whole text it shows as it goes through them. */
  showsListed: Descent | undefined;
}

type StringRole = 'partials' | 'views' | 'pages' | 'literals';

const COMMENT_OR_ACTION =
  /\{\{-?\s*\/\*[^]*?(?:\*\/\s*-?\}\}|$)|\{\{((?:"(?:[^"\\\n]|\\.)*"|`[^`]*`|[^}"`{]|\}(?!\})|\{(?!\{))*)/g;
const MESSAGE = /^-?\s*(?:fmt\.)?(?:errorf|warnf|erroridf|warnidf)\b/i;
const STRING = /"((?:[^"\\\n]|\\.)*)"|`([^`]*)`/g;
const BEFORE_PARTIAL = /\b(?:partial(?:Cached)?|partials\.Include(?:Cached)?|template)\s+(\(\s*[\w.]+\s+)?$/;
const PARTIAL_IN_VARIABLE = /\bpartial(?:Cached)?\s+[$.]/;
const BLOCK = /^-?\s*(if|with|range|define|block|end)\b([^]*)/;
const PAGE_LIST = /pages|sections|paginat/i;
/** A list of the whole site, or a condition for some sections only. Neither says that these pages are shown. */
const ELSEWHERE = /[sS]ite\.\w*Pages|\beq\s+\$?\.(?:Section|Type)\b/;
/** Of the dot or a variable. `$.Content` and `$.Page.Content` are the page's own. */
const OTHER_CONTENT = /(?:^|[\s(]|\$\w+)(?:\.Page)?\.(?:(?:Raw)?Content|RenderShortcodes)\b/;
const DATA =
  /(\bindex\s+\(?\s*)?[\w$.]*?\b(?:[sS]ite|hugo)\.Data\b((?:\.\w+)*)((?:\s+"[^"\n]*")*)(\s+[$.(])?/g;
const LOOKUP = /[rR]eadFile|\.GetPage|[rR]esources\.|\.Data\b/;
const PARAM = /\.Params\.(\w+)|\.Params?\s+"([^"\n.]+)/g;

export function templateCalls(text: string): TemplateCalls {
  const strings: Record<StringRole, Literal[]> = { partials: [], views: [], pages: [], literals: [] };
  const data: DataAccess[] = [];
  const actions: string[] = [];
  for (const { index, 1: action } of text.matchAll(COMMENT_OR_ACTION)) {
    if (action === undefined || MESSAGE.test(action)) continue;
    actions.push(action);
    const start = index + '{{'.length;
    for (const { index: at, 1: quoted, 2: raw } of action.matchAll(STRING)) {
      const literal = { value: quoted ?? raw ?? '', offset: start + at + 1 };
      const before = action.slice(Math.max(0, at - 60), at);
      const partial = BEFORE_PARTIAL.exec(before);
      // In `partial (print "icons/" $name)`, the string is only the start of the name.
      if (partial?.[1] && !literal.value.includes('%')) literal.value += '%s';
      strings[partial ? 'partials' : roleAfter(before)].push(literal);
    }
    if (action.includes('.Data')) data.push(...dataIn(action, start));
  }
  const code = actions.join('\n');
  if (PARTIAL_IN_VARIABLE.test(code))
    strings.partials.push(...strings.literals.filter(({ value }) => /\w[./][\w%]/.test(value)));
  return {
    ...strings,
    // `if site.Data.a` only guards the `index site.Data.a $name` that follows.
    data: data.filter(
      (access) =>
        !access.isTest || !data.some((other) => other.isKeyed && other.keys.join() === access.keys.join()),
    ),
    params: paramsIn(code),
    readsFiles: /\b(?:readFile|os\.ReadFile|getJSON|getCSV)\b/.test(code),
    findsPages: /\.GetPage\b|\b[rR]esources\.(?:Get|GetMatch|Match)\b/.test(code),
    listsPages: /\.(?:(?:Regular)?Pages(?:Recursive)?|Sections|Paginat(?:e|or))\b/.test(code),
    showsContent: /\.(?:(?:Raw)?Content|RenderShortcodes|Plain|Summary|Render)\b|nmarshal\b/.test(code),
    showsListed: listedTextIn(actions),
  };
}

function roleAfter(before: string): StringRole {
  if (/\.Render\s+$/.test(before)) return 'views';
  return /\.GetPage\s+$/.test(before) ? 'pages' : 'literals';
}

/** Follows the blocks, since `.Content` is a listed page's inside a `range` over pages, and the page's own outside. */
function listedTextIn(actions: readonly string[]): Descent | undefined {
  const blocks: { keyword: string; value: string }[] = [];
  const shown = new Set<Descent>();
  for (const action of actions) {
    const lists = blocks.filter(({ keyword, value }) => keyword === 'range' && PAGE_LIST.test(value));
    const list = lists.at(-1)?.value;
    if (
      list !== undefined &&
      OTHER_CONTENT.test(action) &&
      !blocks.some(({ value }) => ELSEWHERE.test(value))
    ) {
      const isDeep = lists.length > 1 || /Recursive|partial/.test(list);
      shown.add(isDeep ? 'all' : list.includes('.Sections') ? 'sections' : 'children');
    }
    const [, keyword, value = ''] = BLOCK.exec(action) ?? [];
    if (keyword === 'end') blocks.pop();
    // In `with .Pages` and then `range .ByTitle`, the outer block says what the list is.
    else if (keyword) {
      const outer = blocks.findLast((block) => block.keyword !== 'if');
      const isOfOuter = outer?.keyword === 'with' && /(?:^|\s)\.(?:By\w+|Reverse|\s|-?$)/.test(value);
      blocks.push({ keyword, value: isOfOuter ? outer.value : value });
    }
  }
  return (['all', 'children', 'sections'] as const).find((descent) => shown.has(descent));
}

/** A key is read in the action that looks something up by it, or a few before, in a `with` or for a variable. */
function paramsIn(code: string): string[] {
  const lines = code.split('\n');
  return lines.flatMap((line, index) => {
    const params = Array.from(line.matchAll(PARAM), ([, field, key]) => (field ?? key ?? '').toLowerCase());
    return params.length > 0 && LOOKUP.test(lines.slice(index, index + 3).join(' ')) ? params : [];
  });
}

function dataIn(action: string, start: number): DataAccess[] {
  return Array.from(
    action.matchAll(DATA),
    ({ index, 1: isIndexed, 2: fields = '', 3: strings = '', 4: more }) => ({
      keys: [...fields.split('.'), ...(isIndexed ? strings.split(/\s*"\s*/) : [])]
        .filter((key) => key !== '')
        .map((key) => key.toLowerCase()),
      isKeyed: isIndexed === undefined ? fields === '' : more !== undefined,
      isTest: /^-?\s*if\s+[\w$.]+\s*-?$/.test(action),
      offset: start + index,
    }),
  );
}
