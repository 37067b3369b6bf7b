"use strict";
exports.id = 606;
exports.ids = [606];
exports.modules = {

/***/ 3606:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   findDraft: () => (/* binding */ findDraft),
/* harmony export */   warnOfTarget: () => (/* binding */ warnOfTarget)
/* harmony export */ });
/* harmony import */ var _repository_repository_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3419);
/* harmony import */ var _rules_finding_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(9651);
/* harmony import */ var _rules_series_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4537);
/* harmony import */ var _rules_strays_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4774);
/* harmony import */ var _rules_survey_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4278);
/* harmony import */ var _text_choices_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(2496);
/* harmony import */ var _text_quote_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(1192);
/* harmony import */ var _error_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(5671);








const MOST_NAMED = 3;
function examples(names) {
    return (0,_text_choices_js__WEBPACK_IMPORTED_MODULE_4__/* .listOf */ .c3)(names.slice(0, MOST_NAMED).map(_text_quote_js__WEBPACK_IMPORTED_MODULE_5__/* .quote */ .hD), 'and');
}
function commonPrefix(tags, scheme) {
    const prefixes = [...new Set(tags.flatMap((tag) => (0,_rules_series_js__WEBPACK_IMPORTED_MODULE_1__/* .prefixOf */ .MT)(tag, scheme) ?? []))].sort();
    if (prefixes.length < 2)
        return prefixes[0] ?? '';
    throw new _error_js__WEBPACK_IMPORTED_MODULE_6__/* .InputError */ .d(`There are drafts of several packages, with the prefixes ${examples(prefixes)}.`, 'Set "tag-prefix" to one of them.');
}
function noDraft(names) {
    if (names.length === 0) {
        return new _error_js__WEBPACK_IMPORTED_MODULE_6__/* .InputError */ .d('No draft release is visible.', 'GitHub shows drafts only to a token with "contents: write": grant the job that, and create the draft before this step.');
    }
    return new _error_js__WEBPACK_IMPORTED_MODULE_6__/* .InputError */ .d(`No draft release is in this series: there is only ${examples(names)}.`, 'Give the draft a tag that is a version, or correct "tag-prefix", "scheme" or "ignore-tags". Drafts show only with "contents: write".');
}
async function findDraft({ sources, settings, isIgnored, findings }, scheme) {
    const { drafts, isWhole } = await sources.listDrafts();
    const names = drafts.map(({ tag }) => tag);
    const prefix = settings.tagPrefix === '*'
        ? commonPrefix(names.filter((name) => !isIgnored(name)), scheme)
        : settings.tagPrefix;
    const series = { prefix, scheme, isIgnored };
    const strays = new Set();
    const { highest } = (0,_rules_survey_js__WEBPACK_IMPORTED_MODULE_3__/* .survey */ .Fr)((0,_rules_survey_js__WEBPACK_IMPORTED_MODULE_3__/* .releasesAmong */ .Fu)(names, series, [], strays), undefined);
    const draft = drafts.find(({ tag }) => tag === highest?.tag);
    if (!draft)
        throw noDraft(names);
    findings.push(...(0,_rules_strays_js__WEBPACK_IMPORTED_MODULE_2__/* .warnOfUnread */ .t1)((0,_rules_strays_js__WEBPACK_IMPORTED_MODULE_2__/* .unreadTags */ .RH)([...strays], [], series), highest?.version, series));
    if (!isWhole) {
        const message = 'GitHub ended the list of releases early, so an old draft may not have been seen.';
        findings.push((0,_rules_finding_js__WEBPACK_IMPORTED_MODULE_7__/* .warning */ .$e)('tag-source', message, 'To check a certain draft, pass its tag as "version".'));
    }
    return draft;
}
async function warnOfTarget({ target }, { sources, run }) {
    if (target === '')
        return [];
    const commit = await (0,_repository_repository_js__WEBPACK_IMPORTED_MODULE_0__/* .ifReadable */ .G5)(sources.resolve(target));
    if (commit === (run.commit ?? (await (0,_repository_repository_js__WEBPACK_IMPORTED_MODULE_0__/* .ifReadable */ .G5)(sources.head()))))
        return [];
    const message = `The draft will be tagged on ${(0,_text_quote_js__WEBPACK_IMPORTED_MODULE_5__/* .quote */ .hD)(target)}, but whether it is a backport was judged by the commit of this run.`;
    return [(0,_rules_finding_js__WEBPACK_IMPORTED_MODULE_7__/* .warning */ .$e)('draft-target', message, `Run the check on ${(0,_text_quote_js__WEBPACK_IMPORTED_MODULE_5__/* .quote */ .hD)(target)}, or change the target of the draft.`)];
}


/***/ })

};
;