// What the rules may ask of the history. A question that has no certain answer rejects with Unseen.
import type { Release } from './survey.js'

export class Unseen extends Error {
  readonly kind = 'unseen'
  readonly cure: string
  /** Whether a second try may succeed. */
  readonly isPassing: boolean

  /** `reason` is git's or GitHub's own. */
  constructor(reason: string, isPassing = false, cure = '') {
    super(reason)
    this.cure = cure
    this.isPassing = isPassing
  }
}

/** A commit's id, or a tag. */
export type Point = string | { readonly tag: string }

/** "The commit" is the one being checked. */
export interface History {
  /** Whether the tag is on the commit or on one of its ancestors. */
  contains(tag: string): Promise<boolean>
  isAt(tag: string): Promise<boolean>
  /** Whether the commit is the tag's, or one of its ancestors. */
  precedes(tag: string): Promise<boolean>
  /** The latest commit that the tag and the commit share. */
  forkFrom(tag: string): Promise<string | undefined>
  isAncestor(ancestor: Point, descendant: Point): Promise<boolean>
  /** Whether a change brings the tag into its base: its head contains it, and the base does not. */
  bringsIn(tag: string): Promise<boolean>
  /** Where the tag stands to the commit, and the latest commit that they share. */
  relateTo(tag: string): Promise<{ order: 'same' | 'before' | 'after' | 'apart'; mergeBase: string | undefined }>
  /** The tip of the default branch, if that can be told. */
  defaultTip(): Promise<string | undefined>
  /** The default branch, if there is one and the commit lies on it. */
  defaultBranchWithCommit(): Promise<{ readonly name: string; readonly tip: string } | undefined>
}

export async function orUnseen<Answer>(question: Promise<Answer>): Promise<Answer | Unseen> {
  try {
    return await question
  } catch (error) {
    if (error instanceof Unseen) return error
    throw error
  }
}

/** Whether `question` holds for any tag of the release. */
export async function forAnyTag(release: Release, question: (tag: string) => Promise<boolean>): Promise<boolean> {
  for (const tag of [release.tag, ...release.twins.toSorted()]) if (await question(tag)) return true
  return false
}
