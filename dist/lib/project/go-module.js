// From v2 on, a Go module's path must end in /vN, or nobody can fetch the release (https://go.dev/ref/mod#major-version-suffixes).
import { posix } from 'node:path';
import { unlessBroken } from '../manifest/error.js';
import { readGoModule } from '../manifest/go-module.js';
import { ifReadable } from '../repository/repository.js';
import { Halted } from '../rules/finding.js';
import { filesOf } from './version-files.js';
/** gopkg.in writes the suffix as `.v2`, and has one for v0 and v1 as well. */
function fits({ module }, { major }) {
    if (module.startsWith('gopkg.in/'))
        return module.endsWith(`.v${major}`);
    return (/\/v([2-9]|[1-9]\d+)$/.exec(module)?.[1] ?? '') === (major < 2 ? '' : String(major));
}
/** The go.mod that Go would read for the tag, if its path does not fit: it may also stand in a folder named after the major. */
async function misfitIn(folder, version, files) {
    const read = (...parts) => readGoModule(posix.join(folder, ...parts, 'go.mod'), (path) => files.read(path));
    const module = await read();
    if (!module || fits(module, version))
        return undefined;
    const inFolder = await read(`v${version.major}`);
    return inFolder && fits(inFolder, version) ? undefined : module;
}
/** `tag` is the one that the version has or would get. Only where `version-file` asks for it is a misfit a refusal. */
export async function holdAgainstGoModule({ proposal, version }, tag, context) {
    const { goModuleFile, settings } = context;
    const folder = goModuleFile === undefined ? /^(.*\/)?v\d[^/]*$/.exec(tag) : [tag, posix.dirname(goModuleFile)];
    if (!folder)
        return { findings: [] };
    const files = () => filesOf(proposal, context);
    const find = async () => misfitIn(folder[1] ?? '', version, await files());
    if (goModuleFile === undefined && !settings.findsVersionFile) {
        const module = await ifReadable(unlessBroken(find()));
        return { findings: module ? [{ id: 'go-module', ...module, version }] : [] };
    }
    if (goModuleFile !== undefined && !(await (await files()).read(goModuleFile)))
        throw new Halted({ id: 'error', why: 'no-go-module', file: goModuleFile });
    const module = await find();
    return { findings: module ? [{ id: 'mismatch', why: 'go-module', ...module, version }] : [] };
}
