import type { SiteChange } from '../../compare/comparison.ts';
import { bySeverity, pagesOf, type Finding } from '../../rules/engine/finding.ts';
import { count } from '../../text/plain.ts';
import type { Review, ReviewedPage } from '../review.ts';
import { byProduct, NO_PRODUCT, wholePages, whyReviewed } from '../wording.ts';
import { markup, type Markup } from './markup.ts';
import { linked, productsAttribute, type Context } from './places.ts';
import { screenshotsId } from './screenshots.ts';

export function pageGroups({ pages, findings }: Review, context: Context): Markup[] {
  const found = new Map<string, Finding[]>(pages.map(({ url }) => [url, []]));
  for (const finding of findings.toSorted(bySeverity)) {
    for (const url of pagesOf(finding)) found.get(url)?.push(finding);
  }
  const groups = byProduct(pages);
  return groups.map(
    ([product, some]) => markup`
<section data-products="${JSON.stringify([product])}">
  ${(groups.length > 1 || product !== NO_PRODUCT) && markup`<h3>${product}</h3>`}
  <ul class="card rows">${some.map((page) => row(page, found.get(page.url) ?? [], context))}</ul>
</section>`,
  );
}

function row(page: ReviewedPage, findings: Finding[], { links }: Context): Markup {
  const [words, file] = whyReviewed(page);
  return markup`
<li class="labels">
  <strong>${linked(page.url, links.page(page.url))}</strong>
  ${page.isNew && markup`<span class="badge good">new page</span>`}
  ${page.changed === false && markup`<span class="badge">same content</span>`}
  ${findings[0] && markup`<span class="badge ${findings[0].severity}">${count(findings.length, 'finding')}</span>`}
  <span class="quiet">${words} ${file && markup`<code>${file}</code>`}</span>
</li>`;
}

export function wholePageRows(review: Review, context: Context): Markup[] {
  return wholePages(review).map(
    ({ url, status, words }) => markup`
<li class="labels" ${productsAttribute([url], context)}>
  <strong>${linked(url, status === 'removed' ? undefined : context.links.page(url))}</strong> <span class="quiet">${words}</span>
</li>`,
  );
}

/** A sample page links to its screenshots, where it has some. */
export function siteChangeRows(
  changes: readonly SiteChange[],
  { pages }: Review,
  { links }: Context,
): Markup[] {
  const shot = new Set(pages.filter(({ screenshots }) => screenshots.length > 0).map(({ url }) => url));
  const sample = (url: string): Markup =>
    markup`<li>${linked(url, links.page(url))}${shot.has(url) && markup` · <a href="#${screenshotsId(url)}">screenshots</a>`}</li>`;
  return changes.map(
    ({ description, samples }) => markup`
<li class="step" tabindex="-1">
  <p>${description}</p>
  ${samples.length > 0 && markup`<dl><dt>Sample pages</dt><dd><ul>${samples.map(sample)}</ul></dd></dl>`}
</li>`,
  );
}
