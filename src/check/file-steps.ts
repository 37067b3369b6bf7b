// The steps that read files: when each is taken, and what it is handed. The check of a tag alone never loads them.
import { holdAgainstFiles } from '../agreement/agreement.js'
import { findOwnManifests, warnOfStaleFiles } from '../agreement/own-manifests.js'
import { judgeUnreadText, readBase } from '../baseline/base.js'
import { tagEvidence, type TagEvidence } from '../conventions/evidence.js'
import { identityOf, readNamedFiles } from '../packages/manifests.js'
import type { PackageName } from '../packages/package.js'
import { proposeFromManifests } from '../proposals/from-files.js'
import { only, proposeFile, type Candidate, type Proposal, type Proposals } from '../proposals/proposal.js'
import type { Base } from '../rules/facts.js'
import { Halted, type Step } from '../rules/finding.js'
import { isWanted } from '../rules/levels.js'
import type { Context } from './context.js'

export async function proposeFromFiles(start: Proposal, context: Context): Promise<Proposals> {
  const { settings, run, repository, namedFiles, tags, trees, record, selection } = context
  if (settings.isVersionEmpty && namedFiles.length === 0) throw new Halted({ id: 'error', why: 'empty-version' })
  const tree = await trees.of(start)
  if (namedFiles.length > 0)
    return only({ proposal: proposeFile(start, await readNamedFiles(namedFiles, tree)), findings: [] })
  const [isJob, hasNoSource] = [run.workspace !== undefined, !tree.hasClone && !repository.hasHost]
  return proposeFromManifests(start, tree, { ...selection, paths: settings.paths }, record, {
    isAdrift: hasNoSource && !isJob && tags.areRead,
    isPull: run.pull !== undefined,
    needsCheckout: hasNoSource && isJob,
  })
}

/** Every file that is named, or that `version-file: auto` finds, must hold the version. */
export async function checkFiles(
  candidate: Candidate,
  context: Context,
): Promise<Step<{ named?: PackageName | undefined }>> {
  const { proposal } = candidate
  const { settings, namedFiles, trees, selection, record } = context
  const { files } = proposal
  const given =
    files?.versions.slice(1) ??
    (namedFiles.length === 0 ? [] : (await readNamedFiles(namedFiles, await trees.of(proposal))).versions)
  if (!settings.findsVersionFile || (files && namedFiles.length > 0)) return holdAgainstFiles(candidate, given)
  const tree = files?.tree ?? (await trees.of(proposal))
  const found = files ? undefined : await findOwnManifests(candidate, tree, selection, record)
  const own = files?.versions ?? found?.versions ?? []
  const stale = isWanted('stale-file', settings) ? await warnOfStaleFiles(candidate, own, given, tree) : []
  const { findings } = holdAgainstFiles(candidate, given, found?.versions)
  return { named: found?.named, findings: [...findings, ...(found?.findings ?? []), ...stale] }
}

/** Only a version that was read from a file has a version before the change. */
export async function findBase(candidate: Candidate, context: Context): Promise<Step<{ base?: Base | undefined }>> {
  const { settings, change, tags, record } = context
  const { proposal, series } = candidate
  const evidence = async (): Promise<TagEvidence> => tagEvidence(await tags.list(series.prefix), [], record)
  return proposal.files && change
    ? readBase(candidate, proposal.files, change, { ...settings, evidence })
    : { findings: [] }
}

/** The findings, if the change leaves alone a text that is no version. */
export async function ifLeftAlone(
  proposal: Proposal,
  isTagged: boolean,
  { settings, change }: Context,
): Promise<Step | undefined> {
  return proposal.files && change && judgeUnreadText(proposal, proposal.files, change, isTagged, settings)
}

export async function declaredName({ files }: Proposal): Promise<string | undefined> {
  return files && (await identityOf(files.versions[0].request.path, files.tree.files))?.name
}
