// No step back goes unseen: a manifest whose version the change edits is checked, though it is not among the packages.
import type { Change } from '../commit/change.js'
import { formatOf } from '../manifest/formats.js'
import { isPythonFile } from '../manifest/version-file.js'
import { editedManifests, type EditedManifest } from '../packages/edited.js'
import type { Selection } from '../packages/folders.js'
import { readAt, textAt, type FileVersion } from '../packages/manifests.js'
import type { Member } from '../packages/package.js'
import { manifestFolders } from '../packages/search.js'
import { isWithin, type Tree } from '../packages/tree.js'
import { asRepositoryError } from '../repository/repository.js'
import { compareVersions } from '../version/compare.js'
import { toVersionOrNothing } from '../version/parse.js'
import type { Scheme } from '../version/version.js'
import { formerPath } from './moved-file.js'
import { proposeFile, type Proposal, type Proposals } from './proposal.js'

/** A package's version, and the one that it has on the base. */
interface Edit {
  readonly directory: string
  readonly text: string
  readonly before: string | undefined
}

/** The schemes that read both versions, the likeliest first. A lone number in a VERSION file may count anything. */
function schemesOf(path: string, text: string, before: string): Scheme[] {
  if (formatOf(path)?.reader === 'plain' && !before.includes('.')) return []
  const schemes: Scheme[] = [isPythonFile(path) ? 'pep440' : 'semver', 'loose', 'natural']
  return schemes.filter((scheme) => [text, before].every((each) => toVersionOrNothing(each, scheme)))
}

/** Whether it only goes along with a package that it lies in: by the same edit, or up to that one's new version. */
function follows(edit: Edit, rises: boolean, leader: Edit): boolean {
  if (edit.text !== leader.text || !isWithin(edit.directory, leader.directory)) return false
  return (
    edit.before === leader.before || (rises && (leader.before !== leader.text || edit.directory === leader.directory))
  )
}

async function textOnBase(
  { request }: FileVersion,
  member: Member,
  tree: Tree,
  change: Change,
): Promise<string | undefined> {
  const { files } = (await change.base()).tree
  const found = await readAt(request, files)
  if (found !== 'new') return found === 'broken' ? undefined : found.text
  const path = await formerPath(request.path, member, tree, change)
  return path && textAt({ ...request, path }, files)
}

async function proposeEdited(
  start: Proposal,
  edited: readonly EditedManifest[],
  listed: readonly Proposal[],
  tree: Tree,
  change: Change,
): Promise<Proposal[]> {
  const base = (await change.base()).tree.files
  const leaders: Edit[] = []
  for (const { directory, text, versionFile } of listed)
    leaders.push({ directory, text, before: versionFile && (await textAt(versionFile, base)) })
  const siblings = [...(await manifestFolders(tree.files)).keys()]
  const rootVersion = listed.find(({ directory }) => directory === tree.directory)?.text

  const proposals: Proposal[] = []
  for (const { own, found } of edited) {
    const member = { ...own, siblings, rootVersion, isMain: false, changedFile: false as const }
    const [text, before] = [found.text, await textOnBase(found, member, tree, change)]
    const schemes = before === undefined || before === text ? [] : schemesOf(found.request.path, text, before)
    if (before === undefined || schemes.length === 0) continue
    const [edit, rises] = [
      { directory: own.directory, text, before },
      compareVersions(text, before, { scheme: schemes[0] }) > 0,
    ]
    if (leaders.some((leader) => follows(edit, rises, leader))) continue
    leaders.push(edit)
    proposals.push({ ...proposeFile(start, { tree, versions: [found] }, member), unlisted: { schemes } })
  }
  return proposals
}

/** A second manifest that agrees with the first may have gone back to get there. One that does not is refused anyway. */
function checkedIn({ files, text }: Proposal): FileVersion[] {
  return files?.versions.filter((each, index) => index === 0 || each.text !== text) ?? []
}

export async function withUnlisted(
  proposals: Proposals,
  start: Proposal,
  tree: Tree,
  selection: Selection,
  change: Change,
): Promise<Proposals> {
  const listed = proposals.proposed.flatMap(({ proposal }) => proposal ?? [])
  try {
    const edited = await editedManifests(await change.files(tree), listed.flatMap(checkedIn), tree, selection)
    const unlisted = edited.length === 0 ? [] : await proposeEdited(start, edited, listed, tree, change)
    const proposed = unlisted.map((proposal) => ({ proposal, package: proposal.member, findings: [] }))
    return { ...proposals, proposed: [...proposals.proposed, ...proposed] }
  } catch (error) {
    const finding = { id: 'unseen-history', why: 'changes', failure: asRepositoryError(error) } as const
    return { ...proposals, findings: [...proposals.findings, finding] }
  }
}
