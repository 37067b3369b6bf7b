"use strict";
exports.id = 606;
exports.ids = [606];
exports.modules = {

/***/ 3606:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   findDraft: () => (/* binding */ findDraft)
/* harmony export */ });
/* harmony import */ var _rules_finding_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(9651);
/* harmony import */ var _rules_series_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4537);
/* harmony import */ var _rules_survey_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4278);
/* harmony import */ var _text_choices_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2496);
/* harmony import */ var _text_quote_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1192);
/* harmony import */ var _error_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(5671);






const MOST_NAMED = 3;
function examples(names) {
    return (0,_text_choices_js__WEBPACK_IMPORTED_MODULE_2__/* .listOf */ .c3)(names.slice(0, MOST_NAMED).map(_text_quote_js__WEBPACK_IMPORTED_MODULE_3__/* .quote */ .hD), 'and');
}
function commonPrefix(tags, scheme) {
    const prefixes = [...new Set(tags.flatMap((tag) => (0,_rules_series_js__WEBPACK_IMPORTED_MODULE_0__/* .prefixOf */ .MT)(tag, scheme) ?? []))].sort();
    if (prefixes.length < 2)
        return prefixes[0] ?? '';
    throw new _error_js__WEBPACK_IMPORTED_MODULE_4__/* .InputError */ .d(`There are drafts of several packages, with the prefixes ${examples(prefixes)}.`, 'Set "tag-prefix" to one of them.');
}
async function findDraft({ sources, settings, isIgnored, findings }, scheme) {
    const drafts = await sources.listDrafts();
    const tags = drafts.tags.filter((tag) => !isIgnored(tag));
    const prefix = settings.tagPrefix === '*' ? commonPrefix(tags, scheme) : settings.tagPrefix;
    const { highest } = (0,_rules_survey_js__WEBPACK_IMPORTED_MODULE_1__/* .survey */ .Fr)((0,_rules_survey_js__WEBPACK_IMPORTED_MODULE_1__/* .releasesAmong */ .Fu)(tags, { prefix, scheme, isIgnored }, []), undefined);
    if (!highest) {
        const seen = drafts.tags.length === 0
            ? 'No draft release is visible.'
            : `No draft release is in this series: there is only ${examples(drafts.tags)}.`;
        throw new _error_js__WEBPACK_IMPORTED_MODULE_4__/* .InputError */ .d(seen, drafts.tags.length === 0
            ? 'GitHub shows drafts only to a token with "contents: write": grant the job that, and create the draft before this step.'
            : 'Give the draft a tag that is a version, or correct "tag-prefix", "scheme" or "ignore-tags". Drafts show only with "contents: write".');
    }
    if (!drafts.isWhole) {
        findings.push((0,_rules_finding_js__WEBPACK_IMPORTED_MODULE_5__/* .warning */ .$e)('tag-source', 'GitHub ended the list of releases early, so an old draft may not have been seen.', 'To check a certain draft, pass its tag as "version".'));
    }
    return highest.tag;
}


/***/ })

};
;