// The version before the change: the same file, on the base as it stands now.
import type { BaseCommit, Change } from '../commit/change.js'
import type { TagEvidence } from '../conventions/evidence.js'
import { unlessBroken } from '../manifest/error.js'
import type { VersionFile } from '../manifest/version-file.js'
import { readAt, textAt, type VersionFiles } from '../packages/manifests.js'
import { workspacesIn } from '../packages/package.js'
import { pathsMatcher, warnOfIdlePaths } from '../packages/paths.js'
import type { Tree } from '../packages/tree.js'
import { formerPath } from '../proposals/moved-file.js'
import type { Candidate, Proposal } from '../proposals/proposal.js'
import { asRepositoryError, ifReadable } from '../repository/repository.js'
import type { Base, Policy } from '../rules/facts.js'
import { Halted, type Finding, type Step } from '../rules/finding.js'
import { isWanted } from '../rules/levels.js'
import { readWritten, type Series } from '../rules/series.js'
import { compare } from '../version/compare.js'
import { Version } from '../version/version.js'
import { dropsRebuild, warnOfLowerBuilds, warnOfStoreBuilds } from './store-build.js'

interface Inputs extends Pick<Policy, 'unchanged' | 'allow'> {
  readonly evidence: () => Promise<TagEvidence>
  readonly paths: readonly string[]
  readonly packages: readonly string[]
}

/** A version from a file, in the change that proposes it. */
interface Edit extends Candidate {
  readonly files: VersionFiles
  readonly change: Change
  readonly tip: BaseCommit
}

type Found = Step<{ base: Base | undefined }>

/** A commit that cannot be read is an error. */
async function versionAt({ files }: Tree, request: VersionFile, series: Series): Promise<Version | 'new' | 'broken'> {
  const found = await readAt(request, files)
  const version = typeof found === 'string' ? found : readWritten(found.text, series)
  return typeof version === 'string' || version instanceof Version ? version : 'broken'
}

/** Whether the version is still that of the commit at which the change left the base. */
async function isUntouched(
  { version, files, series, change }: Edit,
  request: VersionFile,
  isNeeded: boolean,
): Promise<boolean> {
  for await (const fork of change.forks(files.tree, isNeeded)) {
    const before = await versionAt(fork, request, series)
    if (before instanceof Version && compare(before, version) === 0) return true
  }
  return false
}

/** Which changed file calls for a bump, where the changed files decide. */
async function changedFileOf(
  { proposal: { member, directory }, files: { tree }, change }: Pick<Edit, 'proposal' | 'files' | 'change'>,
  paths: readonly string[],
): Promise<Base['changedFile']> {
  if (member || paths.length === 0) return member?.changedFile
  const matches = pathsMatcher(paths)
  return (await change.files(tree)).find((path) => matches(directory, path)) ?? false
}

/** Among several packages, that is done for all of them at once. */
async function checkPaths(
  { proposal, files: { tree }, change }: Pick<Edit, 'proposal' | 'files' | 'change'>,
  paths: readonly string[],
): Promise<Finding[]> {
  if (proposal.member || paths.length === 0) return []
  const changes = await ifReadable(change.files(tree))
  return (await ifReadable(warnOfIdlePaths(paths, [proposal.directory], tree.files, changes))) ?? []
}

async function hasUnseenMembers({ proposal, files: { tree } }: Edit, packages: readonly string[]): Promise<boolean> {
  if (proposal.member || !proposal.versionFile?.discovered || packages[0] !== 'auto') return false
  return Boolean((await ifReadable(unlessBroken(workspacesIn(tree.directory, tree.files))))?.length)
}

async function storeBuildsOf({ files, series, tip }: Edit, before: Version, inputs: Inputs): Promise<Finding[]> {
  const findings = isWanted('store-build', inputs) ? await warnOfStoreBuilds(files, tip.tree.files) : []
  const isRebuild = async (): Promise<boolean> => dropsRebuild(files, before, series.prefix, await inputs.evidence())
  return findings.length > 0 && before.build !== '' && (await ifReadable(isRebuild())) ? [] : findings
}

async function lowerBuildsOf({ files, change, tip }: Edit, inputs: Inputs): Promise<Finding[]> {
  if (!isWanted('store-build', inputs)) return []
  return (await ifReadable(warnOfLowerBuilds(files, tip.tree.files, () => change.forks(files.tree, false)))) ?? []
}

async function standAgainst(version: Version, request: VersionFile, edit: Edit, inputs: Inputs): Promise<Found> {
  const { name } = edit.tip
  const order = compare(edit.version, version)
  const isLeftAlone = order !== 0 && (await ifReadable(isUntouched(edit, request, order < 0)))
  if (order > 0 && !isLeftAlone)
    return { base: { version, name, isUntouched: false }, findings: await storeBuildsOf(edit, version, inputs) }
  const changedFile = await changedFileOf(edit, inputs.paths)
  // Not knowing the fork point matters only where it would blame a change that is allowed to leave the version alone.
  const mustKnow = ['pass', 'pass-until-released'].includes(inputs.unchanged) || changedFile === false
  const isLeft = isLeftAlone ?? (mustKnow && (await isUntouched(edit, request, true)))
  // Only the refusal of a version that was not bumped speaks of the members.
  const hasMembers = !mustKnow && (order === 0 || isLeft) && (await hasUnseenMembers(edit, inputs.packages))
  const findings = order === 0 ? await lowerBuildsOf(edit, inputs) : []
  return { base: { version, name, isUntouched: isLeft, changedFile, hasMembers }, findings }
}

/** The file as the base has it: at the same path, or else at its former one. */
async function findOnBase(request: VersionFile, edit: Edit): Promise<[VersionFile, Version | 'new' | 'broken']> {
  const { series, proposal, files, change, tip } = edit
  const version = await versionAt(tip.tree, request, series)
  const path = version === 'new' && (await formerPath(request.path, proposal.member, files.tree, change))
  return path ? [{ ...request, path }, await versionAt(tip.tree, { ...request, path }, series)] : [request, version]
}

async function compareWithBase(edit: Edit, inputs: Inputs): Promise<Found> {
  const broken: Finding[] = []
  for (const found of edit.files.versions) {
    const [request, version] = await findOnBase(found.request, edit)
    if (version === 'broken')
      broken.push({ id: 'unread-file', why: 'broken-base', path: request.path, base: edit.tip.name })
    if (!(version instanceof Version)) continue
    const { base, findings } = await standAgainst(version, request, edit, inputs)
    return { base, findings: [...broken, ...findings, ...(await checkPaths(edit, inputs.paths))] }
  }
  return { base: undefined, findings: broken }
}

/** There is none where no file held a version on the base. */
export async function readBase(
  candidate: Candidate,
  files: VersionFiles,
  change: Change,
  inputs: Inputs,
): Promise<Found> {
  try {
    return await compareWithBase({ ...candidate, files, change, tip: await change.base() }, inputs)
  } catch (error) {
    throw new Halted({ id: 'error', why: 'base', failure: asRepositoryError(error) })
  }
}

async function isTextLeftAlone(
  { versions: [{ request, text }], tree }: VersionFiles,
  change: Change,
): Promise<boolean> {
  if ((await textAt(request, (await change.base()).tree.files)) === text) return true
  for await (const fork of change.forks(tree, false)) if ((await textAt(request, fork.files)) === text) return true
  return false
}

/** For a text that the scheme cannot read. If the change leaves it alone, it is as any other version that is left alone. */
export async function judgeUnreadText(
  proposal: Proposal,
  files: VersionFiles,
  change: Change,
  isTagged: boolean,
  { unchanged, paths }: Pick<Inputs, 'unchanged' | 'paths'>,
): Promise<Step | undefined> {
  if (!(await ifReadable(isTextLeftAlone(files, change)))) return undefined
  const edit = { proposal, files, change }
  const [changedFile, findings] = [await changedFileOf(edit, paths), await checkPaths(edit, paths)]
  if (unchanged === 'pass' || changedFile === false || (unchanged === 'pass-until-released' && !isTagged))
    return { findings }
  const { name } = await change.base()
  return { findings: [{ id: 'not-bumped', why: 'unread', text: proposal.text, name, changedFile }, ...findings] }
}
