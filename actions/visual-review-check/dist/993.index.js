export const id = 993;
export const ids = [993];
export const modules = {

/***/ 48993:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  browse: () => (/* binding */ browse)
});

// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(48161);
// EXTERNAL MODULE: ./packages/core/src/input/input-error.ts
var input_error = __webpack_require__(56224);
// EXTERNAL MODULE: ./packages/core/src/text/plain.ts
var plain = __webpack_require__(68870);
// EXTERNAL MODULE: ./node_modules/.pnpm/p-limit@7.3.3/node_modules/p-limit/index.js + 1 modules
var p_limit = __webpack_require__(86799);
// EXTERNAL MODULE: ./node_modules/.pnpm/puppeteer-core@24.43.1_bare-buffer@3.7.4/node_modules/puppeteer-core/lib/esm/puppeteer/puppeteer-core.js + 118 modules
var puppeteer_core = __webpack_require__(79523);
;// CONCATENATED MODULE: ./packages/preview/src/browser/launch.ts

/**
 * The browser has no network of its own: no name or address resolves. network.ts answers a page's requests
 * for it, so whatever gets around that, such as a WebSocket, a service worker or a pop-up, reaches nothing.
 */
const NO_NETWORK = [
    '--host-resolver-rules=MAP * ~NOTFOUND',
    '--no-proxy-server',
    '--webrtc-ip-handling-policy=disable_non_proxied_udp',
    '--disable-quic',
    '--disable-background-networking',
    '--disable-component-update',
    '--disable-sync',
    '--no-first-run',
];
const SAME_PIXELS_EACH_TIME = [
    '--disable-gpu',
    '--disable-partial-raster',
    '--disable-skia-runtime-opts',
    '--disable-lcd-text',
    '--font-render-hinting=none',
    // Animated images stay on their first frame.
    '--blink-settings=imageAnimationPolicy=2',
];
/**
 * Even headless, each new window draws its address bar's pop-ups, which costs more than most pages, and starts a spare
 * process for a next page that never comes.
 */
const NO_IDLE_WORK = '--disable-features=WebUIOmniboxPopup,WebUIOmniboxAimPopup,WebUIOmniboxFullPopup,SpareRendererForSitePerProcess';
/** Starts the first of the browsers that will start. Rejects with the first one's error when none does. */
async function launch(executables) {
    // Chromium refuses to run its sandbox as root. Anybody else keeps it, since the pages come from contributors.
    const sandbox = process.getuid?.() === 0 ? ['--no-sandbox'] : [];
    const errors = [];
    for (const executablePath of executables) {
        try {
            return await puppeteer_core/* default.launch */.Ay$.launch({
                executablePath,
                args: [...NO_NETWORK, ...SAME_PIXELS_EACH_TIME, NO_IDLE_WORK, ...sandbox],
                // A pop-up would put the page in the background, where it is not drawn.
                ignoreDefaultArgs: ['--disable-popup-blocking'],
                // The browser ends when the pipe closes, which leaves signals to the action.
                pipe: true,
                handleSIGINT: false,
                handleSIGTERM: false,
                handleSIGHUP: false,
            });
        }
        catch (error) {
            errors.push(error);
        }
    }
    throw errors[0];
}

// EXTERNAL MODULE: ./packages/preview/src/source/request.ts + 1 modules
var request = __webpack_require__(67906);
// EXTERNAL MODULE: ./packages/preview/src/source/served-site.ts
var served_site = __webpack_require__(45658);
// EXTERNAL MODULE: ./packages/core/src/text/urls.ts
var urls = __webpack_require__(9382);
;// CONCATENATED MODULE: ./packages/preview/src/browser/network.ts



const ASSETS = ['script', 'stylesheet', 'image', 'font'];
/** Each asset is fetched once, however many pages use it. Only the site's own origin gets its headers. */
function loaderFor(site, otherOrigins) {
    const allowed = otherOrigins.flatMap((origin) => (URL.canParse(origin) ? [new URL(origin).origin] : []));
    const loaded = new Map();
    return (url) => {
        const isOwn = url.origin === site.base.origin;
        if (!isOwn && !allowed.includes(url.origin))
            return undefined;
        const resource = loaded.get(url.href) ?? (isOwn ? site.load(url) : (0,request/* request */.E)(url));
        loaded.set(url.href, resource);
        return resource;
    };
}
/**
 * Answers all of a page's requests. A redirect goes back to the browser, so its next hop is judged here too.
 * A page that sends its reader to another is stopped, and `onLeave` is told.
 */
async function answerRequests(page, base, load, onLeave) {
    const traffic = { pending: 0, failed: [], blocked: [] };
    let arrived = false;
    async function answer(request) {
        const url = new URL(request.url());
        if (!url.protocol.startsWith('http'))
            return request.continue();
        if (request.isNavigationRequest() && request.frame() === page.mainFrame()) {
            if (arrived && request.redirectChain().length === 0)
                return request.abort('aborted').finally(onLeave);
            arrived = true;
        }
        const type = request.resourceType();
        const resource = request.method() === 'GET' ? await load(url) : undefined;
        if (ASSETS.includes(type)) {
            const failure = resource && failureOf(url, base, resource);
            if (!resource)
                traffic.blocked.push({ type, origin: url.origin });
            if (failure)
                traffic.failed.push({ type, href: url.href, ...failure });
        }
        if (!resource?.status)
            return request.abort(resource ? 'failed' : 'blockedbyclient');
        const { status, type: contentType, location, body } = resource;
        const headers = { 'access-control-allow-origin': '*', ...(location && { location }) };
        return request.respond({ status, contentType, headers, body });
    }
    await page.setBypassServiceWorker(true);
    await page.setRequestInterception(true);
    page.on('request', (request) => {
        traffic.pending++;
        // The page may have closed, or have given up on the request.
        void answer(request)
            .catch(() => { })
            .finally(() => traffic.pending--);
    });
    return traffic;
}
function failureOf(url, base, { status, problem }) {
    const within = (0,urls/* urlWithin */.Rw)(base, url);
    // Even when it loads: the host then serves the live site's file in place of the preview's.
    if (within === undefined && url.origin === base.origin) {
        return { link: url.pathname, why: `it misses the site's prefix ${base.pathname}` };
    }
    if (status > 0 && status < 400)
        return undefined;
    return { link: within ?? url.origin + url.pathname, why: problem ?? `HTTP ${status}` };
}

// EXTERNAL MODULE: ./node_modules/.pnpm/pngjs@7.0.0/node_modules/pngjs/lib/png.js
var lib_png = __webpack_require__(5907);
;// CONCATENATED MODULE: ./packages/preview/src/browser/pixel-diff.ts

/** Pixels as little-endian numbers: alpha, blue, green, red. */
const RED = 0xff0000ff;
const FAINT = 0xffc0c0c0;
/** Rows that differ belong to one crop when fewer than this lie between them. */
const MAX_GAP = 160;
const MARGIN = 60;
/** So many blank columns part two columns of a page, and never two words. */
const GUTTER = 28;
const MIN_CROP_WIDTH = 560;
const MAX_CROP_HEIGHT = 560;
const MAX_CROPS = 3;
/** The edge of a curve may come out this many shades apart on a page of another height. Nobody can see that. */
const MAX_UNSEEN_SHADES = 2;
/**
 * One browser drew both pictures, so a slightly other shade is a change too.
 * Pictures of different sizes are compared from their top left corners, and what only one covers has changed.
 */
function comparePictures(beforePng, afterPng) {
    if (beforePng.equals(afterPng))
        return { changedPixels: 0, crops: [] };
    const [before, after] = [decode(beforePng), decode(afterPng)];
    const [width, height] = [Math.max(before.width, after.width), Math.max(before.height, after.height)];
    const data = new Uint32Array(width * height).fill(RED);
    const all = [];
    let changedPixels = 0;
    for (let y = 0; y < height; y++) {
        const { changed, left, right, isVisible } = compareRows(rowOf(before, y), rowOf(after, y), rowOf({ width, height, data }, y));
        if (changed === 0)
            continue;
        changedPixels += changed;
        const box = all.at(-1);
        if (box === undefined || y - box.bottom > MAX_GAP)
            all.push({ top: y, bottom: y + 1, left, right, isVisible });
        else {
            box.bottom = y + 1;
            box.isVisible ||= isVisible;
            // Only the rows that the crop will show have a say in its width.
            if (y - box.top < MAX_CROP_HEIGHT)
                Object.assign(box, { left: Math.min(box.left, left), right: Math.max(box.right, right) });
        }
    }
    if (changedPixels === 0)
        return { changedPixels, crops: [] };
    const boxes = all.some(({ isVisible }) => isVisible) ? all.filter(({ isVisible }) => isVisible) : all;
    // Below text that grew or shrank, every row differs only because it moved.
    const moved = before.height === after.height
        ? -1
        : boxes.findIndex(({ top, bottom }) => bottom - top > MAX_CROP_HEIGHT);
    const crops = boxes
        .slice(0, moved === -1 ? MAX_CROPS : Math.min(moved + 1, MAX_CROPS))
        .map((box) => toGutters(box, [before, after]))
        .map((box) => ({ before: crop(before, box), after: crop(after, box) }));
    return { changedPixels, png: encode({ width, height, data }), crops };
}
/** A PNG's header has its size at a fixed place. */
function sizeOfPicture(png) {
    return { width: png.readUInt32BE(16), height: png.readUInt32BE(20) };
}
/** Draws the pixels that are the same faintly into `drawn`, and tells how many others there are, and where. */
function compareRows(before, after, drawn) {
    const shared = Math.min(before.length, after.length);
    let [changed, left, right] = [drawn.length - shared, shared, 0];
    let isVisible = changed > 0;
    for (let x = 0; x < shared; x++) {
        const pixel = after[x] ?? 0;
        if (pixel === before[x])
            drawn[x] = FAINT | (pixel >>> 2);
        else {
            changed++;
            isVisible ||= shadesApart(pixel, before[x] ?? 0) > MAX_UNSEEN_SHADES;
            if (x < left)
                left = x;
            right = x + 1;
        }
    }
    return { changed, left, right: shared < drawn.length ? drawn.length : right, isVisible };
}
function shadesApart(one, other) {
    return Math.max(...[0, 8, 16].map((shift) => Math.abs(((one >> shift) & 255) - ((other >> shift) & 255))));
}
/** Widens a box to the blank strip on each side, so that its lines of text are shown whole. */
function toGutters(box, pictures) {
    const bottom = Math.min(box.bottom, box.top + MAX_CROP_HEIGHT);
    const hasEdge = (x) => pictures.some(({ width, height, data }) => {
        for (let y = box.top; y < Math.min(bottom, height); y++)
            if (data[y * width + x] !== data[y * width + x - 1])
                return true;
        return false;
    });
    const width = Math.min(...pictures.map((picture) => picture.width));
    const widen = (x, by) => {
        for (let blank = 0; blank < GUTTER && x > 0 && x < width; x += by)
            blank = hasEdge(x) ? 0 : blank + 1;
        return x;
    };
    return { ...box, left: widen(box.left, -1), right: widen(box.right, 1) };
}
/** The box with a margin, moved inside the picture where it would stick out. */
function crop(picture, box) {
    const width = Math.min(Math.max(box.right - box.left, MIN_CROP_WIDTH), picture.width);
    const height = Math.min(box.bottom - box.top + 2 * MARGIN, MAX_CROP_HEIGHT, picture.height);
    const within = (start, last) => Math.max(0, Math.min(start, last));
    const left = within((box.left + box.right - width) >> 1, picture.width - width);
    const top = within(box.top - MARGIN, picture.height - height);
    const data = new Uint32Array(width * height);
    for (let y = 0; y < height; y++)
        data.set(rowOf(picture, top + y).subarray(left, left + width), y * width);
    return encode({ width, height, data });
}
/** Empty below the picture. */
function rowOf({ width, data }, y) {
    return data.subarray(y * width, (y + 1) * width);
}
function decode(png) {
    const { width, height, data } = lib_png/* PNG */.O.sync.read(png, { checkCRC: false });
    return { width, height, data: new Uint32Array(data.buffer, data.byteOffset, width * height) };
}
/** A page is mostly flat colour and repeated letters, which plain deflate packs well without PNG's slow filters. */
function encode({ width, height, data }) {
    const picture = Object.assign(new lib_png/* PNG */.O(), { width, height, data: Buffer.from(data.buffer) });
    return lib_png/* PNG */.O.sync.write(picture, { filterType: 0, deflateLevel: 3, deflateStrategy: 0 });
}

// EXTERNAL MODULE: external "node:timers/promises"
var promises_ = __webpack_require__(58500);
// EXTERNAL MODULE: ./packages/core/src/page/scope.ts + 1 modules
var scope = __webpack_require__(50062);
;// CONCATENATED MODULE: ./packages/preview/src/browser/in-page.ts
// Each of these is sent to the browser as text and runs in the page, so none may refer to anything outside itself.
/** A page that picks a tip at random then picks the same one each time. */
function seedRandom() {
    let state = 1;
    Math.random = () => (state = (state * 48_271) % 2_147_483_647) / 2_147_483_647;
}
/** Starts all that a page puts off until it is scrolled to. */
async function loadLazyParts(mostHeight) {
    for (const image of document.images)
        image.loading = 'eager';
    const height = Math.min(document.documentElement.scrollHeight, mostHeight);
    for (let top = innerHeight; top < height; top += innerHeight) {
        scrollTo({ top, behavior: 'instant' });
        await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
    }
    scrollTo({ top: 0, behavior: 'instant' });
}
/** With `font-display: optional` or `fallback`, whether a font is used depends on how fast it came. */
function acceptSlowFonts() {
    for (const sheet of document.styleSheets) {
        try {
            for (const rule of sheet.cssRules) {
                if (rule instanceof CSSFontFaceRule &&
                    /optional|fallback/.test(rule.style.getPropertyValue('font-display'))) {
                    rule.style.setProperty('font-display', 'swap');
                }
            }
        }
        catch {
            // The rules of another origin's sheet cannot be read.
        }
    }
}
/** Resolves to whether the page went `quietMs` without a change, once its fonts and images are in. */
async function staysStill(quietMs) {
    let changed = false;
    const observer = new MutationObserver(() => (changed = true));
    observer.observe(document, { subtree: true, childList: true, attributes: true, characterData: true });
    await new Promise((resolve) => setTimeout(resolve, quietMs));
    await document.fonts.ready;
    await Promise.allSettled([...document.images].filter((image) => image.loading !== 'lazy').map((image) => image.decode()));
    observer.disconnect();
    return !changed;
}
function stopMotion() {
    for (const animation of document.getAnimations()) {
        const ends = animation.effect?.getComputedTiming().endTime !== Infinity && animation.playbackRate !== 0;
        if (ends)
            animation.finish();
        else
            animation.cancel();
    }
    for (const video of document.querySelectorAll('video')) {
        video.pause();
        video.currentTime = 0;
    }
}
/** Whether a reader would see nothing, or nothing of the main content. */
function in_page_isBlank() {
    const shows = (element) => element.checkVisibility({ opacityProperty: true, visibilityProperty: true }) &&
        element.getBoundingClientRect().height > 0;
    const isContent = (element) => element.matches('img, svg, canvas, video, iframe') ||
        element.shadowRoot !== null ||
        [...element.childNodes].some((node) => node instanceof Text && node.data.trim() !== '');
    const mains = [...document.querySelectorAll('main, [role=main]')];
    return !(mains.length > 0 ? mains : [document.body]).some((part) => [part, ...part.querySelectorAll('*')].some((element) => isContent(element) && shows(element)));
}
/** The element that makes the page scroll sideways, unless it is within one that `ignored` selects. */
function findOverflow(ignored) {
    const { documentElement: page, body } = document;
    const edge = page.clientWidth + 1;
    const overflowOf = (element) => getComputedStyle(element).overflowX;
    if (page.scrollWidth <= edge || [page, body].some((element) => /hidden|clip/.test(overflowOf(element)))) {
        return undefined;
    }
    const endOf = (element) => {
        const { left, right } = element.getBoundingClientRect();
        return overflowOf(element) === 'visible' ? Math.max(right, left + element.scrollWidth) : right;
    };
    // Down from the body, for as long as a child is to blame for its parent.
    let culprit = body;
    while (culprit.getBoundingClientRect().right <= edge) {
        const wide = [...culprit.children].filter((child) => endOf(child) > edge);
        const child = wide.find((one) => !one.matches(ignored)) ?? wide[0];
        if (!child)
            break;
        culprit = child;
    }
    if (culprit.closest(ignored))
        return undefined;
    // Few words, so that an edit further on does not make an old finding look new.
    const text = culprit.textContent.trim().split(/\s+/, 4).join(' ').slice(0, 60);
    // A code block's class names its language, which has no say in its width.
    const [name] = [...culprit.classList].filter((one) => !one.startsWith('language-'));
    return {
        selector: culprit.localName + (name === undefined ? '' : `.${name}`),
        excerpt: `<${culprit.localName}${culprit.id && `#${culprit.id}`}> ${text}`.trim(),
    };
}
/** The addresses of the images within elements that `ignored` selects. */
function imagesWithin(ignored) {
    return [...document.images]
        .filter((image) => image.closest(ignored))
        .map((image) => image.currentSrc || image.src);
}
function pageHeight() {
    return document.documentElement.scrollHeight;
}

;// CONCATENATED MODULE: ./packages/preview/src/browser/visit.ts






/** Chromium cannot draw much more at once, and a pixel takes four bytes to compare. */
const MAX_HEIGHT = 16_000;
const VISIT_MS = 60_000;
const QUIET_MS = 100;
/** A page that never stops changing is taken as it is after this many quiet spells were tried. */
const MAX_SPELLS = 20;
/** Some sites hide the body until a timer or a script shows it. */
const REVEAL_MS = 1500;
const STILL = '*, ::before, ::after { transition: none !important; caret-color: transparent !important }';
const VIEWPORTS = [
    { name: 'desktop', width: 1280, height: 800 },
    { name: 'phone', width: 390, height: 844 },
];
/** Opens a page with no trace of any other in storage. Rejects when it does not come to rest. */
async function visit(stage, url, viewport) {
    const context = await stage.browser.createBrowserContext({ downloadBehavior: { policy: 'deny' } });
    let timer;
    try {
        const page = await context.newPage();
        return await new Promise((resolve, reject) => {
            timer = setTimeout(() => reject(new Error(`it was not done after ${VISIT_MS / 1000} s`)), VISIT_MS);
            answerRequests(page, stage.base, stage.load, () => reject(new Error('it redirects to another page')))
                .then((traffic) => photograph(page, traffic, stage, url, viewport))
                .then(resolve, reject);
        });
    }
    finally {
        clearTimeout(timer);
        await context.close();
    }
}
async function photograph(page, traffic, stage, url, viewport) {
    const errors = [];
    page.on('pageerror', (error) => errors.push(describeThrown(error)));
    page.on('dialog', (dialog) => void dialog.dismiss().catch(() => { }));
    await page.setViewport({ width: viewport.width, height: viewport.height });
    await page.setBypassCSP(true);
    await page.emulateMediaFeatures([
        { name: 'prefers-color-scheme', value: 'light' },
        { name: 'prefers-reduced-motion', value: 'reduce' },
    ]);
    await page.evaluateOnNewDocument(seedRandom);
    await page.goto((0,urls/* addressOf */.ci)(stage.base, url).href, { timeout: 0 });
    await page.evaluate(acceptSlowFonts);
    await page.addStyleTag({ content: STILL });
    await page.evaluate(loadLazyParts, MAX_HEIGHT);
    await settle(page, traffic);
    if (await page.evaluate(in_page_isBlank))
        await (0,promises_.setTimeout)(REVEAL_MS).then(() => settle(page, traffic));
    const isBlank = await page.evaluate(in_page_isBlank);
    const overflow = await page.evaluate(findOverflow, ignoring('overflow'));
    const excused = await page.evaluate(imagesWithin, ignoring('broken-image'));
    const failed = traffic.failed.filter(({ href }) => !excused.includes(href));
    for (const selector of stage.hide) {
        await page.addStyleTag({ content: `${selector} { display: none !important }` });
    }
    const height = await page.evaluate(pageHeight);
    const clip = { x: 0, y: 0, width: viewport.width, height: Math.min(height, MAX_HEIGHT) };
    const png = Buffer.from(await page.screenshot({ clip, captureBeyondViewport: true }));
    const { blocked } = traffic;
    const lacksScript = blocked.some(({ type }) => type === 'script');
    return { viewport, png, height, isBlank, overflow, failed, blocked, lacksScript, errors };
}
async function settle(page, traffic) {
    for (let spell = 0; spell < MAX_SPELLS; spell++) {
        const wasIdle = traffic.pending === 0;
        if ((await page.evaluate(staysStill, QUIET_MS)) && wasIdle && traffic.pending === 0)
            break;
    }
    await page.evaluate(stopMotion);
}
/** Selects the elements that turn a rule off. */
function ignoring(rule) {
    return `[${scope/* IGNORE_ATTRIBUTE */.Qd}=""], [${scope/* IGNORE_ATTRIBUTE */.Qd}*="${rule}"]`;
}
function describeThrown(error) {
    const [message = ''] = (0,input_error/* messageOf */.bD)(error).split('\n');
    return (error instanceof Error && !message.startsWith(error.name) ? `${error.name}: ${message}` : message).slice(0, 200);
}

;// CONCATENATED MODULE: ./packages/preview/src/browser/browse.ts








/** One more than the cores, since a page also waits for its timers. Each takes some 300 MB. */
const PAGES_AT_ONCE = Math.min((0,external_node_os_.availableParallelism)() + 1, 6);
const TO_START = 'Check that it may use its sandbox on this machine, or set CHROME_PATH to another.';
/** Opens the pages, and the baseline's, at each width. What the browser cannot do becomes a note. */
async function browse(pages, options) {
    const result = { pages: [], screenshots: new Map(), notes: [] };
    const browser = await launch(options.executables).catch((error) => {
        const [reason] = (0,input_error/* messageOf */.bD)(error).split('\n');
        result.notes.push(`The browser did not start (${reason}), so only the HTML rules ran. ${TO_START}`);
    });
    if (!browser)
        return result;
    const { origins, hide } = options.settings;
    const stageOf = (site) => ({
        browser,
        base: site.base,
        load: loaderFor(site, origins),
        hide,
    });
    const preview = stageOf(options.preview);
    const baseline = options.baseline && stageOf(options.baseline);
    const blocked = new Set();
    let tall = 0;
    let done = 0;
    async function open(stage, url) {
        const visits = [];
        try {
            for (const viewport of VIEWPORTS)
                visits.push(await visit(stage, url, viewport));
            return visits;
        }
        catch (error) {
            const where = stage === baseline ? ' on the baseline' : '';
            result.notes.push(`The browser could not open ${url}${where}: ${(0,input_error/* messageOf */.bD)(error)}.`);
            return [];
        }
    }
    async function compare({ url, baselineUrl }, index) {
        const after = await open(preview, url);
        const before = baseline && baselineUrl && after.length > 0 ? await open(baseline, baselineUrl) : [];
        const name = `${index + 1}${url.replace(/[^a-z\d]+/gi, '-').slice(0, 80)}`.replace(/-?$/, '-');
        result.screenshots.set(url, after.map((one, at) => keep(options.report, name, one, before[at])));
        for (const { origin } of after.flatMap((one) => one.blocked))
            blocked.add(origin);
        if (after.some(({ height }) => height > MAX_HEIGHT))
            tall++;
        options.onPage?.(++done);
        // The pictures are on disk, and would fill the memory.
        const seen = (one) => ({ ...one, png: Buffer.alloc(0) });
        return { url, after: after.map(seen), before: before.map(seen) };
    }
    try {
        result.pages = await (0,p_limit/* default */.A)(PAGES_AT_ONCE).map(pages, compare);
    }
    finally {
        await browser.close();
    }
    if (blocked.size > 0)
        result.notes.push(blockedNote([...blocked].sort()));
    if (tall > 0)
        result.notes.push(`The screenshots of ${(0,plain/* count */.U9)(tall, 'long page')} stop at ${(0,plain/* count */.U9)(MAX_HEIGHT, 'pixel')}.`);
    return result;
}
function keep(report, name, after, before) {
    const viewport = after.viewport.name;
    const save = (role, png) => {
        const file = `screenshots/${name}${viewport}-${role}.png`;
        report?.write(file, png);
        return { file, ...sizeOfPicture(png) };
    };
    const picture = save('after', after.png);
    if (!before)
        return { viewport, after: picture };
    const { changedPixels, png, crops } = comparePictures(before.png, after.png);
    if (!png)
        return { viewport, after: picture, before: picture, changedPixels };
    return {
        viewport,
        after: picture,
        before: save('before', before.png),
        changedPixels,
        difference: save('difference', png),
        crops: crops.map((crop, at) => ({
            before: save(`before-${at + 1}`, crop.before),
            after: save(`after-${at + 1}`, crop.after),
        })),
    };
}
function blockedNote(origins) {
    const named = origins.slice(0, 5).join(', ') + (origins.length > 5 ? ' and others' : '');
    return `The browser did not load assets from ${named}. To allow an origin, list it under browser.origins in .github/docs-review.yml.`;
}


/***/ })

};
