"use strict";
exports.id = 532;
exports.ids = [532];
exports.modules = {

/***/ 1532:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   proposeDraft: () => (/* binding */ proposeDraft),
/* harmony export */   warnOfDrafts: () => (/* binding */ warnOfDrafts)
/* harmony export */ });
/* harmony import */ var _conventions_given_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8713);
/* harmony import */ var _memory_memory_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(2840);
/* harmony import */ var _rules_finding_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9226);
/* harmony import */ var _rules_prefix_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2959);
/* harmony import */ var _rules_series_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4266);
/* harmony import */ var _rules_survey_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7933);
/* harmony import */ var _rules_unread_tags_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(4480);
/* harmony import */ var _version_compare_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(9211);
/* harmony import */ var _version_version_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(8684);









function prefixAmong(names, { scheme, tagPrefix }) {
    if (tagPrefix !== '' && tagPrefix !== '*')
        return tagPrefix;
    const prefixes = [
        ...new Set(names.flatMap((name) => (tagPrefix === '' ? ((0,_rules_prefix_js__WEBPACK_IMPORTED_MODULE_2__/* .prefixIn */ .Is)(name) ?? (0,_rules_prefix_js__WEBPACK_IMPORTED_MODULE_2__/* .prefixOfLoneNumber */ .pG)(name)) : (0,_conventions_given_js__WEBPACK_IMPORTED_MODULE_0__/* .prefixUnder */ .zt)(scheme, name)) ?? [])),
    ].sort();
    if (prefixes.length < 2 || (tagPrefix === '' && prefixes[0] === ''))
        return prefixes[0] ?? '';
    throw new _rules_finding_js__WEBPACK_IMPORTED_MODULE_1__/* .Halted */ .x({ id: 'error', why: 'several-drafts', prefixes });
}
function targetOf({ target }) {
    return target.replace(/^refs\/heads\//, '');
}
async function propose(draft, start, { tagPrefix, isTagNamed }, repository, { list }) {
    const { tag, target } = draft;
    const proposal = { ...start, origin: { kind: 'draft', tag }, text: tag, draft };
    const { published, isWhole } = await repository.listDrafts();
    const { tags, catalog } = await list(tagPrefix === '*' ? '' : tagPrefix);
    if (tags && catalog.has(tag) && isWhole && !published.has(tag) && !isTagNamed)
        return { ...proposal, tag, isTagDeleted: false };
    const commit = () => /^[\da-f]{7,64}$/.test(target) ? repository.resolve(target) : repository.branchTip(targetOf(draft));
    return { ...proposal, target: target === '' ? undefined : (0,_memory_memory_js__WEBPACK_IMPORTED_MODULE_8__/* .once */ .Oo)(commit) };
}
async function proposeDraft(start, wanted, repository, tags, learn) {
    const { drafts, isWhole } = await repository.listDrafts();
    const { scheme, formats, isJob } = wanted;
    const all = drafts.filter(({ tag }) => !tags.isIgnored(tag));
    const prefix = formats
        ? ''
        : prefixAmong(all.map(({ tag }) => tag), wanted);
    const cutOff = isWhole ? [] : [{ id: 'tag-source', doubt: 'drafts-cut-off' }];
    const branch = new Set(all.map(targetOf)).size > 1 ? await wanted.sideBranch() : undefined;
    const lenient = (0,_rules_series_js__WEBPACK_IMPORTED_MODULE_3__/* .lenientSeries */ .Hh)(prefix, formats);
    const exact = { ...lenient, scheme: scheme ?? 'semver', admits: undefined };
    const readings = scheme ? [exact] : [lenient, exact, { ...exact, scheme: 'natural' }];
    for (const among of [all.filter((draft) => targetOf(draft) === branch), all]) {
        for (const series of readings) {
            const outsiders = new Set();
            const names = among.map(({ tag }) => tag);
            const highest = (0,_rules_survey_js__WEBPACK_IMPORTED_MODULE_4__/* .highestOf */ .gG)((0,_rules_survey_js__WEBPACK_IMPORTED_MODULE_4__/* .releasesAmong */ .Fu)(names, series, [], outsiders));
            const draft = among.find(({ tag }) => tag === highest?.tag);
            if (!draft)
                continue;
            const proposal = await propose(draft, start, wanted, repository, tags);
            const needsLearning = series.scheme === 'natural' || (series === lenient && prefix === '');
            if (needsLearning && !((0,_rules_series_js__WEBPACK_IMPORTED_MODULE_3__/* .readWritten */ .IL)(proposal.text, (await learn(proposal)).series) instanceof _version_version_js__WEBPACK_IMPORTED_MODULE_7__/* .Version */ .Rx))
                continue;
            const unread = (0,_rules_unread_tags_js__WEBPACK_IMPORTED_MODULE_5__/* .unreadTags */ .RH)([...outsiders], () => [], series);
            const passedOver = all.filter((other) => other !== draft);
            return {
                proposal: { ...proposal, passedOver },
                findings: [...(0,_rules_unread_tags_js__WEBPACK_IMPORTED_MODULE_5__/* .warnOfUnread */ .t1)(unread, highest?.version, series), ...cutOff],
            };
        }
    }
    throw new _rules_finding_js__WEBPACK_IMPORTED_MODULE_1__/* .Halted */ .x({ id: 'error', why: 'no-draft', drafts: drafts.map(({ tag }) => tag), isJob });
}
function warnOfDrafts({ proposal, series, version }, baseline) {
    const { draft, passedOver = [] } = proposal;
    if (!draft)
        return { findings: [] };
    const mayBeMeant = (other) => {
        if (/^(untagged-|$)/.test(other.tag))
            return true;
        const theirs = targetOf(other) === targetOf(draft) && (0,_rules_series_js__WEBPACK_IMPORTED_MODULE_3__/* .versionOfTag */ .mx)(series, other.tag);
        return theirs instanceof _version_version_js__WEBPACK_IMPORTED_MODULE_7__/* .Version */ .Rx && (!baseline || (0,_version_compare_js__WEBPACK_IMPORTED_MODULE_6__/* .compare */ .UD)(theirs, baseline) > 0);
    };
    const others = passedOver.filter(mayBeMeant).map(({ tag, title }) => tag || title);
    const findings = others.length > 0 ? [{ id: 'other-drafts', tag: draft.tag, others }] : [];
    const title = draft.title.trim();
    const exact = (0,_rules_series_js__WEBPACK_IMPORTED_MODULE_3__/* .readWritten */ .IL)(title, series);
    const titled = exact instanceof _version_version_js__WEBPACK_IMPORTED_MODULE_7__/* .Version */ .Rx ? exact : (0,_rules_series_js__WEBPACK_IMPORTED_MODULE_3__/* .readLeniently */ .xV)((0,_rules_series_js__WEBPACK_IMPORTED_MODULE_3__/* .afterPrefix */ .lY)(title, series.prefix));
    const own = titled?.scheme === version.scheme ? version : (0,_rules_series_js__WEBPACK_IMPORTED_MODULE_3__/* .readLeniently */ .xV)(version.original);
    if (titled && own && (0,_version_compare_js__WEBPACK_IMPORTED_MODULE_6__/* .compare */ .UD)(titled, own) !== 0)
        findings.push({ id: 'draft-title', tag: draft.tag, title });
    return { findings };
}


/***/ })

};
;