"use strict";

exports.id = 638;

exports.ids = [ 638 ];

exports.modules = {
  4638: (__unused_webpack_module, __webpack_exports__, __webpack_require__) => {
    __webpack_require__.r(__webpack_exports__);
    __webpack_require__.d(__webpack_exports__, {
      indirectLeads: () => indirectLeads
    });
    var root = __webpack_require__(1139);
    var mounts = __webpack_require__(6062);
    var url_index = __webpack_require__(322);
    var posix_ = __webpack_require__(3916);
    var maps = __webpack_require__(6859);
    var paths = __webpack_require__(8667);
    var reg_exp = __webpack_require__(2195);
    var page_url = __webpack_require__(2167);
    var sanitize = __webpack_require__(4135);
    // CONCATENATED MODULE: ./packages/core/src/impact/embeds.ts
    const LINK_SHORTCODE = /^\{\{[<%]\s*(rel)?ref\s/;
    const LONGEST_PATH = 400;
    const OPENERS = [ /["'<`\n(=]/, /["'<`\s(=[,]/ ];
    function embedFinder(site, files) {
      const byName = new Map;
      for (const file of files) (0, maps.B)(byName, (0, paths.Vb)(file), embeddable(site, file));
      const endings = new Set([ ...byName.keys() ].map(name => (0, reg_exp.N)(posix_.extname(name) || name)));
      const pathEnd = new RegExp(`(?:${[ ...endings ].join("|")})(?![\\w/-]|\\.\\w)`, "g");
      return pageText => {
        const found = new Set;
        for (const match of files.length > 0 ? pageText.text.matchAll(pathEnd) : []) {
          const end = match.index + match[0].length;
          const before = pageText.text.slice(Math.max(0, end - LONGEST_PATH), end);
          const call = before.lastIndexOf("{{");
          const inShortcode = call > before.lastIndexOf("}}") && !LINK_SHORTCODE.test(before.slice(call));
          for (const opener of OPENERS) {
            const written = (0, sanitize.q0)(before.split(opener).at(-1) ?? "");
            for (const candidate of byName.get((0, paths.Vb)(written)) ?? []) if (names(site, pageText, written, candidate) || inShortcode && isArgumentFor(site, pageText, written, candidate)) found.add(candidate.file);
          }
        }
        return found;
      };
    }
    function embeddable(site, file) {
      const mounted = (0, mounts.r5)(site.hugo, [ "static", "assets" ], file);
      const urls = [ ...mounted.map(mountPath => `/${mountPath}`), ...(0, url_index.FH)(site.content, file) ];
      return {
        file: file,
        urls: urls,
        isContent: site.content.tree.placesOf(file).length > 0
      };
    }
    function names(site, {file: file, pages: pages}, written, candidate) {
      if (candidate.urls.length === 0) return false;
      const {baseUrl: baseUrl, basePath: basePath} = site.hugo;
      const link = baseUrl && written.startsWith(`${baseUrl.origin}/`) ? written.slice(baseUrl.origin.length) : written;
      if (link.startsWith("/")) return candidate.urls.some(url => link === url || link === posix_.join(basePath, url));
      if (posix_.join((0, paths.yS)(file), link) === candidate.file) return true;
      const readings = pages.map(({url: url}) => posix_.join((0, page_url.J2)(url), link));
      return candidate.urls.some(url => readings.includes(url) || link.includes("/") && url === `/${link}`);
    }
    function isArgumentFor(site, {file: file}, written, candidate) {
      const beside = posix_.join((0, paths.yS)(file), written);
      if (beside === candidate.file) return true;
      if (site.content.has(beside) || candidate.isContent && !written.includes("/")) return false;
      return `/${candidate.file}`.endsWith(posix_.join("/", written));
    }
    var impact = __webpack_require__(6749);
    var page_texts = __webpack_require__(2109);
    var globs = __webpack_require__(9276);
    var url_globs = __webpack_require__(5224);
    var product_path = __webpack_require__(5450);
    var products = __webpack_require__(725);
    // CONCATENATED MODULE: ./packages/core/src/impact/rules.ts
    const matcherOf = (0, maps.H)(globs.f);
    const HOME_LAYOUT = /^(_default\/)?(index|home)(\.[\w-]+)*\.html$/;
    function configuredLeads(site, file) {
      const rules = site.config.pages.rules.filter(({files: files}) => matcherOf(files)(file));
      if (rules.length === 0) return;
      const own = productPath(site, file);
      return rules.flatMap(({urls: urls}) => urls).flatMap(template => {
        const urlFor = product => `/${template.replace("{product}", product)}`.replace(/\/{2,}/g, "/");
        if (own !== void 0 || !template.includes("{product}")) return leadToUrl(site, urlFor(own ?? ""), file);
        const urls = site.products.flatMap(({contentPath: contentPath}) => contentPath === void 0 ? [] : urlFor(contentPath));
        return urls.filter(url => site.targetAt(url) || (0, url_globs.m)(site.config.generated)(url)).map(url => leadToUrl(site, url, file));
      });
    }
    function specLeads(site, file) {
      if ((0, root.Br)(site.specsFolder, file) === void 0 || !/\.(ya?ml|json)$/.test(file)) return;
      const product = productPath(site, file);
      if (product === void 0) return sampleLeads(site, file);
      if (hasPage(site, `${product}/api/`)) return [ leadToUrl(site, `${product}/api/`, file) ];
      const own = site.pages().filter(({url: url}) => url.startsWith(`${product}/`)).sort((a, b) => depthOf(a) - depthOf(b));
      const page = own.find(({url: url}) => url.endsWith("/api/")) ?? own[0];
      return page ? (0, impact.R)([ page ], "rule", file) : sampleLeads(site, file);
    }
    function hasPage(site, url) {
      if (site.targetAt(url) || (0, url_globs.m)(site.config.generated)(url)) return true;
      for (const {text: text} of (0, page_texts.k)(site)) if (text.includes(`(${url}`)) return true;
      return false;
    }
    function sampleLeads(site, file, layout = "") {
      const homes = site.hugo.languages.filter(({disabled: disabled}) => !disabled).map(({prefix: prefix}) => `${prefix}/`);
      if (HOME_LAYOUT.test(layout)) return homes.map(url => leadToUrl(site, url, file));
      const section = layout.includes("/") ? `/${layout.slice(0, layout.indexOf("/"))}/` : void 0;
      const wantsSingle = /(^|\/)(single|page)\.|_markup\//.test(layout);
      const {ranked: ranked, firstOfEach: firstOfEach} = samplesOf(site)(wantsSingle);
      const ofSection = section && ranked.find(page => `/${site.productPaths(page.file)[0]}`.startsWith(section));
      return [ leadToUrl(site, homes[0] ?? "/", file), ...(0, impact.R)(ofSection ? [ ...firstOfEach, ofSection ] : firstOfEach, "rule", file) ];
    }
    const samplesOf = (0, maps.H)(site => (0, maps.H)(wantsSingle => {
      const pages = site.pages().filter(({language: language, kind: kind}) => language === site.hugo.languages[0].code && kind !== "home");
      const isPreferred = ({kind: kind}) => Number(wantsSingle && kind === "page");
      const ranked = pages.sort((a, b) => isPreferred(b) - isPreferred(a) || depthOf(a) - depthOf(b));
      const byGroup = new Map(ranked.toReversed().map(page => [ groupOf(site, page), page ]));
      byGroup.delete(void 0);
      return {
        ranked: ranked,
        firstOfEach: [ ...byGroup.values() ]
      };
    }));
    function groupOf(site, page) {
      if (site.products.length > 0) return site.productOf(page.file)?.contentPath;
      const [top, below] = (site.productPaths(page.file)[0] ?? "").split("/");
      return below === void 0 ? "" : top;
    }
    function depthOf({url: url}) {
      return url.split("/").length;
    }
    function productPath(site, file) {
      if ((0, root.Br)(site.specsFolder, file) !== void 0) return (0, product_path.mT)(site, file);
      const folders = file.split("/");
      const product = site.productOf(file) ?? folders.map((_, start) => (0, products.Bi)(site.products, folders.slice(start).join("/"))).find(Boolean);
      return product?.contentPath === void 0 ? void 0 : `/${product.contentPath}`;
    }
    function leadToUrl(site, url, via) {
      const target = site.targetAt(url);
      const page = target && "page" in target ? target.page : {
        file: via,
        url: url
      };
      return {
        file: page.file,
        url: page.url,
        reason: "rule",
        via: via
      };
    }
    // CONCATENATED MODULE: ./packages/core/src/impact/templates.ts
    const SHORTCODE_CALL = /\{\{[<%]\s{0,20}([\w][\w/.-]*)/g;
    const PARTIAL_CALL = /\b(?:partial(?:Cached)?|partials\.Include(?:Cached)?|template)\s{1,20}["`]([^"`\n]{1,200})["`]/g;
    const ROLE = /^_?(shortcodes|partials)\/(.+)$/;
    function shortcodesIn(text) {
      return [ ...new Set(Array.from(text.matchAll(SHORTCODE_CALL), ([, name = ""]) => name.toLowerCase())) ];
    }
    class Templates {
      #site;
      #mounts;
      #texts;
      #callers;
      constructor(site) {
        this.#site = site;
        this.#mounts = site.hugo.mounts.filter(({component: component}) => component === "layouts");
      }
      reachOf(file) {
        const own = (0, mounts.r5)(this.#site.hugo, [ "layouts" ], file);
        const reached = new Set(own.length > 0 ? own : this.#naming(file));
        const reach = {
          shortcodes: new Set,
          layouts: false
        };
        for (const template of reached) {
          const [, role, path = ""] = ROLE.exec(template) ?? [];
          if (role === "shortcodes") reach.shortcodes.add(templateName(path)); else if (role === "partials") for (const caller of this.#callersOf(templateName(path))) reached.add(caller); else reach.layouts = true;
        }
        return reach;
      }
      #naming(file) {
        const paths = (0, mounts.r5)(this.#site.hugo, [ "static", "assets" ], file);
        if (paths.length === 0) return [];
        return [ ...this.#allTexts() ].filter(([, text]) => paths.some(path => text.includes(path))).map(([template]) => template);
      }
      #callersOf(partial) {
        if (!this.#callers) {
          this.#callers = new Map;
          for (const [template, text] of this.#allTexts()) for (const [, name = ""] of text.matchAll(PARTIAL_CALL)) (0, 
          maps.B)(this.#callers, templateName(name.replace(/^\/?(_?partials\/)?/, "")), template);
        }
        return this.#callers.get(partial) ?? [];
      }
      #allTexts() {
        const {root: root, content: content} = this.#site;
        return this.#texts ??= new Map(this.#mounts.toReversed().flatMap(mount => root.walk(mount.source).map(file => [ (0, 
        mounts.O6)(mount, file) ?? "", content.textOf(file) ])));
      }
    }
    function templateName(path) {
      const name = (0, paths.Vb)(path);
      return (path.slice(0, -name.length) + name.replace(/\.[a-z][\w.-]*$/i, "")).toLowerCase();
    }
    // CONCATENATED MODULE: ./packages/core/src/impact/indirect.ts
    const SITE_WIDE_FORMATS = /\.(css|s[ac]ss|less|[cm]?[jt]sx?|woff2?|[ot]tf|eot)$/i;
    const BUILD_FILES = /^(go\.(mod|sum)|(hugo|config)\.(toml|ya?ml|json)|config\/.*|(postcss|tailwind)\.config\.\w+)$/;
    function indirectLeads(site, files) {
      const templates = new Templates(site);
      const reach = new Map(files.map(file => [ file, templates.reachOf(file) ]));
      const embedsIn = embedFinder(site, files.filter(file => componentOf(site, file) !== "layouts"));
      const leads = files.flatMap(file => (0, impact.R)((0, url_index.B_)(site.content, file).map(({page: page}) => page), "asset", file));
      const withShortcodes = [ ...reach ].filter(([, {shortcodes: shortcodes}]) => shortcodes.size > 0);
      for (const pageText of (0, page_texts.k)(site)) {
        const used = withShortcodes.length > 0 ? shortcodesIn(pageText.text) : [];
        for (const [file, {shortcodes: shortcodes}] of withShortcodes) if (used.some(name => shortcodes.has(name))) leads.push(...(0, 
        impact.R)(pageText.pages, "shortcode", file));
        for (const file of embedsIn(pageText)) leads.push(...(0, impact.R)(pageText.pages, "asset", file));
      }
      const placed = new Set(leads.map(({via: via}) => via));
      const ruleLeads = file => {
        const isEverywhere = reach.get(file)?.layouts || componentOf(site, file) === "data" || !placed.has(file) && shapesPages(site, file);
        return configuredLeads(site, file) ?? specLeads(site, file) ?? (isEverywhere ? sampleLeads(site, file, (0, 
        mounts.r5)(site.hugo, [ "layouts" ], file)[0]) : []);
      };
      return [ ...leads, ...files.flatMap(ruleLeads) ];
    }
    function componentOf(site, file) {
      return site.hugo.mounts.find(mount => (0, mounts.O6)(mount, file) !== void 0)?.component;
    }
    function shapesPages(site, file) {
      const component = componentOf(site, file);
      if (component === "content") return false;
      if (component === "static") return SITE_WIDE_FORMATS.test(file);
      if (component !== void 0 || site.hugo.themes.includes(file) || file === site.productsFile) return true;
      return [ site.config.site, ...site.hugo.themes ].some(folder => BUILD_FILES.test((0, 
      root.Br)(folder, file) ?? ""));
    }
  },
  2109: (__unused_webpack_module, __webpack_exports__, __webpack_require__) => {
    __webpack_require__.d(__webpack_exports__, {
      k: () => pageTexts
    });
    var _collections_maps_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6859);
    function* pageTexts(site) {
      const pagesByFile = new Map;
      for (const page of site.pages()) {
        (0, _collections_maps_js__WEBPACK_IMPORTED_MODULE_0__.B)(pagesByFile, page.file, page);
        if (page.source !== void 0 && site.content.has(page.source)) (0, _collections_maps_js__WEBPACK_IMPORTED_MODULE_0__.B)(pagesByFile, page.source, page);
      }
      for (const [file, pages] of pagesByFile) yield {
        file: file,
        text: site.content.textOf(file),
        pages: pages
      };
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
  5450: (__unused_webpack_module, __webpack_exports__, __webpack_require__) => {
    __webpack_require__.d(__webpack_exports__, {
      K7: () => noProductPath,
      a6: () => parseProductPath,
      mT: () => productPathOf
    });
    var _input_input_error_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6224);
    var _input_paths_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8667);
    var _input_root_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1139);
    var _products_products_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(725);
    const SAFE_PATH = /^(\/(?!\.+(\/|$))[\p{L}\p{M}\p{N}._~+@%-]+)+$/u;
    const VERSION = /^v?\d/i;
    const BY_HAND = 'Set the path by hand with the "product-path" input, or --product-path on the command line.';
    function parseProductPath(written) {
      const path = (0, _input_root_js__WEBPACK_IMPORTED_MODULE_1__._L)(`/${written}`);
      if (SAFE_PATH.test(path)) return path;
      const form = "Give a path from the site's root with no spaces or quotes, such as /alpha/v1.";
      throw new _input_input_error_js__WEBPACK_IMPORTED_MODULE_0__.dz(`The product path cannot be "${written}". ${form}`);
    }
    function productPathOf(site, file) {
      const folders = foldersBelowSpecs(site.specsFolder, file);
      const known = (0, _products_products_js__WEBPACK_IMPORTED_MODULE_2__.Bi)(site.products, folders.join("/"))?.contentPath;
      if (known === void 0 && folders.length < 2) return;
      const path = `/${known === void 0 ? folders.slice(0, 2).join("/") : withVersion(site, known, folders)}`;
      return SAFE_PATH.test(path) ? path : void 0;
    }
    function noProductPath(site, file) {
      const where = `a content_path of the products file or two plainly named folders below ${site.specsFolder}/`;
      return new _input_input_error_js__WEBPACK_IMPORTED_MODULE_0__.dz(`cannot tell its product's path, as it is not in ${where}. ${BY_HAND}`, {
        file: file
      });
    }
    function foldersBelowSpecs(specsFolder, file) {
      const below = (0, _input_root_js__WEBPACK_IMPORTED_MODULE_1__.Br)(specsFolder, file) ?? `/${file}`.split(`/${(0, 
      _input_paths_js__WEBPACK_IMPORTED_MODULE_3__.Vb)(specsFolder)}/`)[1];
      return below?.split("/").slice(0, -1) ?? [];
    }
    function withVersion(site, contentPath, folders) {
      const depth = contentPath.split("/").length;
      const version = folders[depth];
      if (version === void 0 || !VERSION.test(version)) return contentPath;
      const versioned = `${contentPath}/${version}`;
      const hasFolder = path => site.content.tree.filesAt(path).some(folder => site.root.isFolder(folder));
      return (hasFolder(contentPath) ? hasFolder(versioned) : depth === 1) ? versioned : contentPath;
    }
  }
};
