// The history of the commit being checked, looked up only when a rule asks.
import { asRepositoryError, type TagList } from '../repository/repository.js'
import type { History, Unseen } from '../rules/backport.js'
import type { Candidate } from './agreement.js'
import { once, type Context } from './context.js'

export function historyOf({ proposal, underCheck }: Candidate, tags: TagList | undefined, context: Context): History {
  const { run, repository, base } = context
  // A commit that is to be merged into the base gains the base's history.
  const joinsBase = run.pull !== undefined || proposal.files !== undefined
  const commit = once(async () => {
    const isOwnTag = underCheck !== undefined && underCheck !== run.tag?.name
    if (tags && isOwnTag) return tags.commitOf(underCheck)
    return run.pull?.head ?? run.commit ?? repository.head()
  })
  const tips = once(async () => (base && joinsBase ? [(await base()).commit, await commit()] : [await commit()]))
  const contained = new Map<string, boolean>()
  let unseen: Unseen | undefined

  /** Once the history has failed, asking again would only wait again. */
  async function ask(question: (listing: TagList) => Promise<boolean>): Promise<boolean | Unseen> {
    try {
      return unseen ?? (tags !== undefined && (await question(tags)))
    } catch (error) {
      const { message, isPassing } = asRepositoryError(error)
      return (unseen = { cause: message, isPassing })
    }
  }

  async function contains(tag: string, listing: TagList): Promise<boolean> {
    for (const tip of await tips()) if (await repository.isAncestor({ tag, in: listing }, tip)) return true
    return false
  }

  return {
    isAt: (tag) => ask(async (listing) => (await listing.commitOf(tag)) === (await commit())),
    contains: (tag) =>
      ask(async (listing) => {
        const answer = contained.get(tag) ?? (await contains(tag, listing))
        contained.set(tag, answer)
        return answer
      }),
  }
}
