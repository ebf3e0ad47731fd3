import { pagesOf } from '../../rules/engine/finding.ts';
import type { Review } from '../review.ts';
import { withSeverity } from '../verdict.ts';
import { NO_PRODUCT, productFinder, SEVERITY_TITLES } from '../wording.ts';
import { markup, type Markup } from './markup.ts';

/** Filters, and steps through the findings and changes. What needs it stays hidden where scripts are off. */
export const SCRIPT = `
const form = document.querySelector('form');
const status = form.querySelector('output');
const all = [...document.querySelectorAll('.step')];
const steps = () => all.filter((item) => item.checkVisibility());

function filter() {
  const product = new FormData(form).get('product');
  const off = [...form.querySelectorAll('[type=checkbox]:not(:checked)')].map((box) => box.value);
  for (const item of document.querySelectorAll('[data-products]')) {
    const { products, severity } = item.dataset;
    item.hidden = off.includes(severity) || Boolean(product && !JSON.parse(products).includes(product));
  }
  status.value = steps().length === all.length ? '' : 'Showing ' + steps().length + ' of ' + all.length;
}

function step(by) {
  const items = steps();
  const edge = Math.max(form.getBoundingClientRect().bottom, 0);
  const inView = (item) => item.getBoundingClientRect().bottom > edge && item.getBoundingClientRect().top < innerHeight;
  const current = items.findIndex((item) => item.classList.contains('current') && inView(item));
  const next = current < 0 ? items.findIndex((item) => item.getBoundingClientRect().bottom > edge) : current + by;
  const item = next < 0 && current < 0 ? items.at(-1) : items[next];
  if (!item) return;
  for (const other of all) other.classList.toggle('current', other === item);
  item.focus({ preventScroll: true });
  item.scrollIntoView();
  status.value = items.indexOf(item) + 1 + ' of ' + items.length;
}

for (const part of form.querySelectorAll('[hidden]')) part.hidden = false;
for (const button of form.querySelectorAll('button')) button.addEventListener('click', () => step(Number(button.value)));
form.addEventListener('change', filter);
addEventListener('pageshow', filter);
addEventListener('keydown', ({ key, target, ctrlKey, metaKey, altKey }) => {
  if (ctrlKey || metaKey || altKey || target.matches('select')) return;
  if (key === 'j' || key === 'k') step(key === 'j' ? 1 : -1);
  if (key === 's') form.querySelector('[name=view]:not(:checked)')?.click();
});
`;

export function toolbar(review: Review): Markup {
  const { findings, existing, fixed, pages, comparison } = review;
  const changes = comparison?.changes.length ?? 0;
  const urls = [...pages.map(({ url }) => url), ...findings.flatMap(pagesOf)];
  const products = [...new Set(urls.map(productFinder(review)))]
    .sort()
    .map((product = NO_PRODUCT) => markup`<option value="${product}">${product}</option>`);
  const boxes = withSeverity([...findings, ...existing, ...fixed]).map(
    ([severity]) => markup`
    <label class="${severity}"><input type="checkbox" value="${severity}" checked> ${SEVERITY_TITLES[severity]}</label>`,
  );
  return markup`
<form aria-label="Filters and view">
  ${boxes.length > 1 && markup`<div role="group" aria-label="Severity" hidden>${boxes}</div>`}
  ${products.length > 1 && markup`<label hidden>Product <select name="product"><option value="">All</option>${products}</select></label>`}
  ${
    changes > 0 &&
    markup`<div role="radiogroup" aria-label="View" class="view">
    <label><input type="radio" name="view" checked> Inline</label>
    <label><input type="radio" name="view" id="side-by-side"> Side by side</label>
  </div>`
  }
  <output class="quiet"></output>
  ${
    changes + findings.length > 1 &&
    markup`<div class="stepper" hidden>
    <button type="button" value="-1" aria-keyshortcuts="k">Previous <kbd>K</kbd></button>
    <button type="button" value="1" aria-keyshortcuts="j">Next <kbd>J</kbd></button>
  </div>`
  }
</form>`;
}
