'use strict';

Object.defineProperty(exports, Symbol.toStringTag, { value: 'Module' });

const main = require('./index.js');
const versionFiles = require('./project-version-files.js');

async function proposeFromFiles(start, context) {
    const { settings, namedFiles, repository } = context;
    if (namedFiles.length > 0) {
        const files = await versionFiles.readNamedFiles(start, context);
        return { proposed: [{ proposal: versionFiles.proposeFile(start, files), findings: [] }], findings: [] };
    }
    const place = await versionFiles.sourceOf(start, context);
    const { directory, hasClone } = repository.workspace;
    const [mode] = settings.packages;
    const root = mode === 'auto' || mode === 'all' ? await versionFiles.findManifests(directory, place.source, context) : undefined;
    const [first, ...rest] = root?.versions ?? [];
    const own = first && {
        proposal: versionFiles.proposeFile(start, { ...place, versions: [first, ...rest] }),
        findings: root?.findings ?? [],
    };
    if (own?.proposal.files && mode === 'auto' && !(await versionFiles.mayBeIdle(own.proposal.files, context)))
        return { proposed: [own], findings: [] };
    const isAdrift = !hasClone && context.run.workspace === undefined && !repository.hasApi && settings.previousVersion === '';
    const packages = isAdrift
        ? undefined
        : await (await main.onDemand.packages()).proposePackages(start, place, own, root?.without ?? [], context);
    if (packages)
        return packages;
    if (own)
        return { proposed: [own], findings: [] };
    throw versionFiles.noManifest(root?.without ?? [], context);
}

exports.proposeFromFiles = proposeFromFiles;
