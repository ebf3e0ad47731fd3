"use strict";

exports.id = 849;

exports.ids = [ 849 ];

exports.modules = {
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
  8555: (__unused_webpack_module, __webpack_exports__, __webpack_require__) => {
    __webpack_require__.d(__webpack_exports__, {
      b: () => tagsIn,
      d: () => idsInHtml
    });
    var htmlparser2__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2833);
    function tagsIn(html) {
      const tags = [];
      const parser = new htmlparser2__WEBPACK_IMPORTED_MODULE_0__.i({
        onopentag: (name, attributes) => tags.push({
          name: name,
          attributes: attributes,
          offset: parser.startIndex
        })
      });
      parser.end(html);
      return tags;
    }
    function idsInHtml(html) {
      return tagsIn(html).flatMap(({name: name, attributes: attributes}) => [ attributes.id, name === "a" ? attributes.name : void 0 ].filter(id => id !== void 0));
    }
  },
  9953: (__unused_webpack_module, __webpack_exports__, __webpack_require__) => {
    __webpack_require__.d(__webpack_exports__, {
      L: () => linksIn
    });
    var _input_lines_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4092);
    var _html_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8555);
    var _parse_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(139);
    function linksIn(markdown) {
      const {blocks: blocks, references: references} = (0, _parse_js__WEBPACK_IMPORTED_MODULE_0__.D)(markdown);
      const starts = (0, _input_lines_js__WEBPACK_IMPORTED_MODULE_1__._$)(markdown);
      const referred = referencesUsed(blocks);
      const links = [];
      let cursor = 0;
      for (const block of blocks) {
        if (block.map) cursor = starts[block.map[0]] ?? cursor;
        if (block.type === "reference_definition") links.push(definedLink(markdown, cursor, block, references, referred)); else if (block.type === "inline" || block.type === "html_block") {
          const inText = placeBlock(markdown, cursor, block.content);
          const found = block.children?.length ? inlineLinks(block.children) : htmlLinks(block.content, 0);
          links.push(found.map(link => ({
            ...link,
            offset: inText(targetOffset(block.content, link))
          })));
          cursor = inText(block.content.length);
        }
      }
      const lineOf = (0, _input_lines_js__WEBPACK_IMPORTED_MODULE_1__.ze)(markdown);
      return links.flat().map(link => ({
        ...link,
        line: lineOf(link.offset)
      }));
    }
    function inlineLinks(tokens) {
      let opening;
      return tokens.flatMap(token => {
        const offset = (0, _parse_js__WEBPACK_IMPORTED_MODULE_0__.w)(token);
        if (token.type === "html_inline") return htmlLinks(token.content, offset);
        if (token.type === "link_open") opening = token;
        const link = token.type === "image" ? token : token.type === "link_close" ? opening : void 0;
        if (link === void 0 || labelOf(link) !== void 0) return [];
        const isImage = link.type === "image";
        return [ {
          target: String(link.attrGet(isImage ? "src" : "href")),
          isImage: isImage,
          offset: offset
        } ];
      });
    }
    function htmlLinks(html, start) {
      return (0, _html_js__WEBPACK_IMPORTED_MODULE_2__.b)(html).flatMap(({name: name, attributes: attributes, offset: offset}) => {
        const target = name === "a" ? attributes.href : name === "img" ? attributes.src : void 0;
        return target ? [ {
          target: target.trim(),
          isImage: name === "img",
          offset: start + offset
        } ] : [];
      });
    }
    function referencesUsed(blocks) {
      const used = new Map;
      for (const token of blocks.flatMap(block => block.children ?? [])) {
        const label = labelOf(token);
        if (label !== void 0) used.set(label, token.type === "image");
      }
      return used;
    }
    function definedLink(markdown, offset, definition, references, referred) {
      const label = labelOf(definition) ?? "";
      const [target, isImage] = [ references[label]?.href, referred.get(label) ];
      referred.delete(label);
      if (target === void 0 || isImage === void 0 || label.startsWith("^")) return [];
      return [ {
        target: target,
        isImage: isImage,
        offset: targetOffset(markdown, {
          target: target,
          offset: offset
        })
      } ];
    }
    function labelOf(token) {
      const label = token.meta?.label;
      return typeof label === "string" ? label : void 0;
    }
    const REACH = 1e3;
    function targetOffset(text, {target: target, offset: offset}) {
      return offset + Math.max(text.slice(offset, offset + REACH + target.length).indexOf(target), 0);
    }
    function placeBlock(markdown, from, content) {
      let [inText, inContent] = [ from, 0 ];
      const shifts = content.split("\n").map(line => {
        const opening = /[^\s|\uFFFD][^|\uFFFD]*/.exec(line);
        const found = opening ? markdown.indexOf(opening[0], inText) : -1;
        const shift = opening && found !== -1 ? found - opening.index - inContent : inText - inContent;
        inContent += line.length + 1;
        if (found !== -1) inText = inContent - 1 + shift;
        return shift;
      });
      const lineOf = (0, _input_lines_js__WEBPACK_IMPORTED_MODULE_1__.ze)(content);
      return offset => offset + (shifts[lineOf(offset) - 1] ?? from);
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
  },
  301: (__unused_webpack_module, __webpack_exports__, __webpack_require__) => {
    __webpack_require__.d(__webpack_exports__, {
      c: () => addressOf
    });
    var _site_sanitize_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4135);
    const NO_HOST = "https://site.invalid";
    function addressOf(link, baseUrl, basePath) {
      const origin = /^(?:https?:)?\/\/[^/?#]*/i.exec(link)?.[0] ?? "";
      if (origin === "" && !link.startsWith("/") || !URL.canParse(link, NO_HOST)) return;
      const {host: host, pathname: pathname, hash: hash} = new URL(link, NO_HOST);
      if (origin !== "" && host !== baseUrl?.host) return;
      const path = (0, _site_sanitize_js__WEBPACK_IMPORTED_MODULE_0__.q0)(pathname);
      const hasBase = `${path}/`.startsWith(basePath);
      if (!hasBase && origin !== "") return;
      const base = hasBase ? basePath.slice(0, -1) : "";
      return {
        url: path.slice(base.length) || "/",
        anchor: (0, _site_sanitize_js__WEBPACK_IMPORTED_MODULE_0__.q0)(hash.slice(1).split(":~:")[0] ?? ""),
        prefix: origin + base,
        suffix: /[?#].*/.exec(link)?.[0] ?? ""
      };
    }
  },
  7849: (__unused_webpack_module, __webpack_exports__, __webpack_require__) => {
    __webpack_require__.d(__webpack_exports__, {
      checkLinks: () => checkLinks
    });
    var links_address = __webpack_require__(301);
    var change_change = __webpack_require__(8917);
    var texts_before = __webpack_require__(1935);
    var paths = __webpack_require__(8667);
    var root = __webpack_require__(1139);
    var front_matter = __webpack_require__(7806);
    var mounts = __webpack_require__(6062);
    var url_index = __webpack_require__(322);
    var maps = __webpack_require__(6859);
    var sanitize = __webpack_require__(4135);
    // CONCATENATED MODULE: ./packages/core/src/markdown/heading-id.ts
    function anchorize(text, type) {
      const lower = (0, sanitize.gQ)(text);
      if (type === "blackfriday") return (lower.match(/[\p{L}\p{N}]+/gu) ?? []).join("-");
      const kept = type === "github-ascii" ? lower.normalize("NFD").replace(/\P{ASCII}/gu, "") : lower;
      return kept.replaceAll(" ", "-").replace(/[^\p{L}\p{Nd}_-]/gu, "");
    }
    function idNumberer() {
      const repeats = new Map;
      return wanted => {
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
    var html = __webpack_require__(8555);
    var parse = __webpack_require__(139);
    // CONCATENATED MODULE: ./packages/core/src/markdown/anchors.ts
    const SHORTCODE = /\{\{[<%]\s*(?:\/\s*)?(\w[\w./-]*)(?![\w./-])(?:(?!\{\{[<%])[^])*?[>%]\}\}/g;
    const STAND_IN = /shortcode0x(\d+)x0/g;
    const ATTRIBUTES = /\{\s*(?=[#.]|[\w-]+\s*=)((?:"[^"]*"|[^{}"])*)\}\s*$/;
    function anchorsIn(markdown, idType = "github") {
      const names = [];
      const text = markdown.replace(SHORTCODE, (_call, name) => `shortcode0x${names.push(name) - 1}x0`).replace(/^( *shortcode0x\d+x0) *(?=#+ )/gm, "$1\n");
      const {blocks: blocks} = (0, parse.D)(text);
      const spans = blocks.flatMap(block => block.children ?? [ block ]);
      const anchors = {
        ids: new Set,
        partialIds: [],
        shortcodes: new Set
      };
      const all = [ ...headingIds(blocks, idType), ...blockIds(blocks), ...htmlIds(spans), ...footnoteIds(text) ];
      for (const id of all) {
        const parts = id.split(STAND_IN).filter((_part, index) => index % 2 === 0);
        if (parts.length === 1) anchors.ids.add(id); else anchors.partialIds.push(parts);
      }
      for (const {type: type, content: content} of spans) {
        if (type === "fence" || type === "code_inline") continue;
        for (const [, index] of content.matchAll(STAND_IN)) anchors.shortcodes.add(names[Number(index)] ?? "");
      }
      return anchors;
    }
    function fitsPartialId(id, [first = "", ...parts]) {
      if (!id.startsWith(first)) return false;
      const last = parts.pop() ?? "";
      let at = first.length;
      for (const part of parts) {
        at = id.indexOf(part, at);
        if (at === -1) return false;
        at += part.length;
      }
      return [ id, id.replace(/-\d+$/, "") ].some(form => form.slice(at).endsWith(last));
    }
    function headingIds(blocks, idType) {
      const headings = blocks.filter((_block, index) => blocks[index - 1]?.type === "heading_open");
      return [ plainText, heading => heading.content ].flatMap(textOf => {
        const numbered = idNumberer();
        return headings.map(heading => {
          const own = idAttribute(heading.content);
          if (own === void 0) {
            const text = textOf(heading);
            const title = ATTRIBUTES.test(heading.content) ? text.slice(0, text.lastIndexOf("{")) : text;
            return numbered(anchorize(title.trim(), idType) || "heading");
          }
          numbered(own);
          return own;
        });
      });
    }
    function plainText({type: type, content: content, children: children}) {
      if (children) return children.map(plainText).join("");
      return type === "html_inline" ? "" : type === "text" ? content.replace(/---?/g, "") : content;
    }
    function blockIds(blocks) {
      return blocks.flatMap(({type: type, content: content, info: info}) => {
        const lines = type === "inline" ? content.split("\n").filter(line => /^\s*\{/.test(line)) : [ info ];
        return lines.flatMap(line => idAttribute(line) ?? []);
      });
    }
    function idAttribute(line) {
      const attributes = ATTRIBUTES.exec(line)?.[1] ?? "";
      const pairs = attributes.matchAll(/#([^\s,]+)|([\w-]+)\s*=\s*(?:"([^"]*)"|([^\s,]+))|[\w-]+/g);
      const ids = [ ...pairs ].map(([, short, name, quoted, bare]) => name === "id" ? quoted ?? bare : short);
      return ids.findLast(id => id !== void 0);
    }
    function htmlIds(spans) {
      return spans.filter(({type: type}) => type.startsWith("html_")).flatMap(({content: content}) => (0, 
      html.d)(content));
    }
    function footnoteIds(markdown) {
      const notes = markdown.match(/^ {0,3}\[\^[^\]\n]+\]:/gm) ?? [];
      return notes.flatMap((_note, index) => [ `fn:${index + 1}`, `fnref:${index + 1}` ]);
    }
    // CONCATENATED MODULE: ./packages/core/src/openapi/links/template-ids.ts
    const BUILT_IN = new Set([ "ref", "relref", "param", "figure", "highlight", "qr", "youtube", "vimeo" ]);
    const RENDERS_INNER = /\.Inner\w*[^{}]*\|\s*[$.\w]*(markdownify|RenderString)|(markdownify|RenderString)\s+\.Inner/g;
    const MAY_MAKE_IDS = /(?<![\w$-])(id|name)\s*=|#[ {]|\b(partial\w*|template|readFile|markdownify|safeHTML\w*|Render\w*|\w*Content)\b/i;
    function shortcodeMayMakeIds(site, name) {
      const paths = [ "shortcodes", "_shortcodes" ].flatMap(folder => [ `${folder}/${name}.html`, `${folder}/${name}.md` ]);
      const templates = layoutMounts(site).flatMap(mount => paths.flatMap(path => (0, 
      mounts.TZ)(mount, path) ?? [])).filter(file => site.root.isFile(file));
      if (templates.length === 0) return !BUILT_IN.has(name);
      return templates.some(file => MAY_MAKE_IDS.test((site.root.readText(file) ?? "").replace(RENDERS_INNER, "")));
    }
    function idsInLayouts(site) {
      const ids = layoutMounts(site).flatMap(({source: source}) => site.root.walk(source)).filter(file => file.endsWith(".html") && !/\/_?shortcodes\//.test(file)).flatMap(file => site.root.readText(file)?.match(/(?<=\sid=["'])[^"'{}\s]+(?=["'])/g) ?? []);
      return new Set(ids);
    }
    function layoutMounts(site) {
      return site.hugo.mounts.filter(({component: component}) => component === "layouts");
    }
    // CONCATENATED MODULE: ./packages/core/src/openapi/links/page-anchors.ts
    function pageAnchorsReader(site) {
      const mayMakeIds = (0, maps.H)(name => shortcodeMayMakeIds(site, name));
      let layoutIds;
      return (0, maps.H)(page => {
        const sources = site.sourcesOf(page).map(source => anchorsOfSource(site, source));
        const known = sources.filter(anchors => anchors !== void 0);
        const isOpen = known.length < sources.length || known.some(({shortcodes: names}) => [ ...names ].some(mayMakeIds));
        const partialIds = known.flatMap(anchors => anchors.partialIds);
        return {
          ids: new Set(known.flatMap(({ids: ids}) => [ ...ids ])),
          mayHave: id => isOpen || partialIds.some(parts => fitsPartialId(id, parts)) || (layoutIds ??= idsInLayouts(site)).has(id)
        };
      });
    }
    function anchorsOfSource(site, {file: file, text: text, bodyStart: bodyStart}) {
      const body = text.slice(bodyStart);
      if (/\.(md|markdown|mdown)$/i.test(file)) return anchorsIn(body, site.hugo.headingIdType);
      return /\.html?$/i.test(file) ? {
        ...anchorsIn(body),
        ids: new Set((0, html.d)(body))
      } : void 0;
    }
    // CONCATENATED MODULE: ./packages/core/src/openapi/links/blame.ts
    function blameFinder(site, change) {
      const texts = (0, texts_before.O)(site.content, change.files, change);
      const before = site.contentWith(texts);
      const touched = (0, change_change.Pq)(change.files);
      const formerOwners = new Map(touched.flatMap(file => urlsOf(site, before, file).map(url => [ (0, 
      url_index.X9)(url), file ])));
      const unknown = new Set(touched.filter(file => !texts.has(file)));
      const hadAnchor = (file, anchor) => {
        const text = texts.get(file);
        if (typeof text !== "string") return unknown.has(file);
        const source = {
          file: file,
          text: text,
          bodyStart: (0, front_matter.u)(text)?.bodyStart ?? 0
        };
        return anchorsOfSource(site, source)?.ids.has(anchor) ?? false;
      };
      const cascadesTo = (page, file) => /\/_index\./.test(file) && (0, root.Br)((0, paths.yS)(file), page) !== void 0;
      return ({url: url, anchor: anchor}, target) => {
        if (target && "page" in target) {
          const sources = [ target.page.file, target.page.source, formerOwners.get((0, url_index.X9)(url)) ];
          return sources.find(file => file !== void 0 && hadAnchor(file, anchor));
        }
        const owner = formerOwners.get((0, url_index.X9)(url));
        if (owner !== void 0 || target?.kind !== "unpublished") return owner;
        if (unknown.has(target.file)) return target.file;
        const wasPublished = before.pagesOf(target.file).length > 0;
        return wasPublished ? touched.findLast(file => cascadesTo(target.file, file)) : void 0;
      };
    }
    function urlsOf(site, content, file) {
      if (!content.has(file)) return [];
      const staticPaths = (0, mounts.r5)(site.hugo, [ "static" ], file);
      return [ ...content.pagesOf(file).flatMap(({url: url, aliases: aliases}) => [ url, ...aliases ]), ...(0, 
      url_index.FH)(content, file), ...staticPaths.map(path => `/${path}`) ];
    }
    var checked_link = __webpack_require__(1225);
    var suggest = __webpack_require__(5397);
    var index_min = __webpack_require__(6935);
    var url_globs = __webpack_require__(5224);
    var find_specs = __webpack_require__(5361);
    var product_path = __webpack_require__(5450);
    // CONCATENATED MODULE: ./packages/core/src/openapi/links/generated.ts
    function generatedMatcher(site, productPaths) {
      const withSpecs = site.root.walk(site.specsFolder).flatMap(file => (0, find_specs.b)(file) ? (0, 
      product_path.mT)(site, file) ?? [] : []);
      const references = [ ...new Set([ ...productPaths, ...withSpecs ]) ].map(path => `${path}/api/`).filter(folder => !site.pages().some(({url: url}) => url !== folder && url.startsWith(folder)));
      return (0, url_globs.m)([ ...references.map(folder => `${(0, index_min.ih)(folder)}**`), ...site.config.generated ]);
    }
    var mod = __webpack_require__(6547);
    var products = __webpack_require__(725);
    // CONCATENATED MODULE: ./packages/core/src/openapi/links/nearest-url.ts
    const MOST_SEARCHES = 1e3;
    const MOST_FOLDERS_APART = 3;
    function nearestUrlFinder(site) {
      const urlsBelow = (0, maps.H)(folder => site.pages().flatMap(({url: url}) => url.startsWith(folder) ? url : []));
      let searches = 0;
      return (0, maps.H)(url => {
        if (++searches > MOST_SEARCHES) return;
        const product = (0, products.Bi)(site.products, url)?.contentPath;
        const candidates = urlsBelow(product === void 0 ? "/" : `/${product}/`);
        const nameLength = stepsOf(url).at(-1)?.length ?? 0;
        const mostEdits = nameLength < 4 ? 1 : nameLength < 12 ? 2 : 3;
        const withSlash = /\/$|\.[a-z]+$/i.test(url) ? url : `${url}/`;
        return (0, suggest.p)(withSlash, candidates, mostEdits) ?? namesake(url, candidates);
      });
    }
    function namesake(url, candidates) {
      const steps = stepsOf(url);
      const foldersApart = other => steps.length + other.length - 2 * steps.filter(step => other.includes(step)).length;
      return candidates.filter(candidate => candidate.endsWith(`/${steps.at(-1)}/`)).map(candidate => ({
        candidate: candidate,
        apart: foldersApart(stepsOf(candidate))
      })).filter(({apart: apart}) => apart <= MOST_FOLDERS_APART).sort((a, b) => a.apart - b.apart || (0, 
      mod.Io)(url, a.candidate) - (0, mod.Io)(url, b.candidate))[0]?.candidate;
    }
    function stepsOf(url) {
      return url.toLowerCase().split("/").filter(Boolean);
    }
    // CONCATENATED MODULE: ./packages/core/src/openapi/links/judge-link.ts
    function linkJudge(site, productPaths) {
      const isGenerated = generatedMatcher(site, productPaths);
      const nearestUrl = nearestUrlFinder(site);
      const anchorsOf = pageAnchorsReader(site);
      function judgeAnchor(page, {anchor: anchor, prefix: prefix}) {
        if (anchor === "" || anchor.toLowerCase() === "top") return {
          status: "ok"
        };
        const {ids: ids, mayHave: mayHave} = anchorsOf(page);
        if (ids.has(anchor)) return {
          status: "ok"
        };
        const hasStrayEnd = /[/.,]$/.test(anchor) && ids.has(anchor.slice(0, -1));
        if (!hasStrayEnd && (mayHave(anchor) || isGenerated(page.url))) return {
          status: "unverified-anchor"
        };
        const alike = (0, suggest.p)(anchor, [ ...ids ]);
        return {
          status: "broken-anchor",
          suggestion: alike && `${prefix}${page.url}#${alike}`
        };
      }
      return address => {
        const {url: url, anchor: anchor, prefix: prefix, suffix: suffix} = address;
        const target = site.targetAt(url);
        switch (target?.kind) {
         case "page":
          return {
            ...judgeAnchor(target.page, address),
            target: target
          };

         case "alias":
          {
            const verdict = judgeAnchor(target.page, address);
            if (verdict.status === "broken-anchor") return {
              ...verdict,
              target: target
            };
            return {
              status: "alias",
              target: target,
              suggestion: prefix + target.page.url + suffix
            };
          }

         case "list":
          return {
            status: anchor === "" ? "ok" : "unverified-anchor",
            target: target
          };

         case "file":
          return {
            status: "ok",
            target: target
          };

         case "unpublished":
          return {
            status: "broken-link",
            target: target
          };

         case void 0:
          {
            if (isGenerated(url)) return {
              status: "generated",
              target: target
            };
            const real = nearestUrl(url);
            return {
              status: "broken-link",
              target: target,
              suggestion: real && prefix + real + suffix
            };
          }
        }
      };
    }
    // CONCATENATED MODULE: ./packages/core/src/openapi/links/link-finding.ts
    const GENERATED_HINT = 'If the build makes it, list it under "generated" in .github/docs-review.yml.';
    function findingOf(checked, target) {
      const {status: status, suggestion: suggestion, brokenBy: brokenBy, file: file, line: line, path: path, link: link} = checked;
      if (status === "ok" || status === "generated" || status === "unverified-anchor") return;
      if (status === "alias") {
        const message = `${link} redirects. Link to ${suggestion} instead.`;
        return {
          rule: "alias-link",
          severity: "info",
          message: message,
          file: file,
          line: line,
          path: path,
          link: link
        };
      }
      const message = [ `${link} ${problemWith(target)}.`, brokenBy && `The change to ${brokenBy} broke it.`, suggestion && `Did you mean ${suggestion}?`, !suggestion && !brokenBy && !target && /\.\w+$/.test(link) && GENERATED_HINT ];
      return {
        rule: status,
        severity: "warning",
        message: message.filter(Boolean).join(" "),
        file: file,
        line: line,
        path: path,
        link: link
      };
    }
    function problemWith(target) {
      if (target?.kind === "unpublished") return `leads to ${target.file}, which is not published (${target.why})`;
      return target && "page" in target ? `names no heading or id on ${target.page.url}` : "leads to no page or file";
    }
    var links = __webpack_require__(9953);
    var openapi_scalars = __webpack_require__(3386);
    var settings = __webpack_require__(6814);
    var source_map = __webpack_require__(6609);
    // CONCATENATED MODULE: ./packages/core/src/openapi/links/spec-links.ts
    function linksInSpec({file: file, text: text, scalars: scalars, lineOf: lineOf}) {
      return scalars.flatMap(({event: event, value: value, uses: uses}) => {
        const links = uses.text ? linksInField((0, openapi_scalars._F)(uses.text), value) : [];
        if (links.length === 0) return [];
        const spanOf = (0, source_map.g)(text, event, value);
        const path = (0, openapi_scalars.U1)(uses.text);
        return links.map(({target: target, offset: offset, isImage: isImage}) => ({
          file: file,
          line: lineOf(spanOf(offset).start),
          path: path,
          link: target,
          isImage: isImage
        }));
      });
    }
    function linksInField(field, value) {
      if (!settings._.includes(field) && /^(\/|https?:)\S*\s*$/.test(value)) return [ {
        target: value.trim(),
        offset: 0,
        isImage: false
      } ];
      return /[[<]/.test(value) ? (0, links.L)(value) : [];
    }
    // CONCATENATED MODULE: ./packages/core/src/openapi/links/check-links.ts
    function checkLinks(site, specs, productPaths, change) {
      site.requireHugoSite();
      const judge = linkJudge(site, productPaths);
      const blame = change && blameFinder(site, change);
      const checked = specs.flatMap(linksInSpec).flatMap(({isImage: isImage, ...written}) => {
        const address = (0, links_address.c)(written.link, site.hugo.baseUrl, site.hugo.basePath);
        if (address === void 0) return [];
        const {status: status, target: target, suggestion: suggestion} = judge(address);
        const brokenBy = (0, checked_link.Q)({
          status: status
        }) ? blame?.(address, target) : void 0;
        const movedTo = brokenBy && !target ? newUrlOf(site, change, brokenBy) : void 0;
        const link = {
          ...written,
          status: isImage && status === "broken-link" ? "broken-image" : status,
          suggestion: movedTo ? address.prefix + movedTo + address.suffix : suggestion,
          brokenBy: brokenBy
        };
        return [ {
          link: link,
          target: target
        } ];
      });
      checked.sort((a, b) => urgency(b.link) - urgency(a.link));
      return {
        links: checked.map(({link: link}) => link),
        findings: checked.flatMap(({link: link, target: target}) => findingOf(link, target) ?? [])
      };
    }
    function newUrlOf(site, change, file) {
      const rename = change?.files.find(({status: status, previous_filename: previous_filename}) => status === "renamed" && previous_filename === file);
      return site.pageOf(rename?.filename ?? file)?.url;
    }
    function urgency(link) {
      return Number((0, checked_link.Q)(link)) + Number(link.brokenBy !== void 0);
    }
  }
};
