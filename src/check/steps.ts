// From one proposal to its verdict. Each step takes the few values that it uses, and returns its own with what it found.
import { holdAgainstEvent, holdAgainstTag, readProposal } from '../agreement/agreement.js'
import { weighDoubts } from '../baseline/doubts.js'
import { confirmTag, describeSeries, findFacts, findReleases, readListed, type Compared } from '../baseline/releases.js'
import { skipInSeries, skipUnread } from '../baseline/skip.js'
import type { Tree } from '../packages/tree.js'
import { namePackage } from '../proposals/naming.js'
import type { Proposal } from '../proposals/proposal.js'
import type { Outcome } from '../report/outcome.js'
import type { Advice } from '../rules/advice.js'
import type { Step } from '../rules/finding.js'
import { isWanted } from '../rules/levels.js'
import { tagsNaming, type Series } from '../rules/series.js'
import { isExempt, judge, type Facts, type Verdict } from '../rules/verdict.js'
import type { Version } from '../version/version.js'
import { checkCommit, checkEventTag, checkMovingTag, passGates } from './commit-steps.js'
import { historyAt, whereaboutsOf, type Context } from './context.js'
import { onDemand } from './on-demand.js'
import type { Note } from './outcome.js'
import { seriesOf } from './series.js'

/** Finds the version to choose in place of a refused one. */
export type Adviser = (version: Version, verdict: Verdict, facts: Facts) => Promise<Advice>

/** The text is no version. That is no fault of a change that leaves it alone. */
async function stopAtText(
  proposal: Proposal,
  series: Series,
  refusal: Step,
  compared: Compared,
  context: Context,
): Promise<Outcome> {
  const { files, text } = proposal
  const described = describeSeries(compared)
  const isTagged = tagsNaming(text, series).some((tag) => compared.catalog?.has(tag))
  const left = files && (await (await onDemand.files()).ifLeftAlone(proposal, isTagged, context))
  const verdict = left ? { ...described.verdict, status: 'unchanged' as const } : described.verdict
  return { ...described, verdict, findings: [...(left ?? refusal).findings, ...described.findings] }
}

export async function runSteps(proposal: Proposal, context: Context, note: Note, advise?: Adviser): Promise<unknown> {
  const { settings, policy, run, repository, tags, trees, namedFiles, goModuleFile } = context
  note({ publishedTag: run.tag?.release && run.tag.name, findings: [] })
  if (note(skipUnread(proposal, tags, run.tag?.release !== undefined)).skip) return
  if (settings.tag !== '' && note(await confirmTag(proposal, settings.tagPrefix, tags)).findings.length > 0) return
  const found = note(await seriesOf(proposal, context))
  const { series } = found
  if (found.findings.some(({ id }) => id === 'error')) return note({ series: undefined, findings: [] })
  const { skip } = note(await skipInSeries(proposal, series, settings, tags))
  if (skip) return skip.why === 'moving' && note(await checkMovingTag(proposal, skip.release, series, context))
  const read = readProposal(proposal, found, run.isReplay)
  const { version, underCheck } = note({ version: read.version, underCheck: read.underCheck, findings: [] })
  const releases = (isNeeded: boolean): Promise<Compared> =>
    findReleases({ series, underCheck }, isNeeded, settings.previousVersion, tags)
  if (!version) return note(await stopAtText(proposal, series, read, await releases(false), context))

  const candidate = { proposal, series, version, underCheck }
  note(holdAgainstEvent(candidate, run.tag))
  if (settings.tag !== '') note(holdAgainstTag(candidate))
  const readsFiles = proposal.files !== undefined || namedFiles.length > 0 || settings.findsVersionFile
  const files = readsFiles ? await onDemand.files() : undefined
  const named = files && note(await files.checkFiles(candidate, context)).named
  const base = files && note(await files.findBase(candidate, context)).base
  if (settings.base !== '' && !proposal.files)
    note({ findings: [{ id: 'unused-input', why: 'base', origin: proposal.origin }] })
  const compared = note(await releases(!isExempt(base, version, policy)))
  const { listed } = note(readListed(settings.releasedVersions, series))
  const where = whereaboutsOf(proposal, underCheck, compared.tags)
  const facts = findFacts(candidate, compared, settings.ignoreTags, {
    base,
    listed,
    policy,
    history: historyAt(where, context),
  })

  const findTree = (): Promise<Tree> => trees.of(proposal)
  let verdict = await judge(version, facts)
  if (verdict.refusals.length > 0)
    verdict = await (await onDemand.go()).allowGoMajors(candidate, verdict, facts, findTree)
  if (!isExempt(base, version, policy))
    note(await weighDoubts(candidate, compared, verdict, settings.tagPrefix, repository))
  note({ verdict, findings: [...verdict.refusals, ...verdict.warnings] })
  if (proposal.draft) note((await onDemand.drafts()).warnOfDrafts(candidate, verdict.baseline))
  if (advise && verdict.refusals.length > 0)
    note({
      advice: await advise(version, verdict, { ...facts, history: historyAt(where, context, false) }),
      findings: [],
    })
  note(await checkEventTag(where, compared, context))
  note(await checkCommit(version, verdict, compared.releases, where, context))
  const go = { file: goModuleFile, isFound: settings.findsVersionFile }
  const isNewMajor =
    verdict.status !== 'unchanged' && version.major >= 2 && version.major > (verdict.baseline?.major ?? 0)
  // It costs a request, so unless `version-file` asks, it is looked into only where the major rises.
  if (
    go.file !== undefined ||
    (go.isFound && !proposal.files) ||
    (isNewMajor && (go.isFound || isWanted('go-module', policy)))
  )
    note(await (await onDemand.go()).holdAgainstGoModule(candidate, verdict.previous, go, findTree))
  // What is already released, or left alone, is no release that a gate could stop.
  if (verdict.status !== 'unchanged') await passGates(version, where, context, note)
  return note({
    package:
      proposal.member ?? named ?? (await namePackage(candidate, await files?.declaredName(proposal), repository)),
    findings: [],
  })
}
