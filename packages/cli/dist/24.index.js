"use strict";

exports.id = 24;

exports.ids = [ 24 ];

exports.modules = {
  5024: (__unused_webpack_module, __webpack_exports__, __webpack_require__) => {
    __webpack_require__.d(__webpack_exports__, {
      parseFileList: () => parseFileList
    });
    var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
    var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
    var valibot__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(2522);
    var _input_input_error_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6224);
    var _input_paths_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(8667);
    var _input_root_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1139);
    var _input_validate_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(8337);
    var _input_yaml_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(2228);
    var _change_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(8917);
    var _repository_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(6633);
    const listedFile = valibot__WEBPACK_IMPORTED_MODULE_8__.Ikc({
      filename: valibot__WEBPACK_IMPORTED_MODULE_8__.YjP(),
      status: valibot__WEBPACK_IMPORTED_MODULE_8__.lqM(valibot__WEBPACK_IMPORTED_MODULE_8__.KIO(_change_js__WEBPACK_IMPORTED_MODULE_6__.y3)),
      previous_filename: valibot__WEBPACK_IMPORTED_MODULE_8__.cl6(valibot__WEBPACK_IMPORTED_MODULE_8__.YjP()),
      patch: valibot__WEBPACK_IMPORTED_MODULE_8__.cl6(valibot__WEBPACK_IMPORTED_MODULE_8__.YjP())
    });
    const fileList = valibot__WEBPACK_IMPORTED_MODULE_8__.YOg(valibot__WEBPACK_IMPORTED_MODULE_8__.KCZ([ listedFile, valibot__WEBPACK_IMPORTED_MODULE_8__.FsL(valibot__WEBPACK_IMPORTED_MODULE_8__.YjP(), valibot__WEBPACK_IMPORTED_MODULE_8__.pdi(filename => ({
      filename: filename
    }))) ]));
    function parseFileList(root, text, name) {
      const entries = /^\s*(\[\s*([{"\]]|$)|\{)/.test(text) ? (0, _input_validate_js__WEBPACK_IMPORTED_MODULE_4__.tf)(fileList, (0, 
      _input_yaml_js__WEBPACK_IMPORTED_MODULE_5__.hN)(text, name)) : text.split(/[\r\n\0]+/).map(parseLine);
      const folder = (0, _repository_js__WEBPACK_IMPORTED_MODULE_7__.Q)(root);
      const fromRoot = written => {
        const file = node_path__WEBPACK_IMPORTED_MODULE_1__.isAbsolute(written) ? root.relative(written) : (0, 
        _input_root_js__WEBPACK_IMPORTED_MODULE_3__._L)(written);
        if ((0, _input_paths_js__WEBPACK_IMPORTED_MODULE_9__.qm)(file)) throw new _input_input_error_js__WEBPACK_IMPORTED_MODULE_2__.dz(`"${written}" is outside the root. List paths from the root.`, {
          file: name
        });
        return folder === "" || exists(file) ? file : (0, _input_root_js__WEBPACK_IMPORTED_MODULE_3__.Br)(folder, file) ?? file;
      };
      const exists = file => (0, node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(`${root.directory}/${file}`);
      return entries.filter(({filename: filename}) => filename !== "").map(entry => {
        const filename = fromRoot(entry.filename);
        if (entry.status === void 0 && /^(---|\+\+\+)$|^[ACDMR?]{1,2} +\S+\/\S+$/.test(entry.filename)) throw new _input_input_error_js__WEBPACK_IMPORTED_MODULE_2__.dz(`"${entry.filename}" is no path. Give a list with one path a line, as "git diff --name-only" prints.`, {
          file: name
        });
        return {
          filename: filename,
          status: entry.status ?? (entry.previous_filename ? "renamed" : exists(filename) ? "modified" : "removed"),
          previous_filename: entry.previous_filename ? fromRoot(entry.previous_filename) : void 0,
          patch: entry.patch ?? void 0
        };
      });
    }
    function parseLine(line) {
      const [, letter, first = line, second] = /^([A-Z])\d*\t([^\t]+)(?:\t(.+))?$/.exec(line) ?? [];
      const [filename, previous] = second === void 0 ? [ first ] : [ second, first ];
      const status = letter === void 0 ? void 0 : (0, _change_js__WEBPACK_IMPORTED_MODULE_6__.sS)(letter);
      return {
        filename: unquote(filename.trim()),
        status: status,
        previous_filename: previous && unquote(previous)
      };
    }
    function unquote(line) {
      if (!/^".*"$/.test(line)) return line;
      const bytes = Buffer.from(line.slice(1, -1)).toString("latin1").replace(/\\([0-3][0-7]{2}|["\\])/g, (_, escaped) => escaped.length === 1 ? escaped : String.fromCharCode(parseInt(escaped, 8)));
      return Buffer.from(bytes, "latin1").toString();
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
  }
};
