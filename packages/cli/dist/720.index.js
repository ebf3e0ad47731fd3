"use strict";

exports.id = 720;

exports.ids = [ 720 ];

exports.modules = {
  720: (__unused_webpack_module, __webpack_exports__, __webpack_require__) => {
    __webpack_require__.r(__webpack_exports__);
    __webpack_require__.d(__webpack_exports__, {
      command: () => command
    });
    var _docs_review_core_impact_find_impact__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5573);
    var _docs_review_core_input_input_error__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6224);
    var _docs_review_core_site_site__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9056);
    var _docs_review_core_wording_plain__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(8171);
    var _change_flags_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5975);
    var _findings_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(2843);
    var _page_list_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(6926);
    var _terminal_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(1537);
    const command = {
      flags: {
        ..._change_flags_js__WEBPACK_IMPORTED_MODULE_3__.v,
        all: {
          help: "List every published page, in place of a change"
        },
        ..._page_list_js__WEBPACK_IMPORTED_MODULE_5__.p8,
        ..._findings_js__WEBPACK_IMPORTED_MODULE_4__.EK
      },
      async run(invocation) {
        const judge = (0, _findings_js__WEBPACK_IMPORTED_MODULE_4__.o)(invocation);
        const site = (0, _docs_review_core_site_site__WEBPACK_IMPORTED_MODULE_2__.c)(invocation.root);
        if (site.isCheapToSearch) site.checkProducts();
        const listing = invocation.isSet("all") ? allPages(site, invocation) : await affectedPages(site, invocation);
        for (const line of (0, _findings_js__WEBPACK_IMPORTED_MODULE_4__.hq)(listing.json.findings)) (0, 
        _terminal_js__WEBPACK_IMPORTED_MODULE_6__.R8)(line);
        return {
          ...listing,
          status: judge(listing.json.findings)
        };
      }
    };
    async function affectedPages(site, invocation) {
      const maxPages = (0, _page_list_js__WEBPACK_IMPORTED_MODULE_5__.Ay)(invocation);
      const impact = await (0, _docs_review_core_impact_find_impact__WEBPACK_IMPORTED_MODULE_0__.iK)(site, await (0, 
      _change_flags_js__WEBPACK_IMPORTED_MODULE_3__.p)(invocation), maxPages);
      return {
        json: impact,
        lines: (0, _page_list_js__WEBPACK_IMPORTED_MODULE_5__.eB)(impact)
      };
    }
    function allPages(site, invocation) {
      const clash = Object.keys(_change_flags_js__WEBPACK_IMPORTED_MODULE_3__.v).find(flag => invocation.isSet(flag));
      if (clash !== void 0) throw new _docs_review_core_input_input_error__WEBPACK_IMPORTED_MODULE_1__.dz(`--all lists the whole site, so it cannot go with --${clash}. Drop one.`);
      const {unpublished: unpublished, findings: findings} = (0, _docs_review_core_impact_find_impact__WEBPACK_IMPORTED_MODULE_0__.$u)(site);
      const all = site.pages().map(({file: file, url: url, aliases: aliases}) => ({
        file: file,
        url: url,
        aliases: aliases
      }));
      const pages = all.slice(0, invocation.isSet("max-pages") && (0, _page_list_js__WEBPACK_IMPORTED_MODULE_5__.Ay)(invocation) || void 0);
      const json = {
        pages: pages,
        total: all.length,
        removed: [],
        unpublished: unpublished,
        findings: findings
      };
      const shown = pages.length < all.length ? `${pages.length} of ` : "";
      return {
        json: json,
        lines: [ ...pages.map(({url: url, file: file}) => `${url}  ${file}`), `${shown}${(0, 
        _docs_review_core_wording_plain__WEBPACK_IMPORTED_MODULE_7__.U)(all.length, "published page")}.` ]
      };
    }
  }
};
