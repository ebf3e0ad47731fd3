import type { Site } from '../../hugo/site.ts';
import { graphOf } from '../../references/graph.ts';
import { markdownFile } from '../source/markdown-file.ts';
import { shortcodeTemplate } from '../source/shortcode-template.ts';
import type { Cause, PlacedFault } from './cause.ts';

const BLOCK_TAGS =
  'article|aside|blockquote|center|dd|details|div|dl|dt|figcaption|figure|h[1-6]|hr|li|ol|p|section|summary|table|tbody|td|th|thead|tr|ul';
/** As CommonMark has it: after one of these tags, or any tag alone on its line, all is HTML up to a blank line. */
const STARTS_HTML = new RegExp(`^[ \\t>]*</?(${BLOCK_TAGS})(?=[\\s/>]|$)`, 'i');
const LONE_TAG = /^[ \t>]*<\/?([a-z][\w-]*)(?:\s[^<>]*)?\/?>\s*$/i;
const BLANK_LINE = /\n[ \t\r>]*\n/;
/** How many other files are read to learn how a shortcode is usually called. */
const MAX_CALLERS = 30;

/** Why Markdown with nothing wrong in it was not rendered: it is in a place where Hugo does not read Markdown. */
export function unrenderedMarkdown(fault: PlacedFault): Cause | undefined {
  return asValue(fault) ?? inShortcode(fault) ?? inHtml(fault);
}

function asValue({ site, source, offset, isValue }: PlacedFault): Cause | undefined {
  const call = isValue ? undefined : source.callAt(offset);
  if (call && call.start < offset) {
    const message = `The "${call.name}" shortcode shows this argument as it is written. Take the Markdown out, or have its template render the argument with RenderString.`;
    return { message, offset: call.start };
  }
  if (!isValue) return undefined;
  const message = graphOf(site).templates.at(source.path)
    ? 'This template prints Markdown, which shows as text. Write it as HTML, or call the shortcode with {{% %}}.'
    : 'Markdown in this value shows as text, because the layout prints the value as it is written. Take the Markdown out, or have the layout render it with RenderString.';
  return { message, offset: source.lineAt(offset).start };
}

function inShortcode({ site, source, offset }: PlacedFault): Cause | undefined {
  const around = source
    .pairsAround(offset)
    .map(({ opening }) => ({ opening, template: shortcodeTemplate(site, opening.name) }));
  const [{ opening, template } = {}] = around;
  if (opening === undefined || (!template?.inner && template?.rendersMarkdown !== false)) return undefined;
  if (template.rendersMarkdown) return undefined;
  const { name } = opening;
  const inTemplate = {
    source: template.source,
    offset: template.inner?.offset ?? Math.max(template.source.text.indexOf('.Inner'), 0),
  };

  const isRendered =
    around.at(-1)?.opening.isMarkdown || around.some((outer) => outer.template?.rendersMarkdown ?? true);
  if (!isRendered) {
    const outermost = around.at(-1)?.opening ?? opening;
    if (opening.isMarkdown) return undefined;
    const blamed = [opening, outermost].find((call) => isCalledAsMarkdown(site, call.name));
    if (blamed) {
      const message = `The Markdown inside "${blamed.name}" shows as text, because the shortcode is called with {{< >}}. Write {{% ${blamed.name} %}} and {{% /${blamed.name} %}}, as other calls do.`;
      return { message, offset: blamed.start };
    }
    const message = `The Markdown inside the "${name}" shortcode shows as text, because its template does not render it. Write .Inner | .Page.RenderString here, or call the shortcode with {{% %}}.`;
    return { message, ...inTemplate };
  }

  const lead =
    `${template.inner?.before ?? ''}${source.text.slice(opening.end, offset)}`.split(BLANK_LINE).at(-1) ?? '';
  const isFirstBlock = !BLANK_LINE.test(source.text.slice(opening.end, offset));
  const fromTemplate = lead.slice(0, lead.length - (offset - opening.end));
  if (!isFirstBlock || !fromTemplate.split('\n').some((line) => STARTS_HTML.test(line))) return undefined;
  const message = `The Markdown inside the "${name}" shortcode shows as text, because its template puts .Inner right after an HTML tag. Put a blank line before and after .Inner.`;
  return { message, ...inTemplate };
}

function isCalledAsMarkdown(site: Site, name: string): boolean {
  const graph = graphOf(site);
  return graph.templates
    .named('shortcode', name)
    .flatMap(({ file }) => graph.usersOf(file))
    .slice(0, MAX_CALLERS)
    .some(({ user }) => markdownFile(site, user).calls.some((call) => call.name === name && call.isMarkdown));
}

function inHtml({ source, offset }: PlacedFault): Cause | undefined {
  const shown = source.lineAt(offset);
  const lines = source.paragraphTo(shown);
  for (const line of lines.toReversed()) {
    const tag = (STARTS_HTML.exec(line.text) ?? (line === lines[0] ? LONE_TAG.exec(line.text) : null))?.[1];
    if (tag === undefined) continue;
    const message =
      line === shown
        ? `Markdown inside <${tag}> shows as text. Write it as HTML, or put it on a line of its own with a blank line above.`
        : `Markdown shows as text, because it follows the <${tag}> tag on line ${line.number} with no blank line between. Add one, or write it as HTML.`;
    return { message, offset: shown.start };
  }
  return undefined;
}
