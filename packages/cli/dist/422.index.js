"use strict";

exports.id = 422;

exports.ids = [ 422 ];

exports.modules = {
  422: (__unused_webpack_module, __webpack_exports__, __webpack_require__) => {
    __webpack_require__.r(__webpack_exports__);
    __webpack_require__.d(__webpack_exports__, {
      pullRequestChange: () => pullRequestChange
    });
    var diff__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8600);
    var diff__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6934);
    var diff__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1133);
    var _input_root_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1139);
    function pullRequestChange(root, folder, files, description) {
      return {
        files: files.flatMap(file => seenFrom(folder, file)),
        description: description,
        textBefore: file => undoPatch(root, file)
      };
    }
    function seenFrom(folder, file) {
      const filename = (0, _input_root_js__WEBPACK_IMPORTED_MODULE_0__.Br)(folder, file.filename);
      if (!file.previous_filename) return filename === void 0 ? [] : [ {
        ...file,
        filename: filename
      } ];
      const previous = (0, _input_root_js__WEBPACK_IMPORTED_MODULE_0__.Br)(folder, file.previous_filename);
      if (filename === void 0) return previous !== void 0 && file.status === "renamed" ? [ {
        filename: previous,
        status: "removed"
      } ] : [];
      return [ previous === void 0 ? {
        filename: filename,
        status: "added"
      } : {
        ...file,
        filename: filename,
        previous_filename: previous
      } ];
    }
    function undoPatch(root, {filename: filename, status: status, patch: patch}) {
      if (!patch) return;
      try {
        const [parsed] = (0, diff__WEBPACK_IMPORTED_MODULE_1__.i)(`${patch}\n`);
        const before = parsed && (0, diff__WEBPACK_IMPORTED_MODULE_2__.X)(status === "removed" ? "" : root.readText(filename) ?? "", (0, 
        diff__WEBPACK_IMPORTED_MODULE_3__.L)(parsed));
        return typeof before === "string" ? before : void 0;
      } catch {
        return;
      }
    }
  }
};
