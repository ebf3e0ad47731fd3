import type { Site } from '../../hugo/site.ts';
import { graphOf } from '../../references/graph.ts';
import { blanked } from '../../references/markdown/code.ts';
import { markdownFile, type MarkdownFile } from './markdown-file.ts';

const ACTION = /\{\{(?:[^}]|\}(?!\}))*\}\}/g;
/** The white space that the hyphens of an action take away. */
const TRIMMED = /(?<!\s)\s+(?=\{\{-)|(?<=-\}\})\s+/g;
/** The action that prints what stands between the shortcode's tags, as it is. */
const PRINTS_INNER = /\{\{-?\s*(?:(?:trim|chomp|safeHTML) )?\$?\.Inner(?:Deindent)?\b[^{}]{0,100}\}\}/;
const RENDERS = /\b(?:markdownify|RenderString)\b/;

/** What a shortcode's template does with the text that it is given. */
export interface ShortcodeTemplate {
  source: MarkdownFile;
  /** Its own text, with the actions blanked out. */
  literal: string;
  /** It, or a partial that it calls, turns Markdown into HTML. */
  rendersMarkdown: boolean;
  /** Where it prints `.Inner`, and what it prints right before that. */
  inner?: { offset: number; before: string };
  /** The first line break that it prints. */
  lineBreak?: number;
}

/** Undefined for one of Hugo's own, or one from a theme that is not in the checkout. */
export function shortcodeTemplate(site: Site, name: string): ShortcodeTemplate | undefined {
  const { templates } = graphOf(site);
  const named = templates.named('shortcode', name);
  const template = named.find(({ suffixes }) => suffixes.join() === 'html') ?? named[0];
  if (template === undefined) return undefined;
  const source = markdownFile(site, template.file);
  const partials = templates
    .callsIn(template.file)
    .partials.flatMap(({ value }) => templates.named('partial', value));
  const inner = PRINTS_INNER.exec(source.text);
  const before = source.text.slice(0, inner?.index);
  const lineBreak = source.text
    .replace(TRIMMED, hidden)
    .replace(ACTION, hidden)
    .search(/[\r\n]/);
  return {
    source,
    lineBreak: lineBreak === -1 ? undefined : lineBreak,
    literal: source.text.replace(ACTION, blanked),
    rendersMarkdown: [template, ...partials].some(({ file }) => RENDERS.test(markdownFile(site, file).text)),
    inner: inner
      ? { offset: inner.index, before: printed(inner[0].startsWith('{{-') ? before.trimEnd() : before) }
      : undefined,
  };
}

function hidden(text: string): string {
  return ' '.repeat(text.length);
}

function printed(template: string): string {
  return template.replace(TRIMMED, '').replace(ACTION, '');
}
