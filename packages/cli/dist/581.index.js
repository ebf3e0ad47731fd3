"use strict";

exports.id = 581;

exports.ids = [ 581 ];

exports.modules = {
  5975: (__unused_webpack_module, __webpack_exports__, __webpack_require__) => {
    __webpack_require__.d(__webpack_exports__, {
      p: () => readChange,
      v: () => CHANGE_FLAGS
    });
    var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
    var _docs_review_core_input_encoding__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1510);
    var _docs_review_core_input_input_error__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6224);
    var _terminal_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1537);
    const CHANGE_FLAGS = {
      base: {
        value: "REF",
        help: "The change is all since this git ref, uncommitted work included"
      },
      pr: {
        value: "N",
        help: "The change is this pull request (token: GITHUB_TOKEN or GH_TOKEN)"
      },
      repo: {
        value: "OWNER/NAME",
        help: "With --pr (default: GITHUB_REPOSITORY, or git's origin)"
      },
      files: {
        value: "FILE",
        help: "The change is this list, - for standard input: a path a line, or GitHub's JSON"
      },
      description: {
        value: "TEXT",
        help: "The pull request's description, for the pages that it names"
      }
    };
    async function readChange(invocation) {
      const change = await changeFrom(invocation);
      return {
        ...change,
        description: invocation.text("description") ?? change.description
      };
    }
    async function changeFrom(invocation) {
      const {root: root} = invocation;
      const [base, pr, files] = [ "base", "pr", "files" ].map(flag => invocation.text(flag));
      if ([ base, pr, files ].filter(value => value !== void 0).length !== 1) throw new _docs_review_core_input_input_error__WEBPACK_IMPORTED_MODULE_1__.dz("Say what changed with exactly one of --base REF (such as origin/main), --pr N and --files FILE.");
      if (pr !== void 0) return (await Promise.all([ __webpack_require__.e(568), __webpack_require__.e(918), __webpack_require__.e(338) ]).then(__webpack_require__.bind(__webpack_require__, 5338))).readPullRequestChange(root, pr, invocation.text("repo"));
      if (files !== void 0) return listedChange(root, files);
      const {currentBranch: currentBranch, gitChange: gitChange} = await __webpack_require__.e(301).then(__webpack_require__.bind(__webpack_require__, 2301));
      return {
        ...gitChange(root, base ?? ""),
        repository: {
          head: currentBranch(root),
          base: base?.replace(/^origin\//, "")
        }
      };
    }
    async function listedChange(root, list) {
      const {parseFileList: parseFileList} = await __webpack_require__.e(24).then(__webpack_require__.bind(__webpack_require__, 5024));
      const files = parseFileList(root, (0, _docs_review_core_input_encoding__WEBPACK_IMPORTED_MODULE_3__.g)(await readList(list)), list === "-" ? "standard input" : list);
      if (!files.some(({patch: patch}) => patch)) return {
        files: files,
        textBefore: () => {}
      };
      return (await Promise.all([ __webpack_require__.e(918), __webpack_require__.e(422) ]).then(__webpack_require__.bind(__webpack_require__, 422))).pullRequestChange(root, "", files);
    }
    async function readList(list) {
      try {
        return list === "-" ? await (0, _terminal_js__WEBPACK_IMPORTED_MODULE_2__.eG)() : (0, 
        node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(list);
      } catch (error) {
        throw new _docs_review_core_input_input_error__WEBPACK_IMPORTED_MODULE_1__.dz(`--files cannot read "${list}": ${(0, 
        _docs_review_core_input_input_error__WEBPACK_IMPORTED_MODULE_1__.bD)(error)}. Give a list of paths, or - for standard input.`);
      }
    }
  },
  3969: (__unused_webpack_module, __webpack_exports__, __webpack_require__) => {
    __webpack_require__.r(__webpack_exports__);
    __webpack_require__.d(__webpack_exports__, {
      command: () => command
    });
    var _docs_review_core_site_site__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9056);
    var _change_flags_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5975);
    var _label_list_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1332);
    const command = {
      flags: _change_flags_js__WEBPACK_IMPORTED_MODULE_1__.v,
      async run(invocation) {
        const labels = (0, _label_list_js__WEBPACK_IMPORTED_MODULE_2__.P)((0, _docs_review_core_site_site__WEBPACK_IMPORTED_MODULE_0__.c)(invocation.root), await (0, 
        _change_flags_js__WEBPACK_IMPORTED_MODULE_1__.p)(invocation));
        return {
          json: {
            labels: labels
          },
          lines: (0, _label_list_js__WEBPACK_IMPORTED_MODULE_2__._)(labels)
        };
      }
    };
  },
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
  }
};
