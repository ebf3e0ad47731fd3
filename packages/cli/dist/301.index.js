"use strict";

exports.id = 301;

exports.ids = [ 301 ];

exports.modules = {
  2301: (__unused_webpack_module, __webpack_exports__, __webpack_require__) => {
    __webpack_require__.d(__webpack_exports__, {
      W: () => filesBetween,
      currentBranch: () => currentBranch,
      gitChange: () => gitChange,
      s: () => originUrl
    });
    var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1421);
    var _input_encoding_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1510);
    var _input_input_error_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6224);
    var _site_content_tree_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(552);
    var _change_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8917);
    const isSiteText = file => (0, _site_content_tree_js__WEBPACK_IMPORTED_MODULE_2__.xS)(file) || /\.(toml|ya?ml|json)$/.test(file);
    function gitChange(root, base) {
      const start = mergeBase(root, base, "HEAD");
      const untracked = git(root, [ "ls-files", "-z", "--others", "--exclude-standard" ]).toString().split("\0");
      const files = [ ...diff(root, [ "--relative", start ]), ...untracked.filter(Boolean).map(filename => ({
        filename: filename,
        status: "added"
      })) ];
      const oldName = file => file.previous_filename ?? file.filename;
      let texts;
      return {
        files: files,
        textBefore: file => (texts ??= textsAt(root, start, files.map(oldName).filter(isSiteText))).get(oldName(file))
      };
    }
    function filesBetween(root, base, head) {
      return diff(root, [ "--no-relative", mergeBase(root, base, head), head ]);
    }
    function currentBranch(root) {
      return git(root, [ "branch", "--show-current" ]).toString().trim() || void 0;
    }
    function originUrl(root) {
      return git(root, [ "config", "--default", "", "--get", "remote.origin.url" ]).toString().trim() || void 0;
    }
    function mergeBase(root, base, head) {
      const fix = `Check the name, or fetch it and its history: git fetch origin ${base.replace(/^origin\//, "")}`;
      const explain = reason => `Cannot compare with "${base}": ${reason || "they share no commit"}. ${fix}`;
      return git(root, [ "merge-base", "--end-of-options", base, head ], {
        explain: explain
      }).toString().trim();
    }
    function diff(root, args) {
      const fields = git(root, [ "diff", "--name-status", "-z", "--find-renames", ...args, "--" ]).toString().split("\0");
      const files = [];
      for (let at = 0; at < fields.length - 1; ) {
        const status = (0, _change_js__WEBPACK_IMPORTED_MODULE_3__.sS)(fields[at++]?.charAt(0) ?? "");
        const previous = status === "renamed" || status === "copied" ? {
          previous_filename: fields[at++]
        } : {};
        files.push({
          filename: fields[at++] ?? "",
          status: status,
          ...previous
        });
      }
      return files;
    }
    function textsAt(root, commit, files) {
      const wanted = files.filter(file => !/[\r\n]/.test(file));
      const output = git(root, [ "cat-file", "--batch" ], {
        input: wanted.map(file => `${commit}:./${file}\n`).join("")
      });
      const texts = new Map;
      let at = 0;
      for (const file of wanted) {
        const start = output.indexOf("\n", at) + 1;
        const size = /^\w+ \w+ (\d+)\n$/.exec(output.toString("latin1", at, start))?.[1];
        if (size !== void 0) texts.set(file, (0, _input_encoding_js__WEBPACK_IMPORTED_MODULE_4__.g)(output.subarray(start, start + Number(size))));
        at = size === void 0 ? start : start + Number(size) + 1;
      }
      return texts;
    }
    function git(root, args, options = {}) {
      const {error: error, status: status, stdout: stdout, stderr: stderr} = (0, node_child_process__WEBPACK_IMPORTED_MODULE_0__.spawnSync)("git", args, {
        cwd: root.directory,
        input: options.input,
        maxBuffer: 1 / 0
      });
      if (status === 0) return stdout;
      if (status === null) throw new _input_input_error_js__WEBPACK_IMPORTED_MODULE_1__.dz(`git could not run (${error?.message}). Install it, or list the changed files yourself.`);
      const reason = stderr.toString().trim().split("\n", 1).join().replace(/^fatal: /, "");
      if (reason.startsWith("not a git repository")) throw new _input_input_error_js__WEBPACK_IMPORTED_MODULE_1__.dz(`${root.directory} is in no git repository. Run this in a checkout, or list the changed files yourself.`);
      throw new _input_input_error_js__WEBPACK_IMPORTED_MODULE_1__.dz(options.explain?.(reason) ?? `git ${args[0]} failed: ${reason}`);
    }
  }
};
