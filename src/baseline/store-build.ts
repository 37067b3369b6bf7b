// An app store refuses an upload whose build number has not risen, whatever its version.
import { posix } from 'node:path'
import { wasReleasedBare } from '../conventions/ecosystems.js'
import type { TagEvidence } from '../conventions/evidence.js'
import { decide } from '../conventions/rule.js'
import { unlessBroken } from '../manifest/error.js'
import { readStoreBuild, type StoreBuild } from '../manifest/store-build.js'
import { identityOf, readFileVersion, type FileVersion, type VersionFiles } from '../packages/manifests.js'
import type { Files } from '../repository/repository.js'
import type { Finding } from '../rules/finding.js'
import { withoutV } from '../rules/prefix.js'
import { survey } from '../rules/survey.js'
import { toVersionOrNothing } from '../version/parse.js'
import type { Version } from '../version/version.js'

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

/** In a Dart package that is published, `+1` marks a second release of one number, and the next version drops it again. */
export async function dropsRebuild(
  { versions: [{ request, text }], tree }: VersionFiles,
  before: Version,
  prefix: string,
  evidence: TagEvidence,
): Promise<boolean> {
  const [series] = text.includes('+') ? [] : evidence.series([withoutV(prefix)])
  const same = series && survey(series.releases, toVersionOrNothing(before.core(), 'loose')).same
  if (!same || (await identityOf(request.path, tree.files))?.isPrivate) return false
  return decide(() => wasReleasedBare(same, request, evidence))
}
