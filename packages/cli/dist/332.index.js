"use strict";

exports.id = 332;

exports.ids = [ 332 ];

exports.modules = {
  1332: (__unused_webpack_module, __webpack_exports__, __webpack_require__) => {
    __webpack_require__.d(__webpack_exports__, {
      P: () => labelsOf,
      _: () => labelLines
    });
    var _docs_review_core_labels_all_earned__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3403);
    var _docs_review_core_wording_plain__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8171);
    var _terminal_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1537);
    function labelsOf(site, change) {
      const {labels: labels, notes: notes} = (0, _docs_review_core_labels_all_earned__WEBPACK_IMPORTED_MODULE_0__.c)(site, change.files, change.repository);
      for (const note of notes) (0, _terminal_js__WEBPACK_IMPORTED_MODULE_1__.R8)(note);
      return labels;
    }
    function labelLines(labels) {
      if (labels.length === 0) return [ "The change earns no label." ];
      const width = Math.max(...labels.map(({name: name}) => name.length));
      return [ `${(0, _docs_review_core_wording_plain__WEBPACK_IMPORTED_MODULE_2__.U)(labels.length, "label")}.`, ...labels.map(({name: name, reason: reason}) => `  ${name.padEnd(width)}  ${reason}`) ];
    }
  },
  6633: (__unused_webpack_module, __webpack_exports__, __webpack_require__) => {
    __webpack_require__.d(__webpack_exports__, {
      K: () => repositoryTop,
      Q: () => folderInRepository
    });
    var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
    var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
    var _input_root_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1139);
    function folderInRepository(root, checkout) {
      const limit = checkout !== void 0 && (0, node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(checkout) ? node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync.native(checkout) : void 0;
      for (let folder = root.directory; folder !== node_path__WEBPACK_IMPORTED_MODULE_1__.dirname(folder); folder = node_path__WEBPACK_IMPORTED_MODULE_1__.dirname(folder)) if (folder === limit || (0, 
      node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(node_path__WEBPACK_IMPORTED_MODULE_1__.join(folder, ".git"))) return (0, 
      _input_root_js__WEBPACK_IMPORTED_MODULE_2__._L)(node_path__WEBPACK_IMPORTED_MODULE_1__.relative(folder, root.directory));
      return "";
    }
    function repositoryTop(root, folder = folderInRepository(root)) {
      return new _input_root_js__WEBPACK_IMPORTED_MODULE_2__.bL(node_path__WEBPACK_IMPORTED_MODULE_1__.resolve(root.directory, node_path__WEBPACK_IMPORTED_MODULE_1__.posix.relative(`/${folder}`, "/")));
    }
  },
  3403: (__unused_webpack_module, __webpack_exports__, __webpack_require__) => {
    __webpack_require__.d(__webpack_exports__, {
      c: () => allEarnedLabels,
      W: () => hasLabelRules
    });
    var external_node_path_ = __webpack_require__(6760);
    var change = __webpack_require__(8917);
    var repository = __webpack_require__(6633);
    var plain = __webpack_require__(8171);
    var maps = __webpack_require__(6859);
    // CONCATENATED MODULE: ./packages/core/src/labels/earned.ts
    function earnedLabels(site, files) {
      const labelled = site.requireProducts().filter(({labelGroup: labelGroup}) => labelGroup !== void 0);
      const filesByLabel = new Map;
      for (const file of (0, change.Pq)(files)) {
        const users = site.usersOf(file);
        const groups = new Set([ file, ...users ].flatMap(path => site.productOf(path, labelled)?.labelGroup ?? []));
        if (users.length > 0 || site.isInSharedFolder(file)) groups.add("shared");
        for (const group of groups) (0, maps.B)(filesByLabel, `product:${group}`, file);
      }
      return [ ...filesByLabel ].map(([name, earners]) => ({
        name: name,
        files: earners
      })).sort((a, b) => a.name < b.name ? -1 : 1);
    }
    var paths = __webpack_require__(8667);
    var suggest = __webpack_require__(5397);
    // CONCATENATED MODULE: ./packages/core/src/labels/mistyped-paths.ts
    function mistypedPaths(site, files) {
      const orphans = (0, change.Pq)(files).filter(file => site.productOf(file) === void 0);
      const folders = orphans.flatMap(file => site.content.tree.placesOf(file)).map(({folder: folder}) => folder.split("/"));
      return site.products.flatMap(({key: key, contentPath: contentPath}) => {
        if (contentPath === void 0 || folders.length === 0) return [];
        if (site.root.isFolder((0, paths._z)(site.contentFolder, contentPath))) return [];
        const written = contentPath.replace(/^content\//, "");
        const depth = written.split("/").length;
        const meant = (0, suggest.p)(written, folders.map(parts => parts.slice(0, depth).join("/")), 2);
        if (!meant || meant !== written && meant.replace(/\d/g, "") === written.replace(/\d/g, "")) return [];
        return `${site.productsFile}: the content_path of "${key}", ${contentPath}, is no folder of ${site.contentFolder}/. Did you mean "${meant}"?`;
      });
    }
    var index_min = __webpack_require__(6935);
    // CONCATENATED MODULE: ./packages/core/src/labels/labeler/match.ts
    function evidenceFor(condition, subject) {
      if (!("of" in condition)) return condition.kind === "files" ? matchFiles(condition, subject) : matchBranch(condition, subject);
      const held = condition.of.flatMap(part => evidenceFor(part, subject) ?? []);
      if (held.length === 0 || condition.kind === "all" && held.length < condition.of.length) return;
      return {
        paths: [ ...new Set(held.flatMap(({paths: paths}) => paths)) ],
        branches: [ ...new Set(held.flatMap(({branches: branches}) => branches)) ]
      };
    }
    function matchBranch({kind: kind, pattern: pattern}, subject) {
      const side = kind === "head-branch" ? "head" : "base";
      const name = subject[side];
      return name !== void 0 && pattern.test(name) ? {
        paths: [],
        branches: [ `${side} branch ${name}` ]
      } : void 0;
    }
    function matchFiles({mode: mode, globs: globs}, {paths: paths, complete: complete, dot: dot}) {
      const matchers = globs.map(glob => new index_min.VR(glob, {
        dot: dot
      }));
      const choices = mode.startsWith("any-glob") ? alternatives(matchers) : [ matchers ];
      const fits = (path, choice) => choice.every(glob => glob.match(path));
      const matched = mode.endsWith("any-file") ? paths.filter(path => choices.some(choice => fits(path, choice))) : complete && choices.some(choice => paths.every(path => fits(path, choice))) ? paths : [];
      return matched.length > 0 ? {
        paths: matched,
        branches: []
      } : void 0;
    }
    function alternatives(matchers) {
      const exclusions = matchers.filter(({negate: negate}) => negate);
      const globs = matchers.filter(({negate: negate}) => !negate);
      return globs.length > 0 ? globs.map(glob => [ glob, ...exclusions ]) : [ exclusions ];
    }
    var yaml = __webpack_require__(2228);
    var check_label = __webpack_require__(8539);
    var input_error = __webpack_require__(6224);
    // CONCATENATED MODULE: ./packages/core/src/labels/labeler/rules.ts
    const GLOB_MODES = [ "any-glob-to-any-file", "any-glob-to-all-files", "all-globs-to-any-file", "all-globs-to-all-files" ];
    function looksAtFiles(condition) {
      return "of" in condition ? condition.of.some(looksAtFiles) : condition.kind === "files";
    }
    // CONCATENATED MODULE: ./packages/core/src/labels/labeler/node.ts
    var _a;
    const MATCH_KEYS = [ "changed-files", "head-branch", "base-branch" ];
    const LIMIT_KEYS = [ "changed-files-labels-limit", "max-files-changed" ];
    const HOMES = [ [ LIMIT_KEYS, "at the top of the file" ], [ [ "any", "all" ], "directly under a label" ], [ MATCH_KEYS, 'under a label, or under its "any" or "all"' ], [ GLOB_MODES, 'under "changed-files"' ] ];
    class Node {
      value;
      #document;
      #path;
      constructor(document, value = document.value, path = []) {
        this.value = value;
        this.#document = document;
        this.#path = path;
      }
      get key() {
        return this.#path.findLast(step => typeof step === "string") ?? "";
      }
      place() {
        return this.#document.placeOf(this.#path);
      }
      mistake(problem) {
        return new input_error.dz(problem, this.place());
      }
      items() {
        if (!Array.isArray(this.value)) return this.value === null ? [] : [ this ];
        return this.value.flatMap((item, index) => this.#child(item, index).items());
      }
      someItems() {
        const items = this.items();
        if (items.length > 0) return items;
        throw this.mistake(`"${this.key}" is empty. Indent its entries below it, or remove it.`);
      }
      fields(keys) {
        if (!(0, yaml.pi)(this.value)) throw this.mistake(`"${String(this.value)}" needs a key before it. Use one of: ${keys?.join(", ")}.`);
        const fields = Object.entries(this.value).map(([key, value]) => this.#child(value, key));
        const stray = keys && fields.find(({key: key}) => !keys.includes(key));
        if (stray) throw stray.misplaced(keys);
        return fields;
      }
      misplaced(expected) {
        const home = HOMES.find(([keys]) => keys.includes(this.key))?.[1];
        const fix = home ? `It belongs ${home}: check the indentation.` : (0, suggest.Y)(this.key, expected);
        return this.mistake(`"${this.key}" is not a key here. ${fix}`);
      }
      text() {
        if (typeof this.value === "string") return this.value;
        const [field] = (0, yaml.pi)(this.value) ? this.fields() : [];
        if (field && HOMES.some(([keys]) => keys.includes(field.key))) throw field.misplaced([]);
        throw this.mistake(`each entry of "${this.key}" must be text. Put it in quotes.`);
      }
      #child(value, step) {
        return new _a(this.#document, value, [ ...this.#path, step ]);
      }
    }
    _a = Node;
    // CONCATENATED MODULE: ./packages/core/src/labels/labeler/read.ts
    const LABELER_FILE = ".github/labeler.yml";
    const GLOB_LIMITS = {
      characters: 4096,
      alternatives: 1e3
    };
    const LABEL_KEYS = [ ...MATCH_KEYS, "any", "all" ];
    const NEVER_LABELS = [ ...MATCH_KEYS, ...GLOB_MODES ];
    function readLabeler(folders, file = LABELER_FILE) {
      for (const folder of folders) {
        const text = folder.readText(folder.relative(file));
        if (text !== void 0) return parseLabeler(text, file);
      }
      return;
    }
    function parseLabeler(text, file) {
      const top = new Node((0, yaml.hN)(text, file, {
        numbersAsText: true
      }));
      const labeler = {
        file: file,
        rules: []
      };
      if (top.value === void 0) return labeler;
      if (!(0, yaml.pi)(top.value)) throw top.mistake("the file must be a map from each label to its rules.");
      for (const field of top.fields()) {
        if (JSON.stringify([ field.key, field.value ]).includes("\ufffd")) throw field.mistake(`"${field.key}" holds text that is not UTF-8. Save the file as UTF-8.`);
        if (field.key === "changed-files-labels-limit") labeler.mostNewLabels = limit(field); else if (field.key === "max-files-changed") labeler.mostFiles = limit(field); else if (NEVER_LABELS.includes(field.key) || isWholeNumber(field)) throw field.misplaced(LIMIT_KEYS); else labeler.rules.push({
          name: (0, check_label.XT)(field.key, () => field.place()),
          condition: ruleOf(field)
        });
      }
      return labeler;
    }
    function isWholeNumber({value: value}) {
      return typeof value === "string" && /^\d+$/.test(value);
    }
    function limit(field) {
      if (isWholeNumber(field)) return Number(field.value);
      throw field.mistake(`"${field.key}" must be a whole number, 0 or more.`);
    }
    function ruleOf(label) {
      const entries = label.someItems();
      const old = entries.find(isOldFormat);
      if (!old) return currentRule(entries);
      for (const entry of entries) if ((0, yaml.pi)(entry.value)) entry.fields(LABEL_KEYS);
      if (entries.every(isOldFormat)) return oldRule(entries);
      const fix = 'Put these globs under "changed-files" and "any-glob-to-any-file".';
      throw old.mistake(`label "${label.key}" mixes plain globs with the current format. ${fix}`);
    }
    function isOldFormat(entry) {
      const holdsGlobs = field => (field.key === "any" || field.key === "all") && field.items().every(({value: value}) => !(0, 
      yaml.pi)(value));
      return !(0, yaml.pi)(entry.value) || entry.fields().every(holdsGlobs);
    }
    function oldRule(entries) {
      const of = entries.filter(({value: value}) => (0, yaml.pi)(value)).map(entry => {
        const parts = entry.fields().map(field => files(field.key === "any" ? "all-globs-to-any-file" : "all-globs-to-all-files", field.someItems()));
        return {
          kind: "all",
          of: parts
        };
      });
      const globs = entries.filter(({value: value}) => !(0, yaml.pi)(value));
      return {
        kind: "any",
        of: globs.length > 0 ? [ files("any-glob-to-any-file", globs), ...of ] : of
      };
    }
    function currentRule(entries) {
      const groups = [];
      for (const field of entries.flatMap(entry => entry.fields(LABEL_KEYS))) {
        const firstAny = groups.find(({kind: kind}) => kind === "any");
        if (field.key === "any" || field.key === "all") {
          const matches = field.someItems().flatMap(item => item.fields(MATCH_KEYS));
          groups.push({
            kind: field.key,
            of: matches.flatMap(conditionsOf)
          });
        } else if (firstAny) firstAny.of.push(...conditionsOf(field)); else groups.push({
          kind: "any",
          of: conditionsOf(field)
        });
      }
      return {
        kind: "all",
        of: groups
      };
    }
    function conditionsOf(field) {
      const {key: key} = field;
      if (key === "head-branch" || key === "base-branch") return field.someItems().map(item => ({
        kind: key,
        pattern: branchPattern(item)
      }));
      return field.someItems().flatMap(item => item.fields(GLOB_MODES)).map(mode => files(mode.key, mode.someItems()));
    }
    function files(mode, globs) {
      return {
        kind: "files",
        mode: mode,
        globs: globs.map(checkedGlob)
      };
    }
    function checkedGlob(item) {
      const glob = item.text();
      const {characters: characters, alternatives: alternatives} = GLOB_LIMITS;
      if (glob.length <= characters && (0, index_min.KA)(glob, {
        braceExpandMax: alternatives + 1
      }).length <= alternatives) return glob;
      const limits = `${characters} characters or ${alternatives} alternatives in braces`;
      throw item.mistake(`this glob is past the limit of ${limits}. Split it, or use a wildcard.`);
    }
    function branchPattern(item) {
      const source = item.text();
      try {
        return new RegExp(source);
      } catch {
        throw item.mistake(`"${source}" is not a regular expression. Write it like "^docs/".`);
      }
    }
    var taxonomy_label = __webpack_require__(8446);
    // CONCATENATED MODULE: ./packages/core/src/labels/all-earned.ts
    const SHARED = "product:shared";
    function allEarnedLabels(site, files, options = {}) {
      const {folder: folder = (0, repository.Q)(site.root), unlisted: unlisted = 0} = options;
      const labeler = options.labeler ?? readLabeler([ (0, repository.K)(site.root, folder), site.root ]);
      if (!labeler) site.requireProducts();
      const products = byProducts(site, files);
      const rules = labeler ? byLabeler(labeler, files, folder, options) : {
        labels: [],
        unearned: [],
        notes: []
      };
      const labels = new Map;
      for (const label of [ ...products.labels, ...rules.labels ]) {
        const first = labels.get((0, taxonomy_label.kJ)(label.name)) ?? label;
        labels.set((0, taxonomy_label.kJ)(label.name), {
          ...first,
          files: [ ...new Set([ ...first.files, ...label.files ]) ]
        });
      }
      const unearned = [ ...products.unearned, ...rules.unearned ].filter(name => !labels.has((0, 
      taxonomy_label.kJ)(name)));
      const notes = [ ...rules.notes, ...mistypedPaths(site, files) ];
      return {
        ...rules,
        notes: notes,
        labels: [ ...labels.values() ],
        unearned: unlisted > 0 ? [] : unearned
      };
    }
    function hasLabelRules({root: root, products: products}) {
      return products.length > 0 || readLabeler([ (0, repository.K)(root), root ]) !== void 0;
    }
    function byProducts(site, files) {
      if (site.products.length === 0) return {
        labels: [],
        unearned: []
      };
      const earned = earnedLabels(site, files);
      const shared = new Set(earned.find(({name: name}) => name === SHARED)?.files);
      const reasonFor = ({name: name, files: earners}) => {
        const own = name === SHARED ? earners : earners.filter(file => !shared.has(file));
        return own.length > 0 ? `${firstOf(own)} changed` : `its pages use ${firstOf(earners)}`;
      };
      const groups = site.products.flatMap(({labelGroup: labelGroup}) => labelGroup ?? []);
      return {
        labels: earned.map(label => ({
          ...label,
          reason: reasonFor(label)
        })),
        unearned: [ SHARED, ...groups.map(group => `product:${group}`) ]
      };
    }
    function byLabeler(labeler, files, folder, options) {
      const {repositoryFiles: repositoryFiles, unlisted: unlisted = 0, head: head, base: base, dot: dot = true} = options;
      const {file: file, mostFiles: mostFiles = 1 / 0, mostNewLabels: mostNewLabels} = labeler;
      const paths = repositoryFiles ? (0, change.Pq)(repositoryFiles) : (0, change.Pq)(files).map(changed => external_node_path_.posix.join(folder, changed));
      const total = (repositoryFiles ?? files).length + unlisted;
      const earned = {
        labels: [],
        unearned: [],
        notes: []
      };
      if (total > mostFiles) earned.notes.push(`${file} labels nothing by its files: ${(0, 
      plain.U)(total, "file")} changed, and max-files-changed is ${mostFiles}.`);
      const earnedByFiles = [];
      for (const {name: name, condition: condition} of labeler.rules) {
        if (total > mostFiles && looksAtFiles(condition)) continue;
        const evidence = evidenceFor(condition, {
          paths: paths,
          complete: unlisted === 0,
          head: head,
          base: base,
          dot: dot
        });
        if (!evidence) {
          earned.unearned.push(name);
          continue;
        }
        const matched = evidence.paths.map(changed => external_node_path_.posix.relative(`/${folder}`, `/${changed}`));
        const grounds = [ ...matched.length > 0 ? [ firstOf(matched) ] : [], ...evidence.branches ];
        earned.labels.push({
          name: name,
          files: matched,
          reason: `${file} matches ${grounds.join(", ")}`
        });
        if (looksAtFiles(condition)) earnedByFiles.push(name);
      }
      return mostNewLabels === void 0 ? earned : {
        ...earned,
        limit: {
          names: earnedByFiles,
          most: mostNewLabels
        }
      };
    }
    function firstOf([first = "", ...others]) {
      return others.length === 0 ? first : `${first} and ${(0, plain.U)(others.length, "more file")}`;
    }
  },
  8539: (__unused_webpack_module, __webpack_exports__, __webpack_require__) => {
    __webpack_require__.d(__webpack_exports__, {
      Hx: () => checkedColor,
      Lj: () => refuseOtherEncodings,
      Oi: () => checkedDescription,
      XT: () => checkedName
    });
    var _input_input_error_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6224);
    var _input_lines_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4092);
    var _label_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8446);
    function refuseOtherEncodings(text, file) {
      const at = text.indexOf("\ufffd");
      if (at === -1) return;
      throw new _input_input_error_js__WEBPACK_IMPORTED_MODULE_0__.dz("this line is not valid UTF-8. Save the file as UTF-8.", {
        file: file,
        line: (0, _input_lines_js__WEBPACK_IMPORTED_MODULE_2__.mh)(text, at)
      });
    }
    function checkedName(written, place) {
      const name = written.trim();
      if (name === "") throw new _input_input_error_js__WEBPACK_IMPORTED_MODULE_0__.dz("a label has an empty name. Give it one.", place());
      if (name === "." || name === "..") throw new _input_input_error_js__WEBPACK_IMPORTED_MODULE_0__.dz(`a label cannot be named "${name}": no URL leads to it. Rename it.`, place());
      refuseLong(`the name "${name}"`, name, _label_js__WEBPACK_IMPORTED_MODULE_1__.zP.name, place);
      return name;
    }
    function checkedColor(written, owner, place) {
      if (written === void 0) return;
      if (written === null) {
        const fix = 'YAML takes # for the start of a comment, so quote it, like "#2e5a88".';
        throw new _input_input_error_js__WEBPACK_IMPORTED_MODULE_0__.dz(`color of ${owner} is empty. ${fix}`, place());
      }
      const color = written.trim().replace(/^#/, "");
      if (/^[\da-f]{6}$/i.test(color)) return color;
      throw new _input_input_error_js__WEBPACK_IMPORTED_MODULE_0__.dz(`color "${written}" of ${owner} is not six hex digits. Write it like "2e5a88".`, place());
    }
    function checkedDescription(written, owner, place) {
      const description = written?.trim().replace(/\s*\n\s*/g, " ");
      refuseLong(`the description of ${owner}`, description ?? "", _label_js__WEBPACK_IMPORTED_MODULE_1__.zP.description, place);
      return description;
    }
    function refuseLong(subject, text, most, place) {
      const {length: length} = Array.from(text);
      if (length <= most) return;
      throw new _input_input_error_js__WEBPACK_IMPORTED_MODULE_0__.dz(`${subject} has ${length} characters, and GitHub allows ${most}. Shorten it.`, place());
    }
  },
  8446: (__unused_webpack_module, __webpack_exports__, __webpack_require__) => {
    __webpack_require__.d(__webpack_exports__, {
      bK: () => sameLabel,
      kJ: () => labelKey,
      zP: () => LONGEST
    });
    const LONGEST = {
      name: 50,
      description: 100
    };
    function labelKey(name) {
      return name.toLowerCase();
    }
    function sameLabel(a, b) {
      return labelKey(a) === labelKey(b);
    }
  }
};
