"use strict";

exports.id = 939;

exports.ids = [ 939 ];

exports.modules = {
  8620: (__unused_webpack_module, __webpack_exports__, __webpack_require__) => {
    __webpack_require__.r(__webpack_exports__);
    __webpack_require__.d(__webpack_exports__, {
      command: () => command
    });
    var _docs_review_core_input_input_error__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6224);
    var _docs_review_core_site_site__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9056);
    var _docs_review_preview_source_folder_site__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9739);
    var _docs_review_preview_source_served_site__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5658);
    var _findings_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(2843);
    var _preview_flags_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(1363);
    var _preview_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(2606);
    const command = {
      operands: "DIR_OR_URL [PATH\u2026]",
      flags: {
        ..._preview_flags_js__WEBPACK_IMPORTED_MODULE_5__.$,
        ..._findings_js__WEBPACK_IMPORTED_MODULE_4__.EK
      },
      async run(invocation) {
        const judge = (0, _findings_js__WEBPACK_IMPORTED_MODULE_4__.o)(invocation);
        const [target, ...paths] = invocation.operands;
        if (target === void 0) throw new _docs_review_core_input_input_error__WEBPACK_IMPORTED_MODULE_0__.dz('Name the built site, as in "docs-review inspect public", or give its URL.');
        const preview = (0, _preview_js__WEBPACK_IMPORTED_MODULE_6__.locate)(invocation, "DIR_OR_URL", target);
        const urls = paths.length > 0 ? [ ...new Set(paths.map(path => (0, _docs_review_preview_source_served_site__WEBPACK_IMPORTED_MODULE_3__.Rr)("PATH", path))) ] : defaultPages(preview);
        const pages = urls.map(url => ({
          url: url
        }));
        const {findings: findings, json: json, lines: lines} = await (0, _preview_js__WEBPACK_IMPORTED_MODULE_6__.runPreview)(invocation, {
          site: (0, _docs_review_core_site_site__WEBPACK_IMPORTED_MODULE_1__.c)(invocation.root),
          preview: preview,
          pages: pages
        });
        return {
          json: {
            pages: urls.length,
            ...json
          },
          lines: lines,
          status: judge(findings)
        };
      }
    };
    function defaultPages(preview) {
      if (preview instanceof URL) return [ "/" ];
      const urls = (0, _docs_review_preview_source_folder_site__WEBPACK_IMPORTED_MODULE_2__.s)(preview.folder);
      if (urls.length > 0) return urls;
      throw new _docs_review_core_input_input_error__WEBPACK_IMPORTED_MODULE_0__.dz(`The folder "${preview.name}" has no HTML pages. Name the one that Hugo builds, often public.`);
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
  1363: (__unused_webpack_module, __webpack_exports__, __webpack_require__) => {
    __webpack_require__.d(__webpack_exports__, {
      $: () => PREVIEW_FLAGS
    });
    const PREVIEW_FLAGS = {
      baseline: {
        value: "DIR_OR_URL",
        help: "The live site: faults that it has too are not counted"
      },
      screenshots: {
        value: "WHEN",
        help: "Open the pages in Chrome: true, false, or auto for a change to layouts, assets or styles (default)"
      },
      header: {
        value: '"NAME: VALUE"',
        help: "Sent to the preview's origin only; may be repeated"
      },
      report: {
        value: "DIR",
        help: "Write the HTML report to this folder of the root"
      },
      skip: {
        value: "RULE,\u2026",
        help: "Rules to turn off"
      }
    };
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
  }
};
