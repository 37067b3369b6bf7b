// Which of a folder's manifests are the package's own. One that is there for tools has a version that nobody releases.
import { tagEvidence, type TagEvidence } from '../conventions/evidence.js'
import { tookPartIn } from '../conventions/released.js'
import { decide } from '../conventions/rule.js'
import { furtherManifests } from '../manifest/version-file.js'
import { findManifests, identityOf, versionsIn, type FileVersion, type FindManifests } from '../packages/manifests.js'
import { packageOf, type Package } from '../packages/package.js'
import type { Tree } from '../packages/tree.js'
import { ifReadable } from '../repository/repository.js'
import { subjectIn, withoutV } from '../rules/prefix.js'
import type { ReleaseRecord } from './idle-root.js'

interface Manifest extends FileVersion {
  readonly own: Package
  /** It would be read if the tags told nothing. */
  readonly isUsual: boolean
}

/** Those that had the version of the previous release at that release, in the highest series in which any had. */
function releasedAmong(manifests: readonly Manifest[], prefix: string | undefined, evidence: TagEvidence): Manifest[] {
  const names = ['', ...manifests.flatMap(({ own }) => own.names), evidence.repositoryName()].map(subjectIn)
  const prefixes = prefix === undefined ? names.flatMap((name) => evidence.catalog.prefixes.naming(name)) : [prefix]
  for (const { highest } of evidence.series(prefixes)) {
    const released = manifests.filter(({ request }) => tookPartIn(highest, request, evidence))
    const usual = released.filter(({ isUsual }) => isUsual)
    // One that was added since may be a second manifest of the package, and must then agree.
    const isNew = ({ isUsual, own, request }: Manifest): boolean =>
      isUsual && !own.isPrivate && evidence.versionAt(request, highest) === undefined
    if (released.length > 0) return usual.length > 0 ? [...usual, ...manifests.filter(isNew)] : released.slice(0, 1)
  }
  return []
}

/** The series of a version that is checked already, and the tag that is no earlier release. */
export interface UnderCheck {
  readonly prefix: string
  readonly leftOut: readonly string[]
}

async function byTags(
  directory: string,
  { files }: Tree,
  versions: readonly FileVersion[],
  usual: readonly FileVersion[],
  record: ReleaseRecord,
  known: UnderCheck | undefined,
): Promise<FileVersion[]> {
  const manifests: Manifest[] = []
  for (const found of versions) {
    const own = packageOf(directory, await identityOf(found.request.path, files), found.request.path)
    manifests.push({ ...found, own, isUsual: usual.includes(found) })
  }
  const prefix = known?.prefix ?? (['', '*'].includes(record.tagPrefix) ? undefined : record.tagPrefix)
  const evidence = tagEvidence(await record.tags.list(prefix ?? ''), known?.leftOut ?? [], record)
  return decide(() => releasedAmong(manifests, prefix && withoutV(prefix), evidence))
}

/** Where the manifests of a folder disagree, those that were not released give way to those that were. */
export function releasedManifests(record: ReleaseRecord, known?: UnderCheck): FindManifests {
  return async (directory, tree, among) => {
    const usual = await findManifests(directory, tree, among)
    const [first] = usual.versions
    if (!first || !record.tags.areRead) return usual
    const further = furtherManifests(among ?? (await tree.files.list(directory)), directory, tree.pattern)
    const unread = further.filter(({ path }) => usual.versions.every(({ request }) => request.path !== path))
    const all = [...usual.versions, ...(await versionsIn(unread, tree.files))]
    // A private one may only now have been set to the released one's version, and would then seem to go back.
    const mayHaveJoined = async (): Promise<boolean | undefined> =>
      record.change && all.length > 1 && (await identityOf(first.request.path, tree.files))?.isPrivate
    if (all.every(({ text }) => text === first.text) && !(await mayHaveJoined())) return usual
    const versions = (await ifReadable(byTags(directory, tree, all, usual.versions, record, known))) ?? []
    if (versions.length === 0) return usual
    return { ...usual, versions, findings: versions[0]?.request === first.request ? usual.findings : [] }
  }
}
