import { formatPlace } from '../../input/input-error.ts';
import { pagesOf, type Finding } from '../../rules/engine/finding.ts';
import { groupFindings, type FindingGroup } from '../group-findings.ts';
import { markWords } from '../marked-text.ts';
import { excerptLabel, sameElsewhere } from '../wording.ts';
import { spans } from './marks.ts';
import { markup, type Markup } from './markup.ts';
import { pagesRow, productsAttribute, sourceRow, type Context } from './places.ts';

/** The keyboard steps through a list that `isStepped`. */
export function findingList(
  findings: readonly Finding[],
  context: Context,
  isStepped: boolean = false,
): Markup {
  const cards = groupFindings(findings).map((group) => card(group, context, isStepped));
  return markup`<ul class="cards">${cards}</ul>`;
}

function card({ first: finding, others }: FindingGroup, context: Context, isStepped: boolean): Markup {
  const { severity, rule, message } = finding;
  const [problem, ...advice] = message.split(/(?<=\.) (?=[A-Z])/);
  const products = productsAttribute([finding, ...others].flatMap(pagesOf), context);
  const places = others.map((other) => place({ ...other, cause: undefined }, context));
  return markup`
<li class="card finding ${severity}${isStepped && ' step'}" tabindex="-1" data-severity="${severity}" ${products}>
  <div class="labels"><span class="badge">${severity}</span> <h3>${problem}</h3> <code class="quiet">${rule}</code></div>
  ${advice.length > 0 && markup`<p>${advice.join(' ')}</p>`}
  ${place(finding, context)}
  ${others.length > 0 && markup`<details><summary><strong>${sameElsewhere(others)}</strong></summary>${places}</details>`}
</li>`;
}

function place(finding: Finding, context: Context): Markup {
  const { excerpt, fix, cause } = finding;
  const isElsewhere = fix && (fix.file !== finding.file || fix.line !== finding.line);
  return markup`<dl>
    ${excerpt && markup`<dt>${excerptLabel(finding)}</dt><dd><pre>${excerpt}</pre></dd>`}
    ${sourceRow(finding, context)}
    ${cause && sourceRow(cause, context, 'Caused by')}
    ${fix && markup`<dt>Fix</dt><dd><code>${spans(markWords(fix.find, fix.replace))}</code>${isElsewhere && markup` in <code>${formatPlace(fix)}</code>`}</dd>`}
    ${pagesRow(pagesOf(finding), context)}
  </dl>`;
}
