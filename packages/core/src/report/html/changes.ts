import type { ContentChange } from '../../compare/comparison.ts';
import { count } from '../../text/plain.ts';
import { markChange, type MarkedBlock, type Span } from '../marked-text.ts';
import type { Review } from '../review.ts';
import { changeFacts, changeNotes, changeTitle, headingOver } from '../wording.ts';
import { replacement, spans } from './marks.ts';
import { markup, type Markup } from './markup.ts';
import { pagesRow, productsAttribute, sourceRow, type Context } from './places.ts';

/** Unchanged lines of code that are kept on each side of a change. */
const CONTEXT_LINES = 3;
/** A longer run of blocks is folded after this many. */
const MAX_OPEN_BLOCKS = 12;

export function changeList(
  changes: readonly ContentChange[],
  images: Review['images'],
  context: Context,
): Markup {
  return markup`<ul class="cards">${changes.map((change) => card(change, images, context))}</ul>`;
}

function card(change: ContentChange, images: Review['images'], context: Context): Markup {
  const { pages, anchors } = change;
  const heading = headingOver(change);
  const { before, after, merged } = markChange(change);
  const products = new Set(pages.flatMap((url) => context.productOf(url) ?? [])).size;
  const facts = changeFacts(change).map(
    (fact) => markup`<dt>${fact.label}</dt><dd>${replacement(fact.before, fact.after)}</dd>`,
  );
  // The style sheet shows the merged text or the two sides, as the reader chooses, so this needs no script.
  const whole = merged ?? (before.length === 0 || after.length === 0 ? [...before, ...after] : undefined);
  const sides = markup`<div class="sides">${side('Before', before)}${side('After', after)}</div>`;
  const hasSameWords = merged?.every(({ cells }) => cells.flat().every(({ mark }) => !mark));
  const text = markup`${whole && markup`<div class="text${!hasSameWords && ' inline'}">${blocks(whole)}</div>`}${!hasSameWords && sides}`;
  return markup`
<li class="card change step" tabindex="-1" ${productsAttribute(pages, context)}>
  <div class="labels">
    <h3>${changeTitle(change)}${heading && markup` <span class="quiet">under</span> ${heading}`}</h3>
    ${products > 1 && markup`<span class="badge info">${count(products, 'product')}</span>`}
    ${pages.length > 1 && markup`<span class="badge">${count(pages.length, 'page')}</span>`}
  </div>
  ${text}
  ${images && figures(change, images, context)}
  <dl>${facts}${sourceRow(change, context)}${pagesRow(pages, context, anchors)}</dl>
  ${changeNotes(change).map((note) => markup`<p class="note">${note}</p>`)}
</li>`;
}

/** The images themselves, where the report holds them. */
function figures(
  { blocks }: ContentChange,
  images: Required<Review>['images'],
  { pictures }: Context,
): Markup | false {
  const [before = [], after = []] = (['before', 'after'] as const).map((name) =>
    blocks[name].flatMap(({ addresses }) =>
      addresses.flatMap((address) => pictures.inlined.get(images[name][address] ?? '') ?? []),
    ),
  );
  const only = (caption: string, own: string[], other: string[]): Markup[] =>
    [...new Set(own)]
      .filter((source) => !other.includes(source))
      .map(
        (source) =>
          markup`<figure><figcaption>${caption}</figcaption><img src="${source}" alt="The image ${caption.toLowerCase()} the change"></figure>`,
      );
  const shown = [...only('Before', before, after), ...only('After', after, before)];
  return shown.length > 0 && markup`<div class="pictures images">${shown}</div>`;
}

function side(name: string, shown: readonly MarkedBlock[]): Markup {
  return markup`<div><h4>${name}</h4><div class="text">${shown.length > 0 ? blocks(shown) : markup`<p class="quiet">Nothing</p>`}</div></div>`;
}

function blocks(all: readonly MarkedBlock[]): Markup {
  const rest = all.slice(MAX_OPEN_BLOCKS);
  const folded =
    rest.length > 0 &&
    markup`<details><summary>${count(rest.length, 'more block')}</summary>${runs(rest)}</details>`;
  return markup`${runs(all.slice(0, MAX_OPEN_BLOCKS))}${folded}`;
}

/** Rows that follow one another are one table, and items one list. */
function runs(all: readonly MarkedBlock[]): Markup[] {
  const kindOf = (block?: MarkedBlock): string => JSON.stringify([block?.shape, block?.header]);
  const starts = all.flatMap((block, at) => (kindOf(block) === kindOf(all[at - 1]) ? [] : at));
  return starts.map((start, at) => {
    const run = all.slice(start, starts[at + 1]);
    const texts = run.map(({ cells }) => cells.flat());
    const { shape, header } = all[start] ?? {};
    if (shape === 'row') return table(header, run);
    if (shape === 'item') return markup`<ul>${texts.map((text) => markup`<li>${spans(text)}</li>`)}</ul>`;
    if (shape === 'code')
      return markup`${texts.map((text) => markup`<pre><code>${spans(nearChanges(text))}</code></pre>`)}`;
    const label = shape === 'image' && markup`<span class="quiet">Image:</span> `;
    return markup`${texts.map((text) => markup`<p class="${shape}">${label}${spans(text)}</p>`)}`;
  });
}

function table(header: readonly string[] | undefined, rows: readonly MarkedBlock[]): Markup {
  const isHeader = ({ cells }: MarkedBlock): boolean =>
    cells.every(
      (cell, at) =>
        cell
          .filter(({ mark }) => mark !== 'del')
          .map(({ text }) => text)
          .join('') === header?.[at],
    );
  const head =
    header &&
    !rows.some(isHeader) &&
    markup`<thead><tr>${header.map((cell) => markup`<th>${cell}</th>`)}</tr></thead>`;
  const body = rows.map((row) => {
    const cells = row.cells.map((cell) =>
      isHeader(row) ? markup`<th>${spans(cell)}</th>` : markup`<td>${spans(cell)}</td>`,
    );
    return markup`<tr>${cells}</tr>`;
  });
  return markup`<div class="table"><table>${head}<tbody>${body}</tbody></table></div>`;
}

/** A long code block keeps only the lines near what changed. */
function nearChanges(all: readonly Span[]): Span[] {
  return all.map((span, at) => {
    const lines = span.text.split('\n');
    const head = at > 0 || all.length === 1 ? lines.slice(0, CONTEXT_LINES + 1) : [];
    const tail = at < all.length - 1 ? lines.slice(-CONTEXT_LINES - 1) : [];
    const left = lines.length - head.length - tail.length;
    return span.mark || left < 3
      ? span
      : { text: [...head, `⋯ ${left} unchanged lines`, ...tail].join('\n') };
  });
}
