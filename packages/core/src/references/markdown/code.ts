export interface Fence {
  start: number;
  end: number;
  /** In lower case, or ''. */
  language: string;
}

interface FenceLine extends Fence {
  marks: string;
}

const FENCE = /(```+|~~~+)[ \t]*([^\s`{]*)[^`\n]*$/gm;
/** A fence can stand at any depth of lists and quotes. */
const INDENT = /(?<=^(?:[ \t>]|[-*+] |\d{1,9}[.)] ){0,80})/my;
const STARTS_CODE_SPAN = /(?:^|[\s(])`$/;

/** The fenced code blocks, found without a parser, so that it is quick and shortcodes do not mislead it. */
export function fencesIn(markdown: string): Fence[] {
  const fences: Fence[] = [];
  for (let opening = nextFenceLine(markdown, 0); opening;) {
    const end = fenceEnd(markdown, opening);
    fences.push({ start: opening.start, end, language: opening.language });
    opening = nextFenceLine(markdown, end);
  }
  return fences;
}

function nextFenceLine(markdown: string, from: number): FenceLine | undefined {
  FENCE.lastIndex = from;
  for (let match = FENCE.exec(markdown); match; match = FENCE.exec(markdown)) {
    const { index: start, 0: line, 1: marks = '', 2: language = '' } = match;
    INDENT.lastIndex = start;
    if (INDENT.test(markdown))
      return { start, end: start + line.length, marks, language: language.toLowerCase() };
  }
  return undefined;
}

function fenceEnd(markdown: string, { marks, end }: FenceLine): number {
  for (let line = nextFenceLine(markdown, end); line; line = nextFenceLine(markdown, line.end))
    if (line.marks.startsWith(marks) && line.language === '') return line.end;
  return markdown.length;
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

/** Whichever opens first hides the other: code shows its comments, and a comment may hold half a code block. */
export function withoutComments(text: string): string {
  if (!text.includes('<!--')) return text;
  let kept = '';
  let at: number;
  let fence = nextFenceLine(text, 0);
  for (let start = text.indexOf('<!--'); start !== -1; start = text.indexOf('<!--', Math.max(at, start))) {
    if (fence && fence.start < start) {
      at = fenceEnd(text, fence);
    } else if (STARTS_CODE_SPAN.test(text.slice(Math.max(0, start - 2), start))) {
      at = start + 1;
    } else {
      const end = text.indexOf('-->', start);
      if (end === -1) break;
      at = end + '-->'.length;
      kept += text.slice(kept.length, start) + blanked(text.slice(start, at));
    }
    if (fence && fence.start < at) fence = nextFenceLine(text, at);
  }
  return kept + text.slice(kept.length);
}
