// An app store refuses an upload whose build number has not risen, whatever its version.
import { posix } from 'node:path';
import { unlessBroken } from '../manifest/error.js';
import { readStoreBuild } from '../manifest/store-build.js';
import { readFileVersion } from './version-files.js';
/** Its text is empty for a pubspec.yaml that has none. */
async function buildOf({ request }, files) {
    if (posix.basename(request.path) !== 'pubspec.yaml')
        return unlessBroken(readStoreBuild(request.path, (path) => files.read(path)));
    const found = await unlessBroken(readFileVersion(request, files));
    const text = /\+(\d+)$/.exec(found?.text ?? '')?.[1] ?? '';
    return found && { key: 'the build number after "+"', text, file: found.file, line: found.line };
}
/** For a change that raises the version. */
export async function warnOfStoreBuilds({ versions, source }, before) {
    const findings = [];
    for (const found of versions) {
        const now = await buildOf(found, source);
        const then = now && (await buildOf(found, before));
        if (now && then?.text && BigInt(now.text) <= BigInt(then.text))
            findings.push({ id: 'store-build', ...now, before: then.text });
    }
    return findings;
}
