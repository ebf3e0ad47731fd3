import { graphOf } from '../../references/graph.ts';
import type { Fault } from '../engine/rule.ts';
import type { PageSubject } from '../engine/subjects.ts';
import { indentOf, markdownOf, type MarkdownFile } from '../source/markdown-file.ts';
import { shortcodeTemplate } from '../source/shortcode-template.ts';
import type { Cause, PlacedFault } from './cause.ts';

const INDENTED_TAG = /^(?: {4}| {0,3}\t)[ \t]*<\/?[a-z]/m;
const RENDERS_HTML =
  /\.(?:Summary|Content) *\| *\S{0,20}(?:RenderString|markdownify)|(?:RenderString|markdownify) \S{0,20}\.(?:Summary|Content)\b/;

/** A shortcode of the page that reads another page's HTML as Markdown. What shows then is in none of this page's files. */
export function renderedTwice({ site, url }: PageSubject): Partial<Fault> {
  for (const name of new Set(markdownOf(site, url).flatMap(({ calls }) => calls.map((call) => call.name)))) {
    const source = shortcodeTemplate(site, name)?.source;
    const spot = source?.text.search(RENDERS_HTML) ?? -1;
    if (source === undefined || spot === -1) continue;
    const message = `The "${name}" shortcode renders another page's HTML as Markdown, so the indented parts show as a code block. Print that HTML as it is.`;
    return { message, file: source.path, line: source.lineAt(spot).number, spot };
  }
  return {};
}

/** Why HTML shows inside code, for the symptoms of `escaped-html` that are found there. */
export function shortcodeOutput(fault: PlacedFault): Cause | undefined {
  const { source, offset, evidence } = fault;
  if (evidence.symptom === 'indented') return indentedHtml(fault);
  const call = evidence.symptom === 'output' ? source.callAt(offset) : undefined;
  return (
    call && {
      message: `The "${call.name}" shortcode prints HTML, which shows as it is inside code. Use a shortcode that gives plain text, or write the value out.`,
    }
  );
}

/** The advice for indented text between the tags of a shortcode that is itself indented under a list item. */
export function indentedInShortcode(source: MarkdownFile, offset: number): string | undefined {
  const call = source.pairsAround(offset)[0]?.opening;
  return call && !call.isMarkdown && indentOf(source.lineAt(call.start).text) > 0
    ? `This shows as code, because "${call.name}" renders its text apart from the list around it. Remove the indentation between its tags, or have its template use .InnerDeindent.`
    : undefined;
}

function indentedHtml({ site, source, offset, isValue }: PlacedFault): Cause | undefined {
  const line = source.lineAt(offset);
  const isIndented = indentOf(line.text) >= 4;
  const inTemplate = (name: string): string =>
    `The HTML that the "${name}" shortcode prints shows as a code block, because Markdown takes its indentation for code. Remove the indentation and the blank lines here, or call the shortcode with {{< >}}, outside any {{% %}} shortcode.`;
  if (isValue) {
    const template = graphOf(site).templates.at(source.path);
    return template?.role === 'shortcode' && isIndented
      ? { message: inTemplate(template.name), offset: line.start }
      : undefined;
  }
  if (source.fenceAt(offset)) return undefined;
  const call = source.callAt(offset);
  if (call === undefined) {
    // HTML that stands alone may be an example. With a tag above it at the margin, it is part of a page's own markup.
    const above = [...source.above(line)].find(({ text }) => /\S/.test(text));
    const message =
      'This HTML shows as a code block, because it is indented after a blank line. Remove the blank line or the indentation.';
    return isIndented && /^\s*<\/?[a-z]/.test(above?.text ?? '')
      ? { message, offset: line.start }
      : undefined;
  }
  const template = shortcodeTemplate(site, call.name);
  const tag = template && INDENTED_TAG.exec(template.literal);
  if (!isIndented && template && tag && call.isMarkdown)
    return { message: inTemplate(call.name), source: template.source, offset: tag.index };
  const outer = source.pairsAround(offset).at(-1)?.opening;
  if (isIndented)
    return {
      message:
        indentedInShortcode(source, offset) ??
        `The HTML that "${call.name}" prints shows as a code block, because the call is indented too far. Line it up with the text around it.`,
    };
  return outer && tag
    ? {
        message: `The HTML that "${call.name}" prints shows as a code block, because "${outer.name}" reads it as Markdown. Move it out of "${outer.name}", or remove the indentation from ${template.source.path}.`,
      }
    : undefined;
}
