export const id = 729;
export const ids = [729];
export const modules = {

/***/ 90729:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   proxiedFetch: () => (/* binding */ proxiedFetch)
/* harmony export */ });
/* harmony import */ var _actions_http_client__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(70343);
/* harmony import */ var undici__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7196);


/** By origin. Undefined for one that is reached directly. */
const dispatchers = new Map();
/** Reads `https_proxy` and `no_proxy` with the library that @actions/github uses, so one rule holds for all requests. */
function proxiedFetch(url, init) {
    const { origin } = new URL(url);
    if (!dispatchers.has(origin))
        dispatchers.set(origin, new _actions_http_client__WEBPACK_IMPORTED_MODULE_0__/* .HttpClient */ .Qq().getAgentDispatcher(origin));
    // A dispatcher works only with the fetch of its own version of undici, which Node's may not be.
    return (0,undici__WEBPACK_IMPORTED_MODULE_1__.fetch)(url, {
        ...init,
        dispatcher: dispatchers.get(origin),
    });
}


/***/ })

};
