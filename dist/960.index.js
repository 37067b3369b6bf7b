"use strict";
exports.id = 960;
exports.ids = [960];
exports.modules = {

/***/ 8960:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   advise: () => (/* binding */ advise)
/* harmony export */ });
/* harmony import */ var _version_bump_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1121);
/* harmony import */ var _version_compare_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8174);
/* harmony import */ var _version_parse_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8931);
/* harmony import */ var _survey_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4278);
/* harmony import */ var _verdict_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3847);





const MOST_LINES_TRIED = 5;
const MOST_RANGE_ENDS_TRIED = 10;
function stepsFrom(version) {
    const last = (version.rank?.numbers.length ?? 3) - 1;
    return [...(last > 2 ? [last] : []), 2, 1, 0].map((index) => (0,_version_bump_js__WEBPACK_IMPORTED_MODULE_0__/* .bumpNumber */ .SE)(version, index));
}
function nextOnItsLine(top) {
    return stepsFrom(top.version).slice(0, 1);
}
function candidates(version, { baseline, survey }, { releases, base, policy }) {
    const anchors = [baseline, base?.version, survey.highest?.version].filter((anchor) => anchor !== undefined);
    const tops = (0,_survey_js__WEBPACK_IMPORTED_MODULE_3__/* .lineTops */ .zo)(releases, base && (0,_version_compare_js__WEBPACK_IMPORTED_MODULE_1__/* .compare */ .UD)(base.version, version) > 0 ? base.version : version);
    const rangeEnds = (policy.range?.lowerEnds() ?? [])
        .flatMap((text) => (0,_version_parse_js__WEBPACK_IMPORTED_MODULE_2__/* .toVersionOrNothing */ .oG)(text, version.scheme) ?? [])
        .filter((end) => !baseline || (0,_version_compare_js__WEBPACK_IMPORTED_MODULE_1__/* .compare */ .UD)(end, baseline) > 0)
        .sort(_version_compare_js__WEBPACK_IMPORTED_MODULE_1__/* .compare */ .UD);
    const all = [
        ...anchors.flatMap(stepsFrom),
        ...tops.slice(0, MOST_LINES_TRIED).flatMap(nextOnItsLine),
        ...rangeEnds.slice(0, MOST_RANGE_ENDS_TRIED),
        ...(version.isPrerelease ? [version.core()] : []),
    ];
    const sorted = all.filter(({ original, scheme }) => (0,_version_parse_js__WEBPACK_IMPORTED_MODULE_2__/* .toVersionOrNothing */ .oG)(original, scheme)).sort(_version_compare_js__WEBPACK_IMPORTED_MODULE_1__/* .compare */ .UD);
    return sorted.filter((candidate, index) => index === 0 || (0,_version_compare_js__WEBPACK_IMPORTED_MODULE_1__/* .compare */ .UD)(candidate, sorted[index - 1] ?? candidate) !== 0);
}
async function firstPassing(versions, count, facts) {
    const changed = { ...facts, base: facts.base && { ...facts.base, isUntouched: false } };
    const passing = [];
    for (const version of versions) {
        const { status, refusals } = await (0,_verdict_js__WEBPACK_IMPORTED_MODULE_4__/* .judge */ .S)(version, changed);
        if (refusals.length === 0 && status !== 'unchanged' && passing.push(version.toString()) === count)
            break;
    }
    return passing;
}
async function backportBelow(version, { survey: { highest } }, facts) {
    if (!highest?.tag || facts.policy.backports !== 'auto' || (await facts.history.contains(highest.tag)) !== false)
        return undefined;
    const lower = (0,_survey_js__WEBPACK_IMPORTED_MODULE_3__/* .lineTops */ .zo)(facts.releases).filter((top) => (0,_version_compare_js__WEBPACK_IMPORTED_MODULE_1__/* .compare */ .UD)(top.version, version) < 0 && top.tag !== highest.tag);
    const inRange = lower.flatMap(nextOnItsLine).filter((next) => facts.policy.range?.test(next) ?? true);
    return (await firstPassing(inRange.slice(-MOST_LINES_TRIED).reverse(), 1, facts))[0];
}
async function advise(version, verdict, facts) {
    const reason = verdict.refusals[0]?.id;
    const stable = reason === 'prerelease-refused' ? await firstPassing([version.core()], 1, facts) : [];
    if (stable.length > 0)
        return { kind: 'stable', versions: stable };
    const isAboutStep = reason === 'gap' || reason === 'bump-refused';
    const passing = await firstPassing(candidates(version, verdict, facts), isAboutStep ? 3 : 1, facts);
    if (isAboutStep && passing.length > 0)
        return { kind: 'steps', versions: passing };
    const backport = await backportBelow(version, verdict, facts);
    const lowest = passing[0] ?? backport;
    if (lowest === undefined)
        return { kind: 'none', policy: facts.policy };
    return { kind: 'lowest', version: lowest, backport: backport === lowest ? undefined : backport };
}


/***/ })

};
;