"use strict";

exports.id = 210;

exports.ids = [ 210 ];

exports.modules = {
  1210: (__unused_webpack_module, __webpack_exports__, __webpack_require__) => {
    __webpack_require__.r(__webpack_exports__);
    __webpack_require__.d(__webpack_exports__, {
      command: () => command
    });
    var _docs_review_core_impact_find_impact__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5573);
    var _docs_review_core_input_input_error__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6224);
    var _docs_review_core_labels_all_earned__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3403);
    var _docs_review_core_site_site__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9056);
    var _change_flags_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(5975);
    var _findings_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(2843);
    var _label_list_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(1332);
    var _page_list_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(6926);
    var _preview_flags_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(1363);
    var _terminal_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(1537);
    const DEFAULT_REPORT = "docs-review-report";
    const command = {
      flags: {
        ..._change_flags_js__WEBPACK_IMPORTED_MODULE_4__.v,
        ..._page_list_js__WEBPACK_IMPORTED_MODULE_7__.p8,
        preview: {
          value: "DIR_OR_URL",
          help: `The built site: inspect the pages, and write a report to ${DEFAULT_REPORT}/`
        },
        ..._preview_flags_js__WEBPACK_IMPORTED_MODULE_8__.$,
        ..._findings_js__WEBPACK_IMPORTED_MODULE_5__.EK
      },
      async run(invocation) {
        const judge = (0, _findings_js__WEBPACK_IMPORTED_MODULE_5__.o)(invocation);
        const maxPages = (0, _page_list_js__WEBPACK_IMPORTED_MODULE_7__.Ay)(invocation);
        const site = (0, _docs_review_core_site_site__WEBPACK_IMPORTED_MODULE_3__.c)(invocation.root);
        const change = await (0, _change_flags_js__WEBPACK_IMPORTED_MODULE_4__.p)(invocation);
        const impact = await (0, _docs_review_core_impact_find_impact__WEBPACK_IMPORTED_MODULE_0__.iK)(site, change, maxPages);
        const isLabelled = (0, _docs_review_core_labels_all_earned__WEBPACK_IMPORTED_MODULE_2__.W)(site);
        if (!isLabelled) (0, _terminal_js__WEBPACK_IMPORTED_MODULE_9__.R8)(`There is no ${site.productsFile}, so the change earns no labels. "docs-review init" proposes one.`);
        const labels = isLabelled ? (0, _label_list_js__WEBPACK_IMPORTED_MODULE_6__.P)(site, change) : [];
        const {findings: findings, json: json, lines: lines} = await inspect(invocation, site, change, impact);
        return {
          json: {
            labels: labels,
            ...impact,
            ...json
          },
          lines: [ ...(0, _label_list_js__WEBPACK_IMPORTED_MODULE_6__._)(labels), "", ...(0, 
          _page_list_js__WEBPACK_IMPORTED_MODULE_7__.eB)(impact), ...lines.length > 0 ? [ "", ...lines ] : [] ],
          status: judge(findings)
        };
      }
    };
    async function inspect(invocation, site, change, impact) {
      const {pages: pages, total: total, findings: findings} = impact;
      const target = invocation.text("preview");
      if (target === void 0) {
        const stray = Object.keys(_preview_flags_js__WEBPACK_IMPORTED_MODULE_8__.$).find(flag => invocation.isSet(flag));
        if (stray !== void 0) throw new _docs_review_core_input_input_error__WEBPACK_IMPORTED_MODULE_1__.dz(`--${stray} is about a built site. Add --preview DIR_OR_URL.`);
        return {
          findings: findings,
          json: {},
          lines: (0, _findings_js__WEBPACK_IMPORTED_MODULE_5__.hq)(findings)
        };
      }
      const {locate: locate, runPreview: runPreview} = await Promise.all([ __webpack_require__.e(154), __webpack_require__.e(833), __webpack_require__.e(606) ]).then(__webpack_require__.bind(__webpack_require__, 2606));
      const preview = locate(invocation, "--preview", target);
      return runPreview(invocation, {
        site: site,
        preview: preview,
        pages: pages,
        total: total,
        findings: findings,
        changed: change.files,
        defaultReport: DEFAULT_REPORT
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
  }
};
