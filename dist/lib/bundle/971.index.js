"use strict";
exports.id = 971;
exports.ids = [971];
exports.modules = {

/***/ 9971:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   dialectHint: () => (/* binding */ dialectHint),
/* harmony export */   readConstraint: () => (/* binding */ readConstraint)
/* harmony export */ });
/* harmony import */ var _range_error_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4075);
/* harmony import */ var _range_parse_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3714);
/* harmony import */ var _text_choices_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3875);
/* harmony import */ var _text_quote_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(983);
/* harmony import */ var _error_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(4196);





function dialectHint(text, setting) {
    const others = (0,_range_parse_js__WEBPACK_IMPORTED_MODULE_1__/* .dialectsThatRead */ .Ty)(text);
    return others.length === 0
        ? undefined
        : `It is a valid range for ${(0,_text_choices_js__WEBPACK_IMPORTED_MODULE_2__/* .listOf */ .c3)(others, 'and')}: if that is meant, set ${setting}.`;
}
function readConstraint(text, dialect) {
    if (text.includes('||') && text.split('||').some((alternative) => alternative.trim() === '')) {
        throw new _error_js__WEBPACK_IMPORTED_MODULE_4__/* .InputError */ .d(`"constraint" is ${(0,_text_quote_js__WEBPACK_IMPORTED_MODULE_3__/* .quote */ .hD)(text)}, which has nothing on one side of a "||".`, 'Fill that side in, or remove the "||".');
    }
    try {
        return (0,_range_parse_js__WEBPACK_IMPORTED_MODULE_1__/* .parseRange */ .RC)(text, { dialect });
    }
    catch (error) {
        if (!(error instanceof _range_error_js__WEBPACK_IMPORTED_MODULE_0__/* .RangeSyntaxError */ .H))
            throw error;
        throw new _error_js__WEBPACK_IMPORTED_MODULE_4__/* .InputError */ .d(`"constraint" cannot be read. ${error.message}`, dialectHint(text, '"constraint-dialect"') ?? 'Correct the range.');
    }
}


/***/ })

};
;