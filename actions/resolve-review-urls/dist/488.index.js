export const id = 488;
export const ids = [488];
export const modules = {

/***/ 488:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   mentionLeads: () => (/* binding */ mentionLeads)
/* harmony export */ });
/* harmony import */ var _input_paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8667);
/* harmony import */ var _markdown_parse_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(139);
/* harmony import */ var _site_sanitize_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4135);
/* harmony import */ var _impact_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6749);




const PREVIEW_PREFIX = /^.*?\/pr-preview\/pr-\d+(?=\/)/;
const PREVIEW_HOST = /^(localhost|127\.0\.0\.1)$|\.(netlify\.app|vercel\.app|pages\.dev)$/;
/** The pages whose URL or content path a pull request's description names, outside code fences. */
function mentionLeads(site, description) {
    const { blocks, references } = (0,_markdown_parse_js__WEBPACK_IMPORTED_MODULE_0__/* .parseMarkdown */ .D)(description);
    const prose = blocks
        .filter(({ type }) => type === 'inline' || type === 'html_block')
        // A pull request template's hints are in comments, which nobody sees.
        .map(({ content }) => content.replace(/<!--[^]*?(-->|$)/g, ' '))
        .concat(Object.values(references).map((reference) => reference?.href ?? ''));
    const words = prose
        .flatMap((text) => text.split(/[\s"'`<>()[\]|*,;]+/))
        .filter((word) => word.includes('/'));
    return [...new Set(words)].flatMap((word) => {
        const path = (0,_site_sanitize_js__WEBPACK_IMPORTED_MODULE_1__/* .decodePath */ .q0)(word.replace(/[?#].*|(?<![.:!])[.:!]+$/, ''));
        return [...fileLeads(site, path), ...urlLeads(site, path)];
    });
}
/** The path may be the end of a link to the file on GitHub, or leave out the site's folder. */
function fileLeads(site, path) {
    const parts = path.split('/');
    const starts = /^(https?:|\.?\/)/.test(path) ? parts.keys() : [0];
    const file = [...starts]
        .slice(0, 20)
        .map((start) => parts.slice(start).join('/'))
        .flatMap((tail) => [tail, (0,_input_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .inFolder */ ._z)(site.config.site, tail)])
        .find((candidate) => site.content.outcomesOf(candidate).length > 0);
    if (file === undefined)
        return [];
    const pages = [file, ...site.usersOf(file)].flatMap((name) => site.content.pagesOf(name));
    return (0,_impact_js__WEBPACK_IMPORTED_MODULE_3__/* .leadsTo */ .R)(pages, 'mentioned', file);
}
function urlLeads(site, written) {
    const url = pathOnSite(site, written);
    // A lone slash is punctuation.
    const target = url === undefined || /^\/+$/.test(written) ? undefined : site.targetAt(url);
    const page = target && 'page' in target ? target.page : undefined;
    return page ? (0,_impact_js__WEBPACK_IMPORTED_MODULE_3__/* .leadsTo */ .R)([page], 'mentioned', page.file) : [];
}
function pathOnSite({ hugo }, written) {
    let path = written;
    if (!written.startsWith('/')) {
        const absolute = /^https?:/.test(written) ? written : `https://${written}`;
        if (!URL.canParse(absolute))
            return undefined;
        const { hostname, pathname } = new URL(absolute);
        if (hostname !== hugo.baseUrl?.hostname && !PREVIEW_HOST.test(hostname) && !PREVIEW_PREFIX.test(pathname))
            return undefined;
        path = (0,_site_sanitize_js__WEBPACK_IMPORTED_MODULE_1__/* .decodePath */ .q0)(pathname).replace(PREVIEW_PREFIX, '');
    }
    return path.startsWith(hugo.basePath) ? path.slice(hugo.basePath.length - 1) : path;
}


/***/ }),

/***/ 139:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ parseMarkdown),
/* harmony export */   w: () => (/* binding */ positionInBlock)
/* harmony export */ });
/* harmony import */ var markdown_it__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3135);

const parser = new markdown_it__WEBPACK_IMPORTED_MODULE_0__/* ["default"] */ .A({ html: true });
// We read links and never render them, so each is wanted as it was written.
parser.normalizeLink = (url) => url;
parser.validateLink = () => true;
// A definition is where a reference link's target is written.
parser.disable('strip_references');
const positions = new WeakMap();
// markdown-it keeps only the lines of blocks, so we note where its inline parser stood at each token.
parser.inline.State = class extends parser.inline.State {
    push(type, tag, nesting) {
        const token = super.push(type, tag, nesting);
        positions.set(token, this.pos);
        return token;
    }
};
/** CommonMark with tables and HTML, which both Hugo and OpenAPI build on. */
function parseMarkdown(markdown) {
    const references = Object.create(null);
    return { blocks: parser.parse(markdown, { references }), references };
}
/** Where an inline token stands in its block's `content`. For `link_close`, that is the label's `]`. */
function positionInBlock(token) {
    return positions.get(token) ?? 0;
}


/***/ })

};
