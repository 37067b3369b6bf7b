// From one proposal to its verdict. Each step takes values, and yields its own with what it found.
import {
  holdAgainstEvent,
  holdAgainstFiles,
  holdAgainstGo,
  holdAgainstTag,
  readProposal,
  type Candidate,
} from '../project/agreement.js'
import type { Context } from '../project/context.js'
import { weighDoubts } from '../project/doubts.js'
import { findSeries } from '../project/learning/series.js'
import { namePackage } from '../project/naming.js'
import type { Proposal } from '../project/proposal.js'
import { confirmTag, describeSeries, findBase, findFacts } from '../project/releases.js'
import { skipInSeries, skipUnread } from '../project/skip.js'
import type { Outcome } from '../report/outcome.js'
import type { TagList } from '../repository/repository.js'
import { isExempt, judge, type Facts, type Verdict } from '../rules/verdict.js'
import type { Version } from '../version/version.js'
import { onDemand } from './on-demand.js'
import { noted } from './outcome.js'

async function adviceOn(version: Version, verdict: Verdict, facts: Facts): Promise<Outcome> {
  return { advice: await (await onDemand.advice()).advise(version, verdict, facts), findings: [] }
}

/** What is already released, or left alone, is no release that a gate could stop. */
async function* gates(
  candidate: Candidate,
  tags: TagList | undefined,
  { status }: Verdict,
  context: Context,
): AsyncGenerator<Outcome, void, void> {
  const { branches, signed } = context.settings
  if (status !== 'unchanged' && (branches.length > 0 || signed))
    yield* (await onDemand.gates()).passGates(candidate, tags, context)
}

/** A replay of a whole history does without the advice, which tries other versions. */
export async function* steps(
  proposal: Proposal,
  context: Context,
  isAdvised = true,
): AsyncGenerator<Outcome, void, void> {
  if ((yield* noted(skipUnread(proposal, context))).skip) return
  await confirmTag(proposal.tag, context)
  const { series, findings } = yield* noted(findSeries(proposal, context))
  if ((yield* noted(skipInSeries(proposal, series, context))).skip) return
  const isRefused = findings.some(({ id }) => id === 'invalid-version')
  const { version, underCheck } = yield* noted(readProposal(proposal, series, isRefused))
  if (!version) {
    yield describeSeries({ proposal, series, underCheck }, context)
    return
  }

  const candidate = { proposal, series, version, underCheck }
  yield holdAgainstEvent(candidate, context)
  yield holdAgainstTag(candidate, context)
  yield holdAgainstFiles(candidate, context)
  const { base } = yield* noted(findBase(candidate, context))
  const compared = yield* noted(findFacts(candidate, base, context))

  const verdict = await judge(version, compared.facts)
  if (!isExempt(base, version, context.policy)) yield weighDoubts(candidate, compared, verdict, context)
  yield { verdict, findings: [...verdict.refusals, ...verdict.warnings] }
  if (isAdvised && verdict.refusals.length > 0) yield adviceOn(version, verdict, compared.facts)
  yield holdAgainstGo(candidate, verdict, context)
  yield* gates(candidate, compared.tags, verdict, context)
  yield namePackage(candidate, context)
}
