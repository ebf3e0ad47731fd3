import { bySeverity, pagesOf, type Finding } from '../../rules/engine/finding.ts';
import { formatPlace, type Place } from '../../input/input-error.ts';
import { count } from '../../text/plain.ts';
import type { ReviewedPage } from '../review.ts';
import { NO_PRODUCT } from '../verdict.ts';
import { markup, type Markup } from './markup.ts';

const MAX_SHOWN_PAGES = 5;

export interface FindingContext {
  pages: Map<string, ReviewedPage>;
  sourceLink?: (place: Place) => string;
}

export function findingList(findings: readonly Finding[], context: FindingContext): Markup {
  return markup`<ul class="cards">${findings.toSorted(bySeverity).map((finding) => card(finding, context))}</ul>`;
}

export function linked(text: string, link: string | undefined): Markup {
  return link === undefined ? markup`${text}` : markup`<a href="${link}">${text}</a>`;
}

function card(finding: Finding, { pages, sourceLink }: FindingContext): Markup {
  const { severity, rule, message, file, line, excerpt } = finding;
  const [fault, ...advice] = message.split(/(?<=\.) (?=[A-Z])/);
  const urls = pagesOf(finding);
  const products = new Set(urls.map((url) => pages.get(url)?.product ?? NO_PRODUCT));
  if (products.size === 0) products.add(NO_PRODUCT);
  const entries = urls.map((url) => {
    const { link, product } = pages.get(url) ?? {};
    return markup`<li>${linked(url, link)}${product && markup` <span class="quiet">${product}</span>`}</li>`;
  });
  const rest = entries.slice(MAX_SHOWN_PAGES);
  return markup`
<li class="card finding ${severity}" data-severity="${severity}" data-products="${JSON.stringify([...products])}">
  <div class="labels"><span class="badge">${severity}</span> <h3>${fault}</h3> <code class="quiet">${rule}</code></div>
  ${advice.length > 0 && markup`<p>${advice.join(' ')}</p>`}
  ${excerpt && markup`<pre>${excerpt}</pre>`}
  <dl>
    ${file && markup`<dt>Source</dt><dd><code>${linked(formatPlace({ file, line }), sourceLink?.({ file, line }))}</code></dd>`}
    ${
      urls.length > 0 &&
      markup`<dt>Shows on</dt><dd><ul>${entries.slice(0, MAX_SHOWN_PAGES)}</ul>
      ${rest.length > 0 && markup`<details><summary>${count(rest.length, 'more page')}</summary><ul>${rest}</ul></details>`}</dd>`
    }
  </dl>
</li>`;
}
