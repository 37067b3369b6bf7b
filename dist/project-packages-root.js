'use strict';

const node_path = require('node:path');
const trees = require('./repository-files-trees.js');
const main = require('./index.js');
const pathGlob = require('./rules-path-glob.js');
const _package = require('./project-packages-package.js');
const sighting = require('./project-learning-sighting.js');
const versionFiles = require('./project-version-files.js');
const base = require('./project-base.js');
const changes = require('./project-changes.js');

const MOST_PACKAGES = 10_000;
const DEEPEST_UNDECLARED = 3;
function isAside(folder, route, all) {
    const steps = route.split('/');
    const isAmongPackages = steps.length > 1 && !all.has(trees.parentOf(folder));
    return (isAmongPackages ? steps.slice(0, -1) : steps).some((step) => sighting.ASIDE.test(step));
}
async function hasOwnTags(route, { listing }) {
    return ((await main.ifReadable(listing('')))?.catalog.prefixesNaming(main.nameIn(route)).length ?? 0) > 0;
}
function isSubchart(folder, all) {
    const charts = trees.parentOf(folder);
    return node_path.posix.basename(charts) === 'charts' && all.get(trees.parentOf(charts))?.includes('Chart.yaml') === true;
}
async function packageFolders(files, context) {
    const { settings, repository } = context;
    const { directory } = repository.workspace;
    const globs = ['auto', 'all'].includes(settings.packages[0] ?? '') ? undefined : settings.packages;
    const isListed = globs && pathGlob.globListMatcher(globs);
    const literals = new Set(globs?.filter((glob) => !pathGlob.hasWildcard(glob)).map(pathGlob.plainPath));
    const isChosen = globs?.some((glob) => !glob.startsWith('!')) === true;
    const all = await sighting.manifestFolders(files, isChosen);
    const workspaces = isChosen
        ? []
        : (await _package.workspacesIn(directory, files)).map((each) => ({ ...each, matches: pathGlob.globListMatcher(each.globs) }));
    const folders = new Map();
    for (const [folder, names] of all) {
        const route = node_path.posix.relative(`/${directory}`, `/${folder}`) || '.';
        const isNamed = literals.has(route);
        if (route === '..' || route.startsWith('../') || (!isNamed && (route === '.' || isSubchart(folder, all))))
            continue;
        const declared = workspaces
            .filter(({ manifest, matches }) => names.includes(manifest) && matches(route))
            .map(({ manifest }) => manifest);
        const isFound = workspaces.length > 0 ? declared.length > 0 : route.split('/').length <= DEEPEST_UNDECLARED;
        if (isListed?.(route) === false || (!isChosen && !isFound))
            continue;
        if (!isChosen && isAside(folder, route, all) && !(declared.length > 0 && (await hasOwnTags(route, context))))
            continue;
        folders.set(folder, { manifests: declared.length > 0 ? [...new Set(declared)] : undefined, isNamed });
        if (folders.size > MOST_PACKAGES)
            throw new main.Halted({ id: 'error', why: 'too-many-packages', limit: MOST_PACKAGES });
    }
    return folders;
}

async function hadVersion(directory, context) {
    const base = await context.base?.();
    const before = base && (await main.unlessBroken(versionFiles.findManifests(directory, context.repository.filesAt(base.commit), context)));
    return Boolean(before?.versions.length);
}
async function readPackage(directory, { manifests, isNamed }, files, context, changes = []) {
    const identify = async (path, version) => _package.packageOf(directory, await main.unlessBroken(versionFiles.readIdentity(path, (wanted) => files.read(wanted))), path, version?.request);
    try {
        const { versions, without, findings } = await versionFiles.findManifests(directory, files, context, manifests);
        const [first, ...rest] = versions;
        if (first) {
            const own = await identify(first.request.path, first);
            return own.isPrivate && !isNamed ? { findings: [] } : { own, versions: [first, ...rest], findings };
        }
        const lost = without.find(({ kind, file = '' }) => kind === 'no-version' && changes.includes(file));
        if (lost && without.every(({ kind }) => kind !== 'computed') && (await hadVersion(directory, context)))
            throw lost;
        const error = without.find(({ kind }) => kind === 'computed');
        const isWorthAWord = error?.file !== undefined && !(await identify(error.file)).isPrivate;
        return { findings: isWorthAWord ? [{ id: 'unread-file', why: 'computed', error, instead: undefined }] : [] };
    }
    catch (error) {
        if (!(error instanceof main.ManifestError))
            throw error;
        const own = await identify(node_path.posix.join(directory, manifests?.[0] ?? node_path.posix.basename(error.file ?? '')));
        return own.isPrivate && !isNamed
            ? { findings: [] }
            : { own, findings: [{ id: 'error', why: 'failure', failure: error }] };
    }
}

async function isBumped(files, context) {
    const [{ text, file }] = files.versions;
    if (!context.base || (await base.textOnBase(files, context)) === text)
        return false;
    const changes$1 = await main.ifReadable(context.base().then((base) => changes.listChanges(base, files.commit, context)));
    return changes$1?.includes(file) ?? true;
}
async function isMembers(series, files, context) {
    const except = context.repository.workspace.directory;
    return (await sighting.findPackageNamed(series.prefix, files, context, { except })) !== undefined;
}
async function isIdleRoot(files, context) {
    const { repository, settings } = context;
    const { directory } = repository.workspace;
    const [{ text, request }] = files.versions;
    if (settings.previousVersion !== '' || !(await versionFiles.mayBeIdle(files, context)))
        return false;
    if ((await _package.workspacesIn(directory, files.source)).length === 0)
        return false;
    const root = await _package.identifyPackage(directory, files.source, request);
    if (_package.isVirtual(root) && (await context.listing('')).catalog.prefixes().length > 1)
        return true;
    if (await isBumped(files, context))
        return false;
    const listing = await context.listing('');
    const own = ['', ...root.names].map(main.subjectIn);
    const set = settings.tagPrefix === '*' ? '' : settings.tagPrefix.replace(/v$/, '');
    const named = [...own, main.subjectIn((await repository.name()) ?? '')].flatMap((name) => listing.catalog.prefixesNaming(name));
    const evidence = { ...listing, context, leftOut: [], before: undefined };
    const version = main.readLeniently(text);
    for (const series of sighting.sightings([set, ...named], evidence)) {
        const { same, below } = main.survey(series.releases, version);
        if (!same && !below)
            continue;
        const isOwn = series.prefix === set || own.includes(main.subjectIn(series.prefix));
        if (!(await sighting.hasReleased(request, series, { ...evidence, before: isOwn ? text : undefined })))
            continue;
        if (isOwn || !(await isMembers(series, files.source, context)) || (await sighting.hasKeptStep(request, series, evidence)))
            return false;
    }
    return true;
}

exports.isIdleRoot = isIdleRoot;
exports.packageFolders = packageFolders;
exports.readPackage = readPackage;
