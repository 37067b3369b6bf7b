"use strict";
exports.id = 624;
exports.ids = [624];
exports.modules = {

/***/ 8624:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  checkFiles: () => (/* binding */ checkFiles),
  declaredName: () => (/* binding */ declaredName),
  findBase: () => (/* binding */ findBase),
  ifLeftAlone: () => (/* binding */ ifLeftAlone),
  proposeFromFiles: () => (/* binding */ proposeFromFiles)
});

// EXTERNAL MODULE: ./.build/src/agreement/agreement.js
var agreement = __webpack_require__(8836);
// EXTERNAL MODULE: ./.build/src/conventions/evidence.js
var conventions_evidence = __webpack_require__(1419);
// EXTERNAL MODULE: ./.build/src/conventions/released.js
var conventions_released = __webpack_require__(3041);
// EXTERNAL MODULE: ./.build/src/conventions/rule.js
var rule = __webpack_require__(3104);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./.build/src/repository/files/trees.js
var trees = __webpack_require__(2373);
// EXTERNAL MODULE: ./.build/src/rules/finding.js
var finding = __webpack_require__(9226);
// EXTERNAL MODULE: ./.build/src/rules/path-glob.js
var path_glob = __webpack_require__(2807);
// EXTERNAL MODULE: ./.build/src/rules/prefix.js
var rules_prefix = __webpack_require__(2959);
// EXTERNAL MODULE: ./.build/src/manifest/error.js
var manifest_error = __webpack_require__(6379);
// EXTERNAL MODULE: ./.build/src/manifest/workspace.js
var workspace = __webpack_require__(7632);
// EXTERNAL MODULE: ./.build/src/memory/memory.js
var memory = __webpack_require__(2840);
// EXTERNAL MODULE: ./.build/src/packages/search.js
var search = __webpack_require__(6129);
;// CONCATENATED MODULE: ./.build/src/packages/tree.js


function* foldersAbove(path) {
    for (let folder = path; folder !== '';)
        yield (folder = (0,trees/* parentOf */.gN)(folder));
}
function routeTo(path, from) {
    return (from === '' ? path : external_node_path_.posix.relative(`/${from}`, `/${path}`)) || '.';
}
function isWithin(path, folder) {
    return folder === '' || path === folder || path.startsWith(`${folder}/`);
}

;// CONCATENATED MODULE: ./.build/src/packages/members.js








function workspaceOf({ members, excluded, kept, ...rest }) {
    const matcher = (globs) => {
        const matches = globs.length > 0 && (0,path_glob/* globListMatcher */.$Y)(globs, 'members');
        return (folder) => matches && matches(routeTo(folder, (0,trees/* parentOf */.gN)(rest.file)));
    };
    const [isMember, isExcluded, isKept] = [matcher(members), matcher(excluded), matcher(kept)];
    const excludes = (folder) => isExcluded(folder) && !isKept(folder);
    return { ...rest, excludes, lists: (folder) => isMember(folder) && !excludes(folder) };
}
const addNested = async ({ manifest }, members, others, { files }) => {
    const declared = new Map();
    const declaredBy = async (member) => ((await (0,manifest_error/* unlessBroken */.W5)((0,workspace/* readWorkspace */.i)([manifest], member, (path) => files.read(path)))) ?? []).map(workspaceOf);
    for (const folder of others.toSorted((a, b) => a.length - b.length))
        for (const above of foldersAbove(folder)) {
            const nested = members.has(above) ? await (0,memory/* remember */.kY)(declared, above, () => declaredBy(above)) : [];
            if (nested.some(({ lists }) => lists(folder)))
                members.add(folder);
        }
};
const addDependencies = async ({ file, manifest, excludes }, members, others, { files, hasClone }) => {
    const open = new Set(others);
    const above = others.flatMap((folder) => [...foldersAbove(folder)]).filter((folder) => members.has(folder));
    const queue = new Set([(0,trees/* parentOf */.gN)(file), ...above, ...members]);
    let count = 0;
    for (const crate of queue) {
        if (open.size === 0)
            return;
        const isPastLimit = !hasClone && ++count > search/* MOST_READ */.Hi;
        const linked = isPastLimit
            ? [...open]
            : (await (0,manifest_error/* unlessBroken */.W5)((0,workspace/* readLinkedManifests */.E)(external_node_path_.posix.join(crate, manifest), (path) => files.read(path))))?.map(trees/* parentOf */.gN);
        for (const folder of linked ?? []) {
            if (!excludes(folder))
                queue.add(folder);
            if (open.delete(folder))
                members.add(folder);
        }
    }
};
const GROWTHS = { nesting: addNested, dependencies: addDependencies };
async function membersAmong(folders, workspace, tree, worthFinding) {
    const { lists, excludes, growsBy } = workspace;
    const members = new Set(folders.filter(lists));
    if (!growsBy)
        return members;
    const others = await worthFinding(folders.filter((folder) => !members.has(folder) && !excludes(folder)), members.size);
    await GROWTHS[growsBy](workspace, members, others, tree);
    return members;
}

// EXTERNAL MODULE: ./.build/src/packages/package.js
var packages_package = __webpack_require__(1073);
;// CONCATENATED MODULE: ./.build/src/packages/folders.js









const MOST_PACKAGES = 10_000;
const DEEPEST_UNDECLARED = 3;
function isAside(folder, route, all) {
    const steps = route.split('/');
    const isAmongPackages = steps.length > 1 && !all.has((0,trees/* parentOf */.gN)(folder));
    return (isAmongPackages ? steps.slice(0, -1) : steps).some((step) => search/* ASIDE */.NL.test(step));
}
async function isPassedOver(folder, route, all, isMember, { hasTagsNamed }) {
    return isAside(folder, route, all) && !(isMember && (await hasTagsNamed((0,rules_prefix/* nameIn */.ZC)(route))));
}
function isSubchart(folder, all) {
    const charts = (0,trees/* parentOf */.gN)(folder);
    return external_node_path_.posix.basename(charts) === 'charts' && all.get((0,trees/* parentOf */.gN)(charts))?.includes('Chart.yaml') === true;
}
async function packageFolders(tree, selection, changes) {
    const { files, directory } = tree;
    const { packages } = selection;
    const globs = ['auto', 'all'].includes(packages[0] ?? '') ? undefined : packages;
    const isListed = globs && (0,path_glob/* globListMatcher */.$Y)(globs);
    const literals = new Set(globs?.filter((glob) => !(0,path_glob/* hasWildcard */.rl)(glob)).map(path_glob/* plainPath */.s1));
    const isChosen = globs?.some((glob) => !glob.startsWith('!')) === true;
    const all = await (0,search/* manifestFolders */.D1)(files, isChosen);
    const inside = [...all.keys()].filter((folder) => isWithin(folder, directory));
    const worthFinding = async (others, listed) => {
        const wanted = [];
        for (const folder of others)
            if (!(await isPassedOver(folder, routeTo(folder, directory), all, true, selection)))
                wanted.push(folder);
        if (wanted.length === 0 || listed <= 1 || tree.hasClone || !changes)
            return wanted;
        const touched = new Set([...(await changes())].flatMap((path) => [...foldersAbove(path)]));
        return wanted.filter((folder) => touched.has(folder));
    };
    const workspaces = [];
    for (const workspace of isChosen ? [] : (await (0,packages_package/* workspacesIn */.sp)(directory, files)).map(workspaceOf)) {
        const { manifest } = workspace;
        const having = inside.filter((folder) => folder !== directory && all.get(folder)?.includes(manifest));
        workspaces.push({ manifest, members: await membersAmong(having, workspace, tree, worthFinding) });
    }
    const folders = new Map();
    for (const folder of inside) {
        const route = routeTo(folder, directory);
        const isNamed = literals.has(route);
        if (!isNamed && (route === '.' || isSubchart(folder, all)))
            continue;
        const declared = workspaces.filter(({ members }) => members.has(folder)).map(({ manifest }) => manifest);
        const isFound = workspaces.length > 0 ? declared.length > 0 : route.split('/').length <= DEEPEST_UNDECLARED;
        if (isListed?.(route) === false || (!isChosen && !isFound))
            continue;
        if (!isChosen && (await isPassedOver(folder, route, all, declared.length > 0, selection)))
            continue;
        folders.set(folder, { manifests: declared.length > 0 ? [...new Set(declared)] : undefined, isNamed });
        if (folders.size > MOST_PACKAGES)
            throw new finding/* Halted */.x({ id: 'error', why: 'too-many-packages', limit: MOST_PACKAGES });
    }
    const routes = inside.map((folder) => routeTo(folder, directory));
    const items = (0,path_glob/* unmatchedGlobs */.Zq)(globs ?? [], routes, 'names');
    return { folders, findings: items.length > 0 ? [{ id: 'unused-input', why: 'packages', items, directory }] : [] };
}

// EXTERNAL MODULE: ./.build/src/packages/manifests.js + 1 modules
var packages_manifests = __webpack_require__(7157);
;// CONCATENATED MODULE: ./.build/src/packages/read.js




async function hadVersion(directory, { base }) {
    return Boolean((await (0,manifest_error/* unlessBroken */.W5)((0,packages_manifests/* findManifests */.kD)(directory, base)))?.versions.length);
}
async function readPackage(directory, { manifests, isNamed }, tree, find, edits) {
    const identify = async (path, version) => (0,packages_package/* packageOf */.wg)(directory, await (0,packages_manifests/* identityOf */.cu)(path, tree.files), path, version?.request);
    try {
        const { versions, without, findings } = await find(directory, tree, manifests);
        const [first, ...rest] = versions;
        if (first) {
            const own = await identify(first.request.path, first);
            return own.isPrivate && !isNamed ? { findings: [] } : { own, versions: [first, ...rest], findings };
        }
        const lost = without.find(({ kind, file = '' }) => kind === 'no-version' && edits?.paths.has(file));
        const error = without.find(({ kind }) => kind === 'computed');
        if (lost && edits && !error && (await hadVersion(directory, edits)))
            throw lost;
        const isWorthAWord = error?.file !== undefined && !(await identify(error.file)).isPrivate;
        return { findings: isWorthAWord ? [{ id: 'unread-file', why: 'computed', error, instead: undefined }] : [] };
    }
    catch (error) {
        if (!(error instanceof manifest_error/* ManifestError */.Sh))
            throw error;
        const own = await identify(external_node_path_.posix.join(directory, manifests?.[0] ?? external_node_path_.posix.basename(error.file ?? '')));
        return own.isPrivate && !isNamed
            ? { findings: [] }
            : { own, findings: [{ id: 'error', why: 'failure', failure: error }] };
    }
}

// EXTERNAL MODULE: ./.build/src/repository/repository.js
var repository = __webpack_require__(1822);
// EXTERNAL MODULE: ./.build/src/rules/series.js
var rules_series = __webpack_require__(4266);
// EXTERNAL MODULE: ./.build/src/rules/survey.js
var survey = __webpack_require__(7933);
;// CONCATENATED MODULE: ./.build/src/proposals/idle-root.js










async function mayBeIdle({ versions, tree }, { tags, tagPrefix }) {
    if ((await (0,packages_manifests/* identityOf */.cu)(versions[0].request.path, tree.files))?.isPrivate)
        return true;
    const prefixes = tagPrefix === '' ? (await (0,repository/* ifReadable */.G5)(tags.list('')))?.catalog.prefixes.all : undefined;
    return prefixes !== undefined && prefixes.length > 0 && !prefixes.includes('');
}
async function isBumped({ versions: [{ text, file, request }], tree }, change) {
    if ((await (0,repository/* ifReadable */.G5)(change.base().then((base) => (0,packages_manifests/* textAt */.$6)(request, base.tree.files)))) === text)
        return false;
    return (await (0,repository/* ifReadable */.G5)(change.files(tree)))?.includes(file) ?? true;
}
const LATEST_BARE = 3;
function latestReleases({ releases, highest }, count) {
    const below = count > 1 ? (0,survey/* survey */.Fr)(releases, highest.version).below : undefined;
    return [highest, ...(below ? latestReleases({ prefix: '', releases, highest: below }, count - 1) : [])];
}
async function releasesUnder(series, isOwn, { versions: [{ text, request }], tree }, evidence) {
    const version = (0,rules_series/* readLeniently */.xV)(text);
    const { same, below } = (0,survey/* survey */.Fr)(series.releases, version);
    if (!same && !below)
        return false;
    if (isOwn && (0,conventions_released/* isVersionOf */.k_)(series.highest, version))
        return true;
    const latest = latestReleases(series, series.prefix === '' ? LATEST_BARE : 1);
    if (!(await (0,rule/* decide */.LD)(() => latest.some((release) => (0,conventions_released/* tookPartIn */.sZ)(release, request, evidence)))))
        return false;
    if (isOwn || !(await (0,search/* findPackageNamed */.lp)(series.prefix, tree, { except: tree.directory })))
        return true;
    return (0,rule/* decide */.LD)(() => (0,conventions_released/* tookPartIn */.sZ)((0,conventions_released/* releaseBeforeHighest */.ji)(series), request, evidence));
}
async function isIdleRoot(files, record) {
    const { tags, tagPrefix, change } = record;
    const { tree, versions } = files;
    if (!tags.areRead || !(await mayBeIdle(files, record)))
        return false;
    if ((await (0,packages_package/* workspacesIn */.sp)(tree.directory, tree.files)).length === 0)
        return false;
    const root = await (0,packages_package/* identifyPackage */.p$)(tree.directory, tree.files, versions[0].request);
    if ((0,packages_package/* isVirtual */.kp)(root) && (await tags.list('')).catalog.prefixes.all.length > 1)
        return true;
    if (change && (await isBumped(files, change)))
        return false;
    const evidence = (0,conventions_evidence/* tagEvidence */.S)(await tags.list(''), [], record);
    const own = ['', ...root.names].map(rules_prefix/* subjectIn */.iw);
    const set = tagPrefix === '*' ? '' : (0,rules_prefix/* withoutV */.rA)(tagPrefix);
    const names = [...own, (0,rules_prefix/* subjectIn */.iw)(await (0,rule/* decide */.LD)(evidence.repositoryName))];
    for (const series of evidence.series([set, ...names.flatMap((name) => evidence.catalog.prefixes.naming(name))])) {
        const isOwn = series.prefix === set || own.includes((0,rules_prefix/* subjectIn */.iw)(series.prefix));
        if (await releasesUnder(series, isOwn, files, evidence))
            return false;
    }
    return true;
}

// EXTERNAL MODULE: ./.build/src/manifest/version-file.js
var version_file = __webpack_require__(4804);
;// CONCATENATED MODULE: ./.build/src/proposals/released-manifests.js








function releasedAmong(manifests, prefix, evidence) {
    const names = ['', ...manifests.flatMap(({ own }) => own.names), evidence.repositoryName()].map(rules_prefix/* subjectIn */.iw);
    const prefixes = prefix === undefined ? names.flatMap((name) => evidence.catalog.prefixes.naming(name)) : [prefix];
    for (const { highest } of evidence.series(prefixes)) {
        const released = manifests.filter(({ request }) => (0,conventions_released/* tookPartIn */.sZ)(highest, request, evidence));
        const usual = released.filter(({ isUsual }) => isUsual);
        const isNew = ({ isUsual, own, request }) => isUsual && !own.isPrivate && evidence.versionAt(request, highest) === undefined;
        if (released.length > 0)
            return usual.length > 0 ? [...usual, ...manifests.filter(isNew)] : released.slice(0, 1);
    }
    return [];
}
async function byTags(directory, { files }, versions, usual, record, known) {
    const manifests = [];
    for (const found of versions) {
        const own = (0,packages_package/* packageOf */.wg)(directory, await (0,packages_manifests/* identityOf */.cu)(found.request.path, files), found.request.path);
        manifests.push({ ...found, own, isUsual: usual.includes(found) });
    }
    const prefix = known?.prefix ?? (['', '*'].includes(record.tagPrefix) ? undefined : record.tagPrefix);
    const evidence = (0,conventions_evidence/* tagEvidence */.S)(await record.tags.list(prefix ?? ''), known?.leftOut ?? [], record);
    return (0,rule/* decide */.LD)(() => releasedAmong(manifests, prefix && (0,rules_prefix/* withoutV */.rA)(prefix), evidence));
}
function releasedManifests(record, known) {
    return async (directory, tree, among) => {
        const usual = await (0,packages_manifests/* findManifests */.kD)(directory, tree, among);
        const [first] = usual.versions;
        if (!first || !record.tags.areRead)
            return usual;
        const further = (0,version_file/* furtherManifests */.du)(among ?? (await tree.files.list(directory)), directory, tree.pattern);
        const unread = further.filter(({ path }) => usual.versions.every(({ request }) => request.path !== path));
        const all = [...usual.versions, ...(await (0,packages_manifests/* versionsIn */.bS)(unread, tree.files))];
        const mayHaveJoined = async () => record.change && all.length > 1 && (await (0,packages_manifests/* identityOf */.cu)(first.request.path, tree.files))?.isPrivate;
        if (all.every(({ text }) => text === first.text) && !(await mayHaveJoined()))
            return usual;
        const versions = (await (0,repository/* ifReadable */.G5)(byTags(directory, tree, all, usual.versions, record, known))) ?? [];
        if (versions.length === 0)
            return usual;
        return { ...usual, versions, findings: versions[0]?.request === first.request ? usual.findings : [] };
    };
}

;// CONCATENATED MODULE: ./.build/src/packages/companions.js







const LOCK_FILES = {
    'Cargo.toml': 'Cargo.lock',
    'pyproject.toml': 'uv.lock',
    'package.json': 'package-lock.json',
};
const RELEASE_PLEASE = '.release-please-manifest.json';
async function nearest(name, manifest, { files }) {
    for (const folder of name === undefined ? [] : foldersAbove(manifest))
        if ((await files.list(folder)).includes(name ?? ''))
            return [external_node_path_.posix.join(folder, name ?? '')];
    return [];
}
async function modulesOf(pom, { files, hasClone }) {
    const poms = new Set([pom]);
    for (const path of poms)
        for (const module of (await (0,manifest_error/* unlessBroken */.W5)((0,workspace/* readLinkedManifests */.E)(path, (each) => files.read(each)))) ?? [])
            if (hasClone || poms.size <= search/* MOST_READ */.Hi)
                poms.add(module);
    return [...poms].slice(1);
}
async function companionsOf(manifest, tree) {
    const [folder, name] = [(0,trees/* parentOf */.gN)(manifest), external_node_path_.posix.basename(manifest)];
    const hasTauri = (await tree.files.list(folder)).includes('src-tauri');
    const paths = [
        ...(await nearest(LOCK_FILES[name], manifest, tree)),
        ...(await nearest(RELEASE_PLEASE, manifest, tree)),
        ...(hasTauri ? [external_node_path_.posix.join(folder, 'src-tauri/tauri.conf.json')] : []),
        ...(name === 'pom.xml' ? await modulesOf(manifest, tree) : []),
    ];
    return (0,packages_manifests/* versionsIn */.bS)(paths.map((path) => ({ path, owner: folder || '.', discovered: true })), tree.files);
}

// EXTERNAL MODULE: ./.build/src/rules/left-out.js
var left_out = __webpack_require__(579);
;// CONCATENATED MODULE: ./.build/src/agreement/stale-files.js




async function warnOfStaleFiles(candidate, manifests, named, tree) {
    const { version } = candidate;
    const agrees = (found) => (0,agreement/* holdAgainstFiles */.QM)(candidate, [], [found]).findings.length === 0;
    const mayLag = ({ file }) => named.some((each) => each.file === file) || (file.endsWith(RELEASE_PLEASE) && (0,left_out/* hasPlaceholderLabel */.Q)(version));
    const stale = new Map();
    for (const manifest of manifests.filter(agrees))
        for (const found of (await (0,repository/* ifReadable */.G5)(companionsOf(manifest.request.path, tree))) ?? [])
            if (found.text !== manifest.text && !agrees(found) && !mayLag(found) && !stale.has(found.file))
                stale.set(found.file, { id: 'stale-file', found, manifest });
    return [...stale.values()];
}

;// CONCATENATED MODULE: ./.build/src/agreement/own-manifests.js












const MOST_FETCHED = 500;
async function releasedTogether({ series, version }, leftOut, tree, selection, record) {
    const evidence = (0,conventions_evidence/* tagEvidence */.S)(await record.tags.list(series.prefix), leftOut, record);
    const [seen] = evidence.series([(0,rules_prefix/* withoutV */.rA)(series.prefix)]);
    const { folders } = await packageFolders(tree, selection);
    if (folders.size > MOST_FETCHED && !tree.hasClone)
        throw new finding/* Halted */.x({ id: 'error', why: 'too-many-manifests', limit: MOST_FETCHED });
    const packages = [];
    for (const [directory, folder] of folders) {
        const { versions } = await readPackage(directory, folder, tree, releasedManifests(record, { prefix: series.prefix, leftOut }));
        if (versions)
            packages.push(versions);
    }
    if (!seen) {
        const isOfAll = packages.length === 1 ||
            ((0,rules_prefix/* subjectIn */.iw)(series.prefix) === '' && new Set(packages.map(([first]) => first?.text)).size === 1);
        return isOfAll ? packages.flat() : [];
    }
    const released = [];
    for (const versions of packages) {
        const agrees = released.length > 0 && versions.every(({ text }) => text === version.toString());
        if (!agrees && (await (0,rule/* decide */.LD)(() => (0,conventions_released/* tookPartIn */.sZ)(seen.highest, versions[0]?.request, evidence))))
            released.push(...versions);
    }
    return released;
}
async function rootManifests(prefix, tree, find, record) {
    const { directory, files } = tree;
    const [first, ...rest] = (await find(directory, tree)).versions;
    if (!first)
        return [];
    const { names, isPrivate } = await (0,packages_package/* identifyPackage */.p$)(directory, files, first.request);
    if (isPrivate && (await files.list(directory)).includes('go.mod'))
        return [];
    const isItsPrefix = directory !== '' || ['', ...names, (await record.repositoryName()) ?? ''].map(rules_prefix/* subjectIn */.iw).includes((0,rules_prefix/* subjectIn */.iw)(prefix));
    const isOnlySeries = (await record.tags.list(prefix)).catalog.prefixes.all.length === 1 && record.tagPrefix === '';
    const versions = [first, ...rest];
    return (isItsPrefix || isOnlySeries) && !(await isIdleRoot({ tree, versions }, record)) ? versions : [];
}
async function findOwnManifests(candidate, tree, selection, record) {
    const prefix = (0,rules_prefix/* withoutV */.rA)(candidate.series.prefix);
    const named = (0,rules_prefix/* subjectIn */.iw)(prefix) === '' ? undefined : await (0,search/* findPackageNamed */.lp)(prefix, tree);
    const leftOut = candidate.underCheck === undefined ? [] : [candidate.underCheck];
    const find = releasedManifests(record, { prefix, leftOut });
    let versions = named ? (await find(named.directory, tree)).versions : await rootManifests(prefix, tree, find, record);
    if (versions.length === 0 && !named)
        versions = await releasedTogether(candidate, leftOut, tree, selection, record);
    const isGo = versions.length === 0 && (await tree.files.list(named?.directory ?? tree.directory)).includes('go.mod');
    if (versions.length > 0 || isGo)
        return { versions, named, findings: [] };
    return { versions, named, findings: [{ id: 'unused-input', why: 'version-file', limit: (0,search/* searchLimitOf */.PR)(tree) }] };
}

;// CONCATENATED MODULE: ./.build/src/packages/paths.js


function pathsMatcher(globs) {
    const matches = globs.length === 0 ? () => true : (0,path_glob/* fileListMatcher */.F7)(globs);
    const isKept = (0,path_glob/* fileListMatcher */.F7)(globs.filter((glob) => glob.startsWith('!**')));
    return (directory, path) => {
        const route = routeTo(path, directory);
        return matches(route) && (!route.startsWith('../') || isKept(path));
    };
}
function stepsUp(glob) {
    return glob.split('..').length - 1;
}
function* routesOf(paths, folders, up) {
    const starts = new Set(folders.map((folder) => [folder, ...foldersAbove(folder)][up]));
    for (const path of paths)
        for (const start of foldersAbove(path))
            if (starts.has(start))
                yield '../'.repeat(up) + (start === '' ? path : path.slice(start.length + 1));
}
function unmatchedAmong(globs, paths, folders) {
    const deepest = folders.reduce((most, folder) => Math.max(most, folder.split('/').length), 0);
    const farthest = globs.reduce((most, glob) => Math.max(most, stepsUp(glob)), 0);
    const ups = [...Array(Math.min(farthest, deepest) + 1).keys()];
    return ups.reduce((left, up) => (0,path_glob/* unmatchedGlobs */.Zq)(left, routesOf(paths, folders, up), 'files'), (0,path_glob/* unmatchedGlobs */.Zq)(globs, [], 'files'));
}
async function warnOfIdlePaths(globs, folders, files, changes = []) {
    const [directory = '', matches] = [folders[0], pathsMatcher(globs)];
    const listed = new Set(folders);
    const isListed = (path) => [directory, ...foldersAbove(path)].some((folder) => listed.has(folder) && matches(folder, path));
    const open = unmatchedAmong(globs, changes, folders);
    const isAnyChanged = globs.length === 0 || changes.some(isListed);
    if (open.length === 0 && isAnyChanged)
        return [];
    const all = await files.listAll();
    const items = unmatchedAmong(open, all, folders);
    const isAnyMatched = items.length < (0,path_glob/* unmatchedGlobs */.Zq)(globs, [], 'files').length;
    if (items.length > 0 && isAnyMatched)
        return [{ id: 'unused-input', why: 'paths', items, directory }];
    const isIdle = items.length > 0 || !all.some(isListed);
    return isIdle ? [{ id: 'unused-input', why: 'idle-paths', directory }] : [];
}

;// CONCATENATED MODULE: ./.build/src/proposals/moved-file.js


const MOST_REMOVED_READ = 20;
async function movedManifest(path, { name, siblings }, tree, change) {
    const before = (await change.base()).tree.files;
    const removed = (await change.files(tree)).filter((each) => external_node_path_.posix.basename(each) === external_node_path_.posix.basename(path) && !siblings.includes(external_node_path_.posix.dirname(each)));
    for (const other of removed.slice(0, MOST_REMOVED_READ))
        if ((await (0,packages_manifests/* identityOf */.cu)(other, before))?.name === name && !(await tree.files.read(other)))
            return other;
    return undefined;
}
async function formerPath(path, member, tree, change) {
    const real = await tree.files.realPath(path);
    if (real !== undefined && real !== path)
        return real;
    return member && movedManifest(path, member, tree, change);
}

// EXTERNAL MODULE: ./.build/src/rules/levels.js
var levels = __webpack_require__(56);
// EXTERNAL MODULE: ./.build/src/version/compare.js
var compare = __webpack_require__(9211);
// EXTERNAL MODULE: ./.build/src/version/version.js
var version_version = __webpack_require__(8684);
// EXTERNAL MODULE: ./.build/src/conventions/ecosystems.js
var ecosystems = __webpack_require__(2703);
// EXTERNAL MODULE: ./.build/src/manifest/files.js + 1 modules
var manifest_files = __webpack_require__(4677);
// EXTERNAL MODULE: ./.build/src/manifest/formats.js
var formats = __webpack_require__(2737);
// EXTERNAL MODULE: ./.build/src/manifest/read.js
var manifest_read = __webpack_require__(6325);
;// CONCATENATED MODULE: ./.build/src/manifest/store-build.js




async function readStoreBuild(path, read) {
    const reader = (0,formats/* formatOf */.be)(path)?.reader;
    if (reader !== 'gradle' && reader !== 'properties')
        return undefined;
    const files = new manifest_files/* Files */.s(read);
    const source = await files.open(path);
    if (!source)
        return undefined;
    const code = await (0,manifest_error/* ifWritten */.rP)(async () => reader === 'gradle'
        ? (await manifest_read/* LOAD */.x.text()).findVersionCode(source, files)
        : (await manifest_read/* LOAD */.x.text()).findCodeProperty(source));
    if (!code || !/^\d+$/.test(code.text))
        return undefined;
    return { key: 'versionCode', text: code.text, file: code.source.path, line: code.source.lineAt(code.offset) };
}

// EXTERNAL MODULE: ./.build/src/version/parse.js + 2 modules
var parse = __webpack_require__(104);
;// CONCATENATED MODULE: ./.build/src/baseline/store-build.js









async function buildOf({ request }, files) {
    if (external_node_path_.posix.basename(request.path) !== 'pubspec.yaml')
        return (0,manifest_error/* unlessBroken */.W5)(readStoreBuild(request.path, (path) => files.read(path)));
    const found = await (0,manifest_error/* unlessBroken */.W5)((0,packages_manifests/* readFileVersion */.hy)(request, files));
    const text = /\+(\d+)$/.exec(found?.text ?? '')?.[1] ?? '';
    return found && { key: 'the build number after "+"', text, file: found.file, line: found.line };
}
async function warnOfStoreBuilds({ versions, tree }, before) {
    const findings = [];
    for (const found of versions) {
        const now = await buildOf(found, tree.files);
        const then = now && (await buildOf(found, before));
        if (now && then?.text && BigInt(now.text) <= BigInt(then.text))
            findings.push({ id: 'store-build', ...now, before: then.text });
    }
    return findings;
}
async function warnOfLowerBuilds(files, before, forks) {
    const fallen = async (since) => (await warnOfStoreBuilds(files, since)).filter((each) => BigInt(each.text) < BigInt(each.before));
    const findings = await fallen(before);
    if (findings.length === 0)
        return [];
    for await (const fork of forks())
        if ((await fallen(fork.files)).length === 0)
            return [];
    return findings.map((finding) => ({ ...finding, isSameVersion: true }));
}
async function dropsRebuild({ versions: [{ request, text }], tree }, before, prefix, evidence) {
    const [series] = text.includes('+') ? [] : evidence.series([(0,rules_prefix/* withoutV */.rA)(prefix)]);
    const same = series && (0,survey/* survey */.Fr)(series.releases, (0,parse/* toVersionOrNothing */.oG)(before.core(), 'loose')).same;
    if (!same || (await (0,packages_manifests/* identityOf */.cu)(request.path, tree.files))?.isPrivate)
        return false;
    return (0,rule/* decide */.LD)(() => (0,ecosystems/* wasReleasedBare */.vJ)(same, request, evidence));
}

;// CONCATENATED MODULE: ./.build/src/baseline/base.js












async function versionAt({ files }, request, series) {
    const found = await (0,packages_manifests/* readAt */.m6)(request, files);
    const version = typeof found === 'string' ? found : (0,rules_series/* readWritten */.IL)(found.text, series);
    return typeof version === 'string' || version instanceof version_version/* Version */.Rx ? version : 'broken';
}
async function isUntouched({ version, files, series, change }, request, isNeeded) {
    for await (const fork of change.forks(files.tree, isNeeded)) {
        const before = await versionAt(fork, request, series);
        if (before instanceof version_version/* Version */.Rx && (0,compare/* compare */.UD)(before, version) === 0)
            return true;
    }
    return false;
}
async function changedFileOf({ proposal: { member, directory }, files: { tree }, change }, paths) {
    if (member || paths.length === 0)
        return member?.changedFile;
    const matches = pathsMatcher(paths);
    return (await change.files(tree)).find((path) => matches(directory, path)) ?? false;
}
async function checkPaths({ proposal, files: { tree }, change }, paths) {
    if (proposal.member || paths.length === 0)
        return [];
    const changes = await (0,repository/* ifReadable */.G5)(change.files(tree));
    return (await (0,repository/* ifReadable */.G5)(warnOfIdlePaths(paths, [proposal.directory], tree.files, changes))) ?? [];
}
async function hasUnseenMembers({ proposal, files: { tree } }, packages) {
    if (proposal.member || !proposal.versionFile?.discovered || packages[0] !== 'auto')
        return false;
    return Boolean((await (0,repository/* ifReadable */.G5)((0,manifest_error/* unlessBroken */.W5)((0,packages_package/* workspacesIn */.sp)(tree.directory, tree.files))))?.length);
}
async function storeBuildsOf({ files, series, tip }, before, inputs) {
    const findings = (0,levels/* isWanted */.Yu)('store-build', inputs) ? await warnOfStoreBuilds(files, tip.tree.files) : [];
    const isRebuild = async () => dropsRebuild(files, before, series.prefix, await inputs.evidence());
    return findings.length > 0 && before.build !== '' && (await (0,repository/* ifReadable */.G5)(isRebuild())) ? [] : findings;
}
async function lowerBuildsOf({ files, change, tip }, inputs) {
    if (!(0,levels/* isWanted */.Yu)('store-build', inputs))
        return [];
    return (await (0,repository/* ifReadable */.G5)(warnOfLowerBuilds(files, tip.tree.files, () => change.forks(files.tree, false)))) ?? [];
}
async function standAgainst(version, request, edit, inputs) {
    const { name } = edit.tip;
    const order = (0,compare/* compare */.UD)(edit.version, version);
    const isLeftAlone = order !== 0 && (await (0,repository/* ifReadable */.G5)(isUntouched(edit, request, order < 0)));
    if (order > 0 && !isLeftAlone)
        return { base: { version, name, isUntouched: false }, findings: await storeBuildsOf(edit, version, inputs) };
    const changedFile = await changedFileOf(edit, inputs.paths);
    const mustKnow = ['pass', 'pass-until-released'].includes(inputs.unchanged) || changedFile === false;
    const isLeft = isLeftAlone ?? (mustKnow && (await isUntouched(edit, request, true)));
    const hasMembers = !mustKnow && (order === 0 || isLeft) && (await hasUnseenMembers(edit, inputs.packages));
    const findings = order === 0 ? await lowerBuildsOf(edit, inputs) : [];
    return { base: { version, name, isUntouched: isLeft, changedFile, hasMembers }, findings };
}
async function findOnBase(request, edit) {
    const { series, proposal, files, change, tip } = edit;
    const version = await versionAt(tip.tree, request, series);
    const path = version === 'new' && (await formerPath(request.path, proposal.member, files.tree, change));
    return path ? [{ ...request, path }, await versionAt(tip.tree, { ...request, path }, series)] : [request, version];
}
async function compareWithBase(edit, inputs) {
    const broken = [];
    for (const found of edit.files.versions) {
        const [request, version] = await findOnBase(found.request, edit);
        if (version === 'broken')
            broken.push({ id: 'unread-file', why: 'broken-base', path: request.path, base: edit.tip.name });
        if (!(version instanceof version_version/* Version */.Rx))
            continue;
        const { base, findings } = await standAgainst(version, request, edit, inputs);
        return { base, findings: [...broken, ...findings, ...(await checkPaths(edit, inputs.paths))] };
    }
    return { base: undefined, findings: broken };
}
async function readBase(candidate, files, change, inputs) {
    try {
        return await compareWithBase({ ...candidate, files, change, tip: await change.base() }, inputs);
    }
    catch (error) {
        throw new finding/* Halted */.x({ id: 'error', why: 'base', failure: (0,repository/* asRepositoryError */.FA)(error) });
    }
}
async function isTextLeftAlone({ versions: [{ request, text }], tree }, change) {
    if ((await (0,packages_manifests/* textAt */.$6)(request, (await change.base()).tree.files)) === text)
        return true;
    for await (const fork of change.forks(tree, false))
        if ((await (0,packages_manifests/* textAt */.$6)(request, fork.files)) === text)
            return true;
    return false;
}
async function judgeUnreadText(proposal, files, change, isTagged, { unchanged, paths }) {
    if (!(await (0,repository/* ifReadable */.G5)(isTextLeftAlone(files, change))))
        return undefined;
    const edit = { proposal, files, change };
    const [changedFile, findings] = [await changedFileOf(edit, paths), await checkPaths(edit, paths)];
    if (unchanged === 'pass' || changedFile === false || (unchanged === 'pass-until-released' && !isTagged))
        return { findings };
    const { name } = await change.base();
    return { findings: [{ id: 'not-bumped', why: 'unread', text: proposal.text, name, changedFile }, ...findings] };
}

;// CONCATENATED MODULE: ./.build/src/packages/touched.js




const INHERITED = /^(?:Cargo\.toml|pom\.xml|Directory\.Build\.props|gradle\.properties)$/;
async function touched(changes, folders, read, paths) {
    const matches = pathsMatcher(paths);
    const found = new Map();
    const note = (folder, path) => void found.set(folder, found.get(folder) || path);
    for (const path of changes) {
        for (const folder of foldersAbove(path)) {
            if (!folders.has(folder) || !(await read(folder)).own)
                continue;
            note(folder, matches(folder, path) && path);
            break;
        }
        if (!INHERITED.test(external_node_path_.posix.basename(path)))
            continue;
        for (const folder of folders.keys()) {
            const inherits = [...foldersAbove(folder)].includes((0,trees/* parentOf */.gN)(path)) && (await read(folder)).versions?.[0].file === path;
            if (inherits)
                note(folder, false);
        }
    }
    for (const folder of paths.some((glob) => stepsUp(glob) > 0) ? folders.keys() : []) {
        const shared = changes.find((path) => !path.startsWith(`${folder}/`) && matches(folder, path));
        if (shared !== undefined && (await read(folder)).own)
            note(folder, shared);
    }
    return found;
}

// EXTERNAL MODULE: ./.build/src/proposals/proposal.js
var proposal = __webpack_require__(5109);
;// CONCATENATED MODULE: ./.build/src/proposals/from-packages.js











const MOST_TRIED = 20;
async function hasAnyPackage(folders, read) {
    for (const folder of folders.slice(0, MOST_TRIED))
        if ((await read(folder)).own)
            return true;
    return folders.length > MOST_TRIED;
}
async function editsOf(change, tree) {
    try {
        return { paths: new Set(await change.files(tree)), base: (await change.base()).tree };
    }
    catch (error) {
        throw new finding/* Halted */.x({ id: 'error', why: 'changes', failure: (0,repository/* asRepositoryError */.FA)(error) });
    }
}
async function proposePackages(start, tree, root, without, inputs, record) {
    const { directory } = tree;
    const rootFiles = root?.proposal?.files;
    const isRootUsed = rootFiles !== undefined && !(await isIdleRoot(rootFiles, record));
    if (isRootUsed && inputs.packages[0] === 'auto')
        return undefined;
    const { change } = record;
    const { folders, findings: ofInputs } = await packageFolders(tree, inputs, change && (async () => (await editsOf(change, tree)).paths));
    const readings = new Map();
    const rootPackage = isRootUsed && (await (0,packages_package/* identifyPackage */.p$)(directory, tree.files, rootFiles.versions[0].request));
    if (root && rootPackage && !(folders.size > 0 && (0,packages_package/* isVirtual */.kp)(rootPackage))) {
        folders.set(directory, { manifests: undefined, isNamed: true });
        readings.set(directory, Promise.resolve({ own: rootPackage, versions: rootFiles.versions, findings: root.findings }));
    }
    const siblings = [...folders.keys()].sort();
    const edits = siblings.length > 0 && change ? await editsOf(change, tree) : undefined;
    const read = (folder) => (0,memory/* remember */.kY)(readings, folder, () => readPackage(folder, folders.get(folder) ?? { manifests: undefined, isNamed: false }, tree, releasedManifests(record), edits));
    const changed = edits && (await touched([...edits.paths], folders, read, inputs.paths));
    const listed = [];
    for (const folder of siblings)
        if (changed?.has(folder) ?? true)
            listed.push(await read(folder));
    const packages = listed.flatMap(({ own, ...rest }) => (own ? [{ own, ...rest }] : []));
    const passedOver = (await Promise.all(readings.values())).flatMap(({ own, findings }) => (own ? [] : findings));
    if (packages.length === 0 && !(changed && (await hasAnyPackage(siblings, read))))
        return undefined;
    const isOne = siblings.length === 1 || (!changed && packages.length === 1);
    const proposed = packages.map(({ own, versions, findings }) => {
        const member = {
            ...own,
            siblings,
            rootVersion: rootPackage && folders.has(directory) ? root?.proposal?.text : undefined,
            isMain: isOne || own.directory === directory,
            changedFile: changed?.get(own.directory),
        };
        return {
            package: own,
            findings,
            ...(versions && { proposal: (0,proposal/* proposeFile */.jy)(start, { tree, versions }, member) }),
        };
    });
    const error = without.find(({ kind }) => kind === 'computed');
    const ofRoot = error ? [{ id: 'unread-file', why: 'computed', error, instead: undefined }] : [];
    const starts = [...(changed?.keys() ?? []), ...siblings];
    const ofPaths = edits ? await warnOfIdlePaths(inputs.paths, starts, tree.files, [...edits.paths]) : [];
    return {
        proposed,
        packages: isOne && proposed.length === 1 ? 'one' : 'several',
        findings: [...ofRoot, ...passedOver, ...ofInputs, ...ofPaths],
    };
}

;// CONCATENATED MODULE: ./.build/src/packages/edited.js












const HOLDS_VERSION = /version|^_*(?:about|meta|init)_*\.py$|\.(?:props|targets)$/i;
async function foldersToRead(changes, { files, commit, directory }) {
    const isOnDisk = commit === undefined;
    const folders = new Map();
    let mayBeShared = false;
    for (const path of changes) {
        const name = external_node_path_.posix.basename(path);
        if ((0,formats/* isManifestName */.zU)(name) && !folders.has((0,trees/* parentOf */.gN)(path)))
            folders.set((0,trees/* parentOf */.gN)(path), false);
        if (isOnDisk || HOLDS_VERSION.test(name))
            for (const folder of foldersAbove(path))
                folders.set(folder, true);
        mayBeShared ||= INHERITED.test(name) || HOLDS_VERSION.test(name);
    }
    if (isOnDisk && mayBeShared)
        for (const folder of (await (0,search/* manifestFolders */.D1)(files)).keys())
            folders.set(folder, true);
    const isWanted = ([folder]) => isWithin(folder, directory) && !folder.split('/').includes('node_modules');
    return new Map([...folders].filter(isWanted).sort(([a], [b]) => (a < b ? -1 : 1)));
}
async function isSpared(folder, manifest, tree, selection) {
    if (folder === tree.directory)
        return false;
    const [all, route] = [await (0,search/* manifestFolders */.D1)(tree.files), routeTo(folder, tree.directory)];
    const workspaces = ((await (0,manifest_error/* unlessBroken */.W5)((0,packages_package/* declarationsIn */.Rl)(tree.directory, tree.files))) ?? [])
        .filter((each) => each.manifest === manifest)
        .map(workspaceOf);
    const isMember = workspaces.some(({ lists }) => lists(folder));
    if (isSubchart(folder, all) || (!isMember && workspaces.some(({ excludes }) => excludes(folder))))
        return true;
    return isPassedOver(folder, route, all, isMember, selection);
}
function placeOf({ file, line }) {
    return `${file}:${line}`;
}
async function editedManifests(changes, checked, tree, selection) {
    const { files, pattern, directory } = tree;
    const changed = new Set(changes);
    const [requests, places] = [new Set(checked.map(({ request }) => request.path)), new Set(checked.map(placeOf))];
    const edited = [];
    for (const [folder, isWhole] of await foldersToRead(changes, tree)) {
        const listed = await files.list(folder);
        const names = listed.filter((name) => folder === directory ||
            (0,formats/* isManifestName */.zU)(name) ||
            (changed.has(external_node_path_.posix.join(folder, name)) && (0,formats/* formatOf */.be)(name)?.isGuess));
        const wanted = [...(0,version_file/* knownManifests */.IS)(names, folder, pattern), ...(0,version_file/* furtherManifests */.du)(names, folder, pattern)].filter(({ path }) => !requests.has(path) && (isWhole || changed.has(path)));
        for (const request of wanted) {
            const { path } = request;
            const way = [];
            const watched = { ...files, read: (file) => (way.push(file), files.read(file)) };
            const found = await (0,manifest_error/* unlessBroken */.W5)((0,packages_manifests/* readFileVersion */.hy)(request, watched));
            if (!found || requests.has(path))
                continue;
            const isRedirected = way.some((file) => changed.has(file) && file !== found.file);
            if (!isRedirected && !(changed.has(found.file) && !places.has(placeOf(found))))
                continue;
            requests.add(path);
            if (isWithin(found.file, folder))
                places.add(placeOf(found));
            const own = (0,packages_package/* packageOf */.wg)(folder, await (0,packages_manifests/* identityOf */.cu)(path, files), path, found.request);
            if (!own.isPrivate && !(await isSpared(folder, external_node_path_.posix.basename(path), tree, selection)))
                edited.push({ own, found });
        }
    }
    return edited;
}

;// CONCATENATED MODULE: ./.build/src/proposals/unlisted.js











function schemesOf(path, text, before) {
    if ((0,formats/* formatOf */.be)(path)?.reader === 'plain' && !before.includes('.'))
        return [];
    const schemes = [(0,version_file/* isPythonFile */.te)(path) ? 'pep440' : 'semver', 'loose', 'natural'];
    return schemes.filter((scheme) => [text, before].every((each) => (0,parse/* toVersionOrNothing */.oG)(each, scheme)));
}
function follows(edit, rises, leader) {
    if (edit.text !== leader.text || !isWithin(edit.directory, leader.directory))
        return false;
    return (edit.before === leader.before || (rises && (leader.before !== leader.text || edit.directory === leader.directory)));
}
async function textOnBase({ request }, member, tree, change) {
    const { files } = (await change.base()).tree;
    const found = await (0,packages_manifests/* readAt */.m6)(request, files);
    if (found !== 'new')
        return found === 'broken' ? undefined : found.text;
    const path = await formerPath(request.path, member, tree, change);
    return path && (0,packages_manifests/* textAt */.$6)({ ...request, path }, files);
}
async function proposeEdited(start, edited, listed, tree, change) {
    const base = (await change.base()).tree.files;
    const leaders = [];
    for (const { directory, text, versionFile } of listed)
        leaders.push({ directory, text, before: versionFile && (await (0,packages_manifests/* textAt */.$6)(versionFile, base)) });
    const siblings = [...(await (0,search/* manifestFolders */.D1)(tree.files)).keys()];
    const rootVersion = listed.find(({ directory }) => directory === tree.directory)?.text;
    const proposals = [];
    for (const { own, found } of edited) {
        const member = { ...own, siblings, rootVersion, isMain: false, changedFile: false };
        const [text, before] = [found.text, await textOnBase(found, member, tree, change)];
        const schemes = before === undefined || before === text ? [] : schemesOf(found.request.path, text, before);
        if (before === undefined || schemes.length === 0)
            continue;
        const [edit, rises] = [
            { directory: own.directory, text, before },
            (0,compare/* compareVersions */.Zy)(text, before, { scheme: schemes[0] }) > 0,
        ];
        if (leaders.some((leader) => follows(edit, rises, leader)))
            continue;
        leaders.push(edit);
        proposals.push({ ...(0,proposal/* proposeFile */.jy)(start, { tree, versions: [found] }, member), unlisted: { schemes } });
    }
    return proposals;
}
function checkedIn({ files, text }) {
    return files?.versions.filter((each, index) => index === 0 || each.text !== text) ?? [];
}
async function withUnlisted(proposals, start, tree, selection, change) {
    const listed = proposals.proposed.flatMap(({ proposal }) => proposal ?? []);
    try {
        const edited = await editedManifests(await change.files(tree), listed.flatMap(checkedIn), tree, selection);
        const unlisted = edited.length === 0 ? [] : await proposeEdited(start, edited, listed, tree, change);
        const proposed = unlisted.map((proposal) => ({ proposal, package: proposal.member, findings: [] }));
        return { ...proposals, proposed: [...proposals.proposed, ...proposed] };
    }
    catch (error) {
        const finding = { id: 'unseen-history', why: 'changes', failure: (0,repository/* asRepositoryError */.FA)(error) };
        return { ...proposals, findings: [...proposals.findings, finding] };
    }
}

;// CONCATENATED MODULE: ./.build/src/proposals/from-files.js







async function proposeListed(start, tree, inputs, record, { isAdrift, isPull, needsCheckout }) {
    const { directory } = tree;
    const [mode] = inputs.packages;
    const root = mode === 'auto' || mode === 'all' ? await releasedManifests(record)(directory, tree) : undefined;
    const [first, ...rest] = root?.versions ?? [];
    const files = first && { tree, versions: [first, ...rest] };
    const own = files && { proposal: (0,proposal/* proposeFile */.jy)(start, files), findings: root?.findings ?? [] };
    if (own && mode === 'auto' && !(await mayBeIdle(files, record)))
        return (0,proposal/* only */.j6)(own);
    const without = root?.without ?? [];
    const packages = isAdrift ? undefined : await proposePackages(start, tree, own, without, inputs, record);
    if (packages)
        return packages;
    if (own)
        return (0,proposal/* only */.j6)(own);
    if (!root)
        return new finding/* Halted */.x({ id: 'error', why: 'no-packages', globs: inputs.packages });
    return new finding/* Halted */.x({ id: 'error', why: 'no-manifest', directory, without, isPull, needsCheckout });
}
async function proposeFromManifests(start, tree, inputs, record, surroundings) {
    const { change, optionalChange } = record;
    const listed = await proposeListed(start, tree, inputs, record, surroundings);
    const isOpen = ['auto', 'all'].includes(inputs.packages[0] ?? '');
    const found = listed instanceof finding/* Halted */.x ? { proposed: [], packages: 'several', findings: [] } : listed;
    const isGuarded = change && optionalChange && isOpen && (await (0,repository/* ifReadable */.G5)(change.base()));
    const all = isGuarded
        ? await withUnlisted(found, start, tree, inputs, { ...optionalChange, base: () => change.base() })
        : found;
    if (listed instanceof finding/* Halted */.x && all.proposed.length === 0)
        throw listed;
    return all;
}

;// CONCATENATED MODULE: ./.build/src/check/file-steps.js









async function proposeFromFiles(start, context) {
    const { settings, run, repository, namedFiles, tags, trees, record, selection } = context;
    if (settings.isVersionEmpty && namedFiles.length === 0)
        throw new finding/* Halted */.x({ id: 'error', why: 'empty-version' });
    const tree = await trees.of(start);
    if (namedFiles.length > 0)
        return (0,proposal/* only */.j6)({ proposal: (0,proposal/* proposeFile */.jy)(start, await (0,packages_manifests/* readNamedFiles */.vP)(namedFiles, tree)), findings: [] });
    const [isJob, hasNoSource] = [run.workspace !== undefined, !tree.hasClone && !repository.hasHost];
    return proposeFromManifests(start, tree, { ...selection, paths: settings.paths }, record, {
        isAdrift: hasNoSource && !isJob && tags.areRead,
        isPull: run.pull !== undefined,
        needsCheckout: hasNoSource && isJob,
    });
}
async function checkFiles(candidate, context) {
    const { proposal } = candidate;
    const { settings, namedFiles, trees, selection, record } = context;
    const { files } = proposal;
    const given = files?.versions.slice(1) ??
        (namedFiles.length === 0 ? [] : (await (0,packages_manifests/* readNamedFiles */.vP)(namedFiles, await trees.of(proposal))).versions);
    if (!settings.findsVersionFile || (files && namedFiles.length > 0))
        return (0,agreement/* holdAgainstFiles */.QM)(candidate, given);
    const tree = files?.tree ?? (await trees.of(proposal));
    const found = files ? undefined : await findOwnManifests(candidate, tree, selection, record);
    const own = files?.versions ?? found?.versions ?? [];
    const stale = (0,levels/* isWanted */.Yu)('stale-file', settings) ? await warnOfStaleFiles(candidate, own, given, tree) : [];
    const { findings } = (0,agreement/* holdAgainstFiles */.QM)(candidate, given, found?.versions);
    return { named: found?.named, findings: [...findings, ...(found?.findings ?? []), ...stale] };
}
async function findBase(candidate, context) {
    const { settings, change, tags, record } = context;
    const { proposal, series } = candidate;
    const evidence = async () => (0,conventions_evidence/* tagEvidence */.S)(await tags.list(series.prefix), [], record);
    return proposal.files && change
        ? readBase(candidate, proposal.files, change, { ...settings, evidence })
        : { findings: [] };
}
async function ifLeftAlone(proposal, isTagged, { settings, change }) {
    return proposal.files && change && judgeUnreadText(proposal, proposal.files, change, isTagged, settings);
}
async function declaredName({ files }) {
    return files && (await (0,packages_manifests/* identityOf */.cu)(files.versions[0].request.path, files.tree.files))?.name;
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