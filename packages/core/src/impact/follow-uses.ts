import type { PageNode } from '../hugo/page-node.ts';
import { urlOf } from '../hugo/page-url.ts';
import type { Page } from '../hugo/page.ts';
import type { Site } from '../hugo/site.ts';
import { graphOf, type UseFilter } from '../references/graph.ts';
import { isSiteWide, layoutsOf } from '../references/layouts.ts';
import { listsPages, nodesOf } from '../references/sections.ts';
import type { Template } from '../references/templates.ts';
import type { Use } from '../references/use.ts';
import type { Lead, Reason } from './impact.ts';
import { configuredLeads, specLeads } from './rules.ts';
import { sampleLeads, shapesPages } from './samples.ts';

/** The pages that one changed file leads to: those that the graph finds, and samples where it cannot follow. */
export function followUses(site: Site, file: string, isRetitled: boolean): Lead[] {
  const graph = graphOf(site);
  // To list every page for a layout that all of them have would tell a reviewer nothing.
  const follows: UseFilter = (use) => (use.kind === 'listing' ? isRetitled : !use.isSiteWide);
  const dependents = graph.dependentsOf(file, follows);
  const found = graph.pagesAmong(dependents).map(({ page, route }): Lead => ({
    file: page.file,
    url: page.url,
    reason: reasonFor(route),
    via: file,
  }));
  if (isRetitled) found.push(...sectionsWithoutFile(site, file));

  const templates = dependents
    .filter(({ route }) => route.at(-1)?.kind !== 'listing')
    .flatMap((user) => graph.templates.at(user.file) ?? []);
  const leads = [...found, ...listsMadeWith(site, templates, file)];
  if (site.content.outcomesOf(file).length > 0 && templates.length === 0) return leads;

  const ruled = configuredLeads(site, file) ?? specLeads(site, file);
  if (ruled) return [...leads.filter(({ reason }) => reason !== 'rule'), ...ruled];
  const layouts = templates.filter(isSiteWide);
  if (layouts.length === 0 && (leads.length > 0 || (templates.length === 0 && !shapesPages(site, file))))
    return leads;
  // The front page of a section has little Markdown for a render hook to work on.
  const isFit = ({ file: own, kind }: Page): boolean =>
    layouts.length > 0
      ? nodesOf(site, own).some((node) => hasLayoutAmong(site, node, layouts))
      : kind === 'page' || !templates.some(({ role }) => role === 'hook');
  return [...leads, ...sampleLeads(site, file, isFit)];
}

function reasonFor(route: readonly Use[]): Reason {
  const has = (...kinds: Use['kind'][]): boolean => route.some(({ kind }) => kinds.includes(kind));
  if (route.length === 0) return 'changed';
  if (has('listing')) return 'listed';
  if (has('layout')) return 'rule';
  if (route.at(-1)?.kind !== 'include' && has('shortcode', 'hook', 'partial', 'data')) return 'shortcode';
  return route.every(({ kind }) => kind === 'source') ? 'shared' : 'asset';
}

/** The pages with no file, such as a tag's, whose own layout is among `templates`. */
function listsMadeWith(site: Site, templates: readonly Template[], via: string): Lead[] {
  const layouts = templates.filter((template) => template.role === 'layout' && !isSiteWide(template));
  return (layouts.length === 0 ? [] : site.index.lists)
    .filter((node) => hasLayoutAmong(site, node, layouts))
    .map((node) => ({ file: via, url: urlOf(node), reason: 'rule', via }));
}

function hasLayoutAmong(site: Site, node: PageNode, layouts: readonly Template[]): boolean {
  return layoutsOf(node, graphOf(site).templates).some((layout) => layouts.includes(layout));
}

/** The graph is of files, and a top-level section needs none. */
function sectionsWithoutFile(site: Site, file: string): Lead[] {
  return (site.pageOf(file) ? nodesOf(site, file) : []).flatMap(({ parent }) =>
    parent &&
    !parent.content &&
    site.content.isPublished(parent) &&
    listsPages(site, graphOf(site).templates, parent)
      ? { file, url: urlOf(parent), reason: 'listed', via: file }
      : [],
  );
}
