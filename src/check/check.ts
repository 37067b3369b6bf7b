// The steps of a check, in order: options, proposal, facts, verdict, report. Each takes values and returns one.
import { readSettings, tokenIn, type Settings } from '../options/settings.js'
import { contextOf } from '../project/context.js'
import { findProposal } from '../project/proposal.js'
import type { Run } from '../project/run.js'
import type { CheckResult } from '../report/result.js'
import type { Opened } from '../repository/open.js'
import { gather, report, reportHalt } from './outcome.js'
import { steps } from './steps.js'

/** `options` is checked here, so a caller may pass whatever its user typed. It never rejects. */
export async function check(options: unknown, run: Run, open: (settings: Settings) => Opened): Promise<CheckResult> {
  let manner = { token: tokenIn(options), warnOnly: false }
  try {
    const settings = readSettings(options)
    manner = { ...manner, warnOnly: settings.warnOnly }
    const context = await contextOf(settings, run, open(settings))
    const found = await findProposal(context)
    return await report(await gather(found, steps(found.proposal, context)), manner)
  } catch (error) {
    return reportHalt(error, manner)
  }
}
