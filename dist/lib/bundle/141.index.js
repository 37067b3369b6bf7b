"use strict";
exports.id = 141;
exports.ids = [141];
exports.modules = {

/***/ 141:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   branchGate: () => (/* binding */ branchGate),
/* harmony export */   signatureGate: () => (/* binding */ signatureGate)
/* harmony export */ });
/* harmony import */ var _rules_path_glob_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2807);
/* harmony import */ var _history_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4589);


async function branchGate(wanted, version, where, run, repository) {
    const globs = wanted.map((glob) => glob.replace(/^(!?)refs\/heads\//, '$1').replace(/^\*$/, '**'));
    const matches = (0,_rules_path_glob_js__WEBPACK_IMPORTED_MODULE_0__/* .globListMatcher */ .$Y)(globs);
    const base = where.underCheck === undefined && !where.target ? run.pull?.baseBranch : undefined;
    const refused = (isNoneThere) => ({ findings: [{ id: 'wrong-branch', wanted, base, isNoneThere }] });
    if (base !== undefined)
        return matches(base) ? { findings: [] } : refused(false);
    const starts = globs.filter((glob) => !glob.startsWith('!')).map((glob) => glob.replace(/[[{\\].*/s, '*'));
    const { found, candidates } = await repository.findBranch(await (0,_history_js__WEBPACK_IMPORTED_MODULE_1__/* .commitUnderCheck */ .I)(where, run, repository), {
        globs: starts.length > 0 ? starts : ['*'],
        matches,
        version: version.toString(),
    });
    return found === undefined ? refused(candidates.length === 0) : { findings: [] };
}
async function signatureGate({ underCheck: tag, tags }, repository) {
    if (tag === undefined)
        return { findings: [{ id: 'unused-input', why: 'signed' }] };
    const signature = await repository.signatureOf(tag, tags ?? (await repository.listTags(tag)));
    if (signature.kind === 'verified')
        return { findings: [] };
    const reason = signature.kind === 'refused' ? signature.reason : undefined;
    return { findings: [{ id: 'unsigned', tag, isLightweight: signature.kind === 'lightweight', reason }] };
}


/***/ }),

/***/ 2807:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $Y: () => (/* binding */ globListMatcher),
/* harmony export */   F7: () => (/* binding */ fileListMatcher),
/* harmony export */   Zq: () => (/* binding */ unmatchedGlobs),
/* harmony export */   rl: () => (/* binding */ hasWildcard),
/* harmony export */   s1: () => (/* binding */ plainPath)
/* harmony export */ });
/* harmony import */ var minimatch__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5728);
/* harmony import */ var _memory_memory_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2840);
/* harmony import */ var _finding_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9226);
/* harmony import */ var _glob_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1273);




const MOST_ALTERNATIVES = 256;
const LONGEST_GLOB = 4096;
const OPTIONS = {
    dot: true,
    nocomment: true,
    nonegate: true,
    platform: 'linux',
    braceExpandMax: MOST_ALTERNATIVES + 1,
};
function hasWildcard(glob) {
    return /[*?[{\\]/.test(glob);
}
function plainPath(glob) {
    return glob.replace(/^(\.?\/)+/, '').replace(/(?<!\/)\/+$/, '');
}
function spreadStars(glob) {
    return glob.replace(/(?<=^|\/)\*\*(?=[^/*])/g, '**/*').replace(/(?<=[^/*\\])\*\*$/, '*{,/**}');
}
function compile(glob, ending, kind) {
    try {
        const options = { ...OPTIONS, noext: kind !== 'members' };
        const matcher = glob.length <= LONGEST_GLOB && new minimatch__WEBPACK_IMPORTED_MODULE_0__/* .Minimatch */ .VR(spreadStars(glob + ending), options);
        if (matcher && matcher.globSet.length <= MOST_ALTERNATIVES)
            return matcher;
    }
    catch {
    }
    throw new _finding_js__WEBPACK_IMPORTED_MODULE_1__/* .Halted */ .x({ id: 'error', why: 'glob', glob, longest: LONGEST_GLOB, limit: MOST_ALTERNATIVES });
}
function neededBy(glob) {
    const [plain = ''] = glob.includes('/..') ? [] : glob.split(/[[{\\(]/, 1);
    return (0,_glob_js__WEBPACK_IMPORTED_MODULE_2__/* .longestOf */ .OO)(plain.split(/[*?/+@!]/));
}
class GlobList {
    constructor(globs, kind) {
        this.paths = new Map();
        this.folders = new Map();
        this.longest = 0;
        this.patterns = [];
        const isPlain = (glob) => !hasWildcard(glob) && !(kind === 'members' && glob.includes('('));
        let wildcards = 0;
        globs.forEach((item, index) => {
            const glob = plainPath(item.replace(/^!/, ''));
            const isFolder = kind === 'files' && !item.endsWith('*');
            const top = glob.endsWith('/**') && isPlain(glob.slice(0, -3)) ? glob.slice(0, -3) : undefined;
            this.longest = Math.max(this.longest, glob.length);
            (0,_memory_memory_js__WEBPACK_IMPORTED_MODULE_3__/* .addTo */ .DN)(this.paths, glob, index);
            if (top !== undefined || isFolder)
                (0,_memory_memory_js__WEBPACK_IMPORTED_MODULE_3__/* .addTo */ .DN)(this.folders, top ?? glob, index);
            if (top !== undefined || isPlain(glob))
                return;
            const matchers = (isFolder ? ['', '/**'] : ['']).map((ending) => compile(glob, ending, kind));
            (0,_glob_js__WEBPACK_IMPORTED_MODULE_2__/* .limitWildcards */ .X2)((wildcards += matchers[0]?.globSet.length ?? 1));
            const needed = neededBy(glob);
            this.patterns.push({
                index,
                matches: (path) => path.includes(needed) && matchers.some((each) => each.match(path)),
            });
        });
    }
    spelling(path) {
        const found = [this.paths.get(path)];
        const isInside = !path.startsWith('../');
        if (isInside)
            found.push(this.folders.get('.'), this.folders.get(''));
        for (let end = path.indexOf('/'); end >= 0 && end <= this.longest; end = path.indexOf('/', end + 1))
            if (!path.startsWith('../', end + 1))
                found.push(this.folders.get(path.slice(0, end)));
        return found.filter((each) => each !== undefined);
    }
}
function globListMatcher(globs, kind = 'names') {
    const items = globs.every((glob) => glob.startsWith('!')) ? ['**', ...globs] : globs;
    const list = new GlobList(items, kind);
    return (path) => {
        const spelt = list.spelling(path).reduce((last, places) => Math.max(last, places.at(-1) ?? -1), -1);
        const last = list.patterns.findLast(({ index, matches }) => index > spelt && matches(path))?.index ?? spelt;
        return items[last]?.startsWith('!') === false;
    };
}
function fileListMatcher(globs) {
    return globListMatcher(globs, 'files');
}
function unmatchedGlobs(globs, paths, kind) {
    const items = [...new Set(globs)].filter((glob) => !glob.startsWith('!'));
    const list = new GlobList(items, kind);
    const unmatched = new Set(items.keys());
    for (const path of paths) {
        if (unmatched.size === 0)
            break;
        for (const places of list.spelling(path))
            for (const index of places.splice(0))
                unmatched.delete(index);
        for (const { index, matches } of list.patterns)
            if (unmatched.has(index) && matches(path))
                unmatched.delete(index);
    }
    return items.filter((_, index) => unmatched.has(index));
}


/***/ })

};
;