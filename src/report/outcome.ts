import type { Learnt } from '../conventions/choice.js'
import type { PackageName } from '../packages/package.js'
import type { Proposal, Skip } from '../proposals/proposal.js'
import type { TagList } from '../repository/repository.js'
import type { Advice } from '../rules/advice.js'
import type { Base } from '../rules/facts.js'
import type { Step } from '../rules/finding.js'
import type { Series } from '../rules/series.js'
import type { Verdict } from '../rules/verdict.js'
import type { Version } from '../version/version.js'

/** What the steps returned for one proposal, put together. A check that stopped halfway lacks the later values. */
export type Outcome = Step<
  Partial<{
    proposal: Proposal
    series: Series | undefined
    learnt: Learnt
    skip: Skip | undefined
    version: Version | undefined
    underCheck: string | undefined
    base: Base | undefined
    tags: TagList | undefined
    verdict: Verdict
    advice: Advice
    isMarkedPrerelease: boolean | undefined
    package: PackageName | undefined
    /** The tag of a `release` event. */
    publishedTag: string | undefined
  }>
>
