// From one proposal to its verdict. Each step takes the few values that it uses, and returns its own with what it found.
import { holdAgainstEvent, holdAgainstFiles, holdAgainstTag, readProposal } from '../agreement/agreement.js'
import { holdAgainstGoModule, judgeWithGoMajors } from '../agreement/go-module.js'
import { weighDoubts } from '../baseline/doubts.js'
import { confirmTag, describeSeries, findFacts, findReleases } from '../baseline/releases.js'
import { skipInSeries, skipUnread } from '../baseline/skip.js'
import type { Whereabouts } from '../commit/history.js'
import { readNamedFiles } from '../packages/manifests.js'
import type { PackageName } from '../packages/package.js'
import { namePackage } from '../proposals/naming.js'
import type { Candidate, Proposal } from '../proposals/proposal.js'
import type { Advice } from '../rules/advice.js'
import type { Base } from '../rules/facts.js'
import type { Step } from '../rules/finding.js'
import { isExempt, type Facts, type Verdict } from '../rules/verdict.js'
import type { Version } from '../version/version.js'
import { historyAt, whereaboutsOf, type Context } from './context.js'
import { seriesOf } from './learning.js'
import { onDemand } from './on-demand.js'
import type { Note } from './outcome.js'

/** Finds the version to choose in place of a refused one. */
export type Adviser = (version: Version, verdict: Verdict, facts: Facts) => Promise<Advice>

/** Every file that is named, or that `version-file: auto` finds, must hold the version. */
async function checkFiles(candidate: Candidate, context: Context): Promise<Step<{ named?: PackageName | undefined }>> {
  const { proposal } = candidate
  const { settings, namedFiles, trees, selection, record } = context
  const { files } = proposal
  const given =
    files?.versions.slice(1) ??
    (namedFiles.length === 0 ? [] : (await readNamedFiles(namedFiles, await trees.of(proposal))).versions)
  if (!settings.findsVersionFile || (files && namedFiles.length > 0)) return holdAgainstFiles(candidate, given)
  const { findOwnManifests, warnOfStaleFiles } = await onDemand.ownManifests()
  const tree = files?.tree ?? (await trees.of(proposal))
  const found = files ? undefined : await findOwnManifests(candidate, tree, selection, record)
  const stale = await warnOfStaleFiles(candidate, files?.versions ?? found?.versions ?? [], given, tree)
  const { findings } = holdAgainstFiles(candidate, given, found?.versions)
  return { named: found?.named, findings: [...findings, ...(found?.findings ?? []), ...stale] }
}

/** Only a version that was read from a file has a version before the change. */
async function findBase(
  candidate: Candidate,
  { settings, change }: Context,
): Promise<Step<{ base: Base | undefined }>> {
  const { files, origin } = candidate.proposal
  if (files && change) return (await onDemand.base()).readBase(candidate, files, change, settings)
  return { base: undefined, findings: settings.base === '' ? [] : [{ id: 'unused-input', why: 'base', origin }] }
}

/** Each is a step of its own, so that a refusal by the first is reported though the second cannot be seen. */
async function passGates(version: Version, where: Whereabouts, context: Context, note: Note): Promise<void> {
  const { settings, run, repository } = context
  if (settings.branches.length > 0)
    note(await (await onDemand.gates()).branchGate(settings.branches, version, where, run, repository))
  if (settings.signed) note(await (await onDemand.gates()).signatureGate(where, repository))
}

export async function runSteps(proposal: Proposal, context: Context, note: Note, advise?: Adviser): Promise<unknown> {
  const { settings, policy, run, repository, tags, trees, goModuleFile } = context
  if (note(skipUnread(proposal, tags)).skip) return
  if (settings.tag !== '') await confirmTag(proposal.tag, settings.tagPrefix, tags)
  const found = note(await seriesOf(proposal, context))
  const { series } = found
  if (note(await skipInSeries(proposal, series, settings, tags)).skip) return
  const { version, underCheck } = note(readProposal(proposal, found))
  const releases = (isNeeded: boolean): ReturnType<typeof findReleases> =>
    findReleases({ series, underCheck }, isNeeded, settings.previousVersion, tags)
  if (!version) return note(describeSeries(await releases(false)))

  const candidate = { proposal, series, version, underCheck }
  note(holdAgainstEvent(candidate, run.tag))
  if (settings.tag !== '') note(holdAgainstTag(candidate))
  const { named } = note(await checkFiles(candidate, context))
  const { base } = note(await findBase(candidate, context))
  const compared = note(await releases(!isExempt(base, version, policy)))
  const where = whereaboutsOf(proposal, underCheck, compared.tags)
  const facts = findFacts(candidate, compared, { base, policy, history: historyAt(where, context) })

  const verdict = await judgeWithGoMajors(candidate, facts, () => trees.of(proposal))
  if (!isExempt(base, version, policy))
    note(await weighDoubts(candidate, compared, verdict, settings.tagPrefix, repository))
  note({ verdict, findings: [...verdict.refusals, ...verdict.warnings] })
  if (advise && verdict.refusals.length > 0) note({ advice: await advise(version, verdict, facts), findings: [] })
  const go = { file: goModuleFile, isFound: settings.findsVersionFile }
  note(await holdAgainstGoModule(candidate, verdict, go, () => trees.of(proposal)))
  // What is already released, or left alone, is no release that a gate could stop.
  if (verdict.status !== 'unchanged') await passGates(version, where, context, note)
  return note({ package: proposal.member ?? named ?? (await namePackage(candidate, repository)), findings: [] })
}
