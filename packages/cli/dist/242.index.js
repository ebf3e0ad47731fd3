"use strict";

exports.id = 242;

exports.ids = [ 242 ];

exports.modules = {
  5975: (__unused_webpack_module, __webpack_exports__, __webpack_require__) => {
    __webpack_require__.d(__webpack_exports__, {
      p: () => readChange,
      v: () => CHANGE_FLAGS
    });
    var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
    var _docs_review_core_input_encoding__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1510);
    var _docs_review_core_input_input_error__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6224);
    var _terminal_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1537);
    const CHANGE_FLAGS = {
      base: {
        value: "REF",
        help: "The change is all since this git ref, uncommitted work included"
      },
      pr: {
        value: "N",
        help: "The change is this pull request (token: GITHUB_TOKEN or GH_TOKEN)"
      },
      repo: {
        value: "OWNER/NAME",
        help: "With --pr (default: GITHUB_REPOSITORY, or git's origin)"
      },
      files: {
        value: "FILE",
        help: "The change is this list, - for standard input: a path a line, or GitHub's JSON"
      },
      description: {
        value: "TEXT",
        help: "The pull request's description, for the pages that it names"
      }
    };
    async function readChange(invocation) {
      const change = await changeFrom(invocation);
      return {
        ...change,
        description: invocation.text("description") ?? change.description
      };
    }
    async function changeFrom(invocation) {
      const {root: root} = invocation;
      const [base, pr, files] = [ "base", "pr", "files" ].map(flag => invocation.text(flag));
      if ([ base, pr, files ].filter(value => value !== void 0).length !== 1) throw new _docs_review_core_input_input_error__WEBPACK_IMPORTED_MODULE_1__.dz("Say what changed with exactly one of --base REF (such as origin/main), --pr N and --files FILE.");
      if (pr !== void 0) return (await Promise.all([ __webpack_require__.e(568), __webpack_require__.e(918), __webpack_require__.e(338) ]).then(__webpack_require__.bind(__webpack_require__, 5338))).readPullRequestChange(root, pr, invocation.text("repo"));
      if (files !== void 0) return listedChange(root, files);
      const {currentBranch: currentBranch, gitChange: gitChange} = await __webpack_require__.e(301).then(__webpack_require__.bind(__webpack_require__, 2301));
      return {
        ...gitChange(root, base ?? ""),
        repository: {
          head: currentBranch(root),
          base: base?.replace(/^origin\//, "")
        }
      };
    }
    async function listedChange(root, list) {
      const {parseFileList: parseFileList} = await __webpack_require__.e(24).then(__webpack_require__.bind(__webpack_require__, 5024));
      const files = parseFileList(root, (0, _docs_review_core_input_encoding__WEBPACK_IMPORTED_MODULE_3__.g)(await readList(list)), list === "-" ? "standard input" : list);
      if (!files.some(({patch: patch}) => patch)) return {
        files: files,
        textBefore: () => {}
      };
      return (await Promise.all([ __webpack_require__.e(918), __webpack_require__.e(422) ]).then(__webpack_require__.bind(__webpack_require__, 422))).pullRequestChange(root, "", files);
    }
    async function readList(list) {
      try {
        return list === "-" ? await (0, _terminal_js__WEBPACK_IMPORTED_MODULE_2__.eG)() : (0, 
        node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(list);
      } catch (error) {
        throw new _docs_review_core_input_input_error__WEBPACK_IMPORTED_MODULE_1__.dz(`--files cannot read "${list}": ${(0, 
        _docs_review_core_input_input_error__WEBPACK_IMPORTED_MODULE_1__.bD)(error)}. Give a list of paths, or - for standard input.`);
      }
    }
  },
  2843: (__unused_webpack_module, __webpack_exports__, __webpack_require__) => {
    __webpack_require__.d(__webpack_exports__, {
      EK: () => FAIL_ON_FLAG,
      hq: () => findingLines,
      o: () => statusJudge
    });
    var _docs_review_core_findings_finding__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9974);
    var _docs_review_core_input_input_error__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6224);
    var _docs_review_core_input_values__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4437);
    var _docs_review_core_wording_plain__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8171);
    const FAIL_ON_FLAG = {
      "fail-on": {
        value: "LEVEL",
        help: "Exit 1 on a finding at or above blocking, warning or info (default: never)"
      }
    };
    function statusJudge(invocation) {
      const failOn = (0, _docs_review_core_input_values__WEBPACK_IMPORTED_MODULE_2__.HU)("--fail-on", invocation.text("fail-on") ?? "never", _docs_review_core_findings_finding__WEBPACK_IMPORTED_MODULE_0__.d$);
      return findings => (0, _docs_review_core_findings_finding__WEBPACK_IMPORTED_MODULE_0__.c6)(findings, failOn) ? 1 : 0;
    }
    function findingLines(findings) {
      return findings.toSorted(_docs_review_core_findings_finding__WEBPACK_IMPORTED_MODULE_0__.Np).flatMap(({file: file, line: line, url: url, pages: pages, severity: severity, rule: rule, message: message, excerpt: excerpt}) => {
        const place = file === void 0 ? url : (0, _docs_review_core_input_input_error__WEBPACK_IMPORTED_MODULE_1__.dE)({
          file: file,
          line: line
        });
        const others = pages && pages.length > 1 ? ` and ${(0, _docs_review_core_wording_plain__WEBPACK_IMPORTED_MODULE_3__.U)(pages.length - 1, "other page")}` : "";
        return [ `${place === void 0 ? "" : `${place}: `}${severity}: ${message} [${rule}]`, ...excerpt === void 0 ? [] : [ `    ${excerpt}` ], ...file === void 0 || url === void 0 ? [] : [ `    on ${url}${others}` ] ];
      });
    }
  },
  6926: (__unused_webpack_module, __webpack_exports__, __webpack_require__) => {
    __webpack_require__.d(__webpack_exports__, {
      p8: () => MAX_PAGES_FLAG,
      eB: () => impactLines,
      Ay: () => maxPagesOf
    });
    var plain = __webpack_require__(8171);
    // CONCATENATED MODULE: ./packages/core/src/impact/describe.ts
    const BECAUSE = {
      changed: "changed in",
      shared: "takes its text from",
      mentioned: "the description names",
      cascade: "is under the cascade of",
      shortcode: "uses a shortcode by way of",
      asset: "shows",
      rule: "stands in for pages shaped by"
    };
    function because({reason: reason}) {
      return BECAUSE[reason];
    }
    function pageCount({pages: pages, total: total}, raise) {
      if (pages.length === total) return `${(0, plain.U)(total, "page")} to review.`;
      const kept = "Each changed file and each product got a page before any got a second";
      return `${pages.length} of ${(0, plain.U)(total, "page")} to review: the list was cut. ${kept}. ${raise}`;
    }
    function whyNothingToReview({removed: removed, unpublished: unpublished}) {
      const counts = [ ...removed.length > 0 ? [ `${(0, plain.U)(removed.length, "page is", "pages are")} removed` ] : [], ...unpublished.length > 0 ? [ `${(0, 
      plain.U)(unpublished.length, "changed file is", "changed files are")} not published` ] : [] ];
      return counts.length > 0 ? `No published page to review: ${counts.join(", and ")}.` : "No changed file reaches a published page.";
    }
    var find_impact = __webpack_require__(5573);
    var values = __webpack_require__(4437);
    // CONCATENATED MODULE: ./packages/cli/src/page-list.ts
    const MAX_PAGES_FLAG = {
      "max-pages": {
        value: "N",
        help: `List at most this many pages, 0 for all (default: ${find_impact.aM})`
      }
    };
    function maxPagesOf(invocation) {
      return (0, values.oA)("--max-pages", invocation.text("max-pages") ?? String(find_impact.aM));
    }
    function impactLines(impact) {
      const {pages: pages, removed: removed, unpublished: unpublished} = impact;
      const width = pages.reduce((widest, {url: url}) => Math.min(Math.max(widest, url.length), 60), 0);
      const pageLine = page => `  ${page.url.padEnd(width)}  ${because(page)} ${page.via}`;
      const section = (title, lines) => lines.length > 0 ? [ "", title, ...lines ] : [];
      return [ pages.length > 0 ? pageCount(impact, "Use --max-pages 0 for all.") : whyNothingToReview(impact), ...pages.map(pageLine), ...section("Removed:", removed.map(({url: url, file: file, why: why}) => `  ${url} (${file}): ${why}`)), ...section("Not published:", unpublished.map(({file: file, why: why}) => `  ${file}: ${why}`)) ];
    }
  },
  8917: (__unused_webpack_module, __webpack_exports__, __webpack_require__) => {
    __webpack_require__.d(__webpack_exports__, {
      Pq: () => touchedPaths,
      sS: () => statusOfLetter,
      y3: () => FILE_STATUSES
    });
    const FILE_STATUSES = [ "added", "removed", "modified", "renamed", "copied", "changed", "unchanged" ];
    const GIT_STATUSES = {
      A: "added",
      D: "removed",
      R: "renamed",
      C: "copied",
      T: "changed"
    };
    function statusOfLetter(letter) {
      return GIT_STATUSES[letter] ?? "modified";
    }
    function touchedPaths(files) {
      const paths = files.filter(({status: status}) => status !== "unchanged").flatMap(({filename: filename, status: status, previous_filename: previous_filename}) => status === "renamed" && previous_filename ? [ filename, previous_filename ] : [ filename ]);
      return [ ...new Set(paths) ];
    }
  },
  5573: (__unused_webpack_module, __webpack_exports__, __webpack_require__) => {
    __webpack_require__.d(__webpack_exports__, {
      aM: () => DEFAULT_MAX_PAGES,
      iK: () => findImpact,
      $u: () => wholeSite
    });
    var change_change = __webpack_require__(8917);
    var root = __webpack_require__(1139);
    var content_tree = __webpack_require__(552);
    var paths = __webpack_require__(8667);
    var cascade = __webpack_require__(9992);
    // CONCATENATED MODULE: ./packages/core/src/site/site-findings.ts
    function fileFindings(content, file) {
      if (file.endsWith("_content.gotmpl")) {
        const message = "This content adapter makes pages that cannot be known without building the site.";
        return [ {
          rule: "incomplete-map",
          severity: "warning",
          message: message,
          file: file
        } ];
      }
      if (!(0, content_tree.xS)(file) || !content.outcomesOf(file).some(({node: node}) => node)) return [];
      const frontMatter = content.frontMatterOf(file);
      const warning = (message, line) => [ {
        rule: "front-matter",
        severity: "warning",
        message: message,
        file: file,
        line: line
      } ];
      const refusal = content.refused.get(file);
      if (refusal) return warning(`Not read: ${refusal.problem}`);
      const mistake = frontMatter.mistake();
      if (mistake) return warning(`The front matter is ${mistake.problem}`, mistake.place?.line);
      const excess = (0, cascade.ko)(frontMatter.get("cascade"));
      return excess ? warning(excess, frontMatter.lineOf("cascade")) : sourceFindings(content, file);
    }
    function sourceFindings(content, file) {
      const [page] = content.pagesOf(file);
      if (page?.source === void 0 || content.has(page.source)) return [];
      const problem = (0, paths.qm)(page.source) ? "is outside the content folder" : "does not exist";
      const message = `Its source, ${page.source}, ${problem}. Point source: at a shared file.`;
      const line = content.frontMatterOf(file).lineOf("source");
      return [ {
        rule: "missing-source",
        severity: "warning",
        message: message,
        url: page.url,
        file: file,
        line: line
      } ];
    }
    function collisionFindings(content, index, among) {
      const findings = content.allFiles().flatMap(file => namesakeFindings(content, file, among));
      for (const [first, ...rivals] of index.claims.values()) {
        if (first?.kind !== "page") continue;
        for (const rival of rivals) if (!among || among.has(first.page.file) || among.has(rival.page.file)) findings.push(collision(content, first, rival));
      }
      return findings;
    }
    function namesakeFindings(content, file, among) {
      const [outcome] = content.outcomesOf(file);
      const kept = outcome && "namesake" in outcome ? outcome.namesake : void 0;
      const [page] = kept && kept.mount === content.tree.placesOf(file)[0]?.mount ? content.pagesOf(kept.file) : [];
      if (!page || among && !among.has(file) && !among.has(page.file)) return [];
      const message = `This file and ${page.file} both claim ${page.url}, and Hugo drops this one. Rename or remove one.`;
      return [ {
        rule: "url-collision",
        severity: "warning",
        message: message,
        url: page.url,
        file: file
      } ];
    }
    function collision(content, {page: page}, rival) {
      const {file: file} = rival.page;
      const frontMatter = content.frontMatterOf(file);
      const finding = {
        rule: "url-collision",
        severity: "warning",
        url: page.url,
        file: file
      };
      if (rival.kind === "page") {
        const message = `This page and ${page.file} both claim ${page.url}, and only one is published. Give one another URL.`;
        return {
          ...finding,
          message: message,
          line: frontMatter.lineOf("url") ?? frontMatter.lineOf("slug")
        };
      }
      const overwrites = rival.page.url > page.url;
      const effect = overwrites ? "overwrites that page" : "has no effect";
      const message = `An alias here claims ${page.url}, the URL of ${page.file}, and ${effect}. Remove the alias.`;
      return {
        ...finding,
        severity: overwrites ? "warning" : "info",
        message: message,
        line: frontMatter.lineOf("aliases")
      };
    }
    var url_index = __webpack_require__(322);
    var external_node_util_ = __webpack_require__(7975);
    var maps = __webpack_require__(6859);
    // CONCATENATED MODULE: ./packages/core/src/impact/cascades.ts
    function hasChangedCascade(file, now, before) {
      if (!now.tree.placesOf(file.filename).some(({stem: stem}) => stem.toLowerCase() === "_index")) return false;
      const cascadeOf = content => content?.frontMatterOf(file.filename).get("cascade");
      return !(0, external_node_util_.isDeepStrictEqual)(cascadeOf(now), cascadeOf(before));
    }
    function filesTargeted(now, section, versions) {
      const rulesOf = (0, maps.H)(({frontMatter: frontMatter}) => (0, cascade.gN)(frontMatter?.get("cascade")));
      const isTargeted = node => {
        let holder = node?.parent;
        while (holder && holder.content?.file !== section) holder = holder.parent;
        return node !== void 0 && holder !== void 0 && rulesOf(holder).some(({targets: targets}) => targets(node.identity));
      };
      return filesBeside(now, section).filter(file => versions.some(content => content.outcomesOf(file).some(({node: node}) => isTargeted(node))));
    }
    function filesBeside({tree: tree}, file) {
      return tree.filesBelow(tree.placesOf(file).flatMap(({folder: folder}) => tree.filesAt(folder))) ?? [];
    }
    var impact = __webpack_require__(6749);
    var texts_before = __webpack_require__(1935);
    // CONCATENATED MODULE: ./packages/core/src/impact/before.ts
    function compareWithBefore(site, change) {
      const now = site.content;
      const isMapped = file => (0, content_tree.xS)(file) && now.tree.placesOf(file).length > 0 || site.hugo.files.includes(file);
      const files = change.files.filter(file => file.status !== "unchanged" && (isMapped(file.filename) || isMapped((0, 
      texts_before.B)(file))));
      const texts = (0, texts_before.O)(now, files, change);
      const before = texts.size === 0 ? now : site.contentWith(texts);
      const leads = [];
      const suspects = new Set(texts.keys());
      for (const file of files) {
        const isKnown = texts.has(file.filename) || texts.has((0, texts_before.B)(file));
        if (!hasChangedCascade(file, now, isKnown ? before : void 0)) continue;
        const targeted = filesTargeted(now, file.filename, [ now, before ]);
        leads.push(...(0, impact.R)(targeted.flatMap(name => now.pagesOf(name)), "cascade", file.filename));
        if (isKnown) for (const name of targeted) suspects.add(name);
      }
      for (const cause of texts.keys()) {
        const reached = filesRerouted(site, before, texts, cause);
        leads.push(...(0, impact.R)(reached.flatMap(name => newPages(now, before, name)), "rule", cause));
        for (const name of reached) suspects.add(name);
      }
      const movedTo = new Map(files.map(file => [ (0, texts_before.B)(file), file.filename ]));
      return {
        leads: leads,
        removed: [ ...suspects ].flatMap(file => removedPages(site, before, file, movedTo.get(file) ?? file)),
        formerPages: new Set([ ...texts.keys() ].filter(file => before.pagesOf(file).length > 0)),
        mayCollide: [ ...suspects ].some(file => makesNewClaim(now, before, file))
      };
    }
    function filesRerouted({hugo: hugo, content: content}, before, texts, cause) {
      if (hugo.files.includes(cause)) return [ ...new Set([ ...content.allFiles(), ...before.allFiles() ]) ];
      const cameOrWent = texts.get(cause) === null || !content.has(cause);
      return cameOrWent && content.tree.placesOf(cause).some(content_tree.Nl) ? filesBeside(content, cause) : [];
    }
    function newPages(now, before, file) {
      return now.pagesOf(file).filter(({url: url}) => !before.pagesOf(file).some(old => old.url === url));
    }
    function makesNewClaim(now, before, file) {
      const claims = content => content.pagesOf(file).flatMap(({url: url, aliases: aliases}) => [ url, ...aliases ]);
      const isDropped = now.outcomesOf(file).some(outcome => "namesake" in outcome);
      return isDropped || claims(now).some(url => !claims(before).includes(url));
    }
    function removedPages(site, before, file, successor) {
      const [outcome] = site.content.outcomesOf(successor);
      const why = !outcome ? "it was deleted" : "page" in outcome ? `it moved to ${outcome.page.url}` : outcome.unpublished.why;
      const isStillAPage = url => site.content.pagesOf(successor).some(page => (0, url_index.X9)(page.url) === (0, 
      url_index.X9)(url)) || [ "page", "list" ].includes(site.targetAt(url)?.kind ?? "");
      return before.pagesOf(file).filter(({url: url}) => !isStillAPage(url)).map(({url: url}) => ({
        file: file,
        url: url,
        why: why
      }));
    }
    var page_product = __webpack_require__(9910);
    // CONCATENATED MODULE: ./packages/core/src/impact/choose-pages.ts
    function choosePages(site, leads, maxPages) {
      const byUrl = new Map;
      for (const lead of leads.toSorted(mostTellingFirst)) {
        const known = byUrl.get(lead.url);
        if (known) known.vias.push(lead.via); else byUrl.set(lead.url, {
          page: lead,
          vias: [ lead.via ]
        });
      }
      const candidates = [ ...byUrl.values() ];
      const kept = maxPages === 0 || candidates.length <= maxPages ? candidates : cut(site, candidates, maxPages);
      return {
        pages: kept.map(({page: page}) => page).sort(mostTellingFirst),
        total: candidates.length
      };
    }
    function mostTellingFirst(a, b) {
      if (a.reason !== b.reason) return impact.e.indexOf(a.reason) - impact.e.indexOf(b.reason);
      return a.url < b.url ? -1 : Number(a.url > b.url);
    }
    function cut(site, candidates, room) {
      const isWritten = ({page: page}) => page.reason === "changed" || page.reason === "shared";
      const written = takeInTurns(site, candidates.filter(isWritten), room);
      const others = candidates.filter(candidate => !isWritten(candidate));
      return [ ...written, ...takeInTurns(site, others, room - written.length) ];
    }
    function takeInTurns(site, candidates, room) {
      const productOf = (0, maps.H)(({page: page}) => (0, page_product.u)(site, page));
      const taken = new Set;
      while (taken.size < Math.min(room, candidates.length)) {
        const [files, products] = [ new Set, new Set ];
        const newFile = ({vias: vias}) => vias.some(via => !files.has(via));
        const newProduct = candidate => !products.has(productOf(candidate));
        const newBoth = candidate => newProduct(candidate) && newFile(candidate);
        for (const isWanted of [ newBoth, newProduct, newFile ]) for (const candidate of candidates) {
          if (taken.size === room) break;
          if (taken.has(candidate) || !isWanted(candidate)) continue;
          taken.add(candidate);
          products.add(productOf(candidate));
          for (const via of candidate.vias) files.add(via);
        }
      }
      return [ ...taken ];
    }
    // CONCATENATED MODULE: ./packages/core/src/impact/find-impact.ts
    const DEFAULT_MAX_PAGES = 50;
    async function findImpact(site, change, maxPages) {
      site.requireHugoSite();
      const touched = (0, change_change.Pq)(change.files);
      if (change.files.some(file => searchesBodies(site, file))) site.expectBodies();
      const direct = touched.flatMap(file => directLeads(site, file));
      const {leads: rerouted, removed: removed, formerPages: formerPages, mayCollide: mayCollide} = compareWithBefore(site, change);
      const others = touched.filter(file => !formerPages.has(file) && !isPlainContent(site, file));
      const indirect = others.length > 0 ? (await Promise.all([ __webpack_require__.e(935), __webpack_require__.e(638) ]).then(__webpack_require__.bind(__webpack_require__, 4638))).indirectLeads(site, others) : [];
      const mentioned = change.description ? (await Promise.all([ __webpack_require__.e(154), __webpack_require__.e(135), __webpack_require__.e(488) ]).then(__webpack_require__.bind(__webpack_require__, 488))).mentionLeads(site, change.description) : [];
      const lost = removed.length > 0 ? (await Promise.all([ __webpack_require__.e(154), __webpack_require__.e(833), __webpack_require__.e(135), __webpack_require__.e(236) ]).then(__webpack_require__.bind(__webpack_require__, 6236))).lostUrlFindings(site, removed) : [];
      const leads = [ ...direct, ...mentioned, ...rerouted, ...indirect ];
      const changesPage = touched.some(file => !site.isInSharedFolder(file));
      const findings = [ ...touched.flatMap(file => ownFindings(site, file)), ...lost, ...mayCollide || changesPage && site.isCheapToSearch ? collisionFindings(site.content, site.index, new Set(touched)) : [], ...indirect.some(({reason: reason}) => reason !== "asset") ? site.hugo.gaps : [] ];
      const explained = new Set([ ...leads.map(({via: via}) => via), ...formerPages ]);
      const unpublished = change.files.filter(({filename: filename, status: status}) => status !== "unchanged" && !explained.has(filename)).flatMap(({filename: filename, status: status}) => whyNoPage(site, filename, status === "removed"));
      return {
        ...choosePages(site, leads, maxPages),
        removed: removed,
        unpublished: unpublished,
        findings: wanted(site, findings)
      };
    }
    function wholeSite(site) {
      site.requireHugoSite();
      const {content: content} = site;
      const files = content.allFiles();
      const findings = [ ...site.hugo.gaps, ...files.flatMap(file => fileFindings(content, file)), ...collisionFindings(content, site.index) ];
      const unpublished = files.filter(file => site.pageOf(file) === void 0).flatMap(file => unpublishedAs(site, file));
      return {
        unpublished: unpublished,
        findings: wanted(site, findings)
      };
    }
    function searchesBodies(site, {filename: filename, status: status}) {
      const isContent = (0, content_tree.xS)(filename) && site.content.tree.placesOf(filename).length > 0;
      return !isContent || status === "removed" || status === "renamed";
    }
    function directLeads(site, file) {
      const sharing = site.usersOf(file).flatMap(user => site.content.pagesOf(user));
      return [ ...(0, impact.R)(site.content.pagesOf(file), "changed", file), ...(0, impact.R)(sharing, "shared", file) ];
    }
    function isPlainContent(site, file) {
      if (!(0, content_tree.xS)(file) || site.content.tree.placesOf(file).length === 0) return false;
      return site.pageOf(file) !== void 0 || site.isInSharedFolder(file) && site.content.users().size > 0;
    }
    function ownFindings(site, file) {
      const {content: content} = site;
      return content.has(file) ? fileFindings(content, file) : site.usersOf(file).flatMap(user => sourceFindings(content, user));
    }
    function whyNoPage(site, file, isRemoved) {
      const isContent = site.content.tree.placesOf(file).length > 0 || (0, root.Br)(site.contentFolder, file) !== void 0;
      if (!(0, content_tree.xS)(file) || !isContent) return [];
      if (!site.content.has(file)) return [ {
        file: file,
        why: isRemoved ? "it was deleted, and had no page" : "it is not in this checkout"
      } ];
      if (site.usersOf(file).length > 0) return [ {
        file: file,
        why: "only unpublished pages use it"
      } ];
      if (site.isInSharedFolder(file) && site.content.users().size > 0) {
        const [outcome] = site.content.outcomesOf(file);
        if (outcome?.node) return [ {
          file: file,
          why: "no page names it as its source"
        } ];
      }
      return unpublishedAs(site, file);
    }
    function unpublishedAs(site, file) {
      const [outcome] = site.content.outcomesOf(file);
      return outcome && "unpublished" in outcome ? [ {
        file: file,
        why: outcome.unpublished.why
      } ] : [];
    }
    function wanted(site, findings) {
      return findings.filter(({rule: rule}) => !site.config.pages.skip.some(skipped => skipped === rule));
    }
  },
  6749: (__unused_webpack_module, __webpack_exports__, __webpack_require__) => {
    __webpack_require__.d(__webpack_exports__, {
      R: () => leadsTo,
      e: () => REASONS
    });
    const REASONS = [ "changed", "shared", "mentioned", "cascade", "shortcode", "asset", "rule" ];
    function leadsTo(pages, reason, via) {
      return pages.map(({file: file, url: url}) => ({
        file: file,
        url: url,
        reason: reason,
        via: via
      }));
    }
  },
  9910: (__unused_webpack_module, __webpack_exports__, __webpack_require__) => {
    __webpack_require__.d(__webpack_exports__, {
      P: () => productTitleOf,
      u: () => productOfPage
    });
    var _products_products_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(725);
    function productOfPage(site, {file: file, url: url}) {
      return (file === void 0 ? void 0 : site.productOf(file)) ?? (0, _products_products_js__WEBPACK_IMPORTED_MODULE_0__.Bi)(site.products, url);
    }
    function productTitleOf(site, page) {
      const product = productOfPage(site, page);
      return product && (0, _products_products_js__WEBPACK_IMPORTED_MODULE_0__.II)(site.products, product);
    }
  },
  1935: (__unused_webpack_module, __webpack_exports__, __webpack_require__) => {
    __webpack_require__.d(__webpack_exports__, {
      B: () => oldName,
      O: () => textsBefore
    });
    function oldName({filename: filename, status: status, previous_filename: previous_filename}) {
      return status === "renamed" ? previous_filename ?? filename : filename;
    }
    function textsBefore(now, files, change) {
      const texts = new Map;
      for (const file of files) {
        const isNew = file.status === "added" || file.status === "copied";
        if ((isNew || oldName(file) !== file.filename) && !texts.has(file.filename)) texts.set(file.filename, null);
        if (isNew) continue;
        const isGone = file.status === "removed" || file.status === "renamed";
        const text = change.textBefore(file) ?? (isGone ? now.textOf(file.filename) : void 0);
        if (text !== void 0) texts.set(oldName(file), text);
      }
      return texts;
    }
  }
};
