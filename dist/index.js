/******/ (() => { // webpackBootstrap
/******/ 	var __webpack_modules__ = ({

/***/ 4688:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   K7: () => (/* binding */ LARGEST_FILE),
/* harmony export */   Sh: () => (/* binding */ ManifestError),
/* harmony export */   g$: () => (/* binding */ tooLarge),
/* harmony export */   qY: () => (/* binding */ outside)
/* harmony export */ });
/* harmony import */ var _text_quote_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(1192);

const LARGEST_FILE = 32 * 2 ** 20;
class ManifestError extends Error {
    constructor(kind, message, cure, where) {
        super(message);
        this.name = 'ManifestError';
        this.kind = kind;
        this.cure = cure;
        this.file = where?.file;
        this.line = where?.line;
    }
}
function tooLarge(path) {
    return new ManifestError('limit', `${(0,_text_quote_js__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(path)} is larger than 32 MiB, the limit for a version file.`, 'Set "version-file" to a smaller file that holds the version.', { file: path });
}
function outside(path) {
    return new ManifestError('outside', `${(0,_text_quote_js__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(path)} leads out of the workspace.`, 'Name a file inside the repository.');
}


/***/ }),

/***/ 4750:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Rr: () => (/* binding */ MANIFEST_NAMES),
/* harmony export */   be: () => (/* binding */ formatOf),
/* harmony export */   eD: () => (/* binding */ takesKey),
/* harmony export */   qE: () => (/* binding */ isKnown)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);

const FORMATS = [
    ['cargo', /^Cargo\.toml$/i],
    ['pyproject', /^pyproject\.toml$/i],
    ['setup-cfg', /^setup\.cfg$/i],
    ['maven', /(?:^|[.-])pom\.xml$|\.pom$/i],
    ['msbuild', /\.(?:csproj|fsproj|vbproj|props|targets)$/i],
    ['gradle', /\.gradle(?:\.kts)?$/i],
    ['elixir', /^mix\.exs$/i],
    ['python', /\.py$/i],
    ['ruby', /\.rb$/i],
    ['json', /\.jsonc?$/i],
    ['yaml', /\.(?:ya?ml|cff)$/i],
    ['toml', /\.toml$/i],
    ['properties', /\.properties$/i],
    ['plain', /^\.?version(?:\.txt)?$/i],
    ['xml', /\.(?:xml|nuspec)$/i],
    ['ini', /\.(?:ini|cfg)$/i],
];
const WITH_KEYS = [
    'json',
    'yaml',
    'toml',
    'cargo',
    'pyproject',
    'xml',
    'maven',
    'msbuild',
    'ini',
    'setup-cfg',
    'properties',
];
const ONLY_WITH_KEYS = ['xml', 'ini'];
const MANIFEST_NAMES = [
    /^package\.json$/,
    /^deno\.jsonc?$/,
    /^jsr\.jsonc?$/,
    /^composer\.json$/,
    /^Cargo\.toml$/,
    /^pyproject\.toml$/,
    /^setup\.(?:cfg|py)$/,
    /^pom\.xml$/,
    /^Directory\.Build\.props$/,
    /.\.(?:cs|fs|vb)proj$/,
    /^build\.gradle(?:\.kts)?$/,
    /^gradle\.properties$/,
    /^Chart\.yaml$/,
    /^pubspec\.yaml$/,
    /^mix\.exs$/,
    /^version\.rb$/,
    /^(?:VERSION|VERSION\.txt|version\.txt)$/,
];
function formatOf(path) {
    const name = node_path__WEBPACK_IMPORTED_MODULE_0__.posix.basename(path);
    return FORMATS.find(([, names]) => names.test(name))?.[0];
}
function takesKey(format) {
    return format !== undefined && WITH_KEYS.includes(format);
}
function isKnown(format) {
    return format !== undefined && !ONLY_WITH_KEYS.includes(format);
}


/***/ }),

/***/ 638:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Iw: () => (/* binding */ pathFrom),
/* harmony export */   fN: () => (/* binding */ LONGEST_PATH),
/* harmony export */   lk: () => (/* binding */ pathsUpwards)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);

const LONGEST_PATH = 4096;
const ABSOLUTE = /^(?:[/\\]|[A-Za-z]:[/\\])/;
function pathFrom(directory, path) {
    if (ABSOLUTE.test(directory) || ABSOLUTE.test(path))
        return undefined;
    const joined = node_path__WEBPACK_IMPORTED_MODULE_0__.posix.join(directory.replaceAll('\\', '/'), path.replaceAll('\\', '/'));
    return joined === '..' || joined.startsWith('../') ? undefined : joined;
}
function pathsUpwards(directory, name) {
    const folders = directory.split('/').filter((folder) => folder !== '.' && folder !== '');
    return [...folders, name].map((_, up) => [...folders.slice(0, folders.length - up), name].join('/'));
}


/***/ }),

/***/ 1209:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   IS: () => (/* binding */ knownManifests),
/* harmony export */   t: () => (/* binding */ planVersionFiles),
/* harmony export */   te: () => (/* binding */ isPythonFile)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _text_quote_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(1192);
/* harmony import */ var _error_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(4688);
/* harmony import */ var _formats_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(4750);
/* harmony import */ var _paths_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(638);





function planVersionFiles(items, directory, pattern) {
    const regex = compilePattern(pattern);
    const files = items.map((item) => parseItem(item, directory));
    if (!regex)
        return files;
    const needsPattern = (file) => file.key === undefined && !(0,_formats_js__WEBPACK_IMPORTED_MODULE_3__/* .isKnown */ .qE)((0,_formats_js__WEBPACK_IMPORTED_MODULE_3__/* .formatOf */ .be)(file.path));
    const useInKnown = files.some(needsPattern) ? 'rescue' : files.length === 1 ? 'alone' : 'first';
    return files.map((file) => file.key === undefined ? { ...file, pattern: { regex, use: needsPattern(file) ? 'alone' : useInKnown } } : file);
}
function knownManifests(names, directory, pattern) {
    const regex = compilePattern(pattern);
    return _formats_js__WEBPACK_IMPORTED_MODULE_3__/* .MANIFEST_NAMES */ .Rr.flatMap((manifest) => names.filter((name) => manifest.test(name)).sort()).map((name) => ({
        path: pathInside(directory, name),
        pattern: regex && { regex, use: 'first' },
        discovered: true,
    }));
}
function isPythonFile(path) {
    const format = (0,_formats_js__WEBPACK_IMPORTED_MODULE_3__/* .formatOf */ .be)(path);
    return format === 'pyproject' || format === 'setup-cfg' || format === 'python';
}
function pathInside(directory, path) {
    const inside = (0,_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .pathFrom */ .Iw)(directory, path);
    if (inside === undefined)
        throw (0,_error_js__WEBPACK_IMPORTED_MODULE_2__/* .outside */ .qY)((0,_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .pathFrom */ .Iw)(directory, '.') === undefined ? node_path__WEBPACK_IMPORTED_MODULE_0__.posix.join(directory, path) : path);
    return inside;
}
function startOfKey(item) {
    const path = item.replaceAll('\\', '/');
    for (let at = path.indexOf('#'); at >= 0; at = path.indexOf('#', at + 1)) {
        if ((0,_formats_js__WEBPACK_IMPORTED_MODULE_3__/* .formatOf */ .be)(path.slice(0, at)))
            return at;
    }
    return (0,_formats_js__WEBPACK_IMPORTED_MODULE_3__/* .formatOf */ .be)(path) ? -1 : path.indexOf('#', path.lastIndexOf('/'));
}
function parseItem(item, directory) {
    if (item.length > _paths_js__WEBPACK_IMPORTED_MODULE_4__/* .LONGEST_PATH */ .fN) {
        throw new _error_js__WEBPACK_IMPORTED_MODULE_2__/* .ManifestError */ .Sh('bad-input', `The "version-file" item ${(0,_text_quote_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(item)} is longer than 4,096 characters.`, 'Give a path, and not the text of a file.');
    }
    const at = startOfKey(item);
    if (at < 0)
        return { path: pathInside(directory, item) };
    const path = pathInside(directory, item.slice(0, at));
    const key = item.slice(at + 1);
    if (key === '') {
        throw new _error_js__WEBPACK_IMPORTED_MODULE_2__/* .ManifestError */ .Sh('bad-input', `${(0,_text_quote_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(item)} has no key after "#".`, 'Add the key, or remove the "#".');
    }
    if (!(0,_formats_js__WEBPACK_IMPORTED_MODULE_3__/* .takesKey */ .eD)((0,_formats_js__WEBPACK_IMPORTED_MODULE_3__/* .formatOf */ .be)(path))) {
        throw new _error_js__WEBPACK_IMPORTED_MODULE_2__/* .ManifestError */ .Sh('bad-input', `${(0,_text_quote_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(item)} names a key, but only JSON, YAML, TOML, XML, INI and properties files have keys.`, 'Remove the key. If the version is not found then, set "version-pattern".');
    }
    return { path, key };
}
function compilePattern(pattern) {
    if (pattern === '')
        return undefined;
    const refuse = (cause) => new _error_js__WEBPACK_IMPORTED_MODULE_2__/* .ManifestError */ .Sh('bad-input', `The "version-pattern" ${(0,_text_quote_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(pattern)} ${cause}.`, 'Write a JavaScript regular expression with one group around the version, such as Version = "(.+)". ' +
        'Write other groups as (?:...).');
    let regex;
    let groups;
    try {
        regex = new RegExp(pattern, 'm');
        groups = (new RegExp(`|${pattern}`).exec('')?.length ?? 1) - 1;
    }
    catch (error) {
        throw refuse(`is not a regular expression: ${String(error).split(': ').at(-1)?.toLowerCase() ?? ''}`);
    }
    if (groups !== 1)
        throw refuse(`has ${groups === 0 ? 'no group' : `${groups} groups`}, and needs exactly one`);
    return regex;
}


/***/ }),

/***/ 193:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   d: () => (/* binding */ InputError)
/* harmony export */ });
class InputError extends Error {
    constructor(message, cure) {
        super(message);
        this.name = 'InputError';
        this.cure = cure;
    }
}


/***/ }),

/***/ 3727:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   X: () => (/* binding */ schemeFor),
/* harmony export */   l: () => (/* binding */ findSeries)
/* harmony export */ });
/* harmony import */ var _manifest_version_file_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(1209);
/* harmony import */ var _rules_series_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(4537);


function schemeFor({ settings, namedFiles }, firstFile = namedFiles[0]?.path) {
    if (settings.scheme !== 'auto')
        return settings.scheme;
    return firstFile !== undefined && (0,_manifest_version_file_js__WEBPACK_IMPORTED_MODULE_0__/* .isPythonFile */ .te)(firstFile) ? 'pep440' : 'semver';
}
function findSeries({ text, tag, files }, context) {
    const { settings, isIgnored } = context;
    const scheme = schemeFor(context, files?.versions[0].request.path);
    if (settings.tagPrefix !== '*')
        return { prefix: settings.tagPrefix, scheme, isIgnored };
    const prefix = ((0,_rules_series_js__WEBPACK_IMPORTED_MODULE_1__/* .prefixOf */ .MT)(text, scheme) ?? (0,_rules_series_js__WEBPACK_IMPORTED_MODULE_1__/* .apparentPrefixOf */ .ZC)(text)) || ((0,_rules_series_js__WEBPACK_IMPORTED_MODULE_1__/* .prefixOf */ .MT)(tag, scheme) ?? '');
    return { prefix, scheme, isIgnored };
}


/***/ }),

/***/ 3270:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   O: () => (/* binding */ DIALECTS)
/* harmony export */ });
const DIALECTS = ['npm', 'cargo', 'go-version', 'blang', 'phar-io'];


/***/ }),

/***/ 312:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   h: () => (/* binding */ sentences),
/* harmony export */   u: () => (/* binding */ describeOrigin)
/* harmony export */ });
/* harmony import */ var _text_quote_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(1192);

function sentences(...parts) {
    return parts.filter(Boolean).join(' ');
}
function describeOrigin(origin) {
    if (origin.kind === 'file')
        return `${origin.file}, line ${origin.line}`;
    if (origin.kind === 'input')
        return 'the "version" input';
    return `the ${origin.kind === 'tag' ? 'tag' : 'draft release'} ${(0,_text_quote_js__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(origin.tag)}`;
}


/***/ }),

/***/ 3419:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   DC: () => (/* binding */ tagOfRef),
/* harmony export */   FA: () => (/* binding */ asRepositoryError),
/* harmony export */   G5: () => (/* binding */ ifReadable),
/* harmony export */   Ng: () => (/* binding */ areOnOneCommit),
/* harmony export */   Z7: () => (/* binding */ tooManyTags),
/* harmony export */   _h: () => (/* binding */ MOST_TAGS),
/* harmony export */   m_: () => (/* binding */ shortId),
/* harmony export */   pU: () => (/* binding */ RepositoryError),
/* harmony export */   yc: () => (/* binding */ LARGEST_LISTING)
/* harmony export */ });
const MOST_TAGS = 1_000_000;
const LARGEST_LISTING = 2 ** 29 - 2 ** 20;
const TAG_REFS = 'refs/tags/';
function tagOfRef(ref) {
    return ref?.startsWith(TAG_REFS) ? ref.slice(TAG_REFS.length) : undefined;
}
class RepositoryError extends Error {
    constructor(message, cure, isPassing = false) {
        super(message);
        this.name = 'RepositoryError';
        this.cure = cure;
        this.isPassing = isPassing;
    }
}
function asRepositoryError(error) {
    if (error instanceof RepositoryError)
        return error;
    throw error;
}
async function ifReadable(question) {
    const answer = await question.catch(asRepositoryError);
    return answer instanceof RepositoryError ? undefined : answer;
}
function tooManyTags() {
    return new RepositoryError('The repository has more than 1,000,000 tags, which is the limit.', 'Delete tags that are not releases, or name the latest release in "previous-version".');
}
async function areOnOneCommit(tags, a, b) {
    return (await tags.commitOf(a)) === (await tags.commitOf(b));
}
function shortId(commit) {
    return commit.slice(0, 7);
}


/***/ }),

/***/ 9651:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   IQ: () => (/* binding */ rankOf),
/* harmony export */   al: () => (/* binding */ inOrder),
/* harmony export */   xV: () => (/* binding */ Halted)
/* harmony export */ });
/* harmony import */ var _status_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(5538);

class Halted extends Error {
    constructor(finding) {
        super(finding.why);
        this.finding = finding;
    }
}
function rankOf({ id }) {
    const rank = _status_js__WEBPACK_IMPORTED_MODULE_0__/* .FAILING_STATUSES */ .y.indexOf(id);
    return rank < 0 ? _status_js__WEBPACK_IMPORTED_MODULE_0__/* .FAILING_STATUSES */ .y.length : rank;
}
function inOrder(findings) {
    return findings.toSorted((a, b) => rankOf(a) - rankOf(b));
}


/***/ }),

/***/ 7650:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   HQ: () => (/* binding */ bumpBetween),
/* harmony export */   gM: () => (/* binding */ stepRefusals),
/* harmony export */   kS: () => (/* binding */ versionRefusals)
/* harmony export */ });
/* harmony import */ var _version_compare_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(8174);
/* harmony import */ var _version_integer_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(2447);
/* harmony import */ var _survey_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(4278);



function bumpBetween(baseline, version) {
    if ((0,_survey_js__WEBPACK_IMPORTED_MODULE_1__/* .majorOf */ .Ds)(version) !== (0,_survey_js__WEBPACK_IMPORTED_MODULE_1__/* .majorOf */ .Ds)(baseline))
        return 'major';
    if ((0,_survey_js__WEBPACK_IMPORTED_MODULE_1__/* .lineOf */ .cA)(version) !== (0,_survey_js__WEBPACK_IMPORTED_MODULE_1__/* .lineOf */ .cA)(baseline))
        return 'minor';
    if ((0,_version_compare_js__WEBPACK_IMPORTED_MODULE_0__/* .compareCores */ .Ou)(version, baseline) !== 0)
        return 'patch';
    return version.isPrerelease ? 'prerelease' : 'release';
}
function forbidRule(version, { prereleasePolicy }) {
    if (prereleasePolicy !== 'forbid' || !version.isPrerelease)
        return undefined;
    return { id: 'prerelease-refused', why: 'forbid', version };
}
function rangeRule(version, { range, prereleasePolicy }) {
    if (!range || range.test(version, { includePrerelease: prereleasePolicy !== 'strict' }))
        return undefined;
    const isForItsLabel = range.test(version, { includePrerelease: true });
    return { id: 'out-of-range', version, range, isForItsLabel };
}
function strictRule(version, baseline, { prereleasePolicy }) {
    if (prereleasePolicy !== 'strict' || !version.isPrerelease)
        return undefined;
    if (baseline?.isPrerelease && (0,_version_compare_js__WEBPACK_IMPORTED_MODULE_0__/* .compareCores */ .Ou)(version, baseline) === 0)
        return undefined;
    return { id: 'prerelease-refused', why: 'strict', version, baseline };
}
function bumpRule(version, baseline, { allowedBumps }) {
    const bump = bumpBetween(baseline, version);
    if (bump === 'prerelease' || bump === 'release' || allowedBumps.includes(bump))
        return undefined;
    const isWithinOneXyz = bump === 'patch' && version.patch === baseline.patch;
    if (isWithinOneXyz)
        return undefined;
    return { id: 'bump-refused', version, baseline, bump, allowed: allowedBumps };
}
function isNextInSequence({ major, minor, patch }, baseline) {
    if (major !== baseline.major)
        return major === (0,_version_integer_js__WEBPACK_IMPORTED_MODULE_2__/* .successor */ .hG)(baseline.major) && minor === 0 && patch === 0;
    if (minor !== baseline.minor)
        return minor === (0,_version_integer_js__WEBPACK_IMPORTED_MODULE_2__/* .successor */ .hG)(baseline.minor) && patch === 0;
    return patch === baseline.patch || patch === (0,_version_integer_js__WEBPACK_IMPORTED_MODULE_2__/* .successor */ .hG)(baseline.patch);
}
function sequenceRule(version, baseline, { sequential }) {
    if (!sequential || version.rank?.epoch !== baseline.rank?.epoch || isNextInSequence(version, baseline))
        return undefined;
    return { id: 'gap', version, baseline };
}
function versionRefusals(version, policy) {
    return [forbidRule(version, policy), rangeRule(version, policy)].filter((finding) => finding !== undefined);
}
function stepRefusals(version, baseline, policy) {
    const sizeRules = baseline ? [bumpRule(version, baseline, policy), sequenceRule(version, baseline, policy)] : [];
    return [strictRule(version, baseline, policy), ...sizeRules].filter((finding) => finding !== undefined);
}


/***/ }),

/***/ 4537:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   IL: () => (/* binding */ readWritten),
/* harmony export */   IU: () => (/* binding */ abbreviationIn),
/* harmony export */   MT: () => (/* binding */ prefixOf),
/* harmony export */   S$: () => (/* binding */ readUnderAnyScheme),
/* harmony export */   ZC: () => (/* binding */ apparentPrefixOf),
/* harmony export */   dA: () => (/* binding */ canStartTag),
/* harmony export */   fy: () => (/* binding */ abbreviationsOf),
/* harmony export */   g6: () => (/* binding */ guessReading),
/* harmony export */   mx: () => (/* binding */ versionOfTag)
/* harmony export */ });
/* harmony import */ var _version_error_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3127);
/* harmony import */ var _version_parse_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(8931);
/* harmony import */ var _version_version_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(1925);



function versionOfTag({ prefix, scheme, isIgnored }, tag) {
    if (!tag.startsWith(prefix) || isIgnored(tag))
        return undefined;
    return (0,_version_parse_js__WEBPACK_IMPORTED_MODULE_1__/* .toVersionOrNothing */ .oG)(tag.slice(prefix.length), scheme);
}
function readWritten(written, series) {
    const { prefix, scheme } = series;
    const read = (0,_version_parse_js__WEBPACK_IMPORTED_MODULE_1__/* .scanVersion */ .c$)(written.startsWith(prefix) ? written.slice(prefix.length) : written, scheme);
    return read instanceof _version_version_js__WEBPACK_IMPORTED_MODULE_2__/* .Version */ .Rx ? read : { id: 'invalid-version', why: 'spelling', written, fault: read, series };
}
function candidateStarts(name, starts) {
    return Array.from(name.matchAll(starts), (match) => match.index).filter((index) => name.length - index <= _version_error_js__WEBPACK_IMPORTED_MODULE_0__/* .LONGEST_VERSION */ .SF);
}
function prefixOf(name, scheme) {
    const start = candidateStarts(name, /(?<=^|[/@_-])v?\d/gi).find((index) => (0,_version_parse_js__WEBPACK_IMPORTED_MODULE_1__/* .toVersionOrNothing */ .oG)(name.slice(index), scheme));
    return start === undefined ? undefined : name.slice(0, start);
}
function apparentPrefixOf(name) {
    return name.slice(0, Math.max(name.search(/(?<=^|[/@_-])v?\d+(\.|$)/i), 0));
}
function readUnderAnyScheme(text, preferred) {
    if (!/^v?(\d+!)?\d+\.\d/i.test(text))
        return undefined;
    for (const scheme of [preferred, ..._version_version_js__WEBPACK_IMPORTED_MODULE_2__/* .SCHEMES */ .dz]) {
        const version = (0,_version_parse_js__WEBPACK_IMPORTED_MODULE_1__/* .toVersionOrNothing */ .oG)(text, scheme);
        if (version)
            return version;
    }
    return undefined;
}
function canStartTag(prefix) {
    return !/[\p{Cc} ~^:?*[\\]|\.\.|^refs\/tags\//u.test(prefix);
}
function guessReading(name, preferred) {
    for (const index of candidateStarts(name, /(?<![a-z\d]|\d\.)v\d|(?<!\d|\d\.)\d/gi)) {
        const version = readUnderAnyScheme(name.slice(index), preferred);
        if (version)
            return { prefix: name.slice(0, index), version };
    }
    return undefined;
}
function abbreviationIn(text) {
    return /^v?(\d+(?:\.\d+)?)$/i.exec(text)?.[1];
}
function abbreviationsOf({ major, minor, rank }) {
    return [`${major}`, `${major}.${minor}`].slice(0, (rank?.numbers.length ?? 3) - 1);
}


/***/ }),

/***/ 5538:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   y: () => (/* binding */ FAILING_STATUSES)
/* harmony export */ });
/* unused harmony export PASSING_STATUSES */
const PASSING_STATUSES = (/* unused pure expression or super */ null && (['ok', 'first-release', 'backport', 'unchanged', 'skipped']));
const FAILING_STATUSES = [
    'invalid-version',
    'mismatch',
    'not-bumped',
    'duplicate',
    'regression',
    'prerelease-refused',
    'bump-refused',
    'gap',
    'out-of-range',
    'error',
];


/***/ }),

/***/ 4278:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Ds: () => (/* binding */ majorOf),
/* harmony export */   Fr: () => (/* binding */ survey),
/* harmony export */   Fu: () => (/* binding */ releasesAmong),
/* harmony export */   Vb: () => (/* binding */ nameOf),
/* harmony export */   cA: () => (/* binding */ lineOf),
/* harmony export */   zo: () => (/* binding */ lineTops)
/* harmony export */ });
/* harmony import */ var _version_compare_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(8174);
/* harmony import */ var _series_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(4537);


const NO_TWINS = [];
function startBelow(floor, version, tag) {
    if ((0,_version_compare_js__WEBPACK_IMPORTED_MODULE_0__/* .compareCores */ .Ou)(version, floor) >= 0 || lineOf(version) === lineOf(floor))
        return undefined;
    const numbers = majorOf(version) === majorOf(floor) ? /^v?[\d!]+\.\d+\./i : /^v?[\d!]+\./i;
    const start = numbers.exec(version.original)?.[0];
    return start && tag.slice(0, -version.original.length) + start;
}
function releasesAmong(tags, series, leftOut, strays = new Set()) {
    return (visit) => {
        let passedOver;
        for (let index = tags.length - 1; index >= 0; index--) {
            const tag = tags[index] ?? '';
            if ((passedOver !== undefined && tag.startsWith(passedOver)) || leftOut.includes(tag))
                continue;
            const version = (0,_series_js__WEBPACK_IMPORTED_MODULE_1__/* .versionOfTag */ .mx)(series, tag);
            const floor = version && visit(version, tag);
            if (floor)
                passedOver = startBelow(floor, version, tag);
            else if (!version && tag.startsWith(series.prefix))
                strays.add(tag);
        }
    };
}
function nameOf({ tag, version }) {
    return tag || version.toString();
}
function keep(best, version, tag, direction) {
    const order = best ? (0,_version_compare_js__WEBPACK_IMPORTED_MODULE_0__/* .compare */ .UD)(version, best.version) : direction;
    if (!best || order === direction)
        return { version, tag, twins: NO_TWINS };
    if (order !== 0)
        return best;
    const twins = best.twins === NO_TWINS ? [] : best.twins;
    twins.push(tag > best.tag ? best.tag : tag);
    return tag > best.tag ? { version, tag, twins } : { ...best, twins };
}
function survey(releases, proposed) {
    let below;
    let above;
    let top;
    let same;
    let stableBelow;
    let hasStableAbove = false;
    releases((version, tag) => {
        const side = proposed ? (0,_version_compare_js__WEBPACK_IMPORTED_MODULE_0__/* .compare */ .UD)(version, proposed) : -1;
        if (side < 0) {
            below = keep(below, version, tag, 1);
            if (!version.isPrerelease)
                stableBelow = keep(stableBelow, version, tag, 1);
        }
        else if (side > 0) {
            above = keep(above, version, tag, -1);
            top = keep(top, version, tag, 1);
            hasStableAbove ||= !version.isPrerelease;
        }
        else {
            same = keep(same, version, tag, 1);
        }
        return stableBelow?.version;
    });
    return { highest: top ?? same ?? below, below, above, same, stableBelow, hasStableAbove };
}
function majorOf({ rank, major }) {
    return `${rank?.epoch ?? 0}!${major}`;
}
function lineOf(version) {
    return `${majorOf(version)}.${version.minor}`;
}
function lineTops(releases, floor) {
    const tops = new Map();
    releases((version, tag) => {
        const line = lineOf(version);
        if (!floor || (0,_version_compare_js__WEBPACK_IMPORTED_MODULE_0__/* .compare */ .UD)(version, floor) >= 0)
            tops.set(line, keep(tops.get(line), version, tag, 1));
        return floor;
    });
    return [...tops.values()].sort((a, b) => (0,_version_compare_js__WEBPACK_IMPORTED_MODULE_0__/* .compare */ .UD)(a.version, b.version));
}


/***/ }),

/***/ 2929:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   RH: () => (/* binding */ unreadTags),
/* harmony export */   fF: () => (/* binding */ otherPrefixes),
/* harmony export */   t1: () => (/* binding */ warnOfUnread)
/* harmony export */ });
/* harmony import */ var _version_compare_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(8174);
/* harmony import */ var _version_parse_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(8931);
/* harmony import */ var _series_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(4537);



const LONE_NUMBER = /^v?\d+$/i;
function asUnread(tag, { prefix, scheme, isIgnored }) {
    const text = tag.slice(prefix.length);
    if (isIgnored(tag))
        return undefined;
    const isLone = LONE_NUMBER.test(text);
    const read = isLone ? (0,_version_parse_js__WEBPACK_IMPORTED_MODULE_1__/* .toVersionOrNothing */ .oG)(text, 'pep440') : (0,_series_js__WEBPACK_IMPORTED_MODULE_2__/* .readUnderAnyScheme */ .S$)(text, scheme);
    const version = read ?? (0,_version_parse_js__WEBPACK_IMPORTED_MODULE_1__/* .toVersionOrNothing */ .oG)(/^v?\d+(\.\d+)+/i.exec(text)?.[0] ?? '', 'loose');
    return version && { tag, version, isLone, readable: read && text };
}
function unreadTags(strays, tags, series) {
    const unread = strays.flatMap((tag) => asUnread(tag, series) ?? []);
    const shortForm = ({ tag }) => (0,_series_js__WEBPACK_IMPORTED_MODULE_2__/* .abbreviationIn */ .IU)(tag.slice(series.prefix.length));
    const moving = new Set();
    if (unread.some(shortForm)) {
        for (const tag of tags) {
            const version = (0,_series_js__WEBPACK_IMPORTED_MODULE_2__/* .versionOfTag */ .mx)(series, tag);
            if (version)
                for (const abbreviation of (0,_series_js__WEBPACK_IMPORTED_MODULE_2__/* .abbreviationsOf */ .fy)(version))
                    moving.add(abbreviation);
        }
    }
    return unread
        .filter((each) => !moving.has(shortForm(each)))
        .sort((a, b) => (0,_version_compare_js__WEBPACK_IMPORTED_MODULE_0__/* .compareCores */ .Ou)(b.version, a.version) || (a.tag < b.tag ? 1 : -1));
}
function warnOfUnread(unread, baseline, { scheme }) {
    const higher = unread.filter(({ version, isLone }) => !baseline || (!isLone && (0,_version_compare_js__WEBPACK_IMPORTED_MODULE_0__/* .compareCores */ .Ou)(version, baseline) >= (baseline.isPrerelease ? 0 : 1)));
    const [first] = higher;
    return first ? [{ id: 'unread-tag', first, count: higher.length, scheme }] : [];
}
function otherPrefixes(tags, series) {
    const uses = new Map();
    for (const tag of tags) {
        const reading = series.isIgnored(tag) || (0,_series_js__WEBPACK_IMPORTED_MODULE_2__/* .versionOfTag */ .mx)(series, tag) ? undefined : (0,_series_js__WEBPACK_IMPORTED_MODULE_2__/* .guessReading */ .g6)(tag, series.scheme);
        if (!reading || reading.prefix === series.prefix)
            continue;
        const use = uses.get(reading.prefix);
        uses.set(reading.prefix, { ...(use && use.tag > tag ? use : { ...reading, tag }), count: (use?.count ?? 0) + 1 });
    }
    return [...uses.values()].sort((a, b) => b.count - a.count || (a.prefix < b.prefix ? -1 : 1));
}


/***/ }),

/***/ 3847:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

"use strict";

// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  c: () => (/* binding */ isUnchangedFrom),
  S: () => (/* binding */ judge)
});

// EXTERNAL MODULE: ./.build/src/version/compare.js
var compare = __nccwpck_require__(8174);
// EXTERNAL MODULE: ./.build/src/rules/survey.js
var survey = __nccwpck_require__(4278);
;// CONCATENATED MODULE: ./.build/src/rules/backport.js

async function forAnyTag(release, question) {
    for (const tag of [release.tag, ...release.twins.toSorted()]) {
        const answer = await question(tag);
        if (answer !== false)
            return answer;
    }
    return false;
}
async function backportObstacle(version, baseline, { above, highest }, { backports }, history) {
    if (above && (0,survey/* lineOf */.cA)(above.version) === (0,survey/* lineOf */.cA)(version))
        return { kind: 'own-line' };
    if (!baseline)
        return { kind: 'lowest' };
    if ((0,survey/* majorOf */.Ds)(baseline.version) !== (0,survey/* majorOf */.Ds)(version))
        return { kind: 'other-major', release: baseline };
    if (backports !== 'auto')
        return backports === 'deny' ? { kind: 'denied' } : undefined;
    for (const release of [highest, above, baseline]) {
        const isContained = release !== undefined && (await forAnyTag(release, (tag) => history.contains(tag)));
        if (typeof isContained !== 'boolean')
            return { kind: 'unseen', ...isContained };
        if (release && isContained !== (release === baseline))
            return { kind: isContained ? 'contains' : 'lacks', release };
    }
    return undefined;
}

// EXTERNAL MODULE: ./.build/src/rules/finding.js
var finding = __nccwpck_require__(9651);
// EXTERNAL MODULE: ./.build/src/rules/policy.js
var rules_policy = __nccwpck_require__(7650);
;// CONCATENATED MODULE: ./.build/src/rules/verdict.js





function isUnchangedFrom(base, version) {
    return base !== undefined && (base.isUntouched || (0,compare/* compare */.UD)(version, base.version) === 0);
}
async function whyNotUnchanged(version, same, around, { policy, history }) {
    const obstacle = around.above && (await backportObstacle(version, same, around, policy, history));
    if (obstacle)
        return obstacle.kind === 'unseen' ? obstacle : 'superseded';
    if (policy.unchanged === 'pass')
        return undefined;
    const isHere = same.tag !== '' && (await forAnyTag(same, (tag) => history.isAt(tag)));
    if (typeof isHere !== 'boolean')
        return isHere;
    return isHere ? undefined : 'other-commit';
}
async function placeAmongReleases(version, around, facts) {
    const { highest, same, above, below } = around;
    const refused = (finding) => ({ status: 'ok', refusals: [finding], previous: highest });
    if (!highest)
        return { status: facts.base ? 'ok' : 'first-release', refusals: [], previous: undefined };
    if (same) {
        const duplicate = { id: 'duplicate', version, same, unchanged: facts.policy.unchanged };
        if (duplicate.unchanged === 'fail')
            return refused(duplicate);
        const hindrance = await whyNotUnchanged(version, same, around, facts);
        return hindrance ? refused({ ...duplicate, hindrance }) : { status: 'unchanged', refusals: [], previous: same };
    }
    if (!above)
        return { status: 'ok', refusals: [], previous: highest };
    const obstacle = await backportObstacle(version, below, around, facts.policy, facts.history);
    if (!obstacle)
        return { status: 'backport', refusals: [], previous: below };
    const ownLineTop = obstacle.kind === 'own-line' ? (0,survey/* lineTops */.zo)(facts.releases, version)[0] : undefined;
    return refused({ id: 'regression', why: 'release', version, inTheWay: ownLineTop ?? highest, highest, obstacle });
}
function stopAtBase(version, base, policy) {
    if (!isUnchangedFrom(base, version))
        return {
            status: 'ok',
            refusals: [{ id: 'regression', why: 'base', version, base }, ...(0,rules_policy/* versionRefusals */.kS)(version, policy)],
        };
    return { status: 'unchanged', refusals: policy.unchanged === 'pass' ? [] : [{ id: 'not-bumped', version, base }] };
}
async function judge(version, facts) {
    const { base, policy } = facts;
    const around = (0,survey/* survey */.Fr)(facts.releases, version);
    if (base && (isUnchangedFrom(base, version) || (0,compare/* compare */.UD)(version, base.version) < 0)) {
        const { same, below } = (0,survey/* survey */.Fr)(facts.releases, base.version);
        return { ...stopAtBase(version, base, policy), baseline: base.version, previous: same ?? below, survey: around };
    }
    const placement = await placeAmongReleases(version, around, facts);
    const released = placement.previous?.version;
    const baseline = base && (!released || (0,compare/* compare */.UD)(base.version, released) > 0) ? base.version : released;
    if (placement.status === 'unchanged')
        return { ...placement, baseline, survey: around };
    const onStep = placement.refusals.length > 0 ? placement.refusals : (0,rules_policy/* stepRefusals */.gM)(version, baseline, policy);
    return { ...placement, refusals: (0,finding/* inOrder */.al)([...onStep, ...(0,rules_policy/* versionRefusals */.kS)(version, policy)]), baseline, survey: around };
}


/***/ }),

/***/ 2496:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Jr: () => (/* binding */ checkOptions),
/* harmony export */   Sw: () => (/* binding */ choose),
/* harmony export */   c3: () => (/* binding */ listOf),
/* harmony export */   kp: () => (/* binding */ closest)
/* harmony export */ });
/* harmony import */ var _quote_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(1192);

function listOf(items, conjunction = 'or') {
    return items.length < 2 ? items.join('') : `${items.slice(0, -1).join(', ')} ${conjunction} ${items.at(-1) ?? ''}`;
}
function choose(what, value, choices) {
    if (choices.includes(value))
        return value;
    const text = String(value);
    const choice = choices.find((candidate) => candidate === text.toLowerCase());
    if (choice === undefined)
        throw new TypeError(`${(0,_quote_js__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(text)} is not a ${what}. Use ${listOf(choices)}.`);
    return choice;
}
function checkOptions(options) {
    if (typeof options === 'string')
        throw new TypeError(`Options are an object, not the string ${(0,_quote_js__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(options)}.`);
}
function editDistance(a, b) {
    const width = b.length + 1;
    const table = [];
    const cell = (i, j) => table[i * width + j] ?? Infinity;
    for (let i = 0; i <= a.length; i++) {
        for (let j = 0; j <= b.length; j++) {
            if (i === 0 || j === 0) {
                table.push(i + j);
                continue;
            }
            const replaced = cell(i - 1, j - 1) + (a[i - 1] === b[j - 1] ? 0 : 1);
            const swapped = i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1] ? cell(i - 2, j - 2) + 1 : Infinity;
            table.push(Math.min(replaced, swapped, cell(i - 1, j) + 1, cell(i, j - 1) + 1));
        }
    }
    return cell(a.length, b.length);
}
function closest(word, choices) {
    const plain = (text) => text.toLowerCase().replace(/[-_]/g, '');
    const typed = plain(word);
    let best;
    let tolerance = typed.length > 5 ? 2 : 1;
    for (const choice of choices) {
        if (Math.abs(plain(choice).length - typed.length) > tolerance)
            continue;
        const distance = editDistance(typed, plain(choice));
        if (distance <= tolerance)
            [best, tolerance] = [choice, distance - 1];
    }
    return best;
}


/***/ }),

/***/ 1192:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   g$: () => (/* binding */ printable),
/* harmony export */   hD: () => (/* binding */ quote),
/* harmony export */   r7: () => (/* binding */ shellWord)
/* harmony export */ });
const LONGEST_QUOTE = 120;
const UNPRINTABLE = /[\p{Cc}\p{Cf}\p{Cs}\p{Zl}\p{Zp}]/gu;
const SHORT_ESCAPES = { '\n': '\\n', '\r': '\\r', '\t': '\\t' };
function escapeCharacter(character) {
    return SHORT_ESCAPES[character] ?? `\\u${(character.codePointAt(0) ?? 0).toString(16).padStart(4, '0')}`;
}
function printable(text) {
    return text
        .replace(UNPRINTABLE, escapeCharacter)
        .replaceAll('##[', '##\\[')
        .replace(/^(\s*):(?=:)/, '$1\\:');
}
function shorten(text, length) {
    return text.length > length ? `${text.slice(0, length)}\u2026` : text;
}
function quote(text) {
    return printable(`"${shorten(text, LONGEST_QUOTE).replaceAll('"', '\\"')}"`);
}
function shellWord(text) {
    return /^[\w@%+=:,./-]+$/.test(text) ? text : `'${text.replaceAll("'", "'\\''")}'`;
}


/***/ }),

/***/ 1121:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   SE: () => (/* binding */ bumpNumber),
/* harmony export */   zT: () => (/* binding */ NUMBER_PARTS)
/* harmony export */ });
/* unused harmony exports BUMP_PARTS, bumpVersion */
/* harmony import */ var _text_choices_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(2496);
/* harmony import */ var _compare_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(8174);
/* harmony import */ var _error_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(3127);
/* harmony import */ var _integer_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(2447);
/* harmony import */ var _parse_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(8931);
/* harmony import */ var _version_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(1925);






const NUMBER_PARTS = ['major', 'minor', 'patch'];
const BUMP_PARTS = [...NUMBER_PARTS, 'prerelease'];
const FIRST_LABEL = { semver: '-0', loose: '-0', pep440: 'a0' };
function respell(version, text) {
    const scanned = (0,_parse_js__WEBPACK_IMPORTED_MODULE_3__/* .scanUnbounded */ .sb)(text, version.scheme);
    if (scanned instanceof _version_js__WEBPACK_IMPORTED_MODULE_4__/* .Version */ .Rx)
        return Object.freeze(scanned);
    throw new _error_js__WEBPACK_IMPORTED_MODULE_2__/* .VersionError */ .tJ(text, version.scheme, scanned);
}
function countUp(digits) {
    return String((0,_integer_js__WEBPACK_IMPORTED_MODULE_5__/* .successor */ .hG)((0,_integer_js__WEBPACK_IMPORTED_MODULE_5__/* .toInteger */ .yJ)(digits))).padStart(digits.length, '0');
}
function bumpNumber(version, index) {
    const core = version.core();
    const epoch = core.original.slice(0, core.original.indexOf('!') + 1);
    const numbers = core.original.slice(epoch.length).split('.');
    if ((0,_compare_js__WEBPACK_IMPORTED_MODULE_1__/* .compare */ .UD)(version, core) < 0 && numbers.slice(index + 1).every((digits) => (0,_integer_js__WEBPACK_IMPORTED_MODULE_5__/* .toInteger */ .yJ)(digits) === 0))
        return core;
    const length = Math.max(index + 1, Math.min(numbers.length, 3));
    const next = Array.from({ length }, (_, at) => {
        const digits = numbers[at] ?? '0';
        return at < index ? digits : at === index ? countUp(digits) : '0';
    });
    return respell(version, epoch + next.join('.'));
}
function nextLabel({ scheme, prerelease }) {
    const lastNumber = scheme === 'semver' ? /^((?:.*\.)?)(\d+)((?:\..*)?)$/ : /^((?:.*\D)?)(\d+)(\D*)$/;
    const [, before = '', digits, after = ''] = lastNumber.exec(prerelease) ?? [];
    if (digits !== undefined)
        return before + countUp(digits) + after;
    return scheme === 'pep440' ? `${prerelease.replace(/[-_.]$/, '')}1` : `${prerelease}.0`;
}
function bumpPrerelease(version) {
    if (!version.isPrerelease)
        return respell(version, bumpNumber(version, 2).original + FIRST_LABEL[version.scheme]);
    const [withoutBuild = ''] = version.toString().split('+');
    return respell(version, withoutBuild.slice(0, -version.prerelease.length) + nextLabel(version));
}
function bumpVersion(version, part, options) {
    const chosen = choose('part of a version', part, BUMP_PARTS);
    const parsed = parseVersion(version, options);
    return chosen === 'prerelease' ? bumpPrerelease(parsed) : bumpNumber(parsed, NUMBER_PARTS.indexOf(chosen));
}


/***/ }),

/***/ 3121:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   D$: () => (/* binding */ isLetter),
/* harmony export */   LT: () => (/* binding */ codeAt),
/* harmony export */   O2: () => (/* binding */ startOfNumbers),
/* harmony export */   b9: () => (/* binding */ PLUS),
/* harmony export */   f2: () => (/* binding */ ZERO),
/* harmony export */   jx: () => (/* binding */ HYPHEN),
/* harmony export */   y0: () => (/* binding */ DOT),
/* harmony export */   yp: () => (/* binding */ isDigit)
/* harmony export */ });
const PLUS = 0x2b;
const HYPHEN = 0x2d;
const DOT = 0x2e;
const ZERO = 0x30;
function codeAt(text, index) {
    return index < text.length ? text.charCodeAt(index) : -1;
}
function isDigit(code) {
    return code >= 0x30 && code <= 0x39;
}
function isLetter(code) {
    return (code >= 0x41 && code <= 0x5a) || (code >= 0x61 && code <= 0x7a);
}
function startOfNumbers(text) {
    const code = codeAt(text, 0);
    return code === 0x76 || code === 0x56 ? 1 : 0;
}


/***/ }),

/***/ 8174:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   HK: () => (/* binding */ compareLabels),
/* harmony export */   Ou: () => (/* binding */ compareCores),
/* harmony export */   UD: () => (/* binding */ compare)
/* harmony export */ });
/* unused harmony export compareVersions */
/* harmony import */ var _parse_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(8931);
/* harmony import */ var _semver_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(5801);


function compareKeys(a, b, padding, start) {
    for (let index = start; index < a.length || index < b.length; index++) {
        const left = a[index] ?? padding;
        const right = b[index] ?? padding;
        if (left === right)
            continue;
        if ((typeof left === 'string') !== (typeof right === 'string'))
            return typeof left === 'string' ? 1 : -1;
        return left < right ? -1 : 1;
    }
    return 0;
}
function compareFirstThree(a, b) {
    if (a.major !== b.major)
        return a.major < b.major ? -1 : 1;
    if (a.minor !== b.minor)
        return a.minor < b.minor ? -1 : 1;
    if (a.patch !== b.patch)
        return a.patch < b.patch ? -1 : 1;
    return 0;
}
function compareCores(a, b) {
    if (a.rank === undefined && b.rank === undefined)
        return compareFirstThree(a, b);
    const epochA = a.rank?.epoch ?? 0;
    const epochB = b.rank?.epoch ?? 0;
    if (epochA !== epochB)
        return epochA < epochB ? -1 : 1;
    return compareFirstThree(a, b) || compareKeys(a.rank?.numbers ?? [], b.rank?.numbers ?? [], 0, 3);
}
function compareLabels(a, b) {
    if (a.rank === undefined || b.rank === undefined)
        return (0,_semver_js__WEBPACK_IMPORTED_MODULE_1__/* .compareSemverLabels */ .Z)(a.prerelease, b.prerelease);
    return compareKeys(a.rank.label, b.rank.label, -1, 0);
}
function compare(a, b) {
    if (a.rank === undefined || b.rank === undefined) {
        return compareFirstThree(a, b) || (0,_semver_js__WEBPACK_IMPORTED_MODULE_1__/* .compareSemverLabels */ .Z)(a.prerelease, b.prerelease);
    }
    return compareCores(a, b) || compareLabels(a, b) || compareKeys(a.rank.build, b.rank.build, -1, 0);
}
function compareVersions(a, b, options) {
    const scheme = schemeFor(options, typeof a === 'string' ? b : a);
    return compare(toVersion(a, scheme), toVersion(b, scheme));
}


/***/ }),

/***/ 3127:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   DG: () => (/* binding */ fault),
/* harmony export */   Qx: () => (/* binding */ describeFault),
/* harmony export */   SF: () => (/* binding */ LONGEST_VERSION),
/* harmony export */   tJ: () => (/* binding */ VersionError)
/* harmony export */ });
/* harmony import */ var _text_quote_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(1192);

const LONGEST_VERSION = 256;
function fault(kind, position, part) {
    return { kind, position, part };
}
function describeFault(text, { kind, position, part }) {
    switch (kind) {
        case 'empty':
            return 'it is empty';
        case 'too-long':
            return `it has ${text.length} characters, and the limit is ${LONGEST_VERSION}`;
        case 'missing-number':
            return `the ${part} is missing`;
        case 'leading-zero':
            return `${part === 'prerelease label' ? 'a number in ' : ''}the ${part} has a leading zero`;
        case 'empty-identifier':
            return `the ${part} has an empty part`;
        case 'unexpected-character': {
            const character = String.fromCodePoint(text.codePointAt(position) ?? 0);
            return `${(0,_text_quote_js__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(character)} (character ${position + 1}) does not belong in the ${part}`;
        }
    }
}
class VersionError extends Error {
    constructor(text, scheme, cause) {
        super(`${(0,_text_quote_js__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(text)} is not a ${scheme} version: ${describeFault(text, cause)}.`);
        this.name = 'VersionError';
        this.kind = cause.kind;
        this.position = cause.position;
    }
}


/***/ }),

/***/ 2447:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   $C: () => (/* binding */ SAFE_DIGITS),
/* harmony export */   hG: () => (/* binding */ successor),
/* harmony export */   yJ: () => (/* binding */ toInteger)
/* harmony export */ });
const SAFE_DIGITS = 15;
function narrow(value) {
    return value <= Number.MAX_SAFE_INTEGER ? Number(value) : value;
}
function toInteger(digits) {
    return digits.length <= SAFE_DIGITS ? Number(digits) : narrow(BigInt(digits));
}
function successor(value) {
    return narrow(BigInt(value) + 1n);
}


/***/ }),

/***/ 8931:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

"use strict";

// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  sb: () => (/* binding */ scanUnbounded),
  c$: () => (/* binding */ scanVersion),
  XJ: () => (/* binding */ schemeFor),
  OO: () => (/* binding */ toVersion),
  oG: () => (/* binding */ toVersionOrNothing)
});

// UNUSED EXPORTS: parseVersion, tryParseVersion

// EXTERNAL MODULE: ./.build/src/text/choices.js
var choices = __nccwpck_require__(2496);
// EXTERNAL MODULE: ./.build/src/version/error.js
var error = __nccwpck_require__(3127);
// EXTERNAL MODULE: ./.build/src/version/characters.js
var characters = __nccwpck_require__(3121);
// EXTERNAL MODULE: ./.build/src/version/integer.js
var integer = __nccwpck_require__(2447);
// EXTERNAL MODULE: ./.build/src/version/version.js
var version_version = __nccwpck_require__(1925);
;// CONCATENATED MODULE: ./.build/src/version/loose.js




const UNDERSCORE = 0x5f;
const UNFINISHED = new Map([
    ['dev', -3],
    ['snapshot', -2],
]);
function scanLoose(text) {
    const numbers = [];
    let at = (0,characters/* startOfNumbers */.O2)(text);
    for (;;) {
        const start = at;
        while ((0,characters/* isDigit */.yp)((0,characters/* codeAt */.LT)(text, at)))
            at++;
        if (at === start)
            return (0,error/* fault */.DG)(at < text.length ? 'unexpected-character' : 'missing-number', at, 'major number');
        numbers.push((0,integer/* toInteger */.yJ)(text.slice(start, at)));
        if ((0,characters/* codeAt */.LT)(text, at) !== characters/* DOT */.y0 || !(0,characters/* isDigit */.yp)((0,characters/* codeAt */.LT)(text, at + 1)))
            break;
        at++;
    }
    if (numbers.length < 2)
        return (0,error/* fault */.DG)('missing-number', at, 'minor number');
    let prerelease = '';
    const next = (0,characters/* codeAt */.LT)(text, at);
    if (next === characters/* HYPHEN */.jx || next === characters/* DOT */.y0 || (0,characters/* isLetter */.D$)(next)) {
        const start = (0,characters/* isLetter */.D$)(next) ? at : at + 1;
        const end = endOfLabel(text, start, 'prerelease label');
        if (typeof end !== 'number')
            return end;
        prerelease = text.slice(start, end);
        at = end;
    }
    let build = '';
    if ((0,characters/* codeAt */.LT)(text, at) === characters/* PLUS */.b9) {
        const end = endOfLabel(text, at + 1, 'build metadata');
        if (typeof end !== 'number')
            return end;
        build = text.slice(at + 1);
    }
    else if (at < text.length) {
        return (0,error/* fault */.DG)('unexpected-character', at, numbers.length === 2 ? 'minor number' : 'patch number');
    }
    const label = prerelease === '' ? version_version/* STABLE_LABEL */.b8 : runsOf(prerelease).map((run) => UNFINISHED.get(String(run)) ?? run);
    return (0,version_version/* rankedVersion */.Sd)('loose', text, prerelease, build, { epoch: 0, numbers, label, build: runsOf(build) });
}
function endOfLabel(text, start, part) {
    let hasRun = false;
    for (let at = start;; at++) {
        const code = (0,characters/* codeAt */.LT)(text, at);
        if ((0,characters/* isDigit */.yp)(code) || (0,characters/* isLetter */.D$)(code))
            hasRun = true;
        else if (code === characters/* HYPHEN */.jx || code === UNDERSCORE)
            continue;
        else if (code >= 0 && code !== characters/* DOT */.y0 && !(code === characters/* PLUS */.b9 && part === 'prerelease label'))
            return (0,error/* fault */.DG)('unexpected-character', at, part);
        else if (!hasRun)
            return (0,error/* fault */.DG)('empty-identifier', at, part);
        else if (code === characters/* DOT */.y0)
            hasRun = false;
        else
            return at;
    }
}
function runsOf(label) {
    const runs = label.toLowerCase().match(/\d+|[a-z]+/g) ?? [];
    return runs.map((run) => ((0,characters/* isDigit */.yp)(run.charCodeAt(0)) ? (0,integer/* toInteger */.yJ)(run) : run));
}

// EXTERNAL MODULE: ./node_modules/@renovatebot/pep440/lib/version.js
var version = __nccwpck_require__(4818);
;// CONCATENATED MODULE: ./.build/src/version/pep440.js




const WHOLE = new RegExp(`^${version.VERSION_PATTERN}$`, 'i');
const START = new RegExp(`^${version.VERSION_PATTERN}`, 'i');
const PHASES = { a: 'a', alpha: 'a', b: 'b', beta: 'b' };
function scanPep440(text) {
    const groups = WHOLE.exec(text)?.groups;
    if (!groups)
        return faultIn(text);
    const { epoch = '0', release = '', pre = '', post = '', dev = '', local = '' } = groups;
    const prerelease = pre || dev ? (pre + post + dev).replace(/^[-_.]/, '') : '';
    return (0,version_version/* rankedVersion */.Sd)('pep440', text, prerelease, local, {
        epoch: (0,integer/* toInteger */.yJ)(epoch),
        numbers: release.split('.').map(integer/* toInteger */.yJ),
        label: labelKey(groups),
        build: local === '' ? [] : local.toLowerCase().split(/[-_.]/).flatMap(localKey),
    });
}
function labelKey(groups) {
    const post = groups.post ? (0,integer/* toInteger */.yJ)(groups.post_n1 ?? groups.post_n2 ?? '0') : -1;
    const dev = groups.dev ? (0,integer/* toInteger */.yJ)(groups.dev_n ?? '0') : Infinity;
    if (groups.pre_l)
        return [PHASES[groups.pre_l.toLowerCase()] ?? 'rc', (0,integer/* toInteger */.yJ)(groups.pre_n ?? '0'), post, dev];
    if (groups.post)
        return [...version_version/* STABLE_LABEL */.b8, post, dev];
    return groups.dev ? [dev] : version_version/* STABLE_LABEL */.b8;
}
function localKey(segment) {
    return /^\d+$/.test(segment) ? [1, (0,integer/* toInteger */.yJ)(segment)] : [0, segment];
}
function faultIn(text) {
    const start = START.exec(text);
    if (!start) {
        const at = /^v/i.test(text) ? 1 : 0;
        return (0,error/* fault */.DG)(at < text.length ? 'unexpected-character' : 'missing-number', at, 'major number');
    }
    const end = start[0].length;
    const part = text.slice(0, end + 1).includes('+') ? 'build metadata' : 'prerelease label';
    const next = /[-_.+]/.test(text.charAt(end)) ? end + 1 : end;
    return (0,error/* fault */.DG)(next < text.length ? 'unexpected-character' : 'empty-identifier', next, part);
}

// EXTERNAL MODULE: ./.build/src/version/semver.js
var semver = __nccwpck_require__(5801);
;// CONCATENATED MODULE: ./.build/src/version/parse.js






function scanUnbounded(text, scheme) {
    if (scheme === 'semver')
        return (0,semver/* scanSemver */.Y)(text);
    return scheme === 'loose' ? scanLoose(text) : scanPep440(text);
}
function scanVersion(text, scheme) {
    if (text.length === 0)
        return (0,error/* fault */.DG)('empty', 0, 'major number');
    if (text.length > error/* LONGEST_VERSION */.SF)
        return (0,error/* fault */.DG)('too-long', error/* LONGEST_VERSION */.SF, 'major number');
    return scanUnbounded(text, scheme);
}
function schemeFor(options, version) {
    (0,choices/* checkOptions */.Jr)(options);
    if (options?.scheme !== undefined)
        return (0,choices/* choose */.Sw)('scheme', options.scheme, version_version/* SCHEMES */.dz);
    return version instanceof version_version/* Version */.Rx ? version.scheme : 'semver';
}
function toVersion(version, scheme) {
    if (typeof version !== 'string') {
        if (!(version instanceof version_version/* Version */.Rx))
            throw new TypeError(`A version is a string or a Version, not ${typeof version}.`);
        return version.scheme === scheme ? version : toVersion(version.original, scheme);
    }
    const scanned = scanVersion(version, scheme);
    if (scanned instanceof version_version/* Version */.Rx)
        return scanned;
    throw new error/* VersionError */.tJ(version, scheme, scanned);
}
function toVersionOrNothing(version, scheme) {
    if (typeof version !== 'string') {
        if (!(version instanceof version_version/* Version */.Rx))
            return undefined;
        return version.scheme === scheme ? version : toVersionOrNothing(version.original, scheme);
    }
    const scanned = scanVersion(version, scheme);
    return scanned instanceof version_version/* Version */.Rx ? scanned : undefined;
}
function parseVersion(text, options) {
    return Object.freeze(toVersion(text, schemeFor(options, text)));
}
function tryParseVersion(text, options) {
    return Object.freeze(toVersionOrNothing(text, schemeFor(options, text)));
}


/***/ }),

/***/ 5801:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Y: () => (/* binding */ scanSemver),
/* harmony export */   Z: () => (/* binding */ compareSemverLabels)
/* harmony export */ });
/* harmony import */ var _characters_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(3121);
/* harmony import */ var _error_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3127);
/* harmony import */ var _integer_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(2447);
/* harmony import */ var _version_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(1925);




const { /* codeAt */ "LT": codeAt, /* DOT */ "y0": DOT, /* HYPHEN */ "jx": HYPHEN, /* isDigit */ "yp": isDigit, /* isLetter */ "D$": isLetter, /* PLUS */ "b9": PLUS, /* startOfNumbers */ "O2": startOfNumbers, /* ZERO */ "f2": ZERO } = _characters_js__WEBPACK_IMPORTED_MODULE_2__;
function numberName(index) {
    return index === 0 ? 'major number' : index === 1 ? 'minor number' : 'patch number';
}
function scanSemver(text) {
    let major = 0;
    let minor = 0;
    let patch = 0;
    let at = startOfNumbers(text);
    let code = -1;
    for (let index = 0; index < 3; index++) {
        if (index > 0) {
            if (code !== DOT)
                return missingDot(code, at, index);
            at++;
        }
        const start = at;
        let small = 0;
        for (code = codeAt(text, at); isDigit(code); code = codeAt(text, ++at))
            small = small * 10 + (code - ZERO);
        if (at === start)
            return (0,_error_js__WEBPACK_IMPORTED_MODULE_0__/* .fault */ .DG)(code < 0 || code === DOT ? 'missing-number' : 'unexpected-character', at, numberName(index));
        if (at - start > 1 && text.charCodeAt(start) === ZERO)
            return (0,_error_js__WEBPACK_IMPORTED_MODULE_0__/* .fault */ .DG)('leading-zero', start, numberName(index));
        const value = at - start > _integer_js__WEBPACK_IMPORTED_MODULE_3__/* .SAFE_DIGITS */ .$C ? (0,_integer_js__WEBPACK_IMPORTED_MODULE_3__/* .toInteger */ .yJ)(text.slice(start, at)) : small;
        if (index === 0)
            major = value;
        else if (index === 1)
            minor = value;
        else
            patch = value;
    }
    let prerelease = '';
    let build = '';
    if (code === HYPHEN) {
        const end = endOfIdentifiers(text, at + 1, 'prerelease label');
        if (typeof end !== 'number')
            return end;
        prerelease = text.slice(at + 1, end);
        at = end;
        code = codeAt(text, at);
    }
    if (code === PLUS) {
        const end = endOfIdentifiers(text, at + 1, 'build metadata');
        if (typeof end !== 'number')
            return end;
        build = text.slice(at + 1);
    }
    else if (code >= 0) {
        return (0,_error_js__WEBPACK_IMPORTED_MODULE_0__/* .fault */ .DG)('unexpected-character', at, 'patch number');
    }
    return new _version_js__WEBPACK_IMPORTED_MODULE_1__/* .Version */ .Rx('semver', text, major, minor, patch, prerelease, build);
}
function missingDot(code, at, index) {
    const numbersEnd = code < 0 || code === HYPHEN || code === PLUS;
    return numbersEnd
        ? (0,_error_js__WEBPACK_IMPORTED_MODULE_0__/* .fault */ .DG)('missing-number', at, numberName(index))
        : (0,_error_js__WEBPACK_IMPORTED_MODULE_0__/* .fault */ .DG)('unexpected-character', at, numberName(index - 1));
}
function endOfIdentifiers(text, from, part) {
    const isPrerelease = part === 'prerelease label';
    let start = from;
    let isNumber = true;
    for (let at = from;; at++) {
        const code = codeAt(text, at);
        if (isDigit(code))
            continue;
        if (isLetter(code) || code === HYPHEN) {
            isNumber = false;
            continue;
        }
        if (code >= 0 && code !== DOT && !(code === PLUS && isPrerelease))
            return (0,_error_js__WEBPACK_IMPORTED_MODULE_0__/* .fault */ .DG)('unexpected-character', at, part);
        if (at === start)
            return (0,_error_js__WEBPACK_IMPORTED_MODULE_0__/* .fault */ .DG)('empty-identifier', at, part);
        if (isPrerelease && isNumber && at - start > 1 && text.charCodeAt(start) === ZERO)
            return (0,_error_js__WEBPACK_IMPORTED_MODULE_0__/* .fault */ .DG)('leading-zero', start, part);
        if (code !== DOT)
            return at;
        start = at + 1;
        isNumber = true;
    }
}
function numberLength(label, start) {
    let at = start;
    while (isDigit(codeAt(label, at)))
        at++;
    return at === label.length || label.charCodeAt(at) === DOT ? at - start : 0;
}
function compareSemverLabels(a, b) {
    if (a === b)
        return 0;
    if (a === '')
        return 1;
    if (b === '')
        return -1;
    let start = 0;
    let at = 0;
    for (; codeAt(a, at) === codeAt(b, at); at++)
        if (a.charCodeAt(at) === DOT)
            start = at + 1;
    const digitsA = numberLength(a, start);
    const digitsB = numberLength(b, start);
    if (digitsA !== digitsB) {
        if (digitsA === 0 || digitsB === 0)
            return digitsA === 0 ? 1 : -1;
        return digitsA < digitsB ? -1 : 1;
    }
    const codeA = codeAt(a, at);
    const codeB = codeAt(b, at);
    return (codeA === DOT ? 0 : codeA) < (codeB === DOT ? 0 : codeB) ? -1 : 1;
}


/***/ }),

/***/ 1925:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Rx: () => (/* binding */ Version),
/* harmony export */   Sd: () => (/* binding */ rankedVersion),
/* harmony export */   b8: () => (/* binding */ STABLE_LABEL),
/* harmony export */   dz: () => (/* binding */ SCHEMES)
/* harmony export */ });
/* unused harmony export KEPT_ALIVE */
/* harmony import */ var _characters_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3121);

const SCHEMES = ['semver', 'loose', 'pep440'];
class Version {
    constructor(scheme, original, major, minor, patch, prerelease, build, rank) {
        this.scheme = scheme;
        this.original = original;
        this.major = major;
        this.minor = minor;
        this.patch = patch;
        this.prerelease = prerelease;
        this.build = build;
        this.rank = rank;
    }
    get isPrerelease() {
        return this.prerelease !== '';
    }
    core() {
        const numbers = /^(?:\d+!)?\d+(?:\.\d+)*/.exec(this.toString())?.[0] ?? '';
        const rank = this.rank && { ...this.rank, label: STABLE_LABEL, build: [] };
        return Object.freeze(new Version(this.scheme, numbers, this.major, this.minor, this.patch, '', '', rank));
    }
    toString() {
        return this.original.slice((0,_characters_js__WEBPACK_IMPORTED_MODULE_0__/* .startOfNumbers */ .O2)(this.original));
    }
    toJSON() {
        return this.toString();
    }
    [Symbol.toPrimitive](hint) {
        if (hint === 'number')
            throw new TypeError('Compare versions with compareVersions, not with < or >.');
        return this.toString();
    }
}
const STABLE_LABEL = ['~'];
function rankedVersion(scheme, text, prerelease, build, rank) {
    const [major = 0, minor = 0, patch = 0] = rank.numbers;
    return new Version(scheme, text, major, minor, patch, prerelease, build, rank);
}
const blank = () => new Version('semver', '0.0.0', 0, 0, 0, '', '');
const KEPT_ALIVE = [blank(), Object.freeze(blank())];


/***/ }),

/***/ 2613:
/***/ ((module) => {

"use strict";
module.exports = require("assert");

/***/ }),

/***/ 181:
/***/ ((module) => {

"use strict";
module.exports = require("buffer");

/***/ }),

/***/ 4434:
/***/ ((module) => {

"use strict";
module.exports = require("events");

/***/ }),

/***/ 9896:
/***/ ((module) => {

"use strict";
module.exports = require("fs");

/***/ }),

/***/ 8611:
/***/ ((module) => {

"use strict";
module.exports = require("http");

/***/ }),

/***/ 5692:
/***/ ((module) => {

"use strict";
module.exports = require("https");

/***/ }),

/***/ 9278:
/***/ ((module) => {

"use strict";
module.exports = require("net");

/***/ }),

/***/ 4589:
/***/ ((module) => {

"use strict";
module.exports = require("node:assert");

/***/ }),

/***/ 6698:
/***/ ((module) => {

"use strict";
module.exports = require("node:async_hooks");

/***/ }),

/***/ 4573:
/***/ ((module) => {

"use strict";
module.exports = require("node:buffer");

/***/ }),

/***/ 1421:
/***/ ((module) => {

"use strict";
module.exports = require("node:child_process");

/***/ }),

/***/ 7598:
/***/ ((module) => {

"use strict";
module.exports = require("node:crypto");

/***/ }),

/***/ 3053:
/***/ ((module) => {

"use strict";
module.exports = require("node:diagnostics_channel");

/***/ }),

/***/ 8474:
/***/ ((module) => {

"use strict";
module.exports = require("node:events");

/***/ }),

/***/ 7067:
/***/ ((module) => {

"use strict";
module.exports = require("node:http");

/***/ }),

/***/ 2467:
/***/ ((module) => {

"use strict";
module.exports = require("node:http2");

/***/ }),

/***/ 7030:
/***/ ((module) => {

"use strict";
module.exports = require("node:net");

/***/ }),

/***/ 6760:
/***/ ((module) => {

"use strict";
module.exports = require("node:path");

/***/ }),

/***/ 643:
/***/ ((module) => {

"use strict";
module.exports = require("node:perf_hooks");

/***/ }),

/***/ 1792:
/***/ ((module) => {

"use strict";
module.exports = require("node:querystring");

/***/ }),

/***/ 7075:
/***/ ((module) => {

"use strict";
module.exports = require("node:stream");

/***/ }),

/***/ 1692:
/***/ ((module) => {

"use strict";
module.exports = require("node:tls");

/***/ }),

/***/ 3136:
/***/ ((module) => {

"use strict";
module.exports = require("node:url");

/***/ }),

/***/ 7975:
/***/ ((module) => {

"use strict";
module.exports = require("node:util");

/***/ }),

/***/ 3429:
/***/ ((module) => {

"use strict";
module.exports = require("node:util/types");

/***/ }),

/***/ 714:
/***/ ((module) => {

"use strict";
module.exports = require("node:vm");

/***/ }),

/***/ 5919:
/***/ ((module) => {

"use strict";
module.exports = require("node:worker_threads");

/***/ }),

/***/ 8522:
/***/ ((module) => {

"use strict";
module.exports = require("node:zlib");

/***/ }),

/***/ 857:
/***/ ((module) => {

"use strict";
module.exports = require("os");

/***/ }),

/***/ 932:
/***/ ((module) => {

"use strict";
module.exports = require("process");

/***/ }),

/***/ 4756:
/***/ ((module) => {

"use strict";
module.exports = require("tls");

/***/ }),

/***/ 9023:
/***/ ((module) => {

"use strict";
module.exports = require("util");

/***/ }),

/***/ 4818:
/***/ ((module) => {

const VERSION_PATTERN = [
  'v?',
  '(?:',
  /* */ '(?:(?<epoch>[0-9]+)!)?', // epoch
  /* */ '(?<release>[0-9]+(?:\\.[0-9]+)*)', // release segment
  /* */ '(?<pre>', // pre-release
  /*    */ '[-_\\.]?',
  /*    */ '(?<pre_l>(a|b|c|rc|alpha|beta|pre|preview))',
  /*    */ '[-_\\.]?',
  /*    */ '(?<pre_n>[0-9]+)?',
  /* */ ')?',
  /* */ '(?<post>', // post release
  /*    */ '(?:-(?<post_n1>[0-9]+))',
  /*    */ '|',
  /*    */ '(?:',
  /*        */ '[-_\\.]?',
  /*        */ '(?<post_l>post|rev|r)',
  /*        */ '[-_\\.]?',
  /*        */ '(?<post_n2>[0-9]+)?',
  /*    */ ')',
  /* */ ')?',
  /* */ '(?<dev>', // dev release
  /*    */ '[-_\\.]?',
  /*    */ '(?<dev_l>dev)',
  /*    */ '[-_\\.]?',
  /*    */ '(?<dev_n>[0-9]+)?',
  /* */ ')?',
  ')',
  '(?:\\+(?<local>[a-z0-9]+(?:[-_\\.][a-z0-9]+)*))?', // local version
].join('');

module.exports = {
  VERSION_PATTERN,
  valid,
  clean,
  explain,
  parse,
  stringify,
};

const validRegex = new RegExp('^' + VERSION_PATTERN + '$', 'i');

function valid(version) {
  return validRegex.test(version) ? version : null;
}

const cleanRegex = new RegExp('^\\s*' + VERSION_PATTERN + '\\s*$', 'i');
function clean(version) {
  return stringify(parse(version, cleanRegex));
}

function parse(version, regex) {
  // Validate the version and parse it into pieces
  const { groups } = (regex || validRegex).exec(version) || {};
  if (!groups) {
    return null;
  }

  // Store the parsed out pieces of the version
  const parsed = {
    epoch: Number(groups.epoch ? groups.epoch : 0),
    release: groups.release.split('.').map(Number),
    pre: normalize_letter_version(groups.pre_l, groups.pre_n),
    post: normalize_letter_version(
      groups.post_l,
      groups.post_n1 || groups.post_n2,
    ),
    dev: normalize_letter_version(groups.dev_l, groups.dev_n),
    local: parse_local_version(groups.local),
  };

  return parsed;
}

function stringify(parsed) {
  if (!parsed) {
    return null;
  }
  const { epoch, release, pre, post, dev, local } = parsed;
  const parts = [];

  // Epoch
  if (epoch !== 0) {
    parts.push(`${epoch}!`);
  }
  // Release segment
  parts.push(release.join('.'));

  // Pre-release
  if (pre) {
    parts.push(pre.join(''));
  }
  // Post-release
  if (post) {
    parts.push('.' + post.join(''));
  }
  // Development release
  if (dev) {
    parts.push('.' + dev.join(''));
  }
  // Local version segment
  if (local) {
    parts.push(`+${local}`);
  }
  return parts.join('');
}

function normalize_letter_version(letterIn, numberIn) {
  let letter = letterIn;
  let number = numberIn;
  if (letter) {
    // We consider there to be an implicit 0 in a pre-release if there is
    // not a numeral associated with it.
    if (!number) {
      number = 0;
    }
    // We normalize any letters to their lower case form
    letter = letter.toLowerCase();

    // We consider some words to be alternate spellings of other words and
    // in those cases we want to normalize the spellings to our preferred
    // spelling.
    if (letter === 'alpha') {
      letter = 'a';
    } else if (letter === 'beta') {
      letter = 'b';
    } else if (['c', 'pre', 'preview'].includes(letter)) {
      letter = 'rc';
    } else if (['rev', 'r'].includes(letter)) {
      letter = 'post';
    }
    return [letter, Number(number)];
  }
  if (!letter && number) {
    // We assume if we are given a number, but we are not given a letter
    // then this is using the implicit post release syntax (e.g. 1.0-1)
    letter = 'post';

    return [letter, Number(number)];
  }
  return null;
}

function parse_local_version(local) {
  /*
    Takes a string like abc.1.twelve and turns it into("abc", 1, "twelve").
    */
  if (local) {
    return local
      .split(/[._-]/)
      .map((part) =>
        Number.isNaN(Number(part)) ? part.toLowerCase() : Number(part),
      );
  }
  return null;
}

function explain(version) {
  const parsed = parse(version);
  if (!parsed) {
    return parsed;
  }
  const { epoch, release, pre, post, dev, local } = parsed;

  let base_version = '';
  if (epoch !== 0) {
    base_version += epoch + '!';
  }
  base_version += release.join('.');

  const is_prerelease = Boolean(dev || pre);
  const is_devrelease = Boolean(dev);
  const is_postrelease = Boolean(post);

  // return

  return {
    epoch,
    release,
    pre,
    post: post ? post[1] : post,
    dev: dev ? dev[1] : dev,
    local: local ? local.join('.') : local,
    public: stringify(parsed).split('+', 1)[0],
    base_version,
    is_prerelease,
    is_devrelease,
    is_postrelease,
  };
}


/***/ })

/******/ 	});
/************************************************************************/
/******/ 	// The module cache
/******/ 	var __webpack_module_cache__ = {};
/******/ 	
/******/ 	// The require function
/******/ 	function __nccwpck_require__(moduleId) {
/******/ 		// Check if module is in cache
/******/ 		var cachedModule = __webpack_module_cache__[moduleId];
/******/ 		if (cachedModule !== undefined) {
/******/ 			return cachedModule.exports;
/******/ 		}
/******/ 		// Create a new module (and put it into the cache)
/******/ 		var module = __webpack_module_cache__[moduleId] = {
/******/ 			// no module.id needed
/******/ 			// no module.loaded needed
/******/ 			exports: {}
/******/ 		};
/******/ 	
/******/ 		// Execute the module function
/******/ 		var threw = true;
/******/ 		try {
/******/ 			__webpack_modules__[moduleId].call(module.exports, module, module.exports, __nccwpck_require__);
/******/ 			threw = false;
/******/ 		} finally {
/******/ 			if(threw) delete __webpack_module_cache__[moduleId];
/******/ 		}
/******/ 	
/******/ 		// Return the exports of the module
/******/ 		return module.exports;
/******/ 	}
/******/ 	
/******/ 	// expose the modules object (__webpack_modules__)
/******/ 	__nccwpck_require__.m = __webpack_modules__;
/******/ 	
/************************************************************************/
/******/ 	/* webpack/runtime/asset-relocator-loader */
/******/ 	if (typeof __nccwpck_require__ !== 'undefined') __nccwpck_require__.ab = __dirname + "/";
/******/ 	
/******/ 	/* webpack/runtime/compat get default export */
/******/ 	(() => {
/******/ 		// getDefaultExport function for compatibility with non-harmony modules
/******/ 		__nccwpck_require__.n = (module) => {
/******/ 			var getter = module && module.__esModule ?
/******/ 				() => (module['default']) :
/******/ 				() => (module);
/******/ 			__nccwpck_require__.d(getter, { a: getter });
/******/ 			return getter;
/******/ 		};
/******/ 	})();
/******/ 	
/******/ 	/* webpack/runtime/create fake namespace object */
/******/ 	(() => {
/******/ 		var getProto = Object.getPrototypeOf ? (obj) => (Object.getPrototypeOf(obj)) : (obj) => (obj.__proto__);
/******/ 		var leafPrototypes;
/******/ 		// create a fake namespace object
/******/ 		// mode & 1: value is a module id, require it
/******/ 		// mode & 2: merge all properties of value into the ns
/******/ 		// mode & 4: return value when already ns object
/******/ 		// mode & 16: return value when it's Promise-like
/******/ 		// mode & 8|1: behave like require
/******/ 		__nccwpck_require__.t = function(value, mode) {
/******/ 			if(mode & 1) value = this(value);
/******/ 			if(mode & 8) return value;
/******/ 			if(typeof value === 'object' && value) {
/******/ 				if((mode & 4) && value.__esModule) return value;
/******/ 				if((mode & 16) && typeof value.then === 'function') return value;
/******/ 			}
/******/ 			var ns = Object.create(null);
/******/ 			__nccwpck_require__.r(ns);
/******/ 			var def = {};
/******/ 			leafPrototypes = leafPrototypes || [null, getProto({}), getProto([]), getProto(getProto)];
/******/ 			for(var current = mode & 2 && value; typeof current == 'object' && !~leafPrototypes.indexOf(current); current = getProto(current)) {
/******/ 				Object.getOwnPropertyNames(current).forEach((key) => (def[key] = () => (value[key])));
/******/ 			}
/******/ 			def['default'] = () => (value);
/******/ 			__nccwpck_require__.d(ns, def);
/******/ 			return ns;
/******/ 		};
/******/ 	})();
/******/ 	
/******/ 	/* webpack/runtime/define property getters */
/******/ 	(() => {
/******/ 		// define getter functions for harmony exports
/******/ 		__nccwpck_require__.d = (exports, definition) => {
/******/ 			for(var key in definition) {
/******/ 				if(__nccwpck_require__.o(definition, key) && !__nccwpck_require__.o(exports, key)) {
/******/ 					Object.defineProperty(exports, key, { enumerable: true, get: definition[key] });
/******/ 				}
/******/ 			}
/******/ 		};
/******/ 	})();
/******/ 	
/******/ 	/* webpack/runtime/ensure chunk */
/******/ 	(() => {
/******/ 		__nccwpck_require__.f = {};
/******/ 		// This file contains only the entry chunk.
/******/ 		// The chunk loading function for additional chunks
/******/ 		__nccwpck_require__.e = (chunkId) => {
/******/ 			return Promise.all(Object.keys(__nccwpck_require__.f).reduce((promises, key) => {
/******/ 				__nccwpck_require__.f[key](chunkId, promises);
/******/ 				return promises;
/******/ 			}, []));
/******/ 		};
/******/ 	})();
/******/ 	
/******/ 	/* webpack/runtime/get javascript chunk filename */
/******/ 	(() => {
/******/ 		// This function allow to reference async chunks
/******/ 		__nccwpck_require__.u = (chunkId) => {
/******/ 			// return url for filenames based on template
/******/ 			return "" + chunkId + ".index.js";
/******/ 		};
/******/ 	})();
/******/ 	
/******/ 	/* webpack/runtime/hasOwnProperty shorthand */
/******/ 	(() => {
/******/ 		__nccwpck_require__.o = (obj, prop) => (Object.prototype.hasOwnProperty.call(obj, prop))
/******/ 	})();
/******/ 	
/******/ 	/* webpack/runtime/make namespace object */
/******/ 	(() => {
/******/ 		// define __esModule on exports
/******/ 		__nccwpck_require__.r = (exports) => {
/******/ 			if(typeof Symbol !== 'undefined' && Symbol.toStringTag) {
/******/ 				Object.defineProperty(exports, Symbol.toStringTag, { value: 'Module' });
/******/ 			}
/******/ 			Object.defineProperty(exports, '__esModule', { value: true });
/******/ 		};
/******/ 	})();
/******/ 	
/******/ 	/* webpack/runtime/require chunk loading */
/******/ 	(() => {
/******/ 		// no baseURI
/******/ 		
/******/ 		// object to store loaded chunks
/******/ 		// "1" means "loaded", otherwise not loaded yet
/******/ 		var installedChunks = {
/******/ 			792: 1
/******/ 		};
/******/ 		
/******/ 		// no on chunks loaded
/******/ 		
/******/ 		var installChunk = (chunk) => {
/******/ 			var moreModules = chunk.modules, chunkIds = chunk.ids, runtime = chunk.runtime;
/******/ 			for(var moduleId in moreModules) {
/******/ 				if(__nccwpck_require__.o(moreModules, moduleId)) {
/******/ 					__nccwpck_require__.m[moduleId] = moreModules[moduleId];
/******/ 				}
/******/ 			}
/******/ 			if(runtime) runtime(__nccwpck_require__);
/******/ 			for(var i = 0; i < chunkIds.length; i++)
/******/ 				installedChunks[chunkIds[i]] = 1;
/******/ 		
/******/ 		};
/******/ 		
/******/ 		// require() chunk loading for javascript
/******/ 		__nccwpck_require__.f.require = (chunkId, promises) => {
/******/ 			// "1" is the signal for "already loaded"
/******/ 			if(!installedChunks[chunkId]) {
/******/ 				if(true) { // all chunks have JS
/******/ 					installChunk(require("./" + __nccwpck_require__.u(chunkId)));
/******/ 				} else installedChunks[chunkId] = 1;
/******/ 			}
/******/ 		};
/******/ 		
/******/ 		// no external install chunk
/******/ 		
/******/ 		// no HMR
/******/ 		
/******/ 		// no HMR manifest
/******/ 	})();
/******/ 	
/************************************************************************/
var __webpack_exports__ = {};
// This entry need to be wrapped in an IIFE because it need to be in strict mode.
(() => {
"use strict";

// EXTERNAL MODULE: ./.build/src/rules/series.js
var rules_series = __nccwpck_require__(4537);
// EXTERNAL MODULE: ./.build/src/text/choices.js
var choices = __nccwpck_require__(2496);
// EXTERNAL MODULE: ./.build/src/text/quote.js
var quote = __nccwpck_require__(1192);
// EXTERNAL MODULE: ./.build/src/options/error.js
var options_error = __nccwpck_require__(193);
// EXTERNAL MODULE: ./.build/src/range/dialect.js
var dialect = __nccwpck_require__(3270);
// EXTERNAL MODULE: ./.build/src/version/bump.js
var bump = __nccwpck_require__(1121);
// EXTERNAL MODULE: ./.build/src/version/version.js
var version_version = __nccwpck_require__(1925);
;// CONCATENATED MODULE: ./.build/src/options/options.js



const OPTIONS = {
    version: { kind: 'text', default: 'auto', help: 'The proposed version; or auto; or draft' },
    tag: { kind: 'text', help: 'An existing tag to check' },
    versionFile: { kind: 'list', help: 'Files that hold the version: path or path#dotted.key' },
    versionPattern: { kind: 'text', help: 'A regular expression whose one group finds the version' },
    previousVersion: { kind: 'text', help: 'Compare with this version and read no tags' },
    base: { kind: 'text', help: 'Also compare with the version file at this git ref' },
    prereleasePolicy: {
        kind: 'text',
        default: 'tiebreaker',
        values: ['tiebreaker', 'strict', 'forbid'],
        aliases: { npm: 'tiebreaker', 'go-version': 'strict' },
        help: 'Which prereleases pass',
    },
    backports: {
        kind: 'text',
        default: 'auto',
        values: ['auto', 'allow', 'deny'],
        help: 'Whether a version below the highest may pass',
    },
    unchanged: {
        kind: 'text',
        default: 'fail',
        values: ['fail', 'pass', 'pass-on-same-commit'],
        help: 'What the same version again does',
    },
    scheme: { kind: 'text', default: 'auto', values: ['auto', ...version_version/* SCHEMES */.dz], help: 'How versions are written' },
    tagPrefix: { kind: 'text', help: "What stands before the version in tags; '*' to infer it" },
    ignoreTags: { kind: 'list', help: 'Tag names or globs that are not releases' },
    constraint: { kind: 'text', help: 'A range that the version must satisfy' },
    constraintDialect: { kind: 'text', default: 'npm', values: dialect/* DIALECTS */.O, help: 'The syntax of that range' },
    allowedBumps: {
        kind: 'list',
        default: 'major, minor, patch',
        values: bump/* NUMBER_PARTS */.zT,
        help: 'The steps that may be taken',
    },
    sequential: { kind: 'boolean', default: 'false', help: 'Refuse skipped numbers' },
    tagsFrom: { kind: 'text', default: 'auto', values: ['auto', 'github', 'git', 'local'], help: 'Where tags are read' },
    warnOnly: { kind: 'boolean', default: 'false', help: 'Report a refused version, but succeed' },
    workingDirectory: { kind: 'text', default: '.', help: 'Where version files and git are looked for' },
    token: { kind: 'text', help: "A token for GitHub's API" },
};
const OPTION_KEYS = Object.keys(OPTIONS);
function kebabCase(key) {
    return key.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
}

;// CONCATENATED MODULE: ./.build/src/options/settings.js





function keyword(key, text, values, aliases = {}) {
    const word = text.toLowerCase();
    const value = Object.hasOwn(aliases, word) ? aliases[word] : values.find((candidate) => candidate === word);
    if (value !== undefined)
        return value;
    const accepted = [...values, ...Object.keys(aliases)];
    const meant = (0,choices/* closest */.kp)(word, accepted);
    const separators = OPTIONS[key].kind === 'list' ? ', with commas between them' : '';
    throw new options_error/* InputError */.d(`"${kebabCase(key)}" does not take ${(0,quote/* quote */.hD)(text)}.`, `${meant ? `Did you mean ${meant}? ` : ''}Use ${(0,choices/* listOf */.c3)(accepted)}${separators}.`);
}
function itemsOf(key, value, { kind }) {
    if (value === undefined || value === null)
        return [];
    if (kind === 'boolean' && typeof value === 'boolean')
        return [String(value)];
    const given = kind !== 'list' ? [value] : typeof value === 'string' ? value.split(/[,\r\n]/) : [value].flat();
    if (!given.every((item) => typeof item === 'string')) {
        const wanted = { text: 'a string', list: 'a string or an array of strings', boolean: 'true or false' }[kind];
        throw new options_error/* InputError */.d(`"${kebabCase(key)}" is of the wrong type.`, `Pass ${wanted}.`);
    }
    return given.map((item) => item.trim()).filter(Boolean);
}
function settingOf(key, value) {
    const option = OPTIONS[key];
    const given = itemsOf(key, value, option);
    const items = given.length > 0 ? given : itemsOf(key, option.default, option);
    const values = option.kind === 'boolean' ? ['true', 'false'] : option.values;
    const words = values ? items.map((item) => keyword(key, item, values, option.aliases)) : items;
    if (option.kind === 'list')
        return [...new Set(words)];
    return option.kind === 'boolean' ? words[0] === 'true' : (words[0] ?? '');
}
function checkPrefix(prefix) {
    if (prefix !== '*' && !(0,rules_series/* canStartTag */.dA)(prefix)) {
        throw new options_error/* InputError */.d(`"tag-prefix" is ${(0,quote/* quote */.hD)(prefix)}, and no tag's name can start with that.`, 'Give the exact text that stands before the version, such as "cli/", or "*" alone. It is no glob and no pattern.');
    }
}
function tokenIn(options) {
    const token = options?.token;
    return typeof token === 'string' ? token.trim() : '';
}
function readSettings(options) {
    if (typeof options !== 'object' || options === null || Array.isArray(options)) {
        throw new options_error/* InputError */.d('The options are not an object.', 'Pass one, such as { version: "1.2.3" }.');
    }
    const given = { ...options };
    for (const key of Object.keys(given)) {
        if (Object.hasOwn(OPTIONS, key))
            continue;
        const meant = (0,choices/* closest */.kp)(key, OPTION_KEYS);
        throw new options_error/* InputError */.d(`There is no option ${(0,quote/* quote */.hD)(key)}.`, meant ? `Did you mean "${meant}"?` : `Use ${(0,choices/* listOf */.c3)(OPTION_KEYS)}.`);
    }
    const settings = {
        ...Object.fromEntries(OPTION_KEYS.map((key) => [key, settingOf(key, given[key])])),
        isVersionEmpty: typeof given.version === 'string' && given.version.trim() === '',
    };
    checkPrefix(settings.tagPrefix);
    if (/[^!-~]/.test(settings.token))
        throw new options_error/* InputError */.d('The token holds a space or a character that no token has.', 'Pass the token alone.');
    if (settings.base.startsWith('-') || /\p{Cc}/u.test(settings.base)) {
        throw new options_error/* InputError */.d(`"base" is ${(0,quote/* quote */.hD)(settings.base)}, which is no git ref.`, 'Name a branch, a tag or a commit, such as origin/main.');
    }
    return settings;
}

// EXTERNAL MODULE: ./.build/src/version/compare.js
var compare = __nccwpck_require__(8174);
// EXTERNAL MODULE: ./.build/src/version/parse.js + 2 modules
var parse = __nccwpck_require__(8931);
;// CONCATENATED MODULE: ./.build/src/project/on-demand.js
const onDemand = {
    constraint: () => __nccwpck_require__.e(/* import() */ 803).then(__nccwpck_require__.bind(__nccwpck_require__, 3803)),
    drafts: () => __nccwpck_require__.e(/* import() */ 424).then(__nccwpck_require__.bind(__nccwpck_require__, 7043)),
    files: () => __nccwpck_require__.e(/* import() */ 575).then(__nccwpck_require__.bind(__nccwpck_require__, 2575)),
    base: () => __nccwpck_require__.e(/* import() */ 159).then(__nccwpck_require__.bind(__nccwpck_require__, 8159)),
};

;// CONCATENATED MODULE: ./.build/src/project/agreement.js





function read(text, origin, series) {
    if (origin.kind === 'tag' && !text.startsWith(series.prefix))
        return { id: 'invalid-version', why: 'lacks-prefix', tag: text, series };
    const version = (0,rules_series/* readWritten */.IL)(text, series);
    return version instanceof version_version/* Version */.Rx ? version : { ...version, origin };
}
function readProposal({ origin, text, tag, isTagDeleted }, series) {
    const version = read(text, origin, series);
    const isTag = origin.kind === 'tag';
    if (!(version instanceof version_version/* Version */.Rx))
        return { version: undefined, underCheck: isTag ? tag : undefined, findings: [version] };
    const named = tag === '' || isTagDeleted ? undefined : (0,rules_series/* versionOfTag */.mx)(series, tag);
    return { version, underCheck: isTag || (named && (0,compare/* compare */.UD)(named, version) === 0) ? tag : undefined, findings: [] };
}
function eventWarnings({ version, underCheck }, { run: { tag } }) {
    if (!tag || tag.name !== underCheck)
        return [];
    return [
        ...(tag.isMarkedPrerelease === !version.isPrerelease ? [{ id: 'prerelease-flag', version }] : []),
        ...(tag.change === 'moved' ? [{ id: 'moved-tag', tag: tag.name }] : []),
    ];
}
function holdAgainstTag(candidate, context) {
    const { proposal, series, version } = candidate;
    const { origin, tag } = proposal;
    const findings = eventWarnings(candidate, context);
    if (origin.kind === 'tag' || context.settings.tag === '')
        return { findings };
    const named = read(tag, { kind: 'tag', tag }, series);
    if (!(named instanceof version_version/* Version */.Rx))
        findings.push(named);
    else if ((0,compare/* compare */.UD)(named, version) !== 0)
        findings.push({ id: 'mismatch', why: 'tag', tag, version, origin });
    return { findings };
}
function isSameToPython(text, version) {
    const [held, wanted] = [text, version].map((each) => (0,parse/* toVersionOrNothing */.oG)(each, 'pep440'));
    return held !== undefined && wanted !== undefined && (0,compare/* compare */.UD)(held, wanted) === 0;
}
function disagreement(found, { proposal: { origin }, series, version }) {
    const held = (0,rules_series/* readWritten */.IL)(found.text, series);
    if (!(held instanceof version_version/* Version */.Rx))
        return [{ ...held, origin: { ...found, kind: 'file' }, isSameToPython: isSameToPython(found.text, version) }];
    if ((0,compare/* compare */.UD)(held, version) === 0)
        return [];
    return [{ id: 'mismatch', why: 'file', held, found, isNamed: !found.request.discovered, version, origin }];
}
async function holdAgainstFiles(candidate, context) {
    const { files, tag } = candidate.proposal;
    if (!files && context.namedFiles.length === 0)
        return { findings: [] };
    const others = files?.versions.slice(1) ?? (await (await onDemand.files()).readVersionFiles(context, tag)).files.versions;
    return { findings: others.flatMap((found) => disagreement(found, candidate)) };
}

;// CONCATENATED MODULE: ./.build/src/rules/glob.js
function matchesAt(piece, name, start) {
    return piece.every((character, index) => character === '?' || character === name[start + index]);
}
function matchesPieces([first = [], ...rest], name) {
    const last = rest.pop();
    if (last === undefined)
        return first.length === name.length && matchesAt(first, name, 0);
    const end = name.length - last.length;
    if (first.length > end || !matchesAt(first, name, 0) || !matchesAt(last, name, end))
        return false;
    let at = first.length;
    for (const piece of rest) {
        while (at + piece.length <= end && !matchesAt(piece, name, at))
            at++;
        at += piece.length;
        if (at > end)
            return false;
    }
    return true;
}
function globMatcher(globs) {
    const literals = new Set(globs);
    const patterns = globs
        .filter((glob) => /[*?]/.test(glob))
        .map((glob) => ({
        start: glob.slice(0, glob.search(/[*?]/)),
        pieces: glob.split('*').map((piece) => Array.from(piece)),
    }));
    if (globs.length === 0)
        return () => false;
    return (name) => literals.has(name) ||
        patterns.some(({ start, pieces }) => name.startsWith(start) && matchesPieces(pieces, Array.from(name)));
}

;// CONCATENATED MODULE: ./.build/src/project/context.js


function once(compute) {
    let result;
    return () => (result ??= compute());
}
function baseLookup({ base }, { pull }, { repository }) {
    if (base !== '')
        return once(async () => ({ commit: await repository.resolve(base), name: base }));
    if (!pull)
        return undefined;
    return once(async () => ({
        commit: pull.baseCommit ?? (await repository.branchTip(pull.baseBranch)),
        name: pull.baseBranch,
    }));
}
async function contextOf(settings, run, opened) {
    const { constraint, constraintDialect } = settings;
    const range = constraint === '' ? undefined : (await onDemand.constraint()).readConstraint(constraint, constraintDialect);
    const isIgnored = globMatcher(settings.ignoreTags);
    return {
        ...opened,
        settings,
        policy: { ...settings, range },
        run,
        isIgnored,
        base: baseLookup(settings, run, opened),
    };
}

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __nccwpck_require__(6760);
// EXTERNAL MODULE: ./.build/src/rules/finding.js
var finding = __nccwpck_require__(9651);
// EXTERNAL MODULE: ./.build/src/rules/unread-tags.js
var unread_tags = __nccwpck_require__(2929);
;// CONCATENATED MODULE: ./.build/src/project/doubts.js



function doubtOf(tags, underCheck) {
    if (tags.doubt || underCheck === undefined || tags.names.includes(underCheck))
        return tags.doubt;
    return { lacks: underCheck, source: tags.source };
}
async function confirmFirstRelease(series, unread, isChosen, context) {
    const example = unread.find(({ readable, isLone }) => readable !== undefined && !isLone);
    if (example)
        throw new finding/* Halted */.xV({ id: 'error', why: 'other-scheme', example, scheme: series.scheme });
    const others = (0,unread_tags/* otherPrefixes */.fF)((await context.repository.listTags('')).names, series);
    if (others.length === 0)
        return [];
    if (!isChosen)
        throw new finding/* Halted */.xV({ id: 'error', why: 'other-prefix', others, series });
    return [{ id: 'unused-prefix', why: 'new', others, series }];
}
function warnOfOwnTags(tags, series, { repository, settings }) {
    const folder = external_node_path_.posix.basename(repository.workspace.directory).toLowerCase();
    if (folder === '' && settings.tagPrefix !== '*')
        return [];
    const own = tags.names.filter((tag) => tag.toLowerCase().includes(folder));
    const others = (0,unread_tags/* otherPrefixes */.fF)(own, series);
    return others.length === 0 ? [] : [{ id: 'unused-prefix', why: 'own-tags', others, series }];
}
async function weighDoubts({ proposal, series, underCheck }, { tags, strays }, { previous, survey }, context) {
    if (!tags)
        return { findings: [] };
    const doubt = doubtOf(tags, underCheck);
    if (doubt && !survey.highest)
        throw new finding/* Halted */.xV({ id: 'error', why: 'doubted-listing', doubt, before: tags.warnings });
    const unread = (0,unread_tags/* unreadTags */.RH)([...strays], tags.names, series);
    const isChosen = context.settings.tagPrefix !== '' && !(context.settings.tagPrefix === '*' && proposal.files);
    return {
        findings: [
            ...(survey.highest ? [] : await confirmFirstRelease(series, unread, isChosen, context)),
            ...(proposal.files && !isChosen ? warnOfOwnTags(tags, series, context) : []),
            ...(doubt ? [{ id: 'tag-source', doubt }] : []),
            ...(0,unread_tags/* warnOfUnread */.t1)(unread, previous?.version, series),
        ],
    };
}

// EXTERNAL MODULE: ./.build/src/repository/repository.js
var repository_repository = __nccwpck_require__(3419);
;// CONCATENATED MODULE: ./.build/src/project/history.js


function historyOf({ proposal, underCheck }, tags, context) {
    const { run, repository, base } = context;
    const joinsBase = run.pull !== undefined || proposal.files !== undefined;
    const commit = once(async () => {
        const isOwnTag = underCheck !== undefined && underCheck !== run.tag?.name;
        if (tags && isOwnTag)
            return tags.commitOf(underCheck);
        return run.pull?.head ?? run.commit ?? repository.head();
    });
    const tips = once(async () => (base && joinsBase ? [(await base()).commit, await commit()] : [await commit()]));
    const contained = new Map();
    let unseen;
    async function ask(question) {
        try {
            return unseen ?? (tags !== undefined && (await question(tags)));
        }
        catch (error) {
            const { message, isPassing } = (0,repository_repository/* asRepositoryError */.FA)(error);
            return (unseen = { cause: message, isPassing });
        }
    }
    async function contains(tag, listing) {
        for (const tip of await tips())
            if (await repository.isAncestor({ tag, in: listing }, tip))
                return true;
        return false;
    }
    return {
        isAt: (tag) => ask(async (listing) => (await listing.commitOf(tag)) === (await commit())),
        contains: (tag) => ask(async (listing) => {
            const answer = contained.get(tag) ?? (await contains(tag, listing));
            contained.set(tag, answer);
            return answer;
        }),
    };
}

;// CONCATENATED MODULE: ./.build/src/project/proposal.js



async function findProposal(context) {
    const { settings, run, namedFiles } = context;
    const tag = ((0,repository_repository/* tagOfRef */.DC)(settings.tag) ?? settings.tag) || (run.tag?.name ?? '');
    const isTagDeleted = settings.tag === '' && run.tag?.change === 'deleted';
    const propose = (origin, text) => ({ origin, text, tag, isTagDeleted });
    const keyword = settings.version.toLowerCase();
    const literal = (0,repository_repository/* tagOfRef */.DC)(settings.version) ?? settings.version;
    if (keyword === 'draft') {
        const { draft, findings } = await (await onDemand.drafts()).findDraft(context);
        return { proposal: { ...propose({ kind: 'draft', tag: draft.tag }, draft.tag), draft }, findings };
    }
    if (keyword !== 'auto' && (literal !== tag || tag === ''))
        return { proposal: propose({ kind: 'input' }, literal), findings: [] };
    if (tag !== '')
        return { proposal: propose({ kind: 'tag', tag }, tag), findings: [] };
    if (settings.isVersionEmpty && namedFiles.length === 0)
        throw new finding/* Halted */.xV({ id: 'error', why: 'empty-version' });
    const { files, findings } = await (await onDemand.files()).readVersionFiles(context, tag);
    const [{ text, file, line }] = files.versions;
    return { proposal: { ...propose({ kind: 'file', file, line }, text), files }, findings };
}

// EXTERNAL MODULE: ./.build/src/rules/survey.js
var rules_survey = __nccwpck_require__(4278);
;// CONCATENATED MODULE: ./.build/src/project/releases.js







const NO_RELEASES = { releases: () => undefined, tags: undefined, strays: new Set(), findings: [] };
async function findBase(candidate, context) {
    const { files, origin } = candidate.proposal;
    if (files && context.base)
        return (await onDemand.base()).readBase({ ...candidate, files }, context.base(), context);
    return { base: undefined, findings: context.settings.base === '' ? [] : [{ id: 'unused-input', origin }] };
}
function namedRelease(text, series) {
    const version = (0,rules_series/* readWritten */.IL)((0,repository_repository/* tagOfRef */.DC)(text) ?? text, series);
    if (!(version instanceof version_version/* Version */.Rx))
        throw new finding/* Halted */.xV({ id: 'error', why: 'previous-version', unreadable: version });
    return { ...NO_RELEASES, releases: (visit) => void visit(version, '') };
}
async function movingTagsBeside(tag, tags, series) {
    const version = series.scheme === 'semver' ? undefined : (0,rules_series/* versionOfTag */.mx)(series, tag);
    if (!version || !tags.names.includes(tag))
        return [];
    const names = (0,rules_series/* abbreviationsOf */.fy)(version).flatMap((short) => [series.prefix + short, `${series.prefix}v${short}`]);
    const moving = [];
    for (const name of names) {
        const short = tags.names.includes(name) ? (0,rules_series/* versionOfTag */.mx)(series, name) : undefined;
        if (short && (0,compare/* compare */.UD)(short, version) === 0 && (await (0,repository_repository/* areOnOneCommit */.Ng)(tags, name, tag)))
            moving.push(name);
    }
    return moving;
}
async function listReleases({ proposal: { tag }, series, underCheck }, context) {
    const { settings, repository } = context;
    if (settings.previousVersion !== '')
        return namedRelease(settings.previousVersion, series);
    const tags = await repository.listTags(series.prefix);
    if (settings.tag !== '') {
        const isMissing = tag.startsWith(series.prefix) && !tags.names.includes(tag);
        const why = isMissing ? 'no-such-tag' : (await tags.isMoved(tag)) && 'moved-tag';
        if (why)
            throw new finding/* Halted */.xV({ id: 'error', why, tag, source: tags.source });
    }
    const leftOut = underCheck === undefined ? [] : [underCheck, ...(await movingTagsBeside(underCheck, tags, series))];
    const strays = new Set();
    const findings = tags.warnings.map((doubt) => ({ id: 'tag-source', doubt }));
    return { releases: (0,rules_survey/* releasesAmong */.Fu)(tags.names, series, leftOut, strays), tags, strays, findings };
}
async function findReleases(subject, isNeeded, context) {
    const listing = listReleases(subject, context);
    return isNeeded ? listing : ((await (0,repository_repository/* ifReadable */.G5)(listing)) ?? NO_RELEASES);
}
async function describeSeries(subject, context) {
    const listing = await findReleases(subject, false, context);
    const around = (0,rules_survey/* survey */.Fr)(listing.releases, undefined);
    const previous = around.highest;
    return { ...listing, verdict: { status: 'ok', refusals: [], baseline: previous?.version, previous, survey: around } };
}

// EXTERNAL MODULE: ./.build/src/project/series.js
var project_series = __nccwpck_require__(3727);
;// CONCATENATED MODULE: ./.build/src/rules/own-tag.js



function stemOf(prefix) {
    return prefix
        .toLowerCase()
        .replace(/(?<=^|[/@_-])v{1,2}\.?$/, '')
        .replace(/[/@_-]$/, '');
}
function packagePrefix(tag, { scheme }) {
    const movingMajor = /(?<=^|[/@_-])v\d+$/i.exec(tag);
    return (0,rules_series/* guessReading */.g6)(tag, scheme)?.prefix ?? (movingMajor ? tag.slice(0, movingMajor.index) : undefined);
}
function isOtherPackage(tag, series) {
    const prefix = series.prefix === '' || (0,rules_series/* versionOfTag */.mx)(series, tag) ? undefined : packagePrefix(tag, series);
    if (prefix === undefined || stemOf(prefix) === stemOf(series.prefix))
        return false;
    const extra = prefix.startsWith(series.prefix) ? prefix.slice(series.prefix.length) : undefined;
    return extra === undefined || (/[/@_-]$/.test(extra) && !/^v?\d+[-_]$/i.test(extra));
}
function abbreviatedReleases(tag, tags, series) {
    const abbreviation = (0,rules_series/* abbreviationIn */.IU)(tag.slice(series.prefix.length));
    if (abbreviation === undefined)
        return [];
    const own = (0,rules_series/* versionOfTag */.mx)(series, tag);
    const abbreviated = tags.filter((name) => {
        const version = (0,rules_series/* versionOfTag */.mx)(series, name);
        return version && (0,rules_series/* abbreviationsOf */.fy)(version).includes(abbreviation) && !(own && (0,compare/* compare */.UD)(version, own) < 0);
    });
    const { highest, stableBelow } = (0,rules_survey/* survey */.Fr)((0,rules_survey/* releasesAmong */.Fu)(abbreviated, series, [tag]), undefined);
    return [stableBelow, highest].filter((release) => release !== undefined);
}

;// CONCATENATED MODULE: ./.build/src/project/skip.js




async function warnIfPrefixIsUnused(series, { settings, repository }) {
    const tags = settings.previousVersion === '' ? await (0,repository_repository/* ifReadable */.G5)(repository.listTags(series.prefix)) : undefined;
    if (!tags || tags.doubt || tags.names.some((name) => (0,rules_series/* versionOfTag */.mx)(series, name)))
        return [];
    return [{ id: 'unused-prefix', why: 'skipped', others: [], series }];
}
async function movingTarget(tag, series, context) {
    const abbreviation = tag.startsWith(series.prefix) ? (0,rules_series/* abbreviationIn */.IU)(tag.slice(series.prefix.length)) : undefined;
    if (abbreviation === undefined)
        return undefined;
    const isVersion = (0,rules_series/* versionOfTag */.mx)(series, tag) !== undefined;
    if (context.settings.previousVersion !== '') {
        const previous = (0,rules_series/* readWritten */.IL)(context.settings.previousVersion, series);
        return !isVersion && previous instanceof version_version/* Version */.Rx && (0,rules_series/* abbreviationsOf */.fy)(previous).includes(abbreviation)
            ? previous.toString()
            : undefined;
    }
    const tags = await context.repository.listTags(series.prefix);
    for (const release of abbreviatedReleases(tag, tags.names, series)) {
        if (!isVersion && !release.version.isPrerelease)
            return release.tag;
        if (tags.names.includes(tag) && (await (0,repository_repository/* areOnOneCommit */.Ng)(tags, tag, release.tag)))
            return release.tag;
    }
    return undefined;
}
async function findSkip({ origin, tag, isTagDeleted }, series, context) {
    const skipped = (skip, findings = []) => ({ skip, underCheck: tag, findings });
    if (origin.kind !== 'tag')
        return { skip: undefined, findings: [] };
    if (isTagDeleted || series.isIgnored(tag))
        return skipped({ tag, why: isTagDeleted ? 'deleted' : 'ignored' });
    if (context.settings.tagPrefix !== '*' && isOtherPackage(tag, series))
        return skipped({ tag, why: 'other-package', prefix: series.prefix }, await warnIfPrefixIsUnused(series, context));
    const release = await movingTarget(tag, series, context);
    return skipped(release === undefined ? undefined : { tag, why: 'moving', release });
}

// EXTERNAL MODULE: ./.build/src/rules/verdict.js + 1 modules
var rules_verdict = __nccwpck_require__(3847);
;// CONCATENATED MODULE: ./.build/src/check/on-demand.js
const on_demand_onDemand = {
    advice: () => __nccwpck_require__.e(/* import() */ 960).then(__nccwpck_require__.bind(__nccwpck_require__, 8960)),
    words: () => __nccwpck_require__.e(/* import() */ 73).then(__nccwpck_require__.bind(__nccwpck_require__, 5073)),
};

// EXTERNAL MODULE: ./.build/src/manifest/error.js
var manifest_error = __nccwpck_require__(4688);
// EXTERNAL MODULE: ./.build/src/rules/policy.js
var policy = __nccwpck_require__(7650);
// EXTERNAL MODULE: ./.build/src/rules/status.js
var rules_status = __nccwpck_require__(5538);
// EXTERNAL MODULE: ./.build/src/report/words.js
var words = __nccwpck_require__(312);
;// CONCATENATED MODULE: ./.build/src/report/pass.js






function describeSkip(skip) {
    const subject = `The tag ${(0,quote/* quote */.hD)(skip.tag)}`;
    switch (skip.why) {
        case 'deleted':
            return `${subject} was deleted, so there is nothing to check.`;
        case 'ignored':
            return `${subject} is on "ignore-tags", so it was not checked.`;
        case 'other-package':
            return `${subject} belongs to another package than ${(0,quote/* quote */.hD)(skip.prefix)}, so it was not checked.`;
        case 'moving':
            return `${subject} is a moving tag for ${skip.release}, so it was not checked.`;
    }
}
function isBaseAhead({ base, verdict }) {
    return base !== undefined && (!verdict?.previous || (0,compare/* compare */.UD)(base.version, verdict.previous.version) > 0);
}
function previousSource(outcome) {
    const { base, verdict, tags, proposal } = outcome;
    if (!verdict?.baseline)
        return '';
    if (base && isBaseAhead(outcome))
        return `${proposal?.files?.versions[0].file ?? ''} on ${base.name}`;
    return tags ? `the tag ${(0,quote/* quote */.hD)(verdict.previous?.tag ?? '')}, in ${tags.source}` : 'the "previous-version" input';
}
function passMessage(outcome) {
    const { proposal, skip, version, verdict, base, tags } = outcome;
    if (!proposal || !version || !verdict)
        return skip ? describeSkip(skip) : '';
    const { status, baseline, previous, survey } = verdict;
    const text = version.toString();
    if (!baseline)
        return `${text} is the first release: there is no earlier one in ${tags?.source ?? 'sight'}.`;
    if (status === 'unchanged') {
        const isByBase = (0,rules_verdict/* isUnchangedFrom */.c)(base, version);
        return isByBase
            ? `The version is left at ${text} (${(0,words/* describeOrigin */.u)(proposal.origin)}), so there is nothing new to release.`
            : `${text} is already released, so there is nothing new to release.`;
    }
    const bump = (0,policy/* bumpBetween */.HQ)(baseline, version);
    const step = `${text} is ${bump === 'release' ? 'the release that follows' : `a ${bump} step from`}`;
    const from = base && isBaseAhead(outcome) ? `${baseline.toString()}, the version on ${base.name}` : previous && (0,rules_survey/* nameOf */.Vb)(previous);
    if (status === 'backport' && survey.highest)
        return `${step} ${from ?? ''}: a backport, below ${(0,rules_survey/* nameOf */.Vb)(survey.highest)}.`;
    const role = isBaseAhead(outcome) ? '' : `, the ${previous?.tag ? 'latest release' : 'previous version'}`;
    return `${step} ${from ?? ''}${role}.`;
}

;// CONCATENATED MODULE: ./.build/src/report/result.js







const SHORTEST_TOKEN = 8;
function describeFinding({ message, cure, command }) {
    return (0,words/* sentences */.h)(message, cure, command);
}
function isIncomplete({ findings }) {
    return findings.some(({ id }) => id === 'error');
}
function jsonNumber(value) {
    return typeof value === 'number' ? value : String(value ?? '');
}
function tagName({ underCheck, proposal, series, version, verdict }) {
    if (underCheck !== undefined)
        return underCheck;
    if (!series || !version)
        return '';
    if (proposal?.draft)
        return proposal.draft.tag;
    const { prefix } = series;
    const model = verdict?.previous?.tag || verdict?.survey.highest?.tag;
    const v = model ? (/^v/i.exec(model.slice(prefix.length))?.[0] ?? '') : prefix === '' ? 'v' : '';
    return prefix + v + version.toString();
}
function resultOf(outcome, worded, { token, warnOnly }) {
    const { proposal, version, verdict, skip } = outcome;
    const clean = (text) => (0,quote/* printable */.g$)(token.length < SHORTEST_TOKEN ? text : text.replaceAll(token, '***'));
    const findings = worded.map((finding) => ({
        ...finding,
        message: clean(finding.message),
        cure: clean(finding.cure),
        ...(finding.command !== undefined && { command: clean(finding.command) }),
    }));
    const errors = findings.filter(({ level }) => level === 'error');
    const passing = skip === undefined ? (verdict?.status ?? 'error') : 'skipped';
    const status = rules_status/* FAILING_STATUSES */.y.find((id) => id === errors[0]?.id) ?? passing;
    const valid = errors.length === 0;
    const baseline = verdict?.baseline;
    const isStepUp = version !== undefined && baseline !== undefined && verdict?.status !== 'unchanged' && (0,compare/* compare */.UD)(version, baseline) > 0;
    const higher = isStepUp ? version : (baseline ?? version);
    const next = (index) => (higher && verdict ? (0,bump/* bumpNumber */.SE)(higher, index).toString() : '');
    return {
        valid,
        status,
        message: valid ? clean(passMessage(outcome)) : errors.map(describeFinding).join(' '),
        version: version?.toString() ?? '',
        tag: clean(tagName(outcome)),
        previousVersion: baseline?.toString() ?? '',
        previousTag: verdict?.previous?.tag ?? '',
        previousStableTag: verdict?.survey.stableBelow?.tag ?? '',
        bump: isStepUp ? (0,policy/* bumpBetween */.HQ)(baseline, version) : '',
        major: jsonNumber(version?.major),
        minor: jsonNumber(version?.minor),
        patch: jsonNumber(version?.patch),
        prerelease: version?.prerelease ?? '',
        build: version?.build ?? '',
        isPrerelease: version?.isPrerelease ?? false,
        isLatest: valid && status !== 'unchanged' && version?.isPrerelease === false && verdict?.survey.hasStableAbove === false,
        nextMajor: next(0),
        nextMinor: next(1),
        nextPatch: next(2),
        versionSource: clean(proposal ? (0,words/* describeOrigin */.u)(proposal.origin) : ''),
        previousSource: clean(previousSource(outcome)),
        warnOnly,
        findings,
    };
}

;// CONCATENATED MODULE: ./.build/src/check/outcome.js






function haltOf(error) {
    if (error instanceof finding/* Halted */.xV)
        return error.finding;
    const isFailure = error instanceof options_error/* InputError */.d || error instanceof repository_repository/* RepositoryError */.pU || error instanceof manifest_error/* ManifestError */.Sh;
    return isFailure ? { id: 'error', why: 'failure', failure: error } : { id: 'error', why: 'bug', error };
}
async function* noted(step) {
    yield step;
    return step;
}
async function gather(start, steps) {
    let outcome = start;
    try {
        for await (const step of steps)
            outcome = { ...outcome, ...step, findings: [...outcome.findings, ...step.findings] };
        return outcome;
    }
    catch (error) {
        return { ...outcome, findings: [...outcome.findings, haltOf(error)] };
    }
}
async function report(outcome, manner) {
    return resultOf(outcome, outcome.findings.length === 0 ? [] : (await on_demand_onDemand.words()).wordFindings(outcome), manner);
}
function reportHalt(error, manner = { token: '', warnOnly: false }) {
    return report({ findings: [haltOf(error)] }, manner);
}

;// CONCATENATED MODULE: ./.build/src/check/check.js













async function* steps(proposal, context) {
    const { series } = yield* noted({ series: (0,project_series/* findSeries */.l)(proposal, context), findings: [] });
    const { skip } = yield* noted(findSkip(proposal, series, context));
    if (skip)
        return;
    const { version, underCheck } = yield* noted(readProposal(proposal, series));
    if (!version)
        return yield describeSeries({ proposal, series, underCheck }, context);
    const candidate = { proposal, series, version, underCheck };
    yield holdAgainstTag(candidate, context);
    yield holdAgainstFiles(candidate, context);
    const { base } = yield* noted(findBase(candidate, context));
    const needsTags = !(context.policy.unchanged === 'pass' && (0,rules_verdict/* isUnchangedFrom */.c)(base, version));
    const listing = yield* noted(findReleases(candidate, needsTags, context));
    const facts = { ...listing, base, policy: context.policy, history: historyOf(candidate, listing.tags, context) };
    const verdict = await (0,rules_verdict/* judge */.S)(version, facts);
    if (needsTags)
        yield weighDoubts(candidate, listing, verdict, context);
    if (proposal.draft && verdict.survey.above && context.policy.backports === 'auto')
        yield (await onDemand.drafts()).warnOfTarget(proposal.draft, context);
    yield { verdict, findings: verdict.refusals };
    if (verdict.refusals.length > 0)
        yield { advice: await (await on_demand_onDemand.advice()).advise(version, verdict, facts), findings: [] };
}
async function check(options, run, open) {
    let manner = { token: tokenIn(options), warnOnly: false };
    try {
        const settings = readSettings(options);
        manner = { ...manner, warnOnly: settings.warnOnly };
        const context = await contextOf(settings, run, open(settings));
        const found = await findProposal(context);
        return await report(await gather(found, steps(found.proposal, context)), manner);
    }
    catch (error) {
        return reportHalt(error, manner);
    }
}

// EXTERNAL MODULE: ./.build/src/manifest/version-file.js
var version_file = __nccwpck_require__(1209);
;// CONCATENATED MODULE: ./.build/src/repository/git/process.js



const NETWORK_SILENCE_SECONDS = 18;
const LOCAL_SECONDS = 40;
function noClone(root) {
    return new repository_repository/* RepositoryError */.pU(`There is no git clone at ${(0,quote/* quote */.hD)(root)}.`, 'Run the check in a clone (in a workflow, after actions/checkout), or set "working-directory".');
}
function spawnOptions(clone, secrets) {
    const env = {
        ...clone.env,
        LC_ALL: 'C',
        GIT_TERMINAL_PROMPT: '0',
        GCM_INTERACTIVE: 'never',
        GIT_NO_LAZY_FETCH: '1',
        GIT_REF_PARANOIA: '1',
        GIT_NO_REPLACE_OBJECTS: '1',
    };
    for (const [key, value] of secrets) {
        const index = Number(env.GIT_CONFIG_COUNT ?? 0);
        env[`GIT_CONFIG_KEY_${index}`] = key;
        env[`GIT_CONFIG_VALUE_${index}`] = value;
        env.GIT_CONFIG_COUNT = String(index + 1);
    }
    return { cwd: (0,external_node_path_.dirname)(process.execPath), env, windowsHide: true };
}
function commandLine({ root, isTrusted }, args) {
    return ['-C', root, ...(isTrusted ? ['-c', `safe.directory=${root.replaceAll('\\', '/')}`] : []), ...args];
}
function startFailure({ code, message }) {
    return code === 'ENOBUFS'
        ? (0,repository_repository/* tooManyTags */.Z7)()
        : new repository_repository/* RepositoryError */.pU(`git could not be started (${code ?? message}).`, 'Install git.');
}
async function runGit(clone, args, input) {
    const { spawnSync } = await Promise.resolve(/* import() */).then(__nccwpck_require__.t.bind(__nccwpck_require__, 1421, 23));
    const { status, stdout, stderr, error } = spawnSync('git', commandLine(clone, ['-c', 'protocol.allow=never', ...args]), {
        ...spawnOptions(clone, []),
        input,
        maxBuffer: repository_repository/* LARGEST_LISTING */.yc,
        timeout: LOCAL_SECONDS * 1000,
        killSignal: 'SIGKILL',
    });
    const code = error && 'code' in error ? error.code : undefined;
    if (error && code !== 'ETIMEDOUT' && code !== 'EPIPE')
        throw startFailure(error);
    return { status: code === 'ETIMEDOUT' ? 'timeout' : (status ?? -1), stdout, stderr: stderr.toString() };
}
async function runGitOnline(clone, args, secrets) {
    const { spawn } = await Promise.resolve(/* import() */).then(__nccwpck_require__.t.bind(__nccwpck_require__, 1421, 23));
    const detached = process.platform !== 'win32';
    const child = spawn('git', commandLine(clone, args), {
        ...spawnOptions(clone, secrets),
        detached,
        stdio: ['ignore', 'pipe', 'pipe'],
    });
    return new Promise((resolve, reject) => {
        const chunks = [];
        let size = 0;
        let stderr = '';
        const stop = () => {
            clearTimeout(silence);
            try {
                if (child.pid !== undefined)
                    process.kill(detached ? -child.pid : child.pid, 'SIGKILL');
            }
            catch {
            }
            child.stdout.destroy();
            child.stderr.destroy();
        };
        const silence = setTimeout(() => {
            stop();
            resolve({ status: 'timeout', stdout: Buffer.alloc(0), stderr });
        }, NETWORK_SILENCE_SECONDS * 1000);
        child.stdout.on('data', (chunk) => {
            silence.refresh();
            chunks.push(chunk);
            size += chunk.length;
            if (size <= repository_repository/* LARGEST_LISTING */.yc)
                return;
            stop();
            reject((0,repository_repository/* tooManyTags */.Z7)());
        });
        child.stderr.on('data', (chunk) => (stderr = (stderr + chunk.toString()).slice(0, 4000)));
        child.on('error', (error) => {
            clearTimeout(silence);
            reject(startFailure(error));
        });
        child.on('close', (status) => {
            clearTimeout(silence);
            resolve({ status: status ?? -1, stdout: Buffer.concat(chunks), stderr });
        });
    });
}
function gitComplaint({ status, stderr }) {
    if (status === 'timeout')
        return 'it gave no answer in time';
    const [line] = stderr.split(/[\r\n]/).filter(Boolean);
    if (line === undefined)
        return `git ended with status ${status}`;
    return `git said ${(0,quote/* quote */.hD)(line.replace(/^(fatal|error|warning): /, '').replace(/\/\/[^/\s]*@/g, '//'))}`;
}
function gitFailure(clone, doing, result) {
    if (result.stderr.includes('not a git repository'))
        return noClone(clone.root);
    if (/dubious ownership|unsafe repository/.test(result.stderr)) {
        return new repository_repository/* RepositoryError */.pU(`git refuses to read the clone at ${(0,quote/* quote */.hD)(clone.root)}, which belongs to another user.`, `If you trust it, allow it (git config --global --add safe.directory ${(0,quote/* shellWord */.r7)(clone.root)}).`);
    }
    return new repository_repository/* RepositoryError */.pU(`Cannot ${doing}: ${gitComplaint(result)}.`, 'Repair the clone, or make a new one.');
}

;// CONCATENATED MODULE: ./.build/src/repository/git/source.js




const FETCH_HISTORY = 'Fetch the whole history ("fetch-depth: 0" for actions/checkout, "git fetch --unshallow --tags" elsewhere).';
class GitSource {
    #clone;
    #exists;
    #shallowness;
    constructor(clone, exists) {
        this.#clone = clone;
        this.#exists = exists;
    }
    async #attempt(args, input) {
        if (!this.#exists)
            throw noClone(this.#clone.root);
        return runGit(this.#clone, args, input);
    }
    async ask(doing, args) {
        const result = await this.#attempt(args);
        const isSound = (result.status === 0 || result.status === 1) && !/broken|^error: /m.test(result.stderr);
        if (!isSound)
            throw gitFailure(this.#clone, doing, result);
        return result.status === 0 ? result.stdout : undefined;
    }
    listOrigin(secrets = []) {
        return runGitOnline(this.#clone, ['ls-remote', '--tags', 'origin'], secrets);
    }
    async #line(doing, args) {
        return (await this.ask(doing, args))?.toString().trim();
    }
    #isShallow() {
        this.#shallowness ??= this.#line('read the clone', ['rev-parse', '--is-shallow-repository']).then((answer) => answer !== 'false');
        return this.#shallowness;
    }
    async #commit(ref) {
        if (ref.startsWith('-') || ref.startsWith('^'))
            return undefined;
        const { status, stdout } = await this.#attempt(['rev-parse', '--verify', '--quiet', `${ref}^{commit}`]);
        if (status === 0)
            return stdout.toString().trim();
        await this.#isShallow();
        return undefined;
    }
    async #require(ref, what) {
        const commit = await this.#commit(ref);
        if (commit !== undefined)
            return commit;
        throw new repository_repository/* RepositoryError */.pU(`The clone does not have ${what}.`, (await this.#isShallow())
            ? FETCH_HISTORY
            : 'Check its name, and fetch it ("fetch-depth: 0" for actions/checkout).');
    }
    async #requireCommit(commit) {
        await this.#require(commit, `commit ${(0,repository_repository/* shortId */.m_)(commit)}`);
    }
    async #requireHistory(commit) {
        if (await this.#isShallow())
            throw new repository_repository/* RepositoryError */.pU('The clone is shallow.', FETCH_HISTORY);
        await this.#requireCommit(commit);
    }
    async targetOf(tag) {
        return (await this.#line(`read the tag ${(0,quote/* quote */.hD)(tag)}`, ['rev-parse', '--verify', `refs/tags/${tag}^{}`])) ?? '';
    }
    head() {
        return this.#require('HEAD', 'a commit checked out');
    }
    branchTip(branch) {
        return this.#require(`refs/remotes/origin/${branch}`, `the branch ${(0,quote/* quote */.hD)(branch)}`);
    }
    async resolve(ref) {
        return (await this.#commit(ref)) ?? this.#require(`refs/remotes/origin/${ref}`, (0,quote/* quote */.hD)(ref));
    }
    async isAncestor(ancestor, commit) {
        await this.#requireHistory(commit);
        const known = await this.#commit(typeof ancestor === 'string' ? ancestor : await ancestor.in.commitOf(ancestor.tag));
        if (known === undefined)
            return false;
        return (await this.ask('read the history', ['merge-base', '--is-ancestor', known, commit])) !== undefined;
    }
    async mergeBase(a, b) {
        await this.#requireCommit(a);
        const [headers = ''] = ((await this.#line('read the history', ['cat-file', 'commit', a])) ?? '').split('\n\n');
        if (a === b || headers.includes(`\nparent ${b}\n`))
            return b;
        await this.#requireHistory(b);
        const base = await this.#line('read the history', ['merge-base', a, b]);
        if (base !== undefined)
            return base;
        throw new repository_repository/* RepositoryError */.pU(`${(0,repository_repository/* shortId */.m_)(a)} and ${(0,repository_repository/* shortId */.m_)(b)} have no history in common.`, 'Check "base".');
    }
    filesAt(commit) {
        return { read: (path) => this.#read(commit, path), list: (directory) => this.#list(commit, directory) };
    }
    async #list(commit, directory) {
        await this.#requireCommit(commit);
        const args = [
            '--literal-pathspecs',
            'ls-tree',
            '-z',
            '--name-only',
            '--full-tree',
            commit,
            '--',
            `${directory || '.'}/`,
        ];
        const paths = (await this.ask(`list the files of ${(0,repository_repository/* shortId */.m_)(commit)}`, args))?.toString().split('\0') ?? [];
        return paths.filter(Boolean).map((path) => path.slice(path.lastIndexOf('/') + 1));
    }
    async #read(commit, path) {
        const doing = `read ${(0,quote/* quote */.hD)(path)} at ${(0,repository_repository/* shortId */.m_)(commit)}`;
        const lookup = await this.#attempt(['cat-file', '--batch-check', '--follow-symlinks'], `${commit}:${path}\n`);
        const answer = lookup.stdout.toString();
        const [, id, type, size] = /^(\w+) (blob|tree|commit) (\d+)\n/.exec(answer) ?? [];
        if (id !== undefined) {
            if (type !== 'blob')
                return undefined;
            if (Number(size) > manifest_error/* LARGEST_FILE */.K7)
                throw (0,manifest_error/* tooLarge */.g$)(path);
            return this.ask(doing, ['cat-file', 'blob', id]);
        }
        if (answer.startsWith('symlink '))
            throw (0,manifest_error/* outside */.qY)(path);
        if (/^(dangling|loop|notdir) \d/.test(answer))
            return undefined;
        const slash = path.lastIndexOf('/');
        const siblings = await this.#list(commit, path.slice(0, Math.max(slash, 0)));
        if (lookup.status === 0 && !siblings.includes(path.slice(slash + 1)))
            return undefined;
        throw new repository_repository/* RepositoryError */.pU(`Cannot ${doing}: the clone has not fetched it.`, 'Check out with no "filter" and no "sparse-checkout".');
    }
}

;// CONCATENATED MODULE: ./.build/src/repository/git/tags.js



const TRUST_CLONE = 'or set "tags-from" to local to trust the clone alone';
async function listClone(git) {
    const output = await git.ask('list the tags of the clone', [
        'rev-parse',
        '--symbolic',
        '--tags',
        '--is-shallow-repository',
    ]);
    const names = output?.toString().trimEnd().split('\n') ?? [];
    return { names, isShallow: names.pop() !== 'false' };
}
function readRemote(output) {
    const commits = new Map();
    for (const [, id = '', name = ''] of output.toString().matchAll(/^(\w+)\trefs\/tags\/([^\n^]+)/gm))
        commits.set(name, id);
    return commits;
}
function tagList(git, local, remote, doubt) {
    const names = remote ? [...remote.keys(), ...local.names.filter((name) => !remote.has(name))] : local.names;
    if (names.length > repository_repository/* MOST_TAGS */._h)
        throw (0,repository_repository/* tooManyTags */.Z7)();
    return {
        names,
        source: remote ? 'the clone and its origin' : 'the clone',
        warnings: [],
        doubt,
        hasOrigin: remote !== undefined,
        commitOf: async (name) => remote?.get(name) ?? git.targetOf(name),
        isUnpushed: (name) => remote !== undefined && !remote.has(name),
        isMoved: async (name) => remote?.has(name) === true && local.names.includes(name) && remote.get(name) !== (await git.targetOf(name)),
    };
}
async function listLocalTags(git) {
    const local = await listClone(git);
    const doubt = local.isShallow
        ? new repository_repository/* RepositoryError */.pU('The clone is shallow, so it may not have all the tags.', FETCH_HISTORY)
        : undefined;
    return tagList(git, local, undefined, doubt);
}
async function askOrigin(git, url, credentials) {
    const result = await git.listOrigin();
    const wasRefused = result.status !== 0 && /could not read Username|Authentication failed/.test(result.stderr);
    if (!wasRefused || !credentials || !url.startsWith(`${credentials.serverUrl}/`))
        return result;
    const key = `http.${credentials.serverUrl}/.extraheader`;
    const basic = Buffer.from(`x-access-token:${credentials.token}`).toString('base64');
    return git.listOrigin([
        [key, ''],
        [key, `Authorization: Basic ${basic}`],
    ]);
}
async function listTagsWithOrigin(git, credentials) {
    const remotes = (await git.ask('read the remotes of the clone', ['config', '--get-regexp', '^remote\\..*\\.url$']))?.toString();
    const origin = /^remote\.origin\.url (.*)/m.exec(remotes ?? '')?.[1];
    if (origin === undefined) {
        const tags = await listLocalTags(git);
        if (remotes === undefined || tags.doubt)
            return tags;
        const cure = `Name its remote origin, ${TRUST_CLONE}.`;
        return {
            ...tags,
            doubt: new repository_repository/* RepositoryError */.pU('The clone has a remote, but none named origin, so it may not have all the tags.', cure),
        };
    }
    const local = await listClone(git);
    const result = await askOrigin(git, origin, credentials);
    if (result.status === 0)
        return tagList(git, local, readRemote(result.stdout));
    const cause = `Cannot list the tags of origin: ${gitComplaint(result)}.`;
    const cure = 'Check the address of origin and the access to it';
    if (local.isShallow)
        throw new repository_repository/* RepositoryError */.pU(`${cause} The clone is shallow, so its own tags prove nothing.`, `${cure}.`);
    const doubt = new repository_repository/* RepositoryError */.pU(`${cause} The clone may not have all the tags.`, `${cure}, ${TRUST_CLONE}.`);
    return tagList(git, local, undefined, doubt);
}

;// CONCATENATED MODULE: external "node:fs"
const external_node_fs_namespaceObject = require("node:fs");
;// CONCATENATED MODULE: ./.build/src/repository/workspace.js





function isWithin(folder, path) {
    const route = (0,external_node_path_.relative)(folder, path);
    return route !== '..' && !route.startsWith(`..${external_node_path_.sep}`) && !(0,external_node_path_.isAbsolute)(route);
}
function realPath(path) {
    return (0,external_node_fs_namespaceObject.existsSync)(path) ? (0,external_node_fs_namespaceObject.realpathSync)(path) : path;
}
function nearestClone(start, ceiling) {
    for (let folder = start; ceiling === undefined || isWithin(ceiling, folder); folder = (0,external_node_path_.dirname)(folder)) {
        if ((0,external_node_fs_namespaceObject.existsSync)((0,external_node_path_.join)(folder, '.git')))
            return folder;
        if (folder === (0,external_node_path_.dirname)(folder))
            break;
    }
    return undefined;
}
function findWorkspace(workingDirectory, boundary) {
    const start = realPath((0,external_node_path_.resolve)(boundary ?? '.'));
    const folder = realPath((0,external_node_path_.resolve)(start, workingDirectory));
    const isInside = isWithin(start, folder);
    if (boundary !== undefined && !isInside) {
        throw new repository_repository/* RepositoryError */.pU(`"working-directory" is ${(0,quote/* quote */.hD)(workingDirectory)}, which leads out of the workspace.`, 'Name a folder inside it.');
    }
    if (boundary === undefined && !((0,external_node_fs_namespaceObject.existsSync)(folder) && (0,external_node_fs_namespaceObject.statSync)(folder).isDirectory())) {
        throw new repository_repository/* RepositoryError */.pU(`"working-directory" is ${(0,quote/* quote */.hD)(workingDirectory)}, and there is no such folder.`, 'Correct it.');
    }
    const clone = nearestClone(folder, boundary === undefined ? undefined : start);
    const root = clone ?? (isInside ? start : folder);
    return { root, hasClone: clone !== undefined, directory: (0,external_node_path_.relative)(root, folder).replaceAll(external_node_path_.sep, '/') };
}
function fromWorkingDirectory({ root, directory }, path) {
    return (0,external_node_path_.isAbsolute)(path) ? (0,external_node_path_.relative)((0,external_node_path_.join)(root, directory), (0,external_node_path_.join)(realPath((0,external_node_path_.dirname)(path)), (0,external_node_path_.basename)(path))) : path;
}
function innerCloneOf({ root }, path) {
    const clone = nearestClone((0,external_node_path_.dirname)((0,external_node_path_.join)(root, path)), root);
    return clone === undefined || clone === root ? undefined : (0,external_node_path_.relative)(root, clone).replaceAll(external_node_path_.sep, '/');
}
function filesOnDisk({ root }) {
    function at(path, use) {
        return new Promise((settle) => {
            try {
                const real = (0,external_node_fs_namespaceObject.realpathSync)((0,external_node_path_.join)(root, path));
                if (!isWithin(root, real) || (0,external_node_path_.relative)(root, real).toLowerCase().split(external_node_path_.sep).includes('.git'))
                    throw (0,manifest_error/* outside */.qY)(path);
                settle(use(real));
            }
            catch (error) {
                const { code } = error;
                if (code === undefined)
                    throw error;
                if (code === 'ENOENT' || code === 'ENOTDIR')
                    settle(undefined);
                else
                    throw new repository_repository/* RepositoryError */.pU(`Cannot read ${(0,quote/* quote */.hD)(path)} (${code}).`, 'Check its name, its permissions and any link to it.');
            }
        });
    }
    return {
        list: async (directory) => (await at(directory, (real) => (0,external_node_fs_namespaceObject.readdirSync)(real))) ?? [],
        read: (path) => at(path, (real) => {
            const stats = (0,external_node_fs_namespaceObject.statSync)(real);
            if (!stats.isFile())
                return undefined;
            if (stats.size > manifest_error/* LARGEST_FILE */.K7)
                throw (0,manifest_error/* tooLarge */.g$)(path);
            return (0,external_node_fs_namespaceObject.readFileSync)(real);
        }),
    };
}

;// CONCATENATED MODULE: ./.build/src/repository/sources.js



async function either(first, second) {
    try {
        return await first();
    }
    catch (error) {
        const failure = (0,repository_repository/* asRepositoryError */.FA)(error);
        try {
            return await second(failure);
        }
        catch (secondError) {
            const { message, cure, isPassing } = (0,repository_repository/* asRepositoryError */.FA)(secondError);
            throw new repository_repository/* RepositoryError */.pU(`${failure.message} ${message}`, `${failure.cure} Or: ${cure}`, failure.isPassing || isPassing);
        }
    }
}
function inPlaceOfApi(tags, { message, cure }) {
    const warnings = [new repository_repository/* RepositoryError */.pU(`${message} The tags were read with git instead.`, cure)];
    const doubt = tags.doubt ?? (tags.hasOrigin ? undefined : new repository_repository/* RepositoryError */.pU('The clone has no origin to ask.', cure));
    return { ...tags, warnings, doubt };
}
class Sources {
    #tagsFrom;
    #git;
    #access;
    #credentials;
    #api;
    #listings = new Map();
    #cloneTags;
    constructor({ tagsFrom, workspace, git, access, credentials }) {
        this.workspace = workspace;
        this.disk = filesOnDisk(workspace);
        this.#tagsFrom = tagsFrom;
        this.#git = git;
        this.#access = access;
        this.#credentials = credentials;
    }
    get hasApi() {
        return !(this.#access instanceof repository_repository/* RepositoryError */.pU);
    }
    async #github() {
        if (this.#access instanceof repository_repository/* RepositoryError */.pU)
            throw this.#access;
        const { GitHubSource } = await Promise.all(/* import() */[__nccwpck_require__.e(408), __nccwpck_require__.e(967)]).then(__nccwpck_require__.bind(__nccwpck_require__, 7967));
        return (this.#api ??= new GitHubSource(this.#access));
    }
    #cloneFirst(ask) {
        return either(() => ask(this.#git), async () => ask(await this.#github()));
    }
    listTags(prefix) {
        const listing = this.#listings.get(prefix) ?? this.#cloneTags ?? this.#list(prefix);
        this.#listings.set(prefix, listing);
        return listing;
    }
    #list(prefix) {
        const fromApi = async () => (await this.#github()).listTags(prefix);
        const fromGit = () => listTagsWithOrigin(this.#git, this.#credentials);
        switch (this.#tagsFrom) {
            case 'github':
                return fromApi();
            case 'git':
                return (this.#cloneTags = fromGit());
            case 'local':
                return (this.#cloneTags = listLocalTags(this.#git));
            case 'auto':
                if (!this.hasApi)
                    return (this.#cloneTags = either(fromGit, fromApi));
                return either(fromApi, (failure) => (this.#cloneTags = fromGit().then((tags) => inPlaceOfApi(tags, failure))));
        }
    }
    async listDrafts() {
        return (await this.#github()).listDrafts();
    }
    head() {
        return this.#git.head();
    }
    branchTip(branch) {
        if (!this.hasApi)
            return this.#cloneFirst((source) => source.branchTip(branch));
        return either(async () => (await this.#github()).branchTip(branch), () => this.#git.branchTip(branch));
    }
    resolve(ref) {
        if (/^(HEAD|@)($|[~^@{])/.test(ref))
            return this.#git.resolve(ref);
        return this.#cloneFirst((source) => source.resolve(ref));
    }
    isAncestor(ancestor, commit) {
        return this.#cloneFirst((source) => source.isAncestor(ancestor, commit));
    }
    mergeBase(a, b) {
        return this.#cloneFirst((source) => source.mergeBase(a, b));
    }
    filesAt(commit) {
        return {
            read: (path) => this.#cloneFirst((source) => source.filesAt(commit).read(path)),
            list: (directory) => this.#cloneFirst((source) => source.filesAt(commit).list(directory)),
        };
    }
}

;// CONCATENATED MODULE: ./.build/src/repository/open.js







function urlOf(variable, fallback) {
    return (variable || fallback).replace(/\/+$/, '');
}
function findAccess({ tagsFrom, token }, env) {
    const repository = env.GITHUB_REPOSITORY ?? '';
    const apiUrl = urlOf(env.GITHUB_API_URL, 'https://api.github.com');
    const unasked = (reason, cure) => new repository_repository/* RepositoryError */.pU(`GitHub's API was not asked: ${reason}.`, cure);
    if (tagsFrom === 'local')
        return unasked('"tags-from" is local', 'To use the API, set "tags-from" to auto.');
    if (token === '') {
        return unasked('there is no token', 'To use the API, pass "token" (from a terminal, set GITHUB_TOKEN and GITHUB_REPOSITORY).');
    }
    if (!/^[\w-][\w.-]*\/(?!\.\.?$)[\w.-]+$/.test(repository)) {
        return unasked(`GITHUB_REPOSITORY is ${repository === '' ? 'not set' : (0,quote/* quote */.hD)(repository)}`, 'To use the API, set it to "owner/name".');
    }
    if (!/^https?:\/\/[^/]/i.test(apiUrl))
        return unasked(`GITHUB_API_URL is ${(0,quote/* quote */.hD)(apiUrl)}`, 'Set it to an https:// address.');
    return { apiUrl, repository, token };
}
function locate({ workingDirectory, versionFile, versionPattern }, jobWorkspace) {
    const workspace = findWorkspace(workingDirectory, jobWorkspace);
    const items = versionFile.map((item) => fromWorkingDirectory(workspace, item));
    const namedFiles = (0,version_file/* planVersionFiles */.t)(items, workspace.directory, versionPattern);
    const inner = workspace.hasClone || !namedFiles[0] ? undefined : innerCloneOf(workspace, namedFiles[0].path);
    if (inner === undefined)
        return [workspace, namedFiles];
    if (namedFiles.some(({ path }) => !path.startsWith(`${inner}/`))) {
        throw new repository_repository/* RepositoryError */.pU(`The version files are not all in the clone at ${(0,quote/* quote */.hD)(inner)}.`, 'Check each repository in a step of its own.');
    }
    return [
        findWorkspace((0,external_node_path_.join)(workspace.root, inner), jobWorkspace),
        namedFiles.map((file) => ({ ...file, path: file.path.slice(inner.length + 1) })),
    ];
}
function openRepository(options, env, jobWorkspace) {
    const { tagsFrom, token } = options;
    const [workspace, namedFiles] = locate(options, jobWorkspace);
    const isJob = jobWorkspace !== undefined;
    const git = new GitSource({ root: workspace.root, isTrusted: isJob, env }, workspace.hasClone || !isJob);
    const credentials = token === '' ? undefined : { token, serverUrl: urlOf(env.GITHUB_SERVER_URL, 'https://github.com') };
    const access = findAccess(options, env);
    return { repository: new Sources({ tagsFrom, workspace, git, access, credentials }), namedFiles };
}

;// CONCATENATED MODULE: ./.build/src/action/event.js



function unusableEvent(cause) {
    return new options_error/* InputError */.d(`The event that started this run ${cause}.`, 'Run the workflow again. Outside a workflow, use the version-ratchet command.');
}
function readPayload(path) {
    try {
        return path ? { ...JSON.parse((0,external_node_fs_namespaceObject.readFileSync)(path, 'utf8')) } : {};
    }
    catch {
        throw unusableEvent('cannot be read from GITHUB_EVENT_PATH');
    }
}
function eventTag(event, payload, ref) {
    const tag = (name, details) => name ? { name, change: undefined, isMarkedPrerelease: undefined, ...details } : undefined;
    switch (event) {
        case 'push': {
            const isMoved = payload.forced === true && payload.created === false;
            return tag((0,repository_repository/* tagOfRef */.DC)(payload.ref ?? ref), { change: payload.deleted ? 'deleted' : isMoved ? 'moved' : undefined });
        }
        case 'create':
        case 'delete':
            return tag(payload.ref_type === 'tag' ? payload.ref : (0,repository_repository/* tagOfRef */.DC)(ref), event === 'delete' ? { change: 'deleted' } : {});
        case 'release':
            return tag(payload.release?.tag_name ?? (0,repository_repository/* tagOfRef */.DC)(ref), { isMarkedPrerelease: payload.release?.prerelease });
        default:
            return tag((0,repository_repository/* tagOfRef */.DC)(ref));
    }
}
function mergeGroup({ merge_group: group }, commit) {
    const head = group?.head_sha ?? commit;
    if (!head || !group?.base_sha)
        throw unusableEvent('does not name the base of its merge group');
    return {
        head,
        merge: undefined,
        baseBranch: group.base_ref?.replace(/^refs\/heads\//, '') ?? 'the base',
        baseCommit: group.base_sha,
    };
}
function pullRequest({ pull_request: request }, merge, env) {
    const head = request?.head?.sha ?? merge;
    const baseBranch = request?.base?.ref ?? env.GITHUB_BASE_REF;
    if (!head || !baseBranch)
        throw unusableEvent('does not name the head and the base of its pull request');
    return { head, merge, baseBranch, baseCommit: undefined };
}
function readRun(env) {
    const event = env.GITHUB_EVENT_NAME ?? '';
    const payload = readPayload(env.GITHUB_EVENT_PATH);
    const run = { workspace: env.GITHUB_WORKSPACE || process.cwd(), commit: env.GITHUB_SHA || undefined };
    if (event === 'merge_group')
        return { ...run, pull: mergeGroup(payload, run.commit) };
    if (!event.startsWith('pull_request'))
        return { ...run, tag: eventTag(event, payload, env.GITHUB_REF) };
    const ignoresCheckout = event === 'pull_request_target';
    if (payload.pull_request?.merged)
        return { ...run, commit: payload.pull_request.merge_commit_sha ?? run.commit, ignoresCheckout };
    return { ...run, pull: pullRequest(payload, ignoresCheckout ? undefined : run.commit, env), ignoresCheckout };
}

// EXTERNAL MODULE: external "os"
var external_os_ = __nccwpck_require__(857);
;// CONCATENATED MODULE: ./.build/node_modules/@actions/core/lib/utils.js
// We use any as a valid input type
/* eslint-disable @typescript-eslint/no-explicit-any */
/**
 * Sanitizes an input into a string so it can be passed into issueCommand safely
 * @param input input to sanitize into a string
 */
function utils_toCommandValue(input) {
    if (input === null || input === undefined) {
        return '';
    }
    else if (typeof input === 'string' || input instanceof String) {
        return input;
    }
    return JSON.stringify(input);
}
/**
 *
 * @param annotationProperties
 * @returns The command properties to send with the actual annotation command
 * See IssueCommandProperties: https://github.com/actions/runner/blob/main/src/Runner.Worker/ActionCommandManager.cs#L646
 */
function utils_toCommandProperties(annotationProperties) {
    if (!Object.keys(annotationProperties).length) {
        return {};
    }
    return {
        title: annotationProperties.title,
        file: annotationProperties.file,
        line: annotationProperties.startLine,
        endLine: annotationProperties.endLine,
        col: annotationProperties.startColumn,
        endColumn: annotationProperties.endColumn
    };
}
//# sourceMappingURL=utils.js.map
;// CONCATENATED MODULE: ./.build/node_modules/@actions/core/lib/command.js


/**
 * Issues a command to the GitHub Actions runner
 *
 * @param command - The command name to issue
 * @param properties - Additional properties for the command (key-value pairs)
 * @param message - The message to include with the command
 * @remarks
 * This function outputs a specially formatted string to stdout that the Actions
 * runner interprets as a command. These commands can control workflow behavior,
 * set outputs, create annotations, mask values, and more.
 *
 * Command Format:
 *   ::name key=value,key=value::message
 *
 * @example
 * ```typescript
 * // Issue a warning annotation
 * issueCommand('warning', {}, 'This is a warning message');
 * // Output: ::warning::This is a warning message
 *
 * // Set an environment variable
 * issueCommand('set-env', { name: 'MY_VAR' }, 'some value');
 * // Output: ::set-env name=MY_VAR::some value
 *
 * // Add a secret mask
 * issueCommand('add-mask', {}, 'secretValue123');
 * // Output: ::add-mask::secretValue123
 * ```
 *
 * @internal
 * This is an internal utility function that powers the public API functions
 * such as setSecret, warning, error, and exportVariable.
 */
function command_issueCommand(command, properties, message) {
    const cmd = new Command(command, properties, message);
    process.stdout.write(cmd.toString() + external_os_.EOL);
}
function command_issue(name, message = '') {
    command_issueCommand(name, {}, message);
}
const CMD_STRING = '::';
class Command {
    constructor(command, properties, message) {
        if (!command) {
            command = 'missing.command';
        }
        this.command = command;
        this.properties = properties;
        this.message = message;
    }
    toString() {
        let cmdStr = CMD_STRING + this.command;
        if (this.properties && Object.keys(this.properties).length > 0) {
            cmdStr += ' ';
            let first = true;
            for (const key in this.properties) {
                if (this.properties.hasOwnProperty(key)) {
                    const val = this.properties[key];
                    if (val) {
                        if (first) {
                            first = false;
                        }
                        else {
                            cmdStr += ',';
                        }
                        cmdStr += `${key}=${escapeProperty(val)}`;
                    }
                }
            }
        }
        cmdStr += `${CMD_STRING}${escapeData(this.message)}`;
        return cmdStr;
    }
}
function escapeData(s) {
    return utils_toCommandValue(s)
        .replace(/%/g, '%25')
        .replace(/\r/g, '%0D')
        .replace(/\n/g, '%0A');
}
function escapeProperty(s) {
    return utils_toCommandValue(s)
        .replace(/%/g, '%25')
        .replace(/\r/g, '%0D')
        .replace(/\n/g, '%0A')
        .replace(/:/g, '%3A')
        .replace(/,/g, '%2C');
}
//# sourceMappingURL=command.js.map
;// CONCATENATED MODULE: external "path"
const external_path_namespaceObject = require("path");
;// CONCATENATED MODULE: ./.build/node_modules/@actions/core/lib/core.js
var __awaiter = (undefined && undefined.__awaiter) || function (thisArg, _arguments, P, generator) {
    function adopt(value) { return value instanceof P ? value : new P(function (resolve) { resolve(value); }); }
    return new (P || (P = Promise))(function (resolve, reject) {
        function fulfilled(value) { try { step(generator.next(value)); } catch (e) { reject(e); } }
        function rejected(value) { try { step(generator["throw"](value)); } catch (e) { reject(e); } }
        function step(result) { result.done ? resolve(result.value) : adopt(result.value).then(fulfilled, rejected); }
        step((generator = generator.apply(thisArg, _arguments || [])).next());
    });
};






/**
 * The code to exit an action
 */
var ExitCode;
(function (ExitCode) {
    /**
     * A code indicating that the action was successful
     */
    ExitCode[ExitCode["Success"] = 0] = "Success";
    /**
     * A code indicating that the action was a failure
     */
    ExitCode[ExitCode["Failure"] = 1] = "Failure";
})(ExitCode || (ExitCode = {}));
//-----------------------------------------------------------------------
// Variables
//-----------------------------------------------------------------------
/**
 * Sets env variable for this action and future actions in the job
 * @param name the name of the variable to set
 * @param val the value of the variable. Non-string values will be converted to a string via JSON.stringify
 */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
function exportVariable(name, val) {
    const convertedVal = toCommandValue(val);
    process.env[name] = convertedVal;
    const filePath = process.env['GITHUB_ENV'] || '';
    if (filePath) {
        return issueFileCommand('ENV', prepareKeyValueMessage(name, val));
    }
    issueCommand('set-env', { name }, convertedVal);
}
/**
 * Registers a secret which will get masked from logs
 *
 * @param secret - Value of the secret to be masked
 * @remarks
 * This function instructs the Actions runner to mask the specified value in any
 * logs produced during the workflow run. Once registered, the secret value will
 * be replaced with asterisks (***) whenever it appears in console output, logs,
 * or error messages.
 *
 * This is useful for protecting sensitive information such as:
 * - API keys
 * - Access tokens
 * - Authentication credentials
 * - URL parameters containing signatures (SAS tokens)
 *
 * Note that masking only affects future logs; any previous appearances of the
 * secret in logs before calling this function will remain unmasked.
 *
 * @example
 * ```typescript
 * // Register an API token as a secret
 * const apiToken = "abc123xyz456";
 * setSecret(apiToken);
 *
 * // Now any logs containing this value will show *** instead
 * console.log(`Using token: ${apiToken}`); // Outputs: "Using token: ***"
 * ```
 */
function setSecret(secret) {
    issueCommand('add-mask', {}, secret);
}
/**
 * Prepends inputPath to the PATH (for this action and future actions)
 * @param inputPath
 */
function addPath(inputPath) {
    const filePath = process.env['GITHUB_PATH'] || '';
    if (filePath) {
        issueFileCommand('PATH', inputPath);
    }
    else {
        issueCommand('add-path', {}, inputPath);
    }
    process.env['PATH'] = `${inputPath}${path.delimiter}${process.env['PATH']}`;
}
/**
 * Gets the value of an input.
 * Unless trimWhitespace is set to false in InputOptions, the value is also trimmed.
 * Returns an empty string if the value is not defined.
 *
 * @param     name     name of the input to get
 * @param     options  optional. See InputOptions.
 * @returns   string
 */
function getInput(name, options) {
    const val = process.env[`INPUT_${name.replace(/ /g, '_').toUpperCase()}`] || '';
    if (options && options.required && !val) {
        throw new Error(`Input required and not supplied: ${name}`);
    }
    if (options && options.trimWhitespace === false) {
        return val;
    }
    return val.trim();
}
/**
 * Gets the values of an multiline input.  Each value is also trimmed.
 *
 * @param     name     name of the input to get
 * @param     options  optional. See InputOptions.
 * @returns   string[]
 *
 */
function getMultilineInput(name, options) {
    const inputs = getInput(name, options)
        .split('\n')
        .filter(x => x !== '');
    if (options && options.trimWhitespace === false) {
        return inputs;
    }
    return inputs.map(input => input.trim());
}
/**
 * Gets the input value of the boolean type in the YAML 1.2 "core schema" specification.
 * Support boolean input list: `true | True | TRUE | false | False | FALSE` .
 * The return value is also in boolean type.
 * ref: https://yaml.org/spec/1.2/spec.html#id2804923
 *
 * @param     name     name of the input to get
 * @param     options  optional. See InputOptions.
 * @returns   boolean
 */
function getBooleanInput(name, options) {
    const trueValue = ['true', 'True', 'TRUE'];
    const falseValue = ['false', 'False', 'FALSE'];
    const val = getInput(name, options);
    if (trueValue.includes(val))
        return true;
    if (falseValue.includes(val))
        return false;
    throw new TypeError(`Input does not meet YAML 1.2 "Core Schema" specification: ${name}\n` +
        `Support boolean input list: \`true | True | TRUE | false | False | FALSE\``);
}
/**
 * Sets the value of an output.
 *
 * @param     name     name of the output to set
 * @param     value    value to store. Non-string values will be converted to a string via JSON.stringify
 */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
function setOutput(name, value) {
    const filePath = process.env['GITHUB_OUTPUT'] || '';
    if (filePath) {
        return issueFileCommand('OUTPUT', prepareKeyValueMessage(name, value));
    }
    process.stdout.write(os.EOL);
    issueCommand('set-output', { name }, toCommandValue(value));
}
/**
 * Enables or disables the echoing of commands into stdout for the rest of the step.
 * Echoing is disabled by default if ACTIONS_STEP_DEBUG is not set.
 *
 */
function setCommandEcho(enabled) {
    issue('echo', enabled ? 'on' : 'off');
}
//-----------------------------------------------------------------------
// Results
//-----------------------------------------------------------------------
/**
 * Sets the action status to failed.
 * When the action exits it will be with an exit code of 1
 * @param message add error issue message
 */
function setFailed(message) {
    process.exitCode = ExitCode.Failure;
    error(message);
}
//-----------------------------------------------------------------------
// Logging Commands
//-----------------------------------------------------------------------
/**
 * Gets whether Actions Step Debug is on or not
 */
function isDebug() {
    return process.env['RUNNER_DEBUG'] === '1';
}
/**
 * Writes debug message to user log
 * @param message debug message
 */
function debug(message) {
    issueCommand('debug', {}, message);
}
/**
 * Adds an error issue
 * @param message error issue message. Errors will be converted to string via toString()
 * @param properties optional properties to add to the annotation.
 */
function error(message, properties = {}) {
    command_issueCommand('error', utils_toCommandProperties(properties), message instanceof Error ? message.toString() : message);
}
/**
 * Adds a warning issue
 * @param message warning issue message. Errors will be converted to string via toString()
 * @param properties optional properties to add to the annotation.
 */
function warning(message, properties = {}) {
    command_issueCommand('warning', utils_toCommandProperties(properties), message instanceof Error ? message.toString() : message);
}
/**
 * Adds a notice issue
 * @param message notice issue message. Errors will be converted to string via toString()
 * @param properties optional properties to add to the annotation.
 */
function notice(message, properties = {}) {
    issueCommand('notice', toCommandProperties(properties), message instanceof Error ? message.toString() : message);
}
/**
 * Writes info to log with console.log.
 * @param message info message
 */
function info(message) {
    process.stdout.write(message + os.EOL);
}
/**
 * Begin an output group.
 *
 * Output until the next `groupEnd` will be foldable in this group
 *
 * @param name The name of the output group
 */
function startGroup(name) {
    issue('group', name);
}
/**
 * End an output group.
 */
function endGroup() {
    issue('endgroup');
}
/**
 * Wrap an asynchronous function call in a group.
 *
 * Returns the same type as the function itself.
 *
 * @param name The name of the group
 * @param fn The function to wrap in the group
 */
function group(name, fn) {
    return __awaiter(this, void 0, void 0, function* () {
        startGroup(name);
        let result;
        try {
            result = yield fn();
        }
        finally {
            endGroup();
        }
        return result;
    });
}
//-----------------------------------------------------------------------
// Wrapper action state
//-----------------------------------------------------------------------
/**
 * Saves state for current action, the state can only be retrieved by this action's post job execution.
 *
 * @param     name     name of the state to store
 * @param     value    value to store. Non-string values will be converted to a string via JSON.stringify
 */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
function saveState(name, value) {
    const filePath = process.env['GITHUB_STATE'] || '';
    if (filePath) {
        return issueFileCommand('STATE', prepareKeyValueMessage(name, value));
    }
    issueCommand('save-state', { name }, toCommandValue(value));
}
/**
 * Gets the value of an state set by this action's main execution.
 *
 * @param     name     name of the state to get
 * @returns   string
 */
function getState(name) {
    return process.env[`STATE_${name}`] || '';
}
function getIDToken(aud) {
    return __awaiter(this, void 0, void 0, function* () {
        return yield OidcClient.getIDToken(aud);
    });
}
/**
 * Summary exports
 */

/**
 * @deprecated use core.summary
 */

/**
 * Path exports
 */

/**
 * Platform utilities exports
 */

//# sourceMappingURL=core.js.map
;// CONCATENATED MODULE: ./.build/src/action/inputs.js





const PREFIX = 'INPUT_';
function variableOf(key) {
    return PREFIX + kebabCase(key).toUpperCase();
}
function refuseMisspeltInputs(inputs) {
    const declared = OPTION_KEYS.map(variableOf);
    for (const [variable, value] of Object.entries(process.env)) {
        if (!variable.startsWith(PREFIX) || declared.includes(variable) || !value)
            continue;
        const name = variable.slice(PREFIX.length).toLowerCase();
        const meant = (0,choices/* closest */.kp)(name, OPTION_KEYS);
        if (meant === undefined || meant === 'token')
            continue;
        const option = OPTIONS[meant];
        if (!inputs[meant] || inputs[meant] === option.default) {
            throw new options_error/* InputError */.d(`There is no input ${(0,quote/* quote */.hD)(name)}.`, `Write "${kebabCase(meant)}". If ${(0,quote/* quote */.hD)(variable)} is a variable of your own, rename it.`);
        }
    }
}
function readInputs() {
    const keys = OPTION_KEYS.filter((key) => variableOf(key) in process.env);
    const inputs = Object.fromEntries(keys.map((key) => [key, getInput(kebabCase(key))]));
    refuseMisspeltInputs(inputs);
    return inputs;
}

;// CONCATENATED MODULE: ./.build/src/action/summary.js
const HEADLINES = {
    ok: 'moves forward',
    'first-release': 'is the first release',
    backport: 'is a backport',
    unchanged: 'is unchanged',
    skipped: 'was not checked',
    'invalid-version': 'is not a valid version',
    mismatch: 'is not the same everywhere',
    'not-bumped': 'was not bumped',
    duplicate: 'is already released',
    regression: 'goes backwards',
    'prerelease-refused': 'is a prerelease that the policy refuses',
    'bump-refused': 'is a step that is not allowed',
    gap: 'skips numbers',
    'out-of-range': 'is outside the constraint',
    error: 'could not be checked',
};
function summary_escape(text) {
    return text.replace(/[&<>"'`[\]|\\*]/g, (character) => `&#${character.charCodeAt(0)};`);
}
function code(text) {
    return `<code>${summary_escape(text)}</code>`;
}
function prose(text, betweenSentences = ' ') {
    return text
        .split(/"((?:\\"|[^"])+)"/)
        .map((part, index) => (index % 2 === 0 ? summary_escape(part).replace(/(?<=\.) (?=[A-Z])/g, betweenSentences) : code(part)))
        .join('');
}
function headline({ status, version, tag, valid }, fails) {
    const icon = fails ? '\u274c' : !valid ? '\u26a0\ufe0f' : status === 'skipped' || status === 'unchanged' ? '\u2796' : '\u2705';
    if (status === 'invalid-version')
        return `<h3>${icon} Not a valid version</h3>`;
    const name = version || tag.slice(0, 100);
    return `<h3>${icon} ${name === '' ? 'The version' : code(name)} ${HEADLINES[status]}</h3>`;
}
function versionTable({ version, versionSource, previousVersion, previousSource }) {
    const row = (role, text, source) => source === ''
        ? []
        : [`<tr><th align="left">${role}</th><td>${text === '' ? '\u2013' : code(text)}</td><td>${prose(source)}</td></tr>`];
    const rows = [...row('Proposed', version, versionSource), ...row('Previous', previousVersion, previousSource)];
    return rows.length === 0
        ? []
        : ['<table>', '<tr><th></th><th align="left">Version</th><th align="left">From</th></tr>', ...rows, '</table>'];
}
function describe({ level, message, cure, command }) {
    if (level === 'warning')
        return [`<blockquote>\u26a0\ufe0f ${prose(message)} ${prose(cure)}</blockquote>`];
    return [
        `<p>${prose(message)}</p>`,
        `<p><b>What to do</b></p><ul><li>${prose(cure, '</li><li>')}</li></ul>`,
        ...(command === undefined ? [] : [`<pre>${code(command)}</pre>`]),
    ];
}
function renderSummary(result, fails) {
    const note = result.valid || fails ? '' : ` \u00b7 the step succeeds because of ${code('warn-only')}`;
    return [
        headline(result, fails),
        ...(result.status === 'skipped' ? [] : versionTable(result)),
        ...(result.valid ? [`<p>${prose(result.message)}</p>`] : []),
        ...result.findings.flatMap(describe),
        `<p><sub>Version Ratchet \u00b7 status ${code(result.status)}${note}</sub></p>`,
    ].join('\n');
}

;// CONCATENATED MODULE: ./.build/src/action/report.js






const STANDARD_OUTPUT = 1;
const OUTPUT_KEYS = [
    'valid',
    'status',
    'message',
    'version',
    'tag',
    'previousVersion',
    'previousTag',
    'previousStableTag',
    'bump',
    'major',
    'minor',
    'patch',
    'prerelease',
    'build',
    'isPrerelease',
    'isLatest',
    'nextMajor',
    'nextMinor',
    'nextPatch',
];
function annotate(result, fails) {
    for (const finding of result.findings) {
        const properties = { title: `Version Ratchet: ${finding.id}`, file: finding.file, startLine: finding.line };
        const show = finding.level === 'error' && fails ? error : warning;
        show(describeFinding(finding), properties);
    }
}
function renderOutputs(result) {
    const lines = OUTPUT_KEYS.map((key) => `${kebabCase(key)}=${(0,quote/* printable */.g$)(String(result[key]))}`);
    return [...lines, `json=${JSON.stringify(result)}`].join('\n');
}
function append(file, text) {
    try {
        if (file)
            (0,external_node_fs_namespaceObject.appendFileSync)(file, `${text}\n`);
        return true;
    }
    catch {
        return false;
    }
}
async function report_report(result) {
    const fails = isIncomplete(result) || (!result.valid && !result.warnOnly);
    if (result.valid)
        append(STANDARD_OUTPUT, `${result.status}: ${result.message}`);
    const hasSummary = append(process.env.GITHUB_STEP_SUMMARY, renderSummary(result, fails));
    const hasOutputs = append(process.env.GITHUB_OUTPUT, renderOutputs(result));
    if (hasSummary && hasOutputs && result.valid && result.findings.length === 0)
        return 0;
    annotate(result, fails);
    if (!hasSummary)
        warning('The job summary cannot be written to GITHUB_STEP_SUMMARY. The verdict stands.');
    if (!hasOutputs)
        error('The outputs cannot be written to GITHUB_OUTPUT. Check the free space on the runner, and run the job again.');
    await new Promise((resolve) => process.stdout.write('', resolve));
    return fails || !hasOutputs ? 1 : 0;
}

;// CONCATENATED MODULE: ./.build/src/action/main.js






async function main() {
    try {
        const [inputs, run] = [readInputs(), readRun(process.env)];
        return await check(inputs, run, (settings) => openRepository(settings, process.env, run.workspace));
    }
    catch (error) {
        return reportHalt(error);
    }
}
process.exitCode = 1;
void main()
    .then(report_report)
    .then((code) => process.exit(code));

})();

module.exports = __webpack_exports__;
/******/ })()
;