import { createHash } from 'node:crypto';
import { linksOf, type SourceLinker } from '../links.ts';
import type { Review } from '../review.ts';
import { caveats, toneOf, verdict, verdictParts } from '../verdict.ts';
import { productFinder, TITLES } from '../wording.ts';
import { changeList } from './changes.ts';
import { findingList } from './findings.ts';
import { Markup, markup } from './markup.ts';
import { pageGroups, siteChangeRows, wholePageRows } from './pages.ts';
import { inlinePictures, type PictureReader } from './pictures.ts';
import { linked, type Context } from './places.ts';
import { screenshotList } from './screenshots.ts';
import { STYLES } from './styles.ts';
import { SCRIPT, toolbar } from './toolbar.ts';

export interface HtmlOptions {
  sourceLink?: SourceLinker;
  readPicture?: PictureReader;
}

interface Section {
  id: keyof typeof TITLES;
  size: number;
  content: Markup | Markup[];
  isFolded?: boolean;
}

/** One page that needs no other file. */
export function htmlReport(review: Review, options: HtmlOptions = {}): string {
  const sections = sectionsOf(review, options).filter(({ size }) => size > 0);
  const [found, changed] = verdictParts(review);
  const notes = caveats(review);
  const open = sections.filter(({ isFolded }) => !isFolded);
  const contents = open.map(
    ({ id, size }) => markup`<a href="#${id}">${TITLES[id]} <span class="quiet">${size}</span></a>`,
  );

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
  <h1 class="${toneOf(review)}">${found}${changed && markup` <span>${changed}</span>`}</h1>
  ${facts(review)}
  ${notes.length > 0 && markup`<ul class="card notes">${notes.map((note) => markup`<li>${note}</li>`)}</ul>`}
  ${open.length > 1 && markup`<nav aria-label="Contents">${contents}</nav>`}
</header>
${toolbar(review)}
<main>
${sections.map(({ id, size, content, isFolded }) =>
  isFolded
    ? markup`<details class="fold" id="${id}"><summary>${TITLES[id]} (${size})</summary>${content}</details>`
    : markup`<section id="${id}"><h2>${TITLES[id]}</h2>${content}</section>`,
)}
</main>
<script>${new Markup(SCRIPT)}</script>
</body>
</html>
`.source;
}

function sectionsOf(review: Review, { sourceLink, readPicture = () => undefined }: HtmlOptions): Section[] {
  const { findings, fixed, existing, pages, unpublished, comparison } = review;
  const { changes = [], siteChanges = [] } = comparison ?? {};
  const context: Context = {
    links: linksOf(review, sourceLink),
    productOf: productFinder(review),
    pictures: inlinePictures(review, readPicture),
  };
  const shot = pages.filter(({ screenshots }) => screenshots.length > 0);
  const rows = (id: Section['id'], items: Markup[]): Section => ({
    id,
    size: items.length,
    content: markup`<ul class="card rows">${items}</ul>`,
  });
  return [
    { id: 'findings', size: findings.length, content: findingList(findings, context, true) },
    { id: 'changes', size: changes.length, content: changeList(changes, review.images, context) },
    rows('siteChanges', siteChangeRows(siteChanges, review, context)),
    rows('wholePages', wholePageRows(review, context)),
    { id: 'screenshots', size: shot.length, content: screenshotList(shot, context) },
    rows(
      'unpublished',
      unpublished.map(
        ({ file, why }) => markup`<li><code>${file}</code> <span class="quiet">${why}</span></li>`,
      ),
    ),
    // The changes name their own pages.
    { id: 'pages', size: pages.length, content: pageGroups(review, context), isFolded: changes.length > 0 },
    { id: 'fixed', size: fixed.length, content: findingList(fixed, context), isFolded: true },
    { id: 'existing', size: existing.length, content: findingList(existing, context), isFolded: true },
  ];
}

function facts({ preview, baseline, commit, build }: Review): Markup {
  const site = (name: string): Markup => linked(name, /^https?:\/\//.test(name) ? name : undefined);
  const proof = commit?.proof && markup` <span class="quiet">confirmed by ${commit.proof}</span>`;
  return markup`<dl class="facts">
    ${preview && markup`<div><dt>${build ? 'Built' : 'Preview'}</dt><dd>${site(preview)}</dd></div>`}
    ${baseline && markup`<div><dt>Compared with</dt><dd>${site(baseline)}</dd></div>`}
    ${commit && markup`<div><dt>Commit</dt><dd><code>${commit.sha.slice(0, 7)}</code>${proof}</dd></div>`}
  </dl>`;
}

/** A second guard behind the escaping: no script but ours runs, and nothing is fetched. */
function securityPolicy(): string {
  const script = createHash('sha256').update(SCRIPT).digest('base64');
  return `default-src 'none'; img-src data:; style-src 'unsafe-inline'; script-src 'sha256-${script}'`;
}
