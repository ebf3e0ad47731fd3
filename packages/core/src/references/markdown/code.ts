export interface Fence {
  start: number;
  end: number;
  /** In lower case, or ''. */
  language: string;
}

const FENCE = /(```+|~~~+)[ \t]*([^\s`{]*)[^`\n]*$/gm;
/** A fence can stand at any depth of lists and quotes. */
const INDENT = /(?<=^(?:[ \t>]|[-*+] |\d{1,9}[.)] ){0,80})/my;

/** The fenced code blocks, found without a parser, so that it is quick and shortcodes do not mislead it. */
export function fencesIn(markdown: string): Fence[] {
  const fences: Fence[] = [];
  let open: { fence: Fence; marks: string } | undefined;
  for (const { index, 0: line, 1: marks = '', 2: language = '' } of markdown.matchAll(FENCE)) {
    INDENT.lastIndex = index;
    if (!INDENT.test(markdown)) continue;
    if (open === undefined) {
      open = { fence: { start: index, end: markdown.length, language: language.toLowerCase() }, marks };
      fences.push(open.fence);
    } else if (marks.startsWith(open.marks) && language === '') {
      open.fence.end = index + line.length;
      open = undefined;
    }
  }
  return fences;
}

/** Spaces in the place of text, so that every offset and every line stays. */
export function blanked(text: string): string {
  return text.replace(/[^\r\n]+/g, (line) => ' '.repeat(line.length));
}

export function withoutFences(markdown: string): string {
  let [kept, at] = ['', 0];
  for (const { start, end } of fencesIn(markdown)) {
    kept += markdown.slice(at, start) + blanked(markdown.slice(start, end));
    at = end;
  }
  return kept + markdown.slice(at);
}

/** `searched` is the same text, with whatever cannot hold a comment blanked out. */
export function withoutComments(text: string, searched: string = text): string {
  let kept = '';
  for (let start = searched.indexOf('<!--'); start !== -1; start = searched.indexOf('<!--', kept.length)) {
    const end = searched.indexOf('-->', start);
    if (end === -1) break;
    kept += text.slice(kept.length, start) + blanked(text.slice(start, end + '-->'.length));
  }
  return kept + text.slice(kept.length);
}
