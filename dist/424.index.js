"use strict";
exports.id = 424;
exports.ids = [424];
exports.modules = {

/***/ 7043:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   findDraft: () => (/* binding */ findDraft),
/* harmony export */   warnOfTarget: () => (/* binding */ warnOfTarget)
/* harmony export */ });
/* harmony import */ var _repository_repository_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3419);
/* harmony import */ var _rules_finding_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9651);
/* harmony import */ var _rules_series_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4537);
/* harmony import */ var _rules_survey_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4278);
/* harmony import */ var _rules_unread_tags_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(2929);
/* harmony import */ var _series_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(3727);






function commonPrefix(tags, scheme) {
    const prefixes = [...new Set(tags.flatMap((tag) => (0,_rules_series_js__WEBPACK_IMPORTED_MODULE_2__/* .prefixOf */ .MT)(tag, scheme) ?? []))].sort();
    if (prefixes.length < 2)
        return prefixes[0] ?? '';
    throw new _rules_finding_js__WEBPACK_IMPORTED_MODULE_1__/* .Halted */ .xV({ id: 'error', why: 'several-drafts', prefixes });
}
async function findDraft(context) {
    const { repository, settings, isIgnored } = context;
    const { drafts, isWhole } = await repository.listDrafts();
    const names = drafts.map(({ tag }) => tag);
    const heeded = names.filter((name) => !isIgnored(name));
    const scheme = (0,_series_js__WEBPACK_IMPORTED_MODULE_5__/* .schemeFor */ .X)(context);
    const series = {
        prefix: settings.tagPrefix === '*' ? commonPrefix(heeded, scheme) : settings.tagPrefix,
        scheme,
        isIgnored,
    };
    const strays = new Set();
    const { highest } = (0,_rules_survey_js__WEBPACK_IMPORTED_MODULE_3__/* .survey */ .Fr)((0,_rules_survey_js__WEBPACK_IMPORTED_MODULE_3__/* .releasesAmong */ .Fu)(names, series, [], strays), undefined);
    const draft = drafts.find(({ tag }) => tag === highest?.tag);
    if (!draft)
        throw new _rules_finding_js__WEBPACK_IMPORTED_MODULE_1__/* .Halted */ .xV({ id: 'error', why: 'no-draft', drafts: names });
    const findings = (0,_rules_unread_tags_js__WEBPACK_IMPORTED_MODULE_4__/* .warnOfUnread */ .t1)((0,_rules_unread_tags_js__WEBPACK_IMPORTED_MODULE_4__/* .unreadTags */ .RH)([...strays], [], series), highest?.version, series);
    return { draft, findings: isWhole ? findings : [...findings, { id: 'tag-source', doubt: 'drafts-cut-off' }] };
}
async function warnOfTarget({ target }, { repository, run }) {
    if (target === '')
        return { findings: [] };
    const commit = await (0,_repository_repository_js__WEBPACK_IMPORTED_MODULE_0__/* .ifReadable */ .G5)(repository.resolve(target));
    const isHere = commit === (run.commit ?? (await (0,_repository_repository_js__WEBPACK_IMPORTED_MODULE_0__/* .ifReadable */ .G5)(repository.head())));
    return { findings: isHere ? [] : [{ id: 'draft-target', target }] };
}


/***/ })

};
;