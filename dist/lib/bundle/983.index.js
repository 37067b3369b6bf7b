"use strict";
exports.id = 983;
exports.ids = [983];
exports.modules = {

/***/ 4983:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   advise: () => (/* binding */ advise)
/* harmony export */ });
/* harmony import */ var _version_compare_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9211);
/* harmony import */ var _version_natural_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8297);
/* harmony import */ var _version_parse_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(104);
/* harmony import */ var _history_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6771);
/* harmony import */ var _jump_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3119);
/* harmony import */ var _policy_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(9561);
/* harmony import */ var _survey_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(7933);
/* harmony import */ var _verdict_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(2195);








const MOST_LINES_TRIED = 5;
const MOST_RANGE_ENDS_TRIED = 10;
const MOST_IGNORED_PASSED = 100;
function releaseOf(prerelease) {
    const isNatural = prerelease.scheme === 'natural';
    return (isNatural ? (0,_version_parse_js__WEBPACK_IMPORTED_MODULE_2__/* .toVersionOrNothing */ .oG)((0,_version_natural_js__WEBPACK_IMPORTED_MODULE_1__/* .withoutPrerelease */ .zV)(prerelease), 'natural') : undefined) ?? prerelease.core();
}
function pastIgnored(version, model, { ignoredTagOf }) {
    let next = version;
    for (let tried = 0; tried < MOST_IGNORED_PASSED && ignoredTagOf?.(next, model) !== undefined; tried++)
        next = (0,_policy_js__WEBPACK_IMPORTED_MODULE_5__/* .stepsFrom */ .i6)(next)[0] ?? next;
    return [next];
}
function nextOnItsLine(top, facts) {
    return (0,_policy_js__WEBPACK_IMPORTED_MODULE_5__/* .stepsFrom */ .i6)(top.version)
        .slice(0, 1)
        .flatMap((next) => pastIgnored(next, top, facts));
}
function candidates(version, { baseline, survey }, facts) {
    const { releases, base, policy } = facts;
    const anchors = [baseline, base?.version, survey.highest?.version].filter((anchor) => anchor !== undefined);
    const tops = (0,_survey_js__WEBPACK_IMPORTED_MODULE_6__/* .lineTops */ .zo)(releases, base && (0,_version_compare_js__WEBPACK_IMPORTED_MODULE_0__/* .compare */ .UD)(base.version, version) > 0 ? base.version : version);
    const rangeEnds = (policy.range?.lowerEnds() ?? [])
        .flatMap((text) => (0,_version_parse_js__WEBPACK_IMPORTED_MODULE_2__/* .toVersionOrNothing */ .oG)(text, version.scheme) ?? [])
        .filter((end) => !baseline || (0,_version_compare_js__WEBPACK_IMPORTED_MODULE_0__/* .compare */ .UD)(end, baseline) > 0)
        .sort(_version_compare_js__WEBPACK_IMPORTED_MODULE_0__/* .compare */ .UD);
    const all = [
        ...anchors.flatMap(_policy_js__WEBPACK_IMPORTED_MODULE_5__/* .stepsFrom */ .i6).flatMap((step) => [step, ...pastIgnored(step, survey.highest, facts)]),
        ...tops.slice(0, MOST_LINES_TRIED).flatMap((top) => nextOnItsLine(top, facts)),
        ...rangeEnds.slice(0, MOST_RANGE_ENDS_TRIED),
        ...(version.isPrerelease ? [releaseOf(version)] : []),
    ];
    const sorted = all.filter(({ original, scheme }) => (0,_version_parse_js__WEBPACK_IMPORTED_MODULE_2__/* .toVersionOrNothing */ .oG)(original, scheme)).sort(_version_compare_js__WEBPACK_IMPORTED_MODULE_0__/* .compare */ .UD);
    return sorted.filter((candidate, index) => index === 0 || (0,_version_compare_js__WEBPACK_IMPORTED_MODULE_0__/* .compare */ .UD)(candidate, sorted[index - 1] ?? candidate) !== 0);
}
async function firstPassing(versions, count, facts) {
    const changed = { ...facts, underCheck: undefined, base: facts.base && { ...facts.base, isUntouched: false } };
    const passing = [];
    for (const version of versions) {
        const { status, refusals, warnings } = await (0,_verdict_js__WEBPACK_IMPORTED_MODULE_7__/* .judge */ .S4)(version, changed);
        const isSound = refusals.length === 0 && !warnings.some(({ id }) => id === 'below-placeholder');
        if (isSound && status !== 'unchanged' && passing.push(version.toString()) === count)
            break;
    }
    return passing;
}
async function backportBelow(version, { survey: { highest } }, facts) {
    if (!highest?.tag || facts.policy.backports !== 'auto')
        return undefined;
    const lower = (0,_survey_js__WEBPACK_IMPORTED_MODULE_6__/* .lineTops */ .zo)(facts.releases).filter((top) => (0,_version_compare_js__WEBPACK_IMPORTED_MODULE_0__/* .compare */ .UD)(top.version, version) < 0 && top.tag !== highest.tag);
    const inRange = lower
        .flatMap((top) => nextOnItsLine(top, facts))
        .filter((next) => facts.policy.range?.test(next) ?? true);
    if (inRange.length === 0 || (await (0,_history_js__WEBPACK_IMPORTED_MODULE_3__/* .orUnseen */ .gf)(facts.history.contains(highest.tag))) !== false)
        return undefined;
    return (await firstPassing(inRange.slice(-MOST_LINES_TRIED).reverse(), 1, facts))[0];
}
function isMisspelt({ version }, after) {
    const slipsIn = ({ original, rank }) => Number(rank?.numbers.length === 2) + Number(/(?<![\w-])v?0\d/i.test(original));
    return slipsIn(version) > slipsIn(after.version);
}
async function strayAbove(version, { survey }, facts) {
    const { highest: stray, below: after } = survey;
    if (!stray?.tag ||
        !after ||
        (survey.same ?? survey.above)?.tag !== stray.tag ||
        !(0,_policy_js__WEBPACK_IMPORTED_MODULE_5__/* .isNextInSequence */ .IK)(version, after.version))
        return undefined;
    const releases = (0,_survey_js__WEBPACK_IMPORTED_MODULE_6__/* .onlyThose */ .AP)(facts.releases, (other) => (0,_version_compare_js__WEBPACK_IMPORTED_MODULE_0__/* .compare */ .UD)(other, stray.version) !== 0);
    const fault = isMisspelt(stray, after) ? 'spelling' : (0,_jump_js__WEBPACK_IMPORTED_MODULE_4__/* .bigJump */ .l)(stray.version, after.version, releases) && 'jump';
    const passes = fault && (await (0,_verdict_js__WEBPACK_IMPORTED_MODULE_7__/* .judge */ .S4)(version, { ...facts, releases })).refusals.length === 0;
    return passes ? { kind: 'stray', stray, after, fault } : undefined;
}
async function advise(version, verdict, given, triesBackports = true) {
    const facts = triesBackports ? given : { ...given, policy: { ...given.policy, backports: 'deny' } };
    const reason = verdict.refusals[0]?.id;
    const stray = (reason === 'regression' || reason === 'duplicate') && (await strayAbove(version, verdict, facts));
    if (stray)
        return stray;
    const stable = reason === 'prerelease-refused' ? await firstPassing([releaseOf(version)], 1, facts) : [];
    if (stable.length > 0)
        return { kind: 'stable', versions: stable };
    const isAboutStep = reason === 'gap' || reason === 'bump-refused';
    const passing = await firstPassing(candidates(version, verdict, facts), isAboutStep ? 3 : 1, facts);
    if (isAboutStep && passing.length > 0)
        return { kind: 'steps', versions: passing };
    const backport = await backportBelow(version, verdict, facts);
    const lowest = passing[0] ?? backport;
    if (lowest === undefined)
        return { kind: 'none', policy: given.policy };
    return { kind: 'lowest', version: lowest, backport: backport === lowest ? undefined : backport };
}


/***/ })

};
;