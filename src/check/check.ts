// A check, in order: options, proposals, and for each of those the steps to a verdict; then the report.
import type { Run } from '../commit/run.js'
import { readSettings, tokenIn, type Settings } from '../options/settings.js'
import type { Outcome } from '../report/outcome.js'
import type { CheckResult } from '../report/result.js'
import type { Opened } from '../repository/open.js'
import { advise } from '../rules/advice.js'
import { contextFor, contextOf, settleRun, setUp } from './context.js'
import { gather, reportAll, reportHalt } from './outcome.js'
import { findProposals } from './proposals.js'
import { runSteps, type Adviser } from './steps.js'

/** After so many refusals the advice offers no backport, as each costs requests. */
const MOST_ADVISED_IN_FULL = 10

export type Open = (settings: Settings) => Opened

/** `options` is checked here, so a caller may pass whatever its user typed. It never rejects. */
export async function check(options: unknown, run: Run, open: Open): Promise<CheckResult> {
  let manner = { token: tokenIn(options), warnOnly: false }
  try {
    const settings = readSettings(options)
    manner = { ...manner, warnOnly: settings.warnOnly }
    const setup = await setUp(settings, open(settings))
    const context = contextOf(setup, await settleRun(run, setup))
    const proposals = await findProposals(context)
    const outcomes: Outcome[] = []
    let advised = 0
    const adviser: Adviser = (...refused) => advise(...refused, advised++ < MOST_ADVISED_IN_FULL)
    for (const start of proposals.proposed) {
      const { proposal } = start
      outcomes.push(
        proposal
          ? await gather(start, (note) => runSteps(proposal, contextFor(proposal, context), note, adviser))
          : start,
      )
    }
    return await reportAll(outcomes, proposals, manner)
  } catch (error) {
    return reportHalt(error, manner)
  }
}
