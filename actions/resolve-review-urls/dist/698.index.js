export const id = 698;
export const ids = [698];
export const modules = {

/***/ 3698:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  lostUrlFindings: () => (/* binding */ lostUrlFindings)
});

// EXTERNAL MODULE: external "node:path/posix"
var posix_ = __webpack_require__(3916);
// EXTERNAL MODULE: ./packages/core/src/collections/maps.ts
var maps = __webpack_require__(6859);
// EXTERNAL MODULE: ./packages/core/src/input/paths.ts
var paths = __webpack_require__(8667);
// EXTERNAL MODULE: ./packages/core/src/input/lines.ts
var lines = __webpack_require__(4092);
// EXTERNAL MODULE: ./packages/core/src/input/reg-exp.ts
var reg_exp = __webpack_require__(2195);
// EXTERNAL MODULE: ./node_modules/.pnpm/htmlparser2@12.0.0/node_modules/htmlparser2/dist/Parser.js + 1 modules
var Parser = __webpack_require__(2833);
;// CONCATENATED MODULE: ./packages/core/src/markdown/html.ts

/** The opening tags in a piece of HTML, but for those in comments and scripts. */
function tagsIn(html) {
    const tags = [];
    const parser = new Parser/* Parser */.i({
        onopentag: (name, attributes) => tags.push({ name, attributes, offset: parser.startIndex }),
    });
    parser.end(html);
    return tags;
}
/** What a `#fragment` can name in a piece of HTML. */
function idsInHtml(html) {
    return tagsIn(html).flatMap(({ name, attributes }) => [attributes.id, name === 'a' ? attributes.name : undefined].filter((id) => id !== undefined));
}

// EXTERNAL MODULE: ./packages/core/src/markdown/parse.ts
var parse = __webpack_require__(139);
;// CONCATENATED MODULE: ./packages/core/src/markdown/links.ts



/** Inline, reference and HTML links and images, in the order of the text. Code and comments hold none. */
function linksIn(markdown) {
    const { blocks, references } = (0,parse/* parseMarkdown */.D)(markdown);
    const starts = (0,lines/* lineStarts */._$)(markdown);
    const referred = referencesUsed(blocks);
    const links = [];
    let cursor = 0;
    for (const block of blocks) {
        // A table's cells have no lines of their own, so each is looked for after the one before.
        if (block.map)
            cursor = starts[block.map[0]] ?? cursor;
        if (block.type === 'reference_definition') {
            links.push(definedLink(markdown, cursor, block, references, referred));
        }
        else if (block.type === 'inline' || block.type === 'html_block') {
            const inText = placeBlock(markdown, cursor, block.content);
            const found = block.children?.length ? inlineLinks(block.children) : htmlLinks(block.content, 0);
            links.push(found.map((link) => ({ ...link, offset: inText(targetOffset(block.content, link)) })));
            cursor = inText(block.content.length);
        }
    }
    const lineOf = (0,lines/* lineFinder */.ze)(markdown);
    return links.flat().map((link) => ({ ...link, line: lineOf(link.offset) }));
}
function inlineLinks(tokens) {
    let opening;
    return tokens.flatMap((token) => {
        const offset = (0,parse/* positionInBlock */.w)(token);
        if (token.type === 'html_inline')
            return htmlLinks(token.content, offset);
        if (token.type === 'link_open')
            opening = token;
        const link = token.type === 'image' ? token : token.type === 'link_close' ? opening : undefined;
        if (link === undefined || labelOf(link) !== undefined)
            return [];
        const isImage = link.type === 'image';
        return [{ target: String(link.attrGet(isImage ? 'src' : 'href')), isImage, offset }];
    });
}
function htmlLinks(html, start) {
    return tagsIn(html).flatMap(({ name, attributes, offset }) => {
        const target = name === 'a' ? attributes.href : name === 'img' ? attributes.src : undefined;
        return target ? [{ target: target.trim(), isImage: name === 'img', offset: start + offset }] : [];
    });
}
/** The labels that links and images refer to, each with whether an image does. */
function referencesUsed(blocks) {
    const used = new Map();
    for (const token of blocks.flatMap((block) => block.children ?? [])) {
        const label = labelOf(token);
        if (label !== undefined)
            used.set(label, token.type === 'image');
    }
    return used;
}
function definedLink(markdown, offset, definition, references, referred) {
    const label = labelOf(definition) ?? '';
    const [target, isImage] = [references[label]?.href, referred.get(label)];
    // The first definition of a label wins.
    referred.delete(label);
    // To Hugo, `[^1]: text` is a footnote.
    if (target === undefined || isImage === undefined || label.startsWith('^'))
        return [];
    return [{ target, isImage, offset: targetOffset(markdown, { target, offset }) }];
}
function labelOf(token) {
    const label = token.meta?.label;
    return typeof label === 'string' ? label : undefined;
}
/** How far after the start of its tag, image or definition a target is looked for. */
const REACH = 1000;
/** Where the target stands after `offset`. One that is written with escapes keeps `offset`. */
function targetOffset(text, { target, offset }) {
    return offset + Math.max(text.slice(offset, offset + REACH + target.length).indexOf(target), 0);
}
/** Turns offsets in a block's content, which has lost its indentation and list or quote marks, into the text's. */
function placeBlock(markdown, from, content) {
    let [inText, inContent] = [from, 0];
    const shifts = content.split('\n').map((line) => {
        // The parser also takes the backslash from a `\|` in a table, and replaces a null.
        const opening = /[^\s|\uFFFD][^|\uFFFD]*/.exec(line);
        const found = opening ? markdown.indexOf(opening[0], inText) : -1;
        const shift = opening && found !== -1 ? found - opening.index - inContent : inText - inContent;
        inContent += line.length + 1;
        if (found !== -1)
            inText = inContent - 1 + shift;
        return shift;
    });
    const lineOf = (0,lines/* lineFinder */.ze)(content);
    return (offset) => offset + (shifts[lineOf(offset) - 1] ?? from);
}

// EXTERNAL MODULE: ./packages/core/src/site/sanitize.ts
var sanitize = __webpack_require__(4135);
;// CONCATENATED MODULE: ./packages/core/src/openapi/links/address.ts

const NO_HOST = 'https://site.invalid';
/**
 * Undefined for a link to another site, and for one such as `#tag/Write` or `../x`, which starts from the page
 * that shows the spec.
 */
function addressOf(link, baseUrl, basePath) {
    const origin = /^(?:https?:)?\/\/[^/?#]*/i.exec(link)?.[0] ?? '';
    if ((origin === '' && !link.startsWith('/')) || !URL.canParse(link, NO_HOST))
        return undefined;
    const { host, pathname, hash } = new URL(link, NO_HOST);
    if (origin !== '' && host !== baseUrl?.host)
        return undefined;
    const path = (0,sanitize/* decodePath */.q0)(pathname);
    const hasBase = `${path}/`.startsWith(basePath);
    // Without a host, the base path may be left for a render hook to add.
    if (!hasBase && origin !== '')
        return undefined;
    const base = hasBase ? basePath.slice(0, -1) : '';
    return {
        url: path.slice(base.length) || '/',
        // What follows `:~:` is text for the browser to find.
        anchor: (0,sanitize/* decodePath */.q0)(hash.slice(1).split(':~:')[0] ?? ''),
        prefix: origin + base,
        suffix: /[?#].*/.exec(link)?.[0] ?? '',
    };
}

// EXTERNAL MODULE: ./packages/core/src/site/url-index.ts
var url_index = __webpack_require__(322);
// EXTERNAL MODULE: ./packages/core/src/wording/plain.ts
var plain = __webpack_require__(8171);
// EXTERNAL MODULE: ./packages/core/src/impact/page-texts.ts
var page_texts = __webpack_require__(2109);
;// CONCATENATED MODULE: ./packages/core/src/impact/lost-urls.ts











const MOST_IN_A_FILE = 100;
const REF_SHORTCODE = /\{\{[<%]\s{0,20}(?:rel)?ref\s{1,20}(?:path=)?"([^"\n]{1,400})"/g;
/** One finding for each URL that nothing keeps, and one for each link that still leads there. */
function lostUrlFindings(site, removed) {
    const lost = removed.filter(({ url }) => site.targetAt(url)?.kind !== 'alias');
    const links = lost.length > 0 ? linksTo(site, lost) : new Map();
    return lost.flatMap((page) => {
        const broken = links.get(page) ?? [];
        const linking = [...new Set(broken.flatMap(({ pages }) => pages ?? []))];
        const named = `${linking.slice(0, 3).join(', ')}${linking.length > 3 ? ' and others' : ''}`;
        const still = linking.length === 0 ? '' : ` It is still linked from ${(0,plain/* count */.U)(linking.length, 'page')}: ${named}.`;
        const message = `${page.url} is gone (${page.why}) and no alias keeps it. Add it to the aliases of the page that replaces it.${still}`;
        // A file that is gone has no line to annotate.
        const file = site.content.has(page.file) ? page.file : undefined;
        return [{ rule: 'removed-page', severity: 'warning', message, url: page.url, file }, ...broken];
    });
}
function linksTo(site, lost) {
    const byUrl = new Map(lost.map((page) => [(0,url_index/* urlKey */.X9)(page.url), page]));
    const byFile = new Map(lost.map((page) => [fileKey(page.file), page]));
    // Parsing every page would take seconds, and a link to a page nearly always spells out its last part.
    const hints = [...byUrl.keys(), ...byFile.keys()].map(paths/* nameOf */.Vb).flatMap((name) => [name, encodeURI(name)]);
    const hinted = new RegExp([...new Set(hints)].map(reg_exp/* escapeRegExp */.N).join('|'));
    const findings = new Map();
    for (const pageText of (0,page_texts/* pageTexts */.k)(site)) {
        const { file, text, pages } = pageText;
        if (!hinted.test(text))
            continue;
        let room = MOST_IN_A_FILE;
        for (const { target, line } of [...linksIn(text), ...refsIn(text)]) {
            if (room <= 0)
                break;
            const showing = new Map();
            const namedFile = filesNamed(site, pageText, target)
                .map((key) => byFile.get(key))
                .find(Boolean);
            for (const page of pages) {
                const gone = byUrl.get((0,url_index/* urlKey */.X9)(resolve(site, page, target) ?? '?')) ?? namedFile;
                if (gone)
                    (0,maps/* append */.B)(showing, gone, page.url);
            }
            room -= showing.size;
            for (const [gone, urls] of showing) {
                const message = `This links to ${gone.url}, which the change removes. Link to the page that replaces it.`;
                (0,maps/* append */.B)(findings, gone, {
                    rule: 'broken-link',
                    severity: 'blocking',
                    message,
                    url: urls[0],
                    pages: urls,
                    file,
                    line,
                    link: target,
                });
            }
        }
    }
    return findings;
}
function refsIn(text) {
    const lineOf = (0,lines/* lineFinder */.ze)(text);
    return Array.from(text.matchAll(REF_SHORTCODE), (match) => ({
        target: match[1] ?? '',
        line: lineOf(match.index),
    }));
}
/** `ref` and render hooks name a page by its file, with or without the extension. */
function filesNamed(site, { file }, target) {
    const written = (0,sanitize/* decodePath */.q0)(target.replace(/[?#].*/, ''));
    if (written === '' || written.includes(':'))
        return [];
    const files = written.startsWith('/')
        ? site.content.tree.filesAt(written.slice(1))
        : [posix_.join((0,paths/* folderOf */.yS)(file), written)];
    return files
        .map(fileKey)
        .filter((key) => !['.md', '/_index.md', '/index.md'].some((ending) => site.content.has(key + ending)));
}
function fileKey(file) {
    return file.replace(/(\/_?index)?\.(md|markdown|html)$|\/$/, '');
}
/** The path from the site's root that a link on a page leads to. Undefined for another site. */
function resolve(site, page, target) {
    const { baseUrl = new URL('http://localhost'), basePath } = site.hugo;
    const from = new URL(posix_.join(basePath, encodeURI(page.url)), baseUrl).href;
    if (!URL.canParse(target, from))
        return undefined;
    const url = addressOf(target.startsWith('/') ? target : new URL(target, from).href, baseUrl, basePath)?.url;
    // Shared text links to `/<anything>/version/`, which stands for the product of the page that shows it.
    const product = page.source === undefined ? undefined : productFolderOf(site, page);
    return product === undefined ? url : url?.replace(/^\/[^/]+\/version\//, `/${product}/`);
}
/** A product whose `content_path` is one folder keeps its versions in folders below that. */
function productFolderOf(site, page) {
    const contentPath = site.productOf(page.file)?.contentPath;
    const [, top, next = ''] = page.url.split('/');
    return contentPath === top && /^v\d/.test(next) ? `${top}/${next}` : contentPath;
}


/***/ }),

/***/ 2109:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   k: () => (/* binding */ pageTexts)
/* harmony export */ });
/* harmony import */ var _collections_maps_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6859);

/** Each page's own file and each shared source, once. Decoded one at a time, to keep memory low. */
function* pageTexts(site) {
    const pagesByFile = new Map();
    for (const page of site.pages()) {
        (0,_collections_maps_js__WEBPACK_IMPORTED_MODULE_0__/* .append */ .B)(pagesByFile, page.file, page);
        if (page.source !== undefined && site.content.has(page.source))
            (0,_collections_maps_js__WEBPACK_IMPORTED_MODULE_0__/* .append */ .B)(pagesByFile, page.source, page);
    }
    for (const [file, pages] of pagesByFile)
        yield { file, text: site.content.textOf(file), pages };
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
