"use strict";
exports.id = 364;
exports.ids = [364];
exports.modules = {

/***/ 6983:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   RangeSyntaxError: () => (/* reexport safe */ _range_error_js__WEBPACK_IMPORTED_MODULE_3__.H),
/* harmony export */   VersionError: () => (/* reexport safe */ _version_error_js__WEBPACK_IMPORTED_MODULE_7__.tJ),
/* harmony export */   anyRange: () => (/* reexport safe */ _range_parse_js__WEBPACK_IMPORTED_MODULE_4__.Uy),
/* harmony export */   auditReleases: () => (/* binding */ auditReleases),
/* harmony export */   bumpVersion: () => (/* reexport safe */ _version_bump_js__WEBPACK_IMPORTED_MODULE_5__.Bx),
/* harmony export */   checkRelease: () => (/* binding */ checkRelease),
/* harmony export */   compareVersions: () => (/* reexport safe */ _version_compare_js__WEBPACK_IMPORTED_MODULE_6__.Zy),
/* harmony export */   exactRange: () => (/* reexport safe */ _range_parse_js__WEBPACK_IMPORTED_MODULE_4__.VI),
/* harmony export */   maxVersion: () => (/* reexport safe */ _version_sort_js__WEBPACK_IMPORTED_MODULE_9__.H),
/* harmony export */   parseRange: () => (/* reexport safe */ _range_parse_js__WEBPACK_IMPORTED_MODULE_4__.RC),
/* harmony export */   parseVersion: () => (/* reexport safe */ _version_parse_js__WEBPACK_IMPORTED_MODULE_8__.ot),
/* harmony export */   satisfies: () => (/* reexport safe */ _range_parse_js__WEBPACK_IMPORTED_MODULE_4__.ib),
/* harmony export */   sortVersions: () => (/* reexport safe */ _version_sort_js__WEBPACK_IMPORTED_MODULE_9__.M),
/* harmony export */   tryParseVersion: () => (/* reexport safe */ _version_parse_js__WEBPACK_IMPORTED_MODULE_8__.z0)
/* harmony export */ });
/* harmony import */ var _check_audit_audit_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4551);
/* harmony import */ var _check_check_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2040);
/* harmony import */ var _repository_open_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3576);
/* harmony import */ var _range_error_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4075);
/* harmony import */ var _range_parse_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3714);
/* harmony import */ var _version_bump_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(7702);
/* harmony import */ var _version_compare_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(9211);
/* harmony import */ var _version_error_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(9922);
/* harmony import */ var _version_parse_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(104);
/* harmony import */ var _version_sort_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(4922);



function checkRelease(options = {}) {
    return (0,_check_check_js__WEBPACK_IMPORTED_MODULE_1__/* .check */ .z)(options, {}, (settings) => (0,_repository_open_js__WEBPACK_IMPORTED_MODULE_2__/* .openRepository */ .h)(settings, process.env));
}
function auditReleases(options = {}) {
    return (0,_check_audit_audit_js__WEBPACK_IMPORTED_MODULE_0__/* .audit */ .s)(options, (settings) => (0,_repository_open_js__WEBPACK_IMPORTED_MODULE_2__/* .openRepository */ .h)(settings, process.env));
}









/***/ })

};
;