import { bySeverity, pagesOf, type Finding } from '../../rules/engine/finding.ts';
import { count } from '../../text/plain.ts';
import type { Picture, ReviewedPage, Screenshot } from '../review.ts';
import { byProduct, describeChange, NO_PRODUCT, whyReviewed } from '../verdict.ts';
import { linked } from './findings.ts';
import { markup, type Markup } from './markup.ts';

export function pageGroups(pages: readonly ReviewedPage[], findings: readonly Finding[]): Markup[] {
  const faults = new Map<string, Finding[]>(pages.map(({ url }) => [url, []]));
  for (const finding of findings.toSorted(bySeverity)) {
    for (const url of pagesOf(finding)) faults.get(url)?.push(finding);
  }
  const groups = byProduct(pages);
  return groups.map(
    ([product, some]) => markup`
<section data-products="${JSON.stringify([product])}">
  ${(groups.length > 1 || product !== NO_PRODUCT) && markup`<h3>${product}</h3>`}
  <ul class="card rows">${some.map((page) => row(page, faults.get(page.url) ?? []))}</ul>
</section>`,
  );
}

function row(page: ReviewedPage, faults: Finding[]): Markup {
  const [words, file] = whyReviewed(page);
  // One open comparison a page is enough to show what changed.
  const opened = page.screenshots.find(({ difference }) => difference);
  return markup`
<li>
  <p class="labels">
    <strong>${linked(page.url, page.link)}</strong>
    ${page.isNew && markup`<span class="badge fixed">new page</span>`}
    ${faults[0] && markup`<span class="badge ${faults[0].severity}">${count(faults.length, 'finding')}</span>`}
    <span class="quiet">${words} ${file && markup`<code>${file}</code>`}</span>
  </p>
  ${page.screenshots.map((screenshot) => comparison(page.url, screenshot, screenshot === opened))}
</li>`;
}

function comparison(url: string, screenshot: Screenshot, isOpen: boolean): Markup {
  const { viewport, before, after, difference } = screenshot;
  const pictures: Record<string, Picture> =
    before && difference ? { Before: before, After: after, Difference: difference } : { Preview: after };
  const figures = Object.entries(pictures).map(
    ([caption, { file, width, height }]) => markup`
    <figure>
      <figcaption>${caption}</figcaption>
      <a href="${file}"><img src="${file}" width="${width}" height="${height}" loading="lazy" alt="${caption}: ${url} at ${viewport} width"></a>
    </figure>`,
  );
  return markup`
  <details${isOpen && markup` open`}>
    <summary><span class="viewport">${viewport}</span> <span class="quiet">${describeChange(screenshot)}</span></summary>
    <div class="pictures ${viewport}">${figures}</div>
  </details>`;
}
