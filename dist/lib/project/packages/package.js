// One package: its folder, its names and its manifests.
import { posix } from 'node:path';
import { unlessBroken } from '../../manifest/error.js';
import { readIdentity } from '../../manifest/identity.js';
import { furtherManifests, knownManifests } from '../../manifest/version-file.js';
import { readWorkspace } from '../../manifest/workspace.js';
import { findManifests } from '../version-files.js';
export function packageOf(directory, identity, manifest, versionFile) {
    const declared = identity?.name ?? '';
    const folder = posix.basename(directory);
    const names = [declared, directory, declared.slice(declared.search(/[^/:]*$/)), folder].filter(Boolean);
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
/** A Cargo root with no name of its own only holds the version that its members inherit. */
export function isVirtual({ isPublished, isPrivate, versionFile }) {
    return !isPublished && !isPrivate && versionFile?.path.endsWith('Cargo.toml') === true;
}
/** The package in a folder, by the first manifest that names one. */
export async function identifyPackage(directory, files, first) {
    const names = await files.list(directory);
    const paths = [first ?? [], knownManifests(names, directory, ''), furtherManifests(names, directory, '')]
        .flat()
        .map(({ path }) => path);
    if (names.includes('go.mod'))
        paths.push(posix.join(directory, 'go.mod'));
    let found = packageOf(directory, undefined, paths[0], first);
    for (const path of new Set(paths)) {
        const identity = await unlessBroken(readIdentity(path, (wanted) => files.read(wanted)));
        if (identity?.name === undefined)
            continue;
        // A private package.json is often there only for the tools of a project in another language.
        if (!identity.isPrivate || path === first?.path)
            return packageOf(directory, identity, path, first);
        if (!found.isPrivate)
            found = packageOf(directory, identity, path, first);
    }
    return found;
}
/** The same, with the manifest that holds its version. */
export async function describePackage(directory, files, context, known) {
    const versionFile = known ??
        context.namedFiles[0] ??
        (await unlessBroken(findManifests(directory, files, context)))?.versions[0]?.request;
    return identifyPackage(directory, files, versionFile);
}
export async function workspacesIn(directory, files) {
    return readWorkspace(await files.list(directory), directory, (path) => files.read(path));
}
