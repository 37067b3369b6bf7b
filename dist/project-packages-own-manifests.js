'use strict';

Object.defineProperty(exports, Symbol.toStringTag, { value: 'Module' });

const main = require('./index.js');
const sighting = require('./project-learning-sighting.js');
const versionFiles = require('./project-version-files.js');
const root = require('./project-packages-root.js');
const _package = require('./project-packages-package.js');

const MOST_FETCHED = 500;
async function releasedTogether({ series, underCheck, version }, files, context) {
    const leftOut = underCheck === undefined ? [] : [underCheck];
    const evidence = { ...(await context.listing(series.prefix)), context, leftOut, before: undefined };
    const [seen] = sighting.sightings([series.prefix.replace(/v$/, '')], evidence);
    const folders = await root.packageFolders(files, context);
    if (folders.size > MOST_FETCHED && !context.repository.workspace.hasClone)
        throw new main.Halted({ id: 'error', why: 'too-many-manifests', limit: MOST_FETCHED });
    const packages = [];
    for (const [directory, folder] of folders) {
        const { versions } = await root.readPackage(directory, folder, files, context);
        if (versions)
            packages.push(versions);
    }
    if (!seen) {
        const isOfAll = packages.length === 1 ||
            (main.subjectIn(series.prefix) === '' && new Set(packages.map(([first]) => first?.text)).size === 1);
        return isOfAll ? packages.flat() : [];
    }
    const released = [];
    for (const versions of packages) {
        const agrees = released.length > 0 && versions.every(({ text }) => text === version.toString());
        if (!agrees && (await sighting.hasReleased(versions[0]?.request, seen, evidence)))
            released.push(...versions);
    }
    return released;
}
async function rootManifests(prefix, place, context) {
    const { repository } = context;
    const { directory } = repository.workspace;
    const [first, ...rest] = (await versionFiles.findManifests(directory, place.source, context)).versions;
    if (!first)
        return [];
    const { names, isPrivate } = await _package.identifyPackage(directory, place.source, first.request);
    if (isPrivate && (await place.source.list(directory)).includes('go.mod'))
        return [];
    const isItsPrefix = directory !== '' || ['', ...names, (await repository.name()) ?? ''].map(main.subjectIn).includes(main.subjectIn(prefix));
    const isOnlySeries = (await context.listing(prefix)).catalog.prefixes().length === 1 && context.settings.tagPrefix === '';
    return (isItsPrefix || isOnlySeries) && !(await root.isIdleRoot({ ...place, versions: [first, ...rest] }, context))
        ? [first, ...rest]
        : [];
}
async function findOwnManifests(candidate, context) {
    const prefix = candidate.series.prefix.replace(/(?<=^|[/@_-])v$/, '');
    const place = await versionFiles.sourceOf(candidate.proposal, context);
    const named = main.subjectIn(prefix) === '' ? undefined : await sighting.findPackageNamed(prefix, place.source, context);
    let versions = named
        ? (await versionFiles.findManifests(named.directory, place.source, context)).versions
        : await rootManifests(prefix, place, context);
    if (versions.length === 0 && !named)
        versions = await releasedTogether(candidate, place.source, context);
    const isGo = versions.length === 0 &&
        (await place.source.list(named?.directory ?? context.repository.workspace.directory)).includes('go.mod');
    return { versions, named, findings: versions.length > 0 || isGo ? [] : [{ id: 'unused-input', why: 'version-file' }] };
}

exports.findOwnManifests = findOwnManifests;
