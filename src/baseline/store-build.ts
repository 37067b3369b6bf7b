// An app store refuses an upload whose build number has not risen, whatever its version.
import { posix } from 'node:path'
import { wasReleasedBare } from '../conventions/ecosystems.js'
import type { TagEvidence } from '../conventions/evidence.js'
import { decide } from '../conventions/rule.js'
import { unlessBroken } from '../manifest/error.js'
import { readStoreBuild, type StoreBuild } from '../manifest/store-build.js'
import { identityOf, readFileVersion, type FileVersion, type VersionFiles } from '../packages/manifests.js'
import type { Tree } from '../packages/tree.js'
import type { Files } from '../repository/repository.js'
import type { Finding } from '../rules/finding.js'
import { withoutV } from '../rules/prefix.js'
import { survey } from '../rules/survey.js'
import { toVersionOrNothing } from '../version/parse.js'
import type { Version } from '../version/version.js'

type StoreFinding = Extract<Finding, { id: 'store-build' }>

/** Its text is empty for a pubspec.yaml that has none. */
async function buildOf({ request }: FileVersion, files: Files): Promise<StoreBuild | undefined> {
  if (posix.basename(request.path) !== 'pubspec.yaml')
    return unlessBroken(readStoreBuild(request.path, (path) => files.read(path)))
  const found = await unlessBroken(readFileVersion(request, files))
  const text = /\+(\d+)$/.exec(found?.text ?? '')?.[1] ?? ''
  return found && { key: 'the build number after "+"', text, file: found.file, line: found.line }
}

/** For a change that raises the version. */
export async function warnOfStoreBuilds({ versions, tree }: VersionFiles, before: Files): Promise<StoreFinding[]> {
  const findings: StoreFinding[] = []
  for (const found of versions) {
    const now = await buildOf(found, tree.files)
    const then = now && (await buildOf(found, before))
    if (now && then?.text && BigInt(now.text) <= BigInt(then.text))
      findings.push({ id: 'store-build', ...now, before: then.text })
  }
  return findings
}

/** For a change that keeps the version. `forks` are where it may have left a base that has raised the number since. */
export async function warnOfLowerBuilds(
  files: VersionFiles,
  before: Files,
  forks: () => AsyncIterable<Tree>,
): Promise<Finding[]> {
  const fallen = async (since: Files): Promise<StoreFinding[]> =>
    (await warnOfStoreBuilds(files, since)).filter((each) => BigInt(each.text) < BigInt(each.before))
  const findings = await fallen(before)
  if (findings.length === 0) return []
  for await (const fork of forks()) if ((await fallen(fork.files)).length === 0) return []
  return findings.map((finding) => ({ ...finding, isSameVersion: true }))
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
