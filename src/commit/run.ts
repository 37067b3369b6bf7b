// What a workflow run tells a check beyond its options. A check from a terminal or a program has none of it.

export interface EventTag {
  readonly name: string
  /** `moved` is the push of a tag that existed. `deleted` is also the deletion of its release. */
  readonly change?: 'deleted' | 'moved' | undefined
  /** What the push made its ref hold: for an annotated tag, that is not the commit. */
  readonly object?: string | undefined
  /** On a `release` event: whether the release is marked as a prerelease. */
  readonly release?: { readonly isPrerelease: boolean | undefined }
}

/** An open pull request, or a group in the merge queue. */
export interface Pull {
  readonly head: string
  /** GitHub's test merge, where the run is on one. */
  readonly merge: string | undefined
  readonly baseBranch: string
  /** A merge group stands on a fixed commit. For a pull request the tip of the branch is looked up, as the event's may be stale. */
  readonly baseCommit: string | undefined
}

export interface Run {
  /** The job's workspace. */
  readonly workspace?: string | undefined
  readonly commit?: string | undefined
  readonly defaultBranch?: string | undefined
  /** The branch that the run is on. */
  readonly branch?: string | undefined
  /** The branch whose deletion started the run. */
  readonly deletedBranch?: string | undefined
  readonly tag?: EventTag | undefined
  readonly pull?: Pull | undefined
  /** Under `workflow_run`: the other open pull requests with the same head. */
  readonly otherPulls?: readonly Pull[]
  /** Under `workflow_run`: the name of the tag or the branch that started the first workflow. */
  readonly startedBy?: string | undefined
  /** Under `pull_request_target` the workspace does not hold what is to be checked. */
  readonly ignoresCheckout?: boolean | undefined
  /** Under `workflow_run`: what a checkout gives by default, which is not what is to be checked. */
  readonly defaultCheckout?: string | undefined
  /** The audit's run for a tag that was made long ago. */
  readonly isReplay?: boolean
}
