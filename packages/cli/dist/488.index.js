"use strict";

exports.id = 488;

exports.ids = [ 488 ];

exports.modules = {
  488: (__unused_webpack_module, __webpack_exports__, __webpack_require__) => {
    __webpack_require__.r(__webpack_exports__);
    __webpack_require__.d(__webpack_exports__, {
      mentionLeads: () => mentionLeads
    });
    var _input_paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8667);
    var _markdown_parse_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(139);
    var _site_sanitize_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4135);
    var _impact_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6749);
    const PREVIEW_PREFIX = /^.*?\/pr-preview\/pr-\d+(?=\/)/;
    const PREVIEW_HOST = /^(localhost|127\.0\.0\.1)$|\.(netlify\.app|vercel\.app|pages\.dev)$/;
    function mentionLeads(site, description) {
      const {blocks: blocks, references: references} = (0, _markdown_parse_js__WEBPACK_IMPORTED_MODULE_0__.D)(description);
      const prose = blocks.filter(({type: type}) => type === "inline" || type === "html_block").map(({content: content}) => content.replace(/<!--[^]*?(-->|$)/g, " ")).concat(Object.values(references).map(reference => reference?.href ?? ""));
      const words = prose.flatMap(text => text.split(/[\s"'`<>()[\]|*,;]+/)).filter(word => word.includes("/"));
      return [ ...new Set(words) ].flatMap(word => {
        const path = (0, _site_sanitize_js__WEBPACK_IMPORTED_MODULE_1__.q0)(word.replace(/[?#].*|(?<![.:!])[.:!]+$/, ""));
        return [ ...fileLeads(site, path), ...urlLeads(site, path) ];
      });
    }
    function fileLeads(site, path) {
      const parts = path.split("/");
      const starts = /^(https?:|\.?\/)/.test(path) ? parts.keys() : [ 0 ];
      const file = [ ...starts ].slice(0, 20).map(start => parts.slice(start).join("/")).flatMap(tail => [ tail, (0, 
      _input_paths_js__WEBPACK_IMPORTED_MODULE_2__._z)(site.config.site, tail) ]).find(candidate => site.content.outcomesOf(candidate).length > 0);
      if (file === void 0) return [];
      const pages = [ file, ...site.usersOf(file) ].flatMap(name => site.content.pagesOf(name));
      return (0, _impact_js__WEBPACK_IMPORTED_MODULE_3__.R)(pages, "mentioned", file);
    }
    function urlLeads(site, written) {
      const url = pathOnSite(site, written);
      const target = url === void 0 || /^\/+$/.test(written) ? void 0 : site.targetAt(url);
      const page = target && "page" in target ? target.page : void 0;
      return page ? (0, _impact_js__WEBPACK_IMPORTED_MODULE_3__.R)([ page ], "mentioned", page.file) : [];
    }
    function pathOnSite({hugo: hugo}, written) {
      let path = written;
      if (!written.startsWith("/")) {
        const absolute = /^https?:/.test(written) ? written : `https://${written}`;
        if (!URL.canParse(absolute)) return;
        const {hostname: hostname, pathname: pathname} = new URL(absolute);
        if (hostname !== hugo.baseUrl?.hostname && !PREVIEW_HOST.test(hostname) && !PREVIEW_PREFIX.test(pathname)) return;
        path = (0, _site_sanitize_js__WEBPACK_IMPORTED_MODULE_1__.q0)(pathname).replace(PREVIEW_PREFIX, "");
      }
      return path.startsWith(hugo.basePath) ? path.slice(hugo.basePath.length - 1) : path;
    }
  },
  139: (__unused_webpack_module, __webpack_exports__, __webpack_require__) => {
    __webpack_require__.d(__webpack_exports__, {
      D: () => parseMarkdown,
      w: () => positionInBlock
    });
    var markdown_it__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5516);
    const parser = new markdown_it__WEBPACK_IMPORTED_MODULE_0__.A({
      html: true
    });
    parser.normalizeLink = url => url;
    parser.validateLink = () => true;
    parser.disable("strip_references");
    const positions = new WeakMap;
    parser.inline.State = class extends parser.inline.State {
      push(type, tag, nesting) {
        const token = super.push(type, tag, nesting);
        positions.set(token, this.pos);
        return token;
      }
    };
    function parseMarkdown(markdown) {
      const references = Object.create(null);
      return {
        blocks: parser.parse(markdown, {
          references: references
        }),
        references: references
      };
    }
    function positionInBlock(token) {
      return positions.get(token) ?? 0;
    }
  }
};
