"use strict";

exports.id = 56;

exports.ids = [ 56 ];

exports.modules = {
  8614: (__unused_webpack_module, __webpack_exports__, __webpack_require__) => {
    __webpack_require__.d(__webpack_exports__, {
      g2: () => CONFIG_FILE,
      Xg: () => readConfig
    });
    var dist = __webpack_require__(2522);
    var validate = __webpack_require__(8337);
    // CONCATENATED MODULE: ./packages/core/src/impact/settings.ts
    const rule = (0, validate.YI)({
      files: (0, validate.WY)("Globs of changed files, from the root. A leading ! subtracts.", (0, 
      validate.Pl)(dist.YjP())),
      urls: (0, validate.WY)("The pages to review. {product} stands for the changed file's product path, or for each product's.", (0, 
      validate.Pl)(dist.YjP()))
    });
    const impactSettings = (0, validate.YI)({
      rules: (0, validate.WY)("Pages to review when files other than content change. A matching rule replaces the default sample.", dist.lqM(dist.YOg(rule), [])),
      skip: (0, validate.WY)("Findings about the map of pages to leave out.", dist.lqM(dist.YOg(dist.KIO([ "url-collision", "removed-page", "broken-link", "front-matter", "missing-source", "incomplete-map" ])), []))
    });
    var yaml = __webpack_require__(2228);
    // CONCATENATED MODULE: ./packages/core/src/inspect/browser-settings.ts
    const origin = dist.FsL(dist.YjP(), dist.yGV(/^https?:\/\/[^\s/?#*@]+\/?$/i, 'must be an origin. Write it like "https://fonts.example.com".'));
    const browserSettings = (0, validate.YI)({
      origins: (0, validate.WY)("Other origins that the browser may load scripts, styles, fonts and images from.", dist.lqM((0, 
      validate.Pl)(origin), [])),
      hide: (0, validate.WY)("CSS selectors of elements to leave out of screenshots, such as a banner or a build date.", dist.lqM((0, 
      validate.Pl)(dist.YjP()), []))
    });
    var finding = __webpack_require__(9974);
    var selector = __webpack_require__(7476);
    // CONCATENATED MODULE: ./packages/core/src/inspect/settings.ts
    const rules = (0, validate.Pl)(dist.KIO(finding.y0));
    const settings_selector = dist.FsL(dist.YjP(), dist.z6Y(text => (0, selector.Pl)(text) !== void 0, 'must be a CSS selector made of tags, classes, ids and attributes. Write it like "main .content".'));
    const inspectSettings = (0, validate.YI)({
      content: (0, validate.WY)("A CSS selector for a page's main content. Default: <main>, or else <article>, or else the body.", dist.lqM(settings_selector)),
      skip: (0, validate.WY)("Rules that are off on every page.", dist.lqM(rules, [])),
      ignore: (0, validate.WY)("Rules that are off on some pages.", dist.lqM(dist.YOg((0, 
      validate.YI)({
        paths: (0, validate.WY)("Globs of URLs, such as /archive/**.", (0, validate.Pl)(dist.YjP())),
        rules: (0, validate.WY)("The rules that are off there. Default: all.", dist.lqM(rules))
      })), []))
    });
    var settings = __webpack_require__(6814);
    var root = __webpack_require__(1139);
    // CONCATENATED MODULE: ./packages/core/src/config/folder.ts
    const folder = dist.FsL(dist.YjP(), dist.pdi(path => (0, root._L)(path).replace(/^\//, "")));
    // CONCATENATED MODULE: ./packages/core/src/config/config.ts
    const CONFIG_FILE = ".github/docs-review.yml";
    const configSchema = (0, validate.YI)({
      site: (0, validate.WY)("The folder that holds Hugo's configuration, when that is not the root.", dist.lqM(folder, ".")),
      products: (0, validate.WY)("The products file. Default: data/products.yml, in the root or the site.", dist.lqM(folder)),
      labels: (0, validate.WY)("The labels file.", dist.lqM(folder, "data/labels.yml")),
      shared: (0, validate.WY)("Folders of shared content, below the site's content folder.", dist.lqM((0, 
      validate.Pl)(folder), [ "shared" ])),
      specs: (0, validate.WY)("The site's folder of OpenAPI specs, laid out by content_path.", dist.lqM(folder, "api-docs")),
      generated: (0, validate.WY)("Globs of URLs that the build makes without a content file. Links to them are not called broken.", dist.lqM((0, 
      validate.Pl)(dist.YjP()), [])),
      pages: dist.lqM(impactSettings, {}),
      inspect: dist.lqM(inspectSettings, {}),
      browser: dist.lqM(browserSettings, {}),
      openapi: dist.lqM(settings.a, {})
    });
    function readConfig(root) {
      return (0, validate.tf)(configSchema, (0, yaml.hN)(root.readText(CONFIG_FILE) ?? "", CONFIG_FILE));
    }
  },
  9974: (__unused_webpack_module, __webpack_exports__, __webpack_require__) => {
    __webpack_require__.d(__webpack_exports__, {
      Np: () => bySeverity,
      c6: () => fails,
      d$: () => FAIL_ON,
      oC: () => SEVERITIES,
      y0: () => RULES
    });
    const SEVERITIES = [ "blocking", "warning", "info" ];
    const FAIL_ON = [ "never", ...SEVERITIES ];
    const RULES = [ "raw-shortcode", "raw-markdown", "broken-table", "escaped-html", "template-error", "placeholder", "wrong-product", "page-error", "empty-page", "broken-link", "broken-anchor", "alias-link", "broken-image", "script-error", "overflow", "url-collision", "removed-page", "front-matter", "missing-source", "incomplete-map" ];
    function fails(findings, failOn) {
      return failOn !== "never" && findings.some(({severity: severity}) => rank(severity) <= rank(failOn));
    }
    function bySeverity(a, b) {
      return rank(a.severity) - rank(b.severity);
    }
    function rank(severity) {
      return SEVERITIES.indexOf(severity);
    }
  },
  4092: (__unused_webpack_module, __webpack_exports__, __webpack_require__) => {
    __webpack_require__.d(__webpack_exports__, {
      _$: () => lineStarts,
      mh: () => lineAt,
      ze: () => lineFinder
    });
    function lineAt(text, offset) {
      let line = 1;
      for (let at = text.indexOf("\n"); at !== -1 && at < offset; at = text.indexOf("\n", at + 1)) line++;
      return line;
    }
    function lineStarts(text) {
      return [ 0, ...Array.from(text.matchAll(/\r\n?|\n/g), end => end.index + end[0].length) ];
    }
    function lineFinder(text) {
      let starts;
      return offset => {
        starts ??= lineStarts(text);
        let [low, high] = [ 0, starts.length ];
        while (low < high) {
          const middle = low + high >> 1;
          if ((starts[middle] ?? 0) <= offset) low = middle + 1; else high = middle;
        }
        return low;
      };
    }
  },
  2195: (__unused_webpack_module, __webpack_exports__, __webpack_require__) => {
    __webpack_require__.d(__webpack_exports__, {
      N: () => escapeRegExp
    });
    function escapeRegExp(text) {
      return text.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");
    }
  },
  8337: (__unused_webpack_module, __webpack_exports__, __webpack_require__) => {
    __webpack_require__.d(__webpack_exports__, {
      Pl: () => oneOrMany,
      WY: () => described,
      YI: () => closedObject,
      tf: () => validate
    });
    var valibot__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2522);
    var _input_error_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6224);
    var _suggest_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5397);
    function closedObject(entries) {
      return valibot__WEBPACK_IMPORTED_MODULE_2__.rej(entries, issue => {
        if (issue.expected === "never") return `is not a key here. ${(0, _suggest_js__WEBPACK_IMPORTED_MODULE_1__.Y)(String(issue.input), Object.keys(entries))}`;
        return issue.expected === "Object" ? "must be a map of keys to values." : "is missing. Add it.";
      });
    }
    function oneOrMany(item) {
      return valibot__WEBPACK_IMPORTED_MODULE_2__.FsL(valibot__WEBPACK_IMPORTED_MODULE_2__.KCZ([ valibot__WEBPACK_IMPORTED_MODULE_2__.YOg(item), item ]), valibot__WEBPACK_IMPORTED_MODULE_2__.pdi(value => [ value ].flat()));
    }
    function described(description, schema) {
      return valibot__WEBPACK_IMPORTED_MODULE_2__.FsL(schema, valibot__WEBPACK_IMPORTED_MODULE_2__.h_(description));
    }
    function validate(schema, document) {
      const result = valibot__WEBPACK_IMPORTED_MODULE_2__.xLC(schema, document.value ?? {}, {
        message: plainMessage
      });
      if (result.success) return result.output;
      const issues = result.issues.flatMap(issue => innermost(issue, []));
      const {issue: issue, path: path} = issues.find(found => found.issue.expected === "never") ?? issues[0] ?? {
        issue: result.issues[0],
        path: []
      };
      const subject = path.length === 0 ? "the file" : `"${path.join(".")}"`;
      throw new _input_error_js__WEBPACK_IMPORTED_MODULE_0__.dz(`${subject} ${issue.message}`, document.placeOf(path));
    }
    function innermost(issue, above) {
      const path = [ ...above, ...(issue.path ?? []).map(step => step.key) ];
      const deeper = (issue.issues ?? []).flatMap(inner => innermost(inner, path)).filter(inner => inner.path.length > path.length);
      return deeper.length > 0 ? deeper : [ {
        issue: issue,
        path: path
      } ];
    }
    const TYPE_NAMES = {
      string: "text",
      number: "a number",
      boolean: "true or false",
      Array: "a list",
      Object: "a map",
      null: "empty"
    };
    function plainMessage(issue) {
      const choices = (issue.expected ?? "").replace(/^\((.*)\)$/, "$1").split(" | ");
      if (issue.type === "picklist") {
        const names = choices.map(choice => choice.replaceAll('"', ""));
        return `cannot be ${issue.received}. ${(0, _suggest_js__WEBPACK_IMPORTED_MODULE_1__.Y)(String(issue.input), names)}`;
      }
      if (issue.input === void 0) return "is missing. Add it.";
      const wanted = choices.map(choice => TYPE_NAMES[choice] ?? choice).join(" or ");
      return `must be ${wanted}, but is ${TYPE_NAMES[issue.received] ?? issue.received}.`;
    }
  },
  2228: (__unused_webpack_module, __webpack_exports__, __webpack_require__) => {
    __webpack_require__.d(__webpack_exports__, {
      YY: () => yamlMistake,
      hN: () => parseYaml,
      hj: () => aliasBomb,
      pi: () => isMapping
    });
    var js_yaml__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9378);
    var _input_error_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6224);
    var _limits_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6371);
    var _lines_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4092);
    const TYPED_SCHEMA = js_yaml__WEBPACK_IMPORTED_MODULE_0__.OU.withTags(js_yaml__WEBPACK_IMPORTED_MODULE_0__.LJ);
    const TEXT_SCHEMA = js_yaml__WEBPACK_IMPORTED_MODULE_0__.uH.withTags(js_yaml__WEBPACK_IMPORTED_MODULE_0__.DX, js_yaml__WEBPACK_IMPORTED_MODULE_0__.G7, js_yaml__WEBPACK_IMPORTED_MODULE_0__.LJ);
    function parseYaml(text, file, options = {}) {
      const linesAbove = (options.firstLine ?? 1) - 1;
      try {
        const events = (0, js_yaml__WEBPACK_IMPORTED_MODULE_0__.PH)(text, {
          maxDepth: _limits_js__WEBPACK_IMPORTED_MODULE_2__.b.nesting
        });
        const documents = (0, js_yaml__WEBPACK_IMPORTED_MODULE_0__.fw)(events, {
          source: text,
          schema: options.numbersAsText ? TEXT_SCHEMA : TYPED_SCHEMA,
          json: options.allowDuplicateKeys ?? false
        }).filter(document => document !== null);
        if (documents.length > 1) throw new _input_error_js__WEBPACK_IMPORTED_MODULE_1__.dz('holds more than one YAML document. Remove the "---" between them.', {
          file: file
        });
        if (events.some(event => event.type === js_yaml__WEBPACK_IMPORTED_MODULE_0__.hy.ALIAS)) refuseAliasBomb(documents[0], file);
        return {
          value: documents[0],
          placeOf: path => ({
            file: file,
            line: linesAbove + (0, _lines_js__WEBPACK_IMPORTED_MODULE_3__.mh)(text, offsetOf(text, events, path))
          })
        };
      } catch (error) {
        throw error instanceof js_yaml__WEBPACK_IMPORTED_MODULE_0__.tB ? yamlMistake(error, file, linesAbove) : error;
      }
    }
    function yamlMistake(error, file, linesAbove = 0) {
      return new _input_error_js__WEBPACK_IMPORTED_MODULE_1__.dz(`not valid YAML: ${error.reason}. Check the indentation there, and quote any text that holds ": ".`, {
        file: file,
        line: linesAbove + (error.mark?.line ?? 0) + 1
      });
    }
    function aliasBomb(file) {
      const limits = `${_limits_js__WEBPACK_IMPORTED_MODULE_2__.b.yamlValues} values or ${_limits_js__WEBPACK_IMPORTED_MODULE_2__.b.nesting} levels`;
      return new _input_error_js__WEBPACK_IMPORTED_MODULE_1__.dz(`its YAML aliases expand past the limit of ${limits}. Use fewer aliases.`, {
        file: file
      });
    }
    function isMapping(value) {
      return typeof value === "object" && value !== null && !Array.isArray(value) && !(value instanceof Date);
    }
    function refuseAliasBomb(document, file) {
      let values = 0;
      const visit = (value, depth) => {
        if (++values > _limits_js__WEBPACK_IMPORTED_MODULE_2__.b.yamlValues || depth > _limits_js__WEBPACK_IMPORTED_MODULE_2__.b.nesting) throw aliasBomb(file);
        if (typeof value === "object" && value !== null) for (const child of Object.values(value)) visit(child, depth + 1);
      };
      visit(document, 0);
    }
    function offsetOf(text, events, path) {
      let node = 1;
      let offset = startOf(events[node]) ?? 0;
      for (const step of path) {
        const children = childrenOf(events, node);
        const inMapping = events[node]?.type === js_yaml__WEBPACK_IMPORTED_MODULE_0__.hy.MAPPING;
        const position = inMapping ? children.findIndex((child, index) => index % 2 === 0 && scalarText(text, events[child]) === String(step)) : Number(step);
        const [named, value] = [ children[position], children[inMapping ? position + 1 : position] ];
        if (named === void 0 || value === void 0) break;
        offset = startOf(events[named]) ?? offset;
        node = value;
      }
      return offset;
    }
    function childrenOf(events, parent) {
      const children = [];
      for (let at = parent + 1, depth = opensCollection(events[parent]) ? 1 : 0; depth > 0; at++) {
        if (events[at]?.type === js_yaml__WEBPACK_IMPORTED_MODULE_0__.hy.POP) depth--; else if (depth === 1) children.push(at);
        if (opensCollection(events[at])) depth++;
      }
      return children;
    }
    function opensCollection(event) {
      return event?.type === js_yaml__WEBPACK_IMPORTED_MODULE_0__.hy.MAPPING || event?.type === js_yaml__WEBPACK_IMPORTED_MODULE_0__.hy.SEQUENCE;
    }
    function scalarText(text, event) {
      return event?.type === js_yaml__WEBPACK_IMPORTED_MODULE_0__.hy.SCALAR ? (0, js_yaml__WEBPACK_IMPORTED_MODULE_0__.KE)(text, event) : void 0;
    }
    function startOf(event) {
      if (event?.type === js_yaml__WEBPACK_IMPORTED_MODULE_0__.hy.SCALAR) return event.valueStart < 0 ? void 0 : event.valueStart;
      if (event?.type === js_yaml__WEBPACK_IMPORTED_MODULE_0__.hy.ALIAS) return event.anchorStart;
      return event && "start" in event ? event.start : void 0;
    }
  },
  7476: (__unused_webpack_module, __webpack_exports__, __webpack_require__) => {
    __webpack_require__.d(__webpack_exports__, {
      Pl: () => parseSelector,
      cf: () => NO_PROGRESS,
      np: () => advance
    });
    const NO_PROGRESS = {
      own: 0,
      inherited: 0,
      isMatch: false
    };
    const MOST_STEPS = 31;
    const TOKEN = /\s*([,>])\s*|(\s+)|([.#]?)((?:[\w-]|[\u00a1-\u{10ffff}])+)|\[([\w-]+)(?:=("[^"]*"|'[^']*'|[\w-]+))?\]/guy;
    function parseSelector(text) {
      let step = {
        tests: [],
        relation: "first",
        isLast: true
      };
      const steps = [ step ];
      let read = 0;
      for (const [token, combinator, space, sigil, word, attribute, value] of text.trim().matchAll(TOKEN)) {
        read += token.length;
        if (word !== void 0) step.tests.push(wordTest(sigil, word)); else if (attribute !== void 0) step.tests.push(attributeTest(attribute.toLowerCase(), value)); else {
          step.isLast = combinator === ",";
          step = {
            tests: [],
            relation: space ? "descendant" : step.isLast ? "first" : "child",
            isLast: true
          };
          steps.push(step);
        }
      }
      const isWhole = read === text.trim().length && steps.every(({tests: tests}) => tests.length > 0);
      return isWhole && steps.length <= MOST_STEPS ? steps : void 0;
    }
    function advance(selector, parent, name, attributes) {
      let own = 0;
      let isMatch = false;
      selector.forEach(({tests: tests, relation: relation, isLast: isLast}, index) => {
        const reached = relation === "child" ? parent.own : parent.inherited;
        if (relation !== "first" && (reached & 1 << index - 1) === 0) return;
        if (!tests.every(test => test(name, attributes))) return;
        own |= 1 << index;
        isMatch ||= isLast;
      });
      return {
        own: own,
        inherited: parent.inherited | own,
        isMatch: isMatch
      };
    }
    function wordTest(sigil, word) {
      if (sigil === "#") return (_, {id: id}) => id === word;
      if (sigil === ".") return (_, attributes) => attributes.class?.split(/\s+/).includes(word) ?? false;
      const tag = word.toLowerCase();
      return name => name === tag;
    }
    function attributeTest(attribute, written) {
      const value = written?.replace(/^["']|["']$/g, "");
      return (_, attributes) => value === void 0 ? attribute in attributes : attributes[attribute] === value;
    }
  },
  6814: (__unused_webpack_module, __webpack_exports__, __webpack_require__) => {
    __webpack_require__.d(__webpack_exports__, {
      _: () => PROSE_FIELDS,
      a: () => openapiSettings
    });
    var valibot__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2522);
    var _input_validate_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8337);
    const PROSE_FIELDS = [ "description", "summary" ];
    const openapiSettings = (0, _input_validate_js__WEBPACK_IMPORTED_MODULE_0__.YI)({
      placeholder: (0, _input_validate_js__WEBPACK_IMPORTED_MODULE_0__.WY)("The start of a link that stands for the product's own path.", valibot__WEBPACK_IMPORTED_MODULE_1__.lqM(valibot__WEBPACK_IMPORTED_MODULE_1__.YjP(), "/influxdb/version/")),
      fields: (0, _input_validate_js__WEBPACK_IMPORTED_MODULE_0__.WY)("The keys whose text is rewritten and checked, wherever a spec has them.", valibot__WEBPACK_IMPORTED_MODULE_1__.lqM((0, 
      _input_validate_js__WEBPACK_IMPORTED_MODULE_0__.Pl)(valibot__WEBPACK_IMPORTED_MODULE_1__.YjP()), [ ...PROSE_FIELDS ]))
    });
  },
  725: (__unused_webpack_module, __webpack_exports__, __webpack_require__) => {
    __webpack_require__.d(__webpack_exports__, {
      Bi: () => productAt,
      II: () => productTitle,
      xy: () => readProducts
    });
    var valibot__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(2522);
    var _collections_maps_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6859);
    var _input_input_error_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6224);
    var _input_paths_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(8667);
    var _input_root_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1139);
    var _input_suggest_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5397);
    var _input_validate_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(8337);
    var _input_yaml_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(2228);
    const OUR_KEYS = [ "content_path", "label_group" ];
    const NOT_TEXT = "must be text, or a map from version to text.";
    const textOrByVersion = valibot__WEBPACK_IMPORTED_MODULE_6__.cl6(valibot__WEBPACK_IMPORTED_MODULE_6__.KCZ([ valibot__WEBPACK_IMPORTED_MODULE_6__.YjP(), valibot__WEBPACK_IMPORTED_MODULE_6__.g1P(valibot__WEBPACK_IMPORTED_MODULE_6__.YjP(), valibot__WEBPACK_IMPORTED_MODULE_6__.mee(valibot__WEBPACK_IMPORTED_MODULE_6__.YjP())) ], NOT_TEXT));
    const productsSchema = valibot__WEBPACK_IMPORTED_MODULE_6__.g1P(valibot__WEBPACK_IMPORTED_MODULE_6__.YjP(), valibot__WEBPACK_IMPORTED_MODULE_6__.mee(valibot__WEBPACK_IMPORTED_MODULE_6__._H3({
      name: (0, _input_validate_js__WEBPACK_IMPORTED_MODULE_4__.WY)("The product's name, as its page titles give it.", valibot__WEBPACK_IMPORTED_MODULE_6__.lqM(valibot__WEBPACK_IMPORTED_MODULE_6__.L5J())),
      content_path: (0, _input_validate_js__WEBPACK_IMPORTED_MODULE_4__.WY)("Its folder below the content folder, or one for each version.", textOrByVersion),
      label_group: (0, _input_validate_js__WEBPACK_IMPORTED_MODULE_4__.WY)("Its label is product:<label_group>. One, or one for each version.", textOrByVersion)
    }, "must be a map with keys such as content_path and label_group.")), "must be a map from a key for each product to its content_path and label_group.");
    function readProducts(root, file) {
      const text = root.readText(file);
      if (text === void 0) return;
      const document = (0, _input_yaml_js__WEBPACK_IMPORTED_MODULE_5__.hN)(text, file, {
        numbersAsText: true
      });
      refuseLists(document);
      return Object.entries((0, _input_validate_js__WEBPACK_IMPORTED_MODULE_4__.tf)(productsSchema, document)).flatMap(([key, entry]) => {
        if (entry === null) return [];
        refuseMisspeltKeys(key, entry, document);
        return productsOf(key, entry);
      });
    }
    function productAt(products, path) {
      const byFolder = indexOf(products);
      for (let folder = path.replace(/^\//, "").toLowerCase(); ;folder = (0, _input_paths_js__WEBPACK_IMPORTED_MODULE_7__.yS)(folder)) {
        const product = byFolder.get(folder);
        if (product || folder === "") return product;
      }
    }
    const indexOf = (0, _collections_maps_js__WEBPACK_IMPORTED_MODULE_0__.H)(products => new Map(products.toReversed().map(product => [ product.contentPath?.toLowerCase(), product ])));
    function productTitle(products, product) {
      const hasSiblings = products.some(other => other.key === product.key && other !== product);
      return hasSiblings && product.version ? `${product.name} ${product.version}` : product.name;
    }
    function productsOf(key, entry) {
      const {content_path: paths, label_group: groups} = entry;
      const versions = (0, _input_yaml_js__WEBPACK_IMPORTED_MODULE_5__.pi)(paths) ? Object.keys(paths) : (0, 
      _input_yaml_js__WEBPACK_IMPORTED_MODULE_5__.pi)(groups) ? Object.keys(groups) : [ void 0 ];
      return versions.map(version => {
        const pick = value => ((0, _input_yaml_js__WEBPACK_IMPORTED_MODULE_5__.pi)(value) ? value[version ?? ""] : value)?.trim() || void 0;
        const path = typeof paths === "string" && version !== void 0 ? `${paths.trim()}/${version}` : pick(paths);
        return {
          key: key,
          name: typeof entry.name === "string" ? entry.name : key,
          otherName: typeof entry.altname === "string" ? entry.altname : void 0,
          version: version,
          contentPath: path === void 0 ? void 0 : (0, _input_root_js__WEBPACK_IMPORTED_MODULE_2__._L)(path).replace(/^\//, ""),
          labelGroup: pick(groups)
        };
      });
    }
    function refuseLists(document) {
      const {value: value} = document;
      if (!(0, _input_yaml_js__WEBPACK_IMPORTED_MODULE_5__.pi)(value)) {
        const example = "Write each product as a key, with content_path and label_group indented under it.";
        const found = value === void 0 ? "is empty" : "is not a map of products";
        throw new _input_input_error_js__WEBPACK_IMPORTED_MODULE_1__.dz(`the file ${found}. ${example}`, document.placeOf([]));
      }
      for (const [key, entry] of Object.entries(value)) {
        const name = OUR_KEYS.find(ours => (0, _input_yaml_js__WEBPACK_IMPORTED_MODULE_5__.pi)(entry) && Array.isArray(entry[ours]));
        if (name) throw new _input_input_error_js__WEBPACK_IMPORTED_MODULE_1__.dz(`"${key}.${name}" ${NOT_TEXT}`, document.placeOf([ key, name ]));
      }
    }
    function refuseMisspeltKeys(key, entry, document) {
      const missing = OUR_KEYS.filter(ours => !(ours in entry));
      for (const written of Object.keys(entry)) {
        const meant = (0, _input_suggest_js__WEBPACK_IMPORTED_MODULE_3__.p)(written, missing, 2);
        if (meant === void 0) continue;
        throw new _input_input_error_js__WEBPACK_IMPORTED_MODULE_1__.dz(`"${key}.${written}" is not read. Did you mean "${meant}"?`, document.placeOf([ key, written ]));
      }
    }
  },
  9992: (__unused_webpack_module, __webpack_exports__, __webpack_require__) => {
    __webpack_require__.d(__webpack_exports__, {
      Mh: () => siteCascade,
      gN: () => readCascadeRules,
      ko: () => cascadeExcess,
      wQ: () => sectionCascade
    });
    var _collections_maps_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6859);
    var _input_limits_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6371);
    var _page_matcher_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9080);
    var _values_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(966);
    function readCascadeRules(value) {
      if (cascadeExcess(value) !== void 0) return [];
      return (0, _values_js__WEBPACK_IMPORTED_MODULE_3__.DD)(value).map(_values_js__WEBPACK_IMPORTED_MODULE_3__.Et).map(values => ({
        values: values,
        targets: (0, _page_matcher_js__WEBPACK_IMPORTED_MODULE_2__.q)(targetOf(values))
      }));
    }
    function cascadeExcess(value) {
      const targets = JSON.stringify((0, _values_js__WEBPACK_IMPORTED_MODULE_3__.DD)(value).flatMap(rule => targetOf((0, 
      _values_js__WEBPACK_IMPORTED_MODULE_3__.Et)(rule)) ?? []), (_, inner) => typeof inner === "bigint" ? 0 : inner);
      const {cascadeCharacters: cascadeCharacters, cascadeWildcards: cascadeWildcards} = _input_limits_js__WEBPACK_IMPORTED_MODULE_1__.b;
      if (targets.length <= cascadeCharacters && targets.split(/\*+/).length <= cascadeWildcards + 1) return;
      return `The cascade's targets are over the limit of ${cascadeWildcards} wildcards or ${cascadeCharacters} characters, so it is not followed. Split it among sections.`;
    }
    function targetOf(rule) {
      return rule.target ?? rule._target;
    }
    function siteCascade(value) {
      return (0, _collections_maps_js__WEBPACK_IMPORTED_MODULE_0__.H)(key => readCascadeRules(value).filter(({values: values}) => key in values));
    }
    function sectionCascade(frontMatter, inherited) {
      if (!frontMatter.mentions("cascade")) return inherited;
      return (0, _collections_maps_js__WEBPACK_IMPORTED_MODULE_0__.H)(key => {
        if (!frontMatter.mentions(key)) return inherited(key);
        const own = readCascadeRules(frontMatter.get("cascade")).filter(({values: values}) => key in values);
        return [ ...own, ...inherited(key) ];
      });
    }
  },
  9468: (__unused_webpack_module, __webpack_exports__, __webpack_require__) => {
    __webpack_require__.d(__webpack_exports__, {
      M: () => ENVIRONMENT,
      W: () => readConfigFiles
    });
    var node_path_posix__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3916);
    var _input_input_error_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6224);
    var _input_paths_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(8667);
    var _input_yaml_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2228);
    var _values_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(966);
    const FORMATS = {
      toml: "toml",
      yaml: "yaml",
      yml: "yaml",
      json: "json"
    };
    const MAIN_NAMES = [ "hugo", "config" ];
    const MAIN_FILES = MAIN_NAMES.flatMap(name => Object.keys(FORMATS).map(extension => `${name}.${extension}`));
    const NOT_ABOUT_URLS = /^(params|menus?)\./;
    const ENVIRONMENT = "production";
    function readConfigFiles(root, folder, texts) {
      const present = root.list(folder);
      const main = MAIN_FILES.filter(name => present.files.includes(name) || root.isFile((0, 
      _input_paths_js__WEBPACK_IMPORTED_MODULE_4__._z)(folder, name))).slice(0, 1);
      const split = present.folders.includes("config") ? [ "_default", ENVIRONMENT ].flatMap(name => root.walk((0, 
      _input_paths_js__WEBPACK_IMPORTED_MODULE_4__._z)(folder, `config/${name}`)).sort()) : [];
      const files = [ ...main.map(name => (0, _input_paths_js__WEBPACK_IMPORTED_MODULE_4__._z)(folder, name)), ...split ];
      const settings = files.reduce((merged, file) => (0, _values_js__WEBPACK_IMPORTED_MODULE_3__.ss)(merged, settingsIn(file, () => texts?.has(file) ? texts.get(file) : root.readText(file))), (0, 
      _values_js__WEBPACK_IMPORTED_MODULE_3__.Et)({}));
      return {
        files: files,
        settings: settings
      };
    }
    function settingsIn(file, read) {
      const format = FORMATS[node_path_posix__WEBPACK_IMPORTED_MODULE_0__.extname(file).slice(1)];
      const name = node_path_posix__WEBPACK_IMPORTED_MODULE_0__.basename(file).toLowerCase();
      if (format === void 0 || NOT_ABOUT_URLS.test(name)) return {};
      const text = read();
      if (!text) return {};
      const value = (0, _values_js__WEBPACK_IMPORTED_MODULE_3__.P$)(text, format, file);
      const [key = "", language] = name.split(".").slice(0, -1);
      if (language !== void 0) return {
        languages: {
          [language]: value
        }
      };
      if (MAIN_NAMES.includes(key)) {
        if (value === void 0 || (0, _input_yaml_js__WEBPACK_IMPORTED_MODULE_2__.pi)(value)) return value;
        throw new _input_input_error_js__WEBPACK_IMPORTED_MODULE_1__.dz("is not a map of Hugo's settings. Write each as a key with its value.", {
          file: file,
          line: 1
        });
      }
      const written = (0, _values_js__WEBPACK_IMPORTED_MODULE_3__.Et)(value);
      return Object.keys(written).length === 1 && key in written ? written : {
        [key]: value
      };
    }
  },
  552: (__unused_webpack_module, __webpack_exports__, __webpack_require__) => {
    __webpack_require__.d(__webpack_exports__, {
      Nl: () => isHead,
      hD: () => locationOf,
      k: () => ContentTree,
      xS: () => isPageFormat
    });
    var _collections_maps_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6859);
    var _input_paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8667);
    var _hugo_glob_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9440);
    var _mounts_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6062);
    const PAGE_FORMATS = /\.(md|markdown|mdown|html?|adoc|asciidoc|ad|pandoc|pdc|rst|org)$/i;
    const ALWAYS_IGNORED = /(^|\/)[.#]|~(\/|$)/;
    function isPageFormat(file) {
      return PAGE_FORMATS.test(file);
    }
    class ContentTree {
      #hugo;
      #files;
      #mounts;
      constructor(hugo, files) {
        this.#hugo = hugo;
        this.#files = files;
        this.#mounts = hugo.mounts.filter(({component: component}) => component === "content");
      }
      allFiles(most) {
        return this.filesBelow(this.#mounts.map(({source: source}) => source), most);
      }
      filesBelow(sources, most = 1 / 0) {
        const found = new Set;
        const folders = [ ...sources ];
        for (const source of folders) if (this.#files.has(source)) found.add(source);
        for (const folder of folders) {
          const listing = this.#files.list(folder);
          for (const name of listing.files) found.add((0, _input_paths_js__WEBPACK_IMPORTED_MODULE_2__._z)(folder, name));
          for (const name of listing.folders) if (name !== ".git") folders.push((0, _input_paths_js__WEBPACK_IMPORTED_MODULE_2__._z)(folder, name));
          if (found.size + folders.length > most) return;
        }
        return [ ...found ];
      }
      placesOf=(0, _collections_maps_js__WEBPACK_IMPORTED_MODULE_0__.H)(file => {
        let places = [];
        for (const mount of this.#mounts) {
          const path = (0, _mounts_js__WEBPACK_IMPORTED_MODULE_1__.O6)(mount, file);
          if (!path) continue;
          const name = (0, _input_paths_js__WEBPACK_IMPORTED_MODULE_2__.Vb)(path);
          const isText = isPageFormat(path);
          const stem = name.includes(".") ? name.slice(0, name.lastIndexOf(".")) : name;
          const bySuffix = this.#languageBySuffix(stem);
          for (const language of bySuffix ? [ bySuffix ] : this.#languagesOf(mount)) {
            if (places.some(place => place.path === path && place.language === language)) continue;
            const bare = bySuffix ? stem.slice(0, stem.lastIndexOf(".")) : stem;
            places = places.concat({
              file: file,
              mount: mount,
              path: path,
              folder: (0, _input_paths_js__WEBPACK_IMPORTED_MODULE_2__.yS)(path),
              stem: bare,
              language: language,
              isText: isText
            });
          }
        }
        return places;
      });
      filesAt(path, language) {
        const speaks = mount => Number(language !== void 0 && this.#languagesOf(mount).includes(language));
        const mounts = this.#mounts.length === 1 ? this.#mounts : this.#mounts.toSorted((a, b) => speaks(b) - speaks(a));
        return mounts.flatMap(mount => (0, _mounts_js__WEBPACK_IMPORTED_MODULE_1__.TZ)(mount, path) ?? []);
      }
      placesAt(path) {
        return this.#mounts.flatMap(mount => {
          const file = (0, _mounts_js__WEBPACK_IMPORTED_MODULE_1__.TZ)(mount, path);
          return file !== void 0 && this.#files.has(file) ? this.placesOf(file).filter(place => place.mount === mount) : [];
        });
      }
      namesIn=(0, _collections_maps_js__WEBPACK_IMPORTED_MODULE_0__.H)(folder => {
        const listings = this.filesAt(folder).map(source => this.#files.list(source));
        if (listings.length === 1 && listings[0]) return listings[0];
        const all = kind => [ ...new Set(listings.flatMap(listing => listing[kind])) ];
        return {
          files: all("files"),
          folders: all("folders")
        };
      });
      whyIgnored({file: file, path: path, language: language}) {
        if (ALWAYS_IGNORED.test(path)) return "Hugo ignores names that start with . or # or end with ~";
        if (this.#isIgnored(file)) return "ignoreFiles in Hugo's configuration matches it";
        if (language.disabled) return `its language, ${language.code}, is disabled`;
        if (this.#mounts.length === 1) return;
        const winner = this.placesAt(path).find(other => other.language === language)?.file;
        return winner === void 0 || winner === file ? void 0 : `${winner} is mounted in its place`;
      }
      headOf(folder, language) {
        return this.headsIn(folder).find(head => head.language === language);
      }
      leafBundleOver=(0, _collections_maps_js__WEBPACK_IMPORTED_MODULE_0__.H)(folder => {
        const outer = folder === "" ? void 0 : this.leafBundleOver((0, _input_paths_js__WEBPACK_IMPORTED_MODULE_2__.yS)(folder));
        return outer ?? (this.headsIn(folder)[0]?.stem.toLowerCase() === "index" ? folder : void 0);
      });
      headsIn=(0, _collections_maps_js__WEBPACK_IMPORTED_MODULE_0__.H)(folder => this.#mounts.flatMap(mount => this.#headFilesIn(mount, folder)).flatMap(file => this.placesOf(file)).filter(head => head.folder === folder && head.isText && isHead(head) && this.whyIgnored(head) === void 0));
      #headFilesIn(mount, folder) {
        const source = (0, _mounts_js__WEBPACK_IMPORTED_MODULE_1__.TZ)(mount, folder);
        if (source === void 0) return (0, _input_paths_js__WEBPACK_IMPORTED_MODULE_2__.yS)(mount.target) === folder && isPageFormat(mount.target) ? [ mount.source ] : [];
        const names = this.#files.list(source).files.filter(name => /^_?index\./i.test(name));
        return names.sort().map(name => (0, _input_paths_js__WEBPACK_IMPORTED_MODULE_2__._z)(source, name));
      }
      #isIgnored(file) {
        return this.#hugo.ignoreFiles.some(pattern => pattern.test(`/${file}`)) || this.#isIgnoredFolder((0, 
        _input_paths_js__WEBPACK_IMPORTED_MODULE_2__.yS)(file));
      }
      #isIgnoredFolder=(0, _collections_maps_js__WEBPACK_IMPORTED_MODULE_0__.H)(folder => folder !== "" && this.#isIgnored(folder));
      #languageBySuffix(stem) {
        if (!stem.includes(".")) return;
        const suffix = stem.slice(stem.lastIndexOf(".") + 1).toLowerCase();
        return this.#hugo.languages.find(({code: code}) => code === suffix);
      }
      #languagesOf=(0, _collections_maps_js__WEBPACK_IMPORTED_MODULE_0__.H)(mount => {
        const {languages: languages} = this.#hugo;
        if (mount.languages.length === 0) return [ languages[0] ];
        return languages.filter(({code: code}) => mount.languages.some(glob => (0, _hugo_glob_js__WEBPACK_IMPORTED_MODULE_3__.Z)(glob, code)));
      });
    }
    function isHead({stem: stem}) {
      return /^_?index$/i.test(stem);
    }
    function locationOf(place) {
      return isHead(place) ? place.folder : (0, _input_paths_js__WEBPACK_IMPORTED_MODULE_2__._z)(place.folder, place.stem);
    }
  },
  9003: (__unused_webpack_module, __webpack_exports__, __webpack_require__) => {
    __webpack_require__.d(__webpack_exports__, {
      _U: () => parseDate,
      gp: () => readDateFields,
      mF: () => splitDatedName,
      zO: () => formatDateToken
    });
    var _values_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(966);
    const SYNONYMS = {
      publishdate: [ "publishdate", "pubdate", "published" ],
      lastmod: [ "lastmod", "modified" ],
      expirydate: [ "expirydate", "unpublishdate" ]
    };
    const DEFAULTS = {
      date: [ "date", "publishdate", "lastmod" ],
      publishdate: [ "publishdate", "date" ],
      expirydate: [ "expirydate" ]
    };
    function readDateFields(value) {
      const fieldsOf = name => (0, _values_js__WEBPACK_IMPORTED_MODULE_0__.kk)((0, _values_js__WEBPACK_IMPORTED_MODULE_0__.Et)(value)[name] ?? ":default").flatMap(field => field === ":default" ? DEFAULTS[name] : field.toLowerCase()).flatMap(field => Object.hasOwn(SYNONYMS, field) ? SYNONYMS[field] ?? [] : field);
      return {
        date: fieldsOf("date"),
        publishdate: fieldsOf("publishdate"),
        expirydate: fieldsOf("expirydate")
      };
    }
    const DATED_NAME = /^(\d{4}-\d\d-\d\d)(?:-\d\d-\d\d-\d\d)?[ _-]*(.*)$/;
    function splitDatedName(name) {
      const [, date, slug = ""] = DATED_NAME.exec(name) ?? [];
      return date === void 0 ? void 0 : {
        date: date,
        slug: slug
      };
    }
    const ISO_DATE = /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d(?::\d\d)?)(?:\.\d+)? ?(Z|[+-]\d\d:?\d\d)?)?/i;
    function parseDate(text) {
      const [, day, time = "00:00", zone = "Z"] = ISO_DATE.exec(text) ?? [];
      const inWords = /\d [a-z]{3} \d/i.test(text) ? text.replace(/(?<=\d) ?([+-]\d{4}|[A-Z]{3})?$/, " UTC") : "";
      const written = new Date(day === void 0 ? inWords : `${day}T${time}Z`);
      if (Number.isNaN(written.getTime()) || day === "0001-01-01") return;
      return {
        written: written,
        instant: day === void 0 ? written.getTime() : Date.parse(`${day}T${time}${zone}`)
      };
    }
    const MONTHS = "January February March April May June July August September October November December".split(" ");
    const WEEKDAYS = "Sunday Monday Tuesday Wednesday Thursday Friday Saturday".split(" ");
    const DAY = 24 * 60 * 60 * 1e3;
    function formatDateToken(token, date = new Date("0001-01-01T00:00Z")) {
      const padded = (number, digits = 2) => String(number).padStart(digits, "0");
      const [year, month, day] = [ date.getUTCFullYear(), date.getUTCMonth() + 1, date.getUTCDate() ];
      const [monthname = "", weekdayname = ""] = [ MONTHS[month - 1], WEEKDAYS[date.getUTCDay()] ];
      const yearday = Math.floor((date.getTime() - Date.parse(`${padded(year, 4)}-01-01`)) / DAY) + 1;
      const named = new Map(Object.entries({
        year: year,
        month: padded(month),
        monthname: monthname,
        day: padded(day),
        weekday: date.getUTCDay(),
        weekdayname: weekdayname,
        yearday: yearday
      }));
      const layout = new Map([ [ "2006", padded(year, 4) ], [ "January", monthname ], [ "Jan", monthname.slice(0, 3) ], [ "Monday", weekdayname ], [ "Mon", weekdayname.slice(0, 3) ], [ "002", padded(yearday, 3) ], [ "01", padded(month) ], [ "02", padded(day) ], [ "06", padded(year % 100) ], [ "15", padded(date.getUTCHours()) ], [ "04", padded(date.getUTCMinutes()) ], [ "05", padded(date.getUTCSeconds()) ], [ "1", month ], [ "2", day ] ]);
      const parts = new RegExp([ ...layout.keys() ].join("|"), "g");
      return String(named.get(token) ?? token.replace(parts, part => String(layout.get(part))));
    }
  },
  7806: (__unused_webpack_module, __webpack_exports__, __webpack_require__) => {
    __webpack_require__.d(__webpack_exports__, {
      V: () => FrontMatter,
      u: () => findFrontMatter
    });
    var maps = __webpack_require__(6859);
    var encoding = __webpack_require__(1510);
    var input_error = __webpack_require__(6224);
    var limits = __webpack_require__(6371);
    var lines = __webpack_require__(4092);
    var reg_exp = __webpack_require__(2195);
    var yaml = __webpack_require__(2228);
    var values = __webpack_require__(966);
    // CONCATENATED MODULE: ./packages/core/src/site/yaml-skim.ts
    const NEEDS_PARSER = Symbol("needs the parser");
    const KEY = String.raw`\n\w[\w/.-]*:`;
    const KEYS = new RegExp(KEY, "g");
    const ODD_LINE = /\n(?![\s#]|-\s|$|\w[\w/.-]*:\s)/;
    const LEFT_OPEN = new RegExp(KEY + String.raw`[ \t]*(?:"(?!(?:[^"\\\n]|\\.)*")|'(?!(?:[^'\n]|'')*'(?!'))|[[{](?!.*[\]}][ \t]*\r?\n))`);
    const PLAIN_WORD = /^[ \t]+([\w/][\w/.-]*)\s*$/;
    const NOT_TEXT = /^(true|false|null)$/i;
    const entryOf = (0, maps.H)(key => ({
      start: `\n${key}:`,
      whole: new RegExp(String.raw`(?<=\n)${(0, reg_exp.N)(key)}:[^]*?\n(?=\w|$)`, "gi")
    }));
    function skimKeys(yaml) {
      return ODD_LINE.test(yaml) || LEFT_OPEN.test(yaml) ? void 0 : yaml.match(KEYS)?.join("").toLowerCase();
    }
    function skimValue(yaml, keys, key) {
      const {start: start, whole: whole} = entryOf(key);
      return keys.includes(start) ? yaml_skim_valueOf(key, yaml.match(whole)?.at(-1) ?? "") : void 0;
    }
    function yaml_skim_valueOf(key, entry) {
      const word = PLAIN_WORD.exec(entry.slice(key.length + 1))?.[1];
      if (word !== void 0 && !NOT_TEXT.test(word)) return word;
      try {
        return (0, values.Et)((0, values.P$)(entry, "yaml", ""))[key];
      } catch (error) {
        if (error instanceof input_error.dz) return NEEDS_PARSER;
        throw error;
      }
    }
    // CONCATENATED MODULE: ./packages/core/src/site/front-matter.ts
    const CLOSING_FENCE = Buffer.from("\n---");
    const keyPattern = (0, maps.H)(key => new RegExp(`\\b${(0, reg_exp.N)(key)}["']?[ \\t]*[:=.\\]]`, "i"));
    function findFrontMatter(text) {
      const opening = /^\s*(?:(---|\+\+\+)(?=[ \t]*\r?\n)|(?=\{\s*["}]))/.exec(text);
      if (!opening) return;
      const start = opening[0].length;
      const fence = opening[1];
      if (fence === void 0) {
        const end = endOfJson(text, start);
        return {
          format: "json",
          start: start,
          end: end,
          bodyStart: end ?? 0
        };
      }
      const format = fence === "---" ? "yaml" : "toml";
      const closing = text.indexOf(`\n${fence}`, start);
      return closing === -1 ? {
        format: format,
        start: start,
        bodyStart: 0
      } : {
        format: format,
        start: start,
        end: closing + 1,
        bodyStart: closing + 4
      };
    }
    function endOfJson(text, start) {
      for (let at = start, depth = 0, inString = false; at < text.length; at++) if (text[at] === '"') inString = !inString; else if (inString) at += text[at] === "\\" ? 1 : 0; else if (text[at] === "{") depth++; else if (text[at] === "}" && --depth === 0) return at + 1;
      return;
    }
    class FrontMatter {
      #file;
      #head;
      #span;
      #skim;
      #parsed;
      constructor(file, firstBytes, readAll) {
        this.#file = file;
        const fence = firstBytes.indexOf(CLOSING_FENCE);
        this.#head = (0, encoding.g)(firstBytes, fence === -1 ? void 0 : fence + CLOSING_FENCE.length);
        this.#span = findFrontMatter(this.#head);
        if (this.#span ? this.#span.end === void 0 : /^\s*---$/.test(this.#head)) {
          this.#head = (0, encoding.g)(readAll());
          this.#span = findFrontMatter(this.#head);
        }
        if (!this.#span) this.#head = "";
      }
      get isPresent() {
        return this.#span !== void 0;
      }
      get(key) {
        if (!this.#span) return;
        if (this.#skim === void 0) this.#skim = skimOf(this.#head, this.#span);
        const skimmed = this.#skim ? skimValue(this.#skim.yaml, this.#skim.keys, key) : NEEDS_PARSER;
        if (skimmed !== NEEDS_PARSER) return skimmed;
        const parsed = this.#parse();
        return parsed instanceof input_error.dz ? void 0 : parsed[key];
      }
      mentions(key) {
        return this.#span !== void 0 && keyPattern(key).test(this.#head);
      }
      lineOf(key) {
        const atLineStart = new RegExp(`^[ \\t]*["']?${keyPattern(key).source}`, "im");
        const offset = this.#head.slice(0, this.#span?.end ?? 0).search(atLineStart);
        return offset === -1 ? void 0 : (0, lines.mh)(this.#head, offset);
      }
      mistake() {
        const parsed = this.#parse();
        return parsed instanceof input_error.dz ? parsed : void 0;
      }
      #parse() {
        try {
          return this.#parsed ??= (0, values.Et)(this.#span && parseSpan(this.#head, this.#span, this.#file));
        } catch (error) {
          if (!(error instanceof input_error.dz)) throw error;
          return this.#parsed = error;
        }
      }
    }
    function skimOf(text, {format: format, start: start, end: end = 1 / 0}) {
      if (format !== "yaml" || end > limits.b.frontMatterCharacters) return null;
      const yaml = text.slice(start, end);
      const keys = skimKeys(yaml);
      return keys === void 0 ? null : {
        yaml: yaml,
        keys: keys
      };
    }
    function parseSpan(text, {format: format, start: start, end: end}, file) {
      const line = (0, lines.mh)(text, start);
      if (end === void 0) {
        const closing = {
          yaml: "---",
          toml: "+++",
          json: "}"
        }[format];
        throw new input_error.dz(`never closed. End it with a line that says ${closing}.`, {
          file: file,
          line: line
        });
      }
      if (end > limits.b.frontMatterCharacters) throw new input_error.dz(`over the limit of ${limits.b.frontMatterCharacters} characters. Move the data to a data file.`, {
        file: file,
        line: line
      });
      const value = (0, values.P$)(text.slice(start, end), format, file, line);
      if (value === void 0 || (0, yaml.pi)(value)) return value;
      throw new input_error.dz('not a map. Write it as lines like "title: Install".', {
        file: file,
        line: line + 1
      });
    }
  },
  9440: (__unused_webpack_module, __webpack_exports__, __webpack_require__) => {
    __webpack_require__.d(__webpack_exports__, {
      Z: () => matchesHugoGlob
    });
    const TOKENS = /\*\*+|\[[^\]]{1,200}\]|\\.|[^]/g;
    function matchesHugoGlob(glob, text) {
      const subject = text.toLowerCase();
      let reached = new Set([ 0 ]);
      const braces = [];
      for (const token of glob.toLowerCase().match(TOKENS) ?? []) {
        const brace = braces.at(-1);
        if (token === "{") braces.push({
          before: reached,
          after: new Set
        }); else if (brace && (token === "," || token === "}")) {
          for (const position of reached) brace.after.add(position);
          reached = token === "," ? brace.before : brace.after;
          if (token === "}") braces.pop();
        } else reached = advance(token, subject, reached);
      }
      return reached.has(subject.length);
    }
    function advance(token, subject, reached) {
      const repeats = token.startsWith("*");
      const next = new Set(repeats ? reached : []);
      for (const position of repeats ? next : reached) {
        const character = subject[position];
        if (character !== void 0 && accepts(token, character)) next.add(position + 1);
      }
      return next;
    }
    function accepts(token, character) {
      if (token.startsWith("**")) return true;
      if (token === "*" || token === "?") return character !== "/";
      if (!token.startsWith("[") || token.length === 1) return token.at(-1) === character;
      const negated = token[1] === "!";
      const ranges = [ ...token.slice(negated ? 2 : 1, -1).matchAll(/(.)(?:-(.))?/g) ];
      return ranges.some(([, low = "", high = low]) => low <= character && character <= high) !== negated;
    }
  },
  6062: (__unused_webpack_module, __webpack_exports__, __webpack_require__) => {
    __webpack_require__.d(__webpack_exports__, {
      O6: () => mountedPath,
      TZ: () => mountedFile,
      Uq: () => readModules,
      r5: () => mountedPaths
    });
    var _input_paths_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8667);
    var _input_root_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1139);
    var _config_files_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9468);
    var _hugo_glob_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(9440);
    var _values_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(966);
    const FOLDER_SETTINGS = {
      content: "contentdir",
      static: "staticdir",
      layouts: "layoutdir",
      assets: "assetdir",
      data: "datadir",
      i18n: "i18ndir"
    };
    function mountedPath(mount, file) {
      const below = (0, _input_root_js__WEBPACK_IMPORTED_MODULE_0__.Br)(mount.source, file);
      return below !== void 0 && mount.admits(below) ? (0, _input_paths_js__WEBPACK_IMPORTED_MODULE_3__._z)(mount.target, below) : void 0;
    }
    function mountedPaths({mounts: mounts}, components, file) {
      return mounts.filter(({component: component}) => components.includes(component)).flatMap(mount => mountedPath(mount, file) ?? []);
    }
    function mountedFile(mount, path) {
      const below = (0, _input_root_js__WEBPACK_IMPORTED_MODULE_0__.Br)(mount.target, path);
      return below === void 0 ? void 0 : (0, _input_paths_js__WEBPACK_IMPORTED_MODULE_3__._z)(mount.source, below);
    }
    function readModules(root, folder, settings, configFile) {
      const modules = {
        mounts: [],
        themes: [],
        gaps: []
      };
      const noteGap = what => {
        const message = `${what}, so any pages that it adds cannot be known without building the site.`;
        modules.gaps.push({
          rule: "incomplete-map",
          severity: "warning",
          message: message,
          file: configFile
        });
      };
      const addMounts = mounts => {
        for (const mount of mounts) if (!(0, _input_paths_js__WEBPACK_IMPORTED_MODULE_3__.qm)(mount.source)) modules.mounts.push(mount); else if (mount.component === "content") noteGap(`The content folder "${mount.source}" is outside the root`);
      };
      const addImports = importer => {
        for (const {name: name, mounts: mounts} of importsOf(importer)) {
          const theme = [ (0, _values_js__WEBPACK_IMPORTED_MODULE_2__.e1)(settings.themesdir) || "themes", "_vendor" ].map(parent => (0, 
          _input_root_js__WEBPACK_IMPORTED_MODULE_0__._L)((0, _input_paths_js__WEBPACK_IMPORTED_MODULE_3__._z)(folder, `${parent}/${name}`))).find(candidate => root.isFolder(candidate) && root.list(candidate).folders.length > 0);
          if (theme === void 0) noteGap(`The module "${name}" is not in this checkout`);
          if (theme === void 0 || modules.themes.includes(theme)) continue;
          modules.themes.push(theme);
          const own = (0, _config_files_js__WEBPACK_IMPORTED_MODULE_1__.W)(root, theme).settings;
          const declared = declaredMounts(theme, mounts ?? (0, _values_js__WEBPACK_IMPORTED_MODULE_2__.Et)(own.module).mounts);
          addMounts(declared.length > 0 ? declared : defaultMounts(theme, (0, _values_js__WEBPACK_IMPORTED_MODULE_2__.Et)({})));
          addImports(own);
        }
      };
      const declared = declaredMounts(folder, (0, _values_js__WEBPACK_IMPORTED_MODULE_2__.Et)(settings.module).mounts);
      const isDeclared = mount => declared.some(({component: component}) => component === mount.component);
      addMounts([ ...declared, ...defaultMounts(folder, settings).filter(mount => !isDeclared(mount)) ]);
      addImports(settings);
      return modules;
    }
    function importsOf(settings) {
      const imports = (0, _values_js__WEBPACK_IMPORTED_MODULE_2__.DD)((0, _values_js__WEBPACK_IMPORTED_MODULE_2__.Et)(settings.module).imports).map(_values_js__WEBPACK_IMPORTED_MODULE_2__.Et).filter(entry => !(0, 
      _values_js__WEBPACK_IMPORTED_MODULE_2__.tB)(entry.disable) && !(0, _values_js__WEBPACK_IMPORTED_MODULE_2__.tB)(entry.nomounts)).map(entry => ({
        name: (0, _values_js__WEBPACK_IMPORTED_MODULE_2__.e1)(entry.path),
        mounts: entry.mounts
      }));
      return [ ...imports, ...(0, _values_js__WEBPACK_IMPORTED_MODULE_2__.DD)(settings.theme).map(name => ({
        name: (0, _values_js__WEBPACK_IMPORTED_MODULE_2__.e1)(name)
      })) ].filter(({name: name}) => name !== "");
    }
    function declaredMounts(folder, declared) {
      return (0, _values_js__WEBPACK_IMPORTED_MODULE_2__.DD)(declared).map(_values_js__WEBPACK_IMPORTED_MODULE_2__.Et).flatMap(entry => {
        const [component = "", ...target] = (0, _input_root_js__WEBPACK_IMPORTED_MODULE_0__._L)((0, 
        _values_js__WEBPACK_IMPORTED_MODULE_2__.e1)(entry.target)).replace(/^\//, "").split("/");
        if (!Object.hasOwn(FOLDER_SETTINGS, component)) return [];
        const languages = (0, _values_js__WEBPACK_IMPORTED_MODULE_2__.DD)(entry.lang ?? (0, 
        _values_js__WEBPACK_IMPORTED_MODULE_2__.Et)((0, _values_js__WEBPACK_IMPORTED_MODULE_2__.Et)(entry.sites).matrix).languages);
        return {
          component: component,
          source: (0, _input_root_js__WEBPACK_IMPORTED_MODULE_0__._L)((0, _input_paths_js__WEBPACK_IMPORTED_MODULE_3__._z)(folder, (0, 
          _values_js__WEBPACK_IMPORTED_MODULE_2__.e1)(entry.source))),
          target: target.join("/"),
          languages: languages.map(code => (0, _values_js__WEBPACK_IMPORTED_MODULE_2__.e1)(code).toLowerCase()),
          admits: fileFilter(entry)
        };
      });
    }
    function defaultMounts(folder, settings) {
      return Object.keys(FOLDER_SETTINGS).flatMap(component => {
        const key = FOLDER_SETTINGS[component];
        const mountsOf = (folders, languages) => (0, _values_js__WEBPACK_IMPORTED_MODULE_2__.DD)(folders).map(name => {
          const source = (0, _input_root_js__WEBPACK_IMPORTED_MODULE_0__._L)((0, _input_paths_js__WEBPACK_IMPORTED_MODULE_3__._z)(folder, (0, 
          _values_js__WEBPACK_IMPORTED_MODULE_2__.e1)(name)));
          return {
            component: component,
            source: source,
            target: "",
            languages: languages,
            admits: () => true
          };
        });
        const languages = Object.entries((0, _values_js__WEBPACK_IMPORTED_MODULE_2__.Et)(settings.languages));
        const own = languages.flatMap(([code, language]) => mountsOf((0, _values_js__WEBPACK_IMPORTED_MODULE_2__.Et)(language)[key], [ code ]));
        const common = mountsOf(settings[key] ?? component, []);
        if (component !== "content") return [ ...common, ...own ];
        return own.length > 0 && own.length === languages.length ? own : [ ...own, ...common ];
      });
    }
    function fileFilter(entry) {
      const globs = value => (0, _values_js__WEBPACK_IMPORTED_MODULE_2__.DD)(value).map(_values_js__WEBPACK_IMPORTED_MODULE_2__.e1);
      const files = globs(entry.files);
      const included = [ ...globs(entry.includefiles), ...files.filter(glob => !glob.startsWith("! ")) ];
      const excluded = [ ...globs(entry.excludefiles), ...files.filter(glob => glob.startsWith("! ")).map(glob => glob.slice(2)) ];
      const matches = (list, path) => list.some(glob => (0, _hugo_glob_js__WEBPACK_IMPORTED_MODULE_4__.Z)(glob.replace(/^\/?/, "/"), `/${path}`));
      const isExcluded = path => path !== "" && (matches(excluded, path) || isExcluded((0, 
      _input_paths_js__WEBPACK_IMPORTED_MODULE_3__.yS)(path)));
      return path => !isExcluded(path) && (included.length === 0 || matches(included, path));
    }
  },
  9080: (__unused_webpack_module, __webpack_exports__, __webpack_require__) => {
    __webpack_require__.d(__webpack_exports__, {
      q: () => readPageMatcher
    });
    var _config_files_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9468);
    var _hugo_glob_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9440);
    var _values_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(966);
    function readPageMatcher(value) {
      if (value === void 0) return () => true;
      const target = (0, _values_js__WEBPACK_IMPORTED_MODULE_1__.Et)(value);
      const languages = (0, _values_js__WEBPACK_IMPORTED_MODULE_1__.DD)(target.lang ?? (0, 
      _values_js__WEBPACK_IMPORTED_MODULE_1__.Et)((0, _values_js__WEBPACK_IMPORTED_MODULE_1__.Et)(target.sites).matrix).languages).map(_values_js__WEBPACK_IMPORTED_MODULE_1__.e1);
      const allows = (glob, text) => !(0, _values_js__WEBPACK_IMPORTED_MODULE_1__.e1)(glob) || (0, 
      _hugo_glob_js__WEBPACK_IMPORTED_MODULE_2__.Z)((0, _values_js__WEBPACK_IMPORTED_MODULE_1__.e1)(glob), text);
      return ({kind: kind, path: path, language: language}) => allows(target.kind, kind) && allows(target.path, path) && allows(target.environment, _config_files_js__WEBPACK_IMPORTED_MODULE_0__.M) && (languages.length === 0 || languages.some(glob => allows(glob, language)));
    }
  },
  2276: (__unused_webpack_module, __webpack_exports__, __webpack_require__) => {
    __webpack_require__.d(__webpack_exports__, {
      LM: () => PageNodes,
      Q$: () => dateOf,
      RP: () => valueOf,
      mv: () => baseNameOf
    });
    var _collections_maps_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6859);
    var _input_paths_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(8667);
    var _cascade_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9992);
    var _content_tree_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(552);
    var _dates_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9003);
    var _sanitize_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(4135);
    var _values_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(966);
    function valueOf(node, key) {
      const own = node.frontMatter?.get(key);
      if (own !== void 0) return own;
      const rules = node.cascade(key);
      return rules.length === 0 ? void 0 : rules.find(({targets: targets}) => targets(node.identity))?.values[key];
    }
    class PageNodes {
      #tree;
      #frontMatterOf;
      constructor(tree, frontMatterOf) {
        this.#tree = tree;
        this.#frontMatterOf = frontMatterOf;
      }
      ofFile=(0, _collections_maps_js__WEBPACK_IMPORTED_MODULE_0__.H)(content => {
        const location = (0, _content_tree_js__WEBPACK_IMPORTED_MODULE_2__.hD)(content);
        const isBranch = content.stem.toLowerCase() === "_index" || location === "";
        return this.#node(location, content.language, isBranch, content);
      });
      ofList(location, language) {
        const head = this.#tree.headOf(location, language);
        return head ? this.ofFile(head) : this.#node(location, language, true);
      }
      #sectionAt=(0, _collections_maps_js__WEBPACK_IMPORTED_MODULE_0__.H)(language => {
        const sectionAt = (0, _collections_maps_js__WEBPACK_IMPORTED_MODULE_0__.H)(folder => folder.includes("/") && !this.#tree.headOf(folder, language) ? sectionAt((0, 
        _input_paths_js__WEBPACK_IMPORTED_MODULE_5__.yS)(folder)) : this.ofList(folder, language));
        return sectionAt;
      });
      #node(location, language, isBranch, content) {
        const path = (0, _sanitize_js__WEBPACK_IMPORTED_MODULE_6__.zO)(location);
        const identity = {
          kind: isBranch ? branchKind(path, language) : "page",
          path: `/${path}`,
          language: language.code
        };
        const parent = location === "" ? void 0 : this.#sectionAt(language)((0, _input_paths_js__WEBPACK_IMPORTED_MODULE_5__.yS)(location));
        const frontMatter = content && this.#frontMatterOf(content.file);
        const inherited = parent?.cascade ?? language.cascade;
        const cascade = frontMatter ? (0, _cascade_js__WEBPACK_IMPORTED_MODULE_1__.wQ)(frontMatter, inherited) : inherited;
        return {
          identity: identity,
          language: language,
          location: location,
          content: content,
          frontMatter: frontMatter,
          parent: parent,
          cascade: cascade
        };
      }
    }
    function branchKind(path, {taxonomies: taxonomies}) {
      if (path === "") return "home";
      if (taxonomies.includes(path)) return "taxonomy";
      return taxonomies.some(plural => path.startsWith(`${plural}/`)) ? "term" : "section";
    }
    function dateOf(node, name) {
      for (const field of node.language.dateFields[name]) {
        if (field === "date" && name !== "date") return dateOf(node, "date");
        const value = field === ":filename" ? (0, _dates_js__WEBPACK_IMPORTED_MODULE_3__.mF)(baseNameOf(node))?.date : valueOf(node, field);
        const date = value === void 0 ? void 0 : (0, _dates_js__WEBPACK_IMPORTED_MODULE_3__._U)((0, 
        _values_js__WEBPACK_IMPORTED_MODULE_4__.e1)(value));
        if (date) return date;
      }
      return;
    }
    function baseNameOf(node) {
      return (0, _input_paths_js__WEBPACK_IMPORTED_MODULE_5__.Vb)(node.location);
    }
  },
  2167: (__unused_webpack_module, __webpack_exports__, __webpack_require__) => {
    __webpack_require__.d(__webpack_exports__, {
      J2: () => resourceFolder,
      QI: () => aliasesOf,
      rs: () => urlOf
    });
    var node_path_posix__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3916);
    var _input_paths_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(8667);
    var _input_root_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1139);
    var _dates_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9003);
    var _page_node_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2276);
    var _permalinks_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(58);
    var _sanitize_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(4135);
    var _values_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(966);
    function urlOf(node) {
      const {language: language, identity: identity} = node;
      const written = identity.kind === "home" ? "" : (0, _values_js__WEBPACK_IMPORTED_MODULE_5__.e1)((0, 
      _page_node_js__WEBPACK_IMPORTED_MODULE_3__.RP)(node, "url"));
      if (written !== "") return writtenUrl(node, wellFormed(written));
      const rule = identity.kind === "home" ? void 0 : language.permalinks.find(({targets: targets}) => targets(identity));
      const slug = identity.kind === "page" ? slugOf(node) : "";
      const place = rule ? permalinkPlace(node, rule.pattern) : defaultPlace(node, slug);
      const clean = (0, _sanitize_js__WEBPACK_IMPORTED_MODULE_6__.vn)(place, language);
      const url = `${language.prefix}/${tidy(clean)}`;
      const asFolder = url.endsWith("/") ? url : `${url}/`;
      if (!rule && slug === "index") return asFolder.slice(0, -"index/".length);
      if (!isUgly(node)) return asFolder;
      return identity.kind === "page" || identity.kind === "term" ? `${url}.html` : `${asFolder}index.html`;
    }
    function aliasesOf(node, url) {
      if (!node.language.writesAliases) return [];
      return (0, _values_js__WEBPACK_IMPORTED_MODULE_5__.kk)((0, _page_node_js__WEBPACK_IMPORTED_MODULE_3__.RP)(node, "aliases")).map(alias => {
        const base = alias.startsWith("/") ? node.language.prefix : node_path_posix__WEBPACK_IMPORTED_MODULE_0__.join(resourceFolder(url), "..");
        const target = node_path_posix__WEBPACK_IMPORTED_MODULE_0__.join("/", base, wellFormed(alias)).replace(/\/$/, "");
        if (target.endsWith(".html")) return target.replace(/\/index\.html$/, "/");
        return isUgly(node) ? `${target}.html` : `${target}/`;
      });
    }
    function resourceFolder(url) {
      return url.replace(/(\/index)?\.html$|\/?$/, "/");
    }
    function writtenUrl(node, written) {
      const expanded = written.includes(":") ? (0, _permalinks_js__WEBPACK_IMPORTED_MODULE_4__.y)(written, permalinkValues(node)) : written;
      const prefix = expanded.startsWith("/") ? "" : node.language.prefix;
      const isFile = !expanded.endsWith("/") && expanded.includes(".");
      const url = node_path_posix__WEBPACK_IMPORTED_MODULE_0__.join("/", prefix, node_path_posix__WEBPACK_IMPORTED_MODULE_0__.join("/", expanded), isFile ? "" : "/");
      return url.replace(/\/index\.html$/, "/");
    }
    function permalinkPlace(node, pattern) {
      return (0, _sanitize_js__WEBPACK_IMPORTED_MODULE_6__.q0)((0, _permalinks_js__WEBPACK_IMPORTED_MODULE_4__.y)(pattern, permalinkValues(node)).replaceAll("+", " "));
    }
    function defaultPlace(node, slug) {
      const location = node.language.keepsCase ? node.location : node.identity.path.slice(1);
      return slug === "" ? location : tidy((0, _input_paths_js__WEBPACK_IMPORTED_MODULE_7__._z)((0, 
      _input_paths_js__WEBPACK_IMPORTED_MODULE_7__.yS)(location), slug));
    }
    function slugOf(node) {
      const slug = (0, _values_js__WEBPACK_IMPORTED_MODULE_5__.e1)((0, _page_node_js__WEBPACK_IMPORTED_MODULE_3__.RP)(node, "slug")).replace(/^-+|(?<!-)-+$/g, "");
      if (slug !== "" || !node.language.dateFields.date.includes(":filename")) return slug;
      return (0, _dates_js__WEBPACK_IMPORTED_MODULE_2__.mF)((0, _page_node_js__WEBPACK_IMPORTED_MODULE_3__.mv)(node))?.slug ?? "";
    }
    function permalinkValues(node) {
      const clean = text => (0, _sanitize_js__WEBPACK_IMPORTED_MODULE_6__.vn)(text, node.language);
      const titleOf = page => page.content ? (0, _values_js__WEBPACK_IMPORTED_MODULE_5__.e1)((0, 
      _page_node_js__WEBPACK_IMPORTED_MODULE_3__.RP)(page, "title")) : (0, _page_node_js__WEBPACK_IMPORTED_MODULE_3__.mv)(page);
      const sections = [];
      const innermost = node.identity.kind === "page" ? node.parent : node;
      for (let section = innermost; section?.parent; section = section.parent) {
        const names = (0, _sanitize_js__WEBPACK_IMPORTED_MODULE_6__.zO)(section.location.slice(section.parent.location.length)).split("/").filter(Boolean);
        const slug = clean(slugOf(section) || titleOf(section));
        sections.unshift(...names.map((name, index) => ({
          name: name,
          slug: index === names.length - 1 ? slug : ""
        })));
      }
      return {
        title: clean(titleOf(node)),
        slug: clean(slugOf(node)),
        fileName: node.identity.kind === "page" ? clean((0, _page_node_js__WEBPACK_IMPORTED_MODULE_3__.mv)(node)) : "",
        contentBaseName: clean((0, _page_node_js__WEBPACK_IMPORTED_MODULE_3__.mv)(node)),
        date: (0, _page_node_js__WEBPACK_IMPORTED_MODULE_3__.Q$)(node, "date")?.written,
        sections: sections
      };
    }
    function isUgly({language: language, identity: identity}) {
      const {path: logical, kind: kind} = identity;
      const end = logical.indexOf("/", 1);
      return language.isUgly(end !== -1 ? logical.slice(1, end) : kind === "page" ? "" : logical.slice(1));
    }
    function wellFormed(text) {
      return Buffer.from(text).toString();
    }
    function tidy(place) {
      const tidied = (0, _input_root_js__WEBPACK_IMPORTED_MODULE_1__._L)(place);
      return (0, _input_paths_js__WEBPACK_IMPORTED_MODULE_7__.qm)(tidied) ? (0, _input_root_js__WEBPACK_IMPORTED_MODULE_1__._L)(`/${tidied}`).slice(1) : tidied;
    }
  },
  58: (__unused_webpack_module, __webpack_exports__, __webpack_require__) => {
    __webpack_require__.d(__webpack_exports__, {
      j: () => readPermalinks,
      y: () => expandPermalink
    });
    var _input_yaml_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2228);
    var _dates_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9003);
    var _page_matcher_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9080);
    var _values_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(966);
    function readPermalinks(value) {
      if (Array.isArray(value)) return value.map(_values_js__WEBPACK_IMPORTED_MODULE_3__.Et).map(rule => ({
        pattern: (0, _values_js__WEBPACK_IMPORTED_MODULE_3__.e1)(rule.pattern),
        targets: (0, _page_matcher_js__WEBPACK_IMPORTED_MODULE_2__.q)(rule.target)
      }));
      return Object.entries((0, _values_js__WEBPACK_IMPORTED_MODULE_3__.Et)(value)).flatMap(([key, entry]) => (0, 
      _input_yaml_js__WEBPACK_IMPORTED_MODULE_0__.pi)(entry) ? Object.entries((0, _values_js__WEBPACK_IMPORTED_MODULE_3__.Et)(entry)).map(([section, pattern]) => sectionRule([ key ], section, pattern)) : sectionRule([ "page", "term" ], key, entry));
    }
    function sectionRule(kinds, key, pattern) {
      const section = key.replace(/^[ /]+|[ /]+$/g, "");
      const holds = path => section === "" ? path.lastIndexOf("/") === 0 : `${path}/`.startsWith(`/${section}/`);
      return {
        pattern: (0, _values_js__WEBPACK_IMPORTED_MODULE_3__.e1)(pattern),
        targets: ({kind: kind, path: path}) => kinds.includes(kind) && holds(path)
      };
    }
    function expandPermalink(pattern, page) {
      return pattern.replace(/\\:|:(\w+)(?:\[([^\]]{1,20})\])?/g, (_, token, range) => token === void 0 ? ":" : tokenValue(token, range, page));
    }
    function tokenValue(token, range, page) {
      switch (token) {
       case "section":
        return page.sections[0]?.name ?? "";

       case "sectionslug":
        return page.sections[0]?.slug ?? "";

       case "sections":
        return sliced(page.sections, range).map(({name: name}) => name).join("/");

       case "sectionslugs":
        return sliced(page.sections, range).map(({slug: slug}) => slug).join("/");

       case "title":
        return page.title;

       case "slug":
        return page.slug || page.title;

       case "filename":
        return page.fileName;

       case "slugorfilename":
        return page.slug || page.fileName;

       case "contentbasename":
        return page.contentBaseName;

       case "slugorcontentbasename":
        return page.slug || page.contentBaseName;

       default:
        return (0, _dates_js__WEBPACK_IMPORTED_MODULE_1__.zO)(token, page.date);
      }
    }
    function sliced(items, range = ":") {
      const [from = "", to] = range.toLowerCase().split(":");
      const index = bound => bound === "last" ? items.length - 1 : Number(bound);
      return items.slice(index(from), to === void 0 ? index(from) + 1 : to === "" ? void 0 : index(to));
    }
  },
  4135: (__unused_webpack_module, __webpack_exports__, __webpack_require__) => {
    __webpack_require__.d(__webpack_exports__, {
      gQ: () => lowerCase,
      q0: () => decodePath,
      vn: () => sanitizePath,
      zO: () => logicalPath
    });
    const ALREADY_CLEAN = /^[\w./-]*$/;
    const DROPPED = String.raw`[^\p{L}\p{Nd}\p{M}\s./\\_#+~@%-]|%(?![0-9a-fA-F]{2})`;
    const ACCENT = String.raw`\p{Mn}`;
    function sanitizePath(text, {keepsCase: keepsCase, dropsAccents: dropsAccents}) {
      let clean = text;
      if (!ALREADY_CLEAN.test(text)) {
        clean = text.replace(new RegExp(DROPPED, "gu"), "").trim().replace(/\s+/g, (spaces, at, whole) => whole[at - 1] === "-" || whole[at + spaces.length] === "-" ? "" : "-");
        if (dropsAccents) clean = clean.normalize("NFD").replace(new RegExp(ACCENT, "gu"), "").normalize("NFC");
      }
      return keepsCase ? clean : lowerCase(clean);
    }
    function logicalPath(path) {
      return lowerCase(path).replaceAll(" ", "-");
    }
    function lowerCase(text) {
      return text.replace(/[\u0130\u03a3]/g, letter => letter === "\u0130" ? "i" : "\u03c3").toLowerCase();
    }
    function decodePath(url) {
      try {
        return url.includes("%") ? decodeURIComponent(url) : url;
      } catch {
        return url;
      }
    }
  },
  9056: (__unused_webpack_module, __webpack_exports__, __webpack_require__) => {
    __webpack_require__.d(__webpack_exports__, {
      _: () => Site,
      c: () => openSite
    });
    var config_config = __webpack_require__(8614);
    var input_error = __webpack_require__(6224);
    var paths = __webpack_require__(8667);
    var root = __webpack_require__(1139);
    var products = __webpack_require__(725);
    var content_tree = __webpack_require__(552);
    var maps = __webpack_require__(6859);
    var encoding = __webpack_require__(1510);
    var front_matter = __webpack_require__(7806);
    var posix_ = __webpack_require__(3916);
    var sanitize = __webpack_require__(4135);
    // CONCATENATED MODULE: ./packages/core/src/site/namesakes.ts
    function namesakeFinder(tree) {
      const keyOf = name => (0, sanitize.zO)(name.split(".", 1)[0] ?? "");
      const repeatedIn = (0, maps.H)(folder => {
        const {files: files, folders: folders} = tree.namesIn(folder);
        const seen = new Set;
        return new Set([ ...files, ...folders ].map(keyOf).filter(key => seen.has(key) || !seen.add(key)));
      });
      return place => {
        const location = (0, content_tree.hD)(place);
        const [folder, key] = [ (0, paths.yS)(location), keyOf((0, paths.Vb)(location)) ];
        const heads = (0, content_tree.Nl)(place) ? tree.headsIn(place.folder) : [];
        if (heads.length < 2 && !repeatedIn(folder).has(key)) return;
        const {files: files, folders: folders} = tree.namesIn(folder);
        const rivals = [ ...heads, ...folders.filter(name => keyOf(name) === key).flatMap(name => tree.headsIn((0, 
        paths._z)(folder, name))), ...files.filter(name => keyOf(name) === key).flatMap(name => tree.placesAt((0, 
        paths._z)(folder, name))) ].filter(rival => rival.isText && rival.language === place.language && (0, 
        sanitize.zO)((0, content_tree.hD)(rival)) === (0, sanitize.zO)(location) && !tree.whyIgnored(rival));
        const [kept] = rivals.sort(preferredFirst);
        return kept === place ? void 0 : kept;
      };
    }
    function preferredFirst(a, b) {
      const form = ({stem: stem}) => [ "index", "_index" ].indexOf(stem.toLowerCase());
      const [first, second] = [ posix_.extname(a.path), posix_.extname(b.path) ];
      return form(b) - form(a) || Number(second > first) - Number(second < first) || b.path.length - a.path.length;
    }
    var page_node = __webpack_require__(2276);
    var page_url = __webpack_require__(2167);
    var values = __webpack_require__(966);
    // CONCATENATED MODULE: ./packages/core/src/site/publishing.ts
    function whyUnpublished(node, now) {
      const {builds: builds, disabledKinds: disabledKinds, outputs: outputs} = node.language;
      const {kind: kind} = node.identity;
      if (!builds.drafts && isDraft(node)) return "it is a draft";
      if (!builds.future && ((0, page_node.Q$)(node, "publishdate")?.instant ?? now) > now) return "its publish date is in the future";
      if (!builds.expired && ((0, page_node.Q$)(node, "expirydate")?.instant ?? now) < now) return "its expiry date has passed";
      if ((0, values.tB)((0, page_node.RP)(node, "headless"))) return "it is headless";
      const build = (0, page_node.RP)(node, "build") ?? (0, page_node.RP)(node, "_build");
      const render = build === void 0 ? "" : (0, values.e1)((0, values.Et)(build).render).toLowerCase();
      if ([ "never", "link", "false" ].includes(render)) return `its build options say render: ${render}`;
      if (disabledKinds.includes(kind)) return `disableKinds in Hugo's configuration has "${kind}"`;
      const own = (0, page_node.RP)(node, "outputs");
      return leavesOutHtml((0, values.kk)(own).length > 0 ? own : outputs[kind]) ? "its outputs leave out HTML" : void 0;
    }
    function leavesOutHtml(formats) {
      return formats !== void 0 && !(0, values.kk)(formats).some(format => format.toLowerCase() === "html");
    }
    function isDraft(node) {
      const draft = (0, page_node.RP)(node, "draft");
      return draft === void 0 ? (0, page_node.RP)(node, "published") === false : (0, values.tB)(draft);
    }
    // CONCATENATED MODULE: ./packages/core/src/site/content.ts
    const NO_BYTES = Buffer.alloc(0);
    class Content {
      tree;
      nodes;
      frontMatterOf;
      refused=new Map;
      #files;
      #namesakeOf;
      #siteFolder;
      #now=Date.now();
      #allFiles;
      #users;
      constructor(hugo, files, siteFolder, known) {
        this.frontMatterOf = (0, maps.H)(file => known?.(file) ?? new front_matter.V(file, this.#read(file, "readStart"), () => this.#read(file)));
        this.#files = files;
        this.#siteFolder = siteFolder;
        this.tree = new content_tree.k(hugo, files);
        this.#namesakeOf = namesakeFinder(this.tree);
        this.nodes = new page_node.LM(this.tree, this.frontMatterOf);
      }
      has(file) {
        return this.#files.has(file);
      }
      textOf(file) {
        return (0, encoding.g)(this.#read(file));
      }
      allFiles() {
        return this.#allFiles ??= this.tree.allFiles()?.sort() ?? [];
      }
      get isAllRead() {
        return this.#users !== void 0;
      }
      outcomesOf=(0, maps.H)(file => (0, content_tree.xS)(file) && this.#files.has(file) ? this.tree.placesOf(file).map(place => this.#outcome(place)) : []);
      pagesOf(file) {
        return this.outcomesOf(file).filter(outcome => "page" in outcome).map(({page: page}) => page);
      }
      isPublished(node) {
        return whyUnpublished(node, this.#now) === void 0;
      }
      sourceOf(file) {
        const frontMatter = this.frontMatterOf(file);
        const written = frontMatter.mentions("source") ? frontMatter.get("source") : void 0;
        if (typeof written !== "string" || written.includes("://") || !(0, content_tree.xS)(written.trim())) return;
        return this.#sourceIn(this.tree.placesOf(file)[0]?.language)(written);
      }
      #sourceIn=(0, maps.H)(language => (0, maps.H)(written => {
        const path = (0, root._L)(written.trim().replace(/^[/\\]+/, ""));
        if ((0, paths.qm)(path)) return path;
        const unmounted = [ `content/${path}`, path ].map(name => (0, paths._z)(this.#siteFolder, name));
        const candidates = [ ...this.tree.filesAt(path, language), ...unmounted ];
        return candidates.find(candidate => this.#files.has(candidate)) ?? candidates[0];
      }));
      users() {
        if (this.#users) return this.#users;
        const users = new Map;
        for (const file of this.allFiles()) {
          const source = (0, content_tree.xS)(file) ? this.sourceOf(file) : void 0;
          if (source !== void 0 && source !== file) (0, maps.B)(users, source, file);
        }
        return this.#users = users;
      }
      #outcome(place) {
        const {file: file} = place;
        const ignored = this.tree.whyIgnored(place);
        if (ignored !== void 0) return {
          unpublished: {
            file: file,
            why: ignored
          }
        };
        const bundle = this.tree.leafBundleOver(place.folder);
        if (bundle !== void 0 && !(bundle === place.folder && (0, content_tree.Nl)(place))) return {
          unpublished: {
            file: file,
            why: `it is a resource of the leaf bundle /${bundle}`
          }
        };
        const namesake = this.#namesakeOf(place);
        if (namesake) return {
          namesake: namesake,
          unpublished: {
            file: file,
            why: `Hugo takes ${namesake.file} for the same page`
          }
        };
        const node = this.nodes.ofFile(place);
        const why = whyUnpublished(node, this.#now);
        if (why !== void 0) return {
          node: node,
          unpublished: {
            file: file,
            why: why
          }
        };
        return {
          node: node,
          page: new PublishedPage(file, (0, page_url.rs)(node), node, this.sourceOf(file))
        };
      }
      #read(file, how = "read") {
        try {
          return this.#files[how](file) ?? NO_BYTES;
        } catch (error) {
          if (!(error instanceof input_error.dz)) throw error;
          this.refused.set(file, error);
          return NO_BYTES;
        }
      }
    }
    class PublishedPage {
      file;
      url;
      kind;
      language;
      source;
      #node;
      #aliases;
      constructor(file, url, node, source) {
        this.file = file;
        this.url = url;
        this.kind = node.identity.kind;
        this.language = node.identity.language;
        this.source = source;
        this.#node = node;
      }
      get aliases() {
        return this.#aliases ??= (0, page_url.QI)(this.#node, this.url);
      }
    }
    var site_cascade = __webpack_require__(9992);
    var config_files = __webpack_require__(9468);
    var dates = __webpack_require__(9003);
    var mounts = __webpack_require__(6062);
    var permalinks = __webpack_require__(58);
    // CONCATENATED MODULE: ./packages/core/src/site/hugo-config.ts
    function readHugoConfig(root, folder, texts) {
      const {files: files, settings: settings} = (0, config_files.W)(root, folder, texts);
      const configFile = files.find(file => /(hugo|config)\.\w+$/.test(file)) ?? files[0] ?? folder;
      const byLanguage = languageSettings(settings);
      const languages = [ ...byLanguage ].map(([code, own], index) => readLanguage(code, own, index === 0));
      const excess = [ ...byLanguage.values() ].map(({cascade: cascade}) => (0, site_cascade.ko)(cascade)).find(Boolean);
      if (excess) throw new input_error.dz(excess, {
        file: configFile
      });
      const base = (0, values.e1)([ ...byLanguage.values() ][0]?.baseurl);
      const baseUrl = URL.canParse(base) ? new URL(base) : void 0;
      const parser = (0, values.Et)((0, values.Et)((0, values.Et)(settings.markup).goldmark).parser);
      return {
        files: files,
        baseUrl: baseUrl,
        basePath: (baseUrl?.pathname ?? (base.startsWith("/") ? base : "/")).replace(/\/?$/, "/"),
        languages: languages,
        ignoreFiles: (0, values.DD)(settings.ignorefiles).map(pattern => goRegExp((0, values.e1)(pattern), configFile)),
        headingIdType: (0, values.e1)(parser.autoidtype ?? parser.autoheadingidtype) || "github",
        ...(0, mounts.Uq)(root, folder, settings, configFile)
      };
    }
    function languageSettings(site) {
      const declared = Object.entries((0, values.Et)(site.languages)).filter(([code]) => code !== "_merge").map(([code, own]) => ({
        code: code,
        own: (0, values.Et)(own)
      }));
      const weightOf = own => Number(own.weight) || Number.MAX_SAFE_INTEGER;
      declared.sort((a, b) => weightOf(a.own) - weightOf(b.own) || (a.code < b.code ? -1 : 1));
      const implied = declared.some(({code: code}) => code === "en") ? "en" : declared[0]?.code ?? "en";
      const first = (0, values.e1)(site.defaultcontentlanguage).toLowerCase() || implied;
      const multihost = declared.length > 1 && declared.some(({own: own}) => own.baseurl !== void 0);
      const common = multihost ? {
        ...site,
        defaultcontentlanguageinsubdir: true
      } : site;
      return new Map([ [ first, common ], ...declared.map(({code: code, own: own}) => [ code, {
        ...common,
        ...own
      } ]) ]);
    }
    function readLanguage(code, settings, isDefault) {
      const uglySections = (0, values.Et)(settings.uglyurls);
      const allUgly = (0, values.tB)(settings.uglyurls);
      const lowerCase = words => words.map(word => word.toLowerCase());
      const taxonomies = (0, values.Et)(settings.taxonomies ?? {
        tag: "tags",
        category: "categories"
      });
      return {
        code: code,
        disabled: (0, values.tB)(settings.disabled) || lowerCase((0, values.kk)(settings.disablelanguages)).includes(code),
        prefix: isDefault && !(0, values.tB)(settings.defaultcontentlanguageinsubdir) ? "" : `/${code}`,
        permalinks: (0, permalinks.j)(settings.permalinks),
        cascade: (0, site_cascade.Mh)(settings.cascade),
        dateFields: (0, dates.gp)(settings.frontmatter),
        taxonomies: lowerCase((0, values.kk)(Object.values({
          ...taxonomies,
          _merge: ""
        }))),
        disabledKinds: lowerCase((0, values.kk)(settings.disablekinds)),
        outputs: (0, values.Et)(settings.outputs),
        keepsCase: (0, values.tB)(settings.disablepathtolower),
        dropsAccents: (0, values.tB)(settings.removepathaccents),
        writesAliases: !(0, values.tB)(settings.disablealiases),
        builds: {
          drafts: (0, values.tB)(settings.builddrafts),
          future: (0, values.tB)(settings.buildfuture),
          expired: (0, values.tB)(settings.buildexpired)
        },
        isUgly: section => allUgly || (0, values.tB)(uglySections[section])
      };
    }
    function goRegExp(pattern, file) {
      const [prefix = "", flags] = /^\(\?([ims]+)\)/.exec(pattern) ?? [];
      const source = pattern.slice(prefix.length).replaceAll("(?P<", "(?<").replace(/^\\A/, "^").replace(/\\z$/, "$");
      try {
        return new RegExp(source, flags);
      } catch (error) {
        throw new input_error.dz(`ignoreFiles takes regular expressions, not globs. ${(0, 
        input_error.bD)(error)}`, {
          file: file
        });
      }
    }
    // CONCATENATED MODULE: ./packages/core/src/site/site-files.ts
    function filesOnDisk(root) {
      const start = Buffer.allocUnsafe(4096);
      const read = (0, maps.H)(file => root.readBytes(file));
      let readsWhole = false;
      return {
        list: (0, maps.H)(folder => root.list(folder)),
        read: read,
        readStart: file => readsWhole ? read(file) : root.readStart(file, start),
        has: file => root.isFile(file),
        expectBodies: () => void (readsWhole = true)
      };
    }
    function filesWith(files, texts) {
      const byFolder = new Map;
      for (const file of texts.keys()) (0, maps.B)(byFolder, (0, paths.yS)(file), file);
      const bytesOf = file => Buffer.from(texts.get(file) ?? "");
      return {
        list: (0, maps.H)(folder => {
          const listing = files.list(folder);
          const names = new Set(listing.files);
          for (const file of byFolder.get(folder) ?? []) if (texts.get(file) === null) names.delete(posix_.basename(file)); else names.add(posix_.basename(file));
          return {
            ...listing,
            files: [ ...names ]
          };
        }),
        read: file => texts.has(file) ? bytesOf(file) : files.read(file),
        readStart: file => texts.has(file) ? bytesOf(file) : files.readStart(file),
        has: file => texts.has(file) ? texts.get(file) !== null : files.has(file)
      };
    }
    var url_index = __webpack_require__(322);
    // CONCATENATED MODULE: ./packages/core/src/site/site.ts
    const SMALL_SITE = 250;
    const PRODUCTS_FILES = [ "data/products.yml", "data/products.yaml" ];
    function openSite(root) {
      return new Site(root, (0, config_config.Xg)(root));
    }
    class Site {
      root;
      config;
      hugo;
      content;
      specsFolder;
      contentFolder;
      productsFile;
      #files;
      #products;
      #index;
      #isSmall;
      constructor(root, config) {
        this.root = root;
        this.config = config;
        const {site: site, specs: specs, products: products} = config;
        if (!root.isFolder(site)) throw new input_error.dz(`"site" names ${site}, which is no folder of the root.`, {
          file: config_config.g2
        });
        this.hugo = readHugoConfig(root, site);
        this.#files = filesOnDisk(root);
        this.content = new Content(this.hugo, this.#files, site);
        this.specsFolder = (0, paths._z)(site, specs);
        this.contentFolder = this.content.tree.filesAt("", this.hugo.languages[0])[0] ?? (0, 
        paths._z)(site, "content");
        const usual = PRODUCTS_FILES.flatMap(file => [ file, (0, paths._z)(site, file) ]);
        this.productsFile = products ?? usual.find(file => root.isFile(file)) ?? "data/products.yml";
        if (products !== void 0) this.requireProducts();
      }
      get products() {
        return this.#products ??= (0, products.xy)(this.root, this.productsFile) ?? [];
      }
      get isHugoSite() {
        return this.hugo.files.length > 0 || this.root.isFolder((0, paths._z)(this.config.site, "content"));
      }
      requireHugoSite() {
        if (this.isHugoSite) return;
        throw new input_error.dz(`There is no Hugo configuration or content folder in ${(0, 
        paths._z)(this.root.directory, this.config.site)}. ` + `Point the root at the site, or set "site" in ${config_config.g2}.`);
      }
      checkProducts() {
        this.products;
      }
      requireProducts() {
        if (this.root.isFile(this.productsFile)) return this.products;
        const fix = 'List each product there with its content_path and label_group; "docs-review init" proposes one.';
        throw new input_error.dz(`there is no such file. ${fix}`, {
          file: this.productsFile
        });
      }
      get index() {
        return this.#index ??= new url_index.C3(this.root, this.hugo, this.content);
      }
      get isCheapToSearch() {
        return this.content.isAllRead || (this.#isSmall ??= this.content.tree.allFiles(SMALL_SITE) !== void 0);
      }
      expectBodies() {
        this.#files.expectBodies();
      }
      pages() {
        return this.index.pages;
      }
      urls() {
        return this.index.urls();
      }
      targetAt(url) {
        return this.index.targetAt(url);
      }
      pageOf(file) {
        return this.content.pagesOf(file)[0];
      }
      sourcesOf({file: file, source: source}) {
        return (source !== void 0 && this.content.has(source) ? [ file, source ] : [ file ]).map(name => {
          const text = this.content.textOf(name);
          return {
            file: name,
            text: text,
            bodyStart: (0, front_matter.u)(text)?.bodyStart ?? 0
          };
        });
      }
      productPaths(file) {
        const below = [ (0, paths._z)(this.config.site, "content"), this.specsFolder ].flatMap(folder => (0, 
        root.Br)(folder, file) ?? []);
        return [ ...this.content.tree.placesOf(file).map(({path: path}) => path), ...below ];
      }
      productOf(file, among = this.products) {
        const usual = this.content.tree.placesOf(file)[0];
        const found = usual && (0, products.Bi)(among, usual.folder);
        if (found) return found;
        for (const path of this.productPaths(file)) {
          const product = (0, products.Bi)(among, path);
          if (product) return product;
        }
        return;
      }
      isInSharedFolder(file) {
        if ((0, root.Br)(this.specsFolder, file) !== void 0) return false;
        return this.productPaths(file).some(path => this.config.shared.some(folder => (0, 
        root.Br)(folder, path) !== void 0));
      }
      usersOf(file) {
        if (this.content.isAllRead) return this.content.users().get(file) ?? [];
        if (!(0, content_tree.xS)(file) || this.productPaths(file).length === 0) return [];
        const isOrdinary = () => !this.isInSharedFolder(file) && this.pageOf(file) !== void 0 && this.content.frontMatterOf(file).isPresent;
        return this.isCheapToSearch || !isOrdinary() ? this.content.users().get(file) ?? [] : [];
      }
      contentWith(texts) {
        const isReconfigured = this.hugo.files.some(file => texts.has(file));
        const hugo = isReconfigured && unlessMistaken(() => readHugoConfig(this.root, this.config.site, texts)) || this.hugo;
        return new Content(hugo, filesWith(this.#files, texts), this.config.site, file => texts.has(file) ? void 0 : this.content.frontMatterOf(file));
      }
    }
    function unlessMistaken(read) {
      try {
        return read();
      } catch (error) {
        if (error instanceof input_error.dz) return;
        throw error;
      }
    }
  },
  322: (__unused_webpack_module, __webpack_exports__, __webpack_require__) => {
    __webpack_require__.d(__webpack_exports__, {
      B_: () => bundleOwners,
      C3: () => UrlIndex,
      FH: () => resourceUrls,
      X9: () => urlKey
    });
    var _collections_maps_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6859);
    var _input_paths_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(8667);
    var _input_root_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1139);
    var _mounts_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6062);
    var _page_node_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2276);
    var _page_url_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(2167);
    var _sanitize_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(4135);
    var _values_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(966);
    function urlKey(url) {
      return url.replace(/\/(index\.html)?$/, "");
    }
    class UrlIndex {
      claims=new Map;
      pages=[];
      #unpublished=new Map;
      #nodes=[];
      #content;
      #hugo;
      #root;
      #others;
      constructor(root, hugo, content) {
        this.#root = root;
        this.#hugo = hugo;
        this.#content = content;
        for (const outcome of content.allFiles().flatMap(file => content.outcomesOf(file))) {
          if (outcome.node) this.#nodes.push(outcome.node);
          if ("page" in outcome) this.pages.push(outcome.page); else if (outcome.node) this.#unpublished.set(urlKey((0, 
          _page_url_js__WEBPACK_IMPORTED_MODULE_4__.rs)(outcome.node)), {
            kind: "unpublished",
            ...outcome.unpublished
          });
        }
        for (const page of this.pages) (0, _collections_maps_js__WEBPACK_IMPORTED_MODULE_0__.B)(this.claims, urlKey(page.url), {
          kind: "page",
          page: page
        });
        for (const page of this.pages) for (const key of new Set(page.aliases.map(urlKey))) if (key !== urlKey(page.url)) (0, 
        _collections_maps_js__WEBPACK_IMPORTED_MODULE_0__.B)(this.claims, key, {
          kind: "alias",
          page: page
        });
      }
      targetAt(url) {
        const key = urlKey(url);
        return this.claims.get(key)?.[0] ?? this.#listsAndResources().get(key) ?? this.#staticFile(url) ?? this.#unpublished.get(key);
      }
      urls() {
        const lists = [ ...this.#listsAndResources().values() ].flatMap(target => target.kind === "list" ? target.url : []);
        return [ ...new Set([ ...this.pages.map(({url: url}) => url), ...lists ]) ];
      }
      #listsAndResources() {
        if (this.#others) return this.#others;
        const lists = this.#listNodes().filter(node => !node.content && this.#content.isPublished(node)).map(_page_url_js__WEBPACK_IMPORTED_MODULE_4__.rs);
        if (this.#hugo.languages[0].prefix !== "") lists.push("/");
        const resources = this.#content.allFiles().flatMap(file => resourceUrls(this.#content, file).map(url => ({
          url: url,
          file: file
        })));
        return this.#others = new Map([ ...lists.map(url => [ urlKey(url), {
          kind: "list",
          url: url
        } ]), ...resources.map(({url: url, file: file}) => [ urlKey(url), {
          kind: "file",
          file: file
        } ]) ]);
      }
      #listNodes() {
        const {nodes: nodes} = this.#content;
        const given = this.#hugo.languages.filter(({disabled: disabled}) => !disabled).flatMap(language => [ "", ...language.taxonomies ].map(path => nodes.ofList(path, language)));
        const terms = this.#nodes.flatMap(node => node.language.taxonomies.flatMap(plural => (0, 
        _values_js__WEBPACK_IMPORTED_MODULE_5__.DD)((0, _page_node_js__WEBPACK_IMPORTED_MODULE_3__.RP)(node, plural)).filter(() => this.#content.isPublished(node)).map(term => nodes.ofList(`${plural}/${(0, 
        _sanitize_js__WEBPACK_IMPORTED_MODULE_6__.zO)((0, _values_js__WEBPACK_IMPORTED_MODULE_5__.e1)(term))}`, node.language))));
        const sections = this.#nodes.flatMap(node => node.parent ? [ node.parent, node.parent.parent ?? node.parent ] : []);
        return [ ...new Set([ ...given, ...sections, ...terms ]) ];
      }
      #staticFile(url) {
        const path = url.replace(/^\/|\/$/g, "");
        if (path.split("/").includes("..")) return;
        const file = this.#hugo.mounts.filter(({component: component}) => component === "static").flatMap(mount => [ path, (0, 
        _input_paths_js__WEBPACK_IMPORTED_MODULE_7__._z)(path, "index.html") ].flatMap(name => (0, 
        _mounts_js__WEBPACK_IMPORTED_MODULE_2__.TZ)(mount, name) ?? [])).find(candidate => this.#root.isFile(candidate));
        return file === void 0 ? void 0 : {
          kind: "file",
          file: file
        };
      }
    }
    function bundleOwners(content, file) {
      const {tree: tree} = content;
      return tree.placesOf(file).flatMap(place => {
        let folder = tree.leafBundleOver(place.folder);
        const isOwned = folder !== void 0 || !place.isText && content.has(file);
        if (!isOwned || tree.whyIgnored(place) !== void 0) return [];
        folder ??= place.folder;
        while (folder !== "" && tree.headsIn(folder).length === 0) folder = (0, _input_paths_js__WEBPACK_IMPORTED_MODULE_7__.yS)(folder);
        const name = (0, _input_root_js__WEBPACK_IMPORTED_MODULE_1__.Br)(folder, place.path) ?? "";
        const heads = tree.headsIn(folder);
        if (heads.some(head => head.file === file)) return [];
        return heads.flatMap(head => content.pagesOf(head.file)).map(page => ({
          page: page,
          name: name
        }));
      });
    }
    function resourceUrls(content, file) {
      const places = content.tree.placesOf(file).filter(place => !place.isText && !content.tree.whyIgnored(place));
      if (places.length === 0) return [];
      const owned = bundleOwners(content, file).map(({page: page, name: name}) => (0, 
      _page_url_js__WEBPACK_IMPORTED_MODULE_4__.J2)(page.url) + name);
      return owned.length > 0 ? owned : places.map(({language: language, path: path}) => `${language.prefix}/${path}`);
    }
  },
  966: (__unused_webpack_module, __webpack_exports__, __webpack_require__) => {
    __webpack_require__.d(__webpack_exports__, {
      DD: () => asList,
      Et: () => asSettings,
      P$: () => parseSettings,
      e1: () => asText,
      kk: () => asWords,
      ss: () => mergeSettings,
      tB: () => asBoolean
    });
    var smol_toml__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1041);
    var _input_input_error_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6224);
    var _input_yaml_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2228);
    function parseSettings(text, format, file, firstLine = 1) {
      if (format !== "toml") return (0, _input_yaml_js__WEBPACK_IMPORTED_MODULE_2__.hN)(text, file, {
        numbersAsText: true,
        allowDuplicateKeys: true,
        firstLine: firstLine
      }).value;
      try {
        return (0, smol_toml__WEBPACK_IMPORTED_MODULE_0__.qg)(text, {
          integersAsBigInt: "asNeeded"
        });
      } catch (error) {
        if (!(error instanceof smol_toml__WEBPACK_IMPORTED_MODULE_0__.zx)) throw error;
        const reason = error.message.split("\n", 1).join().replace("Invalid TOML document: ", "");
        throw new _input_input_error_js__WEBPACK_IMPORTED_MODULE_1__.dz(`not valid TOML: ${reason}. Check the quoting there.`, {
          file: file,
          line: firstLine + error.line - 1
        });
      }
    }
    function asSettings(value) {
      const settings = Object.create(null);
      if ((0, _input_yaml_js__WEBPACK_IMPORTED_MODULE_2__.pi)(value)) for (const [key, inner] of Object.entries(value)) settings[key.toLowerCase()] = inner;
      return settings;
    }
    function mergeSettings(under, over) {
      const merged = asSettings(under);
      for (const [key, value] of Object.entries(asSettings(over))) merged[key] = (0, _input_yaml_js__WEBPACK_IMPORTED_MODULE_2__.pi)(value) && (0, 
      _input_yaml_js__WEBPACK_IMPORTED_MODULE_2__.pi)(merged[key]) ? mergeSettings(merged[key], value) : value;
      return merged;
    }
    function asText(value) {
      if (value === void 0) return "";
      if (typeof value === "string") return value;
      if (value instanceof Date) return value.toISOString();
      return typeof value === "number" || typeof value === "boolean" ? String(value) : "";
    }
    function asBoolean(value) {
      return value !== void 0 && /^(1|t|true)$/i.test(asText(value));
    }
    function asList(value) {
      if (value === void 0 || value === null) return [];
      return Array.isArray(value) ? value : [ value ];
    }
    function asWords(value) {
      if (value === void 0) return [];
      const words = typeof value === "string" ? value.split(/\s+/) : asList(value).map(asText);
      return words.filter(word => word !== "");
    }
  }
};
