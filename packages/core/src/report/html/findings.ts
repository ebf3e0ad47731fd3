import { formatPlace } from '../../input/input-error.ts';
import { bySeverity, pagesOf, type Finding } from '../../rules/engine/finding.ts';
import { markup, type Markup } from './markup.ts';
import { pagesRow, productsAttribute, sourceRow, type Context } from './places.ts';

/** The keyboard steps through a list that `isStepped`. */
export function findingList(
  findings: readonly Finding[],
  context: Context,
  isStepped: boolean = false,
): Markup {
  const cards = findings.toSorted(bySeverity).map((finding) => card(finding, context, isStepped));
  return markup`<ul class="cards">${cards}</ul>`;
}

function card(finding: Finding, context: Context, isStepped: boolean): Markup {
  const { severity, rule, message, excerpt, fix } = finding;
  const [problem, ...advice] = message.split(/(?<=\.) (?=[A-Z])/);
  const urls = pagesOf(finding);
  const elsewhere =
    fix &&
    (fix.file !== finding.file || fix.line !== finding.line) &&
    markup` in <code>${formatPlace(fix)}</code>`;
  return markup`
<li class="card finding ${severity}${isStepped && ' step'}" tabindex="-1" data-severity="${severity}" ${productsAttribute(urls, context)}>
  <div class="labels"><span class="badge">${severity}</span> <h3>${problem}</h3> <code class="quiet">${rule}</code></div>
  ${advice.length > 0 && markup`<p>${advice.join(' ')}</p>`}
  ${excerpt && markup`<pre>${excerpt}</pre>`}
  <dl>
    ${sourceRow(finding, context)}
    ${fix && markup`<dt>Fix</dt><dd><code><del>${fix.find}</del> <ins>${fix.replace}</ins></code>${elsewhere}</dd>`}
    ${pagesRow(urls, context)}
  </dl>
</li>`;
}
