// The steps that look at the commit and not at the number: when each is taken, and what it is handed.
import type { Compared } from '../baseline/releases.js'
import { commitUnderCheck, type Whereabouts } from '../commit/history.js'
import { holdTagAgainstRun } from '../commit/moved-tag.js'
import type { Proposal } from '../proposals/proposal.js'
import { ifReadable } from '../repository/repository.js'
import { Halted, type Finding, type Step } from '../rules/finding.js'
import { orUnseen, Unseen, type History } from '../rules/history.js'
import { isWanted } from '../rules/levels.js'
import { lookAtCommit, lookAtMovingTag } from '../rules/older-code.js'
import { versionOfTag, type Series } from '../rules/series.js'
import type { Releases } from '../rules/survey.js'
import type { Verdict } from '../rules/verdict.js'
import type { Version } from '../version/version.js'
import { historyAt, whereaboutsOf, type Context } from './context.js'
import { onDemand } from './on-demand.js'
import type { Note } from './outcome.js'

const NOTHING: Step = { findings: [] }

/** A history that cannot be seen is a warning, unless `fail-on` asks for the commit to be right. */
async function withHistory(
  where: Whereabouts,
  context: Context,
  look: (history: History) => Promise<Finding[]>,
): Promise<Step> {
  const { settings, run, repository } = context
  const isNeeded = settings.failOn.some((id) => id === 'wrong-commit' || id === 'same-commit')
  // Outside a job and a clone, a typed version is of no commit.
  const isTyped = where.underCheck === undefined && !where.target
  if (!isNeeded && isTyped && !(await ifReadable(commitUnderCheck(where, run, repository)))) return NOTHING
  const findings = await orUnseen(look(historyAt(where, context, isNeeded)))
  if (!(findings instanceof Unseen)) return { findings }
  if (isNeeded) throw new Halted({ id: 'error', why: 'unseen-commit', unseen: findings })
  return { findings: [{ id: 'unseen-history', why: 'commit', unseen: findings }] }
}

export async function checkCommit(
  version: Version,
  { status, refusals, survey: { stableBelow } }: Verdict,
  releases: Releases,
  where: Whereabouts,
  context: Context,
): Promise<Step> {
  const { policy, run } = context
  const isReleasedHere = where.tags && !where.isFromFile && !run.pull && status !== 'unchanged'
  // Of a version that is out of order, the commit is worth a word only if that is what kept it from being a backport.
  const isOutOfOrder = refusals.some(
    (each) =>
      each.id === 'duplicate' || (each.id === 'regression' && !('obstacle' in each && each.obstacle.kind === 'lacks')),
  )
  const isAsked = isWanted('wrong-commit', policy) || (isWanted('same-commit', policy) && !version.isPrerelease)
  if (!stableBelow || !isReleasedHere || isOutOfOrder || !isAsked) return NOTHING
  return withHistory(where, context, (history) => lookAtCommit(version, stableBelow, releases, history))
}

/** `release` is the one that the tag is a short name for. */
export async function checkMovingTag(
  proposal: Proposal,
  release: string,
  series: Series,
  context: Context,
): Promise<Step> {
  const { tag } = proposal
  const { tags, catalog } = await context.tags.list(series.prefix)
  const stands = versionOfTag(series, release)
  if (!tags || !stands || !isWanted('wrong-commit', context.policy)) return NOTHING
  const releases = catalog.of(series).releases(series, [tag])
  const where = whereaboutsOf(proposal, tag, tags)
  return withHistory(where, context, (history) => lookAtMovingTag(tag, stands, releases, history))
}

export async function checkEventTag(
  { underCheck }: Whereabouts,
  { tags, catalog }: Compared,
  context: Context,
): Promise<Step> {
  const { settings, run } = context
  const { tag, commit, isReplay } = run
  const isGated = settings.branches.length > 0 || settings.signed
  if (!tag || !commit || !tags || isReplay || tag.name !== underCheck || !catalog?.has(tag.name)) return NOTHING
  return isGated || isWanted('moved-tag', settings) ? holdTagAgainstRun(tag, commit, tags, isGated) : NOTHING
}

/** Each is a step of its own, so that a refusal by the first is reported though the second cannot be seen. */
export async function passGates(version: Version, where: Whereabouts, context: Context, note: Note): Promise<void> {
  const { settings, run, repository } = context
  if (settings.branches.length > 0)
    note(await (await onDemand.gates()).branchGate(settings.branches, version, where, run, repository))
  if (settings.signed) note(await (await onDemand.gates()).signatureGate(where, repository))
}
