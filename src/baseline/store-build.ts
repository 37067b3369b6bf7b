// An app store refuses an upload whose build number has not risen, whatever its version.
import { posix } from 'node:path'
import { unlessBroken } from '../manifest/error.js'
import { readStoreBuild, type StoreBuild } from '../manifest/store-build.js'
import { readFileVersion, type FileVersion, type VersionFiles } from '../packages/manifests.js'
import type { Files } from '../repository/repository.js'
import type { Finding } from '../rules/finding.js'

/** Its text is empty for a pubspec.yaml that has none. */
async function buildOf({ request }: FileVersion, files: Files): Promise<StoreBuild | undefined> {
  if (posix.basename(request.path) !== 'pubspec.yaml')
    return unlessBroken(readStoreBuild(request.path, (path) => files.read(path)))
  const found = await unlessBroken(readFileVersion(request, files))
  const text = /\+(\d+)$/.exec(found?.text ?? '')?.[1] ?? ''
  return found && { key: 'the build number after "+"', text, file: found.file, line: found.line }
}

/** For a change that raises the version. */
export async function warnOfStoreBuilds({ versions, tree }: VersionFiles, before: Files): Promise<Finding[]> {
  const findings: Finding[] = []
  for (const found of versions) {
    const now = await buildOf(found, tree.files)
    const then = now && (await buildOf(found, before))
    if (now && then?.text && BigInt(now.text) <= BigInt(then.text))
      findings.push({ id: 'store-build', ...now, before: then.text })
  }
  return findings
}
