import { firstDate } from './dates.ts';
import { baseNameOf, type PageNode } from './page-node.ts';
import { asBoolean, asSettings, asText, asWords } from './values.ts';

/** Why Hugo writes no HTML page for a node, or undefined when it does. */
export function whyUnpublished(node: PageNode, now: number): string | undefined {
  const { builds, dateFields, disabledKinds, outputs } = node.language;
  const { kind } = node.identity;
  if (!builds.drafts && isDraft(node)) return 'it is a draft';

  const dateOf = (fields: string[]): number | undefined =>
    firstDate(fields, baseNameOf(node), node.get)?.instant;
  if (!builds.future && (dateOf(dateFields.publishdate) ?? now) > now)
    return 'its publish date is in the future';
  if (!builds.expired && (dateOf(dateFields.expirydate) ?? now) < now) return 'its expiry date has passed';

  if (asBoolean(node.get('headless'))) return 'it is headless';
  const build = node.get('build') ?? node.get('_build');
  const render = build === undefined ? '' : asText(asSettings(build).render).toLowerCase();
  if (['never', 'link', 'false'].includes(render)) return `its build options say render: ${render}`;
  if (disabledKinds.includes(kind)) return `disableKinds in Hugo's configuration has "${kind}"`;

  const own = asWords(node.get('outputs'));
  const formats = own.length > 0 ? own : asWords(outputs[kind] ?? 'html');
  return formats.some((format) => format.toLowerCase() === 'html') ? undefined : 'its outputs leave out HTML';
}

function isDraft(node: PageNode): boolean {
  const draft = node.get('draft');
  // `published` is a date too, unless it is true or false.
  return draft === undefined ? node.get('published') === false : asBoolean(draft);
}
