export const id = 868;
export const ids = [868];
export const modules = {

/***/ 8917:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Pq: () => (/* binding */ touchedPaths),
/* harmony export */   sS: () => (/* binding */ statusOfLetter)
/* harmony export */ });
/* unused harmony export FILE_STATUSES */
const FILE_STATUSES = (/* unused pure expression or super */ null && ([
    'added',
    'removed',
    'modified',
    'renamed',
    'copied',
    'changed',
    'unchanged',
]));
const GIT_STATUSES = {
    A: 'added',
    D: 'removed',
    R: 'renamed',
    C: 'copied',
    T: 'changed',
};
function statusOfLetter(letter) {
    return GIT_STATUSES[letter] ?? 'modified';
}
/** Both sides of a rename are touched; the original of a copy is not. */
function touchedPaths(files) {
    const paths = files
        .filter(({ status }) => status !== 'unchanged')
        .flatMap(({ filename, status, previous_filename }) => status === 'renamed' && previous_filename ? [filename, previous_filename] : [filename]);
    return [...new Set(paths)];
}


/***/ }),

/***/ 7868:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  checkLinks: () => (/* binding */ checkLinks)
});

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

// EXTERNAL MODULE: ./packages/core/src/change/change.ts
var change_change = __webpack_require__(8917);
;// CONCATENATED MODULE: ./packages/core/src/impact/texts-before.ts
function oldName({ filename, status, previous_filename }) {
    return status === 'renamed' ? (previous_filename ?? filename) : filename;
}
/** Null for a file that was not there. A file whose old text is unknown is taken to have had the same front matter. */
function textsBefore(now, files, change) {
    const texts = new Map();
    for (const file of files) {
        const isNew = file.status === 'added' || file.status === 'copied';
        if ((isNew || oldName(file) !== file.filename) && !texts.has(file.filename))
            texts.set(file.filename, null);
        if (isNew)
            continue;
        const isGone = file.status === 'removed' || file.status === 'renamed';
        const text = change.textBefore(file) ?? (isGone ? now.textOf(file.filename) : undefined);
        if (text !== undefined)
            texts.set(oldName(file), text);
    }
    return texts;
}

// EXTERNAL MODULE: ./packages/core/src/input/paths.ts
var paths = __webpack_require__(8667);
// EXTERNAL MODULE: ./packages/core/src/input/root.ts
var root = __webpack_require__(1139);
// EXTERNAL MODULE: ./packages/core/src/site/front-matter.ts + 2 modules
var front_matter = __webpack_require__(6679);
// EXTERNAL MODULE: ./packages/core/src/site/mounts.ts
var mounts = __webpack_require__(6062);
// EXTERNAL MODULE: ./packages/core/src/site/url-index.ts
var url_index = __webpack_require__(322);
// EXTERNAL MODULE: ./packages/core/src/collections/maps.ts
var maps = __webpack_require__(6859);
;// CONCATENATED MODULE: ./packages/core/src/markdown/heading-id.ts

/** The id that Hugo makes of a heading's text, before it numbers those that repeat. `type` is its `autoIDType`. */
function anchorize(text, type) {
    const lower = (0,sanitize/* lowerCase */.gQ)(text);
    if (type === 'blackfriday')
        return (lower.match(/[\p{L}\p{N}]+/gu) ?? []).join('-');
    const kept = type === 'github-ascii' ? lower.normalize('NFD').replace(/\P{ASCII}/gu, '') : lower;
    return kept.replaceAll(' ', '-').replace(/[^\p{L}\p{Nd}_-]/gu, '');
}
/** Gives each id as it is the first time, and then with `-1`, `-2` and so on. */
function idNumberer() {
    const repeats = new Map();
    return (wanted) => {
        let id = wanted;
        while (repeats.has(id)) {
            const repeat = (repeats.get(wanted) ?? 0) + 1;
            repeats.set(wanted, repeat);
            id = `${wanted}-${repeat}`;
        }
        repeats.set(id, 0);
        return id;
    };
}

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

// EXTERNAL MODULE: ./node_modules/.pnpm/markdown-it@15.0.3/node_modules/markdown-it/dist/markdown-it.mjs + 7 modules
var markdown_it = __webpack_require__(5516);
;// CONCATENATED MODULE: ./packages/core/src/markdown/parse.ts

const parser = new markdown_it/* default */.A({ html: true });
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

;// CONCATENATED MODULE: ./packages/core/src/markdown/anchors.ts



/** A call in a comment is only printed. A match stops at the next call, so an unclosed one costs little. */
const SHORTCODE = /\{\{[<%]\s*(?:\/\s*)?(\w[\w./-]*)(?![\w./-])(?:(?!\{\{[<%])[^])*?[>%]\}\}/g;
/** Stands in for a shortcode, as Hugo too puts a word in its place before it reads the Markdown. */
const STAND_IN = /shortcode0x(\d+)x0/g;
const ATTRIBUTES = /\{\s*(?=[#.]|[\w-]+\s*=)((?:"[^"]*"|[^{}"])*)\}\s*$/;
function anchorsIn(markdown, idType = 'github') {
    const names = [];
    const text = markdown
        .replace(SHORTCODE, (_call, name) => `shortcode0x${names.push(name) - 1}x0`)
        // A shortcode's inner text is Markdown of its own, so it may open with a heading.
        .replace(/^( *shortcode0x\d+x0) *(?=#+ )/gm, '$1\n');
    const { blocks } = parseMarkdown(text);
    const spans = blocks.flatMap((block) => block.children ?? [block]);
    const anchors = { ids: new Set(), partialIds: [], shortcodes: new Set() };
    const all = [...headingIds(blocks, idType), ...blockIds(blocks), ...htmlIds(spans), ...footnoteIds(text)];
    for (const id of all) {
        const parts = id.split(STAND_IN).filter((_part, index) => index % 2 === 0);
        if (parts.length === 1)
            anchors.ids.add(id);
        else
            anchors.partialIds.push(parts);
    }
    for (const { type, content } of spans) {
        if (type === 'fence' || type === 'code_inline')
            continue;
        for (const [, index] of content.matchAll(STAND_IN))
            anchors.shortcodes.add(names[Number(index)] ?? '');
    }
    return anchors;
}
/** Whether `id` holds the parts in order, and whatever else between them. */
function fitsPartialId(id, [first = '', ...parts]) {
    if (!id.startsWith(first))
        return false;
    const last = parts.pop() ?? '';
    let at = first.length;
    for (const part of parts) {
        at = id.indexOf(part, at);
        if (at === -1)
            return false;
        at += part.length;
    }
    return [id, id.replace(/-\d+$/, '')].some((form) => form.slice(at).endsWith(last));
}
/** Hugo 0.111 makes an id of a heading's source, and 0.147 of its plain text. We cannot tell which runs. */
function headingIds(blocks, idType) {
    const headings = blocks.filter((_block, index) => blocks[index - 1]?.type === 'heading_open');
    return [plainText, (heading) => heading.content].flatMap((textOf) => {
        const numbered = idNumberer();
        return headings.map((heading) => {
            const own = idAttribute(heading.content);
            if (own === undefined) {
                const text = textOf(heading);
                const title = ATTRIBUTES.test(heading.content) ? text.slice(0, text.lastIndexOf('{')) : text;
                return numbered(anchorize(title.trim(), idType) || 'heading');
            }
            numbered(own);
            return own;
        });
    });
}
function plainText({ type, content, children }) {
    if (children)
        return children.map(plainText).join('');
    // Hugo's typographer has made dashes of `--` and `---` by then.
    return type === 'html_inline' ? '' : type === 'text' ? content.replace(/---?/g, '') : content;
}
/** `{#id}` on the line after a paragraph, list or table, or after a code fence's language. */
function blockIds(blocks) {
    return blocks.flatMap(({ type, content, info }) => {
        const lines = type === 'inline' ? content.split('\n').filter((line) => /^\s*\{/.test(line)) : [info];
        return lines.flatMap((line) => idAttribute(line) ?? []);
    });
}
function idAttribute(line) {
    const attributes = ATTRIBUTES.exec(line)?.[1] ?? '';
    const pairs = attributes.matchAll(/#([^\s,]+)|([\w-]+)\s*=\s*(?:"([^"]*)"|([^\s,]+))|[\w-]+/g);
    const ids = [...pairs].map(([, short, name, quoted, bare]) => (name === 'id' ? (quoted ?? bare) : short));
    return ids.findLast((id) => id !== undefined);
}
function htmlIds(spans) {
    return spans.filter(({ type }) => type.startsWith('html_')).flatMap(({ content }) => idsInHtml(content));
}
/** Hugo numbers footnotes from 1, whatever their labels. */
function footnoteIds(markdown) {
    const notes = markdown.match(/^ {0,3}\[\^[^\]\n]+\]:/gm) ?? [];
    return notes.flatMap((_note, index) => [`fn:${index + 1}`, `fnref:${index + 1}`]);
}

;// CONCATENATED MODULE: ./packages/core/src/openapi/links/template-ids.ts

/** Hugo's own shortcodes that give a URL, a value or a picture. */
const BUILT_IN = new Set(['ref', 'relref', 'param', 'figure', 'highlight', 'qr', 'youtube', 'vimeo']);
/** Rendering its own inner text gives only the headings that the page shows anyway. */
const RENDERS_INNER = /\.Inner\w*[^{}]*\|\s*[$.\w]*(markdownify|RenderString)|(markdownify|RenderString)\s+\.Inner/g;
/** In a template: an id, a heading, or text from elsewhere. */
const MAY_MAKE_IDS = /(?<![\w$-])(id|name)\s*=|#[ {]|\b(partial\w*|template|readFile|markdownify|safeHTML\w*|Render\w*|\w*Content)\b/i;
/** One whose template is not in the checkout may make anything. */
function shortcodeMayMakeIds(site, name) {
    const paths = ['shortcodes', '_shortcodes'].flatMap((folder) => [
        `${folder}/${name}.html`,
        `${folder}/${name}.md`,
    ]);
    const templates = layoutMounts(site)
        .flatMap((mount) => paths.flatMap((path) => (0,mounts/* mountedFile */.TZ)(mount, path) ?? []))
        .filter((file) => site.root.isFile(file));
    if (templates.length === 0)
        return !BUILT_IN.has(name);
    return templates.some((file) => MAY_MAKE_IDS.test((site.root.readText(file) ?? '').replace(RENDERS_INNER, '')));
}
/** The ids that layouts spell out, such as a footer's. Which pages get which is not worked out. */
function idsInLayouts(site) {
    const ids = layoutMounts(site)
        .flatMap(({ source }) => site.root.walk(source))
        .filter((file) => file.endsWith('.html') && !/\/_?shortcodes\//.test(file))
        .flatMap((file) => site.root.readText(file)?.match(/(?<=\sid=["'])[^"'{}\s]+(?=["'])/g) ?? []);
    return new Set(ids);
}
function layoutMounts(site) {
    return site.hugo.mounts.filter(({ component }) => component === 'layouts');
}

;// CONCATENATED MODULE: ./packages/core/src/openapi/links/page-anchors.ts




/** Reads each page, and each shortcode's template, once. */
function pageAnchorsReader(site) {
    const mayMakeIds = (0,maps/* remembered */.H)((name) => shortcodeMayMakeIds(site, name));
    let layoutIds;
    return (0,maps/* remembered */.H)((page) => {
        const sources = site.sourcesOf(page).map((source) => anchorsOfSource(site, source));
        const known = sources.filter((anchors) => anchors !== undefined);
        const isOpen = known.length < sources.length || known.some(({ shortcodes: names }) => [...names].some(mayMakeIds));
        const partialIds = known.flatMap((anchors) => anchors.partialIds);
        return {
            ids: new Set(known.flatMap(({ ids }) => [...ids])),
            mayHave: (id) => isOpen ||
                partialIds.some((parts) => fitsPartialId(id, parts)) ||
                (layoutIds ??= idsInLayouts(site)).has(id),
        };
    });
}
/** Undefined for a format that we do not read, such as AsciiDoc. */
function anchorsOfSource(site, { file, text, bodyStart }) {
    const body = text.slice(bodyStart);
    if (/\.(md|markdown|mdown)$/i.test(file))
        return anchorsIn(body, site.hugo.headingIdType);
    return /\.html?$/i.test(file) ? { ...anchorsIn(body), ids: new Set(idsInHtml(body)) } : undefined;
}

;// CONCATENATED MODULE: ./packages/core/src/openapi/links/blame.ts








/** Finds the changed file that took away what a broken link led to. Undefined when it was broken before. */
function blameFinder(site, change) {
    const texts = textsBefore(site.content, change.files, change);
    const before = site.contentWith(texts);
    const touched = (0,change_change/* touchedPaths */.Pq)(change.files);
    const formerOwners = new Map(touched.flatMap((file) => urlsOf(site, before, file).map((url) => [(0,url_index/* urlKey */.X9)(url), file])));
    // GitHub leaves out the patch of a large change, and then the file gets the blame unheard.
    const unknown = new Set(touched.filter((file) => !texts.has(file)));
    const hadAnchor = (file, anchor) => {
        const text = texts.get(file);
        if (typeof text !== 'string')
            return unknown.has(file);
        const source = { file, text, bodyStart: (0,front_matter/* findFrontMatter */.u)(text)?.bodyStart ?? 0 };
        return anchorsOfSource(site, source)?.ids.has(anchor) ?? false;
    };
    const cascadesTo = (page, file) => /\/_index\./.test(file) && (0,root/* pathBelow */.Br)((0,paths/* folderOf */.yS)(file), page) !== undefined;
    return ({ url, anchor }, target) => {
        if (target && 'page' in target) {
            const sources = [target.page.file, target.page.source, formerOwners.get((0,url_index/* urlKey */.X9)(url))];
            return sources.find((file) => file !== undefined && hadAnchor(file, anchor));
        }
        const owner = formerOwners.get((0,url_index/* urlKey */.X9)(url));
        if (owner !== undefined || target?.kind !== 'unpublished')
            return owner;
        if (unknown.has(target.file))
            return target.file;
        const wasPublished = before.pagesOf(target.file).length > 0;
        return wasPublished ? touched.findLast((file) => cascadesTo(target.file, file)) : undefined;
    };
}
function urlsOf(site, content, file) {
    if (!content.has(file))
        return [];
    const staticPaths = (0,mounts/* mountedPaths */.r5)(site.hugo, ['static'], file);
    return [
        ...content.pagesOf(file).flatMap(({ url, aliases }) => [url, ...aliases]),
        ...(0,url_index/* resourceUrls */.FH)(content, file),
        ...staticPaths.map((path) => `/${path}`),
    ];
}

// EXTERNAL MODULE: ./packages/core/src/openapi/links/checked-link.ts
var checked_link = __webpack_require__(1225);
// EXTERNAL MODULE: ./packages/core/src/input/suggest.ts
var suggest = __webpack_require__(5397);
// EXTERNAL MODULE: ./node_modules/.pnpm/minimatch@11.0.19/node_modules/minimatch/dist/esm/index.min.js
var index_min = __webpack_require__(6935);
// EXTERNAL MODULE: ./packages/core/src/input/globs.ts
var input_globs = __webpack_require__(9276);
;// CONCATENATED MODULE: ./packages/core/src/inspect/url-globs.ts

/** Tests URLs against globs. The slash at either end is optional, and `/a/**` takes in `/a/` itself. */
function urlMatcher(globs) {
    if (globs.length === 0)
        return () => false;
    const matches = (0,input_globs/* globMatcher */.f)(globs.map((glob) => glob.replace(/^(!?)\//, '$1').replace(/\/$/, '') || HOME));
    return (url) => matches(`${url.replace(/^\/|\/$/g, '') || HOME}/`);
}
/** Stands in for the empty path, which no glob matches. */
const HOME = 'index.html';

// EXTERNAL MODULE: ./packages/core/src/openapi/find-specs.ts
var find_specs = __webpack_require__(5361);
// EXTERNAL MODULE: ./packages/core/src/openapi/product-path.ts
var product_path = __webpack_require__(5450);
;// CONCATENATED MODULE: ./packages/core/src/openapi/links/generated.ts




/**
 * Tells the URLs that the build makes with no content file: the configuration's `generated` globs, and `api/`
 * below each product that has a spec, unless its pages there are written by hand.
 */
function generatedMatcher(site, productPaths) {
    const withSpecs = site.root
        .walk(site.specsFolder)
        .flatMap((file) => ((0,find_specs/* isSpecFormat */.b)(file) ? ((0,product_path/* productPathOf */.mT)(site, file) ?? []) : []));
    const references = [...new Set([...productPaths, ...withSpecs])]
        .map((path) => `${path}/api/`)
        .filter((folder) => !site.pages().some(({ url }) => url !== folder && url.startsWith(folder)));
    return urlMatcher([...references.map((folder) => `${(0,index_min/* escape */.ih)(folder)}**`), ...site.config.generated]);
}

// EXTERNAL MODULE: ./node_modules/.pnpm/fastest-levenshtein@1.0.16/node_modules/fastest-levenshtein/mod.js
var mod = __webpack_require__(6547);
// EXTERNAL MODULE: ./packages/core/src/products/products.ts
var products = __webpack_require__(725);
;// CONCATENATED MODULE: ./packages/core/src/openapi/links/nearest-url.ts




/** Each search reads a product's URLs, so a spec of nothing but broken links must not make them all. */
const MOST_SEARCHES = 1000;
/** How many folders a moved page may have left and entered. */
const MOST_FOLDERS_APART = 3;
/** Finds the page that a broken URL probably means: one spelt almost alike, or one of its name nearby. */
function nearestUrlFinder(site) {
    // Another product's page of the same name can be one letter away, and is not what was meant.
    const urlsBelow = (0,maps/* remembered */.H)((folder) => site.pages().flatMap(({ url }) => (url.startsWith(folder) ? url : [])));
    let searches = 0;
    return (0,maps/* remembered */.H)((url) => {
        if (++searches > MOST_SEARCHES)
            return undefined;
        const product = (0,products/* productAt */.Bi)(site.products, url)?.contentPath;
        const candidates = urlsBelow(product === undefined ? '/' : `/${product}/`);
        const nameLength = stepsOf(url).at(-1)?.length ?? 0;
        const mostEdits = nameLength < 4 ? 1 : nameLength < 12 ? 2 : 3;
        const withSlash = /\/$|\.[a-z]+$/i.test(url) ? url : `${url}/`;
        return (0,suggest/* nearest */.p)(withSlash, candidates, mostEdits) ?? namesake(url, candidates);
    });
}
function namesake(url, candidates) {
    const steps = stepsOf(url);
    const foldersApart = (other) => steps.length + other.length - 2 * steps.filter((step) => other.includes(step)).length;
    return candidates
        .filter((candidate) => candidate.endsWith(`/${steps.at(-1)}/`))
        .map((candidate) => ({ candidate, apart: foldersApart(stepsOf(candidate)) }))
        .filter(({ apart }) => apart <= MOST_FOLDERS_APART)
        .sort((a, b) => a.apart - b.apart || (0,mod/* distance */.Io)(url, a.candidate) - (0,mod/* distance */.Io)(url, b.candidate))[0]
        ?.candidate;
}
function stepsOf(url) {
    return url.toLowerCase().split('/').filter(Boolean);
}

;// CONCATENATED MODULE: ./packages/core/src/openapi/links/judge-link.ts




/** Judges addresses against the site map. `productPaths` are those of the specs in hand. */
function linkJudge(site, productPaths) {
    const isGenerated = generatedMatcher(site, productPaths);
    const nearestUrl = nearestUrlFinder(site);
    const anchorsOf = pageAnchorsReader(site);
    function judgeAnchor(page, { anchor, prefix }) {
        // Browsers take `#top` to the top of any page.
        if (anchor === '' || anchor.toLowerCase() === 'top')
            return { status: 'ok' };
        const { ids, mayHave } = anchorsOf(page);
        if (ids.has(anchor))
            return { status: 'ok' };
        // No shortcode makes `#glossary/` beside a heading's `#glossary`.
        const hasStrayEnd = /[/.,]$/.test(anchor) && ids.has(anchor.slice(0, -1));
        if (!hasStrayEnd && (mayHave(anchor) || isGenerated(page.url)))
            return { status: 'unverified-anchor' };
        const alike = (0,suggest/* nearest */.p)(anchor, [...ids]);
        return { status: 'broken-anchor', suggestion: alike && `${prefix}${page.url}#${alike}` };
    }
    return (address) => {
        const { url, anchor, prefix, suffix } = address;
        const target = site.targetAt(url);
        switch (target?.kind) {
            case 'page':
                return { ...judgeAnchor(target.page, address), target };
            case 'alias': {
                const verdict = judgeAnchor(target.page, address);
                if (verdict.status === 'broken-anchor')
                    return { ...verdict, target };
                return { status: 'alias', target, suggestion: prefix + target.page.url + suffix };
            }
            case 'list':
                return { status: anchor === '' ? 'ok' : 'unverified-anchor', target };
            case 'file':
                return { status: 'ok', target };
            case 'unpublished':
                return { status: 'broken-link', target };
            case undefined: {
                if (isGenerated(url))
                    return { status: 'generated', target };
                const real = nearestUrl(url);
                return { status: 'broken-link', target, suggestion: real && prefix + real + suffix };
            }
        }
    };
}

;// CONCATENATED MODULE: ./packages/core/src/openapi/links/link-finding.ts
const GENERATED_HINT = 'If the build makes it, list it under "generated" in .github/docs-review.yml.';
/** Undefined for a link that needs no attention. `target` is what the site has at its path. */
function findingOf(checked, target) {
    const { status, suggestion, brokenBy, file, line, path, link } = checked;
    if (status === 'ok' || status === 'generated' || status === 'unverified-anchor')
        return undefined;
    if (status === 'alias') {
        const message = `${link} redirects. Link to ${suggestion} instead.`;
        return { rule: 'alias-link', severity: 'info', message, file, line, path, link };
    }
    const message = [
        `${link} ${problemWith(target)}.`,
        brokenBy && `The change to ${brokenBy} broke it.`,
        suggestion && `Did you mean ${suggestion}?`,
        // A page that is missing has usually moved, but a file is often made by the build.
        !suggestion && !brokenBy && !target && /\.\w+$/.test(link) && GENERATED_HINT,
    ];
    return {
        rule: status,
        severity: 'warning',
        message: message.filter(Boolean).join(' '),
        file,
        line,
        path,
        link,
    };
}
function problemWith(target) {
    if (target?.kind === 'unpublished')
        return `leads to ${target.file}, which is not published (${target.why})`;
    return target && 'page' in target
        ? `names no heading or id on ${target.page.url}`
        : 'leads to no page or file';
}

// EXTERNAL MODULE: ./packages/core/src/input/lines.ts
var lines = __webpack_require__(4092);
;// CONCATENATED MODULE: ./packages/core/src/markdown/links.ts



/** Inline, reference and HTML links and images, in the order of the text. Code and comments hold none. */
function linksIn(markdown) {
    const { blocks, references } = parseMarkdown(markdown);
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
        const offset = positionInBlock(token);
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

// EXTERNAL MODULE: ./packages/core/src/openapi/scalars.ts
var openapi_scalars = __webpack_require__(3386);
// EXTERNAL MODULE: ./packages/core/src/openapi/settings.ts
var settings = __webpack_require__(6814);
// EXTERNAL MODULE: ./packages/core/src/openapi/source-map.ts
var source_map = __webpack_require__(6609);
;// CONCATENATED MODULE: ./packages/core/src/openapi/links/spec-links.ts




/** The links and images in a spec's text. Text that YAML aliases repeat is read once. */
function linksInSpec({ file, text, scalars, lineOf }) {
    return scalars.flatMap(({ event, value, uses }) => {
        const links = uses.text ? linksInField((0,openapi_scalars/* fieldOf */._F)(uses.text), value) : [];
        if (links.length === 0)
            return [];
        const spanOf = (0,source_map/* sourceMap */.g)(text, event, value);
        const path = (0,openapi_scalars/* jsonPath */.U1)(uses.text);
        return links.map(({ target, offset, isImage }) => {
            return { file, line: lineOf(spanOf(offset).start), path, link: target, isImage };
        });
    });
}
function linksInField(field, value) {
    // A field such as `href` holds a link and nothing else.
    if (!settings/* PROSE_FIELDS */._.includes(field) && /^(\/|https?:)\S*\s*$/.test(value)) {
        return [{ target: value.trim(), offset: 0, isImage: false }];
    }
    return /[[<]/.test(value) ? linksIn(value) : [];
}

;// CONCATENATED MODULE: ./packages/core/src/openapi/links/check-links.ts






/** Checks the specs' internal links against the site map. Those that `change` broke come first. */
function checkLinks(site, specs, productPaths, change) {
    site.requireHugoSite();
    const judge = linkJudge(site, productPaths);
    const blame = change && blameFinder(site, change);
    const checked = specs.flatMap(linksInSpec).flatMap(({ isImage, ...written }) => {
        const address = addressOf(written.link, site.hugo.baseUrl, site.hugo.basePath);
        if (address === undefined)
            return [];
        const { status, target, suggestion } = judge(address);
        const brokenBy = (0,checked_link/* isBroken */.Q)({ status }) ? blame?.(address, target) : undefined;
        const movedTo = brokenBy && !target ? newUrlOf(site, change, brokenBy) : undefined;
        const link = {
            ...written,
            status: isImage && status === 'broken-link' ? 'broken-image' : status,
            suggestion: movedTo ? address.prefix + movedTo + address.suffix : suggestion,
            brokenBy,
        };
        return [{ link, target }];
    });
    checked.sort((a, b) => urgency(b.link) - urgency(a.link));
    return {
        links: checked.map(({ link }) => link),
        findings: checked.flatMap(({ link, target }) => findingOf(link, target) ?? []),
    };
}
/** Where a changed file's page is now, after a rename or a new `slug`. */
function newUrlOf(site, change, file) {
    const rename = change?.files.find(({ status, previous_filename }) => status === 'renamed' && previous_filename === file);
    return site.pageOf(rename?.filename ?? file)?.url;
}
function urgency(link) {
    return Number((0,checked_link/* isBroken */.Q)(link)) + Number(link.brokenBy !== undefined);
}


/***/ })

};
