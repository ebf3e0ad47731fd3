"use strict";

exports.id = 236;

exports.ids = [ 236 ];

exports.modules = {
  6236: (__unused_webpack_module, __webpack_exports__, __webpack_require__) => {
    __webpack_require__.r(__webpack_exports__);
    __webpack_require__.d(__webpack_exports__, {
      lostUrlFindings: () => lostUrlFindings
    });
    var node_path_posix__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3916);
    var _collections_maps_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6859);
    var _input_paths_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(8667);
    var _input_lines_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(4092);
    var _input_reg_exp_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(2195);
    var _markdown_links_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9953);
    var _openapi_links_address_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(301);
    var _site_sanitize_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(4135);
    var _site_url_index_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(322);
    var _wording_plain_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(8171);
    var _page_texts_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(2109);
    const MOST_IN_A_FILE = 100;
    const REF_SHORTCODE = /\{\{[<%]\s{0,20}(?:rel)?ref\s{1,20}(?:path=)?"([^"\n]{1,400})"/g;
    function lostUrlFindings(site, removed) {
      const lost = removed.filter(({url: url}) => site.targetAt(url)?.kind !== "alias");
      const links = lost.length > 0 ? linksTo(site, lost) : new Map;
      return lost.flatMap(page => {
        const broken = links.get(page) ?? [];
        const linking = [ ...new Set(broken.flatMap(({pages: pages}) => pages ?? [])) ];
        const named = `${linking.slice(0, 3).join(", ")}${linking.length > 3 ? " and others" : ""}`;
        const still = linking.length === 0 ? "" : ` It is still linked from ${(0, _wording_plain_js__WEBPACK_IMPORTED_MODULE_5__.U)(linking.length, "page")}: ${named}.`;
        const message = `${page.url} is gone (${page.why}) and no alias keeps it. Add it to the aliases of the page that replaces it.${still}`;
        const file = site.content.has(page.file) ? page.file : void 0;
        return [ {
          rule: "removed-page",
          severity: "warning",
          message: message,
          url: page.url,
          file: file
        }, ...broken ];
      });
    }
    function linksTo(site, lost) {
      const byUrl = new Map(lost.map(page => [ (0, _site_url_index_js__WEBPACK_IMPORTED_MODULE_3__.X9)(page.url), page ]));
      const byFile = new Map(lost.map(page => [ fileKey(page.file), page ]));
      const hints = [ ...byUrl.keys(), ...byFile.keys() ].map(_input_paths_js__WEBPACK_IMPORTED_MODULE_6__.Vb).flatMap(name => [ name, encodeURI(name) ]);
      const hinted = new RegExp([ ...new Set(hints) ].map(_input_reg_exp_js__WEBPACK_IMPORTED_MODULE_7__.N).join("|"));
      const findings = new Map;
      for (const pageText of (0, _page_texts_js__WEBPACK_IMPORTED_MODULE_4__.k)(site)) {
        const {file: file, text: text, pages: pages} = pageText;
        if (!hinted.test(text)) continue;
        let room = MOST_IN_A_FILE;
        for (const {target: target, line: line} of [ ...(0, _markdown_links_js__WEBPACK_IMPORTED_MODULE_2__.L)(text), ...refsIn(text) ]) {
          if (room <= 0) break;
          const showing = new Map;
          const namedFile = filesNamed(site, pageText, target).map(key => byFile.get(key)).find(Boolean);
          for (const page of pages) {
            const gone = byUrl.get((0, _site_url_index_js__WEBPACK_IMPORTED_MODULE_3__.X9)(resolve(site, page, target) ?? "?")) ?? namedFile;
            if (gone) (0, _collections_maps_js__WEBPACK_IMPORTED_MODULE_1__.B)(showing, gone, page.url);
          }
          room -= showing.size;
          for (const [gone, urls] of showing) {
            const message = `This links to ${gone.url}, which the change removes. Link to the page that replaces it.`;
            (0, _collections_maps_js__WEBPACK_IMPORTED_MODULE_1__.B)(findings, gone, {
              rule: "broken-link",
              severity: "blocking",
              message: message,
              url: urls[0],
              pages: urls,
              file: file,
              line: line,
              link: target
            });
          }
        }
      }
      return findings;
    }
    function refsIn(text) {
      const lineOf = (0, _input_lines_js__WEBPACK_IMPORTED_MODULE_8__.ze)(text);
      return Array.from(text.matchAll(REF_SHORTCODE), match => ({
        target: match[1] ?? "",
        line: lineOf(match.index)
      }));
    }
    function filesNamed(site, {file: file}, target) {
      const written = (0, _site_sanitize_js__WEBPACK_IMPORTED_MODULE_9__.q0)(target.replace(/[?#].*/, ""));
      if (written === "" || written.includes(":")) return [];
      const files = written.startsWith("/") ? site.content.tree.filesAt(written.slice(1)) : [ node_path_posix__WEBPACK_IMPORTED_MODULE_0__.join((0, 
      _input_paths_js__WEBPACK_IMPORTED_MODULE_6__.yS)(file), written) ];
      return files.map(fileKey).filter(key => ![ ".md", "/_index.md", "/index.md" ].some(ending => site.content.has(key + ending)));
    }
    function fileKey(file) {
      return file.replace(/(\/_?index)?\.(md|markdown|html)$|\/$/, "");
    }
    function resolve(site, page, target) {
      const {baseUrl: baseUrl = new URL("http://localhost"), basePath: basePath} = site.hugo;
      const from = new URL(node_path_posix__WEBPACK_IMPORTED_MODULE_0__.join(basePath, encodeURI(page.url)), baseUrl).href;
      if (!URL.canParse(target, from)) return;
      const url = (0, _openapi_links_address_js__WEBPACK_IMPORTED_MODULE_10__.c)(target.startsWith("/") ? target : new URL(target, from).href, baseUrl, basePath)?.url;
      const product = page.source === void 0 ? void 0 : productFolderOf(site, page);
      return product === void 0 ? url : url?.replace(/^\/[^/]+\/version\//, `/${product}/`);
    }
    function productFolderOf(site, page) {
      const contentPath = site.productOf(page.file)?.contentPath;
      const [, top, next = ""] = page.url.split("/");
      return contentPath === top && /^v\d/.test(next) ? `${top}/${next}` : contentPath;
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
  }
};
