import { createHash } from 'node:crypto';
import type { Finding } from '../../rules/engine/finding.ts';
import type { Review } from '../review.ts';
import { caveats, verdict, withSeverity } from '../verdict.ts';
import { FILTER_SCRIPT, filterForm } from './filters.ts';
import { findingList, linked, type FindingContext } from './findings.ts';
import { Markup, markup } from './markup.ts';
import { pageGroups } from './pages.ts';
import { STYLES } from './styles.ts';

/** One page that needs nothing but the pictures beside it. */
export function htmlReport(review: Review, sourceLink?: FindingContext['sourceLink']): string {
  const { findings, fixed, existing, pages, unavailable } = review;
  const context = { pages: new Map(pages.map((page) => [page.url, page])), sourceLink };
  const tone = unavailable === undefined ? (withSeverity(findings)[0]?.[0] ?? 'fixed') : 'warning';
  const notes = [...(unavailable === undefined ? [] : [unavailable]), ...caveats(review)];
  const fold = (title: string, some: Finding[]): Markup | false =>
    some.length > 0 &&
    markup`<details class="fold"><summary>${title} (${some.length})</summary>${findingList(some, context)}</details>`;

  return markup`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="${securityPolicy()}">
<title>Visual Review: ${verdict(review)}</title>
<style>${new Markup(STYLES)}</style>
</head>
<body>
<header>
  <p class="quiet">Visual Review</p>
  <h1 class="${tone}">${verdict(review)}</h1>
  ${facts(review)}
  ${notes.length > 0 && markup`<ul class="card notes">${notes.map((note) => markup`<li>${note}</li>`)}</ul>`}
</header>
${filterForm(review)}
<main>
  ${findings.length > 0 && markup`<section id="findings"><h2>Findings</h2>${findingList(findings, context)}</section>`}
  ${fold('Fixed by this change', fixed)}
  ${fold('Already on the live site', existing)}
  <section id="pages"><h2>Pages</h2>${pageGroups(pages, findings)}</section>
</main>
<script>${new Markup(FILTER_SCRIPT)}</script>
</body>
</html>
`.source;
}

function facts({ preview, baseline, commit }: Review): Markup {
  const site = (name: string): Markup => linked(name, /^https?:\/\//.test(name) ? name : undefined);
  const proof = commit?.proof && markup` <span class="quiet">confirmed by ${commit.proof}</span>`;
  return markup`<dl>
    ${preview && markup`<dt>Preview</dt><dd>${site(preview)}</dd>`}
    ${baseline && markup`<dt>Compared with</dt><dd>${site(baseline)}</dd>`}
    ${commit && markup`<dt>Commit</dt><dd><code>${commit.sha.slice(0, 7)}</code>${proof}</dd>`}
  </dl>`;
}

/** A second guard behind the escaping: no script but ours runs, and nothing is fetched from elsewhere. */
function securityPolicy(): string {
  const script = createHash('sha256').update(FILTER_SCRIPT).digest('base64');
  return `default-src 'none'; img-src 'self' file:; style-src 'unsafe-inline'; script-src 'sha256-${script}'`;
}
