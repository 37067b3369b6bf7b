"use strict";
exports.id = 88;
exports.ids = [88];
exports.modules = {

/***/ 1088:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   matchPattern: () => (/* binding */ matchPattern)
/* harmony export */ });
/* harmony import */ var node_vm__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(714);
/* harmony import */ var node_vm__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_vm__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _text_quote_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1192);


const SECONDS_ALLOWED = 2;
function matchPattern(source, regex) {
    const search = () => {
        for (const match of source.text.matchAll(new RegExp(regex, `${regex.flags}dg`))) {
            const span = match.indices?.groups?.version ?? match.indices?.[1];
            const captured = span ? source.text.slice(...span) : '';
            if (span && captured.trim() !== '')
                return source.locate(captured.trim(), span[0] + captured.search(/\S/));
        }
        return undefined;
    };
    try {
        return (0,node_vm__WEBPACK_IMPORTED_MODULE_0__.runInNewContext)('search()', { search }, { timeout: SECONDS_ALLOWED * 1000 });
    }
    catch {
        throw source.refuse('limit', `could not be searched for ${(0,_text_quote_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(regex.source)} within ${SECONDS_ALLOWED} seconds: the pattern backtracks too much`, 'Give "version-pattern" a fixed text to start from, and no repetition inside another, such as (a+)+.');
    }
}


/***/ })

};
;