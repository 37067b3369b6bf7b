"use strict";
exports.id = 737;
exports.ids = [737];
exports.modules = {

/***/ 2703:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   fC: () => (/* binding */ ORDER_RULES),
/* harmony export */   hz: () => (/* binding */ SPELLING_RULES),
/* harmony export */   vJ: () => (/* binding */ wasReleasedBare)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var _manifest_formats_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2737);
/* harmony import */ var _rules_left_out_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(579);
/* harmony import */ var _rules_policy_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9561);
/* harmony import */ var _rules_prefix_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(2959);
/* harmony import */ var _rules_series_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(4266);
/* harmony import */ var _rules_survey_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(7933);
/* harmony import */ var _version_compare_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(9211);
/* harmony import */ var _version_parse_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(104);
/* harmony import */ var _natural_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(793);
/* harmony import */ var _spellings_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(4787);











function fileOf(ecosystems, { versionFile, fileNames }) {
    const isOfOne = (name) => ecosystems.includes((0,_manifest_formats_js__WEBPACK_IMPORTED_MODULE_1__/* .ecosystemOf */ .Mg)(name) ?? '');
    const tells = (name) => isOfOne(name) && !/\.(?:rb|php|css)$/.test(name);
    return versionFile && isOfOne(versionFile.path)
        ? node_path__WEBPACK_IMPORTED_MODULE_0__.posix.basename(versionFile.path)
        : fileNames().filter(tells).sort()[0];
}
function fromFile(scheme, example, evidence) {
    if (example === undefined)
        return undefined;
    return { scheme, admits: scheme === 'natural' ? _natural_js__WEBPACK_IMPORTED_MODULE_9__/* .isDotted */ .n$ : (0,_spellings_js__WEBPACK_IMPORTED_MODULE_10__/* .isOfThisAge */ .zE)(evidence), basis: 'file', example };
}
function isSpelt(spelling, evidence) {
    const others = (0,_spellings_js__WEBPACK_IMPORTED_MODULE_10__/* .otherSpellings */ .wf)(evidence).map(({ version }) => version.original);
    return [evidence.unprefixed, evidence.onBase ?? '', ...others].some((text) => spelling.test(text));
}
function isOrderInDispute(evidence) {
    const { group, asSemver, leftOut, onBase } = evidence;
    const { version, below, above } = (0,_spellings_js__WEBPACK_IMPORTED_MODULE_10__/* .placeAsSemver */ .iq)(evidence) ?? {};
    const loose = (0,_version_parse_js__WEBPACK_IMPORTED_MODULE_8__/* .toVersionOrNothing */ .oG)(version, 'loose');
    if (!version || !loose || (0,_rules_left_out_js__WEBPACK_IMPORTED_MODULE_2__/* .hasPlaceholderLabel */ .Q)(version))
        return false;
    const isSibling = (other) => other !== undefined && (0,_version_compare_js__WEBPACK_IMPORTED_MODULE_7__/* .compareCores */ .Ou)(other, version) === 0 && !(0,_rules_left_out_js__WEBPACK_IMPORTED_MODULE_2__/* .hasPlaceholderLabel */ .Q)(other);
    const others = [(0,_version_parse_js__WEBPACK_IMPORTED_MODULE_8__/* .toVersionOrNothing */ .oG)(onBase, 'semver')].filter(isSibling);
    const lowest = (0,_version_parse_js__WEBPACK_IMPORTED_MODULE_8__/* .toVersionOrNothing */ .oG)(`${version.core().toString()}-0`, 'semver');
    if (isSibling(below?.version) || isSibling(above?.version))
        group.releases(asSemver, leftOut)((other) => (isSibling(other) && others.push(other), lowest));
    return others.some((other) => {
        const order = (0,_version_compare_js__WEBPACK_IMPORTED_MODULE_7__/* .compare */ .UD)(version, other);
        return order !== 0 && order !== (0,_version_compare_js__WEBPACK_IMPORTED_MODULE_7__/* .compare */ .UD)(loose, (0,_version_parse_js__WEBPACK_IMPORTED_MODULE_8__/* .toVersionOrNothing */ .oG)(other, 'loose') ?? loose);
    });
}
function wasReleasedBare(same, manifest, evidence) {
    const tag = [same.tag, ...same.twins].find((name) => !name.includes('+'));
    return tag !== undefined && evidence.versionAt(manifest, { ...same, tag })?.build === '';
}
const ORDER_RULES = [
    {
        id: 'r-dash',
        choose(evidence) {
            const { version, above } = (0,_spellings_js__WEBPACK_IMPORTED_MODULE_10__/* .placeAsSemver */ .iq)(evidence) ?? {};
            const isAsked = evidence.isFromFile || (version && above && (0,_version_compare_js__WEBPACK_IMPORTED_MODULE_7__/* .compareCores */ .Ou)(version, above.version) === 0);
            const isOrdered = version && !(0,_spellings_js__WEBPACK_IMPORTED_MODULE_10__/* .hasOtherSpellingNear */ .pr)(evidence);
            const hasDash = isOrdered ? isAsked && /^\d+$/.test(version.prerelease) : isSpelt(/^v?\d+\.\d+-\d+$/i, evidence);
            return hasDash && fromFile('natural', fileOf(['r'], evidence), evidence);
        },
    },
    {
        id: 'jvm-and-ruby-order',
        choose: (evidence) => isOrderInDispute(evidence) &&
            fromFile('loose', fileOf(['maven', 'gradle', 'ant', 'sbt', 'clojure', 'ruby'], evidence), evidence),
    },
    {
        id: 'dart-build',
        choose(evidence) {
            const { version, same } = (0,_spellings_js__WEBPACK_IMPORTED_MODULE_10__/* .placeAsSemver */ .iq)(evidence) ?? {};
            const before = (0,_version_parse_js__WEBPACK_IMPORTED_MODULE_8__/* .toVersionOrNothing */ .oG)(evidence.onBase, 'semver');
            const followsBase = version && before && (0,_version_compare_js__WEBPACK_IMPORTED_MODULE_7__/* .compare */ .UD)(before, version) === 0 && before.build === '';
            if (!/^\d+$/.test(version?.build ?? '') || !(same ?? followsBase))
                return undefined;
            const { prefix } = evidence.asSemver;
            const named = evidence.isFromFile || (0,_rules_prefix_js__WEBPACK_IMPORTED_MODULE_4__/* .subjectIn */ .iw)(prefix) === '' ? undefined : evidence.packageNamed(prefix);
            const { manifest: path = '', isPrivate } = named ?? evidence.ownPackage();
            const isNew = (0,_manifest_formats_js__WEBPACK_IMPORTED_MODULE_1__/* .ecosystemOf */ .Mg)(path) === 'dart' && !isPrivate && (!same || wasReleasedBare(same, { path }, evidence));
            return isNew && fromFile('loose', path, evidence);
        },
    },
];
const TWO_NUMBERS = /^v?\d+\.\d+$/i;
const SPELLING_RULES = [
    {
        id: 'home-assistant',
        choose(evidence) {
            if (!isSpelt(/^v?\d+\.\d+\.\d+(?:a|b|rc|\.dev)\d+$/i, evidence))
                return undefined;
            const tells = (path) => /(?:^|\/)(?:custom_components(?:\/|$)|hacs\.json$)/.test(path);
            const file = [evidence.versionFile?.path ?? ''].find(tells) ?? evidence.fileNames().find(tells);
            return (0,_version_parse_js__WEBPACK_IMPORTED_MODULE_8__/* .toVersionOrNothing */ .oG)(evidence.unprefixed, 'pep440') && fromFile('pep440', file, evidence);
        },
    },
    {
        id: 'two-numbers',
        choose(evidence) {
            const { version, unprefixed, onBase = '', group, leftOut } = evidence;
            if (!version || !isSpelt(TWO_NUMBERS, evidence))
                return undefined;
            const { same, below } = (0,_rules_survey_js__WEBPACK_IMPORTED_MODULE_6__/* .survey */ .Fr)(group.releases(group.lenient, leftOut), (0,_version_parse_js__WEBPACK_IMPORTED_MODULE_8__/* .toVersionOrNothing */ .oG)(version, 'loose'));
            const isNext = [(same ?? below)?.version, (0,_rules_series_js__WEBPACK_IMPORTED_MODULE_5__/* .readLeniently */ .xV)(onBase)].some((from) => from && (0,_rules_policy_js__WEBPACK_IMPORTED_MODULE_3__/* .isNextInSequence */ .IK)(version, from));
            if (!(TWO_NUMBERS.test(unprefixed) ? isNext : (0,_spellings_js__WEBPACK_IMPORTED_MODULE_10__/* .placeAsSemver */ .iq)(evidence)))
                return undefined;
            const isWordPress = () => evidence.fileNames().some((name) => (0,_manifest_formats_js__WEBPACK_IMPORTED_MODULE_1__/* .ecosystemOf */ .Mg)(name) === 'wordpress');
            const manifest = (evidence.versionFile ?? (isWordPress() ? evidence.ownPackage().versionFile : undefined))?.path;
            const file = manifest && (0,_manifest_formats_js__WEBPACK_IMPORTED_MODULE_1__/* .ecosystemOf */ .Mg)(manifest) === 'wordpress' ? manifest : fileOf(['julia'], evidence);
            return fromFile('loose', file, evidence);
        },
    },
];


/***/ }),

/***/ 1419:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   S: () => (/* binding */ tagEvidence),
/* harmony export */   h: () => (/* binding */ gatherEvidence)
/* harmony export */ });
/* harmony import */ var _manifest_error_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6379);
/* harmony import */ var _memory_memory_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(2840);
/* harmony import */ var _packages_manifests_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7157);
/* harmony import */ var _packages_package_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1073);
/* harmony import */ var _packages_search_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6129);
/* harmony import */ var _repository_repository_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1822);
/* harmony import */ var _rules_history_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(6771);
/* harmony import */ var _rules_series_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(4266);
/* harmony import */ var _rules_survey_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(7933);
/* harmony import */ var _version_compare_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(9211);
/* harmony import */ var _rule_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(3104);











function tagEvidence({ tags, catalog }, leftOut, from) {
    const known = new Map();
    const seriesOf = (prefix) => (0,_memory_memory_js__WEBPACK_IMPORTED_MODULE_10__/* .remember */ .kY)(known, prefix, () => {
        const releases = catalog.shown(prefix).releases((0,_rules_series_js__WEBPACK_IMPORTED_MODULE_6__/* .lenientSeries */ .Hh)(prefix), leftOut);
        const highest = (0,_rules_survey_js__WEBPACK_IMPORTED_MODULE_7__/* .highestOf */ .gG)(releases);
        return highest ? [{ prefix, releases, highest }] : [];
    });
    return {
        catalog,
        hasTags: tags !== undefined,
        leftOut,
        series: (prefixes) => [...new Set(prefixes)]
            .flatMap(seriesOf)
            .sort((a, b) => (0,_version_compare_js__WEBPACK_IMPORTED_MODULE_8__/* .compare */ .UD)(b.highest.version, a.highest.version) || (a.prefix < b.prefix ? 1 : -1)),
        repositoryName: () => (0,_rule_js__WEBPACK_IMPORTED_MODULE_9__/* .recall */ .I9)((0,_rule_js__WEBPACK_IMPORTED_MODULE_9__/* .knownOf */ .bz)(catalog), 'name', from.repositoryName) ?? '',
        areOnOneCommit: (a, b) => tags !== undefined && catalog.has(a) && (0,_rule_js__WEBPACK_IMPORTED_MODULE_9__/* .recall */ .I9)((0,_rule_js__WEBPACK_IMPORTED_MODULE_9__/* .knownOf */ .bz)(tags), `same ${a} ${b}`, () => (0,_repository_repository_js__WEBPACK_IMPORTED_MODULE_4__/* .areOnOneCommit */ .Ng)(tags, a, b)),
        versionAt: (manifest, { tag }) => manifest &&
            tags &&
            (0,_rule_js__WEBPACK_IMPORTED_MODULE_9__/* .recall */ .I9)((0,_rule_js__WEBPACK_IMPORTED_MODULE_9__/* .knownOf */ .bz)(tags), `version ${tag} ${manifest.path}#${manifest.key ?? ''} ${manifest.isFurther ? '+' : ''}`, async () => {
                const { files } = from.treeAt(await tags.commitOf(tag));
                return (0,_rules_series_js__WEBPACK_IMPORTED_MODULE_6__/* .readLeniently */ .xV)((await (0,_manifest_error_js__WEBPACK_IMPORTED_MODULE_0__/* .unlessBroken */ .W5)((0,_packages_manifests_js__WEBPACK_IMPORTED_MODULE_1__/* .readFileVersion */ .hy)(manifest, files)))?.text ?? '');
            }),
    };
}
async function ifSeen(question) {
    const answer = await (0,_rules_history_js__WEBPACK_IMPORTED_MODULE_5__/* .orUnseen */ .gf)(question);
    return answer instanceof _rules_history_js__WEBPACK_IMPORTED_MODULE_5__/* .Unseen */ .v5 ? undefined : answer;
}
function gatherEvidence(proposed, ofTags, history, findTree) {
    const { member, directory, versionFile } = proposed;
    const known = new Map();
    const inFiles = (question, lookUp) => {
        const tree = (0,_rule_js__WEBPACK_IMPORTED_MODULE_9__/* .recall */ .I9)(known, 'tree', findTree);
        return (0,_rule_js__WEBPACK_IMPORTED_MODULE_9__/* .recall */ .I9)((0,_rule_js__WEBPACK_IMPORTED_MODULE_9__/* .knownOf */ .bz)(tree.files), question, () => lookUp(tree));
    };
    const relationTo = ({ tag }) => (0,_rule_js__WEBPACK_IMPORTED_MODULE_9__/* .recall */ .I9)(known, `relation ${tag}`, () => ifSeen(history.relateTo(tag)));
    const asked = {
        known,
        precedes: (earlier, later) => later !== undefined &&
            (0,_rule_js__WEBPACK_IMPORTED_MODULE_9__/* .recall */ .I9)((0,_rule_js__WEBPACK_IMPORTED_MODULE_9__/* .knownOf */ .bz)(ofTags.catalog), `precedes ${earlier.tag} ${later.tag}`, () => ifSeen(history.isAncestor({ tag: earlier.tag }, { tag: later.tag }))),
        commitContains: ({ tag }) => (0,_rule_js__WEBPACK_IMPORTED_MODULE_9__/* .recall */ .I9)(known, `contains ${tag}`, () => ifSeen(history.contains(tag))),
        commitFollows: (release) => relationTo(release)?.order === 'before',
        commitIsRelatedTo(release) {
            const relation = relationTo(release);
            return relation && relation.mergeBase !== undefined;
        },
        ownPackage: () => member ?? inFiles(`own ${directory}`, (tree) => (0,_packages_package_js__WEBPACK_IMPORTED_MODULE_2__/* .describePackage */ .IH)(directory, tree, versionFile)),
        packageIn: (folder) => inFiles(`package ${folder}`, ({ files }) => (0,_packages_package_js__WEBPACK_IMPORTED_MODULE_2__/* .identifyPackage */ .p$)(folder, files)),
        packageNamed: (prefix, wanted) => inFiles(`named ${JSON.stringify([prefix, wanted])}`, (tree) => (0,_packages_search_js__WEBPACK_IMPORTED_MODULE_3__/* .findPackageNamed */ .lp)(prefix, tree, wanted)),
        declaresWorkspace: (folder) => inFiles(`workspace ${folder}`, async ({ files }) => (await (0,_manifest_error_js__WEBPACK_IMPORTED_MODULE_0__/* .unlessBroken */ .W5)((0,_packages_package_js__WEBPACK_IMPORTED_MODULE_2__/* .workspacesIn */ .sp)(folder, files)))?.length !== 0),
        hasFile: (path) => inFiles(`file ${path}`, async ({ files }) => (await files.read(path)) !== undefined),
        fileNames: () => inFiles(`list ${member ? `/${member.directory}` : ''}`, (tree) => tree.files.list(member?.directory ?? tree.directory)),
    };
    return Object.assign(asked, proposed, ofTags);
}


/***/ }),

/***/ 793:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   DT: () => (/* binding */ revisionOf),
/* harmony export */   Fe: () => (/* binding */ hasNaturalRelease),
/* harmony export */   Ox: () => (/* binding */ numberHabit),
/* harmony export */   XA: () => (/* binding */ isNaturalRelease),
/* harmony export */   gx: () => (/* binding */ isXyz),
/* harmony export */   n$: () => (/* binding */ isDotted),
/* harmony export */   rQ: () => (/* binding */ onlyRevisions),
/* harmony export */   wf: () => (/* binding */ revisionsFollow)
/* harmony export */ });
/* harmony import */ var _memory_memory_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(2840);
/* harmony import */ var _rules_series_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4266);
/* harmony import */ var _rules_survey_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7933);
/* harmony import */ var _version_compare_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9211);
/* harmony import */ var _version_integer_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(2550);
/* harmony import */ var _version_natural_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8297);
/* harmony import */ var _version_parse_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(104);
/* harmony import */ var _rule_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(3104);
/* harmony import */ var _spellings_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(4787);









const NUMBERS_FOR_A_HABIT = 3;
const FOLLOWED_FOR_A_HABIT = 2;
const MOST_REVISIONS = 200;
const MOST_NUMBERS_ASKED = 4;
function isNaturalRelease({ original }) {
    return !/\.x(?:[.-]|$)|^(?=.*[a-f]\d)[\da-f]{6,}$/i.test(original);
}
function isDotted(version) {
    return /^v?\d+\.\d/i.test(version.original) && isNaturalRelease(version);
}
function isXyz(version) {
    return isDotted(version) && (version.rank?.numbers.length ?? 3) >= 3;
}
const revisionOf = (0,_memory_memory_js__WEBPACK_IMPORTED_MODULE_7__/* .derived */ .un)((version) => {
    const mayHaveOne = !/^v?[\d.]*$/i.test(version.original);
    const natural = mayHaveOne ? (0,_version_parse_js__WEBPACK_IMPORTED_MODULE_4__/* .toVersionOrNothing */ .oG)(version, 'natural') : undefined;
    return natural ? (0,_version_natural_js__WEBPACK_IMPORTED_MODULE_3__/* .naturalShape */ .jO)(natural).revision : '';
});
function highestIn(group, admits, { leftOut }, count = _spellings_js__WEBPACK_IMPORTED_MODULE_6__/* .RECENT_RELEASES */ .VY) {
    return (0,_rules_survey_js__WEBPACK_IMPORTED_MODULE_1__/* .highestReleases */ .dk)(group.releases({ ...group.lenient, scheme: 'natural', admits }, leftOut), count);
}
const recentByGroup = (0,_rule_js__WEBPACK_IMPORTED_MODULE_5__/* .inferred */ .c4)(() => new Map());
function recentIn(group, evidence) {
    return (0,_memory_memory_js__WEBPACK_IMPORTED_MODULE_7__/* .remember */ .kY)(recentByGroup(evidence), group, () => highestIn(group, isNaturalRelease, evidence));
}
function hasNaturalRelease(group, evidence) {
    return recentIn(group, evidence).length > 0;
}
function withOwn(releases, version) {
    const at = releases.findIndex((other) => (0,_version_compare_js__WEBPACK_IMPORTED_MODULE_2__/* .compareCores */ .Ou)(other.version, version) < 0);
    return releases.toSpliced(at < 0 ? releases.length : at, 0, { version, tag: '', twins: [] });
}
function isMoving(number, group, { leftOut, precedes, commitContains }) {
    const { major } = number.version;
    const nextMajor = (0,_version_parse_js__WEBPACK_IMPORTED_MODULE_4__/* .toVersionOrNothing */ .oG)(`${(0,_version_integer_js__WEBPACK_IMPORTED_MODULE_8__/* .successor */ .hG)(major)}.0-dev`, 'loose');
    const { below } = (0,_rules_survey_js__WEBPACK_IMPORTED_MODULE_1__/* .survey */ .Fr)(group.releases(group.lenient, leftOut), nextMajor);
    if (below?.version.major !== major || (0,_version_natural_js__WEBPACK_IMPORTED_MODULE_3__/* .naturalShape */ .jO)(number.version).label !== '')
        return false;
    return isXyz(below.version) || (number.tag === '' ? commitContains(below) : precedes(below, number)) === true;
}
function numberHabit(group, version, evidence) {
    const earlier = recentIn(group, evidence).filter((release) => !isDotted(release.version));
    const numbered = isDotted(version) ? earlier : withOwn(earlier, version);
    const distinct = new Set();
    if (!numbered.some((each) => distinct.add(each.version.toString()).size === NUMBERS_FOR_A_HABIT))
        return undefined;
    if (isDotted(version)) {
        const others = group.releases(group.lenient, evidence.leftOut);
        const isBelowAll = earlier.every((release) => release.version.major > version.major);
        const isOfItsKind = (other) => isBelowAll || (isXyz(version) && isXyz(other));
        if ((0,_rules_survey_js__WEBPACK_IMPORTED_MODULE_1__/* .highestOf */ .gG)((0,_rules_survey_js__WEBPACK_IMPORTED_MODULE_1__/* .onlyThose */ .AP)(others, isOfItsKind)))
            return undefined;
    }
    const asked = [...numbered.slice(0, NUMBERS_FOR_A_HABIT), ...numbered.filter(({ tag }) => tag === '')];
    const isSingle = (release) => (0,_version_natural_js__WEBPACK_IMPORTED_MODULE_3__/* .naturalShape */ .jO)(release.version).form === 'number';
    return asked.some((release) => isSingle(release) && isMoving(release, group, evidence)) ? undefined : earlier[0];
}
const numbersOf = (0,_rule_js__WEBPACK_IMPORTED_MODULE_5__/* .inferred */ .c4)((evidence) => {
    const [all, own] = [recentIn(evidence.group, evidence), (0,_rules_series_js__WEBPACK_IMPORTED_MODULE_0__/* .readNaturally */ .l_)(evidence.unprefixed)];
    const repeats = all.filter(({ version }, at) => at > 0 && (0,_version_compare_js__WEBPACK_IMPORTED_MODULE_2__/* .compareCores */ .Ou)(version, all[at - 1]?.version ?? version) === 0);
    const isCrowded = all.length === _spellings_js__WEBPACK_IMPORTED_MODULE_6__/* .RECENT_RELEASES */ .VY && repeats.length > _spellings_js__WEBPACK_IMPORTED_MODULE_6__/* .RECENT_RELEASES */ .VY / 2;
    const isEnough = !isCrowded && all.every(({ version }) => isDotted(version));
    const recent = isEnough
        ? all
        : highestIn(evidence.group, isDotted, evidence, isCrowded ? MOST_REVISIONS : _spellings_js__WEBPACK_IMPORTED_MODULE_6__/* .RECENT_RELEASES */ .VY);
    const numbers = [];
    for (const release of own && revisionOf(own) ? withOwn(recent, own) : recent) {
        const { version } = release;
        if (version.isPrerelease)
            continue;
        let number = numbers.at(-1);
        if (!number || (0,_version_compare_js__WEBPACK_IMPORTED_MODULE_2__/* .compareCores */ .Ou)(number.core, version) !== 0)
            numbers.push((number = { core: version, revisions: [] }));
        if (revisionOf(version))
            number.revisions.push(release);
        else
            number.bare = release;
    }
    return numbers;
});
function exampleAmong(numbers) {
    const isTagged = ({ tag }) => tag !== '';
    return numbers.find(({ revisions }) => revisions.some(isTagged))?.revisions.find(isTagged);
}
function onlyRevisions(evidence) {
    const highest = numbersOf(evidence).slice(0, NUMBERS_FOR_A_HABIT);
    const isHabit = highest.length === NUMBERS_FOR_A_HABIT && highest.every(({ bare }) => !bare);
    return isHabit ? exampleAmong(highest) : undefined;
}
function revisionsFollow(version, evidence) {
    const { precedes, commitFollows, unprefixed } = evidence;
    const numbers = numbersOf(evidence);
    const previous = numbers.findIndex(({ core }) => (0,_version_compare_js__WEBPACK_IMPORTED_MODULE_2__/* .compareCores */ .Ou)(core, version) < 0);
    const near = previous < 0 ? numbers : numbers.slice(0, previous + 1);
    if ((0,_version_parse_js__WEBPACK_IMPORTED_MODULE_4__/* .toVersionOrNothing */ .oG)(unprefixed, 'semver') && near.every(({ revisions }) => revisions.length === 0))
        return undefined;
    const followed = [];
    const pairs = numbers.filter(({ bare, revisions }) => bare && revisions.length > 0);
    const asked = pairs.filter(({ revisions }) => revisions.every((each) => revisionOf(each.version) !== '0'));
    for (const number of asked.length < FOLLOWED_FOR_A_HABIT ? [] : asked.slice(0, MOST_NUMBERS_ASKED)) {
        const { bare, revisions } = number;
        const [last] = revisions;
        if (!bare || !last)
            continue;
        const isLater = last.tag === '' ? commitFollows(bare) : precedes(bare, last) && precedes(last, bare) === false;
        if (isLater && followed.push(number) === FOLLOWED_FOR_A_HABIT)
            return exampleAmong(followed);
    }
    return undefined;
}


/***/ }),

/***/ 3041:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Dh: () => (/* binding */ wasReleasedUnder),
/* harmony export */   ji: () => (/* binding */ releaseBeforeHighest),
/* harmony export */   k_: () => (/* binding */ isVersionOf),
/* harmony export */   sZ: () => (/* binding */ tookPartIn)
/* harmony export */ });
/* harmony import */ var _rules_series_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4266);
/* harmony import */ var _rules_survey_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7933);
/* harmony import */ var _version_compare_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9211);



function isVersionOf(release, version) {
    return version?.isPrerelease === release.version.isPrerelease && (0,_version_compare_js__WEBPACK_IMPORTED_MODULE_2__/* .compareCores */ .Ou)(version, release.version) === 0;
}
function tookPartIn(release, manifest, { versionAt }) {
    return release !== undefined && isVersionOf(release, versionAt(manifest, release));
}
function wasReleasedUnder({ highest }, manifest, evidence) {
    return isVersionOf(highest, (0,_rules_series_js__WEBPACK_IMPORTED_MODULE_0__/* .readLeniently */ .xV)(evidence.onBase ?? '')) || tookPartIn(highest, manifest, evidence);
}
function releaseBeforeHighest({ releases, highest }) {
    return (0,_rules_survey_js__WEBPACK_IMPORTED_MODULE_1__/* .survey */ .Fr)(releases, highest.version).below;
}


/***/ }),

/***/ 3104:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   I9: () => (/* binding */ recall),
/* harmony export */   Ku: () => (/* binding */ firstOf),
/* harmony export */   LD: () => (/* binding */ decide),
/* harmony export */   bz: () => (/* binding */ knownOf),
/* harmony export */   c4: () => (/* binding */ inferred)
/* harmony export */ });
/* harmony import */ var _memory_memory_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2840);

const NOT_YET_KNOWN = Object.assign(new Error('A rule that asks the evidence must be run by decide().'), {
    lookup: Promise.resolve(undefined),
});
const knownOf = (0,_memory_memory_js__WEBPACK_IMPORTED_MODULE_0__/* .derived */ .un)(() => new Map());
function recall(known, question, lookUp) {
    if (known.has(question))
        return known.get(question);
    NOT_YET_KNOWN.lookup = lookUp().then((answer) => known.set(question, answer));
    throw NOT_YET_KNOWN;
}
function inferred(infer) {
    return (facts) => (0,_memory_memory_js__WEBPACK_IMPORTED_MODULE_0__/* .remember */ .kY)(facts.known, infer, () => infer(facts));
}
async function decide(rule) {
    for (;;) {
        try {
            return rule();
        }
        catch (error) {
            if (error !== NOT_YET_KNOWN)
                throw error;
            await NOT_YET_KNOWN.lookup;
        }
    }
}
function firstOf(table, facts) {
    for (const { id, choose } of table) {
        const choice = choose(facts);
        if (choice)
            return { ...choice, rule: id };
    }
    throw new Error('No rule of the table applies.');
}


/***/ }),

/***/ 4787:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   KA: () => (/* binding */ LEADING_ZERO),
/* harmony export */   VY: () => (/* binding */ RECENT_RELEASES),
/* harmony export */   b$: () => (/* binding */ rebuilds),
/* harmony export */   e8: () => (/* binding */ calendarRelease),
/* harmony export */   iq: () => (/* binding */ placeAsSemver),
/* harmony export */   mF: () => (/* binding */ RELEASES_FOR_A_HABIT),
/* harmony export */   pr: () => (/* binding */ hasOtherSpellingNear),
/* harmony export */   uS: () => (/* binding */ withoutLoneUnderscores),
/* harmony export */   wf: () => (/* binding */ otherSpellings),
/* harmony export */   zE: () => (/* binding */ isOfThisAge),
/* harmony export */   zh: () => (/* binding */ mayBeTypo)
/* harmony export */ });
/* harmony import */ var _memory_memory_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(2840);
/* harmony import */ var _rules_calendar_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(6221);
/* harmony import */ var _rules_policy_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9561);
/* harmony import */ var _rules_series_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4266);
/* harmony import */ var _rules_survey_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7933);
/* harmony import */ var _version_compare_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9211);
/* harmony import */ var _version_parse_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(104);
/* harmony import */ var _rule_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(3104);








const RECENT_RELEASES = 20;
const LEADING_ZERO = /^v?(?:\d+[!._])*0\d/i;
const RELEASES_FOR_A_HABIT = 2;
const TYPOS = [/^v?(?:\d+!)?\d+[._]\d+(?![._]?\d)/i, LEADING_ZERO, _rules_series_js__WEBPACK_IMPORTED_MODULE_1__/* .UNDERSCORES */ .g8];
const FIRST = (0,_version_parse_js__WEBPACK_IMPORTED_MODULE_4__/* .parseVersion */ .ot)('0.0.0-0');
function isMoving(short, { group, leftOut, version, areOnOneCommit, precedes }) {
    if ((0,_rules_series_js__WEBPACK_IMPORTED_MODULE_1__/* .abbreviationIn */ .IU)((0,_rules_series_js__WEBPACK_IMPORTED_MODULE_1__/* .textIn */ .r7)(short.tag, group.lenient)) === undefined)
        return false;
    const others = group.releases(group.lenient, [short.tag, ...leftOut]);
    const { same, above } = (0,_rules_survey_js__WEBPACK_IMPORTED_MODULE_2__/* .survey */ .Fr)(others, short.version);
    if (same)
        return (0,_rules_series_js__WEBPACK_IMPORTED_MODULE_1__/* .abbreviationIn */ .IU)(same.version.original) === undefined;
    const isOnItsLine = (other) => other !== undefined && (0,_rules_survey_js__WEBPACK_IMPORTED_MODULE_2__/* .lineOf */ .cA)(other) === (0,_rules_survey_js__WEBPACK_IMPORTED_MODULE_2__/* .lineOf */ .cA)(short.version);
    const [own] = isOnItsLine(version) ? leftOut : [];
    if (own !== undefined && areOnOneCommit(own, short.tag))
        return true;
    if (!above || !isOnItsLine(above.version))
        return false;
    const [last = above] = (0,_rules_survey_js__WEBPACK_IMPORTED_MODULE_2__/* .lineTops */ .zo)(others, short.version);
    return areOnOneCommit(last.tag, short.tag) || precedes(above, short) === true;
}
function withoutOtherAges(evidence, leftOut) {
    const { group, precedes, commitIsRelatedTo } = evidence;
    const [highest] = group.nonSemver(leftOut);
    const version = (0,_version_parse_js__WEBPACK_IMPORTED_MODULE_4__/* .toVersionOrNothing */ .oG)(evidence.version, 'loose');
    if (!version || !highest || highest.version.major <= version.major)
        return _rules_series_js__WEBPACK_IMPORTED_MODULE_1__/* .isRelease */ .MU;
    const isFar = (0,_rules_policy_js__WEBPACK_IMPORTED_MODULE_0__/* .isFarAbove */ .F9)(highest.version, version);
    const { lenient } = group;
    const { below } = (0,_rules_survey_js__WEBPACK_IMPORTED_MODULE_2__/* .survey */ .Fr)(group.releases(lenient, leftOut), version);
    const first = isFar || !below ? below : (0,_rules_survey_js__WEBPACK_IMPORTED_MODULE_2__/* .survey */ .Fr)(group.releases({ ...lenient, scheme: 'semver' }, leftOut), FIRST).above;
    if (!first || (0,_version_compare_js__WEBPACK_IMPORTED_MODULE_3__/* .compareCores */ .Ou)(first.version, version) > 0)
        return _rules_series_js__WEBPACK_IMPORTED_MODULE_1__/* .isRelease */ .MU;
    const isOlder = precedes(highest, first);
    if (isFar ? isOlder === false && commitIsRelatedTo(highest) !== false : isOlder !== true)
        return _rules_series_js__WEBPACK_IMPORTED_MODULE_1__/* .isRelease */ .MU;
    const isAbove = (other) => (isFar ? (0,_rules_policy_js__WEBPACK_IMPORTED_MODULE_0__/* .isFarAbove */ .F9)(other, version) : other.major > version.major);
    return (other) => (0,_rules_series_js__WEBPACK_IMPORTED_MODULE_1__/* .isRelease */ .MU)(other) && (!isAbove(other) || (0,_version_parse_js__WEBPACK_IMPORTED_MODULE_4__/* .toVersionOrNothing */ .oG)(other.original, 'semver') !== undefined);
}
function withoutLoneUnderscores({ group, leftOut, unprefixed, }) {
    const [tag, second] = group.underscored;
    const lone = tag !== undefined && second === undefined && !_rules_series_js__WEBPACK_IMPORTED_MODULE_1__/* .UNDERSCORES */ .g8.test(unprefixed) && (0,_rules_series_js__WEBPACK_IMPORTED_MODULE_1__/* .versionOfTag */ .mx)(group.lenient, tag);
    if (!lone)
        return undefined;
    const { highest, same } = (0,_rules_survey_js__WEBPACK_IMPORTED_MODULE_2__/* .survey */ .Fr)(group.releases(group.lenient, [tag, ...leftOut]), lone);
    return highest && !same ? ({ original }) => original !== lone.original : undefined;
}
const isOfThisAge = (0,_rule_js__WEBPACK_IMPORTED_MODULE_5__/* .inferred */ .c4)((evidence) => {
    const { group, leftOut } = evidence;
    const isNotLone = withoutLoneUnderscores(evidence);
    if (!isNotLone)
        return withoutOtherAges(evidence, leftOut);
    const isOfAge = withoutOtherAges(evidence, [...leftOut, ...group.underscored]);
    return (other) => isOfAge(other) && isNotLone(other);
});
function realAmong(tags, count, evidence) {
    const real = [];
    for (const tag of tags) {
        const isTwin = real.some(({ version }) => (0,_version_compare_js__WEBPACK_IMPORTED_MODULE_3__/* .compare */ .UD)(version, tag.version) === 0);
        if (!isTwin && isOfThisAge(evidence)(tag.version) && !isMoving(tag, evidence) && real.push(tag) === count)
            break;
    }
    return real;
}
const placeAsSemver = (0,_rule_js__WEBPACK_IMPORTED_MODULE_5__/* .inferred */ .c4)(({ unprefixed, group, asSemver, leftOut }) => {
    const version = (0,_version_parse_js__WEBPACK_IMPORTED_MODULE_4__/* .toVersionOrNothing */ .oG)(unprefixed, 'semver');
    return version && { version, ...(0,_rules_survey_js__WEBPACK_IMPORTED_MODULE_2__/* .survey */ .Fr)(group.releases(asSemver, leftOut), version) };
});
const hasOtherSpellingNear = (0,_rule_js__WEBPACK_IMPORTED_MODULE_5__/* .inferred */ .c4)((evidence) => {
    const { group, leftOut, onBase } = evidence;
    if (onBase !== undefined && !(0,_version_parse_js__WEBPACK_IMPORTED_MODULE_4__/* .toVersionOrNothing */ .oG)(onBase, 'semver'))
        return true;
    const floor = (0,_version_parse_js__WEBPACK_IMPORTED_MODULE_4__/* .toVersionOrNothing */ .oG)(placeAsSemver(evidence)?.below?.version, 'loose');
    return realAmong(group.nonSemver(leftOut, floor), 1, evidence).length > 0;
});
const otherSpellings = (0,_rule_js__WEBPACK_IMPORTED_MODULE_5__/* .inferred */ .c4)((evidence) => realAmong(evidence.group.nonSemver(evidence.leftOut), RELEASES_FOR_A_HABIT, evidence));
function calendarRelease({ group, leftOut, version }) {
    const highest = version && (0,_rules_calendar_js__WEBPACK_IMPORTED_MODULE_6__/* .startsWithYear */ .f)(version) ? (0,_rules_survey_js__WEBPACK_IMPORTED_MODULE_2__/* .highestOf */ .gG)(group.releases(group.lenient, leftOut)) : undefined;
    return highest && (0,_rules_calendar_js__WEBPACK_IMPORTED_MODULE_6__/* .startsWithYear */ .f)(highest.version) ? highest : undefined;
}
function mayBeTypo(evidence) {
    const { group, leftOut, unprefixed, onBase = '' } = evidence;
    const typos = TYPOS.filter((typo) => typo.test(unprefixed) && !typo.test(onBase));
    if (typos.length === 0)
        return false;
    const releases = group.releases({ ...group.lenient, admits: isOfThisAge(evidence) }, leftOut);
    const recent = (0,_rules_survey_js__WEBPACK_IMPORTED_MODULE_2__/* .highestReleases */ .dk)(releases, RECENT_RELEASES);
    return typos
        .filter((typo) => (typo !== _rules_series_js__WEBPACK_IMPORTED_MODULE_1__/* .UNDERSCORES */ .g8 || recent.length > 0) && (typo !== LEADING_ZERO || !calendarRelease(evidence)))
        .map((typo) => recent.filter(({ tag }) => typo.test((0,_rules_series_js__WEBPACK_IMPORTED_MODULE_1__/* .textIn */ .r7)(tag, group.lenient))))
        .some((alike) => realAmong(alike, 1, evidence).length === 0);
}
function rebuilds({ group, leftOut }) {
    const seen = new Map();
    group.releases(group.lenient, leftOut)((version) => {
        const [number = ''] = version.toString().split('+');
        (0,_memory_memory_js__WEBPACK_IMPORTED_MODULE_7__/* .addTo */ .DN)(seen, number, version.original);
        return undefined;
    });
    return [...seen.values()]
        .flatMap((twins) => twins
        .sort()
        .slice(1)
        .filter((text) => text.includes('+')))
        .sort();
}


/***/ }),

/***/ 4106:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Gz: () => (/* binding */ bareValue),
/* harmony export */   J5: () => (/* binding */ loneVersion),
/* harmony export */   jZ: () => (/* binding */ readUnknown),
/* harmony export */   rM: () => (/* binding */ readPlain)
/* harmony export */ });
/* harmony import */ var _source_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(716);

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
function loneVersion(source) {
    const [line, another] = firstTwoValues(source);
    const value = line && !another ? bareValue(line.text) : '';
    return line && /^v?\d\S*$/i.test(value) ? source.locate(value, line.offset) : undefined;
}
function readUnknown(source) {
    const version = loneVersion(source);
    if (version)
        return version;
    throw source.refuse('no-version', 'is of no known format', `${_source_js__WEBPACK_IMPORTED_MODULE_0__/* .USE_PATTERN */ .tM}, such as Version = "(.+)".`);
}


/***/ }),

/***/ 4677:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  s: () => (/* binding */ Files)
});

// EXTERNAL MODULE: ./.build/src/memory/memory.js
var memory = __webpack_require__(2840);
// EXTERNAL MODULE: ./.build/src/text/quote.js
var quote = __webpack_require__(983);
;// CONCATENATED MODULE: ./.build/src/manifest/decode.js
const SAMPLE_BYTES = 1024;
function utf16Order(bytes) {
    if (bytes[0] === 0xff && bytes[1] === 0xfe)
        return 'little';
    if (bytes[0] === 0xfe && bytes[1] === 0xff)
        return 'big';
    const sample = bytes.subarray(0, SAMPLE_BYTES);
    let lead = 0;
    for (let at = sample.indexOf(0); at >= 0; at = sample.indexOf(0, at + 1))
        lead += at % 2 === 1 ? 1 : -1;
    return lead > 0 ? 'little' : lead < 0 ? 'big' : undefined;
}
function strictly(encoding, bytes) {
    try {
        return new TextDecoder(encoding, { fatal: true }).decode(bytes);
    }
    catch {
        return undefined;
    }
}
function fromCodePage(bytes) {
    const text = bytes.toString('latin1').replace(/^\xef\xbb\xbf/, '');
    const mayBeJapanese = /[\x81-\x9f]\\/.test(text);
    return (mayBeJapanese ? strictly('shift_jis', bytes) : undefined) ?? text;
}
function characters(bytes) {
    const order = bytes.length % 2 === 0 ? utf16Order(bytes) : undefined;
    if (order)
        return (order === 'big' ? Buffer.from(bytes).swap16() : bytes).toString('utf16le');
    return strictly('utf-8', bytes) ?? fromCodePage(bytes);
}
function decode(bytes) {
    const text = characters(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength));
    return text.includes('\0') ? undefined : text.replace(/^\ufeff+/, '').replace(/\r\n?/g, '\n');
}

// EXTERNAL MODULE: ./.build/src/manifest/error.js
var error = __webpack_require__(6379);
// EXTERNAL MODULE: ./.build/src/manifest/paths.js
var manifest_paths = __webpack_require__(7593);
// EXTERNAL MODULE: ./.build/src/manifest/source.js
var manifest_source = __webpack_require__(716);
;// CONCATENATED MODULE: ./.build/src/manifest/files.js






const MOST_READS = 50;
function toSource(path, bytes) {
    if (bytes.length > error/* LARGEST_FILE */.K7)
        throw (0,error/* tooLarge */.g$)(path);
    const text = decode(bytes);
    if (text === undefined) {
        throw new error/* ManifestError */.Sh('malformed', `${(0,quote/* quote */.hD)(path)} is not a text file.`, 'Save it as UTF-8.', { file: path });
    }
    const source = new manifest_source/* Source */.kL(path, text);
    const conflict = text.search(/^<{7} /m);
    if (conflict >= 0 && text.includes('\n>>>>>>> ', conflict)) {
        throw source.refuse('malformed', 'has an unresolved merge conflict', 'Resolve the conflict.', conflict);
    }
    return source;
}
const sourcesOf = (0,memory/* derived */.un)(() => new Map());
class Files {
    constructor(read, list) {
        this.opened = new Map();
        this.listed = new Map();
        this.read = read;
        this.listFolder = list;
    }
    requireRoom(path) {
        if (this.opened.size + this.listed.size < MOST_READS)
            return;
        const [file = path] = this.opened.keys();
        const message = `${(0,quote/* quote */.hD)(file)} leads to more than ${MOST_READS} files, the limit for one version.`;
        throw new error/* ManifestError */.Sh('limit', message, manifest_source/* LOOK_ELSEWHERE */.Tf, { file });
    }
    async list(directory, folder) {
        const path = (0,manifest_paths/* pathFrom */.Iw)(directory, folder)?.replace(/^\.$|\/$/, '');
        if (!this.listFolder || path === undefined)
            return undefined;
        if (!this.listed.has(path)) {
            this.requireRoom(path);
            this.listed.set(path, (await this.listFolder(path)).toSorted());
        }
        return this.listed.get(path);
    }
    async openIfText(path) {
        return this.open(path, (bytes) => bytes.length <= error/* LARGEST_FILE */.K7 && decode(bytes) !== undefined);
    }
    async open(path, isWanted = () => true) {
        if (path.length > manifest_paths/* LONGEST_PATH */.fN || path.includes('\0'))
            return undefined;
        if (!this.opened.has(path)) {
            this.requireRoom(path);
            const bytes = await this.read(path);
            this.opened.set(path, bytes && isWanted(bytes) ? (0,memory/* remember */.kY)(sourcesOf(bytes), path, () => toSource(path, bytes)) : undefined);
        }
        return this.opened.get(path);
    }
    async openFirst(directory, paths) {
        for (const relative of paths) {
            const path = (0,manifest_paths/* pathFrom */.Iw)(directory, relative);
            const source = path === undefined ? undefined : await this.open(path);
            if (source)
                return source;
        }
        return undefined;
    }
    async follow({ text, source, offset }) {
        const path = (0,manifest_paths/* pathFrom */.Iw)(source.directory, text);
        if (path === undefined)
            throw (0,error/* outside */.qY)(text);
        const target = await this.open(path);
        if (target)
            return target;
        const cure = 'Commit that file, or correct the path.';
        throw source.refuse('missing', `takes its version from ${(0,quote/* quote */.hD)(path)}, which does not exist`, cure, offset);
    }
}


/***/ }),

/***/ 1296:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   z: () => (/* binding */ readGoModule)
/* harmony export */ });
/* harmony import */ var _files_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4677);

const DIRECTIVE = /^module(?=[\s("`]|$)\s*/;
const OPENS_BLOCK = /\($/;
async function readGoModule(path, read) {
    const source = await new _files_js__WEBPACK_IMPORTED_MODULE_0__/* .Files */ .s(read).open(path);
    if (!source)
        return undefined;
    let block;
    for (const { text, offset } of source.lines()) {
        const [code = ''] = text.split('//', 1).map((part) => part.trim());
        if (code === ')') {
            block = undefined;
        }
        else if (!block && OPENS_BLOCK.test(code)) {
            block = DIRECTIVE.test(code) ? 'module' : 'other';
        }
        else if (block ? block === 'module' : DIRECTIVE.test(code)) {
            const module = (block ? code : code.replace(DIRECTIVE, '')).replace(/^["`]|["`]$/g, '');
            if (module !== '')
                return { module, file: path, line: source.lineAt(offset) };
        }
    }
    throw source.refuse('no-version', 'names no module', 'Add a line such as "module example.com/name".');
}


/***/ }),

/***/ 1223:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   g: () => (/* binding */ matchPattern)
/* harmony export */ });
/* harmony import */ var node_vm__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(714);
/* harmony import */ var _text_quote_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(983);


const SECONDS_ALLOWED = 2;
function joinGroups(source, spans) {
    let joined;
    let end = 0;
    for (const span of spans) {
        const captured = span && span[0] >= end ? source.text.slice(...span) : '';
        const text = captured.trim();
        if (!span || text === '')
            continue;
        end = span[1];
        if (joined)
            joined = { ...joined, text: joined.text + (/^[-+.~]/.test(text) ? '' : '.') + text };
        else
            joined = source.locate(text, span[0] + captured.search(/\S/));
    }
    return joined;
}
function matchPattern(source, regex, only) {
    const search = () => {
        for (const { indices } of source.text.matchAll(new RegExp(regex, `${regex.flags}dg`))) {
            const named = indices?.groups ?? {};
            const numbered = only === undefined ? (indices?.slice(1) ?? []) : [indices?.[only]];
            const found = joinGroups(source, 'version' in named ? [named.version] : numbered);
            if (found)
                return found;
        }
        return undefined;
    };
    try {
        return (0,node_vm__WEBPACK_IMPORTED_MODULE_0__.runInNewContext)('search()', { search }, { timeout: SECONDS_ALLOWED * 1000 });
    }
    catch {
        throw source.refuse('limit', `could not be searched for ${(0,_text_quote_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(regex.source)} within ${SECONDS_ALLOWED} seconds: the pattern backtracks too much`, 'Give "version-pattern" a fixed text to start from, and no repetition inside another, such as (a+)+.');
    }
}


/***/ }),

/***/ 6325:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   f: () => (/* binding */ readVersionFile),
/* harmony export */   x: () => (/* binding */ LOAD)
/* harmony export */ });
/* harmony import */ var _text_quote_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(983);
/* harmony import */ var _data_plain_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4106);
/* harmony import */ var _error_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6379);
/* harmony import */ var _files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4677);
/* harmony import */ var _formats_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(2737);
/* harmony import */ var _pattern_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(1223);
/* harmony import */ var _source_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(716);







const LOAD = {
    json: () => Promise.all(/* import() */[__webpack_require__.e(547), __webpack_require__.e(134)]).then(__webpack_require__.bind(__webpack_require__, 7134)),
    python: () => Promise.all(/* import() */[__webpack_require__.e(292), __webpack_require__.e(144)]).then(__webpack_require__.bind(__webpack_require__, 7144)),
    text: () => __webpack_require__.e(/* import() */ 44).then(__webpack_require__.bind(__webpack_require__, 4044)),
    toml: () => Promise.all(/* import() */[__webpack_require__.e(292), __webpack_require__.e(767)]).then(__webpack_require__.bind(__webpack_require__, 7767)),
    xml: () => Promise.all(/* import() */[__webpack_require__.e(334), __webpack_require__.e(389)]).then(__webpack_require__.bind(__webpack_require__, 6389)),
    yaml: () => Promise.all(/* import() */[__webpack_require__.e(815), __webpack_require__.e(147)]).then(__webpack_require__.bind(__webpack_require__, 7147)),
};
const KEY_READERS = {
    json: async (source, key) => (await LOAD.json()).readJsonKey(source, key),
    yaml: async (source, key) => (await LOAD.yaml()).readYamlKey(source, key),
    toml: async (source, key) => (await LOAD.toml()).readTomlKey(source, key),
    xml: async (source, key) => (await LOAD.xml()).readXmlKey(source, key),
    maven: async (source, key, files) => (await LOAD.xml()).readMavenKey(source, key, files),
    msbuild: async (source, key, files) => (await LOAD.xml()).readMsbuildKey(source, key, files),
    ini: async (source, key) => (await LOAD.text()).readIniKey(source, key),
    properties: async (source, key) => (await LOAD.text()).readPropertiesKey(source, key),
};
const READERS = {
    json: (source, files) => KEY_READERS.json(source, 'version', files),
    yaml: (source, files) => KEY_READERS.yaml(source, 'version', files),
    toml: (source, files) => KEY_READERS.toml(source, 'version', files),
    plain: _data_plain_js__WEBPACK_IMPORTED_MODULE_1__/* .readPlain */ .rM,
    properties: async (source) => (await LOAD.text()).readProperties(source),
    cargo: async (source, files) => (await LOAD.toml()).readCargo(source, files),
    pyproject: async (source, files, reading) => (await LOAD.python()).readPyproject(source, files, reading),
    'setup-cfg': async (source, files) => (await LOAD.python()).readSetupCfg(source, files),
    'setup-py': async (source, files, reading) => (await LOAD.python()).readSetupPy(source, files, reading),
    python: async (source, files) => (await LOAD.python()).readPython(source, files),
    maven: async (source, files, reading) => (await LOAD.xml()).readMaven(source, files, reading),
    msbuild: async (source, files) => (await LOAD.xml()).readMsbuild(source, files),
    gradle: async (source, files) => (await LOAD.text()).readGradle(source, files),
    elixir: async (source) => (await LOAD.text()).readElixir(source),
    ruby: async (source) => (await LOAD.text()).readRuby(source),
    'ruby-spec': async (source, files) => (await LOAD.text()).readSpec(source, files),
    lerna: async (source) => (await LOAD.json()).readLerna(source),
    extension: async (source, _, reading) => (await LOAD.json()).readExtension(source, reading),
    description: async (source) => (await LOAD.text()).readDescription(source),
    cabal: async (source) => (await LOAD.text()).readCabal(source),
    sbt: async (source) => (await LOAD.text()).readSbt(source),
    wordpress: async (source) => (await LOAD.text()).readWordpress(source),
    cmake: async (source, files) => (await LOAD.text()).readCmake(source, files),
    meson: async (source, files) => (await LOAD.text()).readMeson(source, files),
    autoconf: async (source, files) => (await LOAD.text()).readAutoconf(source, files),
    'cargo-lock': async (source, files, reading) => (await LOAD.toml()).readCargoLock(source, files, reading),
    'uv-lock': async (source, _, reading) => (await LOAD.toml()).readUvLock(source, reading),
    'npm-lock': async (source, files, reading) => (await LOAD.json()).readNpmLock(source, files, reading),
    'release-please': async (source, _, reading) => (await LOAD.json()).readReleasePlease(source, reading),
    tauri: async (source, files, reading) => (await LOAD.json()).readTauri(source, files, reading),
};
async function readByFormat(source, file, files) {
    const format = (0,_formats_js__WEBPACK_IMPORTED_MODULE_4__/* .formatOf */ .be)(source.path);
    if (file.key !== undefined)
        return KEY_READERS[format?.keys ?? 'properties'](source, file.key, files);
    if (!format?.reader)
        return (0,_data_plain_js__WEBPACK_IMPORTED_MODULE_1__/* .readUnknown */ .jZ)(source);
    const isNamed = !file.discovered;
    const lone = isNamed && (0,_formats_js__WEBPACK_IMPORTED_MODULE_4__/* .invitesPattern */ .Bo)(format) ? (0,_data_plain_js__WEBPACK_IMPORTED_MODULE_1__/* .loneVersion */ .J5)(source) : undefined;
    const searches = (isNamed || file.isFurther === true) && file.pattern?.use !== 'rescue';
    return lone ?? READERS[format.reader](source, files, { isNamed, searches, owner: file.owner });
}
async function readSource(source, file, files) {
    const { pattern } = file;
    if (!pattern)
        return readByFormat(source, file, files);
    if (pattern.use === 'rescue') {
        return readByFormat(source, file, files).catch((error) => {
            const rescued = (0,_error_js__WEBPACK_IMPORTED_MODULE_2__/* .isSoundFile */ .OD)(error) && (0,_pattern_js__WEBPACK_IMPORTED_MODULE_5__/* .matchPattern */ .g)(source, pattern.regex);
            if (!rescued)
                throw error;
            return rescued;
        });
    }
    const matched = (0,_pattern_js__WEBPACK_IMPORTED_MODULE_5__/* .matchPattern */ .g)(source, pattern.regex);
    if (matched)
        return matched;
    if (pattern.use === 'first')
        return readByFormat(source, file, files);
    const predicate = `has no match for the "version-pattern" ${(0,_text_quote_js__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(pattern.regex.source)}`;
    throw source.refuse('no-version', predicate, `${_source_js__WEBPACK_IMPORTED_MODULE_6__/* .USE_PATTERN */ .tM} as this file writes it.`);
}
async function readVersionFile(file, read, list) {
    const files = new _files_js__WEBPACK_IMPORTED_MODULE_3__/* .Files */ .s(read, list);
    const isGuess = file.discovered && (0,_formats_js__WEBPACK_IMPORTED_MODULE_4__/* .formatOf */ .be)(file.path)?.isGuess;
    const source = await (isGuess ? files.openIfText(file.path) : files.open(file.path));
    if (!source) {
        throw new _error_js__WEBPACK_IMPORTED_MODULE_2__/* .ManifestError */ .Sh(file.discovered ? 'no-version' : 'missing', `There is no ${isGuess ? 'text ' : ''}file ${(0,_text_quote_js__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(file.path)}.`, 'Set "version-file" to the path of the file from "working-directory", and see that this commit has it.', { file: file.path });
    }
    const found = await readSource(source, file, files);
    if (found.text === '') {
        throw found.source.refuse('no-version', 'has an empty version', 'Write the version there.', found.offset);
    }
    const version = { text: found.text, file: found.source.path, line: found.source.lineAt(found.offset) };
    return found.isNumbersOnly && /^[\d.]+$/.test(found.text) ? { ...version, isNumbersOnly: true } : version;
}


/***/ }),

/***/ 716:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Tf: () => (/* binding */ LOOK_ELSEWHERE),
/* harmony export */   kL: () => (/* binding */ Source),
/* harmony export */   l$: () => (/* binding */ MOST_KEPT),
/* harmony export */   pC: () => (/* binding */ LARGEST_PARSED_WHOLE),
/* harmony export */   qw: () => (/* binding */ DEEPEST_NESTING),
/* harmony export */   tM: () => (/* binding */ USE_PATTERN)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var _text_quote_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(983);
/* harmony import */ var _error_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6379);



const DEEPEST_NESTING = 200;
const MOST_KEPT = 100_000;
const LARGEST_PARSED_WHOLE = 2 ** 20;
const USE_PATTERN = 'Set "version-pattern" to a regular expression with one group around the version';
const LOOK_ELSEWHERE = `${USE_PATTERN}, set "version-file" to the path or path#key that spells it out, or check a tag or a "version" with no "version-file".`;
class Source {
    constructor(path, text) {
        this.path = path;
        this.text = text;
    }
    get directory() {
        return node_path__WEBPACK_IMPORTED_MODULE_0__.posix.dirname(this.path);
    }
    locate(text, offset) {
        return { text, source: this, offset };
    }
    lineAt(offset) {
        let line = 1;
        for (let at = this.text.indexOf('\n'); at >= 0 && at < offset; at = this.text.indexOf('\n', at + 1))
            line++;
        return line;
    }
    *lines() {
        for (let offset = 0; offset < this.text.length;) {
            const found = this.text.indexOf('\n', offset);
            const end = found < 0 ? this.text.length : found;
            yield { text: this.text.slice(offset, end), offset };
            offset = end + 1;
        }
    }
    refuse(kind, predicate, cure, offset) {
        const line = offset === undefined ? undefined : this.lineAt(offset);
        return new _error_js__WEBPACK_IMPORTED_MODULE_2__/* .ManifestError */ .Sh(kind, `${(0,_text_quote_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(this.path)} ${predicate}.`, cure, { file: this.path, line });
    }
    malformed(format, reason, offset) {
        const [line = ''] = this.text.slice(this.text.lastIndexOf('\n', offset - 1) + 1).split('\n', 1);
        const hint = line.includes('\u00a0') ? ', which holds a no-break space' : '';
        const cure = `Correct the file at line ${this.lineAt(offset)}${hint}.`;
        return this.refuse('malformed', `is not valid ${format}: ${reason}`, cure, offset);
    }
    noVersion(expected) {
        const cure = 'Add it, set "version-file" to the file that holds the version, or set "version-pattern".';
        return this.refuse('no-version', `holds no version: it has no ${expected}`, cure);
    }
    computed(reason, offset) {
        return this.refuse('computed', `does not spell out its version: ${reason}`, LOOK_ELSEWHERE, offset);
    }
    tooDeep(offset) {
        const predicate = `is nested more than ${DEEPEST_NESTING} levels deep, the limit for a version file`;
        return this.refuse('limit', predicate, 'Flatten it, or set "version-file" to another file.', offset);
    }
    tooCrowded() {
        return this.refuse('limit', 'has too many entries to search for the version', LOOK_ELSEWHERE);
    }
    endless(what, offset) {
        const cure = `Remove the ${what} that refer to themselves or multiply each other.`;
        return this.refuse('limit', `has ${what} that expand without end, or past the limit`, cure, offset);
    }
}


/***/ }),

/***/ 7632:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ readLinkedManifests),
/* harmony export */   i: () => (/* binding */ readWorkspace)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var _files_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4677);
/* harmony import */ var _paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7593);
/* harmony import */ var _read_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6325);




const WILDCARD = /[*?[{]/;
function keysOrItems(...names) {
    return (name) => names.includes(name) || /^\d+$/.test(name);
}
function textsAt(outline, path) {
    return outline.texts(path).map(({ text }) => text);
}
function excluding(globs) {
    return globs.map((glob) => `!${glob}`);
}
function normalise(glob) {
    const mark = glob.startsWith('!') ? '!' : '';
    const folders = glob.slice(mark.length).split(/[/\\]/);
    const path = folders.filter((folder) => folder !== '' && folder !== '.').join('/') || '.';
    return mark + path.replace(/^!/, '\\!');
}
async function npmList(source) {
    const manifest = (await _read_js__WEBPACK_IMPORTED_MODULE_3__/* .LOAD */ .x.json()).outlineJson(source, keysOrItems('workspaces', 'packages'));
    return textsAt(manifest, manifest.entry('workspaces.packages') ? 'workspaces.packages' : 'workspaces');
}
async function lernaList(source, earlier) {
    const lerna = (await _read_js__WEBPACK_IMPORTED_MODULE_3__/* .LOAD */ .x.json()).outlineJson(source, keysOrItems('packages'));
    if (lerna.entry('packages'))
        return textsAt(lerna, 'packages');
    return earlier.some(({ manifest }) => manifest === 'package.json') ? [] : ['packages/*'];
}
function tomlList(table) {
    return async (source) => {
        const outline = (await _read_js__WEBPACK_IMPORTED_MODULE_3__/* .LOAD */ .x.toml()).outlineToml(source, keysOrItems(...table.split('.'), 'members', 'exclude'));
        return [...textsAt(outline, `${table}.members`), ...excluding(textsAt(outline, `${table}.exclude`))];
    };
}
function yamlList(key, ignored) {
    return async (source) => {
        const { yamlTexts } = await _read_js__WEBPACK_IMPORTED_MODULE_3__/* .LOAD */ .x.yaml();
        return [...yamlTexts(source, key), ...excluding(ignored === undefined ? [] : yamlTexts(source, ignored))];
    };
}
function plainMeaning(list) {
    const excluded = list.filter((glob) => glob.startsWith('!')).map((glob) => glob.slice(1));
    return { members: list.filter((glob) => !glob.startsWith('!')), excluded, kept: [] };
}
function withTops(globs) {
    return globs.flatMap((glob) => (glob.endsWith('/**') ? [glob, glob.slice(0, -3)] : [glob]));
}
function pnpmMeaning(list) {
    const { members, excluded } = plainMeaning(list);
    return { members: withTops(members), excluded: withTops(excluded), kept: [] };
}
function npmMeaning(list, names) {
    const globs = pnpmMeaning(list);
    const last = list.findLastIndex((glob) => glob.startsWith('!'));
    const tops = new Set(plainMeaning(list).excluded.filter((glob) => glob.endsWith('/**')));
    const kept = last < 0 ? [] : list.slice(last + 1).filter((glob) => !WILDCARD.test(glob) && !tops.has(`${glob}/**`));
    return { ...globs, kept, members: names.includes('.yarnrc.yml') ? plainMeaning(list).members : globs.members };
}
function cargoMeaning(list) {
    const { members, excluded } = plainMeaning(list);
    const isFolder = (glob) => !WILDCARD.test(glob);
    return {
        members,
        excluded: excluded.filter(isFolder).flatMap((one) => [one, `${one}/**`]),
        kept: members.filter(isFolder),
    };
}
function nestsIfYarn(names) {
    return names.includes('yarn.lock') || !names.some((name) => /^(?:package-lock|pnpm-)/.test(name))
        ? 'nesting'
        : undefined;
}
const DECLARATIONS = [
    { name: 'package.json', manifest: 'package.json', listOf: npmList, meaning: npmMeaning, growsBy: nestsIfYarn },
    { name: 'pnpm-workspace.yaml', manifest: 'package.json', listOf: yamlList('packages'), meaning: pnpmMeaning },
    { name: 'lerna.json', manifest: 'package.json', listOf: lernaList, meaning: pnpmMeaning },
    { name: 'Cargo.toml', manifest: 'Cargo.toml', listOf: tomlList('workspace'), meaning: cargoMeaning, growsBy: () => 'dependencies' },
    { name: 'pyproject.toml', manifest: 'pyproject.toml', listOf: tomlList('tool.uv.workspace') },
    { name: 'pubspec.yaml', manifest: 'pubspec.yaml', listOf: yamlList('workspace'), growsBy: () => 'nesting' },
    { name: 'melos.yaml', manifest: 'pubspec.yaml', listOf: yamlList('packages', 'ignore') },
];
async function readWorkspace(names, directory, read) {
    const files = new _files_js__WEBPACK_IMPORTED_MODULE_1__/* .Files */ .s(read);
    const workspaces = [];
    for (const { name, manifest, listOf, meaning = plainMeaning, growsBy } of DECLARATIONS) {
        const source = names.includes(name) ? await files.open(node_path__WEBPACK_IMPORTED_MODULE_0__.posix.join(directory, name)) : undefined;
        if (!source)
            continue;
        const list = (await listOf(source, workspaces)).filter((glob) => glob !== '').map(normalise);
        if (list.length > 0)
            workspaces.push({ file: source.path, manifest, ...meaning(list, names), growsBy: growsBy?.(names) });
    }
    return workspaces;
}
async function readLinkedManifests(path, read) {
    const source = await new _files_js__WEBPACK_IMPORTED_MODULE_1__/* .Files */ .s(read).open(path);
    if (!source)
        return [];
    const linked = path.endsWith('Cargo.toml')
        ? (await _read_js__WEBPACK_IMPORTED_MODULE_3__/* .LOAD */ .x.toml()).cargoPaths(source).map((folder) => `${folder}/Cargo.toml`)
        : (await _read_js__WEBPACK_IMPORTED_MODULE_3__/* .LOAD */ .x.xml()).mavenModules(source);
    return linked.flatMap((each) => (0,_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .pathFrom */ .Iw)(source.directory, each) ?? []);
}


/***/ }),

/***/ 7157:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  kD: () => (/* binding */ findManifests),
  cu: () => (/* binding */ identityOf),
  m6: () => (/* binding */ readAt),
  hy: () => (/* binding */ readFileVersion),
  vP: () => (/* binding */ readNamedFiles),
  $6: () => (/* binding */ textAt),
  bS: () => (/* binding */ versionsIn)
});

// EXTERNAL MODULE: ./.build/src/manifest/error.js
var manifest_error = __webpack_require__(6379);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./.build/src/manifest/files.js + 1 modules
var manifest_files = __webpack_require__(4677);
// EXTERNAL MODULE: ./.build/src/manifest/formats.js
var formats = __webpack_require__(2737);
// EXTERNAL MODULE: ./.build/src/manifest/go-module.js
var go_module = __webpack_require__(1296);
// EXTERNAL MODULE: ./.build/src/manifest/read.js
var read = __webpack_require__(6325);
;// CONCATENATED MODULE: ./.build/src/manifest/identity.js






const NAMELESS = { name: undefined, isPrivate: false };
function published(name) {
    return { name, isPrivate: false };
}
async function identifyJson(source) {
    const manifest = (await read/* LOAD */.x.json()).outlinePackage(source);
    const mark = manifest.entry('private');
    return { name: manifest.text('name')?.text, isPrivate: mark?.isTrue === true || mark?.text === 'true' };
}
async function identifyYaml(source) {
    const { yamlTexts } = await read/* LOAD */.x.yaml();
    const isPrivate = (0,formats/* ecosystemOf */.Mg)(source.path) === 'dart' && yamlTexts(source, 'publish_to')[0] === 'none';
    return { name: yamlTexts(source, 'name')[0], isPrivate };
}
async function identifyToml(source) {
    return published((await read/* LOAD */.x.toml()).outlineToml(source, (name) => name === 'name').text('name')?.text);
}
const IDENTIFIERS = {
    json: identifyJson,
    'npm-lock': identifyJson,
    yaml: identifyYaml,
    toml: identifyToml,
    cargo: async (source, files) => (await read/* LOAD */.x.toml()).identifyCargo(source, files),
    pyproject: async (source) => (await read/* LOAD */.x.python()).identifyPyproject(source),
    'setup-cfg': async (source) => (await read/* LOAD */.x.python()).identifySetupCfg(source),
    'setup-py': async (source, files) => (await read/* LOAD */.x.python()).identifySetupPy(source, files),
    maven: async (source) => (await read/* LOAD */.x.xml()).identifyMaven(source),
    msbuild: async (source, files) => (await read/* LOAD */.x.xml()).identifyMsbuild(source, files),
    gradle: async (source, files) => published(await (await read/* LOAD */.x.text()).gradleName(source, files)),
    properties: async (source, files) => published(await (await read/* LOAD */.x.text()).gradleName(source, files)),
    elixir: async (source) => published((await read/* LOAD */.x.text()).elixirName(source)),
    'ruby-spec': async (source, files) => published(await (await read/* LOAD */.x.text()).specName(source, files)),
    extension: async (source) => published((await read/* LOAD */.x.json()).extensionName(source)),
    description: async (source) => published((await read/* LOAD */.x.text()).descriptionName(source)),
    cabal: async (source) => published((await read/* LOAD */.x.text()).cabalName(source)),
    wordpress: async (source) => published((await read/* LOAD */.x.text()).wordpressName(source)),
    cmake: async (source, files) => published(await (await read/* LOAD */.x.text()).cmakeName(source, files)),
    meson: async (source) => published((await read/* LOAD */.x.text()).mesonName(source)),
    autoconf: async (source, files) => published(await (await read/* LOAD */.x.text()).autoconfName(source, files)),
};
async function readIdentity(path, read) {
    if ((0,formats/* ecosystemOf */.Mg)(path) === 'go') {
        const module = (await (0,go_module/* readGoModule */.z)(path, read))?.module;
        return published(module && external_node_path_.posix.basename(module.replace(/\/v\d+$/, '')).replace(/\.v\d+(?:-unstable)?$/, ''));
    }
    const format = (0,formats/* formatOf */.be)(path);
    const identify = format?.reader && IDENTIFIERS[format.reader];
    if (!identify)
        return NAMELESS;
    const files = new manifest_files/* Files */.s(read);
    const source = await (format.isGuess ? files.openIfText(path) : files.open(path));
    const identity = (source && (await (0,manifest_error/* ifWritten */.rP)(() => identify(source, files)))) ?? NAMELESS;
    return identity.name === '' ? { ...identity, name: undefined } : identity;
}

// EXTERNAL MODULE: ./.build/src/manifest/version-file.js
var version_file = __webpack_require__(4804);
;// CONCATENATED MODULE: ./.build/src/packages/manifests.js




function identityOf(path, files) {
    return (0,manifest_error/* unlessBroken */.W5)(readIdentity(path, (wanted) => files.read(wanted)));
}
async function readFileVersion(request, files) {
    return {
        ...(await (0,read/* readVersionFile */.f)(request, (path) => files.read(path), (directory) => files.list(directory))),
        request,
    };
}
async function readAt(request, files) {
    const read = (path) => readFileVersion({ ...request, path }, files).catch((error) => {
        if (!(error instanceof manifest_error/* ManifestError */.Sh))
            throw error;
        return error.kind === 'missing' || error.kind === 'no-version' ? 'new' : 'broken';
    });
    const found = await read(request.path);
    const respelt = found === 'new' && !(await files.read(request.path)) ? await files.respell(request.path) : undefined;
    return respelt === undefined ? found : read(respelt);
}
async function textAt(request, files) {
    const found = await readAt(request, files);
    return typeof found === 'object' ? found.text : undefined;
}
async function findManifests(directory, { files, pattern }, among) {
    const names = among ?? (await files.list(directory));
    const without = [];
    const read = (request) => readFileVersion(request, files).then((found) => [found], (error) => {
        if (!(0,manifest_error/* isSoundFile */.OD)(error))
            throw error;
        const isTelling = error.kind === 'computed' || !request.isFurther;
        if (isTelling && !without.some(({ file }) => file === error.file))
            without.push(error);
        return [];
    });
    let versions = [];
    for (const request of (0,version_file/* knownManifests */.IS)(names, directory, pattern))
        versions.push(...(await read(request)));
    const [first] = versions;
    for (const request of first && !names.includes('lerna.json') ? [] : (0,version_file/* furtherManifests */.du)(names, directory, pattern)) {
        const outranksRoot = first?.file.endsWith('package.json') &&
            request.path.endsWith('lerna.json') &&
            (await readIdentity(first.file, (path) => files.read(path))).isPrivate;
        const found = versions.length === 0 || outranksRoot ? await read(request) : [];
        if (found.length > 0)
            versions = found;
    }
    const [instead] = versions;
    const error = without.find(({ kind, file }) => kind === 'computed' && !(instead?.request.isFurther && file === instead.request.path));
    return {
        versions,
        without,
        findings: error && instead ? [{ id: 'unread-file', why: 'computed', error, instead: instead.file }] : [],
    };
}
async function versionsIn(requests, files) {
    const versions = [];
    for (const request of requests) {
        const found = await (0,manifest_error/* unlessBroken */.W5)(readFileVersion(request, files));
        if (found)
            versions.push(found);
    }
    return versions;
}
async function readNamedFiles(requests, tree) {
    const versions = [];
    for (const request of requests)
        versions.push(await readFileVersion(request, tree.files));
    return { tree, versions: versions };
}


/***/ }),

/***/ 1073:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   IH: () => (/* binding */ describePackage),
/* harmony export */   Rl: () => (/* binding */ declarationsIn),
/* harmony export */   kp: () => (/* binding */ isVirtual),
/* harmony export */   p$: () => (/* binding */ identifyPackage),
/* harmony export */   sp: () => (/* binding */ workspacesIn),
/* harmony export */   wg: () => (/* binding */ packageOf)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var _manifest_error_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6379);
/* harmony import */ var _manifest_version_file_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4804);
/* harmony import */ var _manifest_workspace_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7632);
/* harmony import */ var _manifests_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7157);





function packageOf(directory, identity, manifest, versionFile) {
    const declared = identity?.name ?? '';
    const folder = node_path__WEBPACK_IMPORTED_MODULE_0__.posix.basename(directory);
    const names = [declared, directory, declared.split(/[/:]/).at(-1) ?? '', folder].filter(Boolean);
    const isPrivate = identity?.isPrivate ?? false;
    return {
        directory,
        name: declared || folder,
        names,
        manifest,
        isPrivate,
        isPublished: declared !== '' && !isPrivate,
        versionFile,
    };
}
function isVirtual({ isPublished, isPrivate, versionFile }) {
    return !isPublished && !isPrivate && versionFile?.path.endsWith('Cargo.toml') === true;
}
async function identifyPackage(directory, files, first) {
    const names = await files.list(directory);
    const paths = [first ?? [], (0,_manifest_version_file_js__WEBPACK_IMPORTED_MODULE_2__/* .knownManifests */ .IS)(names, directory, ''), (0,_manifest_version_file_js__WEBPACK_IMPORTED_MODULE_2__/* .furtherManifests */ .du)(names, directory, '')]
        .flat()
        .map(({ path }) => path);
    if (names.includes('go.mod'))
        paths.push(node_path__WEBPACK_IMPORTED_MODULE_0__.posix.join(directory, 'go.mod'));
    let found = packageOf(directory, undefined, paths[0], first);
    for (const path of new Set(paths)) {
        const identity = await (0,_manifests_js__WEBPACK_IMPORTED_MODULE_4__/* .identityOf */ .cu)(path, files);
        if (identity?.name === undefined)
            continue;
        if (!identity.isPrivate || path === first?.path)
            return packageOf(directory, identity, path, first);
        if (!found.isPrivate)
            found = packageOf(directory, identity, path, first);
    }
    return found;
}
async function describePackage(directory, tree, known) {
    const versionFile = known ?? (await (0,_manifest_error_js__WEBPACK_IMPORTED_MODULE_1__/* .unlessBroken */ .W5)((0,_manifests_js__WEBPACK_IMPORTED_MODULE_4__/* .findManifests */ .kD)(directory, tree)))?.versions[0]?.request;
    return identifyPackage(directory, tree.files, versionFile);
}
async function declarationsIn(directory, files) {
    return (0,_manifest_workspace_js__WEBPACK_IMPORTED_MODULE_3__/* .readWorkspace */ .i)(await files.list(directory), directory, (path) => files.read(path));
}
async function workspacesIn(directory, files) {
    return (await declarationsIn(directory, files)).filter(({ members }) => members.length > 0);
}


/***/ }),

/***/ 6129:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D1: () => (/* binding */ manifestFolders),
/* harmony export */   Hi: () => (/* binding */ MOST_READ),
/* harmony export */   NL: () => (/* binding */ ASIDE),
/* harmony export */   PR: () => (/* binding */ searchLimitOf),
/* harmony export */   lp: () => (/* binding */ findPackageNamed)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var _manifest_formats_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2737);
/* harmony import */ var _memory_memory_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(2840);
/* harmony import */ var _repository_files_trees_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(2373);
/* harmony import */ var _rules_prefix_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2959);
/* harmony import */ var _package_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1073);






const MOST_READ = 40;
const MOST_READ_IN_CLONE = 10_000;
const ASIDE = /^(?:\..*|_*(?:examples?|samples?|demos?|tests?|specs?|e2e|test[-_]?data|(?:test[-_])?fixtures?|mocks?|bench(?:es|marks?)?|vendor(?:ed)?|(?:third|3rd)[-_]?party|externals?|deps|pods)_*)$/i;
const folderLists = new WeakMap();
const identified = new WeakMap();
const cutOff = new WeakSet();
function searchLimitOf({ files, hasClone }) {
    return cutOff.has(files) && !hasClone ? MOST_READ : undefined;
}
async function listFolders(files, isManifest) {
    const folders = new Map();
    for (const path of await files.listAll()) {
        const name = path.slice(path.lastIndexOf('/') + 1);
        if (isManifest(name) && !/(^|\/)node_modules\//.test(path))
            (0,_memory_memory_js__WEBPACK_IMPORTED_MODULE_4__/* .addTo */ .DN)(folders, (0,_repository_files_trees_js__WEBPACK_IMPORTED_MODULE_5__/* .parentOf */ .gN)(path), name);
    }
    return folders;
}
function manifestFolders(files, withGuesses = false) {
    if (withGuesses)
        return listFolders(files, (name) => (0,_manifest_formats_js__WEBPACK_IMPORTED_MODULE_1__/* .isManifestName */ .zU)(name) || (0,_manifest_formats_js__WEBPACK_IMPORTED_MODULE_1__/* .formatOf */ .be)(name)?.isGuess === true);
    return (0,_memory_memory_js__WEBPACK_IMPORTED_MODULE_4__/* .remember */ .kY)(folderLists, files, () => listFolders(files, _manifest_formats_js__WEBPACK_IMPORTED_MODULE_1__/* .isManifestName */ .zU));
}
function depthOf(folder) {
    const steps = folder.split('/');
    return steps.slice(0, -1).some((step) => ASIDE.test(step)) ? Infinity : steps.length;
}
async function findPackageNamed(prefix, { files, directory, hasClone }, { except, isExact } = {}) {
    const spell = isExact ? (name) => name : _rules_prefix_js__WEBPACK_IMPORTED_MODULE_2__/* .nameIn */ .ZC;
    const [wanted, words] = [spell(prefix.replace(/[/@_-]$/, '')), new Set((0,_rules_prefix_js__WEBPACK_IMPORTED_MODULE_2__/* .wordsOf */ .Z9)(prefix))];
    const isFolder = (folder) => [folder, node_path__WEBPACK_IMPORTED_MODULE_0__.posix.basename(folder)].some((name) => spell(name) === wanted);
    const likeness = (folder) => isFolder(folder) ? Infinity : (0,_rules_prefix_js__WEBPACK_IMPORTED_MODULE_2__/* .wordsOf */ .Z9)(node_path__WEBPACK_IMPORTED_MODULE_0__.posix.basename(folder)).filter((word) => words.has(word)).length;
    const folders = [...(await manifestFolders(files)).keys()]
        .filter((folder) => folder !== except && (!isExact || folder !== directory))
        .map((folder) => ({ folder, likeness: likeness(folder), depth: depthOf(folder) }))
        .sort((a, b) => b.likeness - a.likeness || a.depth - b.depth || 0);
    const known = (0,_memory_memory_js__WEBPACK_IMPORTED_MODULE_4__/* .remember */ .kY)(identified, files, () => new Map());
    let byFolder;
    for (const { folder } of folders.slice(0, hasClone ? MOST_READ_IN_CLONE : MOST_READ)) {
        if (byFolder && depthOf(folder) === Infinity)
            continue;
        if (byFolder && !(0,_rules_prefix_js__WEBPACK_IMPORTED_MODULE_2__/* .wordsOf */ .Z9)(folder).some((word) => words.has(word)))
            break;
        const found = await (0,_memory_memory_js__WEBPACK_IMPORTED_MODULE_4__/* .remember */ .kY)(known, folder, () => (0,_package_js__WEBPACK_IMPORTED_MODULE_3__/* .identifyPackage */ .p$)(folder, files));
        if (found.names.some((name) => name !== node_path__WEBPACK_IMPORTED_MODULE_0__.posix.basename(folder) && spell(name) === wanted) ||
            spell(found.name) === wanted)
            return found;
        if (isFolder(folder))
            byFolder ??= found;
    }
    if (!byFolder && folders.length > MOST_READ)
        cutOff.add(files);
    return byFolder;
}


/***/ }),

/***/ 2373:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Fl: () => (/* binding */ baseName),
/* harmony export */   L7: () => (/* binding */ FOLDER),
/* harmony export */   NG: () => (/* binding */ SUBMODULE),
/* harmony export */   YU: () => (/* binding */ Trees),
/* harmony export */   gN: () => (/* binding */ parentOf),
/* harmony export */   ps: () => (/* binding */ LINK),
/* harmony export */   uJ: () => (/* binding */ joinPath)
/* harmony export */ });
/* harmony import */ var _memory_memory_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2840);

const FOLDER = 0o040000;
const LINK = 0o120000;
const SUBMODULE = 0o160000;
function joinPath(directory, name) {
    return directory === '' ? name : `${directory}/${name}`;
}
function parentOf(path) {
    return path.slice(0, Math.max(path.lastIndexOf('/'), 0));
}
function baseName(path) {
    return path.slice(path.lastIndexOf('/') + 1);
}
class Trees {
    #store;
    #folders;
    #flatLoads;
    #deepLoads;
    #files;
    constructor(store, memory, name) {
        this.#store = store;
        this.#folders = memory.shared(`${name} folders`, () => new Map());
        this.#flatLoads = memory.answers(`${name} trees`);
        this.#deepLoads = memory.answers(`${name} deep trees`);
        this.#files = memory.answers(`${name} files`);
    }
    known(id) {
        return this.#folders.get(id);
    }
    async folder(id, path) {
        return (this.#folders.get(id) ??
            this.#flatLoads.get(id, async () => {
                const folder = new Map();
                for (const entry of await this.#store.listTree(id, path))
                    folder.set(entry.path, entry);
                this.#folders.set(id, folder);
                return folder;
            }));
    }
    #loadDeep(id) {
        return this.#deepLoads.get(id, async () => {
            const entries = await this.#store.listDeep?.(id);
            if (!entries)
                return;
            const byPath = new Map();
            const at = (path) => (0,_memory_memory_js__WEBPACK_IMPORTED_MODULE_0__/* .remember */ .kY)(byPath, path, () => new Map());
            this.#folders.set(id, at(''));
            for (const entry of entries) {
                const slash = entry.path.lastIndexOf('/');
                at(entry.path.slice(0, Math.max(slash, 0))).set(entry.path.slice(slash + 1), entry);
                if (entry.mode !== FOLDER)
                    continue;
                this.#folders.set(entry.id, at(entry.path));
                if (!this.#deepLoads.has(entry.id))
                    void this.#deepLoads.get(entry.id, () => Promise.resolve());
            }
        });
    }
    async #open(id, path) {
        if (id === undefined)
            return new Map();
        if (this.#store.listDeep)
            await this.#loadDeep(id);
        return this.folder(id, path);
    }
    files(id, directory = '') {
        return this.#files.get(`${id} ${directory}`, async () => {
            const parts = [];
            const own = [];
            for (const [name, entry] of await this.#open(id, directory)) {
                const path = joinPath(directory, name);
                if (entry.mode === FOLDER)
                    parts.push(this.files(entry.id, path));
                else if (entry.mode !== SUBMODULE)
                    own.push({ path, mode: entry.mode, id: entry.id });
                if (this.#store.listDeep)
                    await parts.at(-1);
            }
            for (const part of await Promise.all(parts))
                for (const entry of part)
                    own.push(entry);
            return own;
        });
    }
    async difference(before, after) {
        const found = [];
        const treeOf = (entry) => (entry?.mode === FOLDER ? entry.id : undefined);
        const descend = async (oldId, newId, directory) => {
            const [older, newer] = [await this.#open(oldId, directory), await this.#open(newId, directory)];
            for (const name of new Set([...older.keys(), ...newer.keys()])) {
                const [was, is] = [older.get(name), newer.get(name)];
                if (was?.id === is?.id && was?.mode === is?.mode)
                    continue;
                const path = joinPath(directory, name);
                const leaf = [is, was].find((entry) => entry && entry.mode !== FOLDER);
                if (leaf)
                    found.push({ ...leaf, path });
                if (treeOf(was) !== treeOf(is))
                    await descend(treeOf(was), treeOf(is), path);
            }
        };
        await descend(before, after, '');
        return found;
    }
}


/***/ })

};
;