import { pathsUpwards } from '../paths.js';
import { outlineToml } from './toml.js';
const SHARED_VERSION = 'workspace.package.version';
/** The first item of a list tells that it is not empty. */
const KEPT = ['package', 'workspace', 'version', 'name', 'publish', '0'];
function outlineOf(source) {
    return outlineToml(source, (name) => KEPT.includes(name));
}
/** The manifest that `package.workspace` names, or else the nearest one with a [workspace] table. */
async function workspaceOf(member, files) {
    if (member.entry('workspace'))
        return member;
    const folder = member.text('package.workspace');
    if (folder)
        return outlineOf(await files.follow({ ...folder, text: `${folder.text}/Cargo.toml` }));
    for (const path of pathsUpwards(member.source.directory, 'Cargo.toml').slice(1)) {
        const source = await files.open(path);
        const outline = source && outlineOf(source);
        if (outline?.entry('workspace'))
            return outline;
    }
    return undefined;
}
export async function readCargo(source, files) {
    const manifest = outlineOf(source);
    const inherits = manifest.entry('package.version.workspace');
    if (!inherits?.isTrue) {
        const version = manifest.text('package.version') ?? manifest.text(SHARED_VERSION);
        if (!version)
            throw source.noVersion('"version" under [package] or [workspace.package]');
        return version;
    }
    const workspace = await workspaceOf(manifest, files);
    const version = workspace?.text(SHARED_VERSION);
    if (version)
        return version;
    throw source.refuse(workspace ? 'malformed' : 'missing', `inherits its version, but ${workspace ? 'its workspace sets none' : 'no Cargo.toml above it has a [workspace]'}`, 'Set "version" under [workspace.package] in the Cargo.toml at the root of the workspace.', inherits.offset);
}
/** `publish` is `false`, a list of registries, or the workspace's. */
export async function identifyCargo(source, files) {
    const manifest = outlineOf(source);
    const isPrivate = manifest.entry('package.publish.workspace')?.isTrue
        ? (await workspaceOf(manifest, files))?.isOff('workspace.package.publish') === true
        : manifest.isOff('package.publish');
    return { name: manifest.text('package.name')?.text, isPrivate };
}
