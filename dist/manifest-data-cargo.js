'use strict';

Object.defineProperty(exports, Symbol.toStringTag, { value: 'Module' });

const main = require('./index.js');
const toml = require('./manifest-data-toml.js');

const SHARED_VERSION = 'workspace.package.version';
const KEPT = ['package', 'workspace', 'version', 'name', 'publish', '0'];
function outlineOf(source) {
    return toml.outlineToml(source, (name) => KEPT.includes(name));
}
async function workspaceOf(member, files) {
    if (member.entry('workspace'))
        return member;
    const folder = member.text('package.workspace');
    if (folder)
        return outlineOf(await files.follow({ ...folder, text: `${folder.text}/Cargo.toml` }));
    for (const path of main.pathsUpwards(member.source.directory, 'Cargo.toml').slice(1)) {
        const source = await files.open(path);
        const outline = source && outlineOf(source);
        if (outline?.entry('workspace'))
            return outline;
    }
    return undefined;
}
async function readCargo(source, files) {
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
async function identifyCargo(source, files) {
    const manifest = outlineOf(source);
    const isPrivate = manifest.entry('package.publish.workspace')?.isTrue
        ? (await workspaceOf(manifest, files))?.isOff('workspace.package.publish') === true
        : manifest.isOff('package.publish');
    return { name: manifest.text('package.name')?.text, isPrivate };
}

exports.identifyCargo = identifyCargo;
exports.readCargo = readCargo;
