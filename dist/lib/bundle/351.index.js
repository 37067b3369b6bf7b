"use strict";
exports.id = 351;
exports.ids = [351,971];
exports.modules = {

/***/ 1351:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   readRange: () => (/* binding */ readRange)
/* harmony export */ });
/* harmony import */ var _options_constraint_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9971);
/* harmony import */ var _range_dialect_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(8819);
/* harmony import */ var _range_error_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4075);
/* harmony import */ var _range_parse_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3714);
/* harmony import */ var _report_words_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1827);
/* harmony import */ var _text_choices_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3875);
/* harmony import */ var _command_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(7855);







function readRange(text = '', { flags }) {
    try {
        return (0,_range_parse_js__WEBPACK_IMPORTED_MODULE_2__/* .parseRange */ .RC)(text, { dialect: (0,_text_choices_js__WEBPACK_IMPORTED_MODULE_4__/* .choose */ .Sw)('dialect', flags.dialect || 'npm', _range_dialect_js__WEBPACK_IMPORTED_MODULE_6__/* .DIALECTS */ .O) });
    }
    catch (error) {
        if (!(error instanceof _range_error_js__WEBPACK_IMPORTED_MODULE_1__/* .RangeSyntaxError */ .H))
            throw error;
        throw new _command_js__WEBPACK_IMPORTED_MODULE_5__/* .UsageError */ .e((0,_report_words_js__WEBPACK_IMPORTED_MODULE_3__/* .sentences */ .hC)(error.message, (0,_options_constraint_js__WEBPACK_IMPORTED_MODULE_0__.dialectHint)(text, '--dialect')));
    }
}


/***/ }),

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