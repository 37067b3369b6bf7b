// Hands the learning its evidence.
import type { Learnt } from '../conventions/choice.js'
import { gatherEvidence, tagEvidence } from '../conventions/evidence.js'
import { findSeries } from '../conventions/series.js'
import { textAt } from '../packages/manifests.js'
import type { Proposal } from '../proposals/proposal.js'
import { ifReadable } from '../repository/repository.js'
import type { Step } from '../rules/finding.js'
import type { Series } from '../rules/series.js'
import { historyAt, whereaboutsOf, type Context } from './context.js'

export function seriesOf(proposal: Proposal, context: Context): Promise<Step<{ series: Series; learnt: Learnt }>> {
  const { settings, tags, trees, change, record } = context
  const { text, files, versionFile, directory, member } = proposal
  return findSeries(proposal, settings, tags, async (version, underCheck, listing) => {
    // A base that cannot be read is reported when it is compared with.
    const onBase =
      files &&
      change &&
      (await ifReadable(change.base().then(({ tree }) => textAt(files.versions[0].request, tree.files))))
    return gatherEvidence(
      { text, version, onBase, isFromFile: files !== undefined, versionFile, directory, member },
      tagEvidence(listing, underCheck === undefined ? [] : [underCheck], record),
      historyAt(whereaboutsOf(proposal, underCheck, listing.tags), context),
      () => trees.of(proposal),
    )
  })
}
