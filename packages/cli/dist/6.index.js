"use strict";

exports.id = 6;

exports.ids = [ 6 ];

exports.modules = {
  6006: (__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {
    __webpack_require__.d(__webpack_exports__, {
      hideBin: () => _build_lib_utils_process_argv_js__WEBPACK_IMPORTED_MODULE_3__.a
    });
    __webpack_require__(8413);
    var _build_lib_utils_process_argv_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3939);
    __webpack_require__(2201);
    __webpack_require__(4800);
  }
};
