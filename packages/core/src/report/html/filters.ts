import type { Review } from '../review.ts';
import { byProduct, SEVERITY_TITLES, withSeverity } from '../verdict.ts';
import { markup, type Markup } from './markup.ts';

/** The form stays hidden where scripts are off, since it could do nothing there. */
export const FILTER_SCRIPT = `
const form = document.querySelector('form');
function filter() {
  const chosen = new FormData(form);
  const product = chosen.get('product');
  const off = [...form.querySelectorAll('input:not(:checked)')].map((box) => box.value);
  for (const item of document.querySelectorAll('[data-products]')) {
    const { products, severity } = item.dataset;
    item.hidden = off.includes(severity) || Boolean(product && !JSON.parse(products).includes(product));
  }
  const all = document.querySelectorAll('#findings .finding').length;
  const shown = document.querySelectorAll('#findings .finding:not([hidden])').length;
  form.querySelector('output').value = shown === all ? '' : 'Showing ' + shown + ' of ' + all;
}
form.hidden = !form.querySelector('input, select');
form.addEventListener('change', filter);
addEventListener('pageshow', filter);
`;

export function filterForm({ findings, existing, fixed, pages }: Review): Markup {
  const products = byProduct(pages).map(
    ([product]) => markup`<option value="${product}">${product}</option>`,
  );
  const boxes = withSeverity([...findings, ...existing, ...fixed]).map(
    ([severity]) => markup`
    <label class="${severity}"><input type="checkbox" value="${severity}" checked> ${SEVERITY_TITLES[severity]}</label>`,
  );
  return markup`
<form aria-label="Filters" hidden>
  ${boxes.length > 0 && markup`<div role="group" aria-label="Severity">${boxes}</div>`}
  ${products.length > 1 && markup`<label>Product <select name="product"><option value="">All</option>${products}</select></label>`}
  <output class="quiet"></output>
</form>`;
}
