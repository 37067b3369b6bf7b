"use strict";
exports.id = 900;
exports.ids = [900];
exports.modules = {

/***/ 4551:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  s: () => (/* binding */ audit_audit)
});

// EXTERNAL MODULE: ./.build/src/options/audit-options.js
var audit_options = __webpack_require__(8874);
// EXTERNAL MODULE: ./.build/src/options/settings.js + 1 modules
var settings = __webpack_require__(7300);
// EXTERNAL MODULE: ./.build/src/report/audit.js + 1 modules
var audit = __webpack_require__(2936);
// EXTERNAL MODULE: ./.build/src/check/on-demand.js
var on_demand = __webpack_require__(7207);
// EXTERNAL MODULE: ./.build/src/check/outcome.js
var check_outcome = __webpack_require__(7260);
// EXTERNAL MODULE: ./.build/src/memory/memory.js
var memory = __webpack_require__(2840);
// EXTERNAL MODULE: ./.build/src/rules/catalog.js + 1 modules
var rules_catalog = __webpack_require__(4428);
;// CONCATENATED MODULE: ./.build/src/check/audit/read-ahead.js


const MOST_AHEAD = 64;
function readingAhead(tags, clone) {
    const runs = new Map();
    const places = new Map();
    for (const { name, commit } of tags) {
        const run = (0,memory/* remember */.kY)(runs, (0,rules_catalog/* shownPrefixOf */.Rj)(name), () => ({ commits: [], answers: new Map() }));
        (0,memory/* remember */.kY)(places, commit, () => ({ run, at: run.commits.push(commit) - 1 }));
    }
    function ask(commit, question, lookUp) {
        const place = places.get(commit);
        if (!place)
            return lookUp(clone.filesAt(commit));
        const { run, at } = place;
        let answers = run.answers.get(question);
        if (!answers?.has(commit)) {
            const next = run.commits.slice(at, at + (answers ? Math.min(2 * answers.size, MOST_AHEAD) : 1));
            answers = new Map(next.map((each) => [each, lookUp(clone.filesAt(each))]));
            void Promise.allSettled(answers.values());
            run.answers.set(question, answers);
        }
        return answers.get(commit);
    }
    const known = new Map();
    return (commit) => (0,memory/* remember */.kY)(known, commit, () => ({
        ...clone.filesAt(commit),
        read: (path) => ask(commit, `read ${path}`, (files) => files.read(path)),
        list: (path) => ask(commit, `list ${path}`, (files) => files.list(path)),
    }));
}

// EXTERNAL MODULE: ./.build/src/conventions/given.js
var given = __webpack_require__(8713);
// EXTERNAL MODULE: ./.build/src/repository/repository.js
var repository = __webpack_require__(1822);
// EXTERNAL MODULE: ./.build/src/version/compare.js
var compare = __webpack_require__(9211);
// EXTERNAL MODULE: ./.build/src/rules/series.js
var rules_series = __webpack_require__(4266);
// EXTERNAL MODULE: ./.build/src/rules/survey.js
var survey = __webpack_require__(7933);
// EXTERNAL MODULE: ./.build/src/rules/unread-tags.js
var unread_tags = __webpack_require__(4480);
;// CONCATENATED MODULE: ./.build/src/rules/sorted-group.js






function firstAbove(sorted, version, order = compare/* compare */.UD) {
    let [low, high] = [0, sorted.length];
    for (let middle = high - 1; low < high; middle = (low + high) >>> 1) {
        if (order(sorted[middle].version, version) > 0)
            high = middle;
        else
            low = middle + 1;
    }
    return low;
}
function insert(sorted, version, tag, order = compare/* compare */.UD) {
    sorted.splice(firstAbove(sorted, version, order), 0, { version, tag, twins: [] });
}
class Order {
    #unread;
    #series;
    #read;
    #seen;
    #othersSeen;
    constructor(series, read) {
        this.all = [];
        this.others = [];
        this.#unread = [];
        this.#seen = 0;
        this.#othersSeen = 0;
        this.#series = series;
        this.#read = read;
    }
    catchUp(names) {
        for (; this.#seen < names.length; this.#seen++) {
            const tag = names[this.#seen] ?? '';
            const version = this.#read(tag);
            if (version && this.#series.admits?.(version) !== false)
                insert(this.all, version, tag);
            else
                this.others.push(tag);
        }
        return this;
    }
    get unread() {
        for (const tag of this.others.slice(this.#othersSeen)) {
            const unread = (0,unread_tags/* asUnread */.Qo)(tag, this.#series);
            if (unread && !unread.isLone)
                insert(this.#unread, unread.version, tag, compare/* compareCores */.Ou);
        }
        this.#othersSeen = this.others.length;
        return this.#unread;
    }
}
class SortedGroup extends rules_catalog/* TagGroup */.CR {
    #known = new Set();
    #orders = {};
    #tests = new WeakMap();
    #versions = {};
    #odd = this.#newOrder('loose');
    #newOrder(scheme, admits) {
        const series = { ...this.lenient, scheme, admits: undefined };
        const versions = (this.#versions[scheme] ??= new Map());
        return new Order({ ...series, admits }, (tag) => (0,memory/* remember */.kY)(versions, tag, () => (0,rules_series/* versionOfTag */.mx)(series, tag)));
    }
    #order(scheme, admits) {
        const count = this.names.length;
        const test = admits && (0,memory/* remember */.kY)(this.#tests, admits, () => ({ count, orders: {} }));
        if (test && test.count < count)
            return [(test.orders[scheme] ??= this.#newOrder(scheme, admits)).catchUp(this.names), undefined];
        return [(this.#orders[scheme] ??= this.#newOrder(scheme)).catchUp(this.names), admits];
    }
    add(name) {
        super.add(name);
        this.#known.add(name);
    }
    has(name) {
        return this.#known.has(name);
    }
    releases(series, leftOut) {
        const [{ all }, admits] = this.#order(series.scheme, series.admits);
        const counts = ({ tag, version }) => !leftOut.includes(tag) && admits?.(version) !== false;
        return (visit, near) => {
            let nearest = near ? firstAbove(all, near) : all.length;
            while (nearest < all.length && !counts(all[nearest]))
                nearest++;
            const resume = nearest < all.length ? firstAbove(all, all[nearest].version) : all.length;
            let floor;
            let stable;
            for (let at = all.length - 1; at >= 0; at--) {
                if (at >= resume && stable && (0,compare/* compare */.UD)(all[at].version, stable) < 0)
                    at = resume - 1;
                const release = all[at];
                if (floor && (0,compare/* compare */.UD)(release.version, floor) < 0)
                    return;
                if (!counts(release))
                    continue;
                floor = visit(release.version, release.tag);
                if (!release.version.isPrerelease)
                    stable ??= release.version;
            }
        };
    }
    outsiders(series, leftOut, floor) {
        if (!floor)
            return super.outsiders(series, leftOut, floor);
        const [{ all, unread }, admits] = this.#order(series.scheme, series.admits);
        const fromFloor = (sorted) => sorted.slice(sorted.findLastIndex(({ version }) => (0,survey/* isBelowLine */.cn)(version, floor)) + 1);
        const refused = admits ? fromFloor(all).filter(({ version }) => !admits(version)) : [];
        return [...fromFloor(unread), ...refused].map(({ tag }) => tag).filter((tag) => !leftOut.includes(tag));
    }
    *nonSemver(leftOut, floor) {
        const nonSemver = this.#odd.catchUp(this.#order('semver')[0].others).all;
        for (let at = nonSemver.length - 1; at >= 0; at--) {
            const release = nonSemver[at];
            if (floor && (0,compare/* compare */.UD)(release.version, floor) <= 0)
                return;
            if ((0,rules_series/* isRelease */.MU)(release.version) && !leftOut.includes(release.tag))
                yield release;
        }
    }
}

// EXTERNAL MODULE: ./.build/src/check/context.js + 2 modules
var check_context = __webpack_require__(9896);
// EXTERNAL MODULE: ./.build/src/check/proposals.js
var proposals = __webpack_require__(9279);
// EXTERNAL MODULE: ./.build/src/check/setup.js + 1 modules
var check_setup = __webpack_require__(7444);
// EXTERNAL MODULE: ./.build/src/check/steps.js + 8 modules
var steps = __webpack_require__(7075);
;// CONCATENATED MODULE: ./.build/src/check/audit/replay.js











function inOrderOfMaking({ tags }) {
    const versions = new Map();
    const read = ({ name }) => (0,memory/* remember */.kY)(versions, name, () => (0,given/* anyVersionIn */.aA)(name, undefined));
    const isShort = ({ rank }) => Number((rank?.numbers.length ?? 3) < 3);
    const tiebreak = (a, b) => {
        const [x, y] = [read(a), read(b)];
        if (!x || !y)
            return Number(!x) - Number(!y);
        return (isShort(x) - isShort(y) ||
            Number(x.scheme === 'natural') - Number(y.scheme === 'natural') ||
            (x.scheme === y.scheme ? (0,compare/* compare */.UD)(x, y) : (0,compare/* compareCores */.Ou)(x, y) || Number(y.isPrerelease) - Number(x.isPrerelease)));
    };
    return tags.toSorted((a, b) => a.date - b.date || tiebreak(a, b) || (a.name < b.name ? -1 : 1));
}
function asItWas(clone, history, tags) {
    return {
        workspace: clone.workspace,
        disk: clone.disk,
        hasApi: false,
        hasHost: false,
        get optional() {
            return this;
        },
        name: (0,memory/* once */.Oo)(() => clone.name()),
        defaultBranch: (0,memory/* once */.Oo)(() => clone.optional.defaultBranch()),
        listTags: () => Promise.resolve(tags),
        isAncestor: async (a, b) => history.isAncestor(await (0,repository/* commitOf */.D3)(a), await (0,repository/* commitOf */.D3)(b)),
        mergeBase: async (a, b) => history.mergeBase(await (0,repository/* commitOf */.D3)(a), await (0,repository/* commitOf */.D3)(b)),
        relate: async (a, b) => {
            const [ours, theirs] = [await (0,repository/* commitOf */.D3)(a), await (0,repository/* commitOf */.D3)(b)];
            return (0,repository/* relationOf */.Ke)(ours, theirs, history.mergeBase(ours, theirs));
        },
        branchTip: async (branch) => history.branches.get(branch) ?? clone.branchTip(branch),
        findBranch: async (revision, { matches }) => {
            const commit = await (0,repository/* commitOf */.D3)(revision);
            const candidates = [...history.branches.keys()].filter(matches).sort();
            return {
                found: candidates.find((branch) => history.isAncestor(commit, history.branches.get(branch) ?? '')),
                candidates,
            };
        },
        head: () => clone.head(),
        resolve: (ref) => clone.resolve(ref),
        resolveBase: (ref) => clone.resolveBase(ref),
        checkedOut: () => clone.checkedOut(),
        close: () => undefined,
        filesAt: history.filesAt,
        changedFiles: (base, head) => clone.changedFiles(base, head),
        uncommittedFiles: () => clone.uncommittedFiles(),
        listDrafts: () => clone.listDrafts(),
        signatureOf: (tag, listing) => clone.signatureOf(tag, listing),
        readHistory: () => clone.readHistory(),
    };
}
async function startReplay(settings, opened, history) {
    const commits = new Map();
    const names = [];
    const tags = {
        names,
        source: 'the clone',
        warnings: [],
        hasRemote: true,
        commitOf: (name) => Promise.resolve(commits.get(name) ?? ''),
        isUnpushed: () => false,
        isMoved: () => Promise.resolve(false),
    };
    const start = await (0,check_setup/* setUp */.s)(settings, { ...opened, repository: asItWas(opened.repository, history, tags) });
    const catalog = new rules_catalog/* Catalog */.WC([], start.tags.isIgnored, SortedGroup);
    const listing = Promise.resolve({ tags, catalog });
    const setup = { ...start, tags: { ...start.tags, list: () => listing } };
    return {
        add({ name, commit }) {
            commits.set(name, commit);
            names.push(name);
            catalog.add(name);
        },
        check({ name, commit }) {
            const run = { commit, isReplay: true, ignoresCheckout: true, tag: { name } };
            const context = (0,check_context/* contextOf */.Vm)(setup, run);
            const proposal = (0,proposals/* tagProposal */.H)(context);
            return (0,check_outcome/* gather */.kg)({ proposal, findings: [] }, setup.policy, (note) => (0,steps/* runSteps */.r)(proposal, context, note));
        },
    };
}

// EXTERNAL MODULE: ./.build/src/report/result.js + 1 modules
var result = __webpack_require__(7946);
// EXTERNAL MODULE: ./.build/src/rules/prefix.js
var rules_prefix = __webpack_require__(2959);
// EXTERNAL MODULE: ./.build/src/rules/status.js
var rules_status = __webpack_require__(4945);
// EXTERNAL MODULE: ./.build/src/rules/tag-format.js
var tag_format = __webpack_require__(6619);
// EXTERNAL MODULE: ./.build/src/rules/glob.js
var glob = __webpack_require__(1273);
;// CONCATENATED MODULE: ./.build/src/check/audit/ignoring.js






const MOST_IGNORED_BY_NAME = 5;
const MOST_ITEMS = 20;
function asItem(name) {
    return name.replace(/,|^["']|\$(?=\{\{)/g, '?');
}
function youngNumbers(releases) {
    const last = releases.findLastIndex((release) => (0,audit/* isInSeries */.l3)(release) && release.status !== 'invalid-version');
    return releases.slice(last + 1).filter(({ tag, status }) => {
        const prefix = (0,rules_prefix/* prefixOfLoneNumber */.pG)(tag);
        return status !== 'skipped' && prefix !== undefined && (last < 0 || (0,rules_prefix/* subjectIn */.iw)(prefix) === '');
    });
}
function isNumber(tag, inUse) {
    const prefix = (0,rules_catalog/* shownPrefixOf */.Rj)(tag);
    return inUse.has(prefix) && (0,rules_series/* readNaturally */.l_)((0,rules_series/* afterPrefix */.lY)(tag, prefix)) !== undefined;
}
function noVersionsAmong(releases, inUse) {
    const kinds = new Map();
    const others = [];
    for (const release of releases) {
        const { tag, status } = release;
        const start = /^\D*/.exec(tag)?.[0] ?? '';
        if (status !== 'invalid-version' || (0,audit/* isInSeries */.l3)(release) || isNumber(tag, inUse))
            others.push(tag);
        else
            (0,memory/* addTo */.DN)(kinds, start, tag);
    }
    const items = [...kinds].slice(-MOST_ITEMS).flatMap(([start, tags]) => {
        const isKind = tags.length > MOST_IGNORED_BY_NAME && start !== '' && !others.some((0,glob/* globMatcher */.fU)([`${start}*`]));
        return isKind ? `${start}*` : tags.slice(-MOST_IGNORED_BY_NAME);
    });
    return items.slice(-MOST_ITEMS).map(asItem);
}

// EXTERNAL MODULE: ./.build/src/rules/policy.js
var policy = __webpack_require__(9561);
// EXTERNAL MODULE: ./.build/src/version/bump.js
var bump = __webpack_require__(7702);
// EXTERNAL MODULE: ./.build/src/version/parse.js + 2 modules
var parse = __webpack_require__(104);
;// CONCATENATED MODULE: ./.build/src/check/audit/next-releases.js







const LATEST_TAGS = 10;
const DATE = /^\d{4}-\d\d-\d\d$/;
const DAY_MS = 86_400_000;
function versionOf(name) {
    return (0,parse/* toVersionOrNothing */.oG)((0,rules_series/* readLeniently */.xV)((0,rules_series/* afterPrefix */.lY)(name, (0,rules_catalog/* shownPrefixOf */.Rj)(name))), 'loose');
}
function following(name) {
    const prefix = (0,rules_catalog/* shownPrefixOf */.Rj)(name);
    const start = prefix + (0,rules_series/* vOf */.eW)(name, prefix);
    const day = Date.parse(DATE.exec(name.slice(start.length))?.[0] ?? '');
    if (!Number.isNaN(day))
        return start + new Date(day + DAY_MS).toISOString().slice(0, 10);
    const [numbers = ''] = /^[\d!]+(?:[._]\d+)*/.exec(name.slice(start.length)) ?? [];
    if (versionOf(name)?.isPrerelease)
        return start + numbers;
    const [label = ''] = /^[.-](?:final|ga|release)$/i.exec(name.slice(start.length + numbers.length)) ?? [];
    const raised = numbers.replace(/\d+$/, bump/* countUp */.zR);
    return start + raised + label;
}
function globsAbove(tag, commits) {
    const prefix = (0,rules_catalog/* shownPrefixOf */.Rj)(tag);
    const read = versionOf(tag)
        ? versionOf
        : (name) => (0,rules_series/* readNaturally */.l_)((0,rules_series/* afterPrefix */.lY)(name, prefix));
    const own = read(tag);
    const above = [...commits.keys()].filter((name) => {
        const other = (0,rules_catalog/* shownPrefixOf */.Rj)(name) === prefix && read(name);
        return own && other && (0,compare/* compare */.UD)(other, own) > 0;
    });
    const byMajor = (name) => {
        const major = name.slice(0, name.indexOf('.', prefix.length) + 1);
        return tag.startsWith(major) ? name : `${major}*`;
    };
    return (above.length <= MOST_IGNORED_BY_NAME ? above : [...new Set(above.map(byMajor))].sort()).map(asItem);
}
function followsJump({ status, previousTag }, series) {
    const jump = versionOf(previousTag);
    const from = versionOf(series.find(({ tag }) => tag === previousTag)?.previousTag ?? '');
    return status === 'regression' && jump !== undefined && from !== undefined && !(0,policy/* isNextInSequence */.IK)(jump, from);
}
function lastGoneOn(series) {
    const [last, before] = [series.at(-1), series.at(-2)];
    return last && !last.valid && before?.valid && !followsJump(last, series) ? before : last;
}
function nextAfter(release, commits, formats) {
    const { tag, status, scheme, version, tagPrefix: prefix } = release;
    const read = scheme !== '' && (scheme === 'natural' || formats) ? (0,parse/* toVersionOrNothing */.oG)(version, scheme) : undefined;
    const [step] = read ? (0,policy/* stepsFrom */.i6)(read) : [];
    if (read && !step)
        return undefined;
    let name = step ? (0,rules_series/* tagFor */.gY)(step, { prefix, formats, scheme: step.scheme, isIgnored: () => false }, tag) : following(tag);
    for (let tried = 0; commits.has(name) && tried < commits.size; tried++)
        name = following(name);
    return { name, commit: commits.get(tag) ?? '', inTheWay: status === 'regression' ? globsAbove(tag, commits) : [] };
}
function nextReleases(releases, tags, formats) {
    const commits = new Map(tags.map(({ name, commit }) => [name, commit]));
    const checked = releases.filter(({ status }) => status !== 'skipped');
    const isVersion = ({ tag, version, status }) => {
        if (version !== '' && status !== 'error')
            return true;
        const read = versionOf(tag);
        return read !== undefined && (0,rules_series/* isRelease */.MU)(read);
    };
    const versions = checked.filter(isVersion);
    const numbered = versions.length > 0
        ? versions
        : youngNumbers(releases).filter(({ tag }) => /^v?(?:\d+|\d{4}-\d\d-\d\d)$/i.test((0,rules_series/* afterPrefix */.lY)(tag, (0,rules_catalog/* shownPrefixOf */.Rj)(tag))));
    const latest = numbered.slice(-LATEST_TAGS);
    const prefixOf = (tag) => (formats ? '' : (0,rules_catalog/* shownPrefixOf */.Rj)(tag));
    return [...new Set(latest.map(({ tag }) => prefixOf(tag)))].flatMap((prefix) => {
        const series = numbered.filter(({ tag }) => tag.startsWith(prefix) && prefixOf(tag) === prefix);
        const isLatest = series.at(-1) === numbered.at(-1);
        if (!isLatest && series.length === 1 && !series[0]?.valid)
            return [];
        const last = lastGoneOn(series);
        const main = last?.status === 'backport' ? series.findLast(({ status }) => status === 'ok') : undefined;
        return [main, last].flatMap((release) => {
            const next = release && nextAfter(release, commits, formats);
            return next ? { ...next, isLatest } : [];
        });
    });
}

;// CONCATENATED MODULE: ./.build/src/check/audit/suggestion.js








function candidates(upcoming, settings) {
    const inTheWay = upcoming.flatMap((release) => release.inTheWay);
    const choices = [
        settings.tagPrefix === '' && settings.tagFormat.length === 0 ? [{ tagPrefix: '*' }] : [],
        settings.scheme === 'auto' ? [{ scheme: 'loose' }, { scheme: 'natural' }, { scheme: 'pep440' }] : [],
        inTheWay.length > 0 ? [{ ignoreTags: [...settings.ignoreTags, ...inTheWay] }] : [],
    ];
    const all = choices.reduce((sets, options) => [...sets, ...sets.flatMap((set) => options.map((option) => ({ ...set, ...option })))], [{}]);
    return all.sort((a, b) => Object.keys(a).length - Object.keys(b).length);
}
function fromHistory(releases, next, settings) {
    const raised = new Set(releases.flatMap(({ status, warnings }) => [status, ...warnings.map(({ id }) => id)]));
    const unraised = rules_status/* OF_THE_RELEASE */.we.filter((id) => !raised.has(id) && !settings.allow.includes(id));
    const passed = releases.filter(({ valid, scheme }) => valid && scheme === 'natural').map(({ tagPrefix }) => tagPrefix);
    const counted = [...youngNumbers(releases), ...next.filter(({ tag }) => (0,rules_prefix/* prefixOfLoneNumber */.pG)(tag) !== undefined)];
    const inUse = [...passed, ...counted.map(({ tag }) => (0,rules_catalog/* shownPrefixOf */.Rj)(tag))];
    const ignored = noVersionsAmong(releases, new Set(inUse));
    return {
        ...(ignored.length > 0 && { ignoreTags: [...settings.ignoreTags, ...ignored] }),
        ...(releases.length > 0 && unraised.length > 0 && { failOn: [...new Set([...settings.failOn, ...unraised])] }),
    };
}
async function suggest(releases, settings, opened, history) {
    const { tags } = history;
    let upcoming = nextReleases(releases, tags, (0,tag_format/* readFormats */.vM)(settings.tagFormat));
    const unmade = { ...settings, findsVersionFile: false, signed: false, branches: [], failOn: [] };
    let best;
    for (const added of candidates(upcoming, settings)) {
        const replay = await startReplay({ ...unmade, ...added }, { ...opened, namedFiles: [] }, history);
        for (const tag of tags)
            replay.add(tag);
        const next = [];
        for (const release of upcoming) {
            replay.add(release);
            const outcome = await replay.check(release);
            const status = (0,result/* statusOf */.c2)(outcome);
            const atTip = release.isLatest ? undefined : await replay.check({ ...release, commit: tags.at(-1)?.commit ?? '' });
            if (atTip && [outcome, atTip].some(({ learnt }) => learnt?.prefix.basis === 'took-over')) {
                upcoming = upcoming.filter((other) => other !== release);
                continue;
            }
            next.push({
                tag: release.name,
                status,
                valid: status !== 'skipped' && rules_status/* PASSING_STATUSES */.bc.some((each) => each === status),
            });
        }
        const failed = next.filter(({ valid }) => !valid).length;
        if (!best || failed < best.failed)
            best = { added, next, failed };
        if (failed === 0)
            break;
    }
    const { added = {}, next = [] } = best ?? {};
    return { added: { ...added, ...fromHistory(releases, next, { ...settings, ...added }) }, next };
}

;// CONCATENATED MODULE: ./.build/src/check/audit/audit.js








async function loadRules() {
    await new Promise(setImmediate);
    return Promise.all([on_demand/* onDemand */.h.words(), on_demand/* onDemand */.h.learning(), on_demand/* onDemand */.h.files()]);
}
async function audit_audit(options, open, onProgress) {
    let opened;
    try {
        const { settings, last, given } = (0,audit_options/* readAuditOptions */.i)(options);
        opened = open(settings);
        const [read] = await Promise.all([opened.repository.readHistory(), loadRules()]);
        const tags = inOrderOfMaking(read);
        const history = { ...read, tags, filesAt: readingAhead(tags, opened.repository) };
        const replay = await startReplay(settings, opened, history);
        const releases = [];
        for (const [index, tag] of tags.entries()) {
            replay.add(tag);
            if (index < tags.length - last)
                continue;
            const outcome = await replay.check(tag);
            releases.push((0,audit/* auditedRelease */.ux)(tag, outcome, await (0,check_outcome/* wordsFor */.tu)(outcome)));
            onProgress?.(releases.length, Math.min(last, tags.length));
        }
        const { added, next } = await suggest(releases, settings, opened, history);
        return (0,audit/* auditOf */.Fs)(releases, { ...given, ...added }, next);
    }
    catch (error) {
        return (0,audit/* failedAudit */.Pi)(await (0,check_outcome/* reportHalt */.G8)(error, { token: (0,settings/* tokenIn */.j)(options), warnOnly: false }));
    }
    finally {
        opened?.repository.close();
    }
}


/***/ }),

/***/ 8874:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   i: () => (/* binding */ readAuditOptions),
/* harmony export */   u: () => (/* binding */ OF_ONE_VERSION)
/* harmony export */ });
/* harmony import */ var _error_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4196);
/* harmony import */ var _options_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1288);
/* harmony import */ var _settings_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7300);



const OF_ONE_VERSION = ['version', 'tag', 'previousVersion', 'base'];
const NOT_SUGGESTED = ['token', 'tagsFrom', 'workingDirectory', 'warnOnly', 'packages', 'paths'];
function lastOf(value) {
    if (value === undefined || value === '')
        return Infinity;
    if ((typeof value === 'number' || typeof value === 'string') && /^[1-9]\d*$/.test(String(value)))
        return Number(value);
    throw new _error_js__WEBPACK_IMPORTED_MODULE_0__/* .InputError */ .d('"last" is not a whole number above zero.', 'Give the number of tags to check, such as 100.');
}
function changedIn(settings) {
    return _options_js__WEBPACK_IMPORTED_MODULE_1__/* .OPTION_KEYS */ .XJ.filter((key) => {
        const option = _options_js__WEBPACK_IMPORTED_MODULE_1__/* .OPTIONS */ .lw[key];
        return [settings[key]].flat().join(', ') !== (option.default ?? '');
    });
}
function readAuditOptions(options) {
    const isObject = typeof options === 'object' && options !== null && !Array.isArray(options);
    const { last, ...rest } = (isObject ? options : {});
    const settings = (0,_settings_js__WEBPACK_IMPORTED_MODULE_2__/* .readSettings */ .s)(isObject ? rest : options);
    const shown = { ...settings, versionFile: [...(settings.findsVersionFile ? ['auto'] : []), ...settings.versionFile] };
    const changed = changedIn(shown);
    const misplaced = changed.find((key) => OF_ONE_VERSION.includes(key));
    if (misplaced)
        throw new _error_js__WEBPACK_IMPORTED_MODULE_0__/* .InputError */ .d(`An audit takes no "${(0,_options_js__WEBPACK_IMPORTED_MODULE_1__/* .kebabCase */ .kW)(misplaced)}": it checks every tag against the earlier ones.`, 'Leave it out, or run a check instead.');
    const given = Object.fromEntries(changed.filter((key) => !NOT_SUGGESTED.includes(key)).map((key) => [key, shown[key]]));
    return { settings: { ...settings, tagsFrom: 'local' }, last: lastOf(last), given };
}


/***/ }),

/***/ 2936:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Fs: () => (/* binding */ auditOf),
  ux: () => (/* binding */ auditedRelease),
  Pi: () => (/* binding */ failedAudit),
  l3: () => (/* binding */ isInSeries)
});

// EXTERNAL MODULE: ./.build/src/memory/memory.js
var memory = __webpack_require__(2840);
// EXTERNAL MODULE: ./.build/src/rules/levels.js
var levels = __webpack_require__(56);
// EXTERNAL MODULE: ./.build/src/text/quote.js
var quote = __webpack_require__(983);
// EXTERNAL MODULE: ./.build/src/rules/series.js
var series = __webpack_require__(4266);
// EXTERNAL MODULE: ./.build/src/rules/status.js
var rules_status = __webpack_require__(4945);
// EXTERNAL MODULE: ./.build/src/version/error.js
var error = __webpack_require__(9922);
;// CONCATENATED MODULE: ./.build/src/report/brief.js



function briefly(finding, tag, prefix) {
    const short = (other) => prefix !== '' && tag.startsWith(prefix) ? other.version.toString() : other.tag;
    if (finding.id === 'regression' && finding.why === 'release')
        return `lower than ${short(finding.inTheWay)}`;
    if (finding.id === 'duplicate' && finding.why === 'released')
        return `already released, as ${short(finding.same)}`;
    if (finding.id === 'invalid-version' && finding.why === 'prefix')
        return finding.fault === 'given-up' ? 'a former prefix' : 'a new prefix';
    if (finding.id === 'invalid-version' && finding.why === 'spelling')
        return `not ${finding.series.scheme}: ${(0,error/* describeFault */.Qx)((0,series/* afterPrefix */.lY)(finding.written, prefix), finding.fault)}`;
    if (finding.id === 'wrong-commit' && finding.why !== 'moving')
        return `lacks ${short(finding.lacking)}`;
    if (finding.id === 'same-commit')
        return `on the commit of ${short(finding.previous)}`;
    if (finding.id === 'big-jump')
        return `far above ${finding.baseline.toString()}`;
    return rules_status/* KINDS */.GW[finding.id].headline.replace(/^is /, '');
}

// EXTERNAL MODULE: ./.build/src/report/result.js + 1 modules
var result = __webpack_require__(7946);
;// CONCATENATED MODULE: ./.build/src/report/audit.js





function auditedRelease({ name, date, isAnnotated }, outcome, findings) {
    const { version, series, verdict } = outcome;
    const refusal = findings.find(({ level }) => level === 'error');
    const briefs = (0,levels/* inOrder */.al)(outcome.findings).map((finding) => (0,quote/* printable */.g$)(briefly(finding, name, series?.prefix ?? '')));
    const time = new Date(date * 1000);
    return {
        tag: name,
        status: (0,result/* statusOf */.c2)(outcome),
        valid: !refusal,
        version: version?.toString() ?? '',
        previousTag: verdict?.previous?.tag ?? '',
        isPrerelease: version?.isPrerelease ?? false,
        scheme: series?.scheme ?? '',
        tagPrefix: series?.prefix ?? '',
        date: Number.isNaN(time.getTime()) ? '' : time.toISOString(),
        isAnnotated,
        reason: refusal ? (0,quote/* printable */.g$)(refusal.message) : '',
        shortReason: refusal ? (briefs[0] ?? '') : '',
        warnings: findings.flatMap(({ id, level, message }, index) => level === 'warning' ? { id, message: (0,quote/* printable */.g$)(message), shortReason: briefs[index] ?? '' } : []),
    };
}
function isInSeries({ status, tag, version }) {
    return status !== 'skipped' && (version !== '' || /\d[._]\d/.test(tag));
}
function seriesOf(releases) {
    const groups = new Map();
    for (const release of releases.filter(isInSeries).reverse())
        (0,memory/* addTo */.DN)(groups, release.tagPrefix, release);
    return [...groups].map(([tagPrefix, own]) => {
        const count = (test) => own.filter(({ status, valid }) => test(status, valid)).length;
        const latest = own.find(({ status }) => status === 'ok' || status === 'first-release');
        return {
            tagPrefix,
            scheme: (own.find(({ valid }) => valid) ?? own[0])?.scheme ?? '',
            latest: latest?.tag ?? '',
            releases: own.length,
            backports: count((status) => status === 'backport'),
            refusals: count((_, valid) => !valid),
        };
    });
}
function counts(releases) {
    if (releases.length === 0)
        return 'The clone has no tags. If its remote has some, run "git fetch --tags".';
    const count = (test) => releases.filter(test).length;
    const [skipped, refused, unchecked] = [
        count(({ status }) => status === 'skipped'),
        count(({ valid }) => !valid),
        count(({ status }) => status === 'error'),
    ];
    const parts = [
        `${releases.length - skipped - refused} would have passed`,
        `${refused - unchecked} refused`,
        skipped > 0 && `${skipped} skipped`,
        unchecked > 0 && `${unchecked} stopped by an error`,
    ];
    return `${releases.length} ${releases.length === 1 ? 'tag' : 'tags'} replayed: ${parts.filter(Boolean).join(', ')}.`;
}
function auditOf(releases, suggested, next) {
    return { status: 'ok', message: counts(releases), releases, series: seriesOf(releases), suggested, next };
}
function failedAudit({ message }) {
    return { status: 'error', message, releases: [], series: [], suggested: {}, next: [] };
}


/***/ }),

/***/ 4922:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   H: () => (/* binding */ maxVersion),
/* harmony export */   M: () => (/* binding */ sortVersions)
/* harmony export */ });
/* harmony import */ var _compare_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9211);
/* harmony import */ var _parse_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(104);
/* harmony import */ var _version_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8684);



function readList(list, options) {
    if (typeof list === 'string')
        throw new TypeError('Pass a list of versions, not one string.');
    const items = [...list];
    const parsed = items.find((item) => item instanceof _version_js__WEBPACK_IMPORTED_MODULE_2__/* .Version */ .Rx);
    return [items, (0,_parse_js__WEBPACK_IMPORTED_MODULE_1__/* .schemeFor */ .XJ)(options, parsed)];
}
const SHORTEST_PRESORTED = 200;
const LARGEST_COUNTED = 4095;
const DIGITS = [
    ({ prerelease }) => (prerelease === '' ? 1 : 0),
    ({ patch }) => patch,
    ({ minor }) => minor,
    ({ major }) => major,
];
function orderBy(digits, order) {
    const next = new Uint32Array(LARGEST_COUNTED + 2);
    for (let at = 0; at < digits.length; at++)
        next[(digits[at] ?? 0) + 1]++;
    for (let digit = 1; digit < next.length; digit++)
        next[digit] += next[digit - 1] ?? 0;
    const sorted = new Uint32Array(order.length);
    for (let at = 0; at < order.length; at++) {
        const index = order[at] ?? 0;
        sorted[next[digits[index] ?? 0]++] = index;
    }
    return sorted;
}
function presort(versions) {
    if (versions.length < SHORTEST_PRESORTED)
        return versions;
    const digits = new Uint16Array(versions.length);
    let order = new Uint32Array(versions.length).map((_, index) => index);
    for (const digitOf of DIGITS) {
        versions.forEach((version, index) => (digits[index] = Math.min(Number(digitOf(version)), LARGEST_COUNTED)));
        order = orderBy(digits, order);
    }
    return versions.map((_, at) => versions[order[at] ?? 0]);
}
function sortVersions(list, options) {
    const [items, scheme] = readList(list, options);
    return presort(items.map((item) => Object.freeze((0,_parse_js__WEBPACK_IMPORTED_MODULE_1__/* .toVersion */ .OO)(item, scheme)))).sort(_compare_js__WEBPACK_IMPORTED_MODULE_0__/* .compare */ .UD);
}
function maxVersion(list, options) {
    const [items, scheme] = readList(list, options);
    let highest;
    for (const item of items) {
        const version = (0,_parse_js__WEBPACK_IMPORTED_MODULE_1__/* .toVersionOrNothing */ .oG)(item, scheme);
        if (version && (!highest || (0,_compare_js__WEBPACK_IMPORTED_MODULE_0__/* .compare */ .UD)(version, highest) > 0))
            highest = version;
    }
    return Object.freeze(highest);
}


/***/ })

};
;