"use strict";
exports.id = 620;
exports.ids = [620];
exports.modules = {

/***/ 5239:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   bareValue: () => (/* binding */ bareValue),
/* harmony export */   readPlain: () => (/* binding */ readPlain),
/* harmony export */   readUnknown: () => (/* binding */ readUnknown)
/* harmony export */ });
/* harmony import */ var _source_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4305);

function bareValue(written) {
    const comment = written.search(/\s(?:#|\/\/|;)/);
    const value = (comment < 0 ? written : written.slice(0, comment)).trim();
    return /^(?:"[^"]*"|'[^']*')$/.test(value) ? value.slice(1, -1) : value;
}
function firstTwoValues(source) {
    const values = [];
    for (const line of source.lines()) {
        if (!/^\s*(?:#|\/\/|$)/.test(line.text) && values.push(line) === 2)
            break;
    }
    return values;
}
function readPlain(source) {
    const [line, another] = firstTwoValues(source);
    if (!line)
        throw source.refuse('no-version', 'holds no version: it is empty', 'Write the version in it.');
    if (another) {
        const predicate = 'holds more than one line, so its version cannot be told';
        throw source.refuse('no-version', predicate, `${_source_js__WEBPACK_IMPORTED_MODULE_0__/* .USE_PATTERN */ .tM}, or leave only the version in it.`, another.offset);
    }
    return source.locate(bareValue(line.text.replace(/^\s*version\s*(?:[:?]?=|:)/i, '')), line.offset);
}
function readUnknown(source) {
    const [line, another] = firstTwoValues(source);
    const value = line && !another ? bareValue(line.text) : '';
    if (line && /^v?\d\S*$/i.test(value))
        return source.locate(value, line.offset);
    throw source.refuse('no-version', 'is of no known format', `${_source_js__WEBPACK_IMPORTED_MODULE_0__/* .USE_PATTERN */ .tM}, such as Version = "(.+)".`);
}


/***/ })

};
;