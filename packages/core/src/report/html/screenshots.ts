import { inMebibytes } from '../../input/limits.ts';
import type { Picture, ReviewedPage, Screenshot } from '../review.ts';
import { describePixels, mostDifferentFirst } from '../wording.ts';
import { markup, type Markup } from './markup.ts';
import { PICTURE_BUDGET } from './pictures.ts';
import { linked, productsAttribute, type Context } from './places.ts';

/** The id of a page's screenshots, for links within the report. */
export function screenshotsId(url: string): string {
  return `screenshots${encodeURIComponent(url).replace(/%2F/g, '/').replaceAll('%', '_')}`;
}

export function screenshotList(pages: readonly ReviewedPage[], context: Context): Markup {
  const { inlined, isCut } = context.pictures;
  const figure = (caption: string, { file, width, height }: Picture, alt: string): Markup => {
    const source = inlined.get(file);
    const picture = source
      ? markup`<img src="${source}" width="${width}" height="${height}" loading="lazy" alt="${caption}: ${alt}">`
      : markup`<a href="${file}">Open it from the report's folder</a>`;
    return markup`<figure><figcaption>${caption}</figcaption>${picture}</figure>`;
  };
  const atWidth = (url: string, screenshot: Screenshot): Markup => {
    const { viewport, crops = [] } = screenshot;
    const alt = `${url} at ${viewport} width`;
    const row = (pictures: Record<string, Picture>): Markup =>
      markup`<div class="pictures ${viewport}">${Object.entries(pictures).map(([caption, one]) => figure(caption, one, alt))}</div>`;
    return markup`
  <div class="width">
    <h4><span class="viewport">${viewport}</span> <span class="quiet">${describePixels(screenshot)}</span></h4>
    ${crops.map(({ before, after }) => row({ Before: before, After: after }))}
    <details><summary>Full page</summary>${row(fullPages(screenshot))}</details>
  </div>`;
  };

  const cards = mostDifferentFirst(pages).map(
    (page) => markup`
<li class="card shots${page.screenshots.some(({ difference }) => difference) && ' step'}" tabindex="-1" id="${screenshotsId(page.url)}" ${productsAttribute([page.url], context)}>
  <h3>${linked(page.url, context.links.page(page.url))}</h3>
  ${page.screenshots.map((screenshot) => atWidth(page.url, screenshot))}
</li>`,
  );
  const cut = `This file holds up to ${inMebibytes(PICTURE_BUDGET)} of pictures. The others are in the screenshots folder of the whole report.`;
  return markup`${isCut && markup`<p class="note">${cut}</p>`}<ul class="cards">${cards}</ul>`;
}

function fullPages({ before, after, difference }: Screenshot): Record<string, Picture> {
  return before && difference ? { Before: before, After: after, Difference: difference } : { Preview: after };
}
