"use strict";

exports.id = 178;

exports.ids = [ 178 ];

exports.modules = {
  6178: (__unused_webpack_module, __webpack_exports__, __webpack_require__) => {
    __webpack_require__.r(__webpack_exports__);
    __webpack_require__.d(__webpack_exports__, {
      command: () => command
    });
    var external_node_path_ = __webpack_require__(6760);
    var input_error = __webpack_require__(6224);
    var values = __webpack_require__(4437);
    var plain = __webpack_require__(8171);
    var checked_link = __webpack_require__(1225);
    // CONCATENATED MODULE: ./packages/core/src/openapi/summary.ts
    function totalRewritten({specs: specs}) {
      return specs.reduce((total, {rewritten: rewritten}) => total + rewritten, 0);
    }
    function headline(result) {
      const {specs: specs, written: written, links: links} = result;
      const amount = totalRewritten(result);
      const what = `${(0, plain.U)(amount, "placeholder")} in ${(0, plain.U)(specs.length, "spec")}`;
      const rewriting = written.length > 0 ? `Rewrote ${what}, and wrote ${(0, plain.U)(written.length, "file")}.` : `Found ${what}${amount > 0 ? " to rewrite; nothing was written" : ""}.`;
      if (links === void 0) return rewriting;
      const unverified = links.filter(({status: status}) => status === "unverified-anchor").length;
      const caveat = unverified > 0 ? ` ${(0, plain.U)(unverified, "anchor")} can be checked only on the built site.` : "";
      const broken = links.filter(checked_link.Q).length;
      return `${rewriting} Checked ${(0, plain.U)(links.length, "internal link")}: ${broken || "none"} broken.${caveat}`;
    }
    var paths = __webpack_require__(8667);
    var find_specs = __webpack_require__(5361);
    // CONCATENATED MODULE: ./packages/core/src/openapi/placeholder.ts
    const LEADING = /(?<=((?:\/\/[^\s/()<>[\]"'`]{1,260})?[a-z\d./%-]{0,500}))/iy;
    function parsePlaceholder(written, baseUrl) {
      const name = written.replace(/^\/|\/$/g, "");
      if (!/^[!-~]+$/.test(name) || name.includes("//")) {
        const form = "Give the start of a path, in ASCII and with no spaces, such as /product/version/.";
        throw new input_error.dz(`The placeholder cannot be "${written}". ${form}`);
      }
      const startsPath = (text, offset) => {
        LEADING.lastIndex = offset;
        const leading = LEADING.exec(text)?.[1] ?? "";
        return leading === "" ? !written.startsWith("/") : isSiteRoot(leading, baseUrl);
      };
      const sought = `${name}/`;
      return {
        written: written,
        name: name,
        offsetsIn(text) {
          const offsets = [];
          for (let at = text.indexOf(sought); at !== -1; at = text.indexOf(sought, at + sought.length)) if (startsPath(text, at)) offsets.push(at);
          return offsets;
        }
      };
    }
    function isSiteRoot(leading, baseUrl) {
      const [, host, path] = /^(?:\/\/([^/]+))?(.*)$/.exec(leading) ?? [];
      if (host !== void 0 && baseUrl !== void 0 && host.toLowerCase() !== baseUrl.host) return false;
      return path === "/" || path === baseUrl?.pathname;
    }
    var product_path = __webpack_require__(5450);
    var input_encoding = __webpack_require__(1510);
    // CONCATENATED MODULE: ./packages/core/src/openapi/edits.ts
    function applyEdits(bytes, text, edits) {
      if (edits.length === 0) return bytes;
      const encoding = (0, input_encoding.P)(bytes);
      const encode = part => {
        if (encoding === "utf8") return Buffer.from(part);
        return encoding === "utf16le" ? Buffer.from(part, "utf16le") : Buffer.from(part, "utf16le").swap16();
      };
      const skip = (from, part) => encoding === "utf8" ? skipUtf8(bytes, from, part) : from + part.length * 2;
      const mark = encode("\ufeff");
      const parts = [];
      let inBytes = mark.equals(bytes.subarray(0, mark.length)) ? mark.length : 0;
      let [inText, copied] = [ 0, 0 ];
      for (const {start: start, end: end, replacement: replacement} of edits) {
        inBytes = skip(inBytes, text.slice(inText, start));
        parts.push(bytes.subarray(copied, inBytes), encode(replacement));
        copied = inBytes = skip(inBytes, text.slice(start, end));
        inText = end;
      }
      return Buffer.concat([ ...parts, bytes.subarray(copied) ]);
    }
    function skipUtf8(bytes, from, part) {
      if (!part.includes("\ufffd")) return from + Buffer.byteLength(part);
      let at = from;
      for (const [, ascii] of part.matchAll(/(\p{ASCII}+)|\P{ASCII}+/gu)) if (ascii) at += ascii.length; else while ((bytes[at] ?? 0) >= 128) at++;
      return at;
    }
    var openapi_scalars = __webpack_require__(3386);
    var source_map = __webpack_require__(6609);
    // CONCATENATED MODULE: ./packages/core/src/openapi/rewrite.ts
    function rewriteSpec(spec, placeholder, productPath) {
      const folders = productPath.slice(1);
      const edits = [];
      const findings = [];
      for (const {event: event, value: value, uses: uses} of spec.scalars) {
        if (!uses.text && !uses.other) continue;
        const isDone = at => folders.length >= placeholder.name.length && value.startsWith(`${folders}/`, at);
        const offsets = placeholder.offsetsIn(value).filter(at => !isDone(at));
        if (offsets.length === 0) continue;
        const spanOf = (0, source_map.g)(spec.text, event, value);
        for (const at of offsets) if (uses.text && !uses.data) {
          const path = value[at - 1] === "/" ? folders : productPath;
          edits.push(replacing(spanOf, at, placeholder.name.length, path, spec.text));
        } else findings.push({
          rule: "placeholder",
          severity: "warning",
          message: whyLeft(uses, placeholder, spec.fields),
          file: spec.file,
          line: spec.lineOf(spanOf(at).start),
          path: (0, openapi_scalars.U1)(uses.text ?? uses.other),
          link: /^[^\s)"'<>`]{0,500}/.exec(value.slice(value[at - 1] === "/" ? at - 1 : at))?.[0]
        });
      }
      return {
        bytes: applyEdits(spec.bytes, spec.text, edits.flat()),
        rewritten: edits.length,
        findings: findings
      };
    }
    function replacing(spanOf, from, length, path, text) {
      const escapesSlashes = text.startsWith("\\/", spanOf(from + length).start);
      const replacement = escapesSlashes ? path.replaceAll("/", "\\/") : path;
      const edits = [];
      for (let index = from; index < from + length; index++) {
        const span = spanOf(index);
        const last = edits.at(-1);
        if (last?.end === span.start) last.end = span.end; else edits.push({
          ...span,
          replacement: last ? "" : replacement
        });
      }
      return edits;
    }
    function whyLeft(uses, {written: written}, fields) {
      if (uses.text) {
        const data = (0, openapi_scalars.U1)(uses.data);
        return `${written} was left, because a YAML alias shares this text with ${data}. Write the two out separately.`;
      }
      const field = (0, openapi_scalars._F)(uses.other);
      const fix = `To include it, set "fields" to "${[ ...fields, field ].join(",")}".`;
      return `${written} was left in "${field}", which is not a field that is rewritten. ${fix}`;
    }
    var js_yaml = __webpack_require__(9378);
    var lines = __webpack_require__(4092);
    var limits = __webpack_require__(6371);
    var yaml = __webpack_require__(2228);
    // CONCATENATED MODULE: ./packages/core/src/openapi/strict-json.ts
    const STRAY = /,\s*[\]}]|(?<![\w.+-])(?!true\b|false\b|null\b)[^\s\d{}[\]:,-]|$/;
    function refuseMalformedJson(text, file) {
      try {
        JSON.parse(text);
      } catch (error) {
        const position = /at position (\d+)/.exec((0, input_error.bD)(error))?.[1];
        const offset = position ?? withNumbersForStrings(text).search(STRAY);
        throw new input_error.dz("not valid JSON. Check the commas and quotes there.", {
          file: file,
          line: (0, lines.mh)(text, Number(offset))
        });
      }
    }
    function withNumbersForStrings(text) {
      return text.replace(/\\./g, "00").replace(/"[^"\n]*"/g, string => "0".repeat(string.length));
    }
    // CONCATENATED MODULE: ./packages/core/src/openapi/tree.ts
    function parseTree(text, file) {
      refuseDense(text, file);
      if (/\.json$/i.test(file) && text.trim() !== "") refuseMalformedJson(text, file);
      const events = eventsOf(text, file);
      const [tree, second] = readDocuments(events, text, file).filter(node => !isEmpty(node));
      if (tree === void 0 || tree.type === js_yaml.hy.SCALAR) {
        const found = tree === void 0 ? "is empty" : "holds no YAML or JSON map";
        throw new input_error.dz(`the file ${found}. Leave it out of the specs.`, {
          file: file,
          line: 1
        });
      }
      if (second !== void 0) throw new input_error.dz('holds more than one YAML document. Remove the "---" between them.', {
        file: file
      });
      return tree;
    }
    function refuseDense(text, file) {
      if (text.length <= limits.b.yamlValues) return;
      const separator = /,?\r?\n(?: *- )?|[,[{\r]|- /g;
      for (let values = 1; separator.test(text); values++) {
        if (values <= limits.b.yamlValues) continue;
        throw new input_error.dz(`it is over the limit of ${limits.b.yamlValues} lines and values. Split the file.`, {
          file: file
        });
      }
    }
    function eventsOf(text, file) {
      try {
        return (0, js_yaml.PH)(text, {
          maxDepth: limits.b.nesting
        });
      } catch (error) {
        throw error instanceof js_yaml.tB ? (0, yaml.YY)(error, file) : error;
      }
    }
    function readDocuments(events, text, file) {
      const anchors = new Map;
      let next = 0;
      const mistake = (problem, offset) => new input_error.dz(problem, {
        file: file,
        line: (0, lines.mh)(text, offset)
      });
      function readAlias({anchorStart: anchorStart, anchorEnd: anchorEnd}) {
        const name = text.slice(anchorStart, anchorEnd);
        const node = anchors.get(name);
        if (node) return node;
        throw mistake(`"*${name}" names no anchor that ends above it. Define "&${name}" first.`, anchorStart);
      }
      function readCollection(type) {
        const collection = {
          type: type,
          children: new Map,
          merged: [],
          values: 1,
          levels: 1
        };
        while (events[next]?.type !== js_yaml.hy.POP) {
          const key = type === js_yaml.hy.MAPPING ? readKey(collection) : collection.children.size;
          const child = readNode();
          if (key === "<<") collection.merged.push(...isList(child) ? child.children.values() : [ child ]); else collection.children.set(key, child);
          collection.values += child.type === js_yaml.hy.SCALAR ? 1 : child.values;
          if (child.type !== js_yaml.hy.SCALAR) collection.levels = Math.max(collection.levels, child.levels + 1);
        }
        next++;
        const isExpandedFar = collection.values > limits.b.yamlValues || collection.levels > limits.b.nesting;
        if (isExpandedFar && anchors.size > 0) throw (0, yaml.hj)(file);
        return collection;
      }
      function readKey(mapping) {
        const node = readNode();
        if (node.type !== js_yaml.hy.SCALAR) return mapping.children.size;
        const key = (0, js_yaml.KE)(text, node);
        if (!mapping.children.has(key)) return key;
        throw mistake(`the key "${key}" is there twice. Remove one.`, node.valueStart);
      }
      function readNode() {
        const event = events[next++];
        if (event?.type === js_yaml.hy.ALIAS) return readAlias(event);
        if (event === void 0 || !("anchorStart" in event)) throw new Error("The YAML events hold no node here.");
        const node = event.type === js_yaml.hy.SCALAR ? event : readCollection(event.type);
        if (event.anchorStart >= 0) anchors.set(text.slice(event.anchorStart, event.anchorEnd), node);
        return node;
      }
      const documents = [];
      while (next++ < events.length) {
        documents.push(readNode());
        next++;
      }
      return documents;
    }
    function isList(node) {
      return node.type === js_yaml.hy.SEQUENCE;
    }
    function isEmpty(node) {
      return node.type === js_yaml.hy.SCALAR && node.valueStart < 0;
    }
    // CONCATENATED MODULE: ./packages/core/src/openapi/spec.ts
    function parseSpec(file, bytes, fields) {
      const text = (0, input_encoding.g)(bytes);
      const tree = parseTree(text, file);
      const mayHoldPath = ({valueStart: valueStart, valueEnd: valueEnd}) => /[/\\]/.test(text.slice(valueStart, valueEnd));
      const scalars = [ ...(0, openapi_scalars.TM)(tree, fields, mayHoldPath) ].map(([event, uses]) => ({
        event: event,
        value: (0, js_yaml.KE)(text, event),
        uses: uses
      })).sort((a, b) => a.event.valueStart - b.event.valueStart);
      return {
        file: file,
        bytes: bytes,
        text: text,
        isFragment: !(0, openapi_scalars.pb)(tree),
        fields: fields,
        scalars: scalars,
        lineOf: (0, lines.ze)(text)
      };
    }
    // CONCATENATED MODULE: ./packages/core/src/openapi/transform.ts
    async function transformSpecs(site, options) {
      const {root: root, config: config} = site;
      const outputDir = options.outputDir === void 0 ? void 0 : outputFolder(root, options.outputDir);
      const fields = options.fields?.length ? options.fields : config.openapi.fields;
      const placeholder = parsePlaceholder(options.placeholder ?? config.openapi.placeholder, site.hugo.baseUrl);
      const byHand = options.productPath === void 0 ? void 0 : (0, product_path.a6)(options.productPath);
      const files = (0, find_specs.W)(root, options.specs?.length ? options.specs : [ site.specsFolder ], outputDir);
      const plans = tryEach(files, file => {
        const spec = parseSpec(file, root.readBytes(file) ?? Buffer.alloc(0), fields);
        return planSpec(site, spec, placeholder, byHand ?? (0, product_path.mT)(site, file));
      });
      const checked = options.validateLinks ? await validate(site, plans, options.change) : void 0;
      const writes = planWrites(root, plans, options.write ?? false, outputDir);
      for (const [file, bytes] of writes) root.write(file, bytes);
      return {
        specs: plans.map(({before: before, productPath: productPath, rewritten: rewritten}) => ({
          file: before.file,
          productPath: productPath,
          rewritten: rewritten
        })),
        findings: [ ...checked?.findings ?? [], ...plans.flatMap(plan => plan.findings) ],
        written: [ ...writes.keys() ],
        links: checked?.links
      };
    }
    function outputFolder(root, written) {
      const folder = root.relative(written);
      if (!root.isFile(folder)) return folder;
      throw new input_error.dz("this is a file, so specs cannot be written below it. Give a folder.", {
        file: folder
      });
    }
    function planSpec(site, spec, placeholder, productPath) {
      if (productPath !== void 0) return {
        ...rewriteSpec(spec, placeholder, productPath),
        before: spec,
        productPath: productPath
      };
      const needsPath = spec.scalars.some(({value: value, uses: uses}) => uses.text && placeholder.offsetsIn(value).length > 0);
      if (needsPath || !spec.isFragment) throw (0, product_path.K7)(site, spec.file);
      return {
        bytes: spec.bytes,
        rewritten: 0,
        findings: [],
        before: spec,
        productPath: null
      };
    }
    async function validate(site, plans, change) {
      const {checkLinks: checkLinks} = await Promise.all([ __webpack_require__.e(154), __webpack_require__.e(833), __webpack_require__.e(135), __webpack_require__.e(849) ]).then(__webpack_require__.bind(__webpack_require__, 7849));
      const specs = plans.map(({before: before, bytes: bytes, rewritten: rewritten}) => rewritten === 0 ? before : parseSpec(before.file, bytes, before.fields));
      const productPaths = plans.flatMap(({productPath: productPath}) => productPath ?? []);
      return checkLinks(site, specs, productPaths, change);
    }
    function planWrites(root, plans, inPlace, outputDir) {
      const due = plans.filter(({rewritten: rewritten}) => outputDir !== void 0 || inPlace && rewritten > 0);
      const writes = new Map;
      for (const {before: before, bytes: bytes} of due) {
        const file = root.relative((0, paths._z)(outputDir ?? "", before.file));
        if (writes.get(file)?.equals(bytes) === false) {
          const fix = "Write to an output folder instead.";
          throw new input_error.dz(`specs of different products are symlinks to this file. ${fix}`, {
            file: file
          });
        }
        writes.set(file, bytes);
      }
      return writes;
    }
    function tryEach(files, attempt) {
      const mistakes = [];
      const results = files.flatMap(file => {
        try {
          return [ attempt(file) ];
        } catch (error) {
          if (!(error instanceof input_error.dz)) throw error;
          mistakes.push(error);
          return [];
        }
      });
      if (mistakes[0] === void 0) return results;
      throw mistakes.length === 1 ? mistakes[0] : new input_error.dz(mistakes.map(({message: message}) => message).join("\n"));
    }
    var site = __webpack_require__(9056);
    var findings = __webpack_require__(2843);
    // CONCATENATED MODULE: ./packages/cli/src/commands/openapi.ts
    const command = {
      operands: "[SPEC\u2026]",
      flags: {
        write: {
          help: "Rewrite the specs in place"
        },
        out: {
          value: "DIR",
          help: "Write every spec below this folder of the root instead"
        },
        "validate-links": {
          help: "Check the specs' internal links against the site"
        },
        "product-path": {
          value: "PATH",
          help: "What the placeholder becomes (default: from each spec's folder)"
        },
        placeholder: {
          value: "PATH",
          help: "The start of a link that stands for the product's path"
        },
        fields: {
          value: "KEY,\u2026",
          help: "The keys whose text is rewritten (default: description,summary)"
        },
        ...findings.EK
      },
      async run(invocation) {
        const {root: root, operands: operands} = invocation;
        const statusOf = (0, findings.o)(invocation);
        if (invocation.isSet("write") && invocation.isSet("out")) throw new input_error.dz("--write changes the specs and --out leaves them as they are. Give one of the two.");
        if (invocation.text("out") === "") throw new input_error.dz("--out is empty. Give a folder, such as build.");
        const result = await transformSpecs((0, site.c)(root), {
          specs: operands.map(operand => fromRootOrHere(root, operand)),
          write: invocation.isSet("write"),
          outputDir: invocation.text("out"),
          productPath: invocation.text("product-path"),
          placeholder: invocation.text("placeholder"),
          fields: invocation.all("fields").flatMap(values.E1),
          validateLinks: invocation.isSet("validate-links")
        });
        const specLines = result.specs.filter(({rewritten: rewritten}) => rewritten > 0).map(({file: file, productPath: productPath, rewritten: rewritten}) => `${file}: ${(0, 
        plain.U)(rewritten, "placeholder")} \u2192 ${productPath}/`);
        return {
          json: result,
          lines: [ ...specLines, ...(0, findings.hq)(result.findings), headline(result) ],
          status: statusOf(result.findings)
        };
      }
    };
    function fromRootOrHere(root, operand) {
      const fromHere = external_node_path_.resolve(operand);
      return !root.isFile(operand) && root.isFile(fromHere) ? fromHere : operand;
    }
  },
  2843: (__unused_webpack_module, __webpack_exports__, __webpack_require__) => {
    __webpack_require__.d(__webpack_exports__, {
      EK: () => FAIL_ON_FLAG,
      hq: () => findingLines,
      o: () => statusJudge
    });
    var _docs_review_core_findings_finding__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9974);
    var _docs_review_core_input_input_error__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6224);
    var _docs_review_core_input_values__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4437);
    var _docs_review_core_wording_plain__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8171);
    const FAIL_ON_FLAG = {
      "fail-on": {
        value: "LEVEL",
        help: "Exit 1 on a finding at or above blocking, warning or info (default: never)"
      }
    };
    function statusJudge(invocation) {
      const failOn = (0, _docs_review_core_input_values__WEBPACK_IMPORTED_MODULE_2__.HU)("--fail-on", invocation.text("fail-on") ?? "never", _docs_review_core_findings_finding__WEBPACK_IMPORTED_MODULE_0__.d$);
      return findings => (0, _docs_review_core_findings_finding__WEBPACK_IMPORTED_MODULE_0__.c6)(findings, failOn) ? 1 : 0;
    }
    function findingLines(findings) {
      return findings.toSorted(_docs_review_core_findings_finding__WEBPACK_IMPORTED_MODULE_0__.Np).flatMap(({file: file, line: line, url: url, pages: pages, severity: severity, rule: rule, message: message, excerpt: excerpt}) => {
        const place = file === void 0 ? url : (0, _docs_review_core_input_input_error__WEBPACK_IMPORTED_MODULE_1__.dE)({
          file: file,
          line: line
        });
        const others = pages && pages.length > 1 ? ` and ${(0, _docs_review_core_wording_plain__WEBPACK_IMPORTED_MODULE_3__.U)(pages.length - 1, "other page")}` : "";
        return [ `${place === void 0 ? "" : `${place}: `}${severity}: ${message} [${rule}]`, ...excerpt === void 0 ? [] : [ `    ${excerpt}` ], ...file === void 0 || url === void 0 ? [] : [ `    on ${url}${others}` ] ];
      });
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
  5361: (__unused_webpack_module, __webpack_exports__, __webpack_require__) => {
    __webpack_require__.d(__webpack_exports__, {
      W: () => findSpecs,
      b: () => isSpecFormat
    });
    var _input_globs_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9276);
    var _input_input_error_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6224);
    var _input_root_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1139);
    const WILDCARD = /[*?[{(]/;
    function findSpecs(root, patterns, outputDir) {
      const excluded = patterns.filter(pattern => pattern.startsWith("!")).map(glob => (0, 
      _input_root_js__WEBPACK_IMPORTED_MODULE_2__._L)(glob.slice(1)));
      const isExcluded = (0, _input_globs_js__WEBPACK_IMPORTED_MODULE_0__.f)(excluded.flatMap(glob => [ glob, `${glob}/**` ]));
      const named = patterns.filter(pattern => !pattern.startsWith("!")).flatMap(pattern => {
        const files = filesNamed(root, pattern, outputDir);
        if (files.length > 0) return files;
        const fix = "Give the path or glob of a YAML or JSON file, from the root.";
        throw new _input_input_error_js__WEBPACK_IMPORTED_MODULE_1__.dz(`No spec matches "${pattern}". ${fix}`);
      });
      const specs = [ ...new Set(named) ].filter(file => !isExcluded(file));
      if (specs.length > 0) return specs;
      throw new _input_input_error_js__WEBPACK_IMPORTED_MODULE_1__.dz(`No spec matches "${patterns.join(", ")}". Its "!" globs leave nothing.`);
    }
    function isSpecFormat(file) {
      return /\.(ya?ml|json)$/i.test(file);
    }
    function filesNamed(root, pattern, outputDir) {
      const typed = (0, _input_root_js__WEBPACK_IMPORTED_MODULE_2__._L)(pattern);
      const real = root.relative(typed);
      const path = /^(\/|\.\.(\/|$)|[a-z]:\/)/i.test(typed) ? real : typed;
      if (root.isFile(path)) return [ path ];
      const steps = path.split("/");
      const wildcard = root.isFolder(path) ? -1 : steps.findIndex(step => WILDCARD.test(step));
      const folder = wildcard === -1 ? path : steps.slice(0, wildcard).join("/");
      const matches = wildcard === -1 ? () => true : (0, _input_globs_js__WEBPACK_IMPORTED_MODULE_0__.f)([ path ]);
      const isOutput = file => outputDir !== void 0 && (0, _input_root_js__WEBPACK_IMPORTED_MODULE_2__.Br)(outputDir, file) !== void 0 && (0, 
      _input_root_js__WEBPACK_IMPORTED_MODULE_2__.Br)(outputDir, folder) === void 0;
      return root.walk(folder).filter(file => isSpecFormat(file) && matches(file) && !isOutput(file)).sort();
    }
  },
  1225: (__unused_webpack_module, __webpack_exports__, __webpack_require__) => {
    __webpack_require__.d(__webpack_exports__, {
      Q: () => isBroken
    });
    function isBroken({status: status}) {
      return status.startsWith("broken-");
    }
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
  },
  3386: (__unused_webpack_module, __webpack_exports__, __webpack_require__) => {
    __webpack_require__.d(__webpack_exports__, {
      TM: () => scalarsOf,
      U1: () => jsonPath,
      _F: () => fieldOf,
      pb: () => isWholeSpec
    });
    var js_yaml__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9378);
    const PAYLOADS = new Set([ "example", "x-example", "x-examples", "value", "dataValue", "serializedValue", "default", "enum", "const" ]);
    const NAMED = new Set([ "properties", "patternProperties", "dependentSchemas", "dependencies", "definitions", "$defs", "schemas", "responses", "parameters", "headers", "requestBodies", "callbacks", "pathItems", "securitySchemes", "securityDefinitions", "mediaTypes", "encoding", "variables", "webhooks", "x-webhooks", "examples" ]);
    function scalarsOf(tree, fields, isWanted) {
      const scalars = new Map;
      function visit(node, keys, use, trail) {
        if (node.type === js_yaml__WEBPACK_IMPORTED_MODULE_0__.hy.SCALAR) {
          if (isWanted(node)) scalars.set(node, {
            [use]: trail,
            ...scalars.get(node)
          });
          return;
        }
        node.children.forEach((child, step) => {
          const below = {
            step: step,
            above: trail
          };
          if (keys === "payload") visit(child, keys, "data", below); else if (typeof step === "number") visit(child, "keywords", use, below); else {
            const inner = keysBelow(keys, step, child, tree);
            visit(child, inner, fields.includes(step) ? "text" : inner === "payload" ? "data" : "other", below);
          }
        });
        for (const merged of node.merged) visit(merged, keys, use, trail);
      }
      visit(tree, isMapOfDefinitions(tree) ? "names" : "keywords", "other", void 0);
      return scalars;
    }
    function isWholeSpec(tree) {
      return tree.children.has("openapi") || tree.children.has("swagger");
    }
    function keysBelow(keys, key, child, tree) {
      if (keys === "names") return "keywords";
      if (keys === "link names") return "link keywords";
      if (keys === "link keywords" && (key === "parameters" || key === "requestBody")) return "payload";
      if (PAYLOADS.has(key) || key === "examples" && !holdsExampleObjects(child, tree)) return "payload";
      return key === "links" ? "link names" : NAMED.has(key) ? "names" : "keywords";
    }
    function holdsExampleObjects(examples, tree) {
      if (examples.type !== js_yaml__WEBPACK_IMPORTED_MODULE_0__.hy.MAPPING) return false;
      if (isWholeSpec(tree)) return tree.children.has("openapi");
      return ![ ...examples.children.keys() ].some(name => /^[\w*]+\/\S/.test(String(name)));
    }
    function isMapOfDefinitions({children: children}) {
      const isDefinition = node => node.type === js_yaml__WEBPACK_IMPORTED_MODULE_0__.hy.MAPPING && [ "type", "description", "$ref" ].some(key => node.children.has(key));
      const isOneObject = [ "schema", "items", "properties" ].some(key => children.has(key));
      return children.size > 1 && !isOneObject && [ ...children.values() ].every(isDefinition);
    }
    function fieldOf(trail) {
      return trail === void 0 ? "" : typeof trail.step === "string" ? trail.step : fieldOf(trail.above);
    }
    function jsonPath(trail) {
      if (trail === void 0) return "$";
      const {step: step, above: above} = trail;
      if (typeof step === "number") return `${jsonPath(above)}[${step}]`;
      if (/^[a-z_]\w*$/i.test(step)) return `${jsonPath(above)}.${step}`;
      return `${jsonPath(above)}['${step.replace(/['\\]/g, "\\$&")}']`;
    }
  },
  6609: (__unused_webpack_module, __webpack_exports__, __webpack_require__) => {
    __webpack_require__.d(__webpack_exports__, {
      g: () => sourceMap
    });
    var js_yaml__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9378);
    const UNQUOTED = /[^ \t\r\n]+/g;
    const SINGLE_QUOTED = /[^ \t\r\n']+|('')/g;
    const DOUBLE_QUOTED = /[^ \t\r\n\\]+|(\\(?:x.{2}|u.{4}|U.{8}|[^]))/g;
    function sourceMap(text, scalar, value) {
      const {style: style, valueStart: valueStart, valueEnd: valueEnd} = scalar;
      const pieces = style === js_yaml__WEBPACK_IMPORTED_MODULE_0__.jK.DOUBLE_QUOTED ? DOUBLE_QUOTED : style === js_yaml__WEBPACK_IMPORTED_MODULE_0__.jK.SINGLE_QUOTED ? SINGLE_QUOTED : UNQUOTED;
      const starts = new Uint32Array(value.length).fill(valueStart);
      const widths = new Uint8Array(value.length).fill(1);
      let index = 0;
      for (const piece of text.slice(valueStart, valueEnd).matchAll(pieces)) {
        const [written, escape] = piece;
        const start = valueStart + piece.index;
        const read = escape ? (0, js_yaml__WEBPACK_IMPORTED_MODULE_0__.KE)(text, {
          ...scalar,
          valueStart: start,
          valueEnd: start + escape.length
        }) : written;
        index = value.indexOf(read, index);
        for (let step = 0; step < read.length; step++, index++) {
          starts[index] = escape ? start : start + step;
          if (escape) widths[index] = escape.length;
        }
      }
      return at => {
        const start = starts[at] ?? valueStart;
        return {
          start: start,
          end: start + (widths[at] ?? 0)
        };
      };
    }
  }
};
