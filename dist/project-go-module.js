'use strict';

Object.defineProperty(exports, Symbol.toStringTag, { value: 'Module' });

const node_path = require('node:path');
const main = require('./index.js');
const versionFiles = require('./project-version-files.js');

function fits({ module }, { major }) {
    if (module.startsWith('gopkg.in/'))
        return module.endsWith(`.v${major}`);
    return (/\/v([2-9]|[1-9]\d+)$/.exec(module)?.[1] ?? '') === (major < 2 ? '' : String(major));
}
async function misfitIn(folder, version, files) {
    const read = (...parts) => versionFiles.readGoModule(node_path.posix.join(folder, ...parts, 'go.mod'), (path) => files.read(path));
    const module = await read();
    if (!module || fits(module, version))
        return undefined;
    const inFolder = await read(`v${version.major}`);
    return inFolder && fits(inFolder, version) ? undefined : module;
}
async function holdAgainstGoModule({ proposal, version }, tag, context) {
    const { goModuleFile, settings } = context;
    const folder = goModuleFile === undefined ? /^(.*\/)?v\d[^/]*$/.exec(tag) : [tag, node_path.posix.dirname(goModuleFile)];
    if (!folder)
        return { findings: [] };
    const files = () => versionFiles.filesOf(proposal, context);
    const find = async () => misfitIn(folder[1] ?? '', version, await files());
    if (goModuleFile === undefined && !settings.findsVersionFile) {
        const module = await main.ifReadable(main.unlessBroken(find()));
        return { findings: module ? [{ id: 'go-module', ...module, version }] : [] };
    }
    if (goModuleFile !== undefined && !(await (await files()).read(goModuleFile)))
        throw new main.Halted({ id: 'error', why: 'no-go-module', file: goModuleFile });
    const module = await find();
    return { findings: module ? [{ id: 'mismatch', why: 'go-module', ...module, version }] : [] };
}

exports.holdAgainstGoModule = holdAgainstGoModule;
