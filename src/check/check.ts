// A check, in order: options, proposals, and for each of those the steps to a verdict; then the report.
import { readSettings, tokenIn, type Settings } from '../options/settings.js'
import { contextOf } from '../project/context.js'
import { findProposals } from '../project/proposal.js'
import type { Run } from '../project/run.js'
import type { Outcome } from '../report/outcome.js'
import type { CheckResult } from '../report/result.js'
import type { Opened } from '../repository/open.js'
import { gather, reportAll, reportHalt } from './outcome.js'
import { runSteps } from './steps.js'

/** Of more packages than this, the later ones get advice that costs no request. */
const MOST_ADVISED_IN_FULL = 10

export type Open = (settings: Settings) => Opened

/** `options` is checked here, so a caller may pass whatever its user typed. It never rejects. */
export async function check(options: unknown, run: Run, open: Open): Promise<CheckResult> {
  let manner = { token: tokenIn(options), warnOnly: false }
  try {
    const settings = readSettings(options)
    manner = { ...manner, warnOnly: settings.warnOnly }
    const context = await contextOf(settings, run, open(settings))
    const proposals = await findProposals(context)
    const outcomes: Outcome[] = []
    for (const start of proposals.proposed) {
      const { proposal } = start
      const depth = outcomes.length < MOST_ADVISED_IN_FULL ? 'full' : 'plain'
      outcomes.push(proposal ? await gather(start, (note) => runSteps(proposal, context, note, depth)) : start)
    }
    return await reportAll(outcomes, proposals, manner)
  } catch (error) {
    return reportHalt(error, manner)
  }
}
