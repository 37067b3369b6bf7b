// Hands the learning its evidence.
import type { FoundSeries } from '../conventions/choice.js'
import { gatherEvidence, tagEvidence } from '../conventions/evidence.js'
import { lenientVersionOf, type Given } from '../conventions/given.js'
import { learnSeries } from '../conventions/series.js'
import { textAt } from '../packages/manifests.js'
import { searchLimitOf } from '../packages/search.js'
import type { Tree } from '../packages/tree.js'
import type { Proposal } from '../proposals/proposal.js'
import { ifReadable } from '../repository/repository.js'
import { historyAt, whereaboutsOf, type Context } from './context.js'

export async function learn(proposal: Proposal, given: Given, context: Context): Promise<FoundSeries> {
  const { trees, change, record } = context
  const { text, files, versionFile, directory, member } = proposal
  const { underCheck, tags, scheme: setScheme } = given
  const version = lenientVersionOf(given)
  // A base that cannot be read is reported when it is compared with.
  const base = files && change && (await ifReadable(change.base()))
  const onBase = base && (await ifReadable(textAt(files.versions[0].request, base.tree.files)))
  let searched: Tree | undefined
  const evidence = gatherEvidence(
    { text, version, onBase, isFromFile: files !== undefined, versionFile, directory, member, setScheme },
    tagEvidence(given, underCheck === undefined ? [] : [underCheck], record),
    historyAt(whereaboutsOf(proposal, underCheck, tags), context),
    async () => (searched = await trees.of(proposal)),
  )
  const found = await learnSeries(given, evidence)
  // What the learning has to say of a prefix may come of a package that it did not get to.
  const limit = searched && found.findings.length > 0 ? searchLimitOf(searched) : undefined
  return limit ? { ...found, findings: [...found.findings, { id: 'unread-file', why: 'search-limit', limit }] } : found
}
