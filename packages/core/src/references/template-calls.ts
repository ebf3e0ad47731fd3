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
  offset: number;
}

/** What a Go template calls and reads, as far as its text tells. */
export interface TemplateCalls {
  partials: Literal[];
  /** The content views that it asks pages to `.Render`. */
  views: Literal[];
  data: DataAccess[];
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

const COMMENT_OR_ACTION =
  /\{\{-?\s*\/\*[^]*?(?:\*\/\s*-?\}\}|$)|\{\{((?:"(?:[^"\\\n]|\\.)*"|`[^`]*`|[^}"`{]|\}(?!\})|\{(?!\{))*)/g;
const MESSAGE = /^-?\s*(?:fmt\.)?(?:errorf|warnf|erroridf|warnidf)\b/i;
const STRING = /"((?:[^"\\\n]|\\.)*)"|`([^`]*)`/g;
const BEFORE_PARTIAL = /\b(?:partial(?:Cached)?|partials\.Include(?:Cached)?|template)\s+(\(\s*[\w.]+\s+)?$/;
const DATA =
  /(\bindex\s+\(?\s*)?[\w$.]*?\b(?:[sS]ite|hugo)\.Data\b((?:\.\w+)*)((?:\s+"[^"\n]*")*)(\s+[$.(])?/g;
const LOOKUP = /[rR]eadFile|\.GetPage|[rR]esources\.|\.Data\b/;
const PARAM = /\.Params\.(\w+)|\.Params?\s+"([^"\n.]+)/g;

export function templateCalls(text: string): TemplateCalls {
  const found: Pick<TemplateCalls, 'partials' | 'views' | 'data' | 'literals'> = {
    partials: [],
    views: [],
    data: [],
    literals: [],
  };
  let code = '';
  for (const { index, 1: action } of text.matchAll(COMMENT_OR_ACTION)) {
    if (action === undefined || MESSAGE.test(action)) continue;
    code += `${action}\n`;
    const start = index + '{{'.length;
    for (const { index: at, 1: quoted, 2: raw } of action.matchAll(STRING)) {
      const literal = { value: quoted ?? raw ?? '', offset: start + at + 1 };
      const before = action.slice(Math.max(0, at - 60), at);
      const partial = BEFORE_PARTIAL.exec(before);
      // In `partial (print "icons/" $name)`, the string is only the start of the name.
      if (partial?.[1] && !literal.value.includes('%')) literal.value += '%s';
      found[partial ? 'partials' : /\.Render\s+$/.test(before) ? 'views' : 'literals'].push(literal);
    }
    if (action.includes('.Data')) found.data.push(...dataIn(action, start));
  }
  return {
    ...found,
    params: paramsIn(code),
    readsFiles: /\b(?:readFile|os\.ReadFile|getJSON|getCSV)\b/.test(code),
    findsPages: /\.GetPage\b|\b[rR]esources\.(?:Get|GetMatch|Match)\b/.test(code),
    listsPages: /\.(?:(?:Regular)?Pages(?:Recursive)?|Sections|Paginat(?:e|or))\b/.test(code),
    showsContent: /\.(?:(?:Raw)?Content|RenderShortcodes|Plain|Summary|Render)\b|nmarshal\b/.test(code),
  };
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
      offset: start + index,
    }),
  );
}
