// A check, in order: options, proposals, and for each of those the steps to a verdict; then the report.
import type { Run } from '../commit/run.js'
import { readSettings, tokenIn, type Settings } from '../options/settings.js'
import type { Outcome } from '../report/outcome.js'
import type { CheckResult, Manner } from '../report/result.js'
import type { Opened } from '../repository/open.js'
import { ifReadable } from '../repository/repository.js'
import { graded } from '../rules/levels.js'
import { contextFor, contextOf, type Context } from './context.js'
import { onDemand } from './on-demand.js'
import { gather, reportAll, reportHalt } from './outcome.js'
import { findProposals } from './proposals.js'
import { settleRun, setUp, withAutoKeyword } from './setup.js'
import { runSteps, type Adviser } from './steps.js'

/** After so many refusals the advice offers no backport, as each costs requests. */
const MOST_ADVISED_IN_FULL = 10

export type Open = (settings: Settings) => Opened

async function checkRun(context: Context, manner: Manner): Promise<CheckResult> {
  const { policy, change } = context
  const proposals = await findProposals(context)
  const outcomes: Outcome[] = []
  let advised = 0
  const adviser: Adviser = async (...refused) =>
    (await onDemand.advice()).advise(...refused, advised++ < MOST_ADVISED_IN_FULL)
  for (const start of proposals.proposed) {
    const { proposal } = start
    outcomes.push(
      await gather(
        start,
        policy,
        async (note) => proposal && runSteps(proposal, contextFor(proposal, context), note, adviser),
      ),
    )
  }
  const isFromFiles = proposals.packages !== undefined || outcomes[0]?.proposal?.files !== undefined
  const doubt = isFromFiles && change && (await ifReadable(change.base()))?.warning
  const findings = graded([...proposals.findings, ...(doubt ? [{ id: 'tag-source', doubt } as const] : [])], policy)
  return reportAll(outcomes, { ...proposals, findings }, manner)
}

/** `options` is checked here, so a caller may pass whatever its user typed. It never rejects. */
export async function check(options: unknown, given: Run, open: Open): Promise<CheckResult> {
  let manner = { token: tokenIn(options), warnOnly: false }
  let opened: Opened | undefined
  try {
    const settings = readSettings(options)
    manner = { ...manner, warnOnly: settings.warnOnly }
    const named = await setUp(settings, (opened = open(settings)))
    const run = await settleRun(given, named)
    const setup = await withAutoKeyword(named, run)
    let result = await checkRun(contextOf(setup, run), manner)
    // A commit that heads several pull requests is held against each base, and the first refusal counts.
    for (const pull of run.otherPulls ?? []) {
      if (!result.valid) break
      const next = await checkRun(contextOf(setup, { ...run, pull }), manner)
      if (!next.valid || next.findings.length > result.findings.length) result = next
    }
    return result
  } catch (error) {
    return await reportHalt(error, manner)
  } finally {
    opened?.repository.close()
  }
}
