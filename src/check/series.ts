import type { FoundSeries } from '../conventions/choice.js'
import { findGiven } from '../conventions/given.js'
import { plainSeries } from '../conventions/shortcut.js'
import type { Proposal } from '../proposals/proposal.js'
import type { Context } from './context.js'
import { onDemand } from './on-demand.js'

export async function seriesOf(proposal: Proposal, context: Context): Promise<FoundSeries> {
  const { settings, formats, tags } = context
  const given = await findGiven(proposal, { tagPrefix: settings.tagPrefix, scheme: settings.scheme, formats }, tags)
  return (
    (proposal.versionFile ? undefined : plainSeries(given)) ??
    (await onDemand.learning()).learn(proposal, given, context)
  )
}
