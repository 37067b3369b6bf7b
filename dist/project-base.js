'use strict';

Object.defineProperty(exports, Symbol.toStringTag, { value: 'Module' });

const main = require('./index.js');
const node_path = require('node:path');
const versionFiles = require('./project-version-files.js');

const MOST_REMOVED_READ = 20;
async function movedManifest(path, { name, siblings }, files, tip, context) {
    const before = context.repository.filesAt(tip.commit);
    const changes = await (await main.onDemand.changes()).listChanges(tip, files.commit, context);
    const removed = changes.filter((each) => node_path.posix.basename(each) === node_path.posix.basename(path) && !siblings.includes(node_path.posix.dirname(each)));
    for (const other of removed.slice(0, MOST_REMOVED_READ)) {
        const identity = await main.unlessBroken(versionFiles.readIdentity(other, (wanted) => before.read(wanted)));
        if (identity?.name === name && !(await files.source.read(other)))
            return other;
    }
    return undefined;
}
async function formerPath(path, member, files, tip, context) {
    const real = await files.source.realPath(path);
    if (real !== undefined && real !== path)
        return real;
    return member && movedManifest(path, member, files, tip, context);
}

async function readStoreBuild(path, read) {
    const reader = main.formatOf(path)?.reader;
    if (reader !== 'gradle' && reader !== 'properties')
        return undefined;
    const files = new versionFiles.Files(read);
    const source = await files.open(path);
    if (!source)
        return undefined;
    const code = await main.ifWritten(async () => reader === 'gradle'
        ? (await versionFiles.LOAD.gradle()).findVersionCode(source, files)
        : (await versionFiles.LOAD.properties()).findCodeProperty(source));
    if (!code || !/^\d+$/.test(code.text))
        return undefined;
    return { key: 'versionCode', text: code.text, file: code.source.path, line: code.source.lineAt(code.offset) };
}

async function buildOf({ request }, files) {
    if (node_path.posix.basename(request.path) !== 'pubspec.yaml')
        return main.unlessBroken(readStoreBuild(request.path, (path) => files.read(path)));
    const found = await main.unlessBroken(versionFiles.readFileVersion(request, files));
    const text = /\+(\d+)$/.exec(found?.text ?? '')?.[1] ?? '';
    return found && { key: 'the build number after "+"', text, file: found.file, line: found.line };
}
async function warnOfStoreBuilds({ versions, source }, before) {
    const findings = [];
    for (const found of versions) {
        const now = await buildOf(found, source);
        const then = now && (await buildOf(found, before));
        if (now && then?.text && BigInt(now.text) <= BigInt(then.text))
            findings.push({ id: 'store-build', ...now, before: then.text });
    }
    return findings;
}

async function readAt(commit, request, { repository }) {
    const files = repository.filesAt(commit);
    const read = (path) => versionFiles.readFileVersion({ ...request, path }, files).catch((error) => {
        if (!(error instanceof main.ManifestError))
            throw error;
        return error.kind === 'missing' || error.kind === 'no-version' ? 'new' : 'broken';
    });
    const found = await read(request.path);
    const respelt = found === 'new' && !(await files.read(request.path)) ? await files.respell(request.path) : undefined;
    return respelt === undefined ? found : read(respelt);
}
async function versionAt(commit, request, series, context) {
    const found = await readAt(commit, request, context);
    const version = typeof found === 'string' ? found : main.readWritten(found.text, series);
    return typeof version === 'string' || version instanceof main.Version ? version : 'broken';
}
async function originsOf({ commit }, { run: { pull }, repository }) {
    if (commit !== undefined)
        return [commit];
    if (!pull)
        return [await repository.head()];
    const checkedOut = await main.ifReadable(repository.head());
    const both = [pull.merge, pull.head].filter((each) => each !== undefined);
    return checkedOut !== undefined && both.includes(checkedOut) ? [checkedOut] : both;
}
async function isUntouched({ version, files, series }, request, tip, context) {
    if (tip === context.run.pull?.baseCommit)
        return false;
    for (const origin of await originsOf(files, context)) {
        const fork = await context.repository.mergeBase(origin, tip);
        const before = fork === tip || fork === undefined ? undefined : await versionAt(fork, request, series, context);
        if (before instanceof main.Version && main.compare(before, version) === 0)
            return true;
    }
    return false;
}
async function textOnBase({ versions: [{ request }] }, context) {
    const found = context.base && (await main.ifReadable(context.base().then(({ commit }) => readAt(commit, request, context))));
    return typeof found === 'object' ? found.text : undefined;
}
async function changedFileOf({ proposal, files }, base, context) {
    if (proposal.member || context.settings.paths.length === 0)
        return { changedFile: proposal.member?.changedFile, findings: [] };
    return (await main.onDemand.changes()).findChangedFile(main.folderOf(proposal, context), files, base, context);
}
async function hasUnseenMembers({ proposal, files }, context) {
    const { settings, namedFiles, repository } = context;
    if (proposal.member || namedFiles.length > 0 || settings.packages[0] !== 'auto')
        return false;
    const declared = (await main.onDemand.package()).workspacesIn(repository.workspace.directory, files.source);
    return Boolean((await main.ifReadable(main.unlessBroken(declared)))?.length);
}
async function standAgainst(version, request, tip, change, context) {
    const order = main.compare(change.version, version);
    const untouched = order === 0 ? Promise.resolve(false) : isUntouched(change, request, tip.commit, context);
    const isLeftAlone = await main.ifReadable(untouched);
    if (order > 0 && !isLeftAlone) {
        const findings = await warnOfStoreBuilds(change.files, context.repository.filesAt(tip.commit));
        return { base: { version, name: tip.name, isUntouched: false }, findings };
    }
    const { changedFile, findings } = await changedFileOf(change, tip, context);
    const mustKnow = context.settings.unchanged === 'pass' || changedFile === false;
    const isLeft = mustKnow ? await untouched : (isLeftAlone ?? false);
    const hasMembers = !mustKnow && (await hasUnseenMembers(change, context));
    return { base: { version, name: tip.name, isUntouched: isLeft, changedFile, hasMembers }, findings };
}
async function findOnBase(request, tip, { series, proposal, files }, context) {
    const version = await versionAt(tip.commit, request, series, context);
    const path = version === 'new' && (await formerPath(request.path, proposal.member, files, tip, context));
    return path
        ? [{ ...request, path }, await versionAt(tip.commit, { ...request, path }, series, context)]
        : [request, version];
}
async function compareWith(tip, change, context) {
    const broken = [];
    for (const found of change.files.versions) {
        const [request, version] = await findOnBase(found.request, tip, change, context);
        if (version === 'broken')
            broken.push({ id: 'unread-file', why: 'broken-base', path: request.path, base: tip.name });
        if (!(version instanceof main.Version))
            continue;
        const { base, findings } = await standAgainst(version, request, tip, change, context);
        return { base, findings: [...broken, ...findings] };
    }
    return { base: undefined, findings: broken };
}
async function readBase(change, base, context) {
    try {
        return await compareWith(await base, change, context);
    }
    catch (error) {
        throw new main.Halted({ id: 'error', why: 'base', failure: main.asRepositoryError(error) });
    }
}

exports.readBase = readBase;
exports.textOnBase = textOnBase;
