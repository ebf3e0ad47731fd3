import { dataAccesses, type DataAccess } from './data-files.ts';
import { listedTexts, type ListedTexts } from './listed-pages.ts';

/** A string in a template's code. `%s` and its like stand for what is only known when it runs. */
export interface Literal {
  value: string;
  offset: number;
}

/** What a Go template calls and reads, as far as its text tells. */
export interface TemplateCalls extends ListedTexts {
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
}

type StringRole = 'partials' | 'views' | 'pages' | 'literals';

const COMMENT_OR_ACTION =
  /\{\{-?\s*\/\*[^]*?(?:\*\/\s*-?\}\}|$)|\{\{((?:"(?:[^"\\\n]|\\.)*"|`[^`]*`|[^}"`{]|\}(?!\})|\{(?!\{))*)/g;
const MESSAGE = /^-?\s*(?:fmt\.)?(?:errorf|warnf|erroridf|warnidf)\b/i;
const STRING = /"((?:[^"\\\n]|\\.)*)"|`([^`]*)`/g;
const BEFORE_PARTIAL = /\b(?:partial(?:Cached)?|partials\.Include(?:Cached)?|template)\s+(\(\s*[\w.]+\s+)?$/;
const PARTIAL_IN_VARIABLE = /\bpartial(?:Cached)?\s+[$.]/;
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
    if (action.includes('.Data')) data.push(...dataAccesses(action, start));
  }
  const code = actions.join('\n');
  if (PARTIAL_IN_VARIABLE.test(code))
    strings.partials.push(...strings.literals.filter(({ value }) => /\w[./][\w%]/.test(value)));
  return {
    ...strings,
    ...listedTexts(actions),
    // `if site.Data.a` only guards the `index site.Data.a $name` that follows.
    data: data.filter(
      ({ isTest, keys }) =>
        !isTest || !data.some((other) => other.keys.join().startsWith([...keys, ''].join())),
    ),
    params: paramsIn(code),
    readsFiles: /\b(?:readFile|os\.ReadFile|getJSON|getCSV)\b/.test(code),
    findsPages: /\.GetPage\b|\b[rR]esources\.(?:Get|GetMatch|Match)\b/.test(code),
    listsPages: /\.(?:(?:Regular)?Pages(?:Recursive)?|Sections|Paginat(?:e|or))\b/.test(code),
    showsContent: /\.(?:(?:Raw)?Content|RenderShortcodes|Plain|Summary|Render)\b|nmarshal\b/.test(code),
  };
}

function roleAfter(before: string): StringRole {
  if (/\.Render\s+$/.test(before)) return 'views';
  return /\.GetPage\s+$/.test(before) ? 'pages' : 'literals';
}

/** A key is read in the action that looks something up by it, or a few before, in a `with` or for a variable. */
function paramsIn(code: string): string[] {
  const lines = code.split('\n');
  return lines.flatMap((line, index) => {
    const params = Array.from(line.matchAll(PARAM), ([, field, key]) => (field ?? key ?? '').toLowerCase());
    return params.length > 0 && LOOKUP.test(lines.slice(index, index + 3).join(' ')) ? params : [];
  });
}
