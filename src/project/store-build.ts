// An app store refuses an upload whose build number has not risen, whatever its version.
import { posix } from 'node:path'
import { unlessBroken } from '../manifest/error.js'
import { readStoreBuild, type StoreBuild } from '../manifest/store-build.js'
import type { Files } from '../repository/repository.js'
import type { Finding } from '../rules/finding.js'
import type { Version } from '../version/version.js'
import type { FileVersion } from './version-files.js'

interface Side {
  readonly version: Version
  readonly files: Files
}

async function buildOf(
  { request, file, line }: FileVersion,
  { version, files }: Side,
): Promise<StoreBuild | undefined> {
  if (posix.basename(request.path) !== 'pubspec.yaml')
    return unlessBroken(readStoreBuild(request.path, (path) => files.read(path)))
  return /^\d+$/.test(version.build)
    ? { key: 'the build number after "+"', text: version.build, file, line }
    : undefined
}

/** For a change that raises the version. */
export async function warnOfStoreBuild(found: FileVersion, before: Side, after: Side): Promise<Finding[]> {
  const now = await buildOf(found, after)
  const then = now && (await buildOf(found, before))
  return now && then && BigInt(now.text) <= BigInt(then.text) ? [{ id: 'store-build', ...now, before: then.text }] : []
}
