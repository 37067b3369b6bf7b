// An app store refuses an upload whose build number has not risen, whatever its version.
import { posix } from 'node:path';
import { unlessBroken } from '../manifest/error.js';
import { readStoreBuild } from '../manifest/store-build.js';
async function buildOf({ request, file, line }, { version, files }) {
    if (posix.basename(request.path) !== 'pubspec.yaml')
        return unlessBroken(readStoreBuild(request.path, (path) => files.read(path)));
    return /^\d+$/.test(version.build)
        ? { key: 'the build number after "+"', text: version.build, file, line }
        : undefined;
}
/** For a change that raises the version. */
export async function warnOfStoreBuild(found, before, after) {
    const now = await buildOf(found, after);
    const then = now && (await buildOf(found, before));
    return now && then && BigInt(now.text) <= BigInt(then.text) ? [{ id: 'store-build', ...now, before: then.text }] : [];
}
