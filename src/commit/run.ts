// What a workflow run tells a check beyond its options. A check from a terminal or a program has none of it.

export interface EventTag {
  readonly name: string
  /** `moved` is a forced push of a tag that existed. */
  readonly change: 'deleted' | 'moved' | undefined
  /** On a `release` event, whether the release is marked as a prerelease. */
  readonly isMarkedPrerelease: boolean | undefined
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
  readonly tag?: EventTag | undefined
  readonly pull?: Pull | undefined
  /** Under `workflow_run`: the name of the tag or the branch that started the first workflow. */
  readonly startedBy?: string | undefined
  /** Under `pull_request_target` the workspace does not hold what is to be checked. */
  readonly ignoresCheckout?: boolean | undefined
  /** Under `workflow_run`: what a checkout gives by default, which is not what is to be checked. */
  readonly defaultCheckout?: string | undefined
}
