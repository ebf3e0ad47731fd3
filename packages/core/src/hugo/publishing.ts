import { dateOf, valueOf, type PageNode } from './page-node.ts';
import { asBoolean, asSettings, asText, asWords } from './values.ts';

/** Why Hugo writes no HTML page for a node, or undefined when it does. */
export function whyUnpublished(node: PageNode, now: number): string | undefined {
  const { builds, disabledKinds, outputs } = node.language;
  const { kind } = node.identity;
  if (!builds.drafts && isDraft(node)) return 'it is a draft';

  if (!builds.future && (dateOf(node, 'publishdate')?.instant ?? now) > now)
    return 'its publish date is in the future';
  if (!builds.expired && (dateOf(node, 'expirydate')?.instant ?? now) < now)
    return 'its expiry date has passed';

  if (asBoolean(valueOf(node, 'headless'))) return 'it is headless';
  const build = valueOf(node, '_build') ?? valueOf(node, 'build');
  const render = build === undefined ? undefined : asSettings(build).render;
  // Any other value means "always", even "Never" and the text "false".
  if (render === false || ['never', 'link', '0'].includes(asText(render)))
    return `its build options say render: ${asText(render)}`;
  if (disabledKinds.includes(kind)) return `disableKinds in Hugo's configuration has "${kind}"`;

  const own = valueOf(node, 'outputs');
  return leavesOutHtml(asWords(own).length > 0 ? own : outputs[kind])
    ? 'its outputs leave out HTML'
    : undefined;
}

function leavesOutHtml(formats: unknown): boolean {
  return formats !== undefined && !asWords(formats).some((format) => format.toLowerCase() === 'html');
}

function isDraft(node: PageNode): boolean {
  const draft = valueOf(node, 'draft');
  if (draft !== undefined) return asBoolean(draft);
  // `published` is a date too, unless it is true or false.
  const published = valueOf(node, 'published');
  return published === null || /^(0|f|false)$/i.test(asText(published));
}
