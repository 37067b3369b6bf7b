// Hands the learning its evidence.
import type { Learnt } from '../conventions/choice.js'
import { gatherEvidence, tagEvidence } from '../conventions/evidence.js'
import { findSeries } from '../conventions/series.js'
import { textAt } from '../packages/manifests.js'
import { searchLimitOf } from '../packages/search.js'
import type { Tree } from '../packages/tree.js'
import type { Proposal } from '../proposals/proposal.js'
import { ifReadable } from '../repository/repository.js'
import type { Step } from '../rules/finding.js'
import type { Series } from '../rules/series.js'
import { historyAt, whereaboutsOf, type Context } from './context.js'

export async function seriesOf(
  proposal: Proposal,
  context: Context,
): Promise<Step<{ series: Series; learnt: Learnt }>> {
  const { settings, tags, trees, change, record } = context
  const { text, files, versionFile, directory, member } = proposal
  let searched: Tree | undefined
  const found = await findSeries(proposal, settings, tags, async (version, underCheck, listing) => {
    // A base that cannot be read is reported when it is compared with.
    const onBase =
      files &&
      change &&
      (await ifReadable(change.base().then(({ tree }) => textAt(files.versions[0].request, tree.files))))
    return gatherEvidence(
      { text, version, onBase, isFromFile: files !== undefined, versionFile, directory, member },
      tagEvidence(listing, underCheck === undefined ? [] : [underCheck], record),
      historyAt(whereaboutsOf(proposal, underCheck, listing.tags), context),
      async () => (searched = await trees.of(proposal)),
    )
  })
  // What the learning has to say of a prefix may come of a package that it did not get to.
  const limit = searched && found.findings.length > 0 ? searchLimitOf(searched) : undefined
  return limit ? { ...found, findings: [...found.findings, { id: 'unread-file', why: 'search-limit', limit }] } : found
}
