"use strict";

exports.id = 606;

exports.ids = [ 606 ];

exports.modules = {
  2606: (__unused_webpack_module, __webpack_exports__, __webpack_require__) => {
    __webpack_require__.d(__webpack_exports__, {
      locate: () => preview_locate,
      runPreview: () => runPreview
    });
    var external_node_fs_ = __webpack_require__(3024);
    var external_node_path_ = __webpack_require__(6760);
    var findings_finding = __webpack_require__(9974);
    var input_error = __webpack_require__(6224);
    var input_root = __webpack_require__(1139);
    var values = __webpack_require__(4437);
    var change = __webpack_require__(8917);
    // CONCATENATED MODULE: ./packages/core/src/report/appearance.ts
    const SCREENSHOTS = [ "auto", "true", "false" ];
    const LOOKS = /^(layouts|assets|static|themes)\/|\.(css|scss|sass|less)$|^(postcss|tailwind)\.config\./i;
    function changesAppearance(site, files) {
      return (0, change.Pq)(files).some(file => LOOKS.test((0, input_root.Br)(site.config.site, file) ?? ""));
    }
    var plain = __webpack_require__(8171);
    // CONCATENATED MODULE: ./packages/core/src/report/verdict.ts
    const SEVERITY_TITLES = {
      blocking: "Blocking",
      warning: "Warnings",
      info: "Notices"
    };
    const SEVERITY_NOUNS = {
      blocking: "blocking fault",
      warning: "warning",
      info: "notice"
    };
    const REASON_WORDS = {
      changed: "from",
      shared: "shares",
      cascade: "inherits from",
      shortcode: "uses",
      asset: "embeds",
      rule: "a sample for"
    };
    function verdict({unavailable: unavailable, baseline: baseline, findings: findings, fixed: fixed, pages: pages}) {
      if (unavailable !== void 0) return "The preview was not ready";
      const age = baseline === void 0 ? "" : "new ";
      const amounts = withSeverity(findings).map(([severity, some]) => (0, plain.U)(some.length, age + SEVERITY_NOUNS[severity]));
      const found = amounts.join(", ") || `No ${age}faults`;
      const mended = fixed.length > 0 ? `, ${fixed.length} fixed` : "";
      return `${found}${mended}${pages.length === 0 ? ", and no page to open" : ` in ${(0, 
      plain.U)(pages.length, "page")}`}`;
    }
    function withSeverity(findings) {
      return findings_finding.oC.map(severity => [ severity, findings.filter(finding => finding.severity === severity) ]).filter(([, some]) => some.length > 0);
    }
    function caveats({commit: commit, unavailable: unavailable, pages: pages, total: total, notes: notes}) {
      const unverified = commit !== void 0 && commit.proof === void 0 && unavailable === void 0;
      return [ ...unverified ? [ `Freshness is unverified: no commit marker or deployment shows that the preview is of ${commit.sha.slice(0, 7)}, ` + "so it may be of an earlier commit. Add the docs-review-commit.html partial to the site to be sure." ] : [], ...total > pages.length ? [ `The change affects ${(0, 
      plain.U)(total, "page")}. The list was cut to the ${pages.length} most telling.` ] : [], ...notes ];
    }
    function pagesOf({url: url, pages: pages}) {
      return pages ?? (url === void 0 ? [] : [ url ]);
    }
    const NO_PRODUCT = "Other pages";
    function byProduct(pages) {
      const names = [ ...new Set(pages.map(({product: product}) => product)) ].sort();
      return names.map(name => [ name ?? NO_PRODUCT, pages.filter(({product: product}) => product === name) ]);
    }
    function whyReviewed({reason: reason, via: via, file: file}) {
      if (reason === "mentioned") return [ "named in the description" ];
      if (reason !== void 0 && via !== void 0) return [ REASON_WORDS[reason], via ];
      return file === void 0 ? [ "" ] : [ "from", file ];
    }
    function describeChange({before: before, after: after, changedPixels: changedPixels}) {
      if (before === void 0 || changedPixels === void 0) return;
      if (changedPixels === 0) return "no pixel differs";
      const area = Math.max(before.width, after.width) * Math.max(before.height, after.height);
      const percent = 100 * changedPixels / area;
      const share = percent < .1 ? "under 0.1" : percent.toFixed(1);
      const resized = sizeOf(before) === sizeOf(after) ? "" : `, size ${sizeOf(after)} (was ${sizeOf(before)})`;
      return `${share}% of pixels differ${resized}`;
    }
    function sizeOf({width: width, height: height}) {
      return `${width} \xd7 ${height}`;
    }
    var external_node_crypto_ = __webpack_require__(7598);
    // CONCATENATED MODULE: ./packages/core/src/report/html/markup.ts
    const ESCAPES = {
      "&": "&amp;",
      "<": "&lt;",
      ">": "&gt;",
      '"': "&quot;",
      "'": "&#39;"
    };
    class Markup {
      source;
      constructor(source) {
        this.source = source;
      }
    }
    function markup(template, ...parts) {
      return new Markup(String.raw({
        raw: template
      }, ...parts.map(render)));
    }
    function render(part) {
      if (part === false || part === void 0) return "";
      if (part instanceof Markup) return part.source;
      if (typeof part === "object") return part.map(render).join("");
      return String(part).replace(/[&<>"']/g, character => ESCAPES[character] ?? "");
    }
    // CONCATENATED MODULE: ./packages/core/src/report/html/filters.ts
    const FILTER_SCRIPT = `\nconst form = document.querySelector('form');\nfunction filter() {\n  const chosen = new FormData(form);\n  const product = chosen.get('product');\n  const off = [...form.querySelectorAll('input:not(:checked)')].map((box) => box.value);\n  for (const item of document.querySelectorAll('[data-products]')) {\n    const { products, severity } = item.dataset;\n    item.hidden = off.includes(severity) || Boolean(product && !JSON.parse(products).includes(product));\n  }\n  const all = document.querySelectorAll('#findings .finding').length;\n  const shown = document.querySelectorAll('#findings .finding:not([hidden])').length;\n  form.querySelector('output').value = shown === all ? '' : 'Showing ' + shown + ' of ' + all;\n}\nform.hidden = !form.querySelector('input, select');\nform.addEventListener('change', filter);\naddEventListener('pageshow', filter);\n`;
    function filterForm({findings: findings, existing: existing, fixed: fixed, pages: pages}) {
      const products = byProduct(pages).map(([product]) => markup`<option value="${product}">${product}</option>`);
      const boxes = withSeverity([ ...findings, ...existing, ...fixed ]).map(([severity]) => markup`
    <label class="${severity}"><input type="checkbox" value="${severity}" checked> ${SEVERITY_TITLES[severity]}</label>`);
      return markup`
<form aria-label="Filters" hidden>
  ${boxes.length > 0 && markup`<div role="group" aria-label="Severity">${boxes}</div>`}
  ${products.length > 1 && markup`<label>Product <select name="product"><option value="">All</option>${products}</select></label>`}
  <output class="quiet"></output>
</form>`;
    }
    // CONCATENATED MODULE: ./packages/core/src/report/html/findings.ts
    const MOST_SHOWN_PAGES = 5;
    function findingList(findings, context) {
      return markup`<ul class="cards">${findings.toSorted(findings_finding.Np).map(finding => card(finding, context))}</ul>`;
    }
    function linked(text, link) {
      return link === void 0 ? markup`${text}` : markup`<a href="${link}">${text}</a>`;
    }
    function card(finding, {pages: pages, sourceLink: sourceLink}) {
      const {severity: severity, rule: rule, message: message, file: file, line: line, excerpt: excerpt} = finding;
      const [fault, ...advice] = message.split(/(?<=\.) (?=[A-Z])/);
      const urls = pagesOf(finding);
      const products = new Set(urls.map(url => pages.get(url)?.product ?? NO_PRODUCT));
      if (products.size === 0) products.add(NO_PRODUCT);
      const entries = urls.map(url => {
        const {link: link, product: product} = pages.get(url) ?? {};
        return markup`<li>${linked(url, link)}${product && markup` <span class="quiet">${product}</span>`}</li>`;
      });
      const rest = entries.slice(MOST_SHOWN_PAGES);
      return markup`
<li class="card finding ${severity}" data-severity="${severity}" data-products="${JSON.stringify([ ...products ])}">
  <div class="labels"><span class="badge">${severity}</span> <h3>${fault}</h3> <code class="quiet">${rule}</code></div>
  ${advice.length > 0 && markup`<p>${advice.join(" ")}</p>`}
  ${excerpt && markup`<pre>${excerpt}</pre>`}
  <dl>
    ${file && markup`<dt>Source</dt><dd><code>${linked((0, input_error.dE)({
        file: file,
        line: line
      }), sourceLink?.({
        file: file,
        line: line
      }))}</code></dd>`}
    ${urls.length > 0 && markup`<dt>Shows on</dt><dd><ul>${entries.slice(0, MOST_SHOWN_PAGES)}</ul>
      ${rest.length > 0 && markup`<details><summary>${(0, plain.U)(rest.length, "more page")}</summary><ul>${rest}</ul></details>`}</dd>`}
  </dl>
</li>`;
    }
    // CONCATENATED MODULE: ./packages/core/src/report/html/pages.ts
    function pageGroups(pages, findings) {
      const faults = new Map(pages.map(({url: url}) => [ url, [] ]));
      for (const finding of findings.toSorted(findings_finding.Np)) for (const url of pagesOf(finding)) faults.get(url)?.push(finding);
      const groups = byProduct(pages);
      return groups.map(([product, some]) => markup`
<section data-products="${JSON.stringify([ product ])}">
  ${(groups.length > 1 || product !== NO_PRODUCT) && markup`<h3>${product}</h3>`}
  <ul class="card rows">${some.map(page => row(page, faults.get(page.url) ?? []))}</ul>
</section>`);
    }
    function row(page, faults) {
      const [words, file] = whyReviewed(page);
      const opened = page.screenshots.find(({difference: difference}) => difference);
      return markup`
<li>
  <p class="labels">
    <strong>${linked(page.url, page.link)}</strong>
    ${page.isNew && markup`<span class="badge fixed">new page</span>`}
    ${faults[0] && markup`<span class="badge ${faults[0].severity}">${(0, plain.U)(faults.length, "finding")}</span>`}
    <span class="quiet">${words} ${file && markup`<code>${file}</code>`}</span>
  </p>
  ${page.screenshots.map(screenshot => comparison(page.url, screenshot, screenshot === opened))}
</li>`;
    }
    function comparison(url, screenshot, isOpen) {
      const {viewport: viewport, before: before, after: after, difference: difference} = screenshot;
      const pictures = before && difference ? {
        Before: before,
        After: after,
        Difference: difference
      } : {
        Preview: after
      };
      const figures = Object.entries(pictures).map(([caption, {file: file, width: width, height: height}]) => markup`
    <figure>
      <figcaption>${caption}</figcaption>
      <a href="${file}"><img src="${file}" width="${width}" height="${height}" loading="lazy" alt="${caption}: ${url} at ${viewport} width"></a>
    </figure>`);
      return markup`
  <details${isOpen && markup` open`}>
    <summary><span class="viewport">${viewport}</span> <span class="quiet">${describeChange(screenshot)}</span></summary>
    <div class="pictures ${viewport}">${figures}</div>
  </details>`;
    }
    // CONCATENATED MODULE: ./packages/core/src/report/html/styles.ts
    const STYLES = `\n:root {\n  color-scheme: light dark;\n  --page: light-dark(#f5f6f8, #0f1217);\n  --card: light-dark(#ffffff, #191e26);\n  --line: light-dark(#d8dce3, #323a47);\n  --text: light-dark(#1b2029, #e6e9ef);\n  --quiet: light-dark(#566070, #a0aaba);\n  --link: light-dark(#0b57c9, #82b4ff);\n  --tone: var(--quiet);\n}\n.blocking { --tone: light-dark(#b81f2d, #ff8f8f); }\n.warning { --tone: light-dark(#855400, #f0bd5e); }\n.info { --tone: var(--link); }\n.fixed { --tone: light-dark(#156d37, #6fd493); }\n\n* { box-sizing: border-box; }\n[hidden] { display: none !important; }\n:focus-visible { outline: 3px solid var(--link); outline-offset: 2px; border-radius: 3px; }\nhtml { scroll-padding-top: 5rem; }\nbody {\n  max-width: 72rem; margin: 0 auto; padding: 2rem clamp(1rem, 4vw, 2rem) 4rem;\n  background: var(--page); color: var(--text);\n  font: 15px/1.5 -apple-system, BlinkMacSystemFont, "Segoe UI", "Noto Sans", Helvetica, Arial, sans-serif; overflow-wrap: anywhere;\n}\nh1, h2, h3, p, ul, dl, dd, pre, figure { margin: 0; padding: 0; }\nul { list-style: none; }\na { color: var(--link); text-decoration-thickness: 1px; text-underline-offset: 0.15em; }\ncode, pre { font: 0.875em/1.5 ui-monospace, "SF Mono", Consolas, "Liberation Mono", monospace; }\nh1 { font-size: clamp(1.35rem, 4vw, 1.85rem); line-height: 1.25; margin: 0.15rem 0 0.75rem; }\nh1::before {\n  content: ""; display: inline-block; width: 0.55em; height: 0.55em; margin: 0 0.4em 0.08em 0;\n  border-radius: 50%; background: var(--tone);\n}\nh2 { font-size: 1.15rem; margin: 1.75rem 0 0.6rem; }\nh3 { font-size: 1rem; }\nsection > h3 { margin: 1rem 0 0.4rem; }\nsummary { cursor: pointer; width: fit-content; padding: 0.15rem 0; }\ndl { display: grid; grid-template-columns: max-content 1fr; gap: 0.15rem 1rem; align-items: baseline; }\ndt, .quiet { color: var(--quiet); }\n\n.notes { margin-top: 1rem; padding: 0.6rem 1rem 0.6rem 2rem; list-style: disc; }\nform {\n  position: sticky; top: 0; z-index: 1; margin-top: 1rem; padding: 0.6rem 0;\n  background: var(--page); border-bottom: 1px solid var(--line);\n}\nform, form div, .labels { display: flex; flex-wrap: wrap; align-items: center; gap: 0.3rem 0.6rem; }\nform > label { margin-inline: 0.6rem; color: var(--quiet); }\nform div label, select {\n  padding: 0.3rem 0.7rem; border: 1px solid var(--line); border-radius: 6px;\n  background: var(--card); color: var(--text); font: inherit; cursor: pointer;\n}\nselect { max-width: 60vw; margin-left: 0.3rem; }\ninput { margin: 0 0.2rem 0 0; accent-color: var(--tone); vertical-align: -0.1em; }\n\n.card { background: var(--card); border: 1px solid var(--line); border-radius: 8px; }\n.cards, .finding { display: grid; grid-template-columns: minmax(0, 1fr); gap: 0.5rem; }\n.finding { padding: 0.8rem 1rem; border-left: 4px solid var(--tone); }\n.finding pre { padding: 0.5rem 0.75rem; border-radius: 6px; background: var(--page); white-space: pre-wrap; }\n.finding h3 { flex: 1 1 20rem; }\n.finding li span { display: inline-block; }\n.labels { align-items: baseline; }\n.badge {\n  padding: 0 0.55rem; border-radius: 1rem; font-size: 0.8rem; font-weight: 600; line-height: 1.7;\n  color: var(--tone); background: color-mix(in srgb, var(--tone) 12%, transparent);\n}\n.fold { margin-top: 0.75rem; }\n.fold > summary { font-weight: 600; }\n.fold > .cards { margin-top: 0.4rem; }\n\n.rows > li { padding: 0.6rem 1rem; }\n.rows > li + li { border-top: 1px solid var(--line); }\n.viewport { text-transform: capitalize; }\n.pictures {\n  display: grid; grid-template-columns: repeat(3, minmax(0, 1fr)); gap: 0.75rem;\n  max-height: 80vh; overflow-y: auto; margin: 0 -5px 0.3rem; padding: 0 5px 5px;\n}\n.pictures.phone { max-width: 48rem; }\n.pictures.desktop figure:only-child { grid-column: span 2; }\nfigcaption { position: sticky; top: 0; background: var(--card); color: var(--quiet); font-size: 0.85rem; }\nfigure a, img { display: block; }\nimg { width: 100%; height: auto; border: 1px solid var(--line); border-radius: 4px; }\n\n@media (max-width: 40rem) {\n  form { position: static; }\n  .finding h3 { order: 1; }\n  form > label { margin: 0; }\n  dl { grid-template-columns: 1fr; gap: 0; }\n  dd + dt { margin-top: 0.3rem; }\n  .pictures { gap: 0.4rem; }\n}\n`;
    // CONCATENATED MODULE: ./packages/core/src/report/html/report.ts
    function htmlReport(review, sourceLink) {
      const {findings: findings, fixed: fixed, existing: existing, pages: pages, unavailable: unavailable} = review;
      const context = {
        pages: new Map(pages.map(page => [ page.url, page ])),
        sourceLink: sourceLink
      };
      const tone = unavailable === void 0 ? withSeverity(findings)[0]?.[0] ?? "fixed" : "warning";
      const notes = [ ...unavailable === void 0 ? [] : [ unavailable ], ...caveats(review) ];
      const fold = (title, some) => some.length > 0 && markup`<details class="fold"><summary>${title} (${some.length})</summary>${findingList(some, context)}</details>`;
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
  ${notes.length > 0 && markup`<ul class="card notes">${notes.map(note => markup`<li>${note}</li>`)}</ul>`}
</header>
${filterForm(review)}
<main>
  ${findings.length > 0 && markup`<section id="findings"><h2>Findings</h2>${findingList(findings, context)}</section>`}
  ${fold("Fixed by this change", fixed)}
  ${fold("Already on the live site", existing)}
  <section id="pages"><h2>Pages</h2>${pageGroups(pages, findings)}</section>
</main>
<script>${new Markup(FILTER_SCRIPT)}</script>
</body>
</html>
`.source;
    }
    function facts({preview: preview, baseline: baseline, commit: commit}) {
      const site = name => linked(name, /^https?:\/\//.test(name) ? name : void 0);
      const proof = commit?.proof && markup` <span class="quiet">confirmed by ${commit.proof}</span>`;
      return markup`<dl>
    ${preview && markup`<dt>Preview</dt><dd>${site(preview)}</dd>`}
    ${baseline && markup`<dt>Compared with</dt><dd>${site(baseline)}</dd>`}
    ${commit && markup`<dt>Commit</dt><dd><code>${commit.sha.slice(0, 7)}</code>${proof}</dd>`}
  </dl>`;
    }
    function securityPolicy() {
      const script = (0, external_node_crypto_.createHash)("sha256").update(FILTER_SCRIPT).digest("base64");
      return `default-src 'none'; img-src 'self' file:; style-src 'unsafe-inline'; script-src 'sha256-${script}'`;
    }
    // CONCATENATED MODULE: ./packages/core/src/report/write-report.ts
    function writeReport(folder, review, sourceLink) {
      folder.write("index.html", htmlReport(review, sourceLink));
      return folder.resolve("index.html");
    }
    var maps = __webpack_require__(6859);
    // CONCATENATED MODULE: ./packages/core/src/inspect/evidence.ts
    const EVIDENCE = Symbol("evidence");
    function detached(text) {
      return ` ${text}`.slice(1);
    }
    // CONCATENATED MODULE: ./packages/core/src/inspect/baseline.ts
    const LIKENESSES = [ "both sides", "text before", "text after", "the fault" ];
    const COMPARED = {
      start: 24,
      side: 30,
      telling: 6
    };
    function compareWithBaseline(preview, baseline) {
      const unpaired = new Set(baseline.filter(finding => !isGap(finding)));
      const existing = new Set;
      for (const likeness of LIKENESSES) {
        if (unpaired.size === 0) break;
        const waiting = new Map;
        for (const old of unpaired) (0, maps.B)(waiting, identity(old, likeness), old);
        for (const finding of preview) {
          const old = existing.has(finding) ? void 0 : waiting.get(identity(finding, likeness))?.pop();
          if (old === void 0) continue;
          unpaired.delete(old);
          existing.add(finding);
        }
      }
      const unread = pagesWith(preview, "unread");
      const unchecked = pagesWith(preview, "unchecked");
      const wasLookedFor = ({url: url, link: link}) => !unread.has(url) && !(link !== void 0 && unchecked.has(url));
      return {
        introduced: preview.filter(finding => !existing.has(finding)),
        existing: preview.filter(finding => existing.has(finding)),
        fixed: [ ...unpaired ].filter(wasLookedFor)
      };
    }
    function identity(finding, likeness) {
      const {url: url, rule: rule, link: link, excerpt: excerpt, message: message, [EVIDENCE]: evidence} = finding;
      if (evidence?.kind === "link") return JSON.stringify([ url, rule, evidence.target ]);
      if (evidence?.kind !== "text") return JSON.stringify([ url, rule, link, excerpt, message.replace(/\d+/g, "") ]);
      const {above: above, fault: fault, below: below} = evidence;
      const before = `${above} ${evidence.before}`.trim().slice(-COMPARED.side);
      const after = `${evidence.after} ${below}`.slice(0, fault.length + COMPARED.side);
      const unchanged = {
        "both sides": [ before, after ],
        "text before": before,
        "text after": after,
        "the fault": fault.length < COMPARED.telling ? excerpt : fault
      };
      return JSON.stringify([ url, rule, fault.slice(0, COMPARED.start), unchanged[likeness] ]);
    }
    function isGap(finding) {
      const kind = finding[EVIDENCE]?.kind;
      return kind === "unread" || kind === "unchecked";
    }
    function pagesWith(findings, kind) {
      return new Set(findings.filter(finding => finding[EVIDENCE]?.kind === kind).map(({url: url}) => url));
    }
    var suggest = __webpack_require__(5397);
    var sanitize = __webpack_require__(4135);
    // CONCATENATED MODULE: ./packages/core/src/inspect/html/rendered-page.ts
    function ignores(ignored, rule) {
      return ignored !== void 0 && (ignored.length === 0 || ignored.includes(rule));
    }
    var url_globs = __webpack_require__(5224);
    // CONCATENATED MODULE: ./packages/core/src/inspect/links/address.ts
    const VERSION_PLACEHOLDER = /^\/[^/]+\/version(?=\/|$)/;
    function locatorFor(base, hugo) {
      const known = new Map;
      return (url, baseHref) => {
        const served = new URL(`.${encodePath(url)}`, base);
        const from = baseHref === void 0 ? served : parse(baseHref, served) ?? served;
        return href => {
          if (baseHref !== void 0 || !/^(?:\/|https?:\/\/)/.test(href)) return locate(href, from, base, hugo);
          if (!known.has(href)) known.set(detached(href), locate(href, from, base, hugo));
          return known.get(href);
        };
      };
    }
    function locate(href, from, base, {baseUrl: baseUrl, basePath: basePath}) {
      const link = parse(href, from);
      if (link === void 0 || !/^https?:$/.test(link.protocol)) return;
      const {host: host, pathname: pathname} = link;
      if (host !== base.host && host !== baseUrl?.host) return;
      const fragment = link.hash.slice(1);
      const inPreview = host === base.host ? below(base.pathname, pathname) : void 0;
      if (inPreview !== void 0) return {
        path: inPreview,
        fragment: fragment
      };
      const inLiveSite = below(basePath, pathname);
      if (/^\/(?!\/)/.test(href)) return {
        path: inLiveSite ?? (0, sanitize.q0)(pathname),
        fragment: fragment,
        misses: inLiveSite ? "preview" : "site"
      };
      return host === baseUrl?.host && inLiveSite !== void 0 ? {
        path: inLiveSite,
        fragment: fragment
      } : void 0;
    }
    function encodePath(path) {
      return path.replace(/[%?#\\]/g, encodeURIComponent);
    }
    function below(prefix, pathname) {
      if (prefix === "/") return (0, sanitize.q0)(pathname);
      const [path, folder] = [ (0, sanitize.q0)(pathname), (0, sanitize.q0)(prefix) ];
      return `${path}/`.startsWith(folder) ? `/${path.slice(folder.length)}` : void 0;
    }
    function parse(href, base) {
      try {
        return new URL(href, base);
      } catch {
        return;
      }
    }
    // CONCATENATED MODULE: ./packages/core/src/inspect/text/excerpt.ts
    const BEFORE = 60;
    const LONGEST_FAULT = 160;
    const AFTER = 40;
    const MOST_READ = 1600;
    function squeezed(text) {
      return detached(text.replace(/\s+/g, " ").trim());
    }
    function excerptOf(text, start, end) {
      const before = text.slice(Math.max(0, start - MOST_READ), start).replace(/\s+/g, " ").trimStart();
      const rest = squeezed(text.slice(start, start + MOST_READ));
      const length = Math.min(end - start, LONGEST_FAULT) + AFTER;
      const head = before.length > BEFORE ? `\u2026${before.slice(-BEFORE).replace(/^\S{0,20} |^\p{Cs}/u, "")}` : before;
      const tail = rest.length > length ? `${rest.slice(0, length).replace(/ \S{0,20}$|\p{Cs}$/u, "")}\u2026` : rest;
      return detached(head + tail);
    }
    // CONCATENATED MODULE: ./packages/core/src/inspect/text/patterns.ts
    const anyOf = (...patterns) => new RegExp(patterns.map(({source: source}) => source).join("|"), "gmu");
    const shortcode = {
      rule: "raw-shortcode",
      severity: "blocking"
    };
    const template = {
      rule: "template-error",
      severity: "blocking"
    };
    const markdown = {
      rule: "raw-markdown",
      severity: "warning"
    };
    const html = {
      rule: "escaped-html",
      severity: "warning"
    };
    const TAGS = "a|b|i|p|em|strong|code|pre|div|span|img|ul|ol|li|h[1-6]|table|tr|td|th|sup|sub|details|summary|svg";
    const BUILD_PATTERNS = [ {
      ...shortcode,
      pattern: /\{\{[<%]\s{0,9}\/?\s{0,9}[\p{L}_][^{}]{0,300}(?:\}\}?)?/gu,
      message: "A shortcode shows as text. Hugo does not run it in front matter or when it is escaped: write the words out, or put it in backticks if it is an example."
    }, {
      ...shortcode,
      pattern: anyOf(/\{\{ {0,3}[a-z][a-z\d]{0,40}[/-][a-z][\w/-]{0,80} {0,3}\}\}/, /\{\{? {0,3}[<%] {0,3}\/?[a-z][^{}\n]{0,200}(?:>\}|%\}\})\}?/, /\{\{ {0,3}\/?[a-z][^{}\n]{0,200}[>%]\}\}/),
      marks: [ "{" ],
      message: "A mistyped shortcode shows as text. Write it like {{< name >}} or {{% name %}}."
    }, {
      ...shortcode,
      pattern: /HAHAHUGOSHORTCODE[\w-]{0,40}/g,
      marks: [ "{{" ],
      message: "Hugo's stand-in for a shortcode shows. Move the shortcode out of the heading or link that it is in."
    }, {
      ...template,
      pattern: anyOf(/\{\{-? {0,3}(?:(?:if|with|range|not) ){0,2}\$?\.(?:Site|Page|Params?|Title|Content|Inner|Get|Scratch|Description|Summary|(?:Rel)?Permalink)\b[^{}]{0,200}\}\}/, /\{\{-? {0,3}(?:(?:if|with|range) [.$(a-z][^{}]{0,200}|end {0,3}-?|else {0,3}-?)\}\}/, /\{\{-? {0,3}(?:site\.[A-Z]|hugo\.[A-Z]|(?:partial|partialCached|i18n|relref|ref) ["\u201c])[^{}]{0,200}\}\}/),
      oncePerBlock: true,
      message: "Template code shows as text. Hugo runs it only in layouts: use a shortcode, or write the value out."
    }, {
      ...template,
      pattern: /<no value>|ZgotmplZ|%![a-zA-Z]?\([^()]{1,200}\)/g,
      marks: [ "{{", "<no value>", "ZgotmplZ", "%!" ],
      message: "A template printed an error in place of a value. Check the parameters of the shortcode or front matter behind it."
    } ];
    const PROSE_PATTERNS = [ ...BUILD_PATTERNS, {
      ...html,
      pattern: anyOf(new RegExp(`<(?:${TAGS}) [a-z-]{2,30}=["'\u201c\u201d][^<>]{0,500}>|</(?:${TAGS})>`), new RegExp(`<(?:${TAGS})>(?=[^<>]{1,300}</(?:${TAGS})>)|&lt;/?(?:${TAGS})(?:&gt;| [a-z]{2,30}=)`), /<br ?\/?>/),
      unless: /\b(?:HTML|XML|tags?|elements?)\b[^<>]{0,40}<\/?\w+>|<\/?\w+ ?\/?> (?:tags?|elements?)\b/,
      oncePerBlock: true,
      marks: [ "<", "&lt;", "&amp;lt;", "{{" ],
      message: "HTML shows as text. Write it as Markdown, or put it in backticks if it is an example."
    }, {
      ...html,
      pattern: /(?<=\p{L})&(?:amp|quot|nbsp|[lr][sd]quo|[mn]dash|#3[49]);|(?<=\p{L} )&amp;(?= \p{L})/gu,
      unless: /entit(?:y|ies)|escap|encod/i,
      oncePerBlock: true,
      marks: [ "&", "'", '"' ],
      message: "An HTML entity was escaped twice and shows as text. Write the character itself."
    }, {
      ...markdown,
      pattern: /\[!(?:note|tip|important|warning|caution|info|danger)\](?:\n {0,9}>.{0,500}){0,50}|^ {0,9}(?::::|!!! ) ?[a-z]{3,20}\b/gim,
      marks: [ "[!", ":::", "!!!" ],
      message: 'A callout shows as text. Start it with "> [!NOTE]" after a blank line, level with the text around it, and check that the theme has callouts.'
    }, {
      ...markdown,
      pattern: anyOf(/\]\((?:https?:|mailto:|www\.|\.{0,2}\/|#[\p{L}\d]|[\w-]{1,80}\/)[^()]{0,300}\)?/u, /\]\([\w .-]{1,80}\.(?:md|html|png|jpe?g|gif|svg|webp)\b[^()]{0,300}\)?/, /(?<=[\p{L}\0]{2})\] \((?:https?:\/)?\/[^()\s]{1,300}\)/u),
      marks: [ "](", "] (" ],
      message: "A Markdown link or image shows as text. Check its brackets, take spaces and line breaks out of its address, and leave a blank line after any HTML tag above it."
    }, {
      ...markdown,
      pattern: /(?<![\p{L}\d\])\0])\[[\p{L}\0][^[\]]{3,100}\]\[(?:[a-zA-Z][\w .-]{2,60}|\d{1,2})?\](?![[(])|\[\^[1-9]\d?\]/gu,
      marks: [ "[" ],
      message: "A reference link or footnote shows as text. Add its definition, or correct its label."
    }, {
      ...markdown,
      pattern: anyOf(/(?<![a-zA-Z\d*/])\*{2,3}(?!kwargs)[\p{L}\p{Ps}\p{Pi}\0\d"][^*]{0,200}\*{2,3}(?![*/])/u, /(?<![^\s])\*\* \p{L}{2}[^*]{0,200}\*\*/u, /(?<![^\s])\*\*(?!kw|args|opt)(?:\p{L}{2}|\0)/u, /(?<=[\p{L}\0]{2}[.:!?]?)\*\*(?=_)/u, /(?<![^\s(])(?:~~\p{L}[^~]{0,200}~~|__\p{L}{1,40} [^_]{1,200}__)/u, /(?<![^\s(])(?:\*\p{L}{1,40} [^*\n]{0,80}\p{L}[.!?]?\*|_\p{L}{1,40} [^_\n]{0,80}\p{L}[.!?]?_)(?![^\s.,:;)])/u),
      marks: [ "*", "_", "~~" ],
      message: "Emphasis marks show as text. Pair them, with no space just inside, and leave a blank line after any HTML tag above them."
    }, {
      ...markdown,
      pattern: /(?<=^ {0,9})#{2,6} [\p{L}\0]|\{#[a-z][\w-]{0,100}\}(?=\s{0,9}$)/gmu,
      marks: [ "##", "{#" ],
      message: "A heading or its id shows as text. Start the heading with # on a line of its own, after a blank line."
    }, {
      ...markdown,
      pattern: /(?<=^ {0,9})- [\p{L}\0][^\n]{0,300}\n {0,9}- (?=[\p{L}\0])/gmu,
      oncePerBlock: true,
      message: "A list ran into one paragraph. Put a blank line before it, and line it up with the text above."
    }, {
      ...markdown,
      pattern: /(?<![\p{L}\d`'"\u2018\u201c\\])`(?=[\p{L}\d\0_/$.\u2013-])(?![^`'\u2019\s]{1,60}['\u2019])|(?<=[\p{L}\d\0_/)])`(?![\p{L}\d`'"\u2019\u201d])/gu,
      unless: /back[ -]?(?:tick|quote)|grave/i,
      oncePerBlock: true,
      marks: [ "`" ],
      message: "A backtick shows as text. Pair the backticks in this paragraph, or take them out of a title that is not Markdown."
    }, {
      rule: "placeholder",
      severity: "warning",
      pattern: anyOf(/(?<![\w"\u201c'\u2018/.-])(?:TODO|FIXME|TBD)(?:\([\w @.-]{1,40}\))?(?::| [-\u2013\u2014] |\])/, /(?<=^ {0,9}|[.:!?] )(?:TODO|FIXME)(?=\.?\s{0,9}$| (?:add|write|fix|fill|document|update|remove|check|describe|explain|finish|link|replace)\b)/),
      message: "A note to the author was left in. Finish the text, or move the note into an HTML comment."
    } ];
    // CONCATENATED MODULE: ./packages/core/src/inspect/links/page-links.ts
    const MOST_LINKS = 1e4;
    const LONGEST_TEXT = 120;
    const LINK_RULES = [ "broken-link", "broken-anchor", "broken-image" ];
    function linksOf({references: references}, url, locate, isOn) {
      const checksLinks = LINK_RULES.some(rule => isOn(rule, url));
      const result = {
        links: [],
        findings: []
      };
      const seen = new Map;
      for (const {kind: kind, href: href, text: text, ignored: ignored} of references.slice(0, MOST_LINKS)) {
        if (href === "" || href === "#" || href.startsWith("data:")) continue;
        const residue = kind === "asset" ? void 0 : residueIn(href);
        if (!checksLinks && !residue && !href.includes("/version")) continue;
        const address = residue ? {
          path: (0, sanitize.q0)(href),
          fragment: ""
        } : locate(href);
        if (address === void 0) continue;
        const occurrence = seen.get(href) ?? 0;
        seen.set(href, occurrence + 1);
        const {path: path, fragment: fragment, misses: misses} = address;
        const shown = detached(text.trim().slice(0, LONGEST_TEXT));
        const link = {
          kind: kind,
          url: url,
          href: detached(href),
          text: shown,
          occurrence: occurrence,
          ignored: ignored,
          path: path,
          fragment: fragment,
          misses: misses
        };
        if (residue === void 0) result.links.push(link); else if (!ignores(ignored, residue.rule)) result.findings.push(linkFinding(link, residue));
      }
      return result;
    }
    function linkFinding(link, {rule: rule, severity: severity, message: message}) {
      const {kind: kind, url: url, href: href, text: text, path: path, fragment: fragment, occurrence: occurrence} = link;
      return {
        rule: rule,
        severity: severity,
        message: message,
        url: url,
        link: href,
        excerpt: `${kind === "image" ? "!" : ""}[${squeezed(text)}](${href})`,
        [EVIDENCE]: {
          kind: "link",
          href: href,
          target: `${path}#${fragment}`,
          occurrence: occurrence
        }
      };
    }
    function residueIn(href) {
      if (!/\{|%7b|%3cno|<no|%!|ZgotmplZ|HUGOSHORTCODE/i.test(href)) return;
      const address = (0, sanitize.q0)(href.split("?", 1)[0] ?? "");
      const kind = BUILD_PATTERNS.find(({pattern: pattern}) => address.search(pattern) !== -1);
      const message = "The address holds a shortcode or template output that did not resolve. Correct it, or write it out.";
      return kind && {
        rule: kind.rule,
        severity: kind.severity,
        message: message
      };
    }
    var p_limit = __webpack_require__(6799);
    var limits = __webpack_require__(6371);
    var decode = __webpack_require__(4154);
    var Parser = __webpack_require__(2833);
    var html_scope = __webpack_require__(5821);
    // CONCATENATED MODULE: ./packages/core/src/inspect/html/uncoloured.ts
    const COLOUR = /<span(?: (?:class|style)=(?:"[^"<>]*"|[\w:#-]+))?>|<\/span>/g;
    function uncoloured(html) {
      const pieces = [];
      let done = 0;
      for (let start = html.indexOf("<pre"); start !== -1; start = html.indexOf("<pre", done)) {
        const end = html.indexOf("</pre>", start);
        if (end === -1) break;
        const block = html.slice(start, end);
        const plain = block.replace(COLOUR, "");
        pieces.push(html.slice(done, start), plain.includes("<span") ? block : plain);
        done = end;
      }
      return [ ...pieces, html.slice(done) ];
    }
    // CONCATENATED MODULE: ./packages/core/src/inspect/html/read-page.ts
    const DEEPEST_NESTING = 512;
    const INLINE_TAGS = new Set(`a abbr b bdi bdo big br cite code del dfn em font i img ins kbd mark q s samp small span strong sub sup time\n   tt u var wbr`.split(/\s+/));
    const NO_CONTENT = new Set([ "title", "style", "button" ]);
    const MEDIA_TAG = /^(?:img|video|audio|iframe|object|embed|canvas|svg|script|input|redoc)$|-/;
    function readPage(html, content) {
      return new PageReader(content).read(html);
    }
    class PageReader {
      #content;
      #parser=new Parser.i(this, {
        decodeEntities: false
      });
      #page={
        title: "",
        blocks: [],
        references: [],
        hasBody: false,
        ignored: void 0,
        anchors: [],
        isTooDeep: false
      };
      #outerScopes=[];
      #blockTags=[];
      #ignoredByRegion=new Map;
      #scope=html_scope.ZO;
      #regionsSeen=html_scope.ZO.regions;
      #regionsWithBody=0;
      #block;
      #language="";
      #openLink;
      #lastLink;
      #isInTitle=false;
      constructor(content) {
        this.#content = content;
      }
      read(html) {
        for (const piece of uncoloured(html)) this.#parser.write(piece);
        this.#parser.end();
        const page = this.#page;
        const main = (0, html_scope.rk)(this.#regionsSeen);
        return {
          ...page,
          title: page.title.trim(),
          blocks: page.blocks.filter(({regions: regions}) => regions & main),
          references: page.references.filter(({kind: kind, regions: regions}) => kind === "asset" || regions & main),
          hasBody: (this.#regionsWithBody & main) !== 0,
          ignored: this.#ignoredByRegion.get(main)
        };
      }
      onopentag(name, attributes) {
        const outer = this.#scope;
        if (this.#outerScopes.push(outer) > DEEPEST_NESTING) {
          this.#page.isTooDeep = true;
          this.#parser.pause();
        }
        if (attributes.id !== void 0) this.#page.anchors.push(decoded(attributes.id));
        const scope = this.#scope = (0, html_scope.Od)(outer, name, attributes, this.#content);
        if (scope.regions !== outer.regions || name === "body") this.#enterRegions(scope, outer);
        if (startsBlock(name, scope, outer)) {
          this.#block = void 0;
          this.#blockTags.push(name);
        }
        if (scope.mode === "preformatted") this.#noteLanguage(name, attributes);
        const lacksBody = (scope.regions & ~this.#regionsWithBody) !== 0;
        if (lacksBody && outer.mode !== "unread" && MEDIA_TAG.test(name)) this.#noteBody();
        this.#noteElement(name, attributes);
      }
      ontext(written) {
        if (this.#block === void 0 && !this.#isInTitle && !/\S/.test(written)) return;
        const {mode: mode} = this.#scope;
        if (this.#isInTitle) this.#page.title += (0, decode.Gz)(written);
        if (mode === "unread") {
          if (!NO_CONTENT.has(this.#blockTags.at(-1))) this.#noteBody();
          return;
        }
        const text = written.includes("&") ? (0, decode.Gz)(written) : written;
        const block = this.#block ?? this.#startBlock();
        if (mode === "code") addCode(block, text.length);
        block.text += text;
        if (this.#openLink) this.#openLink.text += text;
      }
      onclosetag(name) {
        const scope = this.#scope;
        const outer = this.#scope = this.#outerScopes.pop() ?? html_scope.ZO;
        if (name === "a") this.#openLink = void 0;
        if (name === "title") this.#isInTitle = false;
        if (startsBlock(name, scope, outer)) {
          this.#block = void 0;
          this.#blockTags.pop();
        }
      }
      #enterRegions(scope, outer) {
        const entered = scope.regions & ~outer.regions || html_scope.ZO.regions;
        this.#regionsSeen |= entered;
        if (!this.#ignoredByRegion.has((0, html_scope.rk)(entered))) this.#ignoredByRegion.set((0, 
        html_scope.rk)(entered), scope.ignored);
      }
      #startBlock() {
        const {mode: mode, ignored: ignored, regions: regions} = this.#scope;
        this.#block = {
          text: "",
          tag: this.#blockTags.at(-1) ?? "body",
          language: mode === "preformatted" ? this.#language : void 0,
          code: [],
          linkCount: this.#openLink ? 1 : 0,
          lastLink: this.#lastLink,
          ignored: ignored,
          regions: regions
        };
        this.#page.blocks.push(this.#block);
        this.#noteBody();
        return this.#block;
      }
      #noteBody() {
        if (this.#blockTags.at(-1) !== "h1") this.#regionsWithBody |= this.#scope.regions;
      }
      #noteLanguage(name, attributes) {
        const named = attributes["data-lang"] ?? /\blang(?:uage)?-(\S+)/.exec(attributes.class ?? "")?.[1];
        if (named !== void 0 || name === "pre") this.#language = named ?? "";
      }
      #noteElement(name, attributes) {
        const page = this.#page;
        switch (name) {
         case "a":
          if (attributes.name !== void 0) page.anchors.push(decoded(attributes.name));
          return this.#noteLink(isControl(attributes, this.#scope) ? void 0 : attributes.href);

         case "img":
          return void this.#refer("image", attributes.src, attributes.alt);

         case "script":
          return void this.#refer("asset", attributes.src);

         case "link":
          if (/\bstylesheet\b/i.test(attributes.rel ?? "")) this.#refer("asset", attributes.href);
          return;

         case "br":
          return this.ontext("\n");

         case "title":
          this.#isInTitle = page.title === "" && !this.#blockTags.includes("svg");
          return;

         case "base":
          page.baseHref ??= attributes.href;
          return;

         case "meta":
          if (!this.#blockTags.includes("noscript")) page.redirect ??= redirectOf(attributes);
        }
      }
      #noteLink(href) {
        this.#openLink = this.#refer("link", href);
        if (this.#openLink === void 0) return;
        if (!href?.startsWith("#")) this.#lastLink = href;
        if (this.#block === void 0) return;
        this.#block.linkCount++;
        this.#block.lastLink = this.#lastLink;
      }
      #refer(kind, href, text = "") {
        const {mode: mode, ignored: ignored, regions: regions} = this.#scope;
        if (href === void 0 || mode === "unread" && kind !== "asset") return;
        const reference = {
          kind: kind,
          href: decoded(href).trim(),
          text: decoded(text),
          ignored: ignored,
          regions: regions
        };
        this.#page.references.push(reference);
        return reference;
      }
    }
    function startsBlock(name, scope, outer) {
      if (scope.ignored !== outer.ignored) return true;
      return !INLINE_TAGS.has(name) && outer.mode !== "preformatted";
    }
    function isControl(link, {isTabs: isTabs}) {
      if (!link.href?.startsWith("#")) return false;
      return isTabs || /^(?:tab|button)$/.test(link.role ?? "") || (link.onclick ?? link["data-toggle"] ?? link["data-bs-toggle"]) !== void 0;
    }
    function decoded(attribute) {
      return attribute.includes("&") ? (0, decode.Im)(attribute) : attribute;
    }
    function addCode({code: code, text: text}, length) {
      const last = code.at(-1);
      if (last?.[1] === text.length) last[1] += length; else code.push([ text.length, text.length + length ]);
    }
    function redirectOf(meta) {
      if (meta["http-equiv"]?.toLowerCase() !== "refresh") return;
      return /^\s*\d\s*[;,]\s*(?:url\s*=\s*)?["']?([^"']+)/i.exec(decoded(meta.content ?? ""))?.[1];
    }
    var selector = __webpack_require__(7476);
    // CONCATENATED MODULE: ./packages/core/src/inspect/html/title.ts
    function titleParts(title) {
      return squeezed(title.slice(0, 500)).split(/ (?:[|\xb7\u2022\xbb\u2013\u2014-]|::) /);
    }
    // CONCATENATED MODULE: ./packages/core/src/inspect/error-page.ts
    const NOT_FOUND = `(?:page |file )?not found|seite nicht gefunden|page (?:non trouv\xe9e|introuvable)|p\xe1gina n(?:o|\xe3o) encontrada|pagina non trovata|\u0441\u0442\u0440\u0430\u043d\u0438\u0446\u0430 \u043d\u0435 \u043d\u0430\u0439\u0434\u0435\u043d\u0430|\u30da\u30fc\u30b8\u304c\u898b\u3064\u304b\u308a\u307e\u305b\u3093|\u9875\u9762\u672a\u627e\u5230|\u627e\u4e0d\u5230\u9875\u9762|\ud398\uc774\uc9c0\ub97c \ucc3e\uc744 \uc218 \uc5c6\uc2b5\ub2c8\ub2e4`;
    const SERVER_ERROR = "internal server error|bad gateway|service unavailable|gateway time-?out";
    const ERROR_TITLE = new RegExp(`^(?:oops[!,.]* )?(?:(?:error )?404|(?:(?:error )?(?:404|50\\d)[ :.\u2013\u2014-]*)?(?:${NOT_FOUND}|${SERVER_ERROR}))[.!]?$`, "i");
    const HUGO_404_TITLE = "404 Page not found";
    const LONGEST_ERROR_PAGE = 600;
    const ABOUT_ERRORS = /\b(?:404|50\d)\b|not-?found|\berrors?\b|troubleshoot|\bstatus/i;
    function errorWording({title: title, blocks: blocks}, url) {
      const parts = titleParts(title);
      if (parts.includes(HUGO_404_TITLE) && !url.includes("404")) return HUGO_404_TITLE;
      const heading = squeezed(blocks.find(({tag: tag}) => tag === "h1")?.text.slice(0, 100) ?? "");
      const wording = [ ...parts, heading ].find(text => ERROR_TITLE.test(text));
      if (wording === void 0 || ABOUT_ERRORS.test(url)) return;
      return blocks.reduce((sum, {text: text}) => sum + text.length, 0) <= LONGEST_ERROR_PAGE ? wording : void 0;
    }
    // CONCATENATED MODULE: ./packages/core/src/inspect/links/targets.ts
    const CONCURRENT_REQUESTS = 48;
    class Targets {
      #source;
      #locator;
      #content;
      #known=new Map;
      #limit=(0, p_limit.A)(CONCURRENT_REQUESTS);
      constructor(source, site) {
        const {content: content} = site.config.inspect;
        this.#source = source;
        this.#locator = locatorFor(source.base, site.hugo);
        this.#content = content === void 0 ? void 0 : (0, selector.Pl)(content);
      }
      async follow(url, method, reader) {
        let target = await this.#request(url, method, reader);
        for (let hops = 0; target.aliasOf !== void 0; hops++) {
          if (hops === limits.b.redirects) return {
            url: url,
            status: 0,
            problem: "its aliases lead in a circle"
          };
          target = await this.#request(target.aliasOf, method, reader);
        }
        return target;
      }
      #request(url, method, reader) {
        const key = sameness(url);
        let target = this.#known.get(key);
        if (target === void 0) {
          target = this.#limit(async () => this.#read(await this.#source[method](url), url, reader));
          this.#known.set(key, target);
        }
        return target;
      }
      #read({html: html, ...answer}, url, reader) {
        if (html === void 0 || !isSuccess(answer)) return answer;
        const page = readPage(html, this.#content);
        if (page.isTooDeep) return {
          ...answer,
          isTooDeep: true
        };
        const locate = this.#locator(answer.url, page.baseHref);
        if (page.redirect !== void 0) return {
          ...answer,
          aliasOf: locate(page.redirect)?.path
        };
        const wording = errorWording(page, url);
        if (wording !== void 0) return {
          ...answer,
          errorWording: wording
        };
        reader?.(page, url, locate);
        const isDrawn = page.hasBody && page.blocks.every(({tag: tag}) => tag === "h1");
        return isDrawn ? answer : {
          ...answer,
          anchors: [ "", ...page.anchors, "" ].join("\n")
        };
      }
    }
    function isSuccess({status: status}) {
      return status >= 200 && status < 300;
    }
    function isMissing({status: status, errorWording: errorWording}) {
      return status === 404 || status === 410 || errorWording !== void 0;
    }
    function sameness(url) {
      if (url.endsWith("/")) return url;
      if (url.endsWith("/index.html")) return url.slice(0, -"index.html".length);
      return url.includes(".", url.lastIndexOf("/")) ? url : `${url}/`;
    }
    // CONCATENATED MODULE: ./packages/core/src/inspect/links/check-links.ts
    const NOT_AN_ANCHOR = /^(?:top$|[!/]|:~:)|=/i;
    const MOST_ANCHOR_CHARACTERS = 2e4;
    async function checkLinks(links, targets, site, isOn) {
      const applies = (link, rule) => isOn(rule, link.url) && !ignores(link.ignored, rule);
      const hasAnchor = link => link.kind === "link" && link.fragment !== "" && !NOT_AN_ANCHOR.test(link.fragment) && applies(link, "broken-anchor");
      const isGenerated = (0, url_globs.m)(site.config.generated);
      const wanted = links.filter(link => link.kind !== "asset" && (applies(link, ruleIfMissing(link)) || hasAnchor(link)) && !isGenerated(link.path));
      const answers = new Map;
      await requestAll(wanted.filter(hasAnchor), "get", targets, answers);
      await requestAll(wanted, "probe", targets, answers);
      const anchorVerdict = (0, maps.H)(target => (0, maps.H)(fragment => judgeAnchor(fragment, target)));
      const findings = [];
      const unanswered = [];
      for (const link of wanted) {
        const target = answers.get(sameness(link.path));
        if (target === void 0 || !(isSuccess(target) || isMissing(target))) {
          unanswered.push(link);
          continue;
        }
        const verdict = judge(link, target, site) ?? (hasAnchor(link) ? anchorVerdict(target)(link.fragment) : void 0);
        if (verdict && applies(link, verdict.rule)) findings.push(linkFinding(link, verdict));
      }
      return [ ...findings, ...uncheckedNotes(unanswered) ];
    }
    async function requestAll(links, method, targets, answers) {
      const paths = new Map(links.map(({path: path}) => [ sameness(path), path ]));
      await Promise.all([ ...paths ].map(async ([key, path]) => answers.set(key, await targets.follow(path, method))));
    }
    function ruleIfMissing({kind: kind, path: path}) {
      if (VERSION_PLACEHOLDER.test(path)) return "placeholder";
      return kind === "image" ? "broken-image" : "broken-link";
    }
    function judge(link, target, site) {
      const verdict = message => ({
        rule: ruleIfMissing(link),
        severity: "blocking",
        message: message
      });
      const {path: path, misses: misses} = link;
      if (!isMissing(target)) {
        if (misses !== "site") return;
        const {basePath: basePath} = site.hugo;
        return verdict(`${path} lacks the site's path prefix. Write ${basePath}${path.slice(1)}, or use relref.`);
      }
      if (VERSION_PLACEHOLDER.test(path)) return verdict(`"version" in ${path} was not replaced by a product's path. Write the real path here.`);
      if (misses === "site" || misses === "preview" && !site.isHugoSite) return;
      if (link.kind === "image") return verdict(`The image ${path} does not exist. Add it, or correct the address.`);
      return verdict(`${path} does not exist. Correct the link, or add an alias.`);
    }
    function judgeAnchor(fragment, {url: url, anchors: anchors, errorWording: errorWording}) {
      if (anchors === void 0 || errorWording !== void 0) return;
      const name = (0, sanitize.q0)(fragment);
      if (anchors.includes(`\n${name}\n`) || anchors.includes(`\n${fragment}\n`)) return;
      const meant = anchors.length < MOST_ANCHOR_CHARACTERS && name.length < 100 ? (0, 
      suggest.p)(name, anchors.split("\n"), name.length / 5) : void 0;
      const advice = meant ? `Did you mean #${meant}?` : "Link to a heading that is there, or give the heading this id.";
      const message = `${url} has no anchor #${name}. ${advice}`;
      return {
        rule: "broken-anchor",
        severity: "warning",
        message: message
      };
    }
    function uncheckedNotes(links) {
      const byPage = new Map;
      for (const {url: url, path: path} of links) byPage.set(url, (byPage.get(url) ?? new Set).add(path));
      return [ ...byPage ].map(([url, paths]) => ({
        rule: "page-error",
        severity: "info",
        message: `${(0, plain.U)(paths.size, "link")} could not be checked, because the site gave no clear answer. Run again to check.`,
        url: url,
        excerpt: [ ...paths ].slice(0, 5).join(", "),
        [EVIDENCE]: {
          kind: "unchecked"
        }
      }));
    }
    // CONCATENATED MODULE: ./packages/core/src/inspect/links/missed-prefix.ts
    const MOST_SHOWN = 5;
    const KINDS = [ {
      kind: "asset",
      rule: "broken-link",
      severity: "warning",
      one: "stylesheet or script",
      many: "stylesheets or scripts"
    }, {
      kind: "image",
      rule: "broken-image",
      severity: "warning",
      one: "image",
      many: "images"
    }, {
      kind: "link",
      rule: "broken-link",
      severity: "info",
      one: "link",
      many: "links"
    } ];
    function missedPrefixFindings(links, base, isOn) {
      const strays = links.filter(({kind: kind, misses: misses}) => misses === "preview" || misses && kind === "asset");
      return KINDS.flatMap(({kind: kind, rule: rule, severity: severity, one: one, many: many}) => {
        const missed = strays.filter(link => link.kind === kind && isOn(rule, link.url) && !ignores(link.ignored, rule));
        const hrefs = [ ...new Set(missed.map(({href: href}) => href)) ];
        const pages = [ ...new Set(missed.map(({url: url}) => url)) ];
        if (hrefs.length === 0) return [];
        return {
          rule: rule,
          severity: severity,
          message: `The path prefix ${base.pathname} is missing from ${(0, plain.U)(hrefs.length, one, many)}. Build with this prefix in baseURL, and use relURL in layouts or canonifyURLs.`,
          url: pages[0],
          ...pages.length > 1 && {
            pages: pages
          },
          link: hrefs[0],
          excerpt: hrefs.slice(0, MOST_SHOWN).join(", ") + (hrefs.length > MOST_SHOWN ? ", \u2026" : "")
        };
      });
    }
    // CONCATENATED MODULE: ./packages/core/src/inspect/page-findings.ts
    const HUGOS_OWN = /\/(?:tags\/|categories\/|404\.html)$/;
    function unreadPageFindings(target, url) {
      const message = whyUnread(target, url);
      if (message === void 0) return [];
      return [ {
        rule: "page-error",
        severity: "blocking",
        message: message,
        url: url,
        [EVIDENCE]: {
          kind: "unread"
        }
      } ];
    }
    function emptyPageFindings(page, url, site) {
      if (page.hasBody || ignores(page.ignored, "empty-page")) return [];
      const finding = (severity, problem) => [ {
        rule: "empty-page",
        severity: severity,
        message: `${problem} Write its body, or check its source and its layout.`,
        url: url
      } ];
      if (page.blocks.length === 0) return finding("blocking", "The page has no content.");
      const isUnasked = HUGOS_OWN.test(url) || site.targetAt(url)?.kind === "list";
      return isUnasked ? [] : finding("warning", "The page has only a heading.");
    }
    function whyUnread(target, url) {
      const {status: status, problem: problem, errorWording: errorWording, isTooDeep: isTooDeep} = target;
      const page = target.url === url ? "The page" : `The page leads to ${target.url}, which`;
      const publish = "Check that the build publishes it at this URL.";
      if (isTooDeep) return `${page} nests elements over ${DEEPEST_NESTING} deep, and was not inspected. Close its open tags.`;
      if (errorWording !== void 0) return `${page} answered ${status} but says "${errorWording}". ${publish}`;
      if (isMissing(target)) return `${page} answered ${status}. ${publish}`;
      if (status === 0) return `${page} could not be read: ${problem ?? "there was no answer"}.`;
      return isSuccess(target) ? void 0 : `${page} answered ${status}. Check that the site is up, and open to this run.`;
    }
    // CONCATENATED MODULE: ./packages/core/src/inspect/rule-switch.ts
    function ruleSwitch(settings, skip = []) {
      const offEverywhere = new Set([ ...settings.skip, ...skip ]);
      const exceptions = settings.ignore.map(({paths: paths, rules: rules}) => ({
        covers: (0, url_globs.m)(paths),
        rules: rules
      }));
      return (rule, url) => !offEverywhere.has(rule) && !exceptions.some(({covers: covers, rules: rules}) => (rules?.includes(rule) ?? true) && covers(url));
    }
    // CONCATENATED MODULE: ./packages/core/src/inspect/text/fault.ts
    const MOST_FAULTS = 100;
    // CONCATENATED MODULE: ./packages/core/src/inspect/text/fences.ts
    const RAW_FENCE = {
      rule: "raw-markdown",
      severity: "blocking",
      marks: [ "```", "~~~" ],
      message: "A code fence shows as text. Put a blank line before it, line it up with the text around it, and check that the shortcode or HTML it is in renders Markdown."
    };
    const OPENING = /(?<=^[ \t>]{0,40})(?:```|~~~(?=[a-z]))|```(?=[a-z][\w+-]{0,20} {0,9}$|[a-z][^`]{1,2000}```)/gm;
    const CLOSING = /(?:```|~~~)(?![a-z])/g;
    const MOST_BLOCKS = 12;
    function takeFences(prose) {
      const faults = [];
      for (let block = 0; block < prose.length; block++) {
        const text = prose[block] ?? "";
        let rest = "";
        for (let start = find(OPENING, text, 0); start !== -1; start = find(OPENING, text, rest.length)) {
          const closing = find(CLOSING, text, start + 3);
          const end = closing === -1 ? text.length : closing + 3;
          faults.push({
            kind: RAW_FENCE,
            block: block,
            start: start,
            end: end
          });
          rest += text.slice(rest.length, start) + " ".repeat(end - start);
          if (closing === -1) takeRemainder(prose, block + 1);
        }
        if (rest !== "") prose[block] = rest + text.slice(rest.length);
      }
      return faults;
    }
    function takeRemainder(prose, first) {
      const following = prose.slice(first, first + MOST_BLOCKS);
      const last = following.findIndex(text => /```|~~~/.test(text));
      const text = following[last] ?? "";
      const closing = find(CLOSING, text, 0);
      if (closing === -1 || closing !== text.search(/```|~~~/)) return;
      prose.fill("", first, first + last);
      prose[first + last] = text.slice(closing + 3).padStart(text.length);
    }
    function find(pattern, text, from) {
      pattern.lastIndex = from;
      return pattern.exec(text)?.index ?? -1;
    }
    // CONCATENATED MODULE: ./packages/core/src/inspect/text/markup-in-code.ts
    const INDENTED_OUTPUT = {
      rule: "escaped-html",
      severity: "blocking",
      marks: [ "{{" ],
      message: "A shortcode's HTML shows as a code block, because Markdown took its indentation for code. Call it with {{< >}} and no indentation, outside any {{% %}} shortcode."
    };
    const OUTPUT_IN_CODE = {
      rule: "escaped-html",
      severity: "warning",
      marks: [ "{{", "<span" ],
      message: "A shortcode's HTML shows inside code. Use a shortcode that gives plain text, or write the value out."
    };
    const TEMPLATE_GAPS = /\n[ \t]{1,80}\n[ \t]{1,80}\n/;
    const GENERATED_HTML = /<h\d id="[^"<]{1,200}"><a href=|<pre tabindex="0"/;
    const SPAN_IN_WORD = /(?<=[\w:/=@.-])<span class="[\w -]{1,80}">[^<>]{1,80}<\/span>/g;
    const OTHER_MARKUP = /<\/(?!span>)/;
    const MARKUP_LANGUAGE = /html|xml|svg|^(?:md|markdown|[jt]sx|vue|svelte|php|erb|jinja|twig|liquid|handlebars)$/;
    function findMarkupInCode({text: text, language: language, code: code}, block) {
      if (language === "" && /^\s*<[a-z]+[ >]/.test(text) && (TEMPLATE_GAPS.test(text) || GENERATED_HTML.test(text))) return [ {
        kind: INDENTED_OUTPUT,
        block: block,
        start: text.indexOf("<"),
        end: text.length
      } ];
      if (MARKUP_LANGUAGE.test(language ?? "") || OTHER_MARKUP.test(text)) return [];
      const samples = language === void 0 ? code : [ [ 0, text.length ] ];
      return samples.flatMap(([from, to]) => [ ...text.slice(from, to).matchAll(SPAN_IN_WORD) ].map(({index: index, 0: span}) => ({
        kind: OUTPUT_IN_CODE,
        block: block,
        start: from + index,
        end: from + index + span.length
      }))).slice(0, MOST_FAULTS);
    }
    // CONCATENATED MODULE: ./packages/core/src/inspect/text/prose.ts
    const HIDDEN = "\0";
    const TELLTALE = /[{`|*]|<[a-z/]|\] ?[([]|\[[!^]|##|~~|&[a-z#]|\b_|\n {0,9}- |%!|:::|!!!|TODO|FIXME|TBD|Zgotm|HAHAHUGO/;
    const MATHEMATICS = /\$\$[^$]+\$\$|\\\((?:[^\\]|\\[^()]){1,2000}\\\)|\\\[(?:[^\\]|\\[^[\]]){1,2000}\\\]/g;
    function proseOf({text: text, code: code, language: language}) {
      if (language !== void 0 || !TELLTALE.test(text)) return "";
      let prose = "";
      for (const [start, end] of code) prose += text.slice(prose.length, start) + HIDDEN.repeat(end - start);
      prose += text.slice(prose.length);
      return TELLTALE.test(prose) ? prose.replace(MATHEMATICS, formula => HIDDEN.repeat(formula.length)) : "";
    }
    // CONCATENATED MODULE: ./packages/core/src/inspect/text/surroundings.ts
    const REACH = 400;
    function surroundings(blocks, block, offset) {
      const text = blocks[block]?.text ?? "";
      const before = text.slice(Math.max(0, offset - REACH), offset);
      const after = text.slice(offset, offset + REACH);
      let [above, below] = [ "", "" ];
      for (let at = block - 1; at >= 0 && before.length + above.length < REACH; at--) above = `${blocks[at]?.text.slice(-REACH)} ${above}`;
      for (let at = block + 1; at < blocks.length && after.length + below.length < REACH; at++) below += ` ${blocks[at]?.text.slice(0, REACH)}`;
      return {
        above: squeezed(above),
        before: squeezed(before),
        startsLine: before.slice(before.lastIndexOf("\n") + 1).trim() === "",
        after: squeezed(after),
        below: squeezed(below)
      };
    }
    // CONCATENATED MODULE: ./packages/core/src/inspect/text/tables.ts
    const BROKEN_TABLE = {
      rule: "broken-table",
      severity: "blocking",
      marks: [ "|" ],
      message: "Table rows show as text. Keep each row on one line, with a header and a |---| row of as many cells above them, and no blank line or multi-line shortcode in between."
    };
    const DELIMITER_ROW = /(?:--|[\u2013\u2014]):? {0,3}\| {0,3}:?(?:--|[\u2013\u2014])/;
    const JOINED_ROWS = /\| [^|\n]{1,200}\|[^|\n]{1,200}\| \| [^|\n]{1,200}\|/;
    const MOST_BLOCKS_APART = 3;
    function findBrokenTables(blocks, prose) {
      const faults = [];
      let lastPiece = -1 / 0;
      blocks.forEach(({tag: tag, linkCount: linkCount}, block) => {
        const text = prose[block] ?? "";
        if (block - lastPiece <= MOST_BLOCKS_APART && /^h\d$/.test(tag)) lastPiece = -1 / 0;
        if (!text.includes("|")) return;
        const continues = block - lastPiece <= MOST_BLOCKS_APART && !DELIMITER_ROW.test(text);
        const start = firstRow(text, linkCount);
        if (start === -1) return;
        lastPiece = block;
        if (!continues) faults.push({
          kind: BROKEN_TABLE,
          block: block,
          start: start,
          end: text.lastIndexOf("|") + 1
        });
      });
      return faults;
    }
    function firstRow(text, linkCount) {
      if (pipesIn(text) <= linkCount + 1) return -1;
      const lines = text.split("\n");
      let offset = 0;
      for (const [index, line] of lines.entries()) {
        if (isRow(line.trim(), lines[index - 1] ?? "", lines[index + 1] ?? "")) return offset + line.indexOf("|");
        offset += line.length + 1;
      }
      return -1;
    }
    function isRow(line, previous, next) {
      const pipes = pipesIn(line);
      if (pipes === 0) return false;
      if (DELIMITER_ROW.test(line) || DELIMITER_ROW.test(next) || JOINED_ROWS.test(line)) return true;
      if (pipes === 1) return false;
      if (!line.startsWith("|")) return pipes === pipesIn(next) && line.includes(" | ");
      const isWhole = pipes >= 3 && line.endsWith("|") && /\| | \|/.test(line);
      return isWhole || previous.includes("|") || next.includes("|");
    }
    function pipesIn(text) {
      return text.match(/(?<!\|)\|(?![|>])/g)?.length ?? 0;
    }
    // CONCATENATED MODULE: ./packages/core/src/inspect/text/text-findings.ts
    const text_findings_LONGEST_FAULT = 80;
    const SHORTCODE_TAG = /^\{\{[<%] ?(\/?) ?([\w/-]+)/;
    function textFindings(page, url, pageAt) {
      const {blocks: blocks} = page;
      const prose = blocks.map(proseOf);
      const faults = [ ...takeFences(prose), ...findBrokenTables(blocks, prose) ];
      blocks.forEach((block, index) => {
        const text = prose[index] ?? "";
        if (text !== "") faults.push(...findPatterns(text, index, PROSE_PATTERNS));
        if (block.text.includes("<")) faults.push(...findMarkupInCode(block, index));
      });
      const inContent = faults.filter(({kind: kind, block: block}) => !ignores(blocks[block]?.ignored, kind.rule)).sort((a, b) => a.block - b.block || a.start - b.start).filter(unlessClosing(blocks)).slice(0, MOST_FAULTS).map(fault => findingOf(fault, blocks, url, pageAt));
      return [ ...titleFindings(page, url), ...inContent ];
    }
    function unlessClosing(blocks) {
      const opened = new Set;
      return ({block: block, start: start, end: end}) => {
        const [, slash, name] = SHORTCODE_TAG.exec(blocks[block]?.text.slice(start, end) ?? "") ?? [];
        if (name === void 0) return true;
        if (slash) return !opened.has(name);
        opened.add(name);
        return true;
      };
    }
    function titleFindings({title: title, blocks: blocks, ignored: ignored}, url) {
      const heading = blocks.find(({tag: tag}) => tag === "h1")?.text ?? "";
      return findPatterns(title, 0, BUILD_PATTERNS).slice(0, MOST_FAULTS).filter(({kind: kind, start: start, end: end}) => !ignores(ignored, kind.rule) && !heading.includes(title.slice(start, end))).map(fault => findingOf(fault, [ {
        text: title
      } ], url));
    }
    function findPatterns(text, block, patterns) {
      const faults = [];
      for (const kind of patterns) {
        kind.pattern.lastIndex = 0;
        let match = kind.pattern.exec(text);
        if (match === null || kind.unless?.test(text)) continue;
        for (let seen = 0; match !== null && seen < MOST_FAULTS; seen++, match = kind.pattern.exec(text)) {
          const start = match.index;
          const end = start + match[0].length;
          if (faults.some(other => start < other.end && other.start < end)) continue;
          faults.push({
            kind: kind,
            block: block,
            start: start,
            end: end
          });
          if (kind.oncePerBlock) break;
        }
      }
      return faults;
    }
    function findingOf(fault, blocks, url, pageAt) {
      const {kind: kind, block: block, start: start, end: end} = fault;
      const {text: text = "", lastLink: lastLink} = blocks[block] ?? {};
      const shown = squeezed(text.slice(start, Math.min(end, start + text_findings_LONGEST_FAULT)));
      return {
        rule: kind.rule,
        severity: kind.severity,
        message: kind.message,
        url: url,
        excerpt: excerptOf(text, start, end),
        [EVIDENCE]: {
          kind: "text",
          marks: kind.marks ?? [ detached(shown.slice(0, 2)) ],
          fault: shown,
          ...surroundings(blocks, block, start),
          listed: lastLink === void 0 ? void 0 : pageAt?.(lastLink)
        }
      };
    }
    var products = __webpack_require__(725);
    // CONCATENATED MODULE: ./packages/core/src/inspect/wrong-product.ts
    const RELATION = /\b(?:from|to|into|vs|versus|and|or|between|migrat\w+|upgrad\w+|compar\w+|compatib\w+)\b/i;
    const SITE_WORD = / (?:documentation|docs|manual)$/;
    function wrongProductRule(site) {
      const names = namesOf(site.products);
      return (page, url) => {
        const own = (0, products.Bi)(site.products, url);
        if (own === void 0 || ignores(page.ignored, "wrong-product")) return [];
        const parts = titleParts(page.title);
        const name = strangerAsSiteName(parts, own, names) ?? strangersInPageName(parts[0] ?? "", own, names).find(other => !isAboutBoth(page, url, other, own, names) && looksCopied(url, other, own, site));
        if (name === void 0) return [];
        const other = name.products.find(product => plainWords(product.name) === name.words);
        return [ {
          rule: "wrong-product",
          severity: "warning",
          message: `The title names ${other?.name ?? name.products[0]?.otherName}, but the page belongs to ${own.name}. Correct the title, or the layout that builds it.`,
          url: url,
          excerpt: parts.join(" | "),
          [EVIDENCE]: {
            kind: "title",
            name: name.words
          }
        } ];
      };
    }
    function namesOf(products) {
      const namesFor = ({name: name, otherName: otherName = name}) => [ name, otherName ].map(plainWords);
      return [ ...new Set(products.flatMap(namesFor)) ].filter(words => words !== "").map(words => ({
        words: words,
        products: products.filter(product => namesFor(product).includes(words))
      })).sort((a, b) => b.words.length - a.words.length);
    }
    function strangerAsSiteName(parts, own, names) {
      const siteName = plainWords(parts.at(-1) ?? "");
      if (parts.length === 1 && !SITE_WORD.test(siteName)) return;
      if (parts.some(part => namesIn(part, names).some(name => isOwn(name, own)))) return;
      return names.find(({words: words}) => words === siteName.replace(SITE_WORD, ""));
    }
    function strangersInPageName(pageName, own, names) {
      const named = namesIn(pageName, names);
      return RELATION.test(pageName) || named.some(name => isOwn(name, own)) ? [] : named;
    }
    function isAboutBoth({blocks: blocks}, url, other, own, names) {
      const ownWords = plainWords(own.name).split(" ");
      const urlWords = plainWords(pathIn(own, url)).split(" ");
      if (other.words.split(" ").some(word => urlWords.includes(word) && !ownWords.includes(word))) return true;
      const named = namesIn(blocks.map(({tag: tag, text: text}) => tag === "h1" ? "" : text).join(" "), names);
      return named.includes(other) && named.some(name => isOwn(name, own));
    }
    function looksCopied(url, {products: products}, own, site) {
      const family = ({name: name}) => plainWords(name).split(" ")[0];
      return products.some(other => family(other) === family(own) || site.targetAt(`/${other.contentPath}${pathIn(own, url)}`)?.kind === "page");
    }
    function pathIn({contentPath: contentPath}, url) {
      return url.slice(`/${contentPath}`.length);
    }
    function namesIn(text, names) {
      let rest = ` ${plainWords(text)} `;
      return names.filter(({words: words}) => {
        const isThere = rest.includes(` ${words} `);
        if (isThere) rest = rest.replaceAll(` ${words} `, " | ");
        return isThere;
      });
    }
    function isOwn({words: words, products: products}, own) {
      return ` ${plainWords(own.name)} `.includes(` ${words} `) || products.some(({key: key, contentPath: contentPath}) => key === own.key || own.contentPath?.startsWith(`${contentPath}/`));
    }
    function plainWords(text) {
      return (text.toLowerCase().match(/[\p{L}\p{N}]{1,100}/gu) ?? []).join(" ");
    }
    // CONCATENATED MODULE: ./packages/core/src/inspect/inspect-pages.ts
    async function inspectPages(source, urls, {site: site, skip: skip, onProgress: onProgress}) {
      const isOn = ruleSwitch(site.config.inspect, skip);
      const wrongProduct = wrongProductRule(site);
      const targets = new Targets(source, site);
      const pages = new Map(urls.map(url => [ url, {
        links: [],
        findings: []
      } ]));
      const inspect = (page, url, locate) => {
        const {links: links, findings: findings} = linksOf(page, url, locate, isOn);
        const inText = textFindings(page, url, href => locate(href)?.path);
        pages.set(url, {
          links: links,
          findings: [ ...emptyPageFindings(page, url, site), ...wrongProduct(page, url), ...inText, ...findings ]
        });
      };
      const asked = [ ...pages.keys() ];
      let done = 0;
      await Promise.all(asked.map(async url => {
        const target = await targets.follow(url, "get", inspect);
        pages.get(url)?.findings.push(...unreadPageFindings(target, url));
        onProgress?.(++done, asked.length);
      }));
      const links = [ ...pages.values() ].flatMap(page => page.links);
      for (const finding of await checkLinks(links, targets, site, isOn)) pages.get(finding.url ?? "")?.findings.push(finding);
      return [ ...[ ...pages ].flatMap(([url, {findings: findings}]) => findings.filter(({rule: rule}) => isOn(rule, url))), ...missedPrefixFindings(links, source.base, isOn) ];
    }
    var lines = __webpack_require__(4092);
    // CONCATENATED MODULE: ./packages/core/src/inspect/trace/place.ts
    function perPassage(work) {
      const known = new WeakMap;
      return passage => {
        const result = known.get(passage) ?? work(passage);
        known.set(passage, result);
        return result;
      };
    }
    function offsetsOf(text, needle, most = 1 / 0) {
      const offsets = [];
      let at = needle === "" ? -1 : text.indexOf(needle);
      for (;at !== -1 && offsets.length < most; at = text.indexOf(needle, at + needle.length)) offsets.push(at);
      return offsets;
    }
    function blanked(text) {
      return text.replace(/[^\r\n]+/g, line => " ".repeat(line.length));
    }
    // CONCATENATED MODULE: ./packages/core/src/inspect/trace/passages.ts
    const INCLUDED = /\{\{[<%] {0,3}[\w/-]{0,30}(?:include|read-?file|import)[\w-]{0,20} (?:\w{1,20}=)?"([^"\n]{1,200})"/gi;
    const MOST_INCLUDES = 50;
    const CASCADE = /^cascade:[^]*?(?=^\w|(?![^]))|^ {0,8}(?:\[{1,2}|")?cascade\b[^]*/im;
    function sourceFinder(site) {
      const bodyOf = once(({file: file, text: text, bodyStart: bodyStart}) => passageOf(file, text, bodyStart, text.length, false), ({file: file}) => file);
      const frontMatterOf = once(page => frontMatterParts(site.sourcesOf(page)[0]), ({file: file}) => file);
      return once(url => {
        const page = pageAt(site, url);
        if (page === void 0) return;
        const texts = site.sourcesOf(page);
        const {own: own, cascade: cascade} = frontMatterOf(page);
        return {
          file: page.file,
          bodyFile: texts.at(-1)?.file ?? page.file,
          bodies: [ ...texts, ...texts.flatMap(text => includedBy(site, text)) ].map(bodyOf),
          frontMatters: [ ...own, ...cascade, ...sectionsAbove(site, page).flatMap(above => frontMatterOf(above).cascade) ]
        };
      }, url => url);
    }
    function pageAt(site, url) {
      const stem = external_node_path_.posix.join(site.config.site, "content", url).replace(/\/$/, "");
      const files = [ `${stem}.md`, `${stem}/_index.md`, `${stem}/index.md` ].filter(file => site.root.isFile(file));
      const page = files.map(file => site.pageOf(file)).find(found => found?.url === url);
      const target = page ? void 0 : site.targetAt(url);
      return target?.kind === "page" ? target.page : page;
    }
    function once(make, keyOf) {
      const made = new Map;
      return input => {
        const key = keyOf(input);
        if (!made.has(key)) made.set(key, make(input));
        return made.get(key);
      };
    }
    function sectionsAbove(site, page) {
      const sections = [];
      for (let folder = external_node_path_.posix.dirname(page.file); folder !== "."; folder = external_node_path_.posix.dirname(folder)) {
        const section = site.pageOf(`${folder}/_index.${page.language}.md`) ?? site.pageOf(`${folder}/_index.md`);
        if (section?.language === page.language && section.file !== page.file) sections.push(section);
      }
      return sections;
    }
    function frontMatterParts(source) {
      if (source === void 0) return {
        own: [],
        cascade: []
      };
      const {file: file, text: text, bodyStart: bodyStart} = source;
      const part = (start, end) => passageOf(file, text, start, end, true);
      const cascade = CASCADE.exec(text.slice(0, bodyStart));
      if (cascade === null) return {
        own: [ part(0, bodyStart) ],
        cascade: []
      };
      const end = cascade.index + cascade[0].length;
      return {
        own: [ part(0, cascade.index), part(end, bodyStart) ],
        cascade: [ part(cascade.index, end) ]
      };
    }
    function includedBy(site, {file: file, text: text}) {
      const paths = new Set(Array.from(text.matchAll(INCLUDED), ([, path = ""]) => path));
      return [ ...paths ].slice(0, MOST_INCLUDES).flatMap(path => {
        for (let folder = external_node_path_.posix.dirname(file); ;folder = external_node_path_.posix.dirname(folder)) {
          const found = [ path, `${path}.md` ].map(name => external_node_path_.posix.join(folder, name)).find(name => site.root.isFile(name));
          if (found !== void 0) return {
            file: found,
            text: site.root.readText(found) ?? "",
            bodyStart: 0
          };
          if (folder === ".") return [];
        }
      });
    }
    function passageOf(file, whole, start, end, isFrontMatter) {
      const lineInFile = (0, lines.ze)(whole);
      const text = withoutComments(whole.slice(start, end));
      return {
        file: file,
        text: text,
        isFrontMatter: isFrontMatter,
        lineOf: offset => lineInFile(start + offset)
      };
    }
    function withoutComments(text) {
      let kept = "";
      for (let start = text.indexOf("\x3c!--"); start !== -1; start = text.indexOf("\x3c!--", kept.length)) {
        const end = text.indexOf("--\x3e", start);
        if (end === -1) break;
        kept += text.slice(kept.length, start) + blanked(text.slice(start, end + "--\x3e".length));
      }
      return kept + text.slice(kept.length);
    }
    // CONCATENATED MODULE: ./packages/core/src/inspect/trace/addresses.ts
    const CODE = /^[ \t>]{0,80}(`{3,9}|~{3,9})[^`\n]{0,200}\n(?:[^]*?^[ \t>]{0,80}\1|[^]*)|`[^`\n]+`/gm;
    const ADDRESS = /(?:\{\{[^{}\n]{1,200}\}\}|[^\s()<>"'{]|\([^\s()]{0,100}\)){1,1000}/.source;
    const PLACES = [ new RegExp(`(?:\\]\\(|\\]:|^ {0,40}(?:-|[\\w-]{1,40}:)(?= {1,9}[./#]))\\s{0,40}<?(${ADDRESS})`, "gm"), /["']([\w./#{][^"'\s<>]{0,1000})(?=["'])/g ];
    const addressesIn = perPassage(scan);
    function scan(passage) {
      const text = passage.text.replace(CODE, blanked);
      return PLACES.flatMap(place => Array.from(text.matchAll(place), ({index: index, 0: whole, 1: address = ""}) => ({
        passage: passage,
        offset: index + whole.length - address.length,
        address: (0, sanitize.q0)(address.replace(/,$/, ""))
      }))).sort((a, b) => a.offset - b.offset);
    }
    // CONCATENATED MODULE: ./packages/core/src/inspect/trace/place-link.ts
    const MOST_ADDRESSES = 1e4;
    const SHORTCODE = /\{\{[^{}]*\}\}/;
    function placeLink(evidence, passages, url) {
      const href = (0, sanitize.q0)(evidence.href);
      const target = (0, sanitize.q0)(evidence.target).replace(/#$/, "");
      const written = passages.flatMap(passage => addressesIn(passage).slice(0, MOST_ADDRESSES));
      const isSame = address => address === href || address === target || fillsIn(address, href, url) || fillsIn(address, target, url);
      let places = written.filter(({address: address}) => isSame(address));
      if (places.length === 0) {
        places = written.filter(({address: address}) => namesFileOf(address, target));
        if (new Set(places.map(({address: address}) => address)).size > 1) return;
      }
      return places[evidence.occurrence] ?? places.at(-1);
    }
    function fillsIn(address, link, url) {
      if (address.includes("{{")) {
        const parts = address.split(SHORTCODE);
        const [start = "", end = ""] = [ parts[0], parts.at(-1) ];
        return /\w/.test(end) && link.startsWith(start) && link.endsWith(end);
      }
      if (!address.includes("/version") || !VERSION_PLACEHOLDER.test(address)) return false;
      const rest = address.replace(VERSION_PLACEHOLDER, "");
      const product = link.slice(0, link.length - rest.length);
      return link.endsWith(rest) && product.length > 1 && url.startsWith(`${product}/`);
    }
    function namesFileOf(address, target) {
      if (!/\.\w{2,4}(?:#|$)|[^/]#/.test(address) || /^\w+:|^\/(?!.*\.md)/.test(address)) return false;
      const plain = path => path.replace(/(?:\/_?index)?(?:\.md)?\/?(?=#|$)/, "").toLowerCase();
      return plain(target).endsWith(`/${plain(address).replace(/^(?:\.{0,2}\/)+/, "")}`);
    }
    // CONCATENATED MODULE: ./packages/core/src/inspect/trace/likeness.ts
    const UNSPACED = "[\\u0e01-\\u0e2e\\u3041-\\u30fa\\u3400-\\u9fff]";
    const WORD = new RegExp(`${UNSPACED}|(?:(?!${UNSPACED})[\\p{L}\\p{N}]){1,100}`, "gu");
    const SKIP = {
      source: .15,
      page: .3
    };
    const PARTED = 4;
    function wordsOf(text) {
      return text.toLowerCase().match(WORD) ?? [];
    }
    function sidesFinder(text) {
      const words = [];
      const starts = [];
      for (const {index: index, 0: word} of text.matchAll(WORD)) {
        words.push(word.toLowerCase());
        starts.push(index);
      }
      return (offset, most) => {
        let [next, high] = [ 0, starts.length ];
        while (next < high) {
          const middle = next + high >> 1;
          if ((starts[middle] ?? 0) < offset) next = middle + 1; else high = middle;
        }
        return {
          before: words.slice(Math.max(0, next - most), next).reverse(),
          after: words.slice(next, next + most)
        };
      };
    }
    function likeness(page, source) {
      const row = new Float64Array(source.length + 1).map((_, skipped) => -skipped * SKIP.source);
      let best = 0;
      for (const word of page) {
        let diagonal = row[0] ?? 0;
        let left = row[0] = diagonal - SKIP.page;
        let bestInRow = left;
        for (let at = 1; at <= source.length; at++) {
          const above = row[at] ?? 0;
          left = Math.max(above - SKIP.page, left - SKIP.source);
          if (word === source[at - 1]) left = Math.max(left, diagonal + 1);
          row[at] = left;
          diagonal = above;
          bestInRow = Math.max(bestInRow, left);
        }
        if (bestInRow < best - PARTED) break;
        best = Math.max(best, bestInRow);
      }
      return best;
    }
    // CONCATENATED MODULE: ./packages/core/src/inspect/trace/place-text.ts
    const GLANCE = {
      page: 8,
      source: 30,
      share: .4
    };
    const STUDY = {
      page: 40,
      source: 120
    };
    const MOST = {
      marks: 2e4,
      candidates: 200
    };
    const ENOUGH = {
      share: .6,
      words: 8
    };
    const LEAST_LEAD = .1;
    const SAME_LINE_START = .5;
    const LONGEST_PARAGRAPH = 1e3;
    function placeText(evidence, passages) {
      const {marks: marks, before: before, after: after, above: above, below: below} = evidence;
      const inBlock = sidesOf(before, after);
      const onPage = sidesOf(`${above} ${before}`, `${after} ${below}`);
      const marked = passages.flatMap(passage => marks.flatMap(mark => offsetsOf(passage.text, mark, MOST.marks).map(offset => ({
        passage: passage,
        offset: offset
      }))));
      const candidates = marked.length < MOST.marks ? marked.filter(spot => fits(inBlock, spot)) : [];
      if (candidates.length > MOST.candidates) return fileOf(candidates);
      const [best, ...others] = candidates.flatMap(spot => {
        const source = sidesAt(spot, STUDY.source);
        const wide = agreement(spot.passage.isFrontMatter ? inBlock : onPage, source);
        if (!isConvincing(inBlock, source, wide, spot)) return [];
        const bonus = startsLine(spot) === evidence.startsLine ? SAME_LINE_START : 0;
        return {
          ...spot,
          score: wide.before + wide.after + bonus
        };
      }).sort((a, b) => b.score - a.score);
      if (best === void 0) return;
      const rivals = others.filter(other => best.score - other.score < LEAST_LEAD && !isSameLine(best, other));
      return rivals.length === 0 ? best : fileOf([ best, ...rivals ]);
    }
    function fits({before: before, after: after}, spot) {
      const source = sidesAt(spot, GLANCE.source);
      const agrees = (page, written) => likeness(page.slice(0, GLANCE.page), written) >= Math.min(page.length, GLANCE.page) * GLANCE.share;
      if (after.length === 0) return agrees(before, source.before);
      const isShortcode = spot.passage.text.slice(spot.offset, spot.offset + 6).includes("{{");
      return agrees(after, source.after) || isShortcode && before.length > 0 && agrees(before, source.before);
    }
    function isConvincing(inBlock, source, wide, spot) {
      if (wide.after >= ENOUGH.words) return true;
      const paragraph = spot.passage.text.slice(Math.max(0, spot.offset - LONGEST_PARAGRAPH), spot.offset).split(/\n\s*\n/).at(-1);
      const close = agreement(inBlock, {
        ...source,
        before: source.before.slice(0, wordsOf(paragraph ?? "").length)
      });
      const before = Math.min(inBlock.before.length, STUDY.page);
      const after = Math.min(inBlock.after.length, STUDY.page);
      if (wide.before >= ENOUGH.words && close.before >= before * ENOUGH.share) return true;
      return close.before + close.after >= Math.max(1, before + after) * ENOUGH.share;
    }
    function agreement(page, source) {
      return {
        before: likeness(page.before.slice(0, STUDY.page), source.before),
        after: likeness(page.after.slice(0, STUDY.page), source.after)
      };
    }
    function sidesOf(before, after) {
      return {
        before: wordsOf(before).reverse(),
        after: wordsOf(after)
      };
    }
    const sidesIn = perPassage(({text: text}) => sidesFinder(text));
    function sidesAt({passage: passage, offset: offset}, words) {
      return sidesIn(passage)(offset, words);
    }
    function startsLine({passage: {text: text}, offset: offset}) {
      return !/[^\s>]/.test(text.slice(text.lastIndexOf("\n", offset) + 1, offset));
    }
    function isSameLine({passage: passage, offset: offset}, other) {
      return passage.file === other.passage.file && passage.lineOf(offset) === other.passage.lineOf(other.offset);
    }
    function fileOf([first, ...rest]) {
      return first && rest.every(({passage: passage}) => passage.file === first.passage.file) ? {
        passage: first.passage
      } : void 0;
    }
    // CONCATENATED MODULE: ./packages/core/src/inspect/trace/place-title.ts
    const TITLE_LINE = /^[ \t]{0,20}"?\w{0,20}title"?[ \t]{0,20}[:=](.*)/gim;
    function placeTitle(title, name, frontMatters) {
      const spaced = text => ` ${wordsOf(text).join(" ")} `;
      return frontMatters.flatMap(passage => Array.from(passage.text.matchAll(TITLE_LINE), ({index: index, 1: value = ""}) => ({
        passage: passage,
        offset: index,
        words: spaced(value)
      }))).filter(({words: words}) => words.includes(spaced(name)) && spaced(title).includes(words)).sort((a, b) => b.words.length - a.words.length)[0];
    }
    // CONCATENATED MODULE: ./packages/core/src/inspect/trace.ts
    function traceFindings(site, findings) {
      if (!site.isHugoSite) return withoutRepeats(findings);
      const sourcesAt = sourceFinder(site);
      const byCause = new Map;
      for (const finding of findings) {
        const {traced: traced, cause: cause = finding} = trace(finding, sourcesAt);
        (0, maps.B)(byCause, cause, traced);
      }
      return [ ...byCause.values() ].flatMap(joined);
    }
    function withoutRepeats(findings) {
      const seen = new Set;
      return findings.filter(({url: url, rule: rule, link: link}) => {
        const key = `${url} ${rule} ${link}`;
        return link === void 0 || !seen.has(key) && seen.add(key);
      });
    }
    function trace(finding, sourcesAt) {
      const {url: url, rule: rule, link: link, excerpt: excerpt = "", [EVIDENCE]: evidence} = finding;
      const traced = {
        ...finding
      };
      if (url === void 0 || finding.pages !== void 0 || finding.file !== void 0) return {
        traced: traced
      };
      const place = evidence && placeOf(evidence, url, excerpt, sourcesAt);
      const file = place?.passage.file ?? sourcesAt(url)?.[evidence?.kind === "text" ? "bodyFile" : "file"];
      if (file === void 0) return {
        traced: traced
      };
      traced.file = file;
      if (place?.offset !== void 0) traced.line = place.passage.lineOf(place.offset);
      if (place) return {
        traced: traced,
        cause: [ rule, file, traced.line, place.offset ?? excerpt ].join("\n")
      };
      const isShareable = evidence?.kind === "link" || evidence?.kind === "text";
      return {
        traced: traced,
        cause: isShareable ? [ rule, link ?? excerpt ].join("\n") : void 0
      };
    }
    function placeOf(evidence, url, excerpt, sourcesAt) {
      const {bodies: bodies = [], frontMatters: frontMatters = []} = sourcesAt(url) ?? {};
      switch (evidence.kind) {
       case "text":
        {
          const listed = evidence.listed === void 0 ? [] : sourcesAt(evidence.listed)?.frontMatters ?? [];
          return placeText(evidence, [ ...new Set([ ...bodies, ...frontMatters, ...listed ]) ]);
        }

       case "link":
        return placeLink(evidence, [ ...bodies, ...frontMatters ], url);

       case "title":
        return placeTitle(excerpt, evidence.name, frontMatters);

       default:
        return;
      }
    }
    function joined(same) {
      const pages = [ ...new Set(same.flatMap(({url: url}) => url ?? [])) ];
      return same.slice(0, 1).map(first => pages.length > 1 ? {
        ...first,
        pages: pages
      } : first);
    }
    var page_product = __webpack_require__(9910);
    var served_site = __webpack_require__(5658);
    // CONCATENATED MODULE: ./packages/preview/src/baseline.ts
    async function surveyBaseline(site, urls) {
      const none = {
        has: new Set,
        lacks: new Set,
        notes: []
      };
      if (site === void 0) return none;
      const [home, ...answers] = await Promise.all([ site.probe("/"), ...urls.map(url => site.probe(url)) ]);
      const where = test => new Set(urls.filter((_, index) => answers[index] && test(answers[index])));
      const has = where(isSuccess);
      if (has.size === 0 && !isSuccess(home)) {
        const problem = `The baseline ${site.name} could not be read (${(0, served_site.O1)(home)})`;
        return {
          ...none,
          notes: [ `${problem}, so old faults are not told from new ones.` ]
        };
      }
      const lacks = where(({status: status}) => status === 404 || status === 410);
      const unclear = new Set(urls).size - has.size - lacks.size;
      const note = `The baseline gave no clear answer for ${(0, plain.U)(unclear, "page")}, where every fault counts as new.`;
      return {
        site: site,
        has: has,
        lacks: lacks,
        notes: unclear > 0 ? [ note ] : []
      };
    }
    // CONCATENATED MODULE: ./packages/preview/src/browser/find-browser.ts
    const COMMANDS = [ "google-chrome-stable", "google-chrome", "chromium", "chromium-browser" ];
    const MAC_APPLICATIONS = [ "Google Chrome", "Chromium" ];
    function findBrowsers(env = process.env) {
      const folders = (env.PATH ?? "").split(external_node_path_.delimiter).filter(folder => external_node_path_.isAbsolute(folder));
      const usual = [ ...COMMANDS.flatMap(command => folders.map(folder => external_node_path_.join(folder, command))), ...MAC_APPLICATIONS.map(name => `/Applications/${name}.app/Contents/MacOS/${name}`), ...[ env.PROGRAMFILES, env.LOCALAPPDATA ].flatMap(folder => folder ? [ external_node_path_.join(folder, "Google/Chrome/Application/chrome.exe") ] : []) ];
      return (env.CHROME_PATH ? [ env.CHROME_PATH ] : usual).filter(file => (0, external_node_fs_.existsSync)(file));
    }
    // CONCATENATED MODULE: ./packages/preview/src/browser-review.ts
    const NO_BROWSER = "No browser was found, so only the HTML rules ran and there are no screenshots. " + "Install Chrome or Chromium, or set CHROME_PATH to one.";
    const NOT_BROWSED = {
      introduced: [],
      existing: [],
      fixed: [],
      screenshots: new Map,
      notes: []
    };
    async function reviewInBrowser(urls, options) {
      const {site: site, preview: preview, baseline: baseline, known: known, skip: skip, report: report, onProgress: onProgress} = options;
      const executables = findBrowsers();
      if (executables.length === 0) return {
        ...NOT_BROWSED,
        notes: [ NO_BROWSER ]
      };
      const {browse: browse} = await Promise.all([ __webpack_require__.e(886), __webpack_require__.e(725) ]).then(__webpack_require__.bind(__webpack_require__, 8725));
      const pages = urls.filter(url => wasRead(url, known.now)).map(url => ({
        url: url,
        inBaseline: baseline.has.has(url) && wasRead(url, known.before)
      }));
      const {faults: faults, baselineFaults: baselineFaults, screenshots: screenshots, notes: notes} = await browse(pages, {
        executables: executables,
        settings: site.config.browser,
        preview: preview,
        baseline: baseline.site,
        report: report,
        onPage: done => onProgress?.(done, pages.length)
      });
      const isOn = ruleSwitch(site.config.inspect, skip);
      const worthSaying = (all, said) => all.filter(fault => isOn(fault.rule, fault.url ?? "") && !said.some(one => repeats(fault, one)));
      const {introduced: introduced, existing: existing, fixed: fixed} = compareWithBaseline(worthSaying(faults, known.now), worthSaying(baselineFaults, known.before));
      return {
        introduced: merged(introduced),
        existing: merged(existing),
        fixed: merged(fixed),
        screenshots: screenshots,
        notes: notes
      };
    }
    function wasRead(url, findings) {
      return !findings.some(finding => finding.url === url && finding[EVIDENCE]?.kind === "unread");
    }
    function repeats({url: url = "", rule: rule, link: link}, known) {
      if (!pagesOf(known).includes(url)) return false;
      if (link === void 0) return rule === "empty-page" && known.rule === rule;
      const evidence = known[EVIDENCE];
      if (evidence?.kind === "link") return known.link === link || evidence.target === `${link}#`;
      return known.link !== void 0 && (known.excerpt?.includes(link) ?? false);
    }
    function merged(findings) {
      const groups = new Map;
      for (const finding of findings) {
        const key = JSON.stringify([ finding.rule, finding.message, finding.excerpt ]);
        const group = groups.get(key) ?? {
          ...finding,
          pages: []
        };
        groups.set(key, {
          ...group,
          pages: [ ...new Set([ ...group.pages, ...pagesOf(finding) ]) ]
        });
      }
      return [ ...groups.values() ].map(({pages: pages, ...finding}) => pages.length > 1 ? {
        ...finding,
        pages: pages
      } : finding);
    }
    // CONCATENATED MODULE: ./packages/preview/src/review.ts
    async function reviewPreview(preview, request) {
      const {site: site, skip: skip, report: report, onProgress: onProgress} = request;
      const unopened = unopenedReview(preview, request);
      const urls = unopened.pages.map(({url: url}) => url);
      const baseline = await surveyBaseline(request.baseline, urls);
      const [now, before] = await Promise.all([ inspectPages(preview, urls, {
        site: site,
        skip: skip,
        onProgress: onProgress?.bind(null, "Inspected")
      }), baseline.site ? inspectPages(baseline.site, [ ...baseline.has ], {
        site: site,
        skip: skip
      }) : [] ]);
      const read = compareWithBaseline(now, before);
      const seen = request.screenshots ? await reviewInBrowser(urls, {
        site: site,
        preview: preview,
        baseline: baseline,
        known: {
          now: now,
          before: before
        },
        skip: skip,
        report: report,
        onProgress: onProgress?.bind(null, "Photographed")
      }) : NOT_BROWSED;
      const traced = traceFindings(site, read.introduced);
      const isKnown = ({rule: rule, file: file, line: line}) => line !== void 0 && unopened.findings.some(known => known.rule === rule && known.file === file && known.line === line);
      return {
        ...unopened,
        baseline: baseline.site?.name,
        pages: unopened.pages.map(page => ({
          ...page,
          isNew: baseline.lacks.has(page.url),
          screenshots: seen.screenshots.get(page.url) ?? []
        })),
        findings: [ ...unopened.findings, ...traced.filter(finding => !isKnown(finding)), ...seen.introduced ].sort(findings_finding.Np),
        existing: [ ...traceFindings(site, read.existing), ...seen.existing ].sort(findings_finding.Np),
        fixed: [ ...merged(read.fixed), ...seen.fixed ].sort(findings_finding.Np),
        notes: [ ...baseline.notes, ...seen.notes ]
      };
    }
    function unopenedReview(preview, request) {
      const {site: site, pages: all, total: total = 0, findings: findings = [], skip: skip = []} = request;
      const seen = new Set;
      const pages = all.filter(({url: url}) => !seen.has(url) && seen.add(url)).map(page => described(page, site, preview));
      return {
        preview: preview?.name,
        pages: pages,
        total: total > all.length ? total : pages.length,
        findings: findings.filter(({rule: rule}) => !skip.includes(rule)),
        existing: [],
        fixed: [],
        notes: []
      };
    }
    function described(page, site, preview) {
      return {
        ...page,
        product: page.product ?? (0, page_product.P)(site, page),
        link: preview?.isOnline ? (0, served_site.ci)(preview.base, page.url).href : void 0,
        screenshots: []
      };
    }
    var folder_site = __webpack_require__(9739);
    var encoding = __webpack_require__(1510);
    var request = __webpack_require__(1360);
    // CONCATENATED MODULE: ./packages/preview/src/source/http-site.ts
    const REQUESTS_AT_ONCE = 48;
    function httpSite(address, options = {}) {
      const base = (0, served_site.Io)(address);
      const inTurn = (0, p_limit.A)(REQUESTS_AT_ONCE);
      async function load(url, method = "GET") {
        if (url.origin !== base.origin) return {
          status: 0,
          problem: "on another origin"
        };
        return inTurn(() => (0, request.E)(url, {
          ...options,
          method: method
        }));
      }
      async function follow(start, method) {
        let url = start;
        let current = (0, served_site.ci)(base, url);
        for (let hop = 0; hop <= limits.b.redirects; hop++) {
          const resource = await load(current, method);
          const {status: status, location: location, problem: problem} = resource;
          if (status < 300 || status > 399 || !location || !URL.canParse(location, current)) return {
            url: url,
            status: status,
            problem: problem,
            html: method === "GET" ? htmlOf(resource) : void 0
          };
          current = new URL(location, current);
          const next = (0, served_site.Rw)(base, current);
          if (next === void 0) return {
            url: url,
            status: status,
            problem: `redirects out of the site, to ${current.origin}${current.pathname}`
          };
          url = next;
        }
        return {
          url: start,
          status: 0,
          problem: `more than ${limits.b.redirects} redirects`
        };
      }
      return {
        name: base.href,
        isOnline: true,
        base: base,
        load: load,
        get: url => follow(url, "GET"),
        async probe(url) {
          const answer = await follow(url, "HEAD");
          return answer.status < 400 || answer.status === 404 ? answer : follow(url, "GET");
        }
      };
    }
    function htmlOf({type: type, body: body}) {
      if (body === void 0 || type !== void 0 && !/html/i.test(type)) return;
      return (0, encoding.g)(body);
    }
    // CONCATENATED MODULE: ./packages/preview/src/source/location.ts
    function parseLocation(name, value, pathOf) {
      if (!/^[a-z][a-z\d+.-]+:\/\//i.test(value)) {
        const path = pathOf(value);
        try {
          return {
            folder: new input_root.bL(path),
            name: value
          };
        } catch {
          const fix = "Build the site first, or give a URL that starts with https://.";
          throw new input_error.dz(`${name} is "${value}", and there is no such folder. ${fix}`);
        }
      }
      const url = URL.canParse(value) ? new URL(value) : void 0;
      if (url?.username || url?.password) throw new input_error.dz(`${name} holds a user name or a password. Send them in an Authorization header.`);
      if (url && /^https?:$/.test(url.protocol)) return url;
      throw new input_error.dz(`${name} cannot be "${value}". Give a folder, or a URL that starts with https://.`);
    }
    function parseHeaders(name, lines) {
      const entries = lines.filter(line => line.trim() !== "").map(line => {
        const [, header, value] = /^([\w!#$%&'*+.^`|~-]+):\s*([ -~]+)$/.exec(line.trim()) ?? [];
        if (header && value) return [ header.toLowerCase(), value ];
        const hint = 'Write each header as "Name: value", and check that the secret in it is set.';
        throw new input_error.dz(`${name} has a line that is not a header with a value. ${hint}`);
      });
      return Object.fromEntries(entries);
    }
    function serve(location, baseUrl, options) {
      return location instanceof URL ? httpSite(location, options) : (0, folder_site.I)(location.folder, location.name, baseUrl);
    }
    var src_findings = __webpack_require__(2843);
    var terminal = __webpack_require__(1537);
    // CONCATENATED MODULE: ./packages/cli/src/preview.ts
    const PROGRESS_MS = 2e3;
    function preview_locate({root: root}, name, value) {
      return parseLocation(name, value, folder => (0, external_node_fs_.existsSync)(folder) ? folder : external_node_path_.resolve(root.directory, folder));
    }
    async function runPreview(invocation, job) {
      const {site: site, pages: pages, total: total, findings: findings, changed: changed = []} = job;
      const skip = invocation.all("skip").flatMap(values.E1).map(rule => (0, values.HU)("--skip", rule, findings_finding.y0));
      const screenshots = (0, values.HU)("--screenshots", invocation.text("screenshots") ?? "auto", SCREENSHOTS);
      const preview = serve(job.preview, site.hugo.baseUrl, {
        headers: parseHeaders("--header", invocation.all("header"))
      });
      const live = invocation.text("baseline");
      const baseline = live === void 0 ? void 0 : serve(preview_locate(invocation, "--baseline", live), site.hugo.baseUrl);
      await requireAnswer(preview, pages[0]?.url);
      const report = reportFolder(invocation.root, invocation.text("report") ?? job.defaultReport);
      const review = await reviewPreview(preview, {
        site: site,
        pages: pages,
        total: total,
        findings: findings,
        baseline: baseline,
        skip: skip,
        report: report,
        screenshots: screenshots === "auto" ? changesAppearance(site, changed) : screenshots === "true",
        onProgress: progress()
      });
      for (const caveat of caveats({
        ...review,
        total: 0
      })) (0, terminal.R8)(caveat);
      const reportFile = report && writeReport(report, review);
      return {
        findings: review.findings,
        json: jsonOf(review, reportFile),
        lines: linesOf(review, reportFile)
      };
    }
    async function requireAnswer(preview, url) {
      if (url === void 0) return;
      const [home, page] = await Promise.all([ preview.probe("/"), preview.probe(url) ]);
      const isShut = ({status: status}) => (status < 200 || status > 299) && status !== 404;
      if (!isShut(home) || !isShut(page)) return;
      const fix = home.status === 0 ? "Check the URL." : "Check the URL. If the site is protected, give --header.";
      throw new input_error.dz(`${preview.name} could not be read: ${(0, served_site.O1)(home)}. ${fix}`);
    }
    function reportFolder(root, folder) {
      if (folder === void 0) return;
      if (root.isFile(folder)) throw new input_error.dz(`--report names the file "${folder}". Give a folder.`);
      const isNew = (0, external_node_fs_.mkdirSync)(root.resolve(folder), {
        recursive: true
      }) !== void 0;
      const report = new input_root.bL(root.resolve(folder));
      if (isNew) report.write(".gitignore", "*\n");
      return report;
    }
    function progress() {
      let last = Date.now();
      return (stage, done, total) => {
        if (Date.now() - last < PROGRESS_MS) return;
        last = Date.now();
        (0, terminal.R8)(`${stage} ${done} of ${(0, plain.U)(total, "page")}`);
      };
    }
    function jsonOf({findings: findings, baseline: baseline, existing: existing, fixed: fixed, notes: notes}, report) {
      return {
        findings: findings,
        ...baseline && {
          existing: existing,
          fixed: fixed
        },
        ...notes.length > 0 && {
          notes: notes
        },
        report: report
      };
    }
    function linesOf(review, report) {
      const {findings: findings, existing: existing, pages: pages} = review;
      const changes = pages.flatMap(({url: url, screenshots: screenshots}) => screenshots.filter(({changedPixels: changedPixels}) => changedPixels).map(one => `${url} at ${one.viewport} width: ${describeChange(one)}`));
      const details = [ ...(0, src_findings.hq)(findings), ...changes ];
      return [ ...details.length > 0 ? [ ...details, "" ] : [], `${verdict(review)}.`, ...existing.length > 0 ? [ `Not shown: ${(0, 
      plain.U)(existing.length, "fault")} that the baseline has too.` ] : [], ...report === void 0 ? [] : [ `Report: ${report}` ] ];
    }
  },
  9276: (__unused_webpack_module, __webpack_exports__, __webpack_require__) => {
    __webpack_require__.d(__webpack_exports__, {
      f: () => globMatcher
    });
    var minimatch__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6935);
    function globMatcher(globs) {
      const compile = glob => new minimatch__WEBPACK_IMPORTED_MODULE_0__.VR(glob, {
        dot: true,
        nocomment: true
      });
      const included = globs.filter(glob => !glob.startsWith("!")).map(compile);
      const excluded = globs.filter(glob => glob.startsWith("!")).map(glob => compile(glob.slice(1)));
      return path => included.some(glob => glob.match(path)) && !excluded.some(glob => glob.match(path));
    }
  },
  5821: (__unused_webpack_module, __webpack_exports__, __webpack_require__) => {
    __webpack_require__.d(__webpack_exports__, {
      Od: () => scopeOf,
      Qd: () => IGNORE_ATTRIBUTE,
      ZO: () => PAGE_SCOPE,
      rk: () => bestRegion
    });
    var _selector_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7476);
    const IGNORE_ATTRIBUTE = "data-docs-review-ignore";
    const REGION = {
      configured: 1,
      main: 2,
      article: 4,
      named: 8,
      body: 16
    };
    const PAGE_SCOPE = {
      regions: REGION.body,
      mode: "prose",
      isTabs: false,
      ignored: void 0,
      progress: _selector_js__WEBPACK_IMPORTED_MODULE_0__.cf
    };
    const CODE_TAGS = new Set([ "code", "kbd", "samp", "tt", "var" ]);
    const UNREAD_TAGS = new Set("title script style template noscript textarea select button iframe svg math nav".split(" "));
    const AROUND_CONTENT = new Set([ "head", "header", "footer", "aside", "nav" ]);
    const CONTENT_NAME = /(?:^|\s)(?:content|main|main-content|page-content|post-content)(?:\s|$)/;
    const UNREAD_CLASS = /(?:^|\s)(?:mermaid|katex|math|markmap|toc|post-entry|first-entry)(?:\s|$)/;
    function scopeOf(parent, name, attributes, selector) {
      const progress = selector ? (0, _selector_js__WEBPACK_IMPORTED_MODULE_0__.np)(selector, parent.progress, name, attributes) : parent.progress;
      const regions = regionsOf(parent.regions, name, attributes) | (progress.isMatch ? REGION.configured : 0);
      const mode = modeOf(parent.mode, name, attributes);
      const ignored = ignoredBy(parent.ignored, attributes[IGNORE_ATTRIBUTE]);
      const isTabs = isInTabs(parent.isTabs, attributes);
      const isSame = isTabs === parent.isTabs && regions === parent.regions && mode === parent.mode && ignored === parent.ignored && progress === parent.progress;
      return isSame ? parent : {
        regions: regions,
        mode: mode,
        isTabs: isTabs,
        ignored: ignored,
        progress: progress
      };
    }
    function bestRegion(regions) {
      return regions & -regions;
    }
    function regionsOf(above, name, {role: role, id: id, class: classes}) {
      if (name === "main" || role === "main") return above | REGION.main;
      if (name === "article") return above | REGION.article;
      if (above & REGION.main) return above;
      if (AROUND_CONTENT.has(name)) return above & ~REGION.body;
      const isNamed = name === "div" && above & REGION.body && CONTENT_NAME.test(`${id} ${classes}`);
      return isNamed ? above | REGION.named : above;
    }
    function modeOf(above, name, attributes) {
      if (above !== "prose") return above;
      if (UNREAD_TAGS.has(name) || attributes.role === "navigation") return "unread";
      if (attributes.class !== void 0 && UNREAD_CLASS.test(attributes.class)) return "unread";
      if (name === "pre") return "preformatted";
      return CODE_TAGS.has(name) ? "code" : "prose";
    }
    function isInTabs(above, {role: role, class: classes}) {
      if (role !== void 0) return role === "tablist" || above && role !== "tabpanel";
      if (classes === void 0) return above;
      return above ? !/content|pane/.test(classes) : /\btabs(?:\s|$)/.test(classes);
    }
    function ignoredBy(above, attribute) {
      if (attribute === void 0 || above?.length === 0) return above;
      const rules = attribute.match(/[\w-]+/g) ?? [];
      return rules.length === 0 ? [] : [ ...new Set([ ...above ?? [], ...rules ]) ];
    }
  },
  5224: (__unused_webpack_module, __webpack_exports__, __webpack_require__) => {
    __webpack_require__.d(__webpack_exports__, {
      m: () => urlMatcher
    });
    var _input_globs_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9276);
    function urlMatcher(globs) {
      if (globs.length === 0) return () => false;
      const matches = (0, _input_globs_js__WEBPACK_IMPORTED_MODULE_0__.f)(globs.map(glob => glob.replace(/^(!?)\//, "$1").replace(/\/$/, "") || HOME));
      return url => matches(`${url.replace(/^\/|\/$/g, "") || HOME}/`);
    }
    const HOME = "index.html";
  },
  9739: (__unused_webpack_module, __webpack_exports__, __webpack_require__) => {
    __webpack_require__.d(__webpack_exports__, {
      I: () => folderSite,
      s: () => pagesInFolder
    });
    var encoding = __webpack_require__(1510);
    var input_error = __webpack_require__(6224);
    var limits = __webpack_require__(6371);
    // CONCATENATED MODULE: ./node_modules/.pnpm/mrmime@2.0.1/node_modules/mrmime/index.mjs
    const mimes = {
      "3g2": "video/3gpp2",
      "3gp": "video/3gpp",
      "3gpp": "video/3gpp",
      "3mf": "model/3mf",
      aac: "audio/aac",
      ac: "application/pkix-attr-cert",
      adp: "audio/adpcm",
      adts: "audio/aac",
      ai: "application/postscript",
      aml: "application/automationml-aml+xml",
      amlx: "application/automationml-amlx+zip",
      amr: "audio/amr",
      apng: "image/apng",
      appcache: "text/cache-manifest",
      appinstaller: "application/appinstaller",
      appx: "application/appx",
      appxbundle: "application/appxbundle",
      asc: "application/pgp-keys",
      atom: "application/atom+xml",
      atomcat: "application/atomcat+xml",
      atomdeleted: "application/atomdeleted+xml",
      atomsvc: "application/atomsvc+xml",
      au: "audio/basic",
      avci: "image/avci",
      avcs: "image/avcs",
      avif: "image/avif",
      aw: "application/applixware",
      bdoc: "application/bdoc",
      bin: "application/octet-stream",
      bmp: "image/bmp",
      bpk: "application/octet-stream",
      btf: "image/prs.btif",
      btif: "image/prs.btif",
      buffer: "application/octet-stream",
      ccxml: "application/ccxml+xml",
      cdfx: "application/cdfx+xml",
      cdmia: "application/cdmi-capability",
      cdmic: "application/cdmi-container",
      cdmid: "application/cdmi-domain",
      cdmio: "application/cdmi-object",
      cdmiq: "application/cdmi-queue",
      cer: "application/pkix-cert",
      cgm: "image/cgm",
      cjs: "application/node",
      class: "application/java-vm",
      coffee: "text/coffeescript",
      conf: "text/plain",
      cpl: "application/cpl+xml",
      cpt: "application/mac-compactpro",
      crl: "application/pkix-crl",
      css: "text/css",
      csv: "text/csv",
      cu: "application/cu-seeme",
      cwl: "application/cwl",
      cww: "application/prs.cww",
      davmount: "application/davmount+xml",
      dbk: "application/docbook+xml",
      deb: "application/octet-stream",
      def: "text/plain",
      deploy: "application/octet-stream",
      dib: "image/bmp",
      "disposition-notification": "message/disposition-notification",
      dist: "application/octet-stream",
      distz: "application/octet-stream",
      dll: "application/octet-stream",
      dmg: "application/octet-stream",
      dms: "application/octet-stream",
      doc: "application/msword",
      dot: "application/msword",
      dpx: "image/dpx",
      drle: "image/dicom-rle",
      dsc: "text/prs.lines.tag",
      dssc: "application/dssc+der",
      dtd: "application/xml-dtd",
      dump: "application/octet-stream",
      dwd: "application/atsc-dwd+xml",
      ear: "application/java-archive",
      ecma: "application/ecmascript",
      elc: "application/octet-stream",
      emf: "image/emf",
      eml: "message/rfc822",
      emma: "application/emma+xml",
      emotionml: "application/emotionml+xml",
      eps: "application/postscript",
      epub: "application/epub+zip",
      exe: "application/octet-stream",
      exi: "application/exi",
      exp: "application/express",
      exr: "image/aces",
      ez: "application/andrew-inset",
      fdf: "application/fdf",
      fdt: "application/fdt+xml",
      fits: "image/fits",
      g3: "image/g3fax",
      gbr: "application/rpki-ghostbusters",
      geojson: "application/geo+json",
      gif: "image/gif",
      glb: "model/gltf-binary",
      gltf: "model/gltf+json",
      gml: "application/gml+xml",
      gpx: "application/gpx+xml",
      gram: "application/srgs",
      grxml: "application/srgs+xml",
      gxf: "application/gxf",
      gz: "application/gzip",
      h261: "video/h261",
      h263: "video/h263",
      h264: "video/h264",
      heic: "image/heic",
      heics: "image/heic-sequence",
      heif: "image/heif",
      heifs: "image/heif-sequence",
      hej2: "image/hej2k",
      held: "application/atsc-held+xml",
      hjson: "application/hjson",
      hlp: "application/winhlp",
      hqx: "application/mac-binhex40",
      hsj2: "image/hsj2",
      htm: "text/html",
      html: "text/html",
      ics: "text/calendar",
      ief: "image/ief",
      ifb: "text/calendar",
      iges: "model/iges",
      igs: "model/iges",
      img: "application/octet-stream",
      in: "text/plain",
      ini: "text/plain",
      ink: "application/inkml+xml",
      inkml: "application/inkml+xml",
      ipfix: "application/ipfix",
      iso: "application/octet-stream",
      its: "application/its+xml",
      jade: "text/jade",
      jar: "application/java-archive",
      jhc: "image/jphc",
      jls: "image/jls",
      jp2: "image/jp2",
      jpe: "image/jpeg",
      jpeg: "image/jpeg",
      jpf: "image/jpx",
      jpg: "image/jpeg",
      jpg2: "image/jp2",
      jpgm: "image/jpm",
      jpgv: "video/jpeg",
      jph: "image/jph",
      jpm: "image/jpm",
      jpx: "image/jpx",
      js: "text/javascript",
      json: "application/json",
      json5: "application/json5",
      jsonld: "application/ld+json",
      jsonml: "application/jsonml+json",
      jsx: "text/jsx",
      jt: "model/jt",
      jxl: "image/jxl",
      jxr: "image/jxr",
      jxra: "image/jxra",
      jxrs: "image/jxrs",
      jxs: "image/jxs",
      jxsc: "image/jxsc",
      jxsi: "image/jxsi",
      jxss: "image/jxss",
      kar: "audio/midi",
      ktx: "image/ktx",
      ktx2: "image/ktx2",
      less: "text/less",
      lgr: "application/lgr+xml",
      list: "text/plain",
      litcoffee: "text/coffeescript",
      log: "text/plain",
      lostxml: "application/lost+xml",
      lrf: "application/octet-stream",
      m1v: "video/mpeg",
      m21: "application/mp21",
      m2a: "audio/mpeg",
      m2t: "video/mp2t",
      m2ts: "video/mp2t",
      m2v: "video/mpeg",
      m3a: "audio/mpeg",
      m4a: "audio/mp4",
      m4p: "application/mp4",
      m4s: "video/iso.segment",
      ma: "application/mathematica",
      mads: "application/mads+xml",
      maei: "application/mmt-aei+xml",
      man: "text/troff",
      manifest: "text/cache-manifest",
      map: "application/json",
      mar: "application/octet-stream",
      markdown: "text/markdown",
      mathml: "application/mathml+xml",
      mb: "application/mathematica",
      mbox: "application/mbox",
      md: "text/markdown",
      mdx: "text/mdx",
      me: "text/troff",
      mesh: "model/mesh",
      meta4: "application/metalink4+xml",
      metalink: "application/metalink+xml",
      mets: "application/mets+xml",
      mft: "application/rpki-manifest",
      mid: "audio/midi",
      midi: "audio/midi",
      mime: "message/rfc822",
      mj2: "video/mj2",
      mjp2: "video/mj2",
      mjs: "text/javascript",
      mml: "text/mathml",
      mods: "application/mods+xml",
      mov: "video/quicktime",
      mp2: "audio/mpeg",
      mp21: "application/mp21",
      mp2a: "audio/mpeg",
      mp3: "audio/mpeg",
      mp4: "video/mp4",
      mp4a: "audio/mp4",
      mp4s: "application/mp4",
      mp4v: "video/mp4",
      mpd: "application/dash+xml",
      mpe: "video/mpeg",
      mpeg: "video/mpeg",
      mpf: "application/media-policy-dataset+xml",
      mpg: "video/mpeg",
      mpg4: "video/mp4",
      mpga: "audio/mpeg",
      mpp: "application/dash-patch+xml",
      mrc: "application/marc",
      mrcx: "application/marcxml+xml",
      ms: "text/troff",
      mscml: "application/mediaservercontrol+xml",
      msh: "model/mesh",
      msi: "application/octet-stream",
      msix: "application/msix",
      msixbundle: "application/msixbundle",
      msm: "application/octet-stream",
      msp: "application/octet-stream",
      mtl: "model/mtl",
      mts: "video/mp2t",
      musd: "application/mmt-usd+xml",
      mxf: "application/mxf",
      mxmf: "audio/mobile-xmf",
      mxml: "application/xv+xml",
      n3: "text/n3",
      nb: "application/mathematica",
      nq: "application/n-quads",
      nt: "application/n-triples",
      obj: "model/obj",
      oda: "application/oda",
      oga: "audio/ogg",
      ogg: "audio/ogg",
      ogv: "video/ogg",
      ogx: "application/ogg",
      omdoc: "application/omdoc+xml",
      onepkg: "application/onenote",
      onetmp: "application/onenote",
      onetoc: "application/onenote",
      onetoc2: "application/onenote",
      opf: "application/oebps-package+xml",
      opus: "audio/ogg",
      otf: "font/otf",
      owl: "application/rdf+xml",
      oxps: "application/oxps",
      p10: "application/pkcs10",
      p7c: "application/pkcs7-mime",
      p7m: "application/pkcs7-mime",
      p7s: "application/pkcs7-signature",
      p8: "application/pkcs8",
      pdf: "application/pdf",
      pfr: "application/font-tdpfr",
      pgp: "application/pgp-encrypted",
      pkg: "application/octet-stream",
      pki: "application/pkixcmp",
      pkipath: "application/pkix-pkipath",
      pls: "application/pls+xml",
      png: "image/png",
      prc: "model/prc",
      prf: "application/pics-rules",
      provx: "application/provenance+xml",
      ps: "application/postscript",
      pskcxml: "application/pskc+xml",
      pti: "image/prs.pti",
      qt: "video/quicktime",
      raml: "application/raml+yaml",
      rapd: "application/route-apd+xml",
      rdf: "application/rdf+xml",
      relo: "application/p2p-overlay+xml",
      rif: "application/reginfo+xml",
      rl: "application/resource-lists+xml",
      rld: "application/resource-lists-diff+xml",
      rmi: "audio/midi",
      rnc: "application/relax-ng-compact-syntax",
      rng: "application/xml",
      roa: "application/rpki-roa",
      roff: "text/troff",
      rq: "application/sparql-query",
      rs: "application/rls-services+xml",
      rsat: "application/atsc-rsat+xml",
      rsd: "application/rsd+xml",
      rsheet: "application/urc-ressheet+xml",
      rss: "application/rss+xml",
      rtf: "text/rtf",
      rtx: "text/richtext",
      rusd: "application/route-usd+xml",
      s3m: "audio/s3m",
      sbml: "application/sbml+xml",
      scq: "application/scvp-cv-request",
      scs: "application/scvp-cv-response",
      sdp: "application/sdp",
      senmlx: "application/senml+xml",
      sensmlx: "application/sensml+xml",
      ser: "application/java-serialized-object",
      setpay: "application/set-payment-initiation",
      setreg: "application/set-registration-initiation",
      sgi: "image/sgi",
      sgm: "text/sgml",
      sgml: "text/sgml",
      shex: "text/shex",
      shf: "application/shf+xml",
      shtml: "text/html",
      sieve: "application/sieve",
      sig: "application/pgp-signature",
      sil: "audio/silk",
      silo: "model/mesh",
      siv: "application/sieve",
      slim: "text/slim",
      slm: "text/slim",
      sls: "application/route-s-tsid+xml",
      smi: "application/smil+xml",
      smil: "application/smil+xml",
      snd: "audio/basic",
      so: "application/octet-stream",
      spdx: "text/spdx",
      spp: "application/scvp-vp-response",
      spq: "application/scvp-vp-request",
      spx: "audio/ogg",
      sql: "application/sql",
      sru: "application/sru+xml",
      srx: "application/sparql-results+xml",
      ssdl: "application/ssdl+xml",
      ssml: "application/ssml+xml",
      stk: "application/hyperstudio",
      stl: "model/stl",
      stpx: "model/step+xml",
      stpxz: "model/step-xml+zip",
      stpz: "model/step+zip",
      styl: "text/stylus",
      stylus: "text/stylus",
      svg: "image/svg+xml",
      svgz: "image/svg+xml",
      swidtag: "application/swid+xml",
      t: "text/troff",
      t38: "image/t38",
      td: "application/urc-targetdesc+xml",
      tei: "application/tei+xml",
      teicorpus: "application/tei+xml",
      text: "text/plain",
      tfi: "application/thraud+xml",
      tfx: "image/tiff-fx",
      tif: "image/tiff",
      tiff: "image/tiff",
      toml: "application/toml",
      tr: "text/troff",
      trig: "application/trig",
      ts: "video/mp2t",
      tsd: "application/timestamped-data",
      tsv: "text/tab-separated-values",
      ttc: "font/collection",
      ttf: "font/ttf",
      ttl: "text/turtle",
      ttml: "application/ttml+xml",
      txt: "text/plain",
      u3d: "model/u3d",
      u8dsn: "message/global-delivery-status",
      u8hdr: "message/global-headers",
      u8mdn: "message/global-disposition-notification",
      u8msg: "message/global",
      ubj: "application/ubjson",
      uri: "text/uri-list",
      uris: "text/uri-list",
      urls: "text/uri-list",
      vcard: "text/vcard",
      vrml: "model/vrml",
      vtt: "text/vtt",
      vxml: "application/voicexml+xml",
      war: "application/java-archive",
      wasm: "application/wasm",
      wav: "audio/wav",
      weba: "audio/webm",
      webm: "video/webm",
      webmanifest: "application/manifest+json",
      webp: "image/webp",
      wgsl: "text/wgsl",
      wgt: "application/widget",
      wif: "application/watcherinfo+xml",
      wmf: "image/wmf",
      woff: "font/woff",
      woff2: "font/woff2",
      wrl: "model/vrml",
      wsdl: "application/wsdl+xml",
      wspolicy: "application/wspolicy+xml",
      x3d: "model/x3d+xml",
      x3db: "model/x3d+fastinfoset",
      x3dbz: "model/x3d+binary",
      x3dv: "model/x3d-vrml",
      x3dvz: "model/x3d+vrml",
      x3dz: "model/x3d+xml",
      xaml: "application/xaml+xml",
      xav: "application/xcap-att+xml",
      xca: "application/xcap-caps+xml",
      xcs: "application/calendar+xml",
      xdf: "application/xcap-diff+xml",
      xdssc: "application/dssc+xml",
      xel: "application/xcap-el+xml",
      xenc: "application/xenc+xml",
      xer: "application/patch-ops-error+xml",
      xfdf: "application/xfdf",
      xht: "application/xhtml+xml",
      xhtml: "application/xhtml+xml",
      xhvml: "application/xv+xml",
      xlf: "application/xliff+xml",
      xm: "audio/xm",
      xml: "text/xml",
      xns: "application/xcap-ns+xml",
      xop: "application/xop+xml",
      xpl: "application/xproc+xml",
      xsd: "application/xml",
      xsf: "application/prs.xsf+xml",
      xsl: "application/xml",
      xslt: "application/xml",
      xspf: "application/xspf+xml",
      xvm: "application/xv+xml",
      xvml: "application/xv+xml",
      yaml: "text/yaml",
      yang: "application/yang",
      yin: "application/yin+xml",
      yml: "text/yaml",
      zip: "application/zip"
    };
    function lookup(extn) {
      let tmp = ("" + extn).trim().toLowerCase();
      let idx = tmp.lastIndexOf(".");
      return mimes[!~idx ? tmp : tmp.substring(++idx)];
    }
    var served_site = __webpack_require__(5658);
    // CONCATENATED MODULE: ./packages/preview/src/source/folder-site.ts
    const NO_HOST = "http://localhost/";
    const HTML = /\.html?$/i;
    const SAMPLE_SIZE = 20;
    function folderSite(folder, name, baseUrl) {
      const base = builtBase(folder, (0, served_site.Io)(baseUrl ?? new URL(NO_HOST)));
      function answer(url, withHtml) {
        const found = locate(folder, url);
        if (found === void 0) return {
          url: url,
          status: 404
        };
        if (!withHtml || !HTML.test(found.file)) return {
          url: found.url,
          status: 200
        };
        const {status: status, problem: problem, body: body} = read(folder, found.file);
        return {
          url: found.url,
          status: status,
          problem: problem,
          html: body && (0, encoding.g)(body)
        };
      }
      function load(address) {
        const url = (0, served_site.Rw)(base, address);
        const found = url === void 0 ? void 0 : locate(folder, url);
        if (found === void 0) return {
          status: 404
        };
        if (found.url !== url) return {
          status: 301,
          location: `${address.pathname}/`
        };
        return {
          ...read(folder, found.file),
          type: typeOf(found.file)
        };
      }
      return {
        name: name,
        isOnline: false,
        base: base,
        load: address => Promise.resolve(load(address)),
        get: url => Promise.resolve(answer(url, true)),
        probe: url => Promise.resolve(answer(url, false))
      };
    }
    function pagesInFolder(folder) {
      return folder.walk("").filter(file => HTML.test(file) && !/(^|\/)404(\.html|\/index\.html)$/.test(file)).map(file => `/${file.replace(/(?<=^|\/)index\.html$/, "")}`).sort();
    }
    function locate(folder, url) {
      const path = url.replace(/^\/+/, "");
      const candidates = path === "" || path.endsWith("/") ? [ {
        file: `${path}index.html`,
        url: url
      } ] : [ {
        file: path,
        url: url
      }, {
        file: `${path}/index.html`,
        url: `${url}/`
      }, {
        file: `${path}.html`,
        url: url
      } ];
      return candidates.find(({file: file}) => folder.isFile(file));
    }
    function typeOf(file) {
      const type = lookup(file) ?? "application/octet-stream";
      return type.startsWith("text/") ? `${type}; charset=utf-8` : type;
    }
    function read(folder, file) {
      try {
        const body = folder.readBytes(file);
        if (body === void 0) return {
          status: 404
        };
        return body.length > limits.b.pageBytes ? served_site.PH : {
          status: 200,
          body: body
        };
      } catch (error) {
        return error instanceof input_error.dz ? served_site.PH : {
          status: 0,
          problem: "cannot be read"
        };
      }
    }
    function builtBase(folder, configured) {
      const sample = (file, pattern, host) => {
        const start = folder.isFile(file) ? folder.readStart(file, Buffer.alloc(16384)) : "";
        return [ ...String(start).matchAll(pattern) ].slice(0, SAMPLE_SIZE).flatMap(([, text = ""]) => URL.canParse(text, host) ? [ new URL(text, host) ] : []);
      };
      const served = (base, addresses) => addresses.map(address => (0, served_site.Rw)(base, address)).filter(url => url !== void 0 && locate(folder, url)).length;
      const listed = sample("sitemap.xml", /<loc>([^<]+)<\/loc>/g, NO_HOST);
      const fromSitemap = basesOf(listed[0]).find(base => served(base, listed) === listed.length);
      if (fromSitemap) return fromSitemap;
      const linked = sample("index.html", /\s(?:href|src)=["']?(\/[^/\s"'>][^\s"'>]*)/g, configured.href);
      if (served(configured, linked) > 0) return configured;
      const candidates = basesOf(linked[0]).filter(base => served(base, linked) > Math.max(1, linked.length / 2));
      return candidates[0] ?? configured;
    }
    function basesOf(address) {
      if (!address?.protocol.startsWith("http")) return [];
      const {origin: origin, pathname: pathname} = address;
      return Array.from(pathname.matchAll(/\//g), ({index: index}) => new URL(origin + pathname.slice(0, index + 1)));
    }
  },
  1360: (__unused_webpack_module, __webpack_exports__, __webpack_require__) => {
    __webpack_require__.d(__webpack_exports__, {
      E: () => request
    });
    var node_timers_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8500);
    var _docs_review_core_input_input_error__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6224);
    var _docs_review_core_input_limits__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6371);
    var _served_site_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5658);
    const TIMEOUT_MS = 2e4;
    const RETRY_PAUSES_MS = [ 200, 1e3 ];
    const PASSING_STATUSES = [ 429, 500, 502, 503, 504 ];
    const NO_ANSWER = "no answer";
    const TIMED_OUT = `${NO_ANSWER} in time`;
    async function request(url, options = {}) {
      let resource = await send(url, options);
      for (const pause of RETRY_PAUSES_MS) {
        if (!mayPass(resource)) break;
        await (0, node_timers_promises__WEBPACK_IMPORTED_MODULE_0__.setTimeout)(pause);
        if (options.signal?.aborted) break;
        resource = await send(url, options);
      }
      return resource;
    }
    function isUnanswered({problem: problem}) {
      return problem?.startsWith(NO_ANSWER) ?? false;
    }
    function mayPass(resource) {
      return isUnanswered(resource) ? resource.problem !== TIMED_OUT : PASSING_STATUSES.includes(resource.status);
    }
    async function send(url, {method: method, headers: headers, signal: signal}) {
      const limit = signal ?? AbortSignal.timeout(TIMEOUT_MS);
      try {
        const response = await fetch(url, {
          method: method,
          headers: {
            "user-agent": "docs-review",
            ...headers
          },
          redirect: "manual",
          signal: limit
        });
        const body = await readUpToLimit(response);
        if (body === void 0) return _served_site_js__WEBPACK_IMPORTED_MODULE_3__.PH;
        return {
          status: response.status,
          type: response.headers.get("content-type") ?? void 0,
          location: response.headers.get("location") ?? void 0,
          body: body
        };
      } catch (error) {
        return {
          status: 0,
          problem: limit.aborted ? TIMED_OUT : `${NO_ANSWER} (${causeOf(error)})`
        };
      }
    }
    async function readUpToLimit(response) {
      const chunks = [];
      let size = 0;
      for await (const chunk of response.body ?? []) {
        size += chunk.length;
        if (size > _docs_review_core_input_limits__WEBPACK_IMPORTED_MODULE_2__.b.pageBytes) return;
        chunks.push(chunk);
      }
      return Buffer.concat(chunks);
    }
    function causeOf(error) {
      const cause = error.cause;
      return cause?.message || cause?.code || (0, _docs_review_core_input_input_error__WEBPACK_IMPORTED_MODULE_1__.bD)(error);
    }
  },
  5658: (__unused_webpack_module, __webpack_exports__, __webpack_require__) => {
    __webpack_require__.d(__webpack_exports__, {
      Io: () => withLastSlash,
      O1: () => describeAnswer,
      PH: () => TOO_LARGE,
      Rr: () => parsePath,
      Rw: () => urlWithin,
      ci: () => addressOf
    });
    var _docs_review_core_input_input_error__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6224);
    var _docs_review_core_site_sanitize__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4135);
    var _docs_review_core_input_limits__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6371);
    const TOO_LARGE = {
      status: 0,
      problem: `over the limit of ${(0, _docs_review_core_input_limits__WEBPACK_IMPORTED_MODULE_1__.K)(_docs_review_core_input_limits__WEBPACK_IMPORTED_MODULE_1__.b.pageBytes)}`
    };
    function addressOf(base, url) {
      const address = new URL(base);
      address.pathname += url.replace(/^\/+/, "").replace(/[%\\]/g, encodeURIComponent);
      return address;
    }
    function urlWithin(base, address) {
      if (address.origin !== base.origin || !`${address.pathname}/`.startsWith(base.pathname)) return;
      return (0, _docs_review_core_site_sanitize__WEBPACK_IMPORTED_MODULE_2__.q0)(`/${address.pathname.slice(base.pathname.length)}`);
    }
    function parsePath(name, value) {
      const path = (0, _docs_review_core_site_sanitize__WEBPACK_IMPORTED_MODULE_2__.q0)(value.replace(/[?#].*/s, "")).replaceAll("\\", "/");
      if (/^[a-z]+:\/\//i.test(path) || path.split("/").includes("..")) throw new _docs_review_core_input_input_error__WEBPACK_IMPORTED_MODULE_0__.dz(`${name} cannot be "${value}". Give a path from the site's root, such as /guide/.`);
      return path.replace(/^(\.?\/)*/, "/").replace(/\/index\.html$/, "/");
    }
    function withLastSlash(address) {
      return new URL(`${address.origin}${address.pathname.replace(/\/*$/, "/")}`);
    }
    function describeAnswer({url: url, status: status, problem: problem}) {
      if (status === 0) return `${url}: ${problem}`;
      return `${url} answered HTTP ${status}${problem === void 0 ? "" : ` and ${problem}`}`;
    }
  },
  6799: (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
    __webpack_require__.d(__webpack_exports__, {
      A: () => pLimit
    });
    // CONCATENATED MODULE: ./node_modules/.pnpm/yocto-queue@1.2.2/node_modules/yocto-queue/index.js
    class Node {
      value;
      next;
      constructor(value) {
        this.value = value;
      }
    }
    class Queue {
      #head;
      #tail;
      #size;
      constructor() {
        this.clear();
      }
      enqueue(value) {
        const node = new Node(value);
        if (this.#head) {
          this.#tail.next = node;
          this.#tail = node;
        } else {
          this.#head = node;
          this.#tail = node;
        }
        this.#size++;
      }
      dequeue() {
        const current = this.#head;
        if (!current) return;
        this.#head = this.#head.next;
        this.#size--;
        if (!this.#head) this.#tail = void 0;
        return current.value;
      }
      peek() {
        if (!this.#head) return;
        return this.#head.value;
      }
      clear() {
        this.#head = void 0;
        this.#tail = void 0;
        this.#size = 0;
      }
      get size() {
        return this.#size;
      }
      * [Symbol.iterator]() {
        let current = this.#head;
        while (current) {
          yield current.value;
          current = current.next;
        }
      }
      * drain() {
        while (this.#head) yield this.dequeue();
      }
    }
    // CONCATENATED MODULE: ./node_modules/.pnpm/p-limit@7.3.3/node_modules/p-limit/index.js
    function pLimit(concurrency) {
      let rejectOnClear = false;
      if (typeof concurrency === "object") ({concurrency: concurrency, rejectOnClear: rejectOnClear = false} = concurrency);
      validateConcurrency(concurrency);
      if (typeof rejectOnClear !== "boolean") throw new TypeError("Expected `rejectOnClear` to be a boolean");
      const queue = new Queue;
      let activeCount = 0;
      const resumeNext = () => {
        if (activeCount < concurrency && queue.size > 0) {
          activeCount++;
          queue.dequeue().run();
        }
      };
      const next = () => {
        activeCount--;
        resumeNext();
      };
      const run = async (function_, resolve, arguments_) => {
        const result = (async () => function_(...arguments_))();
        resolve(result);
        try {
          await result;
        } catch {}
        next();
      };
      const enqueue = (function_, resolve, reject, arguments_) => {
        const queueItem = {
          reject: reject
        };
        new Promise(internalResolve => {
          queueItem.run = internalResolve;
          queue.enqueue(queueItem);
        }).then(run.bind(void 0, function_, resolve, arguments_));
        if (activeCount < concurrency) resumeNext();
      };
      const generator = (function_, ...arguments_) => new Promise((resolve, reject) => {
        enqueue(function_, resolve, reject, arguments_);
      });
      Object.defineProperties(generator, {
        activeCount: {
          get: () => activeCount
        },
        pendingCount: {
          get: () => queue.size
        },
        clearQueue: {
          value() {
            if (!rejectOnClear) {
              queue.clear();
              return;
            }
            const abortError = AbortSignal.abort().reason;
            while (queue.size > 0) queue.dequeue().reject(abortError);
          }
        },
        concurrency: {
          get: () => concurrency,
          set(newConcurrency) {
            validateConcurrency(newConcurrency);
            concurrency = newConcurrency;
            queueMicrotask(() => {
              while (activeCount < concurrency && queue.size > 0) resumeNext();
            });
          }
        },
        map: {
          async value(iterable, function_) {
            const promises = [];
            try {
              Array.from(iterable, (value, index) => {
                const promise = generator(function_, value, index);
                promises.push(promise);
                return promise;
              });
            } catch (error) {
              for (const promise of promises) promise.catch(() => {});
              throw error;
            }
            return Promise.all(promises);
          }
        }
      });
      return generator;
    }
    function validateConcurrency(concurrency) {
      if (!((Number.isInteger(concurrency) || concurrency === Number.POSITIVE_INFINITY) && concurrency > 0)) throw new TypeError("Expected `concurrency` to be a number from 1 and up");
    }
  }
};
